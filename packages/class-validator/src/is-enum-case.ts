import { EnumDefinitionError, type EnumLike, EnumSet, reflect } from '@enumkit/core';
import { backingOf } from '@enumkit/json/internal';
import { ValidateBy, type ValidationOptions } from 'class-validator';
import { notACase, notAList } from './messages.ts';

function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (value instanceof Map) return [...value.values()];
  // Spreading fills the holes of an array, which `every` would skip.
  return Array.isArray(value) || value instanceof Set || value instanceof EnumSet ? [...value] : undefined;
}

function explainList(enumeration: EnumLike, value: unknown): string {
  const items = itemsOf(value);
  if (!items) return notAList(enumeration);
  // A list made for an `EnumSet` or by hand may hold good scalars beside the bad value, which is the one to name.
  const unknownAt = items.findIndex((item) => !enumeration.tryFrom(item));
  const index = unknownAt < 0 ? items.findIndex((item) => !enumeration.is(item)) : unknownAt;
  // A `Set` has no positions, and the keys of a `Map` are input.
  return notACase(enumeration, items[index], Array.isArray(value) ? `.${index}` : '');
}

/**
 * Checks, by identity, that a field holds a case of this enum or view. With `each` it demands an array, a `Set`, a
 * `Map` or an `EnumSet` of them. In a custom message, `$constraint1` is the enum's name and `$constraint2` its values.
 *
 * @example
 * class Order {
 *   @EnumType(OrderStatus) @IsEnumCase(OrderStatus) status!: OrderStatus;
 * }
 */
export function IsEnumCase(enumeration: EnumLike, validationOptions: ValidationOptions = {}): PropertyDecorator {
  backingOf(enumeration);
  const { each } = validationOptions;
  const decorate = ValidateBy(
    {
      name: 'isEnumCase',
      constraints: [reflect(enumeration).name, enumeration.values()],
      validator: {
        validate: (value) => (each ? itemsOf(value)?.every(enumeration.is) === true : enumeration.is(value)),
        defaultMessage: (field) => (each ? explainList : notACase)(enumeration, field?.value),
      },
    },
    // class-validator's own `each` would let a lone value pass for a list.
    { ...validationOptions, each: false },
  );
  return (target, property) => {
    if (typeof property === 'object') {
      throw new EnumDefinitionError('class-validator needs legacy decorators: set "experimentalDecorators" to true.');
    }
    decorate(target, property);
  };
}
