import { formatColumnKey } from '@enumkit/storage';
import type { Capabilities } from '../model/capabilities.ts';
import { type FoundColumn, type FoundType, identityOf } from '../model/catalogue.ts';
import type { Change, Moves, Phase } from '../model/change.ts';
import type { ColumnDecision, Decision, TypeDecision } from '../model/decision.ts';
import type { Ignored } from '../model/drift.ts';
import { bitsOf, type Target } from '../model/target.ts';
import { acceptedBy, type Comparison, fits } from './compare.ts';
import { defaultToSet } from './defaults.ts';
import { among, isInOrder, without } from './labels.ts';
import { decideTypes } from './types.ts';

export interface DecideOptions {
  readonly phase: Phase;
  readonly capabilities: Capabilities;
  readonly ignored: Ignored;
}

type Column<Found extends FoundColumn> = Omit<Comparison<Found>, 'declared' | 'kept' | 'unfit' | 'isIncompatible'>;

const NO_MOVES: Moves = new Map();

/** Works out what one phase changes, from the declarations and the catalogue alone. `types` are those that exist. */
export function decide<Found extends FoundColumn, Type extends FoundType<Found>>(
  listed: readonly Comparison<Found>[],
  types: readonly Type[],
  options: DecideOptions,
): Decision<Found, Type> {
  const { phase, capabilities, ignored } = options;
  const decided = decideTypes(listed, types, phase, ignored);
  const columns = listed.map((column) => ({ ...decideColumn(column, decided.of(column), options), isListed: true }));
  const isListed = new Set(listed.map(({ found }) => identityOf(found)));
  const sharers = decided.types.flatMap((type) =>
    (type.holders.length > 0 ? (type.found?.columns ?? []) : [])
      .filter((found) => !isListed.has(identityOf(found)))
      .map((found) => ({ ...decideColumn(sharerOf(found, type), { from: type, to: type }, options), isListed: false })),
  );
  return { phase, capabilities, columns: [...columns, ...sharers], types: decided.types };
}

/** A column that the config does not list goes the way of its type. */
function sharerOf<Found extends FoundColumn>(found: Found, type: TypeDecision<Found>): Column<Found> {
  const target: Target = {
    enumName: type.name.name,
    storage: 'native',
    element: 'native',
    isSet: false,
    isEncoded: false,
    hasCheck: false,
    values: type.finalLabels,
    aliases: type.moves,
    type: type.name,
  };
  return {
    key: formatColumnKey(found),
    found,
    target,
    accepted: acceptedBy(found),
    converts: false,
    needsCheck: false,
  };
}

function decideColumn<Found extends FoundColumn, Type extends FoundType<Found>>(
  column: Column<Found>,
  { from, to }: Pick<ColumnDecision<Found, Type>, 'from' | 'to'>,
  { phase, ignored }: DecideOptions,
): Omit<ColumnDecision<Found, Type>, 'isListed'> {
  const { key, found, accepted, converts, needsCheck } = column;
  const contracts = phase !== 'expand';
  const keepsType = to !== undefined && from === to;
  // A label of a shared type goes one way for all of its columns.
  const target = keepsType
    ? { ...column.target, aliases: new Map([...to.moves, ...column.target.aliases]) }
    : column.target;
  const keeps = to?.finalLabels ?? target.values;
  const renames = keepsType ? to.renames : NO_MOVES;
  const moves = !contracts ? NO_MOVES : keepsType && to.isRebuilt ? to.moves : heldAliases(found, target, renames);

  const changes: Change[] = [];
  const list = (kind: 'add-labels' | 'drop-labels' | 'retire-labels', labels: readonly string[]): unknown =>
    labels.length > 0 && changes.push({ column: key, kind, labels });
  list('add-labels', accepted ? without(target.values, [...accepted, ...renames.values()]) : []);
  if (!contracts) return { key, found, target, changes, accepted, keeps, moves, renames, narrows: false, from, to };

  if (converts) changes.push({ column: key, kind: 'convert', to: target.element });
  const type = from && to && (to.newName ?? (keepsType ? undefined : to.name));
  if (type) changes.push({ column: key, kind: 'set-type', type });
  if (renames.size > 0) changes.push({ column: key, kind: 'rename-labels', moves: [...renames] });
  const defaultLabels = defaultToSet(found, target, renames);
  if (defaultLabels !== undefined) changes.push({ column: key, kind: 'set-default', labels: defaultLabels });
  if (moves.size > 0) changes.push({ column: key, kind: 'move-rows', moves: [...moves] });

  const dead = without(found.labels ?? accepted ?? [], [...keeps, ...renames.keys()]);
  const mayBeHeld = found.holds ? among(dead, found.holds) : dead;
  if (phase === 'online' && found.labels) list('retire-labels', mayBeHeld.length > 0 ? dead : []);
  else list('drop-labels', without(dead, target.aliases.keys()));
  if (phase === 'contract' && found.labels && !converts && !isInOrder(found.labels, keeps)) {
    changes.push({ column: key, kind: 'reorder', labels: keeps });
  }
  if (needsCheck) changes.push({ column: key, kind: 'set-check', labels: target.values });

  const isUnproven = found.holds === undefined && (target.isEncoded ? !ignored.has('extra-label') : target.hasCheck);
  const narrows = converts || needsCheck || from !== to || mayBeHeld.length > 0 || isUnproven;
  return { key, found, target, changes, accepted, keeps, moves, renames, narrows, from, to };
}

/** The aliases that a row may hold, as far as the catalogue tells. */
function heldAliases(found: FoundColumn, { aliases, storage }: Target, renames: Moves): Moves {
  const holds = found.holds ?? found.labels;
  const isHeld = holds && new Set(holds);
  const mayBeHeld = (alias: string): boolean =>
    storage === 'bitmask'
      ? bitsOf([alias]).length > 0
      : storage === 'json' || (isHeld?.has(alias) ?? fits({ ...found, isPadded: false }, alias));
  return new Map([...aliases].filter(([alias]) => !renames.has(alias) && mayBeHeld(alias)));
}
