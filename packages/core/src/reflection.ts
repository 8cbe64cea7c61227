import { OWNER, peek, TABLE } from './brands.ts';
import { type Entry, refuseDefinition } from './declaration.ts';
import { EnumDefinitionError, EnumValueError } from './errors.ts';
import { show } from './show.ts';
import type { Table } from './table.ts';
import type { AnyCase, AnyEnum, CaseOf, EnumLike, Scalar, Sibling } from './types.ts';

/** What {@link reflect} tells of an enum or a view. */
export interface Reflection<C extends AnyCase = AnyCase> {
  readonly name: string;
  /** The type of the scalars; `null` for a pure enum. */
  readonly backing: 'string' | 'int' | null;
  readonly cases: readonly C[];
}

export function tableOf(enumeration: AnyEnum): Table {
  const table = (enumeration as { [TABLE]?: Table } | null | undefined)?.[TABLE];
  if (table) return table;
  // An import cycle is the usual way for `undefined` to arrive here.
  const hint = enumeration === undefined ? ' Is it imported in a cycle?' : '';
  throw new EnumDefinitionError(`Expected an enumkit enum or view, but got ${show(enumeration)}.${hint}`);
}

export function backedTableOf(enumeration: EnumLike): Table {
  const table = tableOf(enumeration);
  if (!table.backing) refuseDefinition(table.name, `a pure enum has no values: use byName(${table.name})`);
  return table;
}

/** The entry of a case, or of its exact scalar. */
export function entryOf(enumeration: EnumLike, given: unknown): Entry {
  const { entries } = backedTableOf(enumeration);
  const entry = entries.get(given as AnyCase) ?? entries.get(enumeration.tryFrom(given) as AnyCase);
  if (!entry) throw new EnumValueError(enumeration, given);
  return entry;
}

/**
 * Tells whether this is an enum or a view, backed or pure.
 *
 * @example
 * isEnum(Suit); // true
 */
export function isEnum(candidate: unknown): candidate is AnyEnum {
  // `in` leaves the cases unbuilt, so that a faulty enum reports its fault where it is used.
  if (typeof candidate === 'function') return TABLE in candidate;
  return peek(candidate, TABLE) !== undefined;
}

/**
 * Tells whether this is a real case of any enum. A copy or a look-alike is not.
 *
 * @example
 * isCase({ ...Suit.Hearts }); // false
 */
export function isCase(candidate: unknown): candidate is AnyCase {
  return typeof candidate === 'object' && (peek(candidate, OWNER) as AnyEnum | undefined)?.is?.(candidate) === true;
}

/**
 * Gives the enum that a case belongs to; never a view.
 *
 * @example
 * enumOf(Suit.Hearts); // Suit
 */
export function enumOf<C extends AnyCase>(
  member: C,
): C extends { readonly value: infer Value extends Scalar } ? EnumLike<C, Value, C['name']> : AnyEnum<C, C['name']>;
export function enumOf(member: AnyCase): unknown {
  if (!isCase(member)) throw new TypeError(`Expected an enum case, but got ${show(member)}.`);
  return peek(member, OWNER);
}

/**
 * Describes an enum or a view. A view has the name of its enum, and its own backing and cases.
 *
 * @example
 * reflect(Suit).backing; // 'string'
 */
export function reflect<E extends AnyEnum>(enumeration: E): Reflection<CaseOf<E>>;
export function reflect(enumeration: AnyEnum): Reflection {
  const { name, backing } = tableOf(enumeration);
  return { name, backing, cases: enumeration.cases() };
}

/**
 * Lists the other spellings under which a case may be stored.
 *
 * @example
 * aliasesOf(OrderStatus, OrderStatus.Shipped); // ['sent']
 */
export function aliasesOf<C extends AnyCase>(enumeration: EnumLike<C>, member: NoInfer<Sibling<C>>): readonly Scalar[] {
  return entryOf(enumeration, member).aliases as readonly Scalar[];
}

/**
 * Lists every scalar that may be stored for these cases: each one's value, then its aliases. For hand-written SQL.
 *
 * @example
 * spellings(OrderStatus, OrderStatus.Shipped, OrderStatus.Paid); // ['shipped', 'sent', 'paid']
 */
export function spellings<C extends AnyCase, Value extends Scalar>(
  enumeration: EnumLike<C, Value>,
  ...cases: NoInfer<Sibling<C>>[]
): (Value extends string ? string : number)[];
export function spellings(enumeration: EnumLike, ...cases: AnyCase[]): Scalar[] {
  backedTableOf(enumeration);
  const entries = new Set(cases.map((member) => entryOf(enumeration, member)));
  return [...entries].flatMap(({ value, aliases = [] }) => [value as Scalar, ...aliases]);
}
