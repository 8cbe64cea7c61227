import type { Batches, Step } from '../../model/step.ts';
import { checkAllowing } from '../../target.ts';
import { alterTable, type ListCheck } from './alter.ts';
import { type Change, describeChange, movesBack } from './change.ts';
import { type Action, FOREIGN_KEYS_ARE_OFF, withGuards } from './guards.ts';
import type { SqliteColumn } from './inspect.ts';
import { quote } from './quote.ts';
import { editDefinition, rebuildTable, withoutQualifiers } from './rebuild.ts';
import { aroundRespelling, objectsToRespell, respellingEdits } from './respelt.ts';
import { linkedTo, objectsOf, type Schema } from './schema.ts';
import { storedValuesOf } from './stored-values.ts';

/** The changes of one table, and whether they need it rebuilt. */
export interface TableWork {
  readonly changes: readonly [Change, ...Change[]];
  readonly rebuilds: boolean;
}

/** One transaction, for tables that must change together. */
export function makeStep(tables: readonly TableWork[], schema: Schema, isContraction: boolean): Step {
  const changes = tables.flatMap((work) => work.changes);
  const rebuilds = tables.some((work) => work.rebuilds);
  // With foreign keys on, moving a key would set off its ON UPDATE action.
  const needsKeysOff =
    rebuilds || changes.some(({ moves, column }) => moves.size > 0 && linkedTo(schema, column.found).length > 0);
  const pragmas = (on: string, off: string): string[] => [
    ...(needsKeysOff ? [`PRAGMA foreign_keys = ${off}`] : []),
    // Otherwise RENAME TO fails on any view of the table that was just dropped.
    ...(rebuilds ? [`PRAGMA legacy_alter_table = ${on}`] : []),
  ];
  const guarded = (actions: Action[]): string[] =>
    withGuards(needsKeysOff ? [FOREIGN_KEYS_ARE_OFF, ...actions] : actions);
  const actions = (direction: 'forward' | 'back'): Action[] =>
    aroundRespelling(schema, changes, direction === 'forward', (rest) =>
      tables.flatMap((work) => actionsFor(work, rest, direction)),
    );
  const respelt = [
    ...objectsToRespell(schema, changes).map(({ type, name }) => `${type} ${name}`),
    ...tables
      .map(({ changes: [{ column }] }) => column.found)
      .filter(({ tableDefinition }) => respellingEdits(tableDefinition, changes).length > 0)
      .map(({ table }) => `the definition of ${table}`),
  ];
  const merged = changes.find((change) => !movesBack(change));
  return {
    description: [...changes.map(describeChange), ...respelt.map((object) => `respell ${object}`)].join('; '),
    columns: changes.map(({ column }) => column.key),
    sql: guarded([...(isContraction ? changes.flatMap(guardRows) : []), ...actions('forward')]),
    transaction: true,
    setup: pragmas('ON', 'OFF'),
    cleanup: pragmas('OFF', 'ON'),
    cost: rebuilds ? 'rewrite' : 'scan',
    locks: schema.hasWal ? 'writes' : 'reads and writes',
    reverse: merged
      ? { impossible: `Nothing tells which rows of ${merged.column.key} held an alias.` }
      : { sql: guarded(actions('back')) },
    warnings: [
      ...tables.flatMap((work) => warnOfTriggers(work, schema)),
      ...(merged ? respelt : []).map(
        (object) => `Afterwards ${object} treats rows that hold a new label already like those that hold its alias.`,
      ),
    ],
  };
}

function warnOfTriggers({ changes }: TableWork, schema: Schema): string[] {
  const triggers = objectsOf(schema, changes[0].column.found.table, 'trigger').map(({ name }) => name);
  const movesRows = changes.some(({ moves }) => moves.size > 0);
  return movesRows && triggers.length > 0 ? [`No trigger fires for the moved rows: ${triggers.join(', ')}.`] : [];
}

/** Elsewhere the new CHECK itself stops a row that was written after the plan. */
function guardRows({ column, converts }: Change): Action[] {
  const { key, found, target } = column;
  if (!target.isSet && !converts && !found.definition.collation) return [];
  const holds = `NOT EXISTS (SELECT 1 FROM ${quote(found.table)} WHERE ${storedValuesOf(column).holdsUnknown})`;
  return [{ holds, otherwise: `a row of ${key} holds what ${target.enumName} lacks` }];
}

function actionsFor({ changes, rebuilds }: TableWork, schema: Schema, direction: 'forward' | 'back'): Action[] {
  const { table, tableDefinition } = changes[0].column.found;
  const isForward = direction === 'forward';
  const moving = isForward ? changes : changes.map(turnAround);
  if (rebuilds) {
    const edited = editDefinition(tableDefinition, changes);
    const [from, to] = isForward ? [tableDefinition, edited] : [edited, withoutQualifiers(tableDefinition)];
    return rebuildTable({ table, from, to, moved: movedColumns(moving) }, schema);
  }
  const rechecked = changes.flatMap(({ column: { found }, labels }) => (labels ? [{ found, labels }] : []));
  const before = rechecked.flatMap(({ found }) => found.checks.map((check): ListCheck => ({ ...check, found })));
  const after = rechecked.map(({ found, labels }) => listCheckFor(found, labels));
  const [drop, add] = isForward ? [before, after] : [after, before];
  return alterTable({ table, drop, update: updateFor(moving), add }, schema);
}

/** Enough of the opposite change to move the rows back. */
function turnAround(change: Change): Change {
  const { found, target } = change.column;
  const [kind, element] = [target.element, found.kind] as ['text' | 'integer', 'text' | 'integer'];
  const column = { ...change.column, found: { ...found, kind }, target: { ...target, element } };
  return { ...change, column, moves: movesBack(change) ?? new Map() };
}

export function listCheckFor(found: SqliteColumn, labels: readonly string[]): ListCheck {
  return { found, labels, name: checkAllowing('sqlite', found, found.kind, labels).name };
}

function movedColumns(changes: readonly Change[]): Map<string, string> {
  const moving = changes.filter(({ moves }) => moves.size > 0);
  return new Map(moving.map(({ column, moves }) => [column.found.column, storedValuesOf(column).moved(moves)]));
}

export function updateFor(changes: readonly Change[]): Batches | undefined {
  const moving = changes.filter(({ moves }) => moves.size > 0);
  if (!moving[0]) return undefined;
  return {
    table: quote(moving[0].column.found.table),
    set: Array.from(movedColumns(moving), ([column, value]) => `${quote(column)} = ${value}`).join(', '),
    where: moving.map(({ column, moves }) => storedValuesOf(column).holds(moves.keys())).join(' OR '),
  };
}
