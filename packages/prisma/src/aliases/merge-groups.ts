import { type Entries, givenEntries, isEntries } from '../entries.ts';
import type { EnumField } from '../field.ts';
import type { Model } from '../models.ts';
import { refuseInexact } from './error.ts';
import { hasAliases } from './field-aliases.ts';
import { identityOf, textOf } from './row-identity.ts';

interface Decimal {
  plus(other: unknown): Decimal;
  comparedTo(other: unknown): number;
}

/** Throws for a part of the query that cannot be merged. */
type Refuse = (feature: string) => never;

/** Returns one group for each case, in the place of its first spelling. Throws where that cannot be exact. */
export function mergeGroups(model: Model, by: readonly string[], orderBy: unknown, groups: Entries[]): Entries[] {
  const merged = new Map<string, Entries>();
  let refuse: Refuse | undefined;
  for (const group of groups) {
    const identity = identityOf(model, by, group);
    const first = merged.get(identity);
    if (!first) {
      merged.set(identity, group);
      continue;
    }
    const differing = by.find((name) => textOf(first[name]) !== textOf(group[name]));
    const field = model.enumFields.get(differing ?? '') as EnumField | undefined;
    if (!field) {
      // The server tells them apart by more than the client shows, such as microseconds.
      merged.set(`${identity}${merged.size}`, group);
      continue;
    }
    refuse = (feature) => refuseInexact(field, `groupBy with ${feature}`);
    addGroup(model, first, group, refuse);
  }
  return refuse ? sortAgain(model, by, orderBy, [...merged.values()], refuse) : groups;
}

function addGroup(model: Model, total: Entries, part: Entries, refuse: Refuse): void {
  if (typeof total._count === 'number') total._count += part._count as number;
  for (const aggregate of ['_count', '_sum', '_avg', '_min', '_max']) {
    const values = total[aggregate];
    if (!isEntries(values)) continue;
    for (const [name, value] of Object.entries(values)) {
      const other = (part[aggregate] as Entries)[name];
      if (value === null || other === null) values[name] = value ?? other;
      else if (aggregate === '_count' || aggregate === '_sum') values[name] = add(value, other);
      else if (identityOf(model, [name], values) === identityOf(model, [name], { [name]: other })) continue;
      else if (aggregate === '_avg') refuse('_avg');
      else {
        const order = compare(value, other) ?? refuse(`${aggregate} of ${name}`);
        if (aggregate === '_min' ? order > 0 : order < 0) values[name] = other;
      }
    }
  }
}

function add(a: unknown, b: unknown): unknown {
  return isEntries(a) ? (a as unknown as Decimal).plus(b) : (a as number) + (b as number);
}

/** Returns `undefined` for text and for NULL, which each server orders in its own way. */
function compare(a: unknown, b: unknown): number | undefined {
  if (textOf(a) === textOf(b)) return 0;
  if (a === null || b === null || typeof a === 'string' || ArrayBuffer.isView(a)) return undefined;
  if (isEntries(a) && !(a instanceof Date)) return (a as unknown as Decimal).comparedTo(b);
  return (a as number) < (b as number) ? -1 : 1;
}

/** Merging changes the aggregates, so an order by them has to be restored. */
function sortAgain(
  model: Model,
  by: readonly string[],
  orderBy: unknown,
  groups: Entries[],
  refuse: Refuse,
): Entries[] {
  const terms = [orderBy].flat().flatMap(givenEntries);
  if (terms.every(([key]) => model.fields.has(key))) return groups;
  const positions = new Map(groups.map((group, index) => [group, index]));
  const comparers = terms.flatMap(([key, value], index): ((a: Entries, b: Entries) => number)[] => {
    const signOf = (direction: unknown): number => (direction === 'desc' ? -1 : 1);
    if (!model.fields.has(key)) {
      return givenEntries(value).map(([name, direction]) => (a, b) => {
        const [first, second] = [a, b].map((group) => aggregateOf(model, by, group, key, name));
        if (first === undefined) refuse(`an orderBy of ${key} of ${name} that is not selected`);
        return signOf(direction) * (compare(first, second) ?? refuse(`an orderBy of ${key} of ${name}`));
      });
    }
    const isLeading = terms.slice(0, index).every(([earlier]) => model.fields.has(earlier));
    return [
      (a, b) => {
        if (identityOf(model, [key], a) === identityOf(model, [key], b)) return 0;
        // Merging leaves the server's order by the leading fields as it was.
        if (isLeading) return (positions.get(a) as number) - (positions.get(b) as number);
        const order = compare(meant(model, key, a[key]), meant(model, key, b[key]));
        return (
          signOf(isEntries(value) ? value.sort : value) * (order ?? refuse(`an orderBy of ${key} after an aggregate`))
        );
      },
    ];
  });
  return groups.sort((a, b) => comparers.reduce((order, next) => order || next(a, b), 0));
}

function meant(model: Model, name: string, value: unknown): unknown {
  const field = model.enumFields.get(name);
  return (hasAliases(field) ? field.aliases.values.get(value) : undefined) ?? value;
}

/** Returns `undefined` for an aggregate that was not selected, and cannot be told from the count of all rows. */
function aggregateOf(model: Model, by: readonly string[], group: Entries, aggregate: string, name: string): unknown {
  const values = group[aggregate];
  if (isEntries(values) && name in values) return values[name];
  if (aggregate !== '_count') return undefined;
  const all = isEntries(values) ? values._all : values;
  if (by.includes(name)) return group[name] === null ? 0 : all;
  return model.fields.get(name)?.isOptional ? undefined : all;
}
