// Runs the project's own drizzle-kit, as a command, since only it can write a snapshot of the schema.

import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { refuseConfig } from '../../config.ts';
import { migrationFiles } from './snapshot.ts';

export interface Kit {
  readonly bin: string;
  readonly isLine1: boolean;
  readonly config: string;
}

export interface Generated {
  /** The migration that it wrote, if it wrote one. */
  readonly file: string | undefined;
  readonly foundNothing: boolean;
  readonly output: string;
}

const CONFIGS = ['drizzle.config.ts', 'drizzle.config.js', 'drizzle.config.json'];

/** Each round answers one kind of question: schemas, tables, columns, CHECKs and so on. */
const MAX_ROUNDS = 16;

export function findKit(givenConfig: string | undefined): Kit {
  const config = givenConfig ?? CONFIGS.find((name) => existsSync(name));
  if (!config || !existsSync(config)) {
    refuseConfig(
      `There is no ${config ?? CONFIGS[0]} here. Run this where you run drizzle-kit, or give --drizzle-config.`,
    );
  }
  // Its `exports` hide its package.json.
  const folders = createRequire(resolve('package.json')).resolve.paths('drizzle-kit') ?? [];
  const folder = folders
    .map((each) => join(each, 'drizzle-kit'))
    .find((each) => existsSync(join(each, 'package.json')));
  if (!folder)
    refuseConfig('The format "drizzle" needs drizzle-kit, to write the snapshot. Install it in this project.');
  const { bin, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return { bin: join(folder, bin['drizzle-kit']), isLine1: !version.startsWith('0.'), config };
}

/** Runs `drizzle-kit generate` with the project's config, but into `folder`. `folder` lies in a scratch folder. */
export async function generate(kit: Kit, folder: string, flags: readonly string[]): Promise<Generated> {
  // drizzle-kit takes no `--out` beside a config, and 0.31 takes no absolute path.
  const portable = (from: string, to: string): string => `./${relative(from, to).split(sep).join('/')}`;
  const config = `${folder}.config.ts`;
  writeFileSync(
    config,
    `import config from ${JSON.stringify(portable(join(folder, '..'), kit.config))};
export default { ...(config.default ?? config), out: ${JSON.stringify(portable('.', folder))} };`,
  );
  const known = new Set(migrationFiles(folder));
  const command = [kit.bin, 'generate', '--config', portable('.', config), ...flags];
  const output = await (kit.isLine1 ? runAnswering(command) : run(command));
  return {
    file: migrationFiles(folder).find((file) => !known.has(file)),
    foundNothing: /No schema changes|"status":"no_changes"/.test(output),
    output,
  };
}

/**
 * 1.0 asks whether an object that comes is one that goes, renamed, and enumkit's CHECK is such a pair. The answer shapes
 * only the SQL, which is not used: any other pair is refused from the snapshot.
 */
async function runAnswering(command: readonly string[]): Promise<string> {
  const hints: object[] = [];
  for (let round = 1; ; round++) {
    const output = await run([
      ...command,
      '--output',
      'json',
      ...(round > 1 ? ['--hints', JSON.stringify(hints)] : []),
    ]);
    const questions = /^\{"status":"missing_hints".*$/m.exec(output)?.[0];
    if (!questions || round === MAX_ROUNDS) return output;
    for (const { kind, entity } of JSON.parse(questions).unresolved) hints.push({ type: 'create', kind, entity });
  }
}

/** Gives what it printed. Its status says little: 0.31 exits with 0 after most errors. */
function run(command: readonly string[]): Promise<string> {
  return new Promise((done) => {
    const child = execFile(process.execPath, command, { maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      done(stripVTControlCharacters(`${stdout}\n${stderr}`).trim() || String(error?.message)),
    );
    // With no input, a question ends it rather than waits.
    child.stdin?.end();
  });
}
