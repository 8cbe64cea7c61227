import { changeOf } from '../model/change.ts';
import { becomesNative } from '../model/decision.ts';
import type { Definition, Use } from '../model/dependent.ts';
import { showLabel, showLabels, showMoves } from '../wording.ts';
import { changesOrder, changesPositions, type Effects, follows, isTyped, movesSeenBy } from './effects.ts';
import { loosely, mentionedIn, wordsIn } from './mentions.ts';

/** Why a dependent would not mean the same afterwards. */
export interface Objection {
  /** Completes a sentence about the object. */
  readonly problem: string;
  readonly fix: string;
  readonly label?: string | undefined;
  /** It matters only if a row moves. */
  readonly needsRows?: boolean | undefined;
}

/** What one use needs, short of asking the server. Comparisons with labels are judged together, in `comparisons.ts`. */
export type Risk =
  | { readonly objection: Objection; readonly canAsk: boolean; readonly onlyIfDisagrees?: boolean | undefined }
  | { readonly warning: string }
  | undefined;

export interface Setting {
  readonly effects: Effects;
  readonly definition: Definition;
  readonly comparesByPosition: boolean;
  /** The effects on another changing column. */
  effectsOn(key: string): Effects | undefined;
}

export function namesAlias(alias: string, { moves }: Effects, why = 'and cannot be rewritten to follow it'): Objection {
  const fix = `Make it name ${showLabel(moves.get(alias) ?? alias)} as well, or instead.`;
  return { problem: `names ${showLabel(alias)}, ${why}`, fix, label: alias };
}

export function mergeWarning({ id }: Definition, { column, spellings }: Effects, value: string): string {
  const labels = showLabels(spellings.get(value) ?? []);
  return `Since ${id} names a merged label, it will treat all rows of ${column.key} that hold ${labels} alike.`;
}

export function riskOf(use: Use, setting: Setting): Risk {
  const { effects, definition } = setting;
  if (use.kind === 'passes') return undefined;
  if (use.kind === 'counts') return riskOfCount(setting);
  const dropped = droppedLabelIn(use, setting);
  if (dropped !== undefined) {
    const problem = `names ${showLabel(dropped)}, which would go`;
    return { objection: { problem, fix: 'Take the label out of it first.', label: dropped }, canAsk: false };
  }
  if (effects.changesKind && definition.form === 'program' && use.kind !== 'writes' && !use.isUnexplained) {
    // Asking would mislead: a routine's variables keep their types, and SQLite's NEW compares by no type at all.
    const problem = 'tests it, and text and integers compare differently';
    const fix = 'Drop it, apply the migration, and create it again for the new type.';
    return { objection: { problem, fix }, canAsk: false };
  }
  if (use.kind === 'equals' || use.kind === 'writes') return riskOfLookalike(use, setting);
  if (use.kind === 'position') {
    const objection = { problem: 'uses it as a number, whose meaning would change', fix: 'Make it compare labels.' };
    return changesPositions(effects) ? { objection, canAsk: false } : undefined;
  }
  if (effects.column.found.labels && seesOrderOfLabels(use, setting)) return riskOfOrder(use, setting);
  if (use.kind === 'orders' && use.isSort) {
    const changes = effects.moves.size > 0 || effects.changesKind || becomesNative(effects.column);
    return changes ? sortWarning(definition, effects) : undefined;
  }
  return riskOfUnknown(use, setting);
}

/** On a native column, the use goes by the order of the labels, and not by that of their text. */
function seesOrderOfLabels({ kind, asText, operator }: Use, { comparesByPosition }: Setting): boolean {
  return kind === 'orders' && !asText && (comparesByPosition || operator === 'order by');
}

function riskOfCount({ effects: { column, merged, spellings }, definition }: Setting): Risk {
  if (merged.size === 0 || !column.target.isSet) return undefined;
  const labels = [...merged].map((value) => showLabels(spellings.get(value) ?? [])).join('; ');
  return { warning: `Since ${definition.id} counts the members of ${column.key}, it will count ${labels} as one.` };
}

/** To compare with a label that no row holds is harmless, but a routine or a default may write it, or fail on it. */
function droppedLabelIn(use: Use, { effects, definition }: Setting): string | undefined {
  const { dropped, column } = effects;
  if (definition.form !== 'program' && definition.kind !== 'default') return undefined;
  const onlyCompares = use.kind !== 'writes' && use.kind !== 'unknown';
  if (onlyCompares && changeOf(column, 'retire-labels')) return undefined;
  return mentionedIn(use.labels, dropped, column.target)[0];
}

/** A constant that is not a label, but that the server may take for one, cannot be edited safely. */
function riskOfLookalike(use: Use, { effects, definition }: Setting): Risk {
  const { column, moves, spellings, lookalikes } = effects;
  if (moves.size === 0 || isTyped(effects, definition, use)) return undefined;
  const isPacked = column.target.isSet && !column.found.array;
  const finalOf = (label: string): string => moves.get(label) ?? label;
  for (const label of use.labels) {
    const all = lookalikes.get(loosely(label)) ?? [];
    const others = all.filter((other) => finalOf(other) !== finalOf(label));
    const objection = (alias: string): Objection =>
      namesAlias(alias, effects, `or may match it through ${showLabel(label)}`);
    const [member] = isPacked ? mentionedIn([label], moves.keys(), column.target) : [];
    if (member !== undefined) return { objection: objection(member), canAsk: false };
    if (use.kind === 'writes') {
      const alias = all.includes(label) ? undefined : others.find((other) => moves.has(other));
      if (alias !== undefined) return { objection: objection(alias), canAsk: false };
    } else if (moves.has(label)) {
      // Under such a collation, an edit would lose the rows of another label that the alias matches too.
      if (column.found.ignoresCase && others.length > 0) return { objection: objection(label), canAsk: false };
    } else {
      const [, alias] = others.flatMap((other) => spellings.get(finalOf(other)) ?? []);
      if (alias !== undefined) return { objection: objection(alias), canAsk: true };
    }
  }
  return undefined;
}

function sortWarning({ id }: Definition, { column }: Effects): Risk {
  return { warning: `Since ${id} sorts by ${column.key}, its rows may come in another order.` };
}

/** For a use that sees the order of a native column's labels. */
function riskOfOrder(use: Use, setting: Setting): Risk {
  const { effects, definition } = setting;
  const { held, moves, places, merged } = effects;
  const [constant] = use.labels;
  const stranded = use.labels.find((label) => moves.has(label) && !follows(effects, definition, use, label));
  if (stranded !== undefined) return { objection: namesAlias(stranded, effects), canAsk: false };
  if (use.isSort) return changesOrder(effects) ? sortWarning(definition, effects) : undefined;

  const isPlain =
    constant !== undefined && use.operator !== undefined && use.operator !== 'order by' && !effects.converts;
  const value = isPlain ? (moves.get(constant) ?? constant) : undefined;
  const passes = (places: ReadonlyMap<string, number>, label: string, bound: string): boolean => {
    const difference = (places.get(label) ?? Number.NaN) - (places.get(bound) ?? Number.NaN);
    return (
      (use.operator?.startsWith('<') ? difference < 0 : difference > 0) ||
      (difference === 0 && use.operator?.length === 2)
    );
  };
  const flips = (label: string): boolean =>
    passes(places.before, label, constant ?? '') !== passes(places.after, moves.get(label) ?? label, value ?? '');
  const flipped = isPlain ? held.filter(flips) : [];
  // Where the order stays, only the rows of a neighbour that merges with the constant can change sides.
  const onlyMerges = flipped.every((label) => (moves.get(label) ?? label) === value) && !changesOrder(effects);
  if ((isPlain && flipped.length === 0) || onlyMerges) {
    const joined = isPlain ? (flipped.length > 0 ? value : undefined) : [...merged][0];
    return joined === undefined ? undefined : { warning: mergeWarning(definition, effects, joined) };
  }
  const problem = 'depends on the order of its labels, which would change';
  const fix = 'Make it list the labels that it means, as with IN.';
  return { objection: { problem, fix, label: flipped[0] }, canAsk: false };
}

/** For a use whose result only the server can tell: a function, a pattern, or the order of text or numbers. */
function riskOfUnknown(use: Use, setting: Setting): Risk {
  const { effects, definition } = setting;
  const { column, changesKind } = effects;
  const moves = movesSeenBy(effects, definition, use);
  const partner = use.partner === undefined ? undefined : setting.effectsOn(use.partner);
  const isReordered = column.target.storage === 'set' && changesOrder(effects);
  if (becomesNative(column) && seesOrderOfLabels(use, setting)) {
    const problem = 'compares it by order, which its new type takes from the labels';
    return { objection: { problem, fix: 'Make it list the labels that it means, as with IN.' }, canAsk: false };
  }
  if (moves.size === 0 && !changesKind && !isReordered) return undefined;
  if (partner && [...moves].every(([alias, value]) => partner.column.target.aliases.get(alias) === value))
    return undefined;

  // Text that was made from the column, such as a key, holds the label among other words.
  const named =
    mentionedIn(use.labels, moves.keys(), column.target)[0] ??
    (use.isMadeText ? wordsIn(use.labels, moves.keys())[0] : undefined);
  // A routine passes labels around in ways that say nothing of them, so it needs a sign of the one that goes.
  const isLenient = use.kind === 'unknown' && !use.isJoin && (definition.form === 'program' || use.isUnexplained);
  const onlyIfDisagrees = isLenient && named === undefined;
  if (named !== undefined) return { objection: namesAlias(named, effects), canAsk: true };
  const change =
    moves.size > 0 ? `moving ${showMoves(moves)}` : isReordered ? 'reordering its members' : 'converting it';
  const objection = {
    problem: `uses it in a way whose result may differ after ${change}`,
    fix: 'Make it compare the column with labels, as with = or IN, or give the same result for the old and the new label.',
    label: [...moves.keys()][0],
    needsRows: !changesKind && !isReordered,
  };
  return { objection, canAsk: true, onlyIfDisagrees };
}
