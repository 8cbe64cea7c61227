// The rules judge the views and triggers of the database that a file is planned on. Where it runs there may be others,
// and moving the rows would silently change the meaning of one that names the old label.

import type { Work } from '../../../model/work.ts';
import { prepareReaders } from '../../../sql/readers.ts';
import { type Column, isObject, type Sqlite } from '../catalogue.ts';
import type { Guard } from './guards.ts';
import { literal } from './quote.ts';

export type GuardColumn = (column: Column) => Guard[];

/** SQLite records no dependencies, so names are searched for. An object without a constant only passes the column on. */
export function prepareUnplannedGuard({ isForFile, surroundings }: Work<Sqlite>): GuardColumn {
  if (!isForFile) return () => [];
  const objects = surroundings.definitions.flatMap(({ source }) =>
    isObject(source) && source.type !== 'index' ? source : [],
  );
  const readersOf = prepareReaders(objects, (name) => name);
  const mentions = (name: string): string => `instr(lower(sql), lower(${name}))`;
  return ({ key, found }) => {
    const planned = readersOf(found.table);
    const views = planned.flatMap(({ type, name }) => (type === 'view' ? `(${literal(name)})` : []));
    const reads = [
      `${mentions(literal(found.table))} AND ${mentions(literal(found.column))}`,
      ...(views.length > 0 ? [`EXISTS (SELECT 1 FROM (VALUES ${views.join(', ')}) WHERE ${mentions('column1')})`] : []),
    ];
    const conditions = [
      "type IN ('view', 'trigger')",
      `name NOT IN (${planned.map(({ name }) => literal(name)).join(', ')})`,
      `sql GLOB ${literal(found.kind === 'integer' ? `*['"0-9]*` : `*['"]*`)}`,
      `(${reads.join(' OR ')})`,
    ];
    const holds = `NOT EXISTS (SELECT 1 FROM sqlite_master WHERE ${conditions.join(' AND ')})`;
    return [{ holds, otherwise: `this was planned without a view or trigger that may use ${key}` }];
  };
}
