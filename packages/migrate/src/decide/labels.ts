import { groupBy } from '../group-by.ts';
import type { Moves } from '../model/change.ts';

export function isSameList(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((label, index) => label === other[index]);
}

export function isSameSet(one: readonly string[], other: readonly string[]): boolean {
  const members = new Set(one);
  return members.size === new Set(other).size && other.every((label) => members.has(label));
}

export function without(labels: readonly string[], others: Iterable<string>): string[] {
  if (labels.length === 0) return [];
  const excluded = new Set(others);
  return labels.filter((label) => !excluded.has(label));
}

export function among(labels: readonly string[], others: Iterable<string>): string[] {
  if (labels.length === 0) return [];
  const included = new Set(others);
  return labels.filter((label) => included.has(label));
}

export function moved(labels: readonly string[], moves: Moves): string[] {
  return labels.map((label) => moves.get(label) ?? label);
}

/** The longest list gives the order, so that a subset of an enum follows the whole. */
export function unionOf(lists: readonly (readonly string[])[]): string[] {
  return [...new Set([...new Set(lists)].toSorted((a, b) => b.length - a.length).flat())];
}

/** Tells whether the labels that both lists have stand in the same order. */
export function isInOrder(present: readonly string[], final: readonly string[]): boolean {
  return isSameList(among(present, final), among(final, present));
}

/** The values in the order that the database has. A new one takes its alias's place, or else goes last. */
export function inPresentOrder(values: readonly string[], present: readonly string[], aliases: Moves): string[] {
  const listed = new Set(present);
  const inPlace = present.map((label) => {
    const value = aliases.get(label);
    return value === undefined || listed.has(value) ? label : value;
  });
  return [...new Set([...among(inPlace, values), ...values])];
}

/** The values with more labels, each of which stays behind the value that it follows in the database. */
export function withKept(values: readonly string[], kept: readonly string[], present: readonly string[]): string[] {
  const [isValue, isKept] = [new Set(values), new Set(kept)];
  let previous: string | undefined;
  const placed = [...new Set([...present, ...kept])].flatMap((label) => {
    if (isValue.has(label)) previous = label;
    return !isValue.has(label) && isKept.has(label) ? [{ label, previous }] : [];
  });
  const following = groupBy(placed, (each) => each.previous);
  const after = (value: string | undefined): string[] => (following.get(value) ?? []).map(({ label }) => label);
  return [...after(undefined), ...values.flatMap((value) => [value, ...after(value)])];
}
