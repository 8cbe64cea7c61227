import type { Scalar } from '@enumkit/core';
import { type Check, checkFor, type Dialect, type ScalarStorage, type Storage } from '@enumkit/storage';
import type { FoundColumn, TypeName } from './catalogue.ts';
import type { Moves } from './change.ts';

/** A column as the code wants it, less the differences that the run ignores. */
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
  /** The labels that it ends with, in order. */
  readonly values: readonly string[];
  /** From each alias to its case's value. No alias is also a value. */
  readonly aliases: Moves;
  /** The declared default's labels, or `null` for none. Absent where the column keeps the one that it has. */
  readonly default?: readonly string[] | null | undefined;
  /** The named type that it ends with, where it has one. */
  readonly type?: TypeName | undefined;
}

/** A label as `quoteScalar` should write it for a column of this kind. */
export function scalarOf(kind: string, label: string): Scalar {
  return kind === 'integer' ? Number(label) : label;
}

/** The CHECK that allows exactly these labels in a text or integer column, named as the TypeORM adapter names it. */
export function checkAllowing(
  dialect: Dialect,
  { table, column, array }: Pick<FoundColumn, 'table' | 'column' | 'array'>,
  kind: string,
  labels: readonly string[],
): Check {
  return checkFor({ dialect, table, column, array, scalars: labels.map((label) => scalarOf(kind, label)) });
}

export function isIntegerText(label: string): boolean {
  return /^(0|-?[1-9]\d*)$/.test(label);
}

/** A bitmask's values or aliases as bits. An alias that is no power of two cannot be stored, and is left out. */
export function bitsOf(labels: Iterable<string>): bigint[] {
  return [...labels]
    .filter(isIntegerText)
    .map(BigInt)
    .filter((bit) => bit > 0n && (bit & (bit - 1n)) === 0n);
}

export function maskOf(labels: Iterable<string>): bigint {
  return bitsOf(labels).reduce((mask, bit) => mask | bit, 0n);
}

/** The members of a bitmask or a JSON array. Text that is neither gives itself, and so counts as an unknown label. */
export function unpack(storage: Storage, text: string): string[] {
  if (storage === 'bitmask') {
    if (!/^\d+$/.test(text)) return [text];
    const digits = [...BigInt(text).toString(2)].reverse();
    return digits.flatMap((digit, place) => (digit === '1' ? [String(1n << BigInt(place))] : []));
  }
  try {
    const document: unknown = JSON.parse(text);
    return document === null ? [] : Array.isArray(document) ? document.map(String) : [text];
  } catch {
    return [text];
  }
}

/** The text that a bitmask, a JSON array or a MySQL `SET` has for these members. */
export function pack({ storage, element }: Pick<Target, 'storage' | 'element'>, members: readonly string[]): string {
  if (storage === 'bitmask') return String(maskOf(members));
  if (storage === 'json') return JSON.stringify(members.map((member) => scalarOf(element, member)));
  return members.join(',');
}
