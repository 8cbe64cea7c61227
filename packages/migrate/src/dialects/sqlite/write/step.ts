import { describeChanges } from '../../../decide/describe.ts';
import { identityOf } from '../../../model/catalogue.ts';
import type { Batches, Step } from '../../../model/step.ts';
import {
  type Edit,
  foreignKeysOf,
  isObject,
  relationOf,
  type SchemaObject,
  type SqliteSurroundings,
  triggersOf,
} from '../catalogue.ts';
import { standardIndex, standardTable } from '../standard-sql.ts';
import { alterTable } from './alter.ts';
import { listCheckFor, presentChecks } from './checks.ts';
import { aroundRedefinitions, type Redefinition } from './edits.ts';
import { countOrphans } from './foreign-keys.ts';
import { type Action, FOREIGN_KEYS_ARE_OFF, withGuards } from './guards.ts';
import { quote } from './quote.ts';
import { editDefinition, rebuildTable } from './rebuild.ts';
import { type ColumnWork, movesBack, type TableWork } from './table-work.ts';
import type { GuardColumn } from './unplanned.ts';
import { storedValuesOf } from './values.ts';

/** Tables that must change in one transaction, and the definitions that change with them. */
export interface StepWork {
  readonly tables: readonly TableWork[];
  readonly edits: readonly Edit[];
  /** For each column whose rows move. */
  readonly guardMove?: GuardColumn;
}

export function makeStep(work: StepWork, surroundings: SqliteSurroundings, isContraction: boolean): Step {
  const { tables, edits } = work;
  const columns = tables.flatMap((table) => table.columns);
  const rebuilds = tables.some((table) => table.rebuilds);
  // With foreign keys on, moving a key would set off its ON UPDATE action.
  const needsKeysOff =
    rebuilds || columns.some(({ moves, column }) => moves.size > 0 && foreignKeysOf(surroundings, column).length > 0);
  const pragmas = (on: string, off: string): string[] => [
    ...(needsKeysOff ? [`PRAGMA foreign_keys = ${off}`] : []),
    // Otherwise RENAME TO fails on any view of the table that was just dropped.
    ...(rebuilds ? [`PRAGMA legacy_alter_table = ${on}`] : []),
  ];
  const guarded = (actions: Action[]): string[] =>
    withGuards(needsKeysOff ? [FOREIGN_KEYS_ARE_OFF, ...actions] : actions);
  const actions = (isForward: boolean): Action[] =>
    aroundRedefinitions(surroundings, redefinitionsOf(work, surroundings, isForward), (dropped) =>
      tables.flatMap((table) => actionsFor(table, surroundings, dropped, isForward)),
    );
  const rowGuards = isContraction ? [...columns.flatMap(guardRows), ...guardParents(columns, surroundings)] : [];
  const moveGuards = columns.flatMap(({ column, moves }) => (moves.size > 0 && work.guardMove?.(column)) || []);
  const merged = columns.find((column) => !movesBack(column));
  return {
    description: [
      ...columns.flatMap(({ column, changes }) => (changes.length > 0 ? describeChanges(column.key, changes) : [])),
      ...edits.flatMap(({ definition: { id, source } }) => (isObject(source) ? [`respell ${id}`] : [])),
      ...tables.flatMap(({ table, expressionEdits }) =>
        expressionEdits[0] ? [`respell the definition of ${table}`] : [],
      ),
    ].join('; '),
    columns: columns.map(({ column }) => column.key),
    sql: guarded([...rowGuards, ...moveGuards, ...actions(true)]),
    transaction: true,
    setup: pragmas('ON', 'OFF'),
    cleanup: pragmas('OFF', 'ON'),
    cost: rebuilds ? 'rewrite' : 'scan',
    locks: surroundings.hasWal ? 'writes' : 'reads and writes',
    reverse: merged
      ? { impossible: `Nothing tells which rows of ${merged.column.key} held an alias.` }
      : { sql: guarded(actions(false)) },
    warnings: tables.flatMap((table) => warnOfTriggers(table, surroundings)),
  };
}

/** The edited indexes and views, and each index of a rebuilt table that SQLite would not take as it is written. */
function redefinitionsOf(
  { tables, edits }: StepWork,
  surroundings: SqliteSurroundings,
  isForward: boolean,
): Redefinition[] {
  const texts = new Map<SchemaObject, readonly [before: string, after: string]>();
  for (const { table, definition } of tables.filter(({ rebuilds }) => rebuilds)) {
    for (const object of relationOf(surroundings, table).objects) {
      const sql = object.type === 'index' ? standardIndex(definition, object.sql) : object.sql;
      if (sql !== object.sql) texts.set(object, [sql, sql]);
    }
  }
  for (const { definition, replaced } of edits) {
    if (isObject(definition.source)) texts.set(definition.source, [definition.sql, replaced]);
  }
  return Array.from(texts, ([object, [before, after]]) =>
    isForward ? { object, from: object.sql, to: after } : { object, from: after, to: before },
  );
}

function warnOfTriggers({ table, columns }: TableWork, surroundings: SqliteSurroundings): string[] {
  const triggers = triggersOf(relationOf(surroundings, table)).map(({ name }) => name);
  const movesRows = columns.some(({ moves }) => moves.size > 0);
  return movesRows && triggers.length > 0 ? [`No trigger fires for the moved rows: ${triggers.join(', ')}.`] : [];
}

/** Elsewhere the new CHECK itself stops a row that was written after the plan. */
function guardRows({ column, converts }: ColumnWork): Action[] {
  const { key, found, target, narrows } = column;
  if (!converts && !(narrows && target.isSet)) return [];
  const holds = `NOT EXISTS (SELECT 1 FROM ${quote(found.table)} WHERE ${storedValuesOf(column).holdsUnknown})`;
  return [{ holds, otherwise: `a row of ${key} holds what ${target.enumName} lacks` }];
}

/** Foreign keys are off, so nothing else sees to it that a row which moves without its parent finds another. */
function guardParents(columns: readonly ColumnWork[], surroundings: SqliteSurroundings): Action[] {
  const moving = columns.filter(({ moves }) => moves.size > 0);
  const together = new Set(moving.map(({ column }) => identityOf(column.found)));
  return moving.flatMap(({ column, moves }) =>
    foreignKeysOf(surroundings, column)
      .filter(({ pairs, through, other }) => pairs && !through && !together.has(identityOf(other)))
      .map((key) => ({
        holds: `(${countOrphans(column, moves, key)}) = 0`,
        otherwise: `a row of ${column.key} would have no parent in ${key.other.table}`,
      })),
  );
}

function actionsFor(
  work: TableWork,
  surroundings: SqliteSurroundings,
  dropped: ReadonlySet<SchemaObject>,
  isForward: boolean,
): Action[] {
  const { table, definition, columns } = work;
  const whole = relationOf(surroundings, table);
  const relation = { ...whole, objects: whole.objects.filter((object) => !dropped.has(object)) };
  const moving = isForward ? columns : columns.map(turnAround);
  if (work.rebuilds) {
    const edited = editDefinition(work);
    const [from, to] = isForward ? [definition, edited] : [edited, standardTable(definition)];
    const canRename = surroundings.tablesWithQuotedStrings.every((name) => name === table);
    return rebuildTable({ table, from, to, moved: movedColumns(moving), canRename }, relation);
  }
  const rechecked = columns.flatMap(({ column: { found }, labels }) => (labels ? [{ found, labels }] : []));
  const before = rechecked.flatMap(({ found }) => presentChecks(found));
  const after = rechecked.map(({ found, labels }) => listCheckFor(found, labels));
  const [drop, add] = isForward ? [before, after] : [after, before];
  return alterTable({ table, drop, update: updateFor(moving), add }, relation);
}

/** Enough of the opposite work to move the rows back. */
function turnAround(work: ColumnWork): ColumnWork {
  const { found, target } = work.column;
  const [kind, element] = [target.element, found.kind] as ['text' | 'integer', 'text' | 'integer'];
  const column = { ...work.column, found: { ...found, kind }, target: { ...target, element } };
  return { ...work, column, moves: movesBack(work) ?? new Map() };
}

function movedColumns(columns: readonly ColumnWork[]): Map<string, string> {
  const moving = columns.filter(({ moves }) => moves.size > 0);
  return new Map(moving.map(({ column, moves }) => [column.found.column, storedValuesOf(column).moved(moves)]));
}

export function updateFor(columns: readonly ColumnWork[]): Batches | undefined {
  const moving = columns.filter(({ moves }) => moves.size > 0);
  if (!moving[0]) return undefined;
  return {
    table: quote(moving[0].column.found.table),
    set: Array.from(movedColumns(moving), ([column, value]) => `${quote(column)} = ${value}`).join(', '),
    where: moving.map(({ column, moves }) => storedValuesOf(column).holds(moves.keys())).join(' OR '),
  };
}
