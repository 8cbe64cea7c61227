import type { Scalar } from '@enumkit/core';
import { isSetStorage } from '@enumkit/storage';
import type { Layout } from './layout.ts';

export type SetTest = 'all' | 'any' | 'exactly';

export interface SetCondition {
  sql(column: string): string;
  readonly parameters: Record<string, unknown>;
}

type Sql = SetCondition['sql'];
type Bind = (value: unknown) => string;

export const PARAMETER_PREFIX = 'enumkit_';

/** The parameters of a query share one namespace, so each takes a new number. */
let parameterCount = 0;

/** Writes the condition that a column has all, any or exactly these scalars. On NULL it is NULL, as SQL's own are. */
export function setCondition(key: string, layout: Layout, test: SetTest, scalars: readonly Scalar[]): SetCondition {
  if (!layout.isArray && !isSetStorage(layout.declaration.storage)) {
    throw new TypeError(`Column ${key} holds one case, but HasAll and HasAny search a set or an array. Use In.`);
  }
  const parameters: Record<string, unknown> = {};
  const bind: Bind = (value) => {
    const name = PARAMETER_PREFIX + parameterCount++;
    parameters[name] = value;
    return `:${name}`;
  };
  if (test !== 'exactly') return { sql: has(layout, test, scalars, bind), parameters };
  const [all, noMore] = [has(layout, 'all', scalars, bind), hasNoMore(layout, scalars, bind)];
  return { sql: (column) => `(${all(column)} AND ${noMore(column)})`, parameters };
}

/** For a column that has all of the scalars. Any other member counts, also one that no case has. */
function hasNoMore({ dialect, kind, isArray }: Layout, scalars: readonly Scalar[], bind: Bind): Sql {
  const parameter = bind(isArray ? scalars : kind === 'set' ? scalars.length : JSON.stringify(scalars));
  if (isArray) return (column) => `${column} <@ ${parameter}`;
  if (kind === 'set') return (column) => `BIT_COUNT(CAST(${column} AS UNSIGNED)) = ${parameter}`;
  if (dialect === 'postgres') return (column) => `CAST(${column} AS jsonb) <@ ${parameter}`;
  if (dialect !== 'sqlite') return (column) => `JSON_CONTAINS(${parameter}, ${column}) = 1`;
  return (column) => `NOT EXISTS (${sqliteMembers(column)} EXCEPT ${sqliteMembers(parameter)})`;
}

function has(layout: Layout, test: 'all' | 'any', scalars: readonly Scalar[], bind: Bind): Sql {
  const all = test === 'all';
  if (layout.isArray) {
    const list = bind(scalars);
    return (column) => `(${column} ${all ? '@>' : '&&'} ${list})`;
  }
  if (layout.kind === 'bitmask') {
    const mask = bind((scalars as number[]).reduce((sum, bit) => sum + bit, 0));
    return (column) => `((${column} & ${mask}) ${all ? `= ${mask}` : '<> 0'})`;
  }
  if (scalars.length === 0) return (column) => unlessNull(column, all ? '1 = 1' : '1 = 0');
  const tests = scalars.map((scalar) => hasOne(layout, scalar, bind));
  return (column) => `(${tests.map((sql) => sql(column)).join(all ? ' AND ' : ' OR ')})`;
}

function hasOne({ dialect, kind }: Layout, scalar: Scalar, bind: Bind): Sql {
  const parameter = bind(kind === 'set' || dialect === 'sqlite' ? scalar : JSON.stringify([scalar]));
  if (kind === 'set') return (column) => `FIND_IN_SET(${parameter}, ${column}) > 0`;
  if (dialect === 'postgres') return (column) => `CAST(${column} AS jsonb) @> ${parameter}`;
  if (dialect !== 'sqlite') return (column) => `JSON_CONTAINS(${column}, ${parameter}) = 1`;
  return (column) => unlessNull(column, `${parameter} IN (${sqliteMembers(column)})`);
}

/** Renames it first: an UPDATE does not qualify a column, and `json_each` has a `value` and a `type` of its own. */
function sqliteMembers(document: string): string {
  return `SELECT value FROM (SELECT ${document} AS document), json_each(document)`;
}

function unlessNull(column: string, condition: string): string {
  return `(CASE WHEN ${column} IS NOT NULL THEN ${condition} END)`;
}
