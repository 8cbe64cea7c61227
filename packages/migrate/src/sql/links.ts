// Notes where a tracked column meets something whose type or contents the SQL does not tell.

import type { RelationName } from '../model/dependent.ts';
import type { Counterpart, Link, WrittenName } from '../model/link.ts';
import { isPosition, type Trace } from './trace.ts';
import type { Carried, Value } from './value.ts';

export function writtenNameOf({ schema, name }: RelationName): WrittenName {
  return { place: { schema }, name };
}

export function linkCompared(trace: Trace, { carries, recast = [] }: Value, other: Value): void {
  const counterparts = [...(other.counterparts ?? []), ...numbersIn(other)];
  for (const carried of [...carries, ...recast]) {
    for (const counterpart of [...counterparts, ...otherColumnsIn(other, carried)])
      addLink(trace, 'compared', carried, counterpart);
  }
}

export function linkCopied(trace: Trace, { carries, recast = [], template }: Value, target: Counterpart): void {
  // A row or a document that merely has the label in it is no copy of the column.
  const labels = carries.filter(({ isExact }) => isExact || template !== undefined);
  for (const carried of [...labels, ...recast]) addLink(trace, 'copied', carried, target);
}

/** For a function's result and a generated column, whose labels are followed further, so that only a number is news. */
export function linkPositions(trace: Trace, { carries }: Value, target: Counterpart): void {
  for (const carried of carries) if (isPosition(carried)) addLink(trace, 'computed', carried, target);
}

export function linkFilled(trace: Trace, carried: Carried, source: Value, onlyAt?: number): void {
  for (const counterpart of [...(source.counterparts ?? []), ...otherColumnsIn(source, carried)])
    addLink(trace, 'filled', carried, counterpart, onlyAt);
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
