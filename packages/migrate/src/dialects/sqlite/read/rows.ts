import { groupBy } from '../../../group-by.ts';
import type { ColumnId } from '../../../model/change.ts';
import { changesType } from '../../../model/decision.ts';
import { type ColumnRows, type LabelCount, type RowFacts, selectIsLarge } from '../../../model/facts.ts';
import type { Survey } from '../../../model/work.ts';
import { type Column, foreignKeysOf, type Sqlite } from '../catalogue.ts';
import { countOrphans } from '../write/foreign-keys.ts';
import { quote } from '../write/quote.ts';
import { neededEdits } from '../write/table-work.ts';
import { storedValuesOf } from '../write/values.ts';
import { conflictsIn } from './conflicts.ts';
import { type Database, select, selectValue } from './connection.ts';

export function countRows(database: Database, survey: Survey<Sqlite>): RowFacts {
  const { surroundings } = survey;
  const edits = neededEdits(survey);
  const replaced = new Map(edits.map((edit) => [edit.definition.source, edit.replaced]));
  const edited = new Set(edits.flatMap(({ columns }) => columns));
  const partsByTable = groupBy(
    surroundings.definitions.filter(({ kind }) => kind !== 'trigger'),
    ({ table }) => table?.name,
  );
  const toRead = survey.columns.filter((column) => column.narrows || column.moves.size > 0 || changesType(column));

  const facts = new Map<ColumnId, ColumnRows>();
  for (const [table, columns] of groupBy(toRead, ({ found }) => found.table)) {
    const held = new Map(columns.map((column) => [column, findHeldAliases(database, column)]));
    const heldMoves = (column: Column): Map<string, string> =>
      new Map(held.get(column)?.map((alias) => [alias, column.moves.get(alias) as string]));
    // An edited CHECK or index may also reject rows that hold the new label already.
    const changing = new Set(
      columns.filter((each) => held.get(each)?.length || edited.has(each.key) || changesType(each)),
    );
    const moves = new Map(Array.from(changing, (column) => [column, heldMoves(column)]));
    const parts = (partsByTable.get(table) ?? []).map((part) => ({
      ...part,
      sql: replaced.get(part.source) ?? part.sql,
    }));
    const conflictsOf =
      changing.size > 0 ? conflictsIn(database, survey, (columns[0] as Column).found, { moves, parts }) : undefined;
    const isLarge = survey.phase === 'online' && select(database, selectIsLarge(quote(table))).length > 0;

    for (const column of columns) {
      const own = heldMoves(column);
      const outgoing = foreignKeysOf(surroundings, column).filter(({ pairs, through }) => pairs && !through);
      facts.set(column.key, {
        unknown: column.narrows ? select<LabelCount>(database, storedValuesOf(column).countUnknown) : [],
        heldAliases: held.get(column),
        isLarge,
        ...(changing.has(column) && conflictsOf?.(column.found)),
        orphans: outgoing.map((key) => ({
          object: key.object,
          rows: own.size > 0 ? selectValue<number>(database, countOrphans(column, own, key)) : 0,
        })),
      });
    }
  }
  return facts;
}

function findHeldAliases(database: Database, column: Column): string[] {
  if (column.moves.size === 0) return [];
  const rows = select<{ label: string }>(database, storedValuesOf(column).findHeld([...column.moves.keys()]));
  const held = new Set(rows.map(({ label }) => label));
  return [...column.moves.keys()].filter((alias) => held.has(alias));
}
