import type { Dialect } from '@enumkit/storage';
import { type Config, readConfig } from '../config.ts';
import type { Phase } from '../dialect.ts';
import { makePlan, type PlanOptions, phaseOf } from '../plan.ts';
import { DEFAULT_LOCK_TIMEOUT, READ_ONLY, withSession } from '../session.ts';
import type { SqliteOptions } from '../sqlite/index.ts';
import type { Plan } from '../step.ts';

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

export interface SessionSettings {
  readonly setup: readonly string[];
  readonly cleanup: readonly string[];
}

const MYSQL_LOCK_TIMEOUT: SessionSettings = {
  setup: [`SET SESSION lock_wait_timeout = ${DEFAULT_LOCK_TIMEOUT / 1000}`],
  cleanup: ['SET SESSION lock_wait_timeout = DEFAULT'],
};

/** Another tool's session would wait for a lock without end, with every query of the table queued behind it. */
export const LOCK_TIMEOUT: Readonly<Record<Dialect, SessionSettings>> = {
  postgres: { setup: [`SET lock_timeout = ${DEFAULT_LOCK_TIMEOUT}`], cleanup: ['RESET lock_timeout'] },
  mysql: MYSQL_LOCK_TIMEOUT,
  mariadb: MYSQL_LOCK_TIMEOUT,
  sqlite: { setup: [], cleanup: [] },
};
