// Notes where a tracked column meets something whose type or contents the SQL does not tell.

import type { RelationName } from '../model/dependent.ts';
import type { Counterpart, Link, WrittenName } from '../model/link.ts';
import { isPosition, type Trace } from './trace.ts';
import { type Carried, UNKNOWN, type Value } from './value.ts';

export function writtenNameOf({ schema, name }: RelationName): WrittenName {
  return { place: { schema }, name };
}

export function linkCompared(trace: Trace, { carries, recast = [] }: Value, other: Value): void {
  const counterparts = [...(other.counterparts ?? []), ...numbersIn(other)];
  for (const carried of nearest(trace, [...carries, ...recast])) {
    for (const counterpart of [...counterparts, ...otherColumnsIn(other, carried)])
      addLink(trace, 'compared', carried, counterpart);
  }
}

/** Two rows are compared field by field, and in each field a label may stand for its position. */
export function linkFields(trace: Trace, left: Value, right: Value): void {
  if (left.items && right.items) {
    for (const [at, field] of left.items.entries()) linkFields(trace, field, right.items[at] ?? UNKNOWN);
    return;
  }
  for (const [{ carries }, other] of [
    [left, right],
    [right, left],
  ] as const) {
    const positions = carries.filter((carried) => isPosition(carried));
    if (positions.length > 0) linkCompared(trace, { ...UNKNOWN, carries: positions }, other);
  }
}

export function linkCopied(trace: Trace, { carries, recast = [], template }: Value, target: Counterpart): void {
  // A row or a document that merely has the label in it is no copy of the column.
  const labels = carries.filter(({ isExact }) => isExact || template !== undefined);
  for (const carried of nearest(trace, [...labels, ...recast])) addLink(trace, 'copied', carried, target);
}

/** For a function's result and a generated column, whose labels are followed further, so that only a number is news. */
export function linkPositions(trace: Trace, { carries }: Value, target: Counterpart): void {
  for (const carried of carries) if (isPosition(carried)) addLink(trace, 'computed', carried, target);
}

export function linkFilled(trace: Trace, { carries }: Value, source: Value, onlyAt?: number): void {
  for (const carried of nearest(trace, carries)) {
    for (const counterpart of [...(source.counterparts ?? []), ...otherColumnsIn(source, carried)])
      addLink(trace, 'filled', carried, counterpart, onlyAt);
  }
}

/** Where each tenant's schema has the same tables and routines, a routine is linked only to its own tenant's column. */
function nearest({ schema }: Trace, carries: readonly Carried[]): readonly Carried[] {
  const isNear = ({ column }: Carried): boolean => column.tables[0]?.schema === schema;
  const nameOf = ({ column }: Carried): string => JSON.stringify([column.tables[0]?.name, column.name]);
  const near = new Set(carries.filter(isNear).map(nameOf));
  return carries.filter((carried) => carried.isCertain || isNear(carried) || !near.has(nameOf(carried)));
}

function addLink(trace: Trace, flow: Link['flow'], carried: Carried, counterpart: Counterpart, onlyAt?: number): void {
  const mayBePosition = isPosition(carried) && !counterpart.asText;
  if (counterpart.kind === 'number' && !mayBePosition) return;
  trace.links.push({ column: carried.column.key, flow, counterpart, isExact: carried.isExact, mayBePosition, onlyAt });
}

/** As in a variable that was given a number. */
function numbersIn({ constants }: Value): Counterpart[] {
  return constants.some(({ form }) => form === 'number') ? [{ kind: 'number' }] : [];
}

/** A tracked column may be an integer, or have another enum. A name that could mean several tells nothing. */
function otherColumnsIn({ carries }: Value, own: Carried): Counterpart[] {
  const [carried, ...others] = carries;
  if (!carried?.isExact || others.length > 0 || carried.column === own.column) return [];
  const tables = carried.column.tables.slice(0, 1).map(writtenNameOf);
  return [{ kind: 'column', tables, column: carried.column.name, asText: carried.asText }];
}
