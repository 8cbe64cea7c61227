import { changeOf, type Moves } from '../../../model/change.ts';
import type { Batches, Step } from '../../../model/step.ts';
import { unpack } from '../../../model/target.ts';
import { showMoves } from '../../../wording.ts';
import { walkableKey } from '../walkable-key.ts';
import { onlyHolds, reasonToCopy, relabellingGuard, untestedGuard } from './alteration.ts';
import { collationSuits } from './collation-guard.ts';
import type { ColumnWork } from './column-work.ts';
import { describeAlteration, warningsOf } from './descriptions.ts';
import {
  columnIsStill,
  dependingOnProblem,
  findProblemSql,
  type Guard,
  guardSql,
  IS_NOT_GALERA,
  RAISE_PROBLEM,
} from './guards.ts';
import { nameSql, tableSql } from './quote.ts';
import type { Alteration, Move, Stage, Verification } from './route.ts';
import type { Settings } from './settings.ts';
import { acceptedBy, alterSql, needsModify, type Shape } from './shape.ts';
import { rowSqlOf, updateSql } from './values.ts';

type Particulars = Omit<Step, 'columns' | 'transaction'> & Partial<Step>;

export function stepOf(column: ColumnWork, stage: Stage, settings: Settings): Step {
  const particulars =
    stage.action === 'alter'
      ? alterationStep(column, stage, settings)
      : stage.action === 'move'
        ? moveStep(column, stage)
        : verificationStep(column, stage);
  return { columns: [column.key], transaction: false, ...settings, ...particulars };
}

function alterationStep(column: ColumnWork, stage: Alteration, settings: Settings): Particulars {
  const { before, after } = stage;
  const { found } = column;
  const { setup, cleanup } = settings;
  // A sweep follows for the aliases, so older code that still writes one cannot hold the step up for ever.
  const tolerated = [...column.moves.keys()];
  const isLocked = relabellingGuard(column, before, after) !== undefined;
  const scans = isLocked || untestedGuard(column, before, after, tolerated) !== undefined;
  const copies = reasonToCopy(column, before, after) !== undefined;
  const locksInFile = isLocked && column.isForFile;
  const sqlFor = (from: Shape, to: Shape, passing: readonly string[]): string[] => {
    const guards = guardsOf(column, from, to, passing);
    const alter = alterSql(found, from, to) as string;
    if (!locksInFile) return [...guardSql(guards), alter];
    // A script stops at its first error. With the table still locked, its runner could not even record why.
    return [findProblemSql(guards), ...dependingOnProblem('none', alter), 'UNLOCK TABLES', RAISE_PROBLEM];
  };
  const beforeLocking = locksInFile && found.flavour === 'mariadb' ? guardSql([IS_NOT_GALERA]) : [];
  return {
    description: describeAlteration(column, stage),
    sql: sqlFor(before, after, tolerated),
    ...(isLocked && {
      setup: [...setup, ...beforeLocking, `LOCK TABLES ${tableSql(found)} WRITE`],
      cleanup: ['UNLOCK TABLES', ...cleanup],
    }),
    cost: copies ? 'rewrite' : scans ? 'scan' : 'instant',
    locks: isLocked ? 'reads and writes' : copies ? 'writes' : 'nothing',
    reverse: { sql: sqlFor(after, before, []) },
    warnings: warningsOf(column, stage),
  };
}

function guardsOf(column: ColumnWork, before: Shape, after: Shape, tolerated: readonly string[]): Guard[] {
  const { found } = column;
  const modifies = needsModify(found, before, after);
  const guards = [
    modifies && columnIsStill(found, before, keepsDefault(column)),
    modifies && collationSuits(found, before, after),
    relabellingGuard(column, before, after),
    untestedGuard(column, before, after, tolerated),
  ];
  return guards.filter((guard) => !!guard);
}

/** The same before and after a step has moved the default, so that planning again gives the same statements. */
function keepsDefault(column: ColumnWork): boolean {
  const { found, target, phase } = column;
  if (changeOf(column, 'set-default') || (target.default !== undefined && phase !== 'expand')) return false;
  if (found.constant === undefined) return true;
  const moving = new Set([...target.aliases].flat());
  const labels = target.isEncoded ? unpack(target.storage, found.constant) : (found.defaultLabels ?? []);
  const mayBeReordered = found.kind === 'set' && labels.length > 1;
  return !changeOf(column, 'convert') && !mayBeReordered && !labels.some((label) => moving.has(label));
}

function moveStep(column: ColumnWork, { shape, moves, isSweep }: Move): Particulars {
  const { key, found, phase, accepted } = column;
  const update = (some: Moves): Batches => {
    const { needsMove, moved } = rowSqlOf(column, shape.kind);
    const timestamps = found.owner.timestamps.map((name) => `${nameSql(name)} = ${nameSql(name)}`);
    const set = [`${nameSql(found.column)} = ${moved(some)}`, ...timestamps].join(', ');
    return { table: tableSql(found), set, where: needsMove(some) };
  };
  const back = new Map([...moves].map(([from, to]) => [to, from]));
  const isRename = back.size === moves.size && accepted !== undefined && !accepted.some((label) => back.has(label));
  const impossible = 'Afterwards nothing tells the rows that moved from those that held the value already.';
  const walk = walkableKey(found, column.indexes).columns;
  const isOnline = phase === 'online' && !column.movesJointly;
  return {
    description: `Move ${isSweep ? 'the last ' : ''}rows of ${key} from ${showMoves(moves)}`,
    sql: [updateSql(update(moves))],
    transaction: true,
    ...(isOnline && { batches: { ...update(moves), key: walk } }),
    cost: 'scan',
    // An UPDATE locks every row that it reads, not only those that it changes.
    locks: isOnline && walk.length > 0 ? 'rows' : 'writes',
    reverse: isSweep ? { sql: [] } : isRename ? { sql: [updateSql(update(back))] } : { impossible },
    warnings:
      isOnline && walk.length === 0
        ? [`${found.table} has no key to walk along, so each batch reads from the first row.`]
        : [],
  };
}

function verificationStep(column: ColumnWork, { shape, reopened }: Verification): Particulars {
  const { found } = column;
  const guard = onlyHolds(column, shape, acceptedBy(shape) ?? []);
  const reopening = reopened && alterSql(found, shape, reopened);
  return {
    description: `Make sure that no row of ${column.key} holds a dead label`,
    sql: reopening
      ? [
          ...guardSql([columnIsStill(found, shape, keepsDefault(column))]),
          findProblemSql([guard]),
          ...dependingOnProblem('found', reopening),
          RAISE_PROBLEM,
        ]
      : guardSql([guard]),
    cost: 'scan',
    locks: 'nothing',
    reverse: { sql: [] },
    warnings: [],
  };
}
