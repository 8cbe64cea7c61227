import { findClosing, findKeyword, isSyntax, splitList, type Token, textOf } from '@enumkit/sql';
import { groupBy } from '../../../group-by.ts';
import { tokensOf } from '../tokens.ts';

export interface Bounds {
  readonly condition: string;
  /** The keys of the partitioning that the condition is about. */
  readonly keys: readonly Token[];
}

/**
 * Turns a `PARTITION BY` clause into the conditions that a row must meet to have a partition. Which one it gets does
 * not matter: an UPDATE moves the row.
 */
export function boundsOf(partitioning: string): Bounds[] {
  const tokens = tokensOf(partitioning);
  const inside = (all: readonly Token[], open: number): Token[] => all.slice(open + 1, findClosing(all, open));
  const text = (item: readonly Token[]): string => textOf(partitioning, item);
  const [own = [], ...ofSubpartitions] = findKeyword(tokens, 'by').map((by) => {
    const open = tokens.findIndex((token, at) => at > by && isSyntax(token, '('));
    return open < 0 ? [] : inside(tokens, open);
  });
  const only = (condition: string): Bounds[] => [{ condition, keys: [...own, ...ofSubpartitions.flat()] }];
  const isList = isSyntax(tokens[2], 'list');
  if (!isList && !isSyntax(tokens[2], 'range')) return only('TRUE');

  const open = tokens.findIndex((token, at) => isSyntax(token, '(') && isSyntax(tokens[at + 1], 'partition'));
  // MariaDB's `PARTITION p DEFAULT` and a bare `LESS THAN MAXVALUE` have no list.
  const bounds = splitList(inside(tokens, open)).map((partition) => {
    const list = isList ? 4 : 5;
    return isSyntax(partition[2], 'values') && isSyntax(partition[list], '(') ? inside(partition, list) : undefined;
  });
  const listed = bounds.filter((bound) => bound !== undefined);
  if (listed.length < bounds.length) return only('TRUE');
  const keys = splitList(own);
  const names = keys.map(text);
  if (!isList) return only(below(names, splitList(listed.at(-1) ?? []).map(text)));

  const items = listed.flatMap(splitList);
  if (keys.length === 1) return only(isAmong(text(own), items.map(text)));
  // Once for each key, so that the values which it may have beside the same others stand in one list.
  const rows = items.map((item) => splitList(inside(item, 0)).map(text));
  return keys.map((key, place) => {
    const othersAre = (row: readonly string[]): string =>
      row.flatMap((value, at) => (at === place ? [] : `${names[at]} <=> ${value}`)).join(' AND ');
    const isListed = (some: readonly string[][]): string =>
      isAmong(
        text(key),
        some.map((row) => row[place] as string),
      );
    const cases = Array.from(groupBy(rows, othersAre), ([others, some]) => `${others} AND ${isListed(some)}`);
    return { condition: `${isListed(rows)} AND (${cases.join(' OR ')})`, keys: key };
  });
}

function isAmong(key: string, values: readonly string[]): string {
  const constants = [...new Set(values)].filter((value) => value !== 'NULL');
  return constants.length > 0 ? `(${key}) IN (${constants.join(', ')})` : `(${key}) IS NULL`;
}

function below([key, ...keys]: readonly string[], [bound, ...bounds]: readonly string[]): string {
  if (bound === undefined || bound === 'MAXVALUE') return 'TRUE';
  const isLess = `(${key}) < ${bound}`;
  return keys.length === 0 ? isLess : `${isLess} OR ((${key}) = ${bound} AND (${below(keys, bounds)}))`;
}
