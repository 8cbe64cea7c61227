import type { AnyCase, EnumLike, EnumSet } from '@enumkit/core';
import type { Shape } from '@enumkit/json';
import { Column } from 'typeorm';
import { enumColumn, enumJsonColumn, enumSetColumn } from './declare.ts';
import type { EnumColumnOptions, EnumJsonColumnOptions, EnumSetColumnOptions } from './options.ts';

/** Shows in the compile error for a property whose type is not what its column reads as. */
type PropertyMustHold<Value> = { readonly expected: Value };

/** Fits a property that can hold `Value`. The compiler shows no private property, so those all pass. */
type DecoratorFor<Value> = <Entity extends object, Key extends string | symbol>(
  entity: Entity,
  property: Key &
    NoInfer<Key extends keyof Entity ? ([Value] extends [Entity[Key]] ? unknown : PropertyMustHold<Value>) : unknown>,
) => void;

/**
 * Declares a Postgres array of cases, which keeps order and repeats.
 *
 * @example
 * class Order {
 *   @EnumColumn(OrderStatus, { array: true, default: [] }) history!: OrderStatus[];
 * }
 */
export function EnumColumn<C extends AnyCase>(
  enumeration: EnumLike<C>,
  options: NoInfer<EnumColumnOptions<C>> & { readonly array: true },
): DecoratorFor<C[]>;
/**
 * Declares a column that holds a case. The data source needs `withEnums`.
 *
 * @example
 * class Order {
 *   @EnumColumn(OrderStatus, { default: OrderStatus.Pending }) status!: OrderStatus;
 * }
 */
export function EnumColumn<C extends AnyCase>(
  enumeration: EnumLike<C>,
  options?: NoInfer<EnumColumnOptions<C>>,
): DecoratorFor<C>;
export function EnumColumn(enumeration: EnumLike, options?: EnumColumnOptions): PropertyDecorator {
  return Column(enumColumn(enumeration, options));
}

/**
 * Declares a primary key, or a part of one, that holds a case. Relations can point at it.
 *
 * @example
 * class Rate {
 *   @PrimaryEnumColumn(Currency) currency!: Currency;
 * }
 */
export function PrimaryEnumColumn<C extends AnyCase>(
  enumeration: EnumLike<C>,
  options?: NoInfer<EnumColumnOptions<C>> & {
    readonly array?: false;
    readonly nullable?: false;
    readonly onUnknown?: never;
  },
): DecoratorFor<C> {
  return Column({ ...enumColumn(enumeration, options), primary: true });
}

/**
 * Declares a column that holds an `EnumSet`. Search it with `HasAll` and `HasAny`.
 *
 * @example
 * class User {
 *   @EnumSetColumn(Role, { storage: 'json', default: [Role.Reader] }) roles!: EnumSet<Role>;
 * }
 */
export function EnumSetColumn<C extends AnyCase>(
  enumeration: EnumLike<C>,
  options: NoInfer<EnumSetColumnOptions<C>>,
): DecoratorFor<EnumSet<C>> {
  return Column(enumSetColumn(enumeration, options));
}

/**
 * Declares a JSON column whose document holds cases. The shape says where they are, as for `revive`.
 *
 * @example
 * class Order {
 *   @EnumJsonColumn([{ status: OrderStatus }]) events!: { at: string; status: OrderStatus }[];
 * }
 */
export function EnumJsonColumn(shape: Shape, options?: EnumJsonColumnOptions): PropertyDecorator {
  return Column(enumJsonColumn(shape, options));
}
