import { type CheckOptions, checkEnums } from '@enumkit/migrate';
import { loadConfig, type SourceOptions } from '../config/load.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { showCheck } from '../output/drift.ts';
import type { Terminal } from '../output/terminal.ts';

export interface CheckFlags extends SourceOptions, CheckOptions {}

export async function check({ strict = false, ignore, ...source }: CheckFlags, terminal: Terminal): Promise<ExitCode> {
  const result = await checkEnums(await loadConfig(source), { strict, ignore });
  terminal.result(result, (colors) => showCheck(result, strict, colors));
  return result.ok ? EXIT.ok : EXIT.stopped;
}
