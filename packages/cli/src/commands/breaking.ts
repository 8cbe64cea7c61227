import { type FindingCode, findBreakingChanges } from '@enumkit/migrate';
import { loadConfig, type SourceOptions } from '../config/load.ts';
import { CliError } from '../errors.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { lockPath, readLockFile, readPipedLock } from '../lock-file.ts';
import { showFindings } from '../output/findings.ts';
import type { Terminal } from '../output/terminal.ts';

export interface BreakingFlags extends SourceOptions {
  readonly against?: string;
  readonly allow?: readonly FindingCode[];
}

export async function breaking(
  { against, allow = [], ...source }: BreakingFlags,
  terminal: Terminal,
): Promise<ExitCode> {
  const file = lockPath('--against', against, source);
  const config = await loadConfig(source);
  const lock = file === '-' ? await readPipedLock() : readLockFile(file);
  if (!lock) {
    const advice = 'Run "enumkit lock" on the code that is deployed, and commit the file; or name one with --against.';
    throw new CliError('invalid-lock', `There is no lock file ${file}. ${advice}`);
  }
  const result = await findBreakingChanges(lock, config, { allow });
  terminal.result(result, (colors) => showFindings(result, allow, colors));
  return result.ok ? EXIT.ok : EXIT.stopped;
}
