import type { Comparison } from '../../compare.ts';
import type { Step } from '../../model/step.ts';
import { dependentObject, type Refusal } from '../../refusals.ts';
import { showMoves, showRows } from '../../wording.ts';
import { changesRows } from './alteration.ts';
import type { MysqlColumn } from './column.ts';
import { alterationsOf, hasRowsToMove, respellingsOf, type Stage } from './route.ts';
import type { Subject } from './survey.ts';

export function isSameColumn(one: MysqlColumn, other: MysqlColumn | undefined): boolean {
  return one.schema === other?.schema && one.table === other?.table && one.column === other.column;
}

/** The columns that foreign keys join to this one, itself included, each after those that it refers to. */
export function joinedTo(subject: Subject, all: readonly Subject[]): Subject[] {
  const partners = ({ foreignKeys }: Subject, onlyParents: boolean): Subject[] =>
    all.filter(({ found }) =>
      foreignKeys.some((key) => (key.isOutgoing || !onlyParents) && isSameColumn(found, key.other)),
    );
  const reach = (start: Subject, onlyParents: boolean): Set<Subject> => {
    const reached = new Set([start]);
    for (const each of reached) for (const partner of partners(each, onlyParents)) reached.add(partner);
    return reached;
  };
  const joined = reach(subject, false);
  return all.filter((each) => joined.has(each)).sort((one, other) => reach(one, true).size - reach(other, true).size);
}

export function withJointMoves(subjects: readonly Subject[]): Subject[] {
  const movesParent = (subject: Subject): boolean =>
    subject.foreignKeys.some(({ isOutgoing }) => !isOutgoing) && hasRowsToMove(subject, subject.moves);
  return subjects.map((subject) => ({ ...subject, movesJointly: joinedTo(subject, subjects).some(movesParent) }));
}

/**
 * Makes one transaction of the moves, in which no `ON UPDATE` action runs. Parents come first: the locks on their rows
 * then keep out any new child that has the alias.
 */
export function jointStep(moves: readonly Step[]): Step {
  const first = moves[0] as Step;
  const reverses = moves.map(({ reverse }) => reverse);
  return {
    ...first,
    description: moves.map(({ description }) => description).join('; '),
    columns: moves.flatMap(({ columns }) => columns),
    setup: [...(first.setup ?? []), 'SET SESSION foreign_key_checks = 0'],
    sql: moves.flatMap(({ sql }) => sql),
    reverse: reverses.find((each) => 'impossible' in each) ?? {
      sql: reverses.flatMap((each) => ('sql' in each ? each.sql : [])),
    },
    warnings: moves.flatMap(({ warnings }) => warnings),
  };
}

/**
 * A foreign key matches ENUMs by position, and the server copies no column that is in one. Dropping the key meanwhile
 * is no way out: a run that was killed could not know that there had been one.
 */
export function refuseForeignKeys(
  subject: Subject,
  stages: readonly Stage[],
  listed: readonly Comparison<MysqlColumn>[],
  finalLabelsOf: (column: MysqlColumn) => readonly string[],
): Refusal[] {
  const { key, found, moves, converts, movesJointly } = subject;
  const alterations = alterationsOf(stages);
  const isRespelt = respellingsOf(subject).size > 0;
  const isCopied = alterations.some(({ before, after }) => changesRows(subject, before, after));
  const addsCheck = alterations.some(({ before, after }) =>
    after.checks.some((check) => check.enforced && !before.checks.includes(check)),
  );
  return subject.foreignKeys.flatMap(({ name, partner, writes, other, orphans }) => {
    const refuse = (problem: string, fix?: string): Refusal[] => [
      dependentObject(key, `foreign key ${name}`, problem, fix),
    ];
    const theirName = `${partner.table}.${partner.column}`;
    if (isRespelt || isCopied) {
      const online =
        'Contract online, which leaves old labels in the type, or drop the key until the migration has run.';
      return refuse('keeps the server from changing its type', isRespelt || converts ? undefined : online);
    }
    const theirAliases = listed.find((column) => isSameColumn(column.found, other))?.target.aliases;
    if (movesJointly && [...moves].some(([alias, value]) => theirAliases?.get(alias) !== value)) {
      return refuse(
        `ties its rows to those of ${theirName}`,
        `List ${theirName} with the same enum, so that both move together.`,
      );
    }
    if (!movesJointly && orphans > 0) {
      const problem = `would find no parent for ${showRows(orphans)} after moving ${showMoves(moves)}`;
      return refuse(problem, `Add the new value to ${theirName}, or list that column with the same enum.`);
    }
    if (addsCheck && writes) {
      return refuse('may write to it, so it can have no CHECK', 'Leave the column out: the key limits its values.');
    }
    const theirs = other?.labels ? finalLabelsOf(other) : [];
    if (finalLabelsOf(found).every((label, at) => label === (theirs[at] ?? label))) return [];
    return refuse(`matches by position, and ${theirName} would list other labels`, 'Declare both with the same enum.');
  });
}
