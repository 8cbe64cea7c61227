import type { Moves } from '../model/change.ts';
import type { ColumnDecision } from '../model/decision.ts';
import type { LabelCount } from '../model/facts.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { showLabel, showMoves, showRows } from '../wording.ts';
import { isLinked } from './foreign-keys.ts';
import { isFollowedUp, mayHoldAlias } from './held-aliases.ts';
import { dependentObject, refuse } from './refusals.ts';

/**
 * The moves to write an UPDATE for. One is planned even if no row needs it, since a migration file may meet other
 * rows; but not where it could do harm there. Where nothing would show that it has run, only a file gets it.
 */
export function plannedMoves(work: Work, column: ColumnDecision): Moves {
  if (column.moves.size === 0 || mayHoldAlias(work, column)) return column.moves;
  const { foreignKeys = [] } = work.surroundings.columns.get(column.key) ?? {};
  if (foreignKeys.length > 0) return isLinked(work, column) ? column.moves : new Map();
  const mayMeetOthers = work.isForFile && column.target.isEncoded && !work.pinned.has(column.key);
  const isWanted = mayMeetOthers || isFollowedUp(column, work);
  return isWanted && obstaclesOf(work, column).length === 0 ? column.moves : new Map();
}

/** No row may be left without a label, become a duplicate, or fail a CHECK. */
export function judgeRows(work: Work): Finding[] {
  return work.columns.flatMap((column) => {
    const { key, moves, narrows } = column;
    const { unknown = [], collisions = [], rejections = [] } = work.rows.get(key) ?? {};
    const allMoves = showMoves([...moves, ...column.renames]);
    return [
      ...(narrows ? unknown : []).map((count) => labelInUse(key, count)),
      ...collisions
        .filter(({ rows }) => rows > 0)
        .map(({ object, rows }) => {
          const message = `Cannot move ${allMoves} in ${key}: ${showRows(rows)} would collide in ${object}.`;
          const fix = 'Delete or change the rows that would become duplicates.';
          return refuse({ code: 'unique-collision', column: key, message, fix, object, rows });
        }),
      ...rejections
        .filter(({ rows }) => rows > 0)
        .map(({ object, rows }) => {
          const problem = `would reject ${showRows(rows)} after moving ${allMoves}`;
          return dependentObject(key, object, problem, 'Change those rows, or the constraint.', { rows });
        }),
      ...(plannedMoves(work, column).size > 0 ? obstaclesOf(work, column) : []),
    ];
  });
}

function obstaclesOf({ surroundings, capabilities }: Work, { key }: ColumnDecision): Finding[] {
  const { updateTriggers = [], updateObstacles = [] } = surroundings.columns.get(key) ?? {};
  const fix = 'Update the rows that hold an alias yourself, or drop the trigger until the migration has run.';
  return [
    ...(capabilities.suspendsTriggers ? [] : updateTriggers).map((trigger) =>
      dependentObject(key, trigger, 'would fire for every row that moves', fix),
    ),
    ...updateObstacles.map((obstacle) => dependentObject(key, obstacle.object, obstacle.problem, obstacle.fix)),
  ];
}

function labelInUse(column: string, { label, rows }: LabelCount): Finding {
  return refuse({
    code: 'label-in-use',
    column,
    message: `Cannot drop ${showLabel(label)}: ${showRows(rows)} of ${column} ${rows === 1 ? 'holds' : 'hold'} it.`,
    fix: `Update those rows, or list ${showLabel(label)} in the aliases of the case that replaces it.`,
    label,
    rows,
  });
}
