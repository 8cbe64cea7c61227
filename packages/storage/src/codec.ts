import {
  type AnyCase,
  aliasesOf,
  decode,
  type EnumLike,
  EnumSet,
  EnumValueError,
  encode,
  enumOf,
  reflect,
  type Scalar,
  spellings,
} from '@enumkit/core';
import type { ColumnDeclaration } from './declaration.ts';
import { watchedFallback } from './fallbacks.ts';
import { defaultStorage, isSetStorage, type SetStorage } from './kinds.ts';
import { createLabelReader } from './label-reader.ts';
import { splitJson, splitMask, splitMysqlSet, splitPostgresArray } from './split.ts';

/** What a column holds inside the program. */
export type ColumnValue = AnyCase | EnumSet | (AnyCase | null)[];

/** What goes to the driver. An array stands for a Postgres array or, under `'json'`, a document still to stringify. */
export type StoredValue = Scalar | (Scalar | null)[];

/**
 * The two conversions of one column. Both pass `null` and `undefined` through, and both accept their own output,
 * because ORMs convert twice.
 */
export interface ColumnCodec {
  /** Takes aliases and `onUnknown` into account. A set is one of the enum itself, never of a view, as a case is. */
  read(stored: unknown): ColumnValue | null | undefined;
  /** Takes only cases of the column's enum or their exact scalars, and otherwise throws `EnumValueError`. */
  write(value: unknown): StoredValue | null | undefined;
  /**
   * Lists every stored form of one case, or of its exact scalar: the value, then the aliases. In an array or a set these
   * are the forms of an element. Throws as `write` does.
   */
  spellings(value: unknown): Scalar[];
  /** Whether any case of the column has more than one spelling. */
  readonly hasAliases: boolean;
}

const MAX_REMEMBERED_SETS = 1024;

interface Conversion<Inside, Outside> {
  read(stored: unknown): Inside;
  write(value: unknown): Outside;
}

/** Makes the codec of a declaration that `readColumnDeclaration` has checked. `column` names it in errors. */
export function createCodec(column: string, declaration: ColumnDeclaration): ColumnCodec {
  const { enum: enumeration, storage, array } = declaration;
  const { read, write }: Conversion<ColumnValue, StoredValue> = isSetStorage(storage)
    ? setConversion(column, declaration, storage)
    : array
      ? listConversion(column, declaration)
      : caseConversion(column, declaration);
  const element = caseConversion(column, declaration);
  return {
    read: isSetStorage(storage) || array ? passingNull(read) : labelsFirst(enumeration, passingNull(read)),
    write: passingNull(write),
    spellings: (value) => spellings(enumeration, element.read(element.write(value))).map(storedForm(declaration)),
    hasAliases: enumeration.cases().some((member) => aliasesOf(enumeration, member).length > 0),
  };
}

function labelsFirst(enumeration: EnumLike, read: ColumnCodec['read']): ColumnCodec['read'] {
  if (reflect(enumeration).backing !== 'string') return read;
  const cases = enumeration.cases().map((member) => [encode(enumeration, member) as string, member] as const);
  return createLabelReader(new Map(cases), read);
}

function storedForm(declaration: ColumnDeclaration): (scalar: Scalar) => Scalar {
  const { storage = defaultStorage(declaration.enum) } = declaration;
  // Bound as text: MySQL reads a number as a position in an ENUM or a SET.
  return storage === 'native' || storage === 'text' || storage === 'set' ? String : (scalar) => scalar;
}

function passingNull<Result>(convert: (value: unknown) => Result): (value: unknown) => Result | null | undefined {
  return (value) => (value === null || value === undefined ? value : convert(value));
}

function caseConversion(column: string, declaration: ColumnDeclaration): Conversion<AnyCase, Scalar> {
  const { enum: enumeration, onUnknown } = declaration;
  const store = storedForm(declaration);
  const written = new Map<unknown, Scalar>();
  for (const member of enumeration.cases()) {
    const scalar = encode(enumeration, member);
    const stored = store(scalar);
    written.set(member, stored).set(scalar, stored).set(stored, stored);
  }
  const options = { onUnknown: watchedFallback(declaration), column };
  const { tryFrom } = enumeration;
  const owner = enumOf(enumeration.cases()[0] as AnyCase);
  // A fallback that the view leaves out comes back when an ORM converts twice.
  const readRare = (stored: unknown): AnyCase =>
    onUnknown && owner.is(stored) ? stored : decode(enumeration, stored, options);
  return {
    read: (stored) => tryFrom(stored) ?? readRare(stored),
    write: (value) => written.get(value) ?? refuseValue(enumeration, value, column),
  };
}

function listConversion(
  column: string,
  declaration: ColumnDeclaration,
): Conversion<(AnyCase | null)[], (Scalar | null)[]> {
  const element = caseConversion(column, declaration);
  const convertEach = <Result>(list: unknown, convert: (item: unknown) => Result): (Result | null)[] =>
    Array.from(expectArray(list, column, 'an array'), (item) => (item === null ? null : convert(item)));
  return {
    read: (stored) => convertEach(splitPostgresArray(stored), element.read),
    write: (value) => convertEach(value, element.write),
  };
}

function setConversion(
  column: string,
  declaration: ColumnDeclaration,
  storage: SetStorage,
): Conversion<EnumSet, StoredValue> {
  const { enum: enumeration } = declaration;
  const owner = enumOf(enumeration.cases()[0] as AnyCase);
  const element = caseConversion(column, declaration);
  const split = { array: splitPostgresArray, set: splitMysqlSet, bitmask: splitMask, json: splitJson }[storage];

  function scalarsOf(value: unknown): Scalar[] {
    if (value instanceof EnumSet) {
      // An empty set has no case that could give a wrong enum away.
      if (value.enumName !== reflect(enumeration).name) {
        throw new TypeError(`Column ${column} holds a set of ${reflect(enumeration).name}, not of ${value.enumName}.`);
      }
      return Array.from(value, element.write);
    }
    const isOwnOutput = typeof value === (storage === 'set' ? 'string' : storage === 'bitmask' ? 'number' : undefined);
    const items = expectArray(isOwnOutput ? split(value) : value, column, 'an EnumSet');
    const members = Array.from(items, (item) => element.read(element.write(item)));
    return scalarsOf(EnumSet.of(owner, members));
  }

  function readSet(stored: unknown): EnumSet {
    const items =
      stored instanceof EnumSet ? stored : expectArray(split(stored), column, `a set stored as '${storage}'`);
    return EnumSet.of(owner, Array.from(items, element.read));
  }

  return {
    // A function may count or log what it is asked, so it must see every row.
    read: typeof declaration.onUnknown === 'function' ? readSet : remembering(readSet),
    write(value) {
      const scalars = scalarsOf(value);
      if (storage === 'set') return scalars.join(',');
      return storage === 'bitmask' ? (scalars as number[]).reduce((mask, bit) => mask + bit, 0) : scalars;
    },
  };
}

/** Sets are immutable and few in a column, so rows can share them: that spares both the parsing and the memory. */
function remembering(read: (stored: unknown) => EnumSet): (stored: unknown) => EnumSet {
  const sets = new Map<unknown, EnumSet>();
  return (stored) => {
    if (typeof stored === 'object') return read(stored);
    let set = sets.get(stored);
    if (!set) {
      set = read(stored);
      if (sets.size === MAX_REMEMBERED_SETS) sets.clear();
      sets.set(stored, set);
    }
    return set;
  };
}

function refuseValue(enumeration: EnumLike, value: unknown, column: string): never {
  throw new EnumValueError(enumeration, value, { column });
}

function expectArray(value: unknown, column: string, expected: string): readonly unknown[] {
  if (Array.isArray(value)) return value;
  const got = typeof value === 'number' || typeof value === 'bigint' ? value : `a value of type ${typeof value}`;
  throw new TypeError(`Column ${column} holds ${expected}, but got ${got}.`);
}
