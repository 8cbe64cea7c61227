import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const folderOf = (name: string): string =>
  dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

/** The CLI's entry point. */
export const BIN: string = join(folderOf('enumkit'), 'bin/enumkit.js');
