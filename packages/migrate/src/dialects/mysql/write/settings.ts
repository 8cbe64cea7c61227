/**
 * Strict, or an ALTER blanks the rows of a dropped label. Nothing else is inherited: other modes change how a literal
 * is read, or make a copy of the table reject the zero dates that it already holds.
 */
const SQL_MODE = 'STRICT_ALL_TABLES,ALLOW_INVALID_DATES,NO_AUTO_VALUE_ON_ZERO,NO_ENGINE_SUBSTITUTION';

export const COLLATION = 'utf8mb4_general_ci';

export interface Settings {
  readonly setup: readonly string[];
  readonly cleanup: readonly string[];
}

/** The server counts lock timeouts in whole seconds, up to a year. */
export function secondsOf(milliseconds: number): number {
  return Math.ceil(milliseconds / 1000);
}

/** What every statement of this dialect relies on, and how to give a borrowed session its own settings back. */
export function settingsFor(lockTimeout: number): Settings {
  const settings = Object.entries({
    sql_mode: `'${SQL_MODE}'`,
    character_set_client: "'utf8mb4'",
    collation_connection: `'${COLLATION}'`,
    sql_safe_updates: 0,
    foreign_key_checks: 1,
    lock_wait_timeout: secondsOf(lockTimeout),
    innodb_lock_wait_timeout: secondsOf(lockTimeout),
  });
  const names = settings.map(([name]) => name);
  return {
    setup: [
      `SET ${names.map((name) => `@enumkit_${name} = @@${name}`).join(', ')}`,
      `SET SESSION ${settings.map(([name, value]) => `${name} = ${value}`).join(', ')}`,
    ],
    cleanup: [`SET SESSION ${names.map((name) => `${name} = @enumkit_${name}`).join(', ')}`],
  };
}
