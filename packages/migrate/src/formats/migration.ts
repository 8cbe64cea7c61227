import type { Dialect } from '@enumkit/storage';
import { type Config, readConfig } from '../config.ts';
import type { Phase } from '../dialect.ts';
import type { SqliteOptions } from '../dialects/sqlite/index.ts';
import type { Plan } from '../model/step.ts';
import { makePlan, type PlanOptions, phaseOf } from '../plan.ts';
import { READ_ONLY, withSession } from '../session.ts';

/** A plan, with what another tool must know to run it. */
export interface Migration extends Plan {
  readonly dialect: Dialect;
  readonly phase: Phase;
}

/** Plans as `planMigration` does, but for a runner that may be older than our driver. */
export async function planForFile(config: Config, options: PlanOptions): Promise<Migration> {
  const phase = phaseOf(options);
  const { url, columns } = await readConfig(config);
  const forAnySqlite: SqliteOptions = { ...READ_ONLY, portable: phase !== 'online' };
  return withSession(url, forAnySqlite, async (session) => ({
    ...(await makePlan(session, columns, phase)),
    dialect: session.dialect,
    phase,
  }));
}
