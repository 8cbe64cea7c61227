import { changeOf, type Moves } from '../../model/change.ts';
import type { DecidedColumn, Spellings } from './catalogue.ts';

export function areEqual({ weights }: Spellings, one: string, other: string | undefined): boolean {
  return one === other || (other !== undefined && weights.has(one) && weights.get(one) === weights.get(other));
}

/** Gives a function that finds the first of these labels which has the weight of a given one. */
export function equalAmong({ weights }: Spellings, labels: readonly string[]): (label: string) => string | undefined {
  const weighed = labels.filter((label) => weights.has(label));
  const byWeight = new Map(weighed.toReversed().map((label) => [weights.get(label), label]));
  return (label) => byWeight.get(weights.get(label));
}

/**
 * From each label to the value that takes its position, because the collation would not let both be listed. The rows
 * follow by themselves, so such an alias needs no UPDATE.
 */
export function renamesInPlace(column: DecidedColumn, spellings: Spellings): Moves {
  const { found, target } = column;
  if (spellings.weights.size === 0 || changeOf(column, 'convert')) return new Map();
  const listed = new Set(found.labels);
  const findEqual = equalAmong(spellings, found.labels ?? []);
  return new Map(
    target.values.flatMap((value) => {
      const label = listed.has(value) ? undefined : findEqual(value);
      return label === undefined ? [] : [[label, value]];
    }),
  );
}

/** Those of the column's moves that take an UPDATE. No row holds an alias that its character set cannot store. */
export function movesByUpdate(column: DecidedColumn, spellings: Spellings): Moves {
  const inPlace = renamesInPlace(column, spellings);
  if (inPlace.size + spellings.unstorable.size === 0) return column.moves;
  return new Map([...column.moves].filter(([alias]) => !inPlace.has(alias) && !spellings.unstorable.has(alias)));
}
