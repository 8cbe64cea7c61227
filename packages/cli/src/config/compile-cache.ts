// Loading Babel takes longer than all the rest of `enumkit check`, so compiled files are kept between runs.

import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Compile, Compiled } from './compile.ts';
import { jitiVersion } from './jiti.ts';
import type { Redirect } from './source-imports.ts';

interface Entry extends Compiled {
  /** A hash of everything that the code was made from. */
  readonly key: string;
}

/** In the node_modules of the config's package. A shared temporary folder would let other users plant code. */
export function findCacheFolder(config: string): string | undefined {
  let folder = dirname(config);
  while (!existsSync(join(folder, 'package.json'))) {
    if (dirname(folder) === folder) return undefined;
    folder = dirname(folder);
  }
  return existsSync(join(folder, 'node_modules')) ? join(folder, 'node_modules/.cache/enumkit') : undefined;
}

/** An entry holds while the file's text and the compiler are the same, and each import still leads to the same file. */
export function withCache(compile: Compile, folder: string, redirect: Redirect): Compile {
  // The plugins are bundled into this very file.
  const compiler = hash(jitiVersion(), readFileSync(fileURLToPath(import.meta.url)));
  return (options) => {
    const { filename } = options;
    const file = join(folder, `${hash(filename, String(options.async))}.json`);
    const key = hash(compiler, JSON.stringify(options));
    const entry = readEntry(file);
    if (entry?.key === key && entry.imports.every(([name, target]) => redirect(name, filename) === target))
      return entry;
    const compiled = compile(options);
    if (!compiled.error) writeEntry(file, { ...compiled, key });
    return compiled;
  };
}

function hash(first: string, second: string | Buffer): string {
  return createHash('sha256').update(first).update('\0').update(second).digest('hex').slice(0, 32);
}

function readEntry(file: string): Entry | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}

function writeEntry(file: string, entry: Entry): void {
  const draft = `${file}.${randomUUID()}.tmp`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    // A config may hold a password. Another run may be reading, so the file appears in one step.
    writeFileSync(draft, JSON.stringify(entry), { mode: 0o600 });
    renameSync(draft, file);
  } catch {
    // Where nothing can be written, as in many containers, each run compiles.
  }
}
