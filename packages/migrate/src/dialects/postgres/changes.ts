import { createHash } from 'node:crypto';
import { formatColumnKey } from '@enumkit/storage';
import { type Comparison, unionOf } from '../../compare.ts';
import type { Phase } from '../../dialect.ts';
import { type FoundCheck, lets } from '../../found.ts';
import type { Target } from '../../target.ts';
import type { PostgresColumn } from './inspect.ts';
import { type TypeName, typeName } from './quote.ts';
import type { FoundType } from './types.ts';

export type Listed = Comparison<PostgresColumn>;
export type Moves = ReadonlyMap<string, string>;

/** What happens to one enum type. */
export interface TypeChange {
  readonly name: TypeName;
  /** Absent where the type is to be created. */
  readonly found: FoundType | undefined;
  /** The listed columns that hold it afterwards. With none, it is dropped if nothing else needs it. */
  readonly listed: readonly Listed[];
  readonly finalLabels: readonly string[];
  /** For the aliases among its labels. */
  readonly moves: Moves;
  /** Those moves that `RENAME VALUE` makes. */
  readonly renames: Moves;
  /** A new type takes its place. */
  readonly isRebuilt: boolean;
}

/** What happens to one column, which may be unlisted and only share a type. */
export interface ColumnChange {
  readonly key: string;
  readonly found: PostgresColumn;
  readonly listed: Listed | undefined;
  readonly target: Pick<Target, 'storage' | 'element' | 'isSet' | 'hasCheck'>;
  /** The labels that rows may hold afterwards. */
  readonly keeps: readonly string[];
  /** The enum types that it holds before and afterwards. */
  readonly from: TypeChange | undefined;
  readonly to: TypeChange | undefined;
  /** `ALTER COLUMN … TYPE` makes the moves. Otherwise an UPDATE does. */
  readonly isRewritten: boolean;
  readonly converts: boolean;
  /** The moves that change rows, so not `renames`. */
  readonly moves: Moves;
  /** The renames of the type that it keeps. */
  readonly renames: Moves;
  /** The labels that a CHECK forbids afterwards, in a native column. */
  readonly retires: readonly string[];
  /** Rows may be in the way, so they have to be counted. */
  readonly narrows: boolean;
}

export interface Changes {
  readonly types: readonly TypeChange[];
  readonly columns: readonly ColumnChange[];
}

const MAX_NAME_BYTES = 63;

export function isSameList(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((label, index) => label === other[index]);
}

/** The enum type that a column holds after the phase. */
export function typeAfter({ found, target, converts, declared }: Listed, phase: Phase): TypeName | undefined {
  if (!converts || phase === 'expand') return found.enumType;
  if (target.element !== 'native') return undefined;
  // TypeORM's name, so that its own diff stays empty.
  return {
    schema: found.schema,
    name: fitName(declared.enumName ?? `${found.table}_${found.column.toLowerCase()}_enum`),
  };
}

/** Postgres cuts a long name without a word, and two cut names may be the same. */
export function fitName(name: string): string {
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  const suffix = `_${hashOf(name)}`;
  const characters = [...name.slice(0, MAX_NAME_BYTES)];
  while (Buffer.byteLength(characters.join('') + suffix) > MAX_NAME_BYTES) characters.pop();
  return characters.join('') + suffix;
}

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}

/** Decides how each type and column gets to its target. `foundTypes` is keyed by `typeName`. Does no I/O. */
export function decideChanges(
  listed: readonly Listed[],
  foundTypes: ReadonlyMap<string, FoundType | undefined>,
  phase: Phase,
): Changes {
  const keyOf = (name: TypeName | undefined): string => (name ? typeName(name) : '');
  const types = new Map<string, TypeChange>();
  for (const name of listed.flatMap((column) => [column.found.enumType ?? [], typeAfter(column, phase) ?? []].flat())) {
    const holders = listed.filter((column) => keyOf(typeAfter(column, phase)) === keyOf(name));
    if (!types.has(keyOf(name))) types.set(keyOf(name), decideType(name, foundTypes.get(keyOf(name)), holders, phase));
  }

  const columns = listed.map((column) => {
    const [from, to] = [column.found.enumType, typeAfter(column, phase)].map((name) => types.get(keyOf(name)));
    return from && from === to ? decideHolder(column.found, column, from, phase) : decideOther(column, from, to, phase);
  });
  for (const type of types.values()) {
    if (type.listed.length === 0) continue;
    for (const found of type.found?.columns ?? []) {
      // A foreign table's rows are another server's to move, so it matters only where the type is replaced.
      if (listed.some((it) => isSameColumn(it.found, found)) || (found.isForeign && !type.isRebuilt)) continue;
      columns.push(decideHolder(found, undefined, type, phase));
    }
  }
  return { types: [...types.values()], columns };
}

export function isSameColumn(one: PostgresColumn, other: PostgresColumn): boolean {
  return one.tableId === other.tableId && one.column === other.column;
}

function decideType(name: TypeName, found: FoundType | undefined, listed: Listed[], phase: Phase): TypeChange {
  const labels = found?.labels ?? [];
  const finalLabels = unionOf(listed.map(({ target }) => target.values));
  const aliases = phase === 'expand' ? [] : listed.flatMap(({ target }) => [...target.aliases]);
  const moves = new Map(aliases.filter(([alias]) => labels.includes(alias)));

  // A CHECK follows a rename, so one that retired the old label would forbid the new one.
  const retired = found?.columns.flatMap(({ checks }) => checks.flatMap((check) => check.labels)) ?? [];
  const renames = new Map<string, string>();
  for (const [alias, value] of moves) {
    if (![...labels, ...renames.values()].includes(value) && !retired.includes(alias)) renames.set(alias, value);
  }

  const renamed = labels.map((label) => renames.get(label) ?? label);
  const inOrder = finalLabels.filter((label) => renamed.includes(label));
  // A column that is converted to the type needs its labels in the same transaction.
  const fits = listed.some(({ converts }) => converts) ? isSameList(labels, finalLabels) : isSameList(renamed, inOrder);
  const isRebuilt = phase === 'contract' && found !== undefined && listed.length > 0 && !fits;
  return { name, found, listed, finalLabels, moves, renames: isRebuilt ? new Map() : renames, isRebuilt };
}

/** A column that keeps its enum type. */
function decideHolder(found: PostgresColumn, listed: Listed | undefined, type: TypeChange, phase: Phase): ColumnChange {
  const labels = found.labels ?? [];
  const forbidden = found.checks.flatMap((check) => labels.filter((label) => !lets(check, label)));
  const dead = labels.filter((label) => !type.finalLabels.includes(label) && !type.renames.has(label));
  const stillForbidden = forbidden.filter((label) => !type.finalLabels.includes(label));
  const isValidated = found.checks.every((check) => check.validated);
  const open = dead.filter((label) => !isValidated || !forbidden.includes(label));
  const moves = [...type.moves].filter(([alias]) => type.isRebuilt || open.includes(alias));
  return {
    key: listed?.key ?? formatColumnKey(found),
    found,
    listed,
    target: { storage: 'native', element: 'native', hasCheck: false, isSet: listed?.target.isSet ?? false },
    keeps: type.finalLabels,
    from: type,
    to: type,
    isRewritten: type.isRebuilt,
    converts: false,
    moves: new Map(moves),
    renames: type.renames,
    retires: { expand: [...new Set(stillForbidden)], contract: [], online: dead }[phase],
    narrows: phase !== 'expand' && open.length > 0,
  };
}

/** A text, integer or JSON column, or one that is converted. */
function decideOther(
  listed: Listed,
  from: TypeChange | undefined,
  to: TypeChange | undefined,
  phase: Phase,
): ColumnChange {
  const { key, found, target, needsCheck } = listed;
  const contracts = phase !== 'expand';
  const converts = contracts && listed.converts;
  const moves = target.isEncoded ? target.aliases : listed.moves;
  // As text, the column would have two CHECKs that list its labels, so the new one takes the place of the user's.
  const isAllowed = (check: FoundCheck, value: string): boolean =>
    lets(check, value) || [...moves].some(([alias, to]) => to === value && lets(check, alias));
  const replaced = (converts && target.hasCheck ? found.ownChecks : []).filter(
    (check) => !check.forbids && target.values.every((value) => isAllowed(check, value)),
  );
  return {
    key,
    found: { ...found, checks: [...found.checks, ...replaced] },
    listed,
    target,
    keeps: target.values,
    from,
    to,
    isRewritten: converts,
    converts,
    moves: contracts ? moves : new Map(),
    renames: new Map(),
    retires: [],
    narrows: contracts && (converts || needsCheck || target.isEncoded),
  };
}
