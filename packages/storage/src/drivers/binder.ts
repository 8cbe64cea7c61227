import {
  type AnyCase,
  type AnyEnum,
  EnumDefinitionError,
  EnumSet,
  EnumValueError,
  encode,
  enumOf,
  isCase,
  reflect,
  type Scalar,
} from '@enumkit/core';
import { createCodec, type StoredValue } from '../codec.ts';
import type { DeclaredColumn } from '../column-map.ts';
import { isSetStorage } from '../kinds.ts';
import { createFallbackGuard } from './fallback-guard.ts';

/** Gives what to send for a case or a set. Anything else comes back as it is. */
export type Binder = (parameter: unknown) => unknown;

interface SetColumn extends DeclaredColumn {
  write(set: EnumSet): StoredValue;
}

/**
 * A parameter does not know its column. So it binds only where all the columns that could hold it would store the
 * same, and throws otherwise.
 */
export function createBinder(columns: readonly DeclaredColumn[]): Binder {
  const setColumns = columns.filter(({ storage }) => isSetStorage(storage)).map(withSetWriter);
  const scalars = new WeakMap<AnyCase, Scalar>();
  const refuseFallbacks = createFallbackGuard(columns);
  return (parameter) => {
    if (typeof parameter !== 'object' || !parameter) return parameter;
    refuseFallbacks?.(parameter);
    if (!isCase(parameter)) return parameter instanceof EnumSet ? bindSet(parameter, setColumns) : parameter;
    if (!scalars.has(parameter)) scalars.set(parameter, bindCase(parameter, columns));
    return scalars.get(parameter);
  };
}

function withSetWriter(column: DeclaredColumn): SetColumn {
  const { write } = createCodec(column.key, column);
  // As text, because `pg` would send an array as a Postgres array, and `mysql2` as a list.
  return {
    ...column,
    write: (set) => (column.storage === 'json' ? JSON.stringify(write(set)) : (write(set) as StoredValue)),
  };
}

function bindCase(member: AnyCase, columns: readonly DeclaredColumn[]): Scalar {
  const owner = enumOf(member);
  const { enumName, name } = member;
  const candidates = columnsOf(owner, columns);
  if (!candidates.length) {
    if (reflect(owner).backing) return (member as AnyCase & { value: Scalar }).value;
    throw new EnumDefinitionError(
      `Cannot bind ${enumName}.${name}: it has no value, and the column map has no column of ${enumName}. ` +
        `List one as byName(${enumName}), or bind encode(byName(${enumName}), ${enumName}.${name}).`,
    );
  }
  return agreeOn(
    holdersOf([member], candidates),
    (column) => encode(column.enum, member),
    `${enumName}.${name}`,
    // As a string, which every column takes: a MySQL ENUM would read a number as a position.
    `Bind String(encode(E, ${enumName}.${name})), where E is the enum or view of the column that you mean.`,
  );
}

function bindSet(set: EnumSet, setColumns: readonly SetColumn[]): StoredValue {
  const members = [...set];
  // An empty set has no case to tell its enum by, but its complement has.
  const [witness] = members.length ? members : set.complement();
  const candidates = witness ? columnsOf(enumOf(witness), setColumns) : [];
  if (!candidates.length) {
    throw new EnumDefinitionError(
      `Cannot bind a set of ${set.enumName}: the column map has no column that holds one. ` +
        'List the column with its storage, or bind [...set] for a list of cases.',
    );
  }
  return agreeOn(
    holdersOf(members, candidates),
    (column) => column.write(set),
    `a set of ${set.enumName}`,
    'Bind what the column stores: with s = EnumSet.of(E, set), that is s.toJSON() for an array, ' +
      's.toJSON().join() for a SET, s.toMask() for a bitmask and JSON.stringify(s) for JSON. ' +
      'For single cases, use encode.',
  );
}

function columnsOf<Column extends DeclaredColumn>(owner: AnyEnum, columns: readonly Column[]): Column[] {
  return columns.filter((column) => enumOf(column.enum.cases()[0] as AnyCase) === owner);
}

/** Leaves out the columns whose view lacks one of these cases, and throws if that is all of them. */
function holdersOf<Column extends DeclaredColumn>(members: readonly AnyCase[], columns: readonly Column[]): Column[] {
  const holders = columns.filter((column) => members.every(column.enum.is));
  if (holders.length) return holders;
  const { enum: view, key } = columns[0] as Column;
  const stranger = members.find((member) => !view.is(member));
  throw new EnumValueError(view, stranger, { column: key });
}

function agreeOn<Column extends DeclaredColumn, Stored extends StoredValue>(
  columns: readonly Column[],
  spell: (column: Column) => Stored,
  subject: string,
  wayRound: string,
): Stored {
  const [first, ...others] = columns as [Column, ...Column[]];
  const stored = spell(first);
  const dissenter = others.find((column) => asSent(spell(column)) !== asSent(stored));
  if (!dissenter) return stored;
  const describe = (column: Column): string => `${column.key} stores it as ${JSON.stringify(spell(column))}`;
  throw new EnumDefinitionError(
    `Cannot bind ${subject}: ${describe(first)} but ${describe(dissenter)}, ` +
      `and a parameter does not know its column. ${wayRound}`,
  );
}

/** Both drivers send 1 as they send '1', so those agree. */
function asSent(stored: StoredValue): string {
  return JSON.stringify(Array.isArray(stored) ? stored.map(String) : String(stored));
}
