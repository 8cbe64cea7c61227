import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { MigrationError } from './errors.ts';

/** Writes a file and its folders. A file that is there stays: it is an error, unless it has this very text. */
export function writeNewFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
  } catch (cause) {
    const { code, syscall, message } = cause as NodeJS.ErrnoException;
    if (code !== 'EEXIST' || syscall !== 'open') {
      throw new MigrationError('cannot-write', `Cannot write ${path}: ${message}`, { cause });
    }
    if (statSync(path, { throwIfNoEntry: false })?.isFile() && readFileSync(path, 'utf8') === text) return;
    const problem = `${path} exists, and was left as it is. Delete it, or give another --out.`;
    throw new MigrationError('cannot-write', problem);
  }
}
