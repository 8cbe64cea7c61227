import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { type Dialect, quoteBytes, quoteScalar } from '@enumkit/storage';
import { type Config, readConfig, refuseConfig } from '../../config.ts';
import { MigrationError, MigrationRefusedError } from '../../errors.ts';
import type { Refusal } from '../../model/refusal.ts';
import { readPlanOptions } from '../../run/options.ts';
import { showLabel } from '../../wording.ts';
import { planForFile } from '../migration.ts';
import type { WriteOptions, WriteResult } from '../write.ts';
import { findKit, type Generated, generate } from './kit.ts';
import { judgePending, type RelabelledColumn } from './pending.ts';
import { HEADER, renderDrizzle } from './script.ts';
import { migrationFiles, readSnapshot, readText } from './snapshot.ts';

/**
 * Lets drizzle-kit write the next migration and its snapshot, and puts enumkit's SQL in place of its own. All that is
 * done in a copy of the folder, so a refusal or a crash leaves the real one as it was.
 */
export async function writeDrizzleMigration(config: Config, options: WriteOptions, out: string): Promise<WriteResult> {
  const settings = readPlanOptions(options);
  const { columns } = await readConfig(config);
  const kit = findKit(options.drizzleConfig);
  const before =
    readSnapshot(out) ??
    refuseConfig(
      `${out} has no Drizzle migration yet. Give the "out" folder of your Drizzle config, and write the first with drizzle-kit generate.`,
    );

  const scratch = mkdtempSync('.enumkit-');
  try {
    const draft = join(scratch, 'draft');
    cpSync(out, draft, { recursive: true, dereference: true });
    const name = ['--name', `enumkit_${settings.phase === 'expand' ? 'expand' : 'contract'}`];
    const generated = await generate(kit, draft, name);
    const hasFailed = !generated.file && !generated.foundNothing;
    // 0.31 stops to ask about what may be a rename. From an empty folder it has nothing to ask, so the change gets a name.
    const fresh = join(scratch, 'fresh');
    if (hasFailed) await generate(kit, fresh, name);
    const after = readSnapshot(hasFailed ? fresh : draft) ?? refuseOutput(generated);
    const pending = judgePending(before, after, columns, settings);
    refuseAny(pending.refusals);
    if (hasFailed) refuseOutput(generated);

    const migration = await planForFile(config, options);
    const { steps } = migration;
    refuseAny(migration.refusals);
    if (steps.length === 0 && !generated.file) return { steps, text: null, file: null };
    const text = renderDrizzle(migration);
    const earlier = migrationFiles(out);
    if (steps.length > 0 && earlier.length > 0) refuseRepeat(earlier.at(-1) as string, text);
    const written = [text, ...earlier.map(readText).filter((each) => each.startsWith(HEADER))];
    refuseAny(pending.relabelled.flatMap((each) => findUnwrittenLabels(each, before.dialect, written)));

    const custom = generated.file ? generated : await generate(kit, draft, [...name, '--custom']);
    const file = custom.file ?? refuseOutput(custom);
    writeFileSync(file, text);
    publish(draft, out);
    return { steps, text, file: join(out, relative(draft, file)) };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function refuseAny(refusals: readonly Refusal[]): void {
  if (refusals.length > 0) throw new MigrationRefusedError(refusals);
}

function refuseOutput({ output }: Generated): never {
  throw new MigrationError('cannot-write', `drizzle-kit generate wrote no migration. It said:\n${output.slice(-2000)}`);
}

function refuseRepeat(last: string, text: string): void {
  if (readText(last) !== text.replaceAll('\r\n', '\n')) return;
  const message = `${last} holds these steps already, and the database has not run it.`;
  refuseAny([
    { code: 'pending-change', column: '', object: last, message, fix: 'Run your migrations, then plan again.' },
  ]);
}

/** After `enumkit apply` or `drizzle-kit push`, the planned database has a label that no other would ever get. */
function findUnwrittenLabels(
  { column, added }: RelabelledColumn,
  dialect: Dialect,
  written: readonly string[],
): Refusal[] {
  const isWritten = (label: string): boolean => {
    const forms = [quoteScalar(dialect, label), quoteBytes(label), `'${label.replaceAll("'", "''")}'`];
    if (/^-?\d+$/.test(label)) forms.push(`(${label},`, ` ${label},`, `(${label})`, ` ${label})`);
    return written.some((text) => forms.some((form) => text.includes(form)));
  };
  return added
    .filter((label) => !isWritten(label))
    .map((label) => ({
      code: 'pending-change',
      column: column.key,
      label,
      message: `This database takes ${showLabel(label)} in ${column.key} already, but no migration adds it.`,
      fix: 'Plan against a database that only the migrations have changed: give --url.',
    }));
}

/** Copies the new files first, and then the lists that name them: the journal, and `migrations.js` for Expo. */
function publish(draft: string, out: string): void {
  const files = readdirSync(draft, { recursive: true, encoding: 'utf8' }).filter((each) =>
    statSync(join(draft, each)).isFile(),
  );
  const created = files.filter((each) => !existsSync(join(out, each)));
  const changed = files.filter(
    (each) => !created.includes(each) && readText(join(draft, each)) !== readText(join(out, each)),
  );
  try {
    for (const each of [...created, ...changed]) {
      mkdirSync(dirname(join(out, each)), { recursive: true });
      copyFileSync(join(draft, each), join(out, each));
    }
  } catch (cause) {
    // A snapshot without its SQL would record the change as made.
    for (const each of created) rmSync(join(out, each), { force: true });
    throw new MigrationError('cannot-write', `Cannot write into ${out}: ${(cause as Error).message}`, { cause });
  }
}
