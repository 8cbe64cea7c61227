// Conditions on a column that holds a set or an array. On NULL each is NULL, as SQL's own are.

import type { AnyCase, Scalar } from '@enumkit/core';
import type { EnumTransformer } from '../transformer.ts';
import { holdsAnyOf } from './members.ts';
import { allOf, type Operand } from './operand.ts';
import { existingLabels, isPostgresEnum } from './postgres-labels.ts';

export type SetTest = 'all' | 'any' | 'exactly';

export interface SetCondition {
  sql(column: string): string;
  readonly parameters: Record<string, unknown>;
}

export const PARAMETER_PREFIX = 'enumkit_';

/** The parameters of a query share one namespace, so each takes a new number. */
let parameterCount = 0;

/** Stands for the column until TypeORM names it, which is after it has asked for the parameters. */
const COLUMN = '\0';

/** Writes the condition of a find operator: the column has all, any or exactly these cases. */
export function setCondition(column: EnumTransformer, test: SetTest, members: readonly AnyCase[]): SetCondition {
  if (column.holdsOneCase) {
    throw new TypeError(`Column ${column.key} holds one case, but HasAll and HasAny search a set or an array. Use In.`);
  }
  const parameters: Record<string, unknown> = {};
  const bind = (value: unknown): string => {
    const name = PARAMETER_PREFIX + parameterCount++;
    parameters[name] = value;
    return `:${name}`;
  };
  const template = { all: hasAll, any: hasAny, exactly: hasExactly }[test]({ column, sql: COLUMN, bind }, members);
  return { sql: (name) => template.split(COLUMN).join(name), parameters };
}

export function hasAll(operand: Operand, members: readonly AnyCase[]): string {
  const { column } = operand;
  const aliased = members.filter((member) => column.isAliased(member));
  const values = members.filter((member) => !aliased.includes(member)).map((member) => column.spellingsOf(member)[0]);
  if (aliased.length === 0) return hasScalars(operand, 'all', values, false);
  const tests = aliased.map((member) => hasAny(operand, [member]));
  return allOf(values.length === 0 ? tests : [hasScalars(operand, 'all', values, false), ...tests]);
}

export function hasAny(operand: Operand, members: readonly AnyCase[]): string {
  return hasScalars(operand, 'any', allSpellings(operand, members), areAliased(operand, members));
}

export function hasExactly(operand: Operand, members: readonly AnyCase[]): string {
  return allOf([hasAll(operand, members), hasNoMore(operand, members)]);
}

/** The column has at least one of these aliases. */
export function hasAlias(operand: Operand, aliases: readonly Scalar[]): string {
  return hasScalars(operand, 'any', aliases, true);
}

/** Any other member makes it false, even an unknown one. In a MySQL SET, the column must be known to have them all. */
export function hasNoMore(operand: Operand, members: readonly AnyCase[]): string {
  const { column, sql, bind } = operand;
  const { dialect, kind, isArray } = column.layout;
  const [scalars, isAliased] = [allSpellings(operand, members), areAliased(operand, members)];
  if (isArray) return `${sql} <@ ${arrayOf(operand, scalars, isAliased)}`;
  if (kind === 'bitmask') return `(${sql} | ${maskOf(scalars)}) = ${maskOf(scalars)}`;
  if (kind === 'set') {
    const count = isAliased ? scalars.map((scalar) => holdsAnyOf(operand, [scalar])).join(' + ') : bind(scalars.length);
    return `BIT_COUNT(CAST(${sql} AS UNSIGNED)) = ${count}`;
  }
  const document = bind(JSON.stringify(scalars));
  if (dialect === 'postgres') return `CAST(${sql} AS jsonb) <@ ${document}`;
  if (dialect !== 'sqlite') return `JSON_CONTAINS(${document}, ${sql}) = 1`;
  return `NOT EXISTS (${sqliteMembers(sql)} EXCEPT ${sqliteMembers(document)})`;
}

/** A Postgres array has these cases in this order, each in any spelling. */
export function isList({ column, sql, bind }: Operand, members: readonly (AnyCase | null)[]): string {
  let current = `CAST(${sql} AS text[])`;
  for (const member of new Set(members)) {
    const [value, ...aliases] = member ? column.spellingsOf(member).map(String) : [];
    for (const alias of aliases) current = `array_replace(${current}, ${bind(alias)}, ${bind(value)})`;
  }
  return `(${current} = ${bind(members.map((member) => member && String(column.spellingsOf(member)[0])))})`;
}

function allSpellings({ column }: Operand, members: readonly AnyCase[]): Scalar[] {
  return members.flatMap((member) => column.spellingsOf(member));
}

function areAliased({ column }: Operand, members: readonly AnyCase[]): boolean {
  return members.some((member) => column.isAliased(member));
}

/** `isAliased` says that the column's type may lack some of the scalars. */
function hasScalars(operand: Operand, test: 'all' | 'any', scalars: readonly Scalar[], isAliased: boolean): string {
  const { column, sql, bind } = operand;
  const all = test === 'all';
  if (column.layout.isArray) return `(${sql} ${all ? '@>' : '&&'} ${arrayOf(operand, scalars, isAliased)})`;
  if (!all) return holdsAnyOf(operand, scalars);
  if (column.layout.kind === 'bitmask') {
    const mask = bind(maskOf(scalars));
    return `((${sql} & ${mask}) = ${mask})`;
  }
  if (scalars.length === 0) return `(CASE WHEN ${sql} IS NOT NULL THEN 1 = 1 END)`;
  return allOf(scalars.map((scalar) => holdsAnyOf(operand, [scalar])));
}

function arrayOf(operand: Operand, scalars: readonly Scalar[], isAliased: boolean): string {
  return isAliased && isPostgresEnum(operand) ? existingLabels(operand, scalars) : operand.bind(scalars);
}

/** An alias that is not a single bit cannot be in a mask. */
function maskOf(scalars: readonly Scalar[]): number {
  const isBit = (scalar: number): boolean => scalar > 0 && (BigInt(scalar) & BigInt(scalar - 1)) === 0n;
  return [...new Set(scalars as number[])].filter(isBit).reduce((mask, bit) => mask + bit, 0);
}

/** Renames it first: an UPDATE does not qualify a column, and `json_each` has a `value` and a `type` of its own. */
function sqliteMembers(document: string): string {
  return `SELECT value FROM (SELECT ${document} AS document), json_each(document)`;
}
