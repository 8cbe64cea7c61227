import { applyEdits, type TextEdit } from '@enumkit/sql';
import type { Relation } from '../catalogue.ts';
import { standardTable } from '../standard-sql.ts';
import { readTableDefinition, rowidNameOf, type TableDefinition } from '../table-definition.ts';
import { listCheckFor } from './checks.ts';
import { editDefault } from './defaults.ts';
import { type Action, isAsPlanned } from './guards.ts';
import { literal, quote } from './quote.ts';
import type { ColumnWork, TableWork } from './table-work.ts';

/** The table's definition after the work. All else keeps its spelling, which TypeORM reads by pattern. */
export function editDefinition({ definition, columns, expressionEdits }: TableWork): TableDefinition {
  // A default that is added to the last column must come before a CHECK that is added in the same place.
  const edits = [...columns.flatMap(editColumn), ...columns.flatMap(editChecks), ...expressionEdits];
  return standardTable(readTableDefinition(applyEdits(definition.sql, edits)));
}

function editColumn({ column: { found, target }, converts, newDefault }: ColumnWork): TextEdit[] {
  const { type } = found.definition;
  const name = target.element === 'integer' ? 'integer' : found.tableDefinition.strict ? 'text' : 'varchar';
  return [
    ...(converts ? [{ ...type, text: type.start === type.end ? ` ${name}` : name }] : []),
    ...(newDefault === undefined ? [] : editDefault(found, newDefault)),
  ];
}

function editChecks({ column: { found, target }, labels, converts }: ColumnWork): TextEdit[] {
  if (!labels) return [];
  const { name, expression } = listCheckFor(found, labels, converts ? target.element : found.kind);
  const constraint = `CONSTRAINT ${quote(name)} CHECK (${expression})`;
  const kept = found.checks.find((check) => !check.definition.inline);
  const { bodyEnd } = found.tableDefinition;
  return [
    ...found.checks.filter((check) => check !== kept).map((check) => ({ ...check.definition.removal, text: '' })),
    kept ? { ...kept.definition.span, text: constraint } : { start: bodyEnd, end: bodyEnd, text: `, ${constraint}` },
  ];
}

export interface Rebuild {
  readonly table: string;
  readonly from: TableDefinition;
  readonly to: TableDefinition;
  /** The expression to copy, for each column whose rows change. */
  readonly moved: ReadonlyMap<string, string>;
  /** Otherwise the rows are copied a second time, into a table that is created under the right name. */
  readonly canRename: boolean;
}

/** Needs `foreign_keys` off and `legacy_alter_table` on. The old table is never renamed: its children would follow. */
export function rebuildTable({ table, from, to, moved, canRename }: Rebuild, relation: Relation): Action[] {
  const { objects, rowidAlias, isAnalysed } = relation;
  const spare = `enumkit_new_${table}`;
  const columns = [...from.columns.values()].filter(({ generated }) => !generated).map(({ name }) => name);
  // Full-text indexes and applications refer to rows by their rowid, declared or not.
  const rowid = rowidAlias ? undefined : rowidNameOf(from);
  const withRowid = (list: string[]): string => (rowid ? [rowid, ...list] : list).join(', ');
  const replace = (source: string, copy: string, values: string[]): Action[] => [
    `CREATE TABLE ${quote(copy)} ${to.sql.slice(to.bodyStart)}`,
    // The mark may be above every id that is left.
    ...(from.autoincrement
      ? [
          `INSERT INTO sqlite_sequence SELECT ${literal(copy)}, seq FROM sqlite_sequence WHERE name = ${literal(source)}`,
        ]
      : []),
    // OR ABORT overrules an ON CONFLICT clause, which would drop a colliding row.
    `INSERT OR ABORT INTO ${quote(copy)} (${withRowid(columns.map(quote))}) SELECT ${withRowid(values)} FROM ${quote(source)}`,
    {
      holds: `(SELECT count(*) FROM ${quote(copy)}) = (SELECT count(*) FROM ${quote(source)})`,
      otherwise: `not every row of ${table} was copied`,
    },
    `DROP TABLE ${quote(source)}`,
  ];
  const both = `${literal(table)}, ${literal(spare)}`;
  return [
    isAsPlanned(table, objects, from.sql),
    ...replace(
      table,
      spare,
      columns.map((column) => moved.get(column) ?? quote(column)),
    ),
    ...(canRename
      ? [`ALTER TABLE ${quote(spare)} RENAME TO ${quote(table)}`]
      : replace(spare, table, columns.map(quote))),
    ...objects.map(({ sql }) => sql),
    ...(isAnalysed ? [`ANALYZE ${quote(table)}`] : []),
    {
      holds: `SELECT count(*) = ${objects.length + 1} FROM sqlite_master WHERE tbl_name COLLATE NOCASE IN (${both}) AND sql IS NOT NULL`,
      otherwise: `not every index and trigger of ${table} was restored`,
    },
  ];
}
