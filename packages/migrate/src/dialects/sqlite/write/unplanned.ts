// The rules judge the views and triggers of the database that a file is planned on. Where it runs there may be others,
// and moving the rows would silently change the meaning of one that names the old label.

import { isObject, type SqliteSurroundings } from '../catalogue.ts';
import type { Guard } from './guards.ts';
import { literal } from './quote.ts';
import type { ColumnWork } from './table-work.ts';

/** SQLite records no dependencies, so names are searched for. An object without a constant only passes the column on. */
export function guardUnplanned(columns: readonly ColumnWork[], { definitions }: SqliteSurroundings): Guard[] {
  const moved = columns.flatMap(({ column, moves }) => (moves.size > 0 ? column : []));
  if (moved.length === 0) return [];
  const planned = definitions.flatMap(({ source }) => (isObject(source) && source.type !== 'index' ? source.name : []));
  const mentions = (name: string): string => `instr(lower(sql), lower(${literal(name)}))`;
  const uses = moved.map(({ found }) => {
    const constant = found.kind === 'integer' ? `['"0-9]` : `['"]`;
    return `${mentions(found.column)} AND sql GLOB ${literal(`*${constant}*`)}`;
  });
  const isUnplanned = `type IN ('view', 'trigger') AND name NOT IN (${planned.map(literal).join(', ')})`;
  return [
    {
      holds: `NOT EXISTS (SELECT 1 FROM sqlite_master WHERE ${isUnplanned} AND (${[...new Set(uses)].join(' OR ')}))`,
      otherwise: `this was planned without a view or trigger that names ${moved.map(({ found }) => found.column).join(' or ')}`,
    },
  ];
}
