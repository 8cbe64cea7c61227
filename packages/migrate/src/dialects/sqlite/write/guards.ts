import type { SchemaObject } from '../catalogue.ts';
import { literal, quote } from './quote.ts';

/** A condition that must hold at its place among a step's statements. */
export interface Guard {
  readonly holds: string;
  /** The error's text where it does not. */
  readonly otherwise: string;
}

export type Action = string | Guard;

const VERDICTS = 'enumkit_guards';

/**
 * Plain SQL can raise no error in SQLite, so each guard is a CHECK of a temporary table, named with its message.
 * The `sqlite3` shell goes on after an error, into DROP TABLE and COMMIT; so the last statement but one rolls back
 * unless every guard has passed.
 */
export function withGuards(actions: readonly Action[]): string[] {
  const guards = actions.filter((action) => typeof action !== 'string');
  if (guards.length === 0) return actions as string[];
  const messages = ['an earlier statement failed', ...new Set(guards.map(({ otherwise }) => otherwise))];
  const places = new Map(messages.map((message, at) => [message, at]));
  const columns = messages.map((message, at) => `g${at} CONSTRAINT ${quote(`enumkit: ${message}`)} CHECK (g${at})`);
  return [
    `CREATE TEMP TABLE ${VERDICTS} (${columns.join(', ')})`,
    ...actions.map((action) =>
      typeof action === 'string'
        ? action
        : `INSERT INTO ${VERDICTS} (g${places.get(action.otherwise)}) SELECT (${action.holds}) IS 1`,
    ),
    `INSERT OR ROLLBACK INTO ${VERDICTS} (g0) SELECT count(*) = ${guards.length} FROM ${VERDICTS}`,
    `DROP TABLE ${VERDICTS}`,
  ];
}

/** The pragma is ignored inside a transaction, and with it on, DROP TABLE deletes the rows of child tables. */
export const FOREIGN_KEYS_ARE_OFF: Guard = {
  holds: 'SELECT NOT foreign_keys FROM pragma_foreign_keys',
  otherwise: 'foreign keys are on; run this outside a transaction',
};

/** White space is left out of comparisons, since Git may have changed the line ends of a migration file. */
const SQUEEZED = "replace(replace(replace(replace(sql, char(13), ''), char(10), ''), char(9), ''), ' ', '')";

function squeezed(sql: string): string {
  return literal(sql.replace(/[\r\n\t ]/g, ''));
}

export function isDefinedAs({ type, name, sql }: SchemaObject): Guard {
  return {
    holds: `SELECT ${SQUEEZED} = ${squeezed(sql)} FROM sqlite_master WHERE type = '${type}' AND name = ${literal(name)}`,
    otherwise: `${name} has changed since this was planned`,
  };
}

/**
 * What is dropped and made again from the plan's text must still be what the plan saw: the triggers and, where
 * `tableSql` is given, the table and its indexes. The table is compared from its first parenthesis on,
 * because a rebuild changes how its name is quoted.
 */
export function isAsPlanned(table: string, objects: readonly SchemaObject[], tableSql?: string): Guard {
  const texts = objects.map(({ sql }) => sql);
  if (tableSql) texts.push(tableSql.slice(tableSql.indexOf('(')));
  const expected = texts.map(squeezed).join(', ');
  const text = tableSql ? "CASE type WHEN 'table' THEN substr(sql, instr(sql, '(')) ELSE sql END" : 'sql';
  const where = `tbl_name = ${literal(table)} COLLATE NOCASE AND ${tableSql ? 'sql IS NOT NULL' : "type = 'trigger'"}`;
  const same = texts.length > 0 ? ` AND min(${SQUEEZED.replace('sql', text)} IN (${expected}))` : '';
  return {
    holds: `SELECT count(*) = ${texts.length}${same} FROM sqlite_master WHERE ${where}`,
    otherwise: `${table} has changed since this was planned`,
  };
}
