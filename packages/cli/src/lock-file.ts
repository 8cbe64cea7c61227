import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Lock } from '@enumkit/migrate';
import { printLock, readLock } from '@enumkit/migrate/internal';
import type { SourceOptions } from './config/load.ts';
import { CliError } from './errors.ts';

/** The file that a flag names, or else the one beside the config. */
export function lockPath(flag: string, given: string | undefined, { config = '.' }: SourceOptions): string {
  // An empty one is an unset variable. Falling back would compare the code with its own lock, which always passes.
  if (given === '') throw new CliError('usage', `${flag} is empty. Is its variable set?`);
  return given ?? join(dirname(config), 'enumkit.lock.json');
}

/** Gives `undefined` only where there is no file. One that cannot be read is an error. */
export function readLockFile(path: string): Lock | undefined {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    throw new CliError(
      'invalid-lock',
      `Cannot read ${path}: ${code === 'EISDIR' ? 'it is a folder.' : message}`,
      cause,
    );
  }
  return readLock(bytes, path);
}

export async function readPipedLock(): Promise<Lock> {
  const example = 'as in: git show origin/main:./enumkit.lock.json | enumkit breaking --against -';
  if (process.stdin.isTTY) throw new CliError('usage', `--against - reads the lock from a pipe, ${example}`);
  const bytes = await buffer(process.stdin);
  if (bytes.toString().trim() === '') {
    throw new CliError(
      'invalid-lock',
      `Standard input is empty. Did the command before the pipe fail? Pipe a lock, ${example}`,
    );
  }
  return readLock(bytes, 'Standard input');
}

/** Replaces the file in one step, so that a full disk or a crash leaves the old one whole. */
export function writeLockFile(path: string, lock: Lock): void {
  // Renaming onto a symbolic link would replace the link, and leave the file behind it stale.
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = `${target}.${randomUUID()}.tmp`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, printLock(lock), { flag: 'wx', flush: true });
    renameSync(draft, target);
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft);
    throw new CliError('cannot-write', `Cannot write ${path}: ${(cause as Error).message}`, cause);
  }
}
