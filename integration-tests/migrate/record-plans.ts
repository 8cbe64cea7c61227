// A safety net for restructuring migrate. With ENUMKIT_PLANS=record, the plans that each test makes are saved in
// plans/. With ENUMKIT_PLANS=compare, those that differ from the saved ones are written to .scratch/plans/ as a diff.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Plan } from 'enumkit/migrate';
import { afterAll, expect, vi } from 'vitest';

const made = vi.hoisted(() => new Map<string, string[]>());

function normalise(text: string): string {
  return text
    .replace(/enumkit_test_[\da-f]+/g, 'DATABASE')
    .replace(/(?<![\da-z])(?=[a-f]*\d)[\da-f]{6,}(?![\da-z])/g, 'HASH')
    .replace(/(?<![a-z\d])t\d+/g, 'tN')
    .replace(/\s+/g, ' ');
}

function note(call: string, { steps = [], refusals = [] }: Partial<Plan>): void {
  const test = expect.getState().currentTestName ?? 'hooks';
  const lines = [
    ...steps.flatMap(({ cost, locks, transaction, setup = [], sql, cleanup = [] }) => [
      `  step: ${cost}, locks ${locks}${transaction ? ', in a transaction' : ''}`,
      ...[...setup, ...sql, ...cleanup].map((statement) => `    ${normalise(statement)}`),
    ]),
    ...refusals.map(({ code, object = '' }) => `  refusal: ${code} ${normalise(object)}`.trimEnd()).sort(),
  ];
  made.set(test, [...(made.get(test) ?? []), call, ...lines]);
}

vi.mock('enumkit/migrate', async (importOriginal) => {
  const real = await importOriginal<typeof import('enumkit/migrate')>();
  const watch = <Run extends (...args: never[]) => Promise<Partial<Plan>>>(name: string, run: Run) =>
    async function watched(...args: Parameters<Run>) {
      try {
        const result = await run(...args);
        note(name, result);
        return result;
      } catch (error) {
        if (error instanceof real.MigrationRefusedError) note(name, { refusals: error.refusals });
        throw error;
      }
    };
  return {
    ...real,
    planMigration: watch('plan', real.planMigration),
    applyMigration: watch('apply', real.applyMigration),
  };
});

afterAll(() => {
  const name = basename(expect.getState().testPath as string, '.test.ts');
  const saved = join(import.meta.dirname, 'plans', `${name}.jsonl`);
  if (process.env.ENUMKIT_PLANS === 'record') {
    if (made.size > 0) writeFileSync(saved, [...made].map((entry) => `${JSON.stringify(entry)}\n`).join(''));
    return;
  }
  if (!existsSync(saved)) return;
  const lines = readFileSync(saved, 'utf8').trim().split('\n');
  const recorded = new Map<string, string[]>(lines.map((line) => JSON.parse(line)));
  const differing = [...made.keys()].filter(
    (test) => recorded.has(test) && `${recorded.get(test)}` !== `${made.get(test)}`,
  );
  const folder = join(import.meta.dirname, '.scratch', 'plans');
  mkdirSync(folder, { recursive: true });
  const sides = Object.entries({ before: recorded, after: made }).map(([side, plans]) => {
    const file = join(folder, `${name}.${side}`);
    writeFileSync(file, differing.map((test) => `# ${test}\n${plans.get(test)?.join('\n')}\n`).join(''));
    return file;
  });
  const diff = join(folder, `${name}.diff`);
  writeFileSync(diff, spawnSync('diff', ['-U1', '-F^#', ...sides], { maxBuffer: 2 ** 28 }).stdout);
  process.stdout.write(`\n${name}: the plans of ${differing.length} of ${made.size} tests differ. See ${diff}\n`);
});
