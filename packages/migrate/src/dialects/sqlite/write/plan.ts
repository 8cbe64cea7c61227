import { groupBy } from '../../../group-by.ts';
import type { ColumnId } from '../../../model/change.ts';
import type { Step } from '../../../model/step.ts';
import type { Work } from '../../../model/work.ts';
import { isLinked, linkedColumns } from '../../../rules/foreign-keys.ts';
import { relationOf, type Sqlite } from '../catalogue.ts';
import { rowidNameOf } from '../table-definition.ts';
import { listCheckFor } from './checks.ts';
import { quote } from './quote.ts';
import { makeStep, type StepWork, updateFor } from './step.ts';
import { type ColumnWork, neededEdits, type TableWork, tableWorkOf, widenedLabels } from './table-work.ts';
import { prepareUnplannedGuard } from './unplanned.ts';

const CHECK_WARNING =
  'SQLite tests a new CHECK against every row, and allows one writer at a time. Other writers wait for that scan, which grows with the table.';
const JOURNAL_WARNING =
  'Without a write-ahead log, writers also wait for each scan that counts rows. PRAGMA journal_mode = WAL ends that.';

export function write(work: Work<Sqlite>): Step[] {
  const { phase, surroundings } = work;
  const guardMove = prepareUnplannedGuard(work);
  const groups = groupTables(work).map((group) => ({ ...group, guardMove }));
  return groups.flatMap((group) =>
    phase === 'online' ? onlineSteps(work, group) : [makeStep(group, surroundings, phase === 'contract')],
  );
}

/** A table's columns change together, and so do the tables that a foreign key or an edited view joins. */
export function groupTables(work: Work<Sqlite>): StepWork[] {
  const tables = tableWorkOf(work);
  const edits = neededEdits(work);
  const tableOf = new Map(tables.flatMap((table) => table.columns.map(({ column }) => [column.key, table])));
  const groupOf = new Map(tables.map((table) => [table, [table]]));
  const groupWith = (key: ColumnId | undefined): TableWork[] | undefined =>
    groupOf.get(tableOf.get(key as ColumnId) as TableWork);
  for (const keys of [
    ...linkedColumns(work).map((group) => group.map(({ key }) => key)),
    ...edits.map(({ columns }) => columns),
  ]) {
    const [largest, ...others] = [...new Set(keys.flatMap((key) => [groupWith(key) ?? []]))].sort(
      (a, b) => b.length - a.length,
    );
    for (const table of others.flat()) {
      largest?.push(table);
      groupOf.set(table, largest as TableWork[]);
    }
  }
  const editsOf = groupBy(edits, ({ columns }) => groupWith(columns[0]));
  return Array.from(
    groupBy(tables, (table) => groupOf.get(table)),
    ([group, members]) => ({ tables: members, edits: editsOf.get(group) ?? [] }),
  );
}

/** The quoted columns that batches walk along. There are none where the rows must move in one transaction. */
export function batchKeyOf(work: Work<Sqlite>, { tables, edits }: StepWork): string[] {
  const [{ table, definition, columns }] = tables as [TableWork];
  // Both ends of a foreign key must move in one transaction, and so must the rows and what is edited.
  if (tables.length > 1 || edits.length > 0 || columns.some(({ column }) => isLinked(work, column))) return [];
  const rowid = rowidNameOf(definition);
  const { primaryKey, rowidAlias } = relationOf(work.surroundings, table);
  // Only these keys are sure to hold no NULL.
  return rowid ? [rowid] : definition.withoutRowid || rowidAlias ? primaryKey.map(quote) : [];
}

/** Widens the CHECKs, moves the rows in batches, and then narrows them, with the rows that were written meanwhile. */
function onlineSteps(work: Work<Sqlite>, group: StepWork): Step[] {
  const onlineStep = (part: StepWork, isContraction: boolean): Step => {
    const made = makeStep(part, work.surroundings, isContraction);
    const addsCheck = part.tables.some(({ columns }) => columns.some(({ labels }) => labels));
    const waits = [
      ...(addsCheck ? [CHECK_WARNING] : []),
      ...(isContraction && !work.surroundings.hasWal ? [JOURNAL_WARNING] : []),
    ];
    return { ...made, warnings: [...made.warnings, ...waits] };
  };
  const [table] = group.tables as [TableWork];
  const update = updateFor(table.columns);
  const key = batchKeyOf(work, group);
  if (!update || key.length === 0) return [onlineStep(group, true)];

  const step = (columns: readonly ColumnWork[], isContraction: boolean): Step[] =>
    columns.length > 0 ? [onlineStep({ ...group, tables: [{ ...table, columns }], edits: [] }, isContraction)] : [];
  const widened = table.columns.map(afterWidening);
  const moves = widened
    .filter(({ moves }) => moves.size > 0)
    .map((each) => ({ ...each, labels: undefined, changes: each.changes.filter(({ kind }) => kind === 'move-rows') }));
  return [
    ...step(
      table.columns.flatMap((column) => wideningOf(column) ?? []),
      false,
    ),
    ...step(moves, true).map((each): Step => ({ ...each, batches: { ...update, key } })),
    ...step(
      widened.filter(({ labels }) => labels),
      true,
    ),
  ];
}

function wideningOf({ column }: ColumnWork): ColumnWork | undefined {
  const labels = widenedLabels(column);
  const changes = column.changes.filter(({ kind }) => kind === 'add-labels');
  return labels && { column, labels, moves: new Map(), converts: false, changes };
}

/** The same work, for the column as the widening leaves it. */
function afterWidening(work: ColumnWork): ColumnWork {
  const { found } = work.column;
  const labels = wideningOf(work)?.labels;
  const [replaced] = found.checks;
  if (!labels || !replaced) return work;
  const checks = [{ ...replaced, labels, name: listCheckFor(found, labels).name, isLoose: false }];
  return {
    ...work,
    // The widened CHECK may be the final one already.
    labels: labels.length === work.labels?.length ? undefined : work.labels,
    changes: work.changes.filter(({ kind }) => kind !== 'add-labels'),
    column: { ...work.column, found: { ...found, checks, holds: labels } },
  };
}
