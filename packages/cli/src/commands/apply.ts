import { applyMigration, MigrationRefusedError, type Plan, type PlanOptions } from '@enumkit/migrate';
import { showUrl } from '@enumkit/migrate/internal';
import { loadConfig, type SourceOptions } from '../config/load.ts';
import { CliError } from '../errors.ts';
import { EXIT, type ExitCode } from '../exit-codes.ts';
import { NOTHING_TO_DO, showRefusals, showSteps } from '../output/plan.ts';
import { displayProgress } from '../output/progress.ts';
import { askYesOrNo, canAsk } from '../output/question.ts';
import { counted, printable, type Terminal } from '../output/terminal.ts';

export interface ApplyFlags extends SourceOptions, PlanOptions {
  readonly yes?: boolean;
  readonly lockTimeout?: number;
}

const UNCHANGED = 'Nothing was changed.';

export async function apply(flags: ApplyFlags, terminal: Terminal): Promise<ExitCode> {
  const { contract, online, accept, ignore, lockTimeout, yes } = flags;
  const { err } = terminal;
  // Even with nothing to do: a pipeline should fail on its first run, not on the day that an enum changes.
  if (!yes && !canAsk()) {
    throw new CliError('usage', 'There is no terminal to ask on. Review "enumkit plan", then pass --yes.');
  }
  const config = await loadConfig(flags);
  const confirm = ({ steps }: Plan): Promise<boolean> => {
    err.print(...showSteps(steps, err.colors, { withSql: true }));
    return askYesOrNo(`Apply ${counted(steps.length, 'step')} to ${printable(showUrl(String(config.url).trim()))}?`);
  };

  const progress = displayProgress(err);
  try {
    const options = {
      contract,
      online,
      accept,
      ignore,
      lockTimeout,
      confirm: yes ? undefined : confirm,
      onProgress: progress.update,
    };
    const { steps, declined } = await applyMigration(config, options).finally(progress.stop);
    terminal.result({ ok: !declined, steps, refusals: [], declined }, ({ green, yellow }) => {
      if (steps.length === 0) return [declined ? UNCHANGED : NOTHING_TO_DO];
      const unseen = yes ? steps.flatMap(({ warnings }) => warnings) : [];
      const warnings = unseen.map((warning) => `${yellow('warning:')} ${printable(warning)}`);
      return [...warnings, green(`Applied ${counted(steps.length, 'step')}.`)];
    });
    return declined ? EXIT.stopped : EXIT.ok;
  } catch (error) {
    if (!(error instanceof MigrationRefusedError)) throw error;
    const { applied, refusals } = error;
    terminal.result({ ok: false, steps: applied, refusals, declined: false }, (colors) => [
      ...showRefusals(refusals, colors),
      applied.length > 0
        ? `Stopped after ${counted(applied.length, 'step')}: the database changed meanwhile.`
        : UNCHANGED,
    ]);
    return EXIT.stopped;
  }
}
