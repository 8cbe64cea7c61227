import type { Moves } from '../../../model/change.ts';
import type { Column, SqliteForeignKey } from '../catalogue.ts';
import { quote } from './quote.ts';
import { storedValuesOf } from './values.ts';

/** A query that counts the rows which would have no parent once they have moved, if the parent's do not. */
export function countOrphans(column: Column, moves: Moves, { other, pairs = [] }: SqliteForeignKey): string {
  const table = quote(column.found.table);
  const { holds, moved } = storedValuesOf(column);
  const afterwards = (name: string): string =>
    name === column.found.column ? moved(moves) : `${table}.${quote(name)}`;
  const hasParent = pairs.map(([from, to]) => `enumkit_parent.${quote(to)} = ${afterwards(from)}`);
  const conditions = [
    holds(moves.keys()),
    ...pairs.map(([from]) => `${table}.${quote(from)} IS NOT NULL`),
    `NOT EXISTS (SELECT 1 FROM ${quote(other.table)} AS enumkit_parent WHERE ${hasParent.join(' AND ')})`,
  ];
  return `SELECT count(*) FROM ${table} WHERE ${conditions.join(' AND ')}`;
}
