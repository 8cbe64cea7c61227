import { changeOf, type Moves } from '../../../model/change.ts';
import { unpack } from '../../../model/target.ts';
import type { ColumnChange, ColumnTable } from '../catalogue.ts';
import { labelsOfDefault } from './constants.ts';
import { name } from './quote.ts';
import { literalOf } from './values.ts';

/** The default of a column, in its table or in one of its partitions or children. It may have none there. */
export interface ColumnDefault {
  readonly table: ColumnTable;
  /** Absent where it is not a constant. */
  readonly members: readonly string[] | undefined;
  /** The default of the `set-default` change takes its place. A partition or child whose default differs from its parent's keeps it. */
  readonly isReplaced: boolean;
}

export function defaultsOf(column: ColumnChange, tables: readonly ColumnTable[]): ColumnDefault[] {
  const { found, target } = column;
  const isDeclared = changeOf(column, 'set-default') !== undefined;
  return tables.map((table) => {
    const constant = table.default === null ? null : labelsOfDefault(table.default, found.array);
    const labels = constant === null ? [] : constant;
    const members = target.isEncoded ? labels?.flatMap((text) => unpack(target.storage, text)) : labels;
    return { table, members, isReplaced: isDeclared && table.default === found.default };
  });
}

/** With `null` it drops the default. */
export function setDefault({ found }: ColumnChange, table: ColumnTable, expression: string | null): string {
  const action = expression === null ? 'DROP DEFAULT' : `SET DEFAULT ${expression}`;
  return `ALTER TABLE ONLY ${table.sql} ALTER COLUMN ${name(found.column)} ${action}`;
}

/** The constant with each alias replaced, if it has one. */
export function movedDefault(column: ColumnChange, { members }: ColumnDefault, moves: Moves): string | undefined {
  if (!members?.some((member) => moves.has(member))) return undefined;
  return literalOf(
    column,
    members.map((member) => moves.get(member) ?? member),
  );
}

/** That of the `set-default` change, for `setDefault`. Dropping the column's own would bring its domain's into force. */
export function declaredDefault(column: ColumnChange): string | null {
  const labels = changeOf(column, 'set-default')?.labels;
  if (labels) return literalOf(column, labels);
  return column.found.domainDefault === null ? null : 'NULL';
}
