import { aliasesOf, type EnumLike } from '@enumkit/core';
import type { DeclaredColumn } from '@enumkit/storage';
import { showCount } from './wording.ts';

const MAX_COLUMNS = 20_000;

/** As many as a MySQL ENUM can list. */
const MAX_SPELLINGS = 65_535;

/** Every column's labels are read and compared, so the work grows with their sum. */
const MAX_SPELLINGS_IN_ALL = 5_000_000;

/** Each alias nests the expression that rewrites a Postgres array one level deeper, and the server's stack is finite. */
export const MAX_ARRAY_MOVES = 1000;

/** Says which limit a config is past, if any, without a connection. */
export function findExcess(columns: readonly DeclaredColumn[]): string | undefined {
  const past = (count: number, things: string, limit: number): string =>
    `${showCount(count)} ${things}, and the limit is ${showCount(limit)}.`;
  const split = 'Split it into several configs.';
  if (columns.length > MAX_COLUMNS) return `The config lists ${past(columns.length, 'columns', MAX_COLUMNS)} ${split}`;
  const counts = new Map<EnumLike, number>();
  let total = 0;
  for (const { key, enum: enumeration } of columns) {
    const count =
      counts.get(enumeration) ??
      enumeration.cases().reduce((sum, each) => sum + 1 + aliasesOf(enumeration, each).length, 0);
    counts.set(enumeration, count);
    total += count;
    if (count > MAX_SPELLINGS) {
      return `The enum of ${key} has ${past(count, 'values and aliases', MAX_SPELLINGS)} Keep so many in a table of their own.`;
    }
  }
  if (total <= MAX_SPELLINGS_IN_ALL) return undefined;
  return `The columns have ${past(total, 'values and aliases between them', MAX_SPELLINGS_IN_ALL)} ${split}`;
}
