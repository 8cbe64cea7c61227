import type { ColumnId } from '../../../model/change.ts';
import type { ColumnChange, UpdateHook } from '../catalogue.ts';
import { HOOKS_OF_MEMBERS } from '../write/hooks.ts';
import type { Connection } from './connection.ts';
import { readByColumn } from './tables.ts';

export function readHooks(
  connection: Connection,
  columns: readonly ColumnChange[],
): Promise<Map<ColumnId, UpdateHook[]>> {
  return readByColumn(connection, columns, HOOKS_OF_MEMBERS);
}
