import type { Index, MysqlColumn } from './catalogue.ts';
import { nameSql } from './write/quote.ts';

/** Types whose values sort as they compare, and survive a user variable. An ENUM, for one, does neither. */
const WALKABLE = /^(\w*int|decimal|(var)?(char|binary)|date|datetime|uuid)$/;

export interface WalkableKey {
  /** Quoted. There may be none. */
  readonly columns: readonly string[];
  /** Otherwise any number of rows may share their values, and would be in one batch. */
  readonly isWhole: boolean;
}

/** The columns that batches walk along: those that lead a unique key without NULLs. */
export function walkableKey(found: MysqlColumn, indexes: readonly Index[]): WalkableKey {
  const isWalkable = (name: string): boolean =>
    name !== found.column && WALKABLE.test(found.owner.columns.get(name.toLowerCase())?.dataType ?? '');
  const keys = indexes
    .filter(({ unique, findsRanges }) => unique && findsRanges)
    .map(({ parts }): WalkableKey => {
      const end = parts.findIndex(({ column, prefix, nullable }) => nullable || prefix || !isWalkable(column));
      const columns = parts.slice(0, end < 0 ? undefined : end).map(({ column }) => nameSql(column));
      return { columns, isWhole: end < 0 };
    });
  const partial = keys.find(({ columns }) => columns.length > 0) ?? { columns: [], isWhole: false };
  return keys.find(({ isWhole }) => isWhole) ?? partial;
}
