import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../../bin/enumkit.js', import.meta.url));
const TSC = fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url));

/** Inside the repository, so that a project finds `enumkit` and its peers. */
const SCRATCH = fileURLToPath(new URL('.scratch', import.meta.url));

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export function outcomeOf(child: ChildProcessWithoutNullStreams): Promise<Outcome> {
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      printed[stream] += text;
    });
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...printed }));
  });
}

/** A user's project in a folder of its own, which goes when the test ends. */
export function createProject(files: Record<string, string | Buffer> = {}, url?: string) {
  mkdirSync(SCRATCH, { recursive: true });
  const cwd = mkdtempSync(join(SCRATCH, 'project-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  // Only these, so that no variable of the machine chooses a database or a colour.
  const env = { PATH: process.env.PATH, DATABASE_URL: url };
  const start = (command: string, args: string[], more = {}) => spawn(command, args, { cwd, env: { ...env, ...more } });
  const project = {
    path: (name: string) => join(cwd, name),
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    write(name: string, text: string | Buffer) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    },
    start,
    enumkit: (...args: string[]) => outcomeOf(start(process.execPath, [BIN, ...args])),
    async json(...args: string[]) {
      const { status, stdout } = await project.enumkit(...args, '--json');
      return { status, ...JSON.parse(stdout) };
    },
    /** Gives the compiler's complaints. */
    async compile(...names: string[]) {
      const strictly = ['--strict', '--noUnusedLocals', '--noUnusedParameters', '--skipLibCheck', '--noEmit'];
      // Reading the types of the DOM and of Node would take most of the time.
      const options = ['--ignoreConfig', '--module', 'nodenext', '--lib', 'es2022', ...strictly];
      return (await outcomeOf(start(process.execPath, [TSC, ...options, ...names]))).stdout;
    },
  };
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
    project.write(name, text);
  return project;
}

/** In JavaScript, which loads without the compiler and so keeps the tests quick. */
export function configWith(cases: object, key = 'orders.status') {
  return {
    'enumkit.config.mjs': `
      import { BackedEnum } from 'enumkit';
      class Status extends BackedEnum('Status', ${JSON.stringify(cases)}) {}
      export default { url: process.env.DATABASE_URL, columns: { ${JSON.stringify(key)}: Status } };`,
  };
}

export const RENAMED = { Pending: 'pending', Shipped: { value: 'shipped', aliases: ['sent'] } };
