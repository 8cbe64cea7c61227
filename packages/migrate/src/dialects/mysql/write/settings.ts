import type { Flavour } from '../catalogue.ts';

/**
 * Strict, or an ALTER blanks the rows of a dropped label. Nothing else is inherited: other modes change how a literal
 * is read, or make a copy of the table reject the zero dates that it already holds.
 */
const SQL_MODE = 'STRICT_ALL_TABLES,ALLOW_INVALID_DATES,NO_AUTO_VALUE_ON_ZERO,NO_ENGINE_SUBSTITUTION';

export const COLLATION = 'utf8mb4_general_ci';

/** No limit on a statement's time, no forced copy, and no CHECK switched off. */
const OWN_SETTINGS: Readonly<Record<Flavour, Readonly<Record<string, string | number>>>> = {
  mysql: { max_execution_time: 0, old_alter_table: 0 },
  mariadb: { max_statement_time: 0, alter_algorithm: "'DEFAULT'", check_constraint_checks: 1 },
};

export const ISOLATION: Readonly<Record<Flavour, string>> = { mysql: 'transaction_isolation', mariadb: 'tx_isolation' };

export interface Settings {
  readonly setup: readonly string[];
  readonly cleanup: readonly string[];
}

/** The server counts lock timeouts in whole seconds, up to a year. */
export function secondsOf(milliseconds: number): number {
  return Math.ceil(milliseconds / 1000);
}

/** What every statement of this dialect relies on, and how to give a borrowed session its own settings back. */
export function settingsFor(flavour: Flavour, lockTimeout: number): Settings {
  const settings = Object.entries({
    sql_mode: `'${SQL_MODE}'`,
    character_set_client: "'utf8mb4'",
    collation_connection: `'${COLLATION}'`,
    autocommit: 1,
    completion_type: "'NO_CHAIN'",
    // Rows that foreign keys join rely on its gap locks, and a binary log of statements takes no weaker level.
    [ISOLATION[flavour]]: "'REPEATABLE-READ'",
    sql_safe_updates: 0,
    // Under a limit of 0, a guard would find nothing wrong.
    sql_select_limit: '18446744073709551615',
    sql_big_selects: 1,
    group_concat_max_len: 2 ** 24,
    unique_checks: 1,
    foreign_key_checks: 1,
    lock_wait_timeout: secondsOf(lockTimeout),
    innodb_lock_wait_timeout: secondsOf(lockTimeout),
    ...OWN_SETTINGS[flavour],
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
