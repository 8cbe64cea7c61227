import { type EnumLike, EnumSet, EnumValueError, encode, isCase } from '@enumkit/core';
import { createFinder, listFromQuery, ownerOf, type RequestOptions } from '@enumkit/json/internal';
import { convertField } from './field.ts';

export interface EnumSetTypeOptions extends RequestOptions {}

export interface EnumTypeOptions extends EnumSetTypeOptions {
  /** The field holds an array, a `Set` or a `Map` of cases. */
  readonly each?: boolean | undefined;
}

type Convert = (value: unknown) => unknown;

/** Makes the function that gives a value's case, or the value itself where it has none. */
function createReader(enumeration: EnumLike, coerce: EnumTypeOptions['coerce']): Convert {
  const find = createFinder(enumeration, coerce);
  return (value) => find(value) ?? value;
}

function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set || value instanceof EnumSet;
}

function mapValues(map: Map<unknown, unknown>, convert: Convert): Map<unknown, unknown> {
  return new Map(Array.from(map, ([key, item]) => [key, convert(item)]));
}

function listOf(value: unknown, isQuery: boolean): Iterable<unknown> | undefined {
  const list = isQuery ? listFromQuery(value) : value;
  return isList(list) ? list : undefined;
}

function toPlain(enumeration: EnumLike, value: unknown, key: string): unknown {
  const write: Convert = (item) => {
    if (enumeration.is(item)) return encode(enumeration, item);
    // Left alone, a case of another enum or outside the view would go out with all its fields.
    if (isCase(item)) throw new EnumValueError(enumeration, item, { path: [key] });
    return item;
  };
  if (value instanceof Map) return mapValues(value, write);
  return isList(value) ? Array.from(value, write) : write(value);
}

/**
 * Turns a field's scalar into its case, and back again in `instanceToPlain`. A bad value is left as it came,
 * for `@IsEnumCase` to report.
 *
 * @example
 * class Order {
 *   @EnumType(OrderStatus) status!: OrderStatus;
 * }
 * plainToInstance(Order, { status: 'paid' }).status; // OrderStatus.Paid
 */
export function EnumType(enumeration: EnumLike, { each, coerce }: EnumTypeOptions = {}): PropertyDecorator {
  const read = createReader(enumeration, coerce);
  return convertField(enumeration, {
    toInstance(value, declared) {
      if (!each) return read(value);
      if (value instanceof Map) return mapValues(value, read);
      const list = listOf(value, !!coerce);
      if (!list) return value;
      const items = Array.from(list, read);
      // Left an array, it would pass validation and reach code that expects a `Map`.
      if (declared === Map) return new Map(Object.entries(items));
      return declared === Set ? new Set(items) : items;
    },
    toPlain: (value, key) => toPlain(enumeration, value, key),
  });
}

/**
 * Turns a field's list of scalars into an `EnumSet`, and back again in `instanceToPlain`. A list with a bad value
 * stays a list, for `@IsEnumCase` with `each` to report.
 *
 * @example
 * class User {
 *   @EnumSetType(Role) roles!: EnumSet<Role>;
 * }
 * plainToInstance(User, { roles: ['admin'] }).roles.has(Role.Admin); // true
 */
export function EnumSetType(enumeration: EnumLike, { coerce }: EnumSetTypeOptions = {}): PropertyDecorator {
  const read = createReader(enumeration, coerce);
  const owner = ownerOf(enumeration);
  return convertField(enumeration, {
    toInstance(value) {
      const list = listOf(value, !!coerce);
      if (!list) return value;
      const items = Array.from(list, read);
      return items.every(enumeration.is) ? EnumSet.of(owner, items) : items;
    },
    toPlain: (value, key) => toPlain(enumeration, value, key),
  });
}
