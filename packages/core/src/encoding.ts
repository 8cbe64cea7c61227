import { EnumValueError } from './errors.ts';
import { findInactive } from './inactive.ts';
import { readInteger } from './integer-text.ts';
import { backedTableOf, entryOf } from './reflection.ts';
import type { Table } from './table.ts';
import type { AnyCase, EnumLike, Scalar, Sibling } from './types.ts';

/**
 * What to read an unknown stored value as: a fallback case, or a function that picks one. It may be a case that
 * the view leaves out, which can then be read but not written.
 */
export type OnUnknown<C extends AnyCase = AnyCase> = C | ((stored: unknown, column: string | undefined) => C);

export interface DecodeOptions<C extends AnyCase = AnyCase> {
  /** Without it, an unknown scalar throws `EnumValueError`. */
  readonly onUnknown?: OnUnknown<C> | undefined;
  /** Named in the error, and handed to `onUnknown`. */
  readonly column?: string | undefined;
}

const aliasIndexes = new WeakMap<Table, Map<unknown, AnyCase>>();

function aliasIndex(table: Table): Map<unknown, AnyCase> {
  let index = aliasIndexes.get(table);
  if (!index) {
    index = new Map();
    for (const [member, { aliases = [] }] of table.entries) for (const alias of aliases) index.set(alias, member);
    aliasIndexes.set(table, index);
  }
  return index;
}

/**
 * Gives the scalar to write for a case, as this enum or view spells it. Throws `EnumValueError` for a case outside it.
 *
 * @example
 * encode(byName(Suit), Suit.Hearts); // 'Hearts'
 */
export function encode<C extends AnyCase, Value extends Scalar>(
  enumeration: EnumLike<C, Value>,
  member: NoInfer<Sibling<C>>,
): Value {
  return entryOf(enumeration, member).value as Value;
}

/**
 * Gives the case for a stored scalar: a value, an alias, or an integer that a driver gave as text or as a `bigint`.
 * `null` is not a scalar: handle it first.
 *
 * @example
 * decode(OrderStatus, 'sent', { column: 'orders.status' }); // OrderStatus.Shipped
 */
export function decode<C extends AnyCase, Fallback extends Sibling<C> = C>(
  enumeration: EnumLike<C>,
  stored: unknown,
  options?: DecodeOptions<Fallback>,
): C | NoInfer<Fallback>;
export function decode(enumeration: EnumLike, stored: unknown, options?: DecodeOptions): AnyCase {
  return enumeration?.tryFrom?.(stored) ?? decodeRare(enumeration, stored, options);
}

function decodeRare(enumeration: EnumLike, stored: unknown, { onUnknown, column }: DecodeOptions = {}): AnyCase {
  const table = backedTableOf(enumeration);
  const scalar = table.backing === 'int' ? readInteger(stored) : stored;
  const found = enumeration.tryFrom(scalar) ?? aliasIndex(table).get(scalar);
  if (found) return found;
  // A deprecated case is not unknown, and a fallback would give its rows another meaning.
  if (onUnknown === undefined || findInactive(table, stored)) throw new EnumValueError(enumeration, stored, { column });
  const fallback = typeof onUnknown === 'function' ? onUnknown(stored, column) : onUnknown;
  if (table.owner.is(fallback)) return fallback;
  throw new EnumValueError(enumeration, stored, { column });
}
