import type { FoundColumn } from '../model/catalogue.ts';
import type { Moves } from '../model/change.ts';
import { type Target, unpack } from '../model/target.ts';
import { isSameList, isSameSet, moved } from './labels.ts';

/** A default's labels, `null` for none, and `undefined` for an expression. */
export type DefaultLabels = readonly string[] | null | undefined;

/** The column's default, with a bitmask or a JSON array taken apart. */
export function presentDefault({ defaultLabels }: FoundColumn, { isEncoded, storage }: Target): DefaultLabels {
  return isEncoded && defaultLabels ? defaultLabels.flatMap((text) => unpack(storage, text)) : defaultLabels;
}

export function movedDefault(labels: DefaultLabels, moves: Moves, { isSet }: Target): DefaultLabels {
  return labels && (isSet ? [...new Set(moved(labels, moves))] : moved(labels, moves));
}

export function isSameDefault(one: DefaultLabels, other: DefaultLabels, { isSet }: Target): boolean {
  return one && other ? (isSet ? isSameSet : isSameList)(one, other) : one === other;
}

/** The default that a contraction sets: the declared one, or else the present one without aliases. Absent if it has that. */
export function defaultToSet(found: FoundColumn, target: Target, renames: Moves): DefaultLabels {
  const present = presentDefault(found, target);
  const final = target.default === undefined ? movedDefault(present, target.aliases, target) : target.default;
  return isSameDefault(movedDefault(present, renames, target), final, target) ? undefined : final;
}
