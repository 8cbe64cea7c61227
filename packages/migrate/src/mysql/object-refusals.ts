import { readLabelCheck } from '../label-check.ts';
import { dependentObject, needsRewrite, type Refusal } from '../refusals.ts';
import { showLabel, showLabels } from '../wording.ts';
import { changesRows, reasonToCopy } from './alteration.ts';
import type { MysqlColumn } from './column.ts';
import { printColumn } from './definition.ts';
import { namesLabel, usesPosition } from './mentions.ts';
import { type Alteration, canCheckInline, respellingsOf, type Stage } from './route.ts';
import { restatesColumn } from './shape.ts';
import type { Subject } from './survey.ts';
import { stringsOf, tokensOf } from './tokens.ts';

function alterationsOf(stages: readonly Stage[]): Alteration[] {
  return stages.filter((stage) => stage.action === 'alter');
}

/** What the server, or the promise of the online phase, does not allow for this table and column. */
export function refuseTable(subject: Subject, stages: readonly Stage[]): Refusal[] {
  const { key, found, phase, converts, indexes, updateTriggers } = subject;
  const alterations = alterationsOf(stages);
  const refusals: Refusal[] = [];
  const refuse = (object: string, problem: string, fix?: string): unknown =>
    refusals.push(dependentObject(key, object, problem, fix));
  const byHand = 'Change the column by hand.';

  if (found.owner.isVersioned)
    refuse(`table ${found.table}`, 'is system-versioned, and its history would change', byHand);
  if (stages.some(({ action }) => action === 'move')) {
    const fix = 'Update the rows that hold an alias yourself, or drop the trigger until the migration has run.';
    for (const name of updateTriggers) refuse(`trigger ${name}`, 'would fire for every row that moves', fix);
    if (found.generated) refuse(`column ${found.column}`, 'is generated, so its rows cannot be moved', byHand);
  }
  if (converts && phase !== 'expand') {
    const attributes = printColumn({ ...found.definition, default: undefined }).replace(/ COMMENT '.*/s, '');
    const attribute = /\b(zerofill|AUTO_INCREMENT|COMPRESSED|GENERATED)\b(?=[^']*$)|\bGENERATED ALWAYS/.exec(
      attributes,
    )?.[0];
    if (attribute)
      refuse(`column ${found.column}`, `is ${attribute.toUpperCase()}, which would not carry over`, byHand);
    for (const { name, fullText, parts } of indexes) {
      const part = parts.find(({ column }) => column === found.column);
      if (part && (fullText || part.prefix)) refuse(`index ${name}`, 'is a kind of index that only text can have');
    }
  }
  if (alterations.some(({ before, after }) => restatesColumn(found, before, after)))
    refusals.push(...refuseHiddenText(subject));

  for (const { before, after } of phase === 'online' ? alterations : []) {
    const replacesOwnCheck = after.checks.some(({ inline }) => inline) && !canCheckInline(subject);
    const reason = replacesOwnCheck ? 'adding a second CHECK' : reasonToCopy(subject, before, after);
    if (reason) refusals.push(needsRewrite(key, reason));
  }
  return refusals;
}

/** A MODIFY would write the `?` that the catalogue shows in place of a 4-byte character. */
function refuseHiddenText({ key: column, found }: Subject): Refusal[] {
  if (found.unreadable) {
    const message = `Cannot change ${column}: only a temporary table shows what the "?" in its definition stands for.`;
    return [{ code: 'not-permitted', column, message, fix: 'Grant the account SELECT and CREATE TEMPORARY TABLES.' }];
  }
  const { beforeDefault, default: value } = found.definition;
  const expressions = [found.generated && beforeDefault, found.constant === undefined && value];
  const strings = stringsOf(tokensOf(expressions.filter(Boolean).join(' ')));
  if (found.flavour === 'mariadb' || !strings.some((text) => text.includes('????'))) return [];
  const problem = 'has an expression with a character that the server prints as "????"';
  return [dependentObject(column, `column ${found.column}`, problem, "Write that text in hex, as X'F09F9880'.")];
}

/**
 * A foreign key matches ENUMs by position, and the server copies no column that is in one. Dropping the key meanwhile
 * is no way out: a run that was killed could not know that there had been one.
 */
export function refuseForeignKeys(
  subject: Subject,
  stages: readonly Stage[],
  finalLabelsOf: (column: MysqlColumn) => readonly string[],
): Refusal[] {
  const { key, found } = subject;
  const alterations = alterationsOf(stages);
  const changesValues =
    stages.some(({ action }) => action === 'move') ||
    alterations.some(({ before, after }) => changesRows(subject, before, after)) ||
    respellingsOf(subject).size > 0;
  const addsCheck = alterations.some(({ before, after }) =>
    after.checks.some((check) => !before.checks.includes(check)),
  );
  return subject.foreignKeys.flatMap(({ name, writes, other }) => {
    const refuse = (problem: string, fix?: string): Refusal[] => [
      dependentObject(key, `foreign key ${name}`, problem, fix),
    ];
    if (changesValues) return refuse('ties its rows to those of another table');
    if (addsCheck && writes) {
      return refuse('may write to it, so it can have no CHECK', 'Leave the column out: the key limits its values.');
    }
    const theirs = other?.labels ? finalLabelsOf(other) : [];
    if (finalLabelsOf(found).every((label, at) => label === (theirs[at] ?? label))) return [];
    const partner = `${other?.table}.${other?.column}`;
    return refuse(`matches by position, and ${partner} would list other labels`, 'Declare both with the same enum.');
  });
}

/** Objects that would silently match other rows than before, or start to fail. */
export function refuseDependents(subject: Subject, stages: readonly Stage[]): Refusal[] {
  const { key, found, phase, converts, moves, extra } = subject;
  if (phase === 'expand') return [];
  const changesPositions = alterationsOf(stages).some(
    ({ before, after }) => (before.labels || after.labels) && changesRows(subject, before, after),
  );
  return subject.dependents.flatMap((dependent) => {
    const { object, kind } = dependent;
    const names = (label: string): boolean => namesLabel(dependent, found, label);
    if (kind === 'partitioning' && converts) return [dependentObject(key, object, 'depends on its type')];
    if (changesPositions && usesPosition(dependent, found.column)) {
      return [
        dependentObject(key, object, 'uses it as a number, whose meaning would change', 'Make it compare labels.'),
      ];
    }
    const stranded = [...moves].filter(([alias, value]) => names(alias) && !names(value));
    // To compare with a label that no row holds is harmless, but a program may write it.
    const dropped = kind === 'program' ? extra.filter(names) : [];
    return [
      ...stranded.map(([label, value]) => {
        const fix = `Make it name ${showLabel(value)} as well, or instead.`;
        return { ...dependentObject(key, object, `names ${showLabel(label)}`, fix), label };
      }),
      ...dropped.map((label) => ({
        ...dependentObject(key, object, `names ${showLabel(label)}`, 'Take the label out of it.'),
        label,
      })),
    ];
  });
}

/** What deserves a look in objects that stand in nobody's way. */
export function warnOfDependents({ key, found, target, moves, dependents }: Subject): string[] {
  return dependents.flatMap((dependent) => {
    const { object, kind, sql } = dependent;
    const listed = kind === 'check' ? readLabelCheck(found.flavour, sql, found.column) : undefined;
    const refused = target.values.filter((value) => listed && listed.labels.includes(value) === listed.forbids);
    const aliases = [...moves.keys()].filter((alias) => namesLabel(dependent, found, alias));
    return [
      ...(refused.length > 0 ? [`${object} stays, and keeps ${showLabels(refused)} out of ${key}.`] : []),
      ...(aliases.length > 0
        ? [`${object} still names ${showLabels(aliases)}, which no row of ${key} will hold.`]
        : []),
    ];
  });
}
