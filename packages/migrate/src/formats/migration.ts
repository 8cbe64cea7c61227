import type { Dialect } from '@enumkit/storage';
import { type Config, readConfig } from '../config.ts';
import type { Phase } from '../model/change.ts';
import type { Plan } from '../model/step.ts';
import { type PlanOptions, readPlanOptions } from '../run/options.ts';
import { makePlan } from '../run/plan.ts';
import { READ_ONLY, withSession } from '../run/session.ts';

/** A plan, with what another tool must know to run it. */
export interface Migration extends Plan {
  readonly dialect: Dialect;
  readonly phase: Phase;
}

/** Plans as `planMigration` does, but for a runner that may be older than our driver. */
export async function planForFile(config: Config, options: PlanOptions): Promise<Migration> {
  const settings = readPlanOptions(options);
  const { phase } = settings;
  const { url, columns } = await readConfig(config);
  return withSession(url, { ...READ_ONLY, isForFile: true, portable: phase !== 'online' }, async (session) => ({
    ...(await makePlan(session, columns, { ...settings, isForFile: true })),
    dialect: session.capabilities.dialect,
    phase,
  }));
}
