import { type AnyCase, EnumSet, isCase } from '@enumkit/core';
import type { ValueNode } from 'kysely';
import { bound, holdsCases, originOf, refused } from '../tree/bound-values.ts';
import type { Catalogue, Column } from '../tree/catalogue.ts';
import type { Context, Destination } from './context.ts';

export function rewriteValue(node: ValueNode, context: Context, destination?: Destination): ValueNode {
  const origin = originOf(node);
  const { value, immediate } = origin;
  if (origin.column || value === null || value === undefined) return node;
  const shape = destination?.shape;
  const isOurs = holdsCases(value);

  if (shape?.kind === 'column' && (isOurs || !context.isDefinition)) {
    const { column, isConstant } = shape;
    const stored = store(column, value, immediate);
    const aliased = destination?.isCompared && !isConstant && aliasedIn(column, value)[0];
    if (aliased) return refused(origin, missesSpellings(column, aliased));
    return bound(origin, stored, isConstant ? undefined : column);
  }
  if (!isOurs) return node;
  if (shape?.kind === 'unclear') return refused(origin, `Cannot bind ${describe(value)}: ${shape.reason}`);
  if (shape?.kind === 'plain' && shape.unlisted) {
    const advice = "List it in enumPlugin's column map, or pass a scalar.";
    return refused(origin, `Cannot bind ${describe(value)}: ${shape.unlisted} is not an enum column. ${advice}`);
  }
  const members = isCase(value) ? [value] : (value as unknown[]);
  const scalars = Array.from(members, (each) => (isCase(each) ? onlySpelling(context.scope.catalogue, each) : each));
  if (value instanceof EnumSet || scalars.includes(undefined)) {
    const advice = 'Compare or assign it with the query builder, or pass scalars from spellings() or encode().';
    return refused(origin, `Cannot bind ${describe(value)}: it has several stored forms, and no column. ${advice}`);
  }
  return bound(origin, isCase(value) ? scalars[0] : scalars);
}

/** What the driver is given for a column's value. Throws for one that the column cannot hold. */
export function store({ codec }: Column, value: unknown, immediate?: boolean): unknown {
  const stored = codec.write(value);
  if (!Array.isArray(stored)) return stored;
  if (codec.storage === 'json') return JSON.stringify(stored);
  const quote = (item: unknown): string => (item === null ? 'NULL' : `"${String(item).replace(/["\\]/g, '\\$&')}"`);
  return immediate ? `{${stored.map(quote)}}` : stored;
}

/** The cases in a column's value, which may also be given as its scalars. */
export function membersOf({ codec, holds }: Column, value: unknown): AnyCase[] {
  const read = codec.read(codec.write(value));
  return (holds === 'case' ? [read] : [...((read ?? []) as Iterable<unknown>)]).filter(isCase);
}

export function aliasedIn(column: Column, value: unknown): AnyCase[] {
  if (!column.codec.hasAliases) return [];
  return membersOf(column, value).filter((member) => column.codec.spellings(member).length > 1);
}

export function missesSpellings({ key, holds }: Column, member: AnyCase): string {
  const operators = holds === 'case' ? '=, !=, in or not in' : '&&, @> or <@';
  return `Cannot compare ${key} this way while ${describe(member)} has aliases: rows under another spelling would be missed. Compare the column itself, with ${operators}.`;
}

/** The scalar for a case in raw SQL, if that is the same whichever column is meant. */
function onlySpelling(catalogue: Catalogue, member: AnyCase): unknown {
  const columns = catalogue.columns.filter(({ declaration }) => declaration.enum.is(member));
  if (columns.length === 0 && !('value' in member)) return undefined;
  const candidates = columns.length > 0 ? columns : [catalogue.columnForConstant(member)];
  const spellings = new Set(candidates.flatMap(({ codec }) => codec.spellings(member)));
  return spellings.size === 1 ? [...spellings][0] : undefined;
}

function describe(value: unknown): string {
  if (value instanceof EnumSet) return `a set of ${value.enumName}`;
  return isCase(value) ? `${value.enumName}.${value.name}` : `a list of ${(value as unknown[]).find(isCase)?.enumName}`;
}
