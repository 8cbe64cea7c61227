import { groupBy } from '../../../group-by.ts';
import { changeOf, type Moves } from '../../../model/change.ts';
import type { ObjectId } from '../../../model/dependent.ts';
import { isLinked } from '../../../rules/foreign-keys.ts';
import { showMoves } from '../../../wording.ts';
import { around, type ColumnChange, type PostgresBatches, type PostgresWork } from '../catalogue.ts';
import { silenceAtRunTime } from './hooks.ts';
import type { Part } from './part.ts';
import { name, tableName } from './quote.ts';
import { holdsAlias, movedValue } from './values.ts';

export interface ColumnMoves {
  readonly column: ColumnChange;
  readonly moves: Moves;
}

/**
 * Updates the rows that hold an alias. `dropped` are the objects that do not exist at that point.
 *
 * All columns move in one statement. A foreign key is checked, and its ON UPDATE action runs, when the statement ends:
 * by then no row refers to an old key, so the action finds nothing to do.
 */
export function moveRows(
  work: PostgresWork,
  all: readonly ColumnMoves[],
  dropped: ReadonlySet<ObjectId>,
  altersAfterwards: boolean,
): Part {
  const found = all.flatMap(({ column }) => around(work, column).hooks).filter(({ object }) => !dropped.has(object));
  const hooks = [...new Map(found.map((hook) => [hook.object, hook])).values()];
  const { disable, enable: after } = work.surroundings.file
    ? silenceAtRunTime(all.map(({ column }) => column))
    : { disable: hooks.map((it) => it.disable), enable: hooks.map((it) => it.enable) };
  const updates = Array.from(
    groupBy(all, ({ column }) => tableName(column.found)),
    ([table, own]) => updateOf(table, own),
  );
  // A key may also lead from a column to itself.
  const isJoint = all.some(
    ({ column }) => isLinked(work, column) || (all.length > 1 && around(work, column).foreignKeys.length > 0),
  );

  // As in a rewrite, no trigger fires: a row's timestamps and history stay as they were. Deferred checks would stop
  // the table from being altered afterwards.
  const before = [
    'SET LOCAL row_security = off',
    // A row written meanwhile would still refer to an old key, and the key's action would change it.
    ...(isJoint
      ? [
          `LOCK TABLE ${updates
            .map(({ table }) => table)
            .sort()
            .join(', ')} IN SHARE ROW EXCLUSIVE MODE`,
        ]
      : []),
    ...(hooks.length > 0 || altersAfterwards ? ['SET CONSTRAINTS ALL IMMEDIATE'] : []),
    ...disable,
  ];
  const [main, ...others] = updates.map(({ table, set, where }) => `UPDATE ${table} SET ${set} WHERE ${where}`);
  const withOthers =
    others.length > 0 ? `WITH ${others.map((sql, index) => `moved_${index + 1} AS (${sql})`).join(', ')} ` : '';
  const isValidatedLater = all.every(({ column }) =>
    changeOf(column, column.found.labels ? 'retire-labels' : 'set-check'),
  );
  const batches: PostgresBatches | undefined =
    work.phase === 'online' && all.length === 1 && !isJoint && updates[0]
      ? { ...updates[0], before, after, isValidatedLater }
      : undefined;
  const snapshots = all
    .flatMap(({ column }) => around(work, column).objects)
    .filter((it) => it.kind === 'materialized view');
  return {
    description: all.map(({ column, moves }) => `Move ${showMoves(moves)} in ${column.key}`).join('; '),
    columns: all.map(({ column }) => column.key),
    sql: [...before, withOthers + main, ...after],
    cost: 'scan',
    locks: hooks.some(({ isRule }) => isRule) ? 'reads and writes' : hooks.length > 0 || isJoint ? 'writes' : 'rows',
    reverse: { impossible: 'Nothing tells the moved rows from those that had the value already.' },
    warnings: [
      ...hooks.map(({ object }) => `The ${object} does not fire for the moved rows.`),
      ...snapshots.map(({ object }) => `The ${object} keeps the old labels until it is refreshed.`),
    ],
    batches,
  };
}

/** One for each table, since a statement cannot update a row twice. */
function updateOf(table: string, own: readonly ColumnMoves[]): { table: string; set: string; where: string } {
  const assignments = own.map(({ column, moves }) => {
    const [target, moved] = [name(column.found.column), movedValue(column, moves)];
    return `${target} = ${own.length === 1 ? moved : `CASE WHEN ${holdsAlias(column, moves)} THEN ${moved} ELSE ${target} END`}`;
  });
  return {
    table,
    set: assignments.join(', '),
    where: own.map(({ column, moves }) => holdsAlias(column, moves)).join(' OR '),
  };
}
