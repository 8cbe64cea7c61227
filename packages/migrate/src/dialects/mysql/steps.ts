import type { Batches, Step } from '../../model/step.ts';
import { showMoves } from '../../wording.ts';
import { onlyHolds, reasonToCopy, relabellingGuard, untestedGuard } from './alteration.ts';
import { updateSql } from './batches.ts';
import { labelsIn } from './defaults.ts';
import { describeAlteration, warningsOf } from './descriptions.ts';
import { columnIsStill, guardSql } from './guards.ts';
import { walkableKey } from './keys.ts';
import { nameSql, tableSql } from './quote.ts';
import type { Alteration, Move, Stage, Verification } from './route.ts';
import { type Moves, rowSqlOf } from './rows.ts';
import type { Settings } from './settings.ts';
import { acceptedBy, alterSql, restatesColumn, type Shape } from './shape.ts';
import type { Subject } from './survey.ts';

type Particulars = Omit<Step, 'columns' | 'transaction'> & Partial<Step>;

export function stepOf(subject: Subject, stage: Stage, settings: Settings): Step {
  const particulars =
    stage.action === 'alter'
      ? alterationStep(subject, stage, settings)
      : stage.action === 'move'
        ? moveStep(subject, stage)
        : verificationStep(subject, stage);
  return { columns: [subject.key], transaction: false, ...settings, ...particulars };
}

function alterationStep(subject: Subject, stage: Alteration, { setup, cleanup }: Settings): Particulars {
  const { before, after } = stage;
  // A sweep follows for the aliases, so older code that still writes one cannot hold the step up for ever.
  const tolerated = [...subject.moves.keys()];
  const isLocked = relabellingGuard(subject, before, after) !== undefined;
  const scans = isLocked || untestedGuard(subject, before, after, tolerated) !== undefined;
  const copies = reasonToCopy(subject, before, after) !== undefined;
  return {
    description: describeAlteration(subject, stage),
    sql: guardedAlterSql(subject, before, after, tolerated),
    ...(isLocked && {
      setup: [...setup, `LOCK TABLES ${tableSql(subject.found)} WRITE`],
      cleanup: ['UNLOCK TABLES', ...cleanup],
    }),
    cost: copies ? 'rewrite' : scans ? 'scan' : 'instant',
    locks: isLocked ? 'reads and writes' : copies ? 'writes' : 'nothing',
    reverse: { sql: guardedAlterSql(subject, after, before, []) },
    warnings: warningsOf(subject, stage),
  };
}

function guardedAlterSql(subject: Subject, before: Shape, after: Shape, tolerated: readonly string[]): string[] {
  const { found } = subject;
  const guards = [
    restatesColumn(found, before, after) && columnIsStill(found, before, keepsDefault(subject)),
    relabellingGuard(subject, before, after),
    untestedGuard(subject, before, after, tolerated),
  ];
  return [...guardSql(guards.filter((guard) => !!guard)), alterSql(found, before, after) as string];
}

/** The same before and after a step has moved the default, so that planning again gives the same statements. */
function keepsDefault({ found, target, converts }: Subject): boolean {
  if (found.constant === undefined) return true;
  const moving = [...target.aliases].flat();
  const labels = labelsIn(found.constant, target.storage) ?? [];
  const mayBeReordered = found.kind === 'set' && labels.length > 1;
  return !converts && !mayBeReordered && !labels.some((label) => moving.includes(label));
}

function moveStep(subject: Subject, { shape, moves, isSweep }: Move): Particulars {
  const { key, found, phase, indexes } = subject;
  const update = (some: Moves): Batches => {
    const { needsMove, moved } = rowSqlOf(subject, shape.kind);
    const timestamps = found.owner.timestamps.map((name) => `${nameSql(name)} = ${nameSql(name)}`);
    const set = [`${nameSql(found.column)} = ${moved(some)}`, ...timestamps].join(', ');
    return { table: tableSql(found), set, where: needsMove(some) };
  };
  const back = new Map([...moves].map(([from, to]) => [to, from]));
  const isRename = back.size === moves.size && [...back.keys()].every((value) => subject.missing.includes(value));
  const impossible = 'Afterwards nothing tells the rows that moved from those that held the value already.';
  const walk = walkableKey(found, indexes);
  const isOnline = phase === 'online' && !subject.movesJointly;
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
        ? [`${found.table} has no key to walk along, so each batch reads and locks from the first row.`]
        : [],
  };
}

function verificationStep(subject: Subject, { shape }: Verification): Particulars {
  return {
    description: `Make sure that no row of ${subject.key} holds a dead label`,
    sql: guardSql([onlyHolds(subject, shape, acceptedBy(shape) ?? [])]),
    cost: 'scan',
    locks: 'nothing',
    reverse: { sql: [] },
    warnings: [],
  };
}
