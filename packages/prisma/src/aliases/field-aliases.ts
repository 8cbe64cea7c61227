import type { EnumLike, Scalar } from '@enumkit/core';
import type { ColumnCodec } from '@enumkit/storage';
import type { EnumField } from '../field.ts';
import type { ClientNames } from '../spelling.ts';

/** One spelling of a case. */
export interface Form {
  readonly stored: Scalar;
  /** As Prisma's client takes and gives it. `undefined` for an alias that the Prisma enum has no member for. */
  readonly clientValue: Scalar | undefined;
}

/** The spellings of a field's cases. Keys and values are those of Prisma's client. */
export interface FieldAliases {
  /** For each case that has aliases, by its value: the value, then the aliases. */
  readonly forms: ReadonlyMap<unknown, readonly Form[]>;
  /** The value that each alias stands for. */
  readonly values: ReadonlyMap<unknown, Scalar>;
  /** The values of all cases, as they are declared. */
  readonly order: readonly Scalar[];
}

export type AliasedField = EnumField & { readonly aliases: FieldAliases };

export function hasAliases(field: EnumField | undefined): field is AliasedField {
  return field?.aliases !== undefined;
}

export function readAliases(
  enumeration: EnumLike,
  codec: ColumnCodec,
  spelling: ClientNames,
): FieldAliases | undefined {
  if (!codec.hasAliases) return undefined;
  const forms = new Map<unknown, Form[]>();
  const values = new Map<unknown, Scalar>();
  const order = enumeration.cases().map((member) => {
    const all = codec
      .spellings(member)
      .map((stored) => ({ stored, clientValue: spelling.fromScalar(stored) as Form['clientValue'] }));
    const value = all[0]?.clientValue as Scalar;
    if (all.length > 1) forms.set(value, all);
    for (const { clientValue } of all.slice(1)) if (clientValue !== undefined) values.set(clientValue, value);
    return value;
  });
  return { forms, values, order };
}

/** Whether the field holds several cases at once. */
export function holdsMany({ isList, declaration: { storage } }: EnumField): boolean {
  return isList || storage === 'json' || storage === 'bitmask';
}

/** The single cases in a value of the field, as Prisma's client names them. */
export function elementsOf(field: EnumField, value: unknown): unknown[] {
  if (value === null || value === undefined) return [];
  if (field.declaration.storage === 'bitmask') return bitsOf(BigInt(value as number));
  return (Array.isArray(value) ? value : [value]).map((each) => (typeof each === 'bigint' ? Number(each) : each));
}

function bitsOf(mask: bigint): number[] {
  const bits: number[] = [];
  for (let rest = mask; rest > 0n; rest &= rest - 1n) bits.push(Number(rest & -rest));
  return bits;
}

/** Returns the same text for two values of the field that differ only in their spelling. */
export function meaningOf(field: AliasedField, value: unknown): string {
  if (value === null || value === undefined) return '';
  const elements = elementsOf(field, value).map((element) => field.aliases.values.get(element) ?? element);
  const isSet = holdsMany(field) && !field.declaration.array;
  return JSON.stringify(isSet ? [...new Set(elements)].sort() : elements);
}

/** Whether no alias lies beyond a spelling of another case. Only for integers is that known without a query. */
export function sortsAsItsCases({ declaration, aliases: { order, values } }: AliasedField): boolean {
  if (declaration.storage !== 'integer') return false;
  const sorted = ([...order, ...values.keys()] as number[]).sort((a, b) => a - b);
  const meant = sorted.map((spelling) => (values.get(spelling) ?? spelling) as number);
  return meant.every((value, index) => value >= (meant[index - 1] ?? value));
}
