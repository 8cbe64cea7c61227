import { dependentObject, needsRewrite, type Refusal } from '../../refusals.ts';
import { readLabelCheck } from '../../sql/label-check.ts';
import { showLabel, showLabels } from '../../wording.ts';
import { changesRows, reasonToCopy } from './alteration.ts';
import { printColumn } from './definition.ts';
import { namesLabel, usesPosition } from './mentions.ts';
import { asRestated, type Restatement } from './restatements.ts';
import { alterationsOf, canCheckInline, hasRowsToMove, type Stage } from './route.ts';
import { restatesColumn } from './shape.ts';
import type { Subject } from './survey.ts';
import { stringsOf, tokensOf } from './tokens.ts';

/** What the server, or the promise of the online phase, does not allow for this table and column. */
export function refuseTable(subject: Subject, stages: readonly Stage[]): Refusal[] {
  const { key, found, phase, converts, indexes, updateTriggers, lacks } = subject;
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
    // An account that only reads may still plan, and is warned.
    if (hasRowsToMove(subject, subject.moves) && lacks.includes('TRIGGER') && !lacks.includes('UPDATE')) {
      const message = `Cannot change ${key}: the account cannot see whether a trigger would fire for the rows that move.`;
      refusals.push({ code: 'not-permitted', column: key, message, fix: `Grant it TRIGGER on ${found.table}.` });
    }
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

/** Objects that would silently match other rows than before, or start to fail. */
export function refuseDependents(
  subject: Subject,
  stages: readonly Stage[],
  restatements: readonly Restatement[],
): Refusal[] {
  const { key, found, phase, converts, moves, extra } = subject;
  if (phase === 'expand') return [];
  const changesPositions = alterationsOf(stages).some(
    ({ before, after }) => (before.labels || after.labels) && changesRows(subject, before, after),
  );
  return subject.dependents.flatMap((dependent) => {
    const { object, kind } = dependent;
    const names = (label: string): boolean => namesLabel(dependent, found, label);
    const restated = asRestated(dependent, restatements, 'respelt');
    if (kind === 'partitioning' && converts) return [dependentObject(key, object, 'depends on its type')];
    if (changesPositions && usesPosition(dependent, found)) {
      return [
        dependentObject(key, object, 'uses it as a number, whose meaning would change', 'Make it compare labels.'),
      ];
    }
    const stranded = [...moves].filter(([alias, value]) => namesLabel(restated, found, alias) && !names(value));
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
export function warnOfDependents(subject: Subject, restatements: readonly Restatement[]): string[] {
  const { key, found, target, phase, moves, dependents, lacks } = subject;
  const unseen = lacks.filter((right) => right !== 'UPDATE' && phase !== 'expand');
  const blind = unseen.map(
    (right) =>
      `Without ${right}, the account sees no ${right === 'TRIGGER' ? 'trigger' : 'view'} that depends on ${key}.`,
  );
  const stale = dependents.flatMap((original) => {
    const dependent = asRestated(original, restatements, 'final');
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
  return [...blind, ...stale];
}
