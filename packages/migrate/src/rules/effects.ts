import { groupBy } from '../group-by.ts';
import { changeOf, type Moves } from '../model/change.ts';
import type { ColumnDecision, Decision } from '../model/decision.ts';
import type { Definition, Use } from '../model/dependent.ts';
import { loosely } from './mentions.ts';

/** What the changes of one column come to, for something that looks at its labels. */
export interface Effects {
  readonly column: ColumnDecision;
  /** Its moves and its renames. */
  readonly moves: Moves;
  /** Those that a use of the enum type could notice: one that its constants follow is none, unless it is a merge. */
  readonly typedMoves: Moves;
  /** The labels that rows hold or will hold, by the form that a lenient collation would give them. */
  readonly lookalikes: ReadonlyMap<string, readonly string[]>;
  /** For each value that aliases move to: itself, then those aliases. */
  readonly spellings: ReadonlyMap<string, readonly string[]>;
  /** The values that end up with the rows of more than one label. */
  readonly merged: ReadonlySet<string>;
  /** The labels that can no longer be written, apart from aliases. */
  readonly dropped: readonly string[];
  /** The labels that rows may hold now and that are kept or moved, in the present order. */
  readonly held: readonly string[];
  /** The places of a native column's labels, before and afterwards. */
  readonly places: { readonly before: ReadonlyMap<string, number>; readonly after: ReadonlyMap<string, number> };
  readonly converts: boolean;
  /** It is converted between integers and text, which compare and sort differently. */
  readonly changesKind: boolean;
}

const placesOf = (labels: readonly string[]): Map<string, number> => new Map(labels.map((label, at) => [label, at]));

export function effectsOf(column: ColumnDecision, { phase }: Decision): Effects {
  const { found, target, keeps, accepted, renames } = column;
  const moves = new Map([...renames, ...column.moves]);
  const spellings = new Map<string, string[]>();
  for (const [alias, value] of moves) {
    if (!spellings.has(value)) spellings.set(value, [value]);
    spellings.get(value)?.push(alias);
  }
  const isKept = new Set(keeps);
  const holds = found.holds ?? found.labels ?? [...new Set([...(accepted ?? []), ...keeps, ...moves.keys()])];
  const held = holds.filter((label) => isKept.has(label) || moves.has(label));
  // Where a CHECK lists the labels, a value that it lacks is new, even if the CHECK lets other spellings through.
  const isWritable = new Set(found.labels ?? accepted ?? held);
  const merged = new Set(
    [...spellings].flatMap(([value, all]) => (isWritable.has(value) || all.length > 2 ? value : [])),
  );
  const isRebuilt = column.from === column.to && column.to?.isRebuilt === true;
  const dropped = (changeOf(column, 'drop-labels') ?? changeOf(column, 'retire-labels'))?.labels ?? [];
  const before = found.labels ?? [];
  // Only a contraction puts labels in order. Otherwise new ones may stand anywhere, and are taken to come last.
  const after =
    phase === 'contract' ? keeps : [...new Set([...before.map((label) => renames.get(label) ?? label), ...keeps])];
  const converts = changeOf(column, 'convert') !== undefined;
  return {
    column,
    moves,
    spellings,
    merged,
    typedMoves: new Map([...column.moves].filter(([, value]) => !isRebuilt || merged.has(value))),
    lookalikes: groupBy(moves.size > 0 ? new Set([...held, ...[...moves].flat()]) : [], loosely),
    dropped: dropped.filter((label) => !target.aliases.has(label)),
    held,
    places: { before: placesOf(before), after: placesOf(after) },
    converts,
    changesKind: converts && (found.kind === 'integer') !== (target.element === 'integer'),
  };
}

/** The use sees values of a named enum type in a definition that the server keeps parsed. */
export function isTyped({ column }: Effects, definition: Definition, use: Use): boolean {
  return definition.isParsed === true && !use.asText && column.found.enumType !== undefined;
}

/** The use's constants go the way of the rows: they follow a rename by themselves, and a rebuild replaces them. */
export function follows(effects: Effects, definition: Definition, use: Use, alias: string): boolean {
  const { renames, from, to } = effects.column;
  return isTyped(effects, definition, use) && (renames.has(alias) || (from === to && to?.isRebuilt === true));
}

export function movesSeenBy(effects: Effects, definition: Definition, use: Use): Moves {
  return isTyped(effects, definition, use) ? effects.typedMoves : effects.moves;
}

/** Tells whether the labels that rows hold would sort differently. Neighbours that merge still sort as they did. */
export function changesOrder({ held, moves, places, converts }: Effects): boolean {
  const after = held.map((label) => places.after.get(moves.get(label) ?? label) ?? -1);
  return converts || after.some((place, at) => at > 0 && place < (after[at - 1] as number));
}

/** Tells whether a row's label would have another position, at the end or while the rows move. */
export function changesPositions({ held, moves, places, converts, column }: Effects): boolean {
  const staysInPlace = (label: string): boolean => {
    const value = moves.get(label) ?? label;
    const isRenamedInPlace =
      value === label || (column.found.ignoresCase === true && loosely(value) === loosely(label));
    return isRenamedInPlace && (places.before.get(label) ?? -1) === (places.after.get(value) ?? -1);
  };
  return converts || !held.every(staysInPlace);
}
