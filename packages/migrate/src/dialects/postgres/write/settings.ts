// The server's defaults may be anything, so whatever reads or runs SQL sets those that it relies on, for one transaction.

import { literal } from './quote.ts';

export type Settings = Readonly<Record<string, string>>;

/** These change what a statement means, or where it puts an index. The time zone stays: a user's function may read it. */
export const PARSING: Settings = {
  standard_conforming_strings: 'on',
  quote_all_identifiers: 'off',
  array_nulls: 'on',
  transform_null_equals: 'off',
  xmloption: 'content',
  default_tablespace: '',
};

/** These change how a definition is printed. A guard must print under the same ones. */
export const PRINTING: Settings = {
  search_path: 'pg_catalog',
  standard_conforming_strings: 'on',
  quote_all_identifiers: 'off',
  TimeZone: 'UTC',
  DateStyle: 'ISO',
  IntervalStyle: 'postgres',
  extra_float_digits: '3',
  bytea_output: 'hex',
};

/** A timeout that is meant for the application's queries would end a scan or a rewrite. Waiting has a limit of its own. */
export const UNHURRIED: Settings = { statement_timeout: '0' };

/** Under an older snapshot, a guard would miss what happened before its lock, and an UPDATE would fail on a newer row. */
export const READ_COMMITTED = 'ISOLATION LEVEL READ COMMITTED';

export function setLocally(settings: Settings): string[] {
  return Object.entries(settings).map(([key, value]) => `SET LOCAL ${key} = ${literal(value)}`);
}
