import { type Config, readConfig, refuseConfig } from '../config.ts';
import type { Session } from '../dialects/session.ts';
import { MigrationError, MigrationRefusedError } from '../errors.ts';
import type { Plan, Step } from '../model/step.ts';
import { type PlanOptions, readPlanOptions } from './options.ts';
import { makePlan } from './plan.ts';
import { CallbackFailure, DEFAULT_LOCK_TIMEOUT, explain, withSession } from './session.ts';

export interface Progress {
  /** A step starts, has committed one more batch, or is done. */
  readonly event: 'start' | 'batch' | 'done';
  readonly step: Step;
  /** The step's place in the plan, from 0. */
  readonly index: number;
  readonly total: number;
  /** How many rows the step's batches have changed so far. */
  readonly rows: number;
}

export interface ApplyOptions extends PlanOptions {
  /** How many milliseconds to wait for any one lock, or for another run. 5000 unless given. */
  readonly lockTimeout?: number | undefined;
  /** Asked once, if there is anything to do. No statement runs that was not in this plan. */
  readonly confirm?: ((plan: Plan) => boolean | Promise<boolean>) | undefined;
  /** Awaited, so it can slow the batches down. If it throws, the run stops there. */
  readonly onProgress?: ((progress: Progress) => unknown) | undefined;
}

export interface ApplyResult {
  /** The steps that ran. */
  readonly steps: readonly Step[];
  /** `confirm` said no. */
  readonly declined: boolean;
}

/** Postgres keeps its timeout in 32 bits. */
const MAX_LOCK_TIMEOUT = 2 ** 31 - 1;
const MAX_ATTEMPTS = 5;
const MAX_SHOWN_SQL = 160;

/**
 * Brings the database's enums in line with the code. Runs on one database take turns, and one that was interrupted
 * is finished by the next. Throws `MigrationRefusedError` rather than lose a row or an object.
 *
 * @example
 * await applyMigration(config); // before the deploy
 * await applyMigration(config, { contract: true }); // once no older code runs
 */
export async function applyMigration(config: Config, options: ApplyOptions = {}): Promise<ApplyResult> {
  const { lockTimeout = DEFAULT_LOCK_TIMEOUT, confirm, onProgress } = options;
  if (!Number.isInteger(lockTimeout) || lockTimeout < 1 || lockTimeout > MAX_LOCK_TIMEOUT) {
    refuseConfig(`The lock timeout must be a whole number of milliseconds, from 1 to ${MAX_LOCK_TIMEOUT}.`);
  }
  const settings = { ...readPlanOptions(options), isApplying: true };
  const { url, columns } = await readConfig(config);

  const applied: Step[] = [];
  return withSession(url, { lockTimeout, readOnly: false }, async (session) => {
    if (!(await session.lock())) {
      const message = `Another migration of this database was still running after ${lockTimeout} ms. Run again later.`;
      throw new MigrationError('already-running', message);
    }
    const currentSteps = async (): Promise<readonly Step[]> => {
      const { steps, refusals } = await makePlan(session, columns, settings);
      if (refusals.length > 0) throw new MigrationRefusedError(refusals, applied);
      return steps;
    };

    let steps = await currentSteps();
    const agreed = new Set(steps.flatMap(({ sql }) => sql));
    const planAgain = async (): Promise<void> => {
      steps = await currentSteps();
      if (!confirm || steps.every(({ sql }) => sql.every((statement) => agreed.has(statement)))) return;
      const message = 'The database has changed since the plan was confirmed. Run again to see the new plan.';
      throw new MigrationError('plan-changed', message, { applied });
    };
    if (confirm && steps.length > 0) {
      if (!(await callBack(() => confirm({ steps, refusals: [] })))) return { steps: [], declined: true };
      await planAgain();
    }

    for (let attempt = 1; ; attempt++) {
      const failure = await runSteps(session, steps, applied, onProgress);
      if (!failure) return { steps: applied, declined: false };
      const { step, statement, cause } = failure;
      const kind = session.classify(cause);
      if (kind === 'stale' && attempt < MAX_ATTEMPTS) {
        await planAgain();
        // A rewrite that rolled back and is planned the same would fail the same, and lock its tables once more.
        const isSame = steps.some(({ sql }) => sql.join() === step.sql.join());
        if (!(isSame && step.transaction && step.cost === 'rewrite')) continue;
      }
      const problem =
        kind === 'lock-timeout'
          ? `waited ${lockTimeout} ms for a lock that another session holds.\n` +
            'Run again when long transactions have ended, or raise the lock timeout.'
          : `failed: ${explain(cause, url)}\n${showStatement(statement)}Running again goes on from this step.`;
      const code = kind === 'lock-timeout' ? kind : 'step-failed';
      throw new MigrationError(code, `The step "${step.description}" ${problem}`, { cause, step, applied });
    }
  }).catch((error: unknown) => {
    // Planning again after some steps can fail too, and knows nothing of them.
    if (!(error instanceof MigrationError) || error.applied.length >= applied.length) throw error;
    throw new MigrationError(error.code, error.message, { cause: error.cause, applied });
  });
}

function showStatement(statement: string | undefined): string {
  if (statement === undefined) return '';
  const line = statement.replace(/\s+/g, ' ');
  return `In: ${line.length > MAX_SHOWN_SQL ? `${line.slice(0, MAX_SHOWN_SQL)}…` : line}\n`;
}

async function callBack<Result>(callback: () => Result): Promise<Result> {
  try {
    return await callback();
  } catch (cause) {
    throw new CallbackFailure('A callback failed.', { cause });
  }
}

/** Gives the database's failure, if there is one. What `onProgress` throws passes through. */
async function runSteps(
  session: Session,
  steps: readonly Step[],
  applied: Step[],
  onProgress: ApplyOptions['onProgress'],
): Promise<{ step: Step; statement: string | undefined; cause: unknown } | undefined> {
  for (const [index, step] of steps.entries()) {
    let rows = 0;
    const report = async (event: Progress['event'], changed = 0): Promise<void> => {
      rows += changed;
      await callBack(() => onProgress?.({ event, step, index, total: steps.length, rows }));
    };
    await report('start');
    let statement: string | undefined;
    const execute = (sql: string): Promise<void> =>
      session.execute(sql).catch((error: unknown) => {
        statement ??= sql;
        throw error;
      });
    try {
      await runStep(session, execute, step, (changed) => report('batch', changed));
    } catch (cause) {
      if (cause instanceof CallbackFailure) throw cause;
      return { step, statement, cause };
    }
    applied.push(step);
    await report('done');
  }
  return undefined;
}

async function runStep(
  session: Session,
  execute: Session['execute'],
  step: Step,
  onBatch: (rows: number) => Promise<void>,
): Promise<void> {
  const { setup = [], cleanup = [], sql, transaction, batches } = step;
  const run = async (statements: readonly string[]): Promise<void> => {
    for (const statement of statements) await execute(statement);
  };
  try {
    await run(setup);
    if (batches) {
      for await (const rows of session.updateInBatches(batches)) await onBatch(rows);
    } else {
      await run(transaction ? ['BEGIN', ...sql, 'COMMIT'] : sql);
    }
  } catch (error) {
    // These may fail in turn, on a lost connection; the first error is the one that tells.
    for (const statement of transaction ? ['ROLLBACK', ...cleanup] : cleanup) await run([statement]).catch(() => {});
    throw error;
  }
  await run(cleanup);
}
