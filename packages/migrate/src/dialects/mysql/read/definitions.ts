import { isSyntax, partsOfIndex } from '@enumkit/sql';
import { groupBy } from '../../../group-by.ts';
import { changeOf } from '../../../model/change.ts';
import type { ObjectId } from '../../../model/dependent.ts';
import { unpack } from '../../../model/target.ts';
import type { DecidedColumn, MysqlColumn, MysqlDefinition, MysqlTable, TablePart } from '../catalogue.ts';
import { generatedFrom } from '../catalogue.ts';
import { labelsIn } from '../write/defaults.ts';
import { evaluate } from './answers.ts';
import type { Connection } from './connection.ts';
import type { Privileges } from './privileges.ts';
import { readPrograms } from './programs.ts';
import { type Candidate, withRedefinitions } from './redefinitions.ts';
import { type Relation, readViews } from './views.ts';

/** Every object whose SQL may use one of these columns. The server tracks none of them by label. */
export async function readDefinitions(
  connection: Connection,
  columns: readonly DecidedColumn[],
  may: Privileges,
): Promise<MysqlDefinition[]> {
  if (columns.length === 0) return [];
  const byTable = groupBy(columns, ({ found }) => found.owner);
  const tables = [...byTable.keys()];
  const candidates: Candidate[] = [];
  for (const group of byTable.values()) candidates.push(...(await readParts(connection, group)));
  // A routine may read a view, and another view or routine call it.
  for (let routines: Relation[] = []; ; ) {
    const views = await readViews(connection, [...tables, ...routines], may);
    const programs = await readPrograms(connection, [...tables, ...routines, ...views.map(({ relation }) => relation)]);
    const found = programs.flatMap(({ routine }) =>
      routine ? [{ database: routine.schema ?? connection.database ?? '', name: routine.name }] : [],
    );
    if (found.length <= routines.length)
      return [...(await withRedefinitions(connection, [...candidates, ...views], columns)), ...programs];
    routines = found;
  }
}

export function idOfPart(table: MysqlTable, { kind, name, isInColumn }: TablePart): ObjectId {
  if (kind === 'partitioning') return `the partitioning of ${table.name}`;
  if (kind === 'check') return isInColumn ? `the CHECK of column ${name}` : `CHECK ${name}`;
  return `${kind === 'index' ? 'index' : 'column'} ${name}`;
}

export function isOnExpression(index: string): boolean {
  return partsOfIndex(index).some(([first]) => isSyntax(first, '('));
}

/** What reads the column in its own table, directly or through a generated column. */
export function partsReading(found: MysqlColumn): TablePart[] {
  const indirect = generatedFrom(found).flatMap((name) => found.owner.columns.get(name)?.readBy ?? []);
  return [...new Set([...found.readBy, ...indirect.filter(({ enforced }) => enforced)])];
}

/** `columns` are those of one table. */
async function readParts(connection: Connection, columns: readonly DecidedColumn[]): Promise<Candidate[]> {
  const { owner, schema } = (columns[0] as DecidedColumn).found;
  const common = { table: { schema, name: owner.name }, home: { schema }, editable: false };
  const candidates: Candidate[] = [];
  for (const part of new Set(columns.flatMap(({ found }) => partsReading(found)))) {
    const { kind, name, sql, isInColumn } = part;
    const fills = isInColumn && kind !== 'check' ? name : undefined;
    const form = kind === 'index' ? 'clauses' : 'expression';
    // A CHECK in a column has no name to drop it by, and an index of plain columns has nothing to edit.
    const isRedefinable = kind === 'index' ? isOnExpression(sql) : kind === 'check' && !isInColumn;
    const collations = [...part.reads].flatMap((each) => owner.columns.get(each)?.collation ?? []);
    candidates.push({
      definition: { ...common, id: idOfPart(owner, part), kind, form, sql, fills, part, editRewrites: true },
      place: isRedefinable ? { database: owner.database, table: owner.name, name, collations } : undefined,
    });
  }
  for (const column of columns) {
    const own = await readOwnExpression(connection, column);
    if (own) candidates.push({ definition: { ...common, ...own, form: 'expression', fills: column.found.column } });
  }
  return candidates;
}

/** What computes the column itself: its generating expression, or a default that is no constant and is to stay. */
async function readOwnExpression(
  connection: Connection,
  column: DecidedColumn,
): Promise<Pick<MysqlDefinition, 'id' | 'kind' | 'sql' | 'gives'> | undefined> {
  const { found, target } = column;
  const { generation, default: sql } = found.definition;
  const id = `the expression of column ${found.column}`;
  if (generation !== undefined) return { id, kind: 'generated column', sql: generation };
  if (sql === undefined || found.defaultLabels !== undefined || changeOf(column, 'set-default')) return undefined;
  const text = await evaluate(connection, sql);
  const gives =
    text === undefined ? undefined : target.isEncoded ? unpack(target.storage, text) : labelsIn(found.kind, text);
  return { id, kind: 'default', sql, gives };
}
