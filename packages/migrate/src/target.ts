import { aliasesOf, encode, reflect, type Scalar } from '@enumkit/core';
import {
  type Check,
  checkFor,
  type DeclaredColumn,
  type Dialect,
  isSetStorage,
  type ScalarStorage,
  type Storage,
} from '@enumkit/storage';
import type { FoundColumn } from './found.ts';

/** A column as the code wants it. */
export interface Target {
  readonly enumName: string;
  /** As declared, or else the kind that the column has. For a plain Postgres list, that of its elements. */
  readonly storage: Storage;
  /** How each label is held: `native` in a MySQL SET, `integer` in a bitmask, as the enum is backed in JSON. */
  readonly element: ScalarStorage;
  /** It holds an `EnumSet`, so a merge must leave no repeats. */
  readonly isSet: boolean;
  /** A bitmask or JSON: the members are packed into one value, so no CHECK lists them. */
  readonly isEncoded: boolean;
  /** It ends with a CHECK: text and integers do, also in an array; bitmasks and JSON do not. */
  readonly hasCheck: boolean;
  /** The cases' values, in declaration order. */
  readonly values: readonly string[];
  /** From each alias to its case's value. No alias is also a value. */
  readonly aliases: ReadonlyMap<string, string>;
}

export function targetOf(dialect: Dialect, declared: DeclaredColumn, found: FoundColumn): Target {
  const { enum: enumeration } = declared;
  const { name: enumName, backing, cases } = reflect(enumeration);
  const backed = backing === 'int' ? 'integer' : 'text';
  const kept = found.kind === 'json' || found.kind === 'other' ? backed : found.kind;
  // SQLite has no enum type: there, native means text with a CHECK.
  const storage = dialect === 'sqlite' && declared.storage === 'native' ? 'text' : (declared.storage ?? kept);
  const elements = {
    array: kept === 'set' ? 'native' : kept,
    set: 'native',
    bitmask: 'integer',
    json: backed,
  } as const;
  const element = isSetStorage(storage) ? elements[storage] : storage;
  const labelOf = (member: (typeof cases)[number]): string => String(encode(enumeration, member));
  const isEncoded = storage === 'bitmask' || storage === 'json';
  return {
    enumName,
    storage,
    element,
    isSet: isSetStorage(storage),
    isEncoded,
    hasCheck: element !== 'native' && !isEncoded,
    values: cases.map(labelOf),
    aliases: new Map(
      cases.flatMap((member) => aliasesOf(enumeration, member).map((alias) => [String(alias), labelOf(member)])),
    ),
  };
}

/** A label as `quoteScalar` should write it for a column of this kind. */
export function scalarOf(kind: string, label: string): Scalar {
  return kind === 'integer' ? Number(label) : label;
}

/** The CHECK that allows exactly these labels in a text or integer column, named as the TypeORM adapter names it. */
export function checkAllowing(dialect: Dialect, found: FoundColumn, kind: string, labels: readonly string[]): Check {
  const { table, column, array } = found;
  return checkFor({ dialect, table, column, array, scalars: labels.map((label) => scalarOf(kind, label)) });
}

/** A bitmask's values or aliases as bits. An alias that is no power of two cannot be stored, and is left out. */
export function bitsOf(labels: Iterable<string>): bigint[] {
  return Array.from(labels, BigInt).filter((bit) => bit > 0n && (bit & (bit - 1n)) === 0n);
}
