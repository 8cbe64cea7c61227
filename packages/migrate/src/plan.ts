import type { DeclaredColumn } from '@enumkit/storage';
import { type Config, readConfig, refuseConfig } from './config.ts';
import type { Phase, Session } from './dialect.ts';
import type { Plan } from './model/step.ts';
import { mindOwnChecks } from './own-checks.ts';
import { refuseDeclarations } from './refusals.ts';
import { inspectAndCompare, READ_ONLY, withSession } from './session.ts';

export interface PlanOptions {
  /** Also move aliases, drop labels, restore the order and convert storage. Only once no older code runs. */
  readonly contract?: boolean | undefined;
  /** With `contract`: move rows in batches and forbid dead labels by a CHECK, so that no table is rewritten. */
  readonly online?: boolean | undefined;
}

/**
 * Says what `applyMigration` would do, or why it would refuse. It changes nothing, but may count rows.
 *
 * @example
 * const { steps, refusals } = await planMigration(config, { contract: true });
 */
export async function planMigration(config: Config, options: PlanOptions = {}): Promise<Plan> {
  const phase = phaseOf(options);
  const { url, columns } = await readConfig(config);
  return withSession(url, READ_ONLY, (session) => makePlan(session, columns, phase));
}

export function phaseOf({ contract, online }: PlanOptions): Phase {
  if (online && !contract) refuseConfig('The option "online" is a way to contract: give "contract" as well.');
  return online ? 'online' : contract ? 'contract' : 'expand';
}

export async function makePlan(session: Session, columns: readonly DeclaredColumn[], phase: Phase): Promise<Plan> {
  const all = await inspectAndCompare(session, columns);
  const early = all.map((comparison) => refuseDeclarations(session.dialect, comparison, all, phase));
  // The others are still planned, so that one run names all that is in the way.
  const rest = all.filter((_, index) => early[index]?.every(({ code }) => code === 'default-in-use'));
  const plan = mindOwnChecks(session.plan(rest, await session.survey(rest, phase), phase), rest, phase);
  const refusals = new Map([...plan.refusals, ...early.flat()].map((refusal) => [refusal.message, refusal]));
  return { steps: refusals.size > 0 ? [] : plan.steps, refusals: [...refusals.values()] };
}
