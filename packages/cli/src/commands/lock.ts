import { isDeepStrictEqual } from 'node:util';
import { lockOf } from '@enumkit/migrate';
import { loadConfig, type SourceOptions } from '../config/load.ts';
import { CliError } from '../errors.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { lockPath, readLockFile, writeLockFile } from '../lock-file.ts';
import { counted, type Terminal } from '../output/terminal.ts';

export interface LockFlags extends SourceOptions {
  readonly out?: string;
}

export async function lock({ out, ...source }: LockFlags, terminal: Terminal): Promise<ExitCode> {
  if (out === '-') throw new CliError('usage', '--out names a file, because lock reads the retired values from it.');
  const file = lockPath('--out', out, source);
  const config = await loadConfig(source);
  const previous = readLockFile(file);
  const next = await lockOf(config, previous);
  // A file that says the same stays as the project's formatter left it.
  const changed = !isDeepStrictEqual(next, previous);
  if (changed) writeLockFile(file, next);

  const count = (section: 'columns' | 'enums'): number => next[section].filter(({ cases }) => cases.length > 0).length;
  const contents = `${counted(count('columns'), 'column')} and ${counted(count('enums'), 'enum')}`;
  terminal.result({ ok: true, file, changed }, () => [
    changed ? `Locked ${contents} in ${file}` : `${file} is up to date.`,
  ]);
  return EXIT.ok;
}
