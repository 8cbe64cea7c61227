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

/** The parameters of a query share one namespace, so each takes a new number. */
let parameterCount = 0;

/** Writes the condition that a column has all, any or exactly these scalars. On NULL it is NULL, as SQL's own are. */
export function setCondition(key: string, layout: Layout, test: SetTest, scalars: readonly Scalar[]): SetCondition {
  if (!layout.isArray && !isSetStorage(layout.declaration.storage)) {
    throw new TypeError(`Column ${key} holds one case, but HasAll and HasAny search a set or an array. Use In.`);
  }
  const parameters: Record<string, unknown> = {};
  const bind: Bind = (value) => {
    const name = `enumkit_${parameterCount++}`;
    parameters[name] = value;
    return `:${name}`;
  };
  if (test !== 'exactly') return { sql: has(layout, test, scalars, bind), parameters };
  const others = layout.values.filter((value) => !scalars.includes(value));
  const [hasAll, hasOther] = [has(layout, 'all', scalars, bind), has(layout, 'any', others, bind)];
  return { sql: (column) => `(${hasAll(column)} AND NOT ${hasOther(column)})`, parameters };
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
  // Renamed first: an UPDATE does not qualify the column, and `json_each` has a `value` and a `type` of its own.
  return (column) =>
    unlessNull(column, `${parameter} IN (SELECT value FROM (SELECT ${column} AS document), json_each(document))`);
}

function unlessNull(column: string, condition: string): string {
  return `(CASE WHEN ${column} IS NOT NULL THEN ${condition} END)`;
}
