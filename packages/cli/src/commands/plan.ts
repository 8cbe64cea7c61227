import {
  type Format,
  MigrationRefusedError,
  type Plan,
  type PlanOptions,
  planMigration,
  type WriteResult,
  writeMigration,
} from '@enumkit/migrate';
import { FORMATS, objectionTo } from '@enumkit/migrate/internal';
import { loadConfig, type SourceOptions } from '../config/load.ts';
import { CliError } from '../errors.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { NOTHING_TO_DO, showRefusals, showSteps } from '../output/plan.ts';
import { type Colors, counted, type Terminal } from '../output/terminal.ts';

export interface PlanFlags extends SourceOptions, PlanOptions {
  readonly format?: Format;
  readonly out?: string;
  readonly drizzleConfig?: string;
}

export async function plan(flags: PlanFlags, terminal: Terminal): Promise<ExitCode> {
  const { format, out } = flags;
  if (out !== undefined && !format) throw new CliError('usage', `--out needs --format: ${FORMATS.join(', ')}.`);
  const objection = format && out && objectionTo(out, format);
  if (objection) throw new CliError('usage', objection);
  const config = await loadConfig(flags);
  if (!format) return report(await planMigration(config, flags), terminal);

  // Standard output may be on its way into a file that will be run, so it gets a migration or nothing.
  const isPiped = out === undefined && !terminal.wantsJson;
  const reportNoMigration = (refusals: Plan['refusals']): ExitCode => {
    if (!isPiped) return report({ steps: [], refusals }, terminal);
    terminal.err.print(...showPlan({ steps: [], refusals }, terminal.err.colors));
    return refusals.length > 0 ? EXIT.stopped : EXIT.ok;
  };
  let written: WriteResult;
  try {
    written = await writeMigration(config, { ...flags, format });
  } catch (error) {
    if (error instanceof MigrationRefusedError) return reportNoMigration(error.refusals);
    throw error;
  }
  const { steps, text, file } = written;
  if (text === null) return reportNoMigration([]);
  if (isPiped) terminal.out.raw(text);
  else {
    terminal.result({ ok: true, steps, refusals: [], file, text }, (colors) => [
      ...showSteps(steps, colors, { withSql: false }),
      `Wrote ${file}`,
    ]);
  }
  return EXIT.ok;
}

function report({ steps, refusals }: Plan, terminal: Terminal): ExitCode {
  const ok = refusals.length === 0;
  terminal.result({ ok, steps, refusals }, (colors) => showPlan({ steps, refusals }, colors));
  return ok ? EXIT.ok : EXIT.stopped;
}

function showPlan({ steps, refusals }: Plan, colors: Colors): string[] {
  if (refusals.length > 0) return [...showRefusals(refusals, colors), 'There is no plan until that is settled.'];
  if (steps.length === 0) return [NOTHING_TO_DO];
  return [...showSteps(steps, colors, { withSql: true }), `${counted(steps.length, 'step')}. Nothing was changed.`];
}
