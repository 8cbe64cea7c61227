import { type Dialect, findLabelProblem } from '@enumkit/storage';
import { type Comparison, sharesType } from './compare.ts';
import type { Phase } from './dialect.ts';
import { describeStorage } from './drift.ts';
import type { Refusal, RefusalCode } from './model/refusal.ts';
import { showLabel, showLabels, showMoves, showRows } from './wording.ts';

export type { Refusal, RefusalCode };

/** How many rows hold a label. */
export interface LabelCount {
  readonly label: string;
  readonly rows: number;
}

/** The LIMIT of a count of unknown labels: a text column may have as many as it has rows. */
export const MAX_COUNTED_LABELS = 20;

export function labelInUse(column: string, { label, rows }: LabelCount): Refusal {
  return {
    code: 'label-in-use',
    column,
    message: `Cannot drop ${showLabel(label)}: ${showRows(rows)} of ${column} ${rows === 1 ? 'holds' : 'hold'} it.`,
    fix: `Update those rows, or list ${showLabel(label)} in the aliases of the case that replaces it.`,
    label,
    rows,
  };
}

export function defaultInUse(column: string, label: string): Refusal {
  return {
    code: 'default-in-use',
    column,
    message: `Cannot drop ${showLabel(label)}: it is the default of ${column}.`,
    fix: `Change the default, or list ${showLabel(label)} in the aliases of the case that replaces it.`,
    label,
  };
}

/** `object` is such as `view open_orders`; `problem` completes a sentence about it: `names "sent"`. */
export function dependentObject(
  column: string,
  object: string,
  problem: string,
  fix = 'Drop it, apply the migration, and create it again.',
): Refusal {
  return { code: 'dependent-object', column, message: `Cannot change ${column}: ${object} ${problem}.`, fix, object };
}

export function uniqueCollision(
  column: string,
  object: string,
  moves: Iterable<readonly [string, string]>,
  rows: number,
): Refusal {
  return {
    code: 'unique-collision',
    column,
    message: `Cannot move ${showMoves(moves)} in ${column}: ${showRows(rows)} would collide in ${object}.`,
    fix: 'Delete or change the rows that would become duplicates.',
    object,
    rows,
  };
}

export function needsRewrite(column: string, change: string): Refusal {
  return {
    code: 'needs-rewrite',
    column,
    message: `Cannot change ${column} online: ${change} rewrites the table.`,
    fix: 'Contract without the online option, at a time when the table may be locked.',
  };
}

/** What stands against a column on any server, known without reading a row. The engine asks before the dialect. */
export function refuseDeclarations(
  dialect: Dialect,
  comparison: Comparison,
  all: readonly Comparison[],
  phase: Phase,
): Refusal[] {
  const { key: column, found, target, unfit, converts } = comparison;
  if (comparison.incompatible) {
    const message = `${column} is ${found.type}, which cannot hold ${describeStorage(comparison)}.`;
    const fix = 'Declare the storage that the column has, or copy the data to a new column.';
    return [{ code: 'incompatible-type', column, message, fix }];
  }

  const refusals: Refusal[] = [];
  if (unfit.length > 0 && !(converts && phase !== 'expand')) {
    const message = `${column} is ${found.type}, which cannot hold ${showLabels(unfit)}.`;
    const fix = converts ? 'Contract, which converts the column.' : 'Give the column a type that holds every value.';
    refusals.push({ code: 'value-does-not-fit', column, message, fix, label: unfit[0] });
  }
  const element = phase === 'expand' && found.kind === 'native' ? 'native' : target.element;
  const problem = findLabelProblem(dialect, target.storage === 'set' ? 'set' : element, target.values);
  if (problem) {
    const [, message = problem, fix = ''] = /^(.*\.) (Use .*)$/s.exec(problem) ?? [];
    refusals.push({ code: 'unsupported-label', column, message: `Cannot change ${column}: ${message}`, fix });
  }
  if (phase === 'expand') return refusals;

  if (converts && phase === 'online') refusals.push(needsRewrite(column, `converting it to '${target.storage}'`));
  for (const label of target.isEncoded ? [] : (found.defaultLabels ?? [])) {
    if (!target.values.includes(label) && !target.aliases.has(label)) refusals.push(defaultInUse(column, label));
  }
  const sharers = all.filter((other) => !converts && !other.converts && sharesType(found, other.found));
  return [...refusals, ...sharers.flatMap((other) => conflictsBetween(comparison, other))];
}

/** A label of a shared type goes one way for all of its columns. */
export function conflictsBetween(one: Comparison, other: Comparison): Refusal[] {
  return [...one.moves]
    .filter(([alias, value]) => other.target.values.includes(alias) || (other.moves.get(alias) ?? value) !== value)
    .map(([label]) => ({
      code: 'conflicting-declarations',
      column: one.key,
      message: `${one.key} and ${other.key} share a type, but their enums read ${showLabel(label)} differently.`,
      fix: "Declare both with the same enum, or give one of them storage 'text'.",
      label,
    }));
}
