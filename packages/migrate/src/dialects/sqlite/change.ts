import type { Comparison } from '../../compare.ts';
import { showLabels, showMoves } from '../../wording.ts';
import type { SqliteColumn } from './inspect.ts';
import { linkedTo, type Schema } from './schema.ts';
import { type Moves, storedValuesOf } from './stored-values.ts';
import type { Survey } from './survey.ts';

/** What one step does to one column. */
export interface Change {
  readonly column: Comparison<SqliteColumn>;
  /** What its one CHECK lists afterwards. Absent where the CHECKs stay. */
  readonly labels?: readonly string[] | undefined;
  readonly moves: Moves;
  readonly converts: boolean;
  /** The literal that replaces the default. */
  readonly newDefault?: string | undefined;
}

export function expansionOf(column: Comparison<SqliteColumn>): Change | undefined {
  const { accepted = [], missing, target } = column;
  if (missing.length === 0 || target.isSet) return undefined;
  return { column, labels: [...accepted, ...missing], moves: new Map(), converts: false };
}

/** A migration file also meets other databases' rows, so it moves what a row may hold, wherever that does no harm. */
export function movesOf({ found, target, moves }: Comparison<SqliteColumn>, held: Moves, schema: Schema): Moves {
  const isFree = !found.definition.generated && linkedTo(schema, found).length === 0;
  return new Map([...(isFree && (!target.isSet || held.size > 0) ? moves : []), ...held]);
}

export function contractionOf(column: Comparison<SqliteColumn>, { rows }: Survey): Change | undefined {
  const { key, found, target, needsCheck, converts } = column;
  const moves = rows.get(key)?.moves ?? new Map<string, string>();
  const { labelsIn, movedConstant } = storedValuesOf(column);
  const constant = found.constantDefault;
  const isDefaultStale =
    constant !== undefined && (converts || labelsIn(constant).some((label) => target.aliases.has(label)));
  const newDefault = isDefaultStale ? movedConstant(constant, target.aliases) : undefined;
  if (!needsCheck && moves.size === 0 && newDefault === undefined) return undefined;
  return { column, labels: needsCheck ? target.values : undefined, moves, converts, newDefault };
}

/** One line, such as `Move "sent" to "shipped", drop "lost" in orders.status`. */
export function describeChange({ column, labels, moves, converts, newDefault }: Change): string {
  const { key, accepted, target } = column;
  const arrivals = [...moves.values()];
  const added = labels?.filter((label) => accepted && !accepted.includes(label) && !arrivals.includes(label)) ?? [];
  const dropped = accepted?.filter((label) => labels && !labels.includes(label) && !moves.has(label)) ?? [];
  const parts = [
    ...(converts ? [`convert to ${target.element}`] : []),
    ...(added.length > 0 ? [`add ${showLabels(added)}`] : []),
    ...(moves.size > 0 ? [`move ${showMoves(moves)}`] : []),
    ...(dropped.length > 0 ? [`drop ${showLabels(dropped)}`] : []),
    ...(newDefault !== undefined && !converts ? ['move the default'] : []),
    ...(labels && !accepted ? ['add a CHECK'] : []),
  ];
  if (parts.length === 1 && added.length > 0) return `Add ${showLabels(added)} to ${key}`;
  return `In ${key}, ${parts.length > 0 ? parts.join(', ') : "give the CHECK enumkit's name"}`;
}

/** The moves that undo the change's, unless two labels end as one. */
export function movesBack({ column, moves }: Change): Moves | undefined {
  const back = new Map(Array.from(moves, ([alias, value]) => [value, alias]));
  const mayHaveHeld = (value: string): boolean =>
    column.accepted?.includes(value) !== false || !!column.found.definition.collation;
  return back.size === moves.size && ![...back.keys()].some(mayHaveHeld) ? back : undefined;
}
