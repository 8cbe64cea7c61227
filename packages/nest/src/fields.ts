import { EnumSetType, type EnumSetTypeOptions, EnumType } from '@enumkit/class-transformer';
import { IsEnumCase } from '@enumkit/class-validator';
import type { EnumLike } from '@enumkit/core';
import { ValidateIf, type ValidationOptions } from 'class-validator';
import { type Documented, documentProperty } from './swagger.ts';

export interface EnumSetFieldOptions extends EnumSetTypeOptions, Pick<ValidationOptions, 'groups' | 'message'> {
  /** The field may be absent. `null` is still refused. */
  readonly optional?: boolean | undefined;
  /** The field may be `null`. It must still be present. */
  readonly nullable?: boolean | undefined;
  /** The schema's name in Swagger: by default the enum's name. A view without one is inlined. */
  readonly enumName?: string | undefined;
}

export interface EnumFieldOptions extends EnumSetFieldOptions {
  /** The field holds an array of cases. */
  readonly each?: boolean | undefined;
}

function declareField(
  enumeration: EnumLike,
  convert: PropertyDecorator,
  { optional, nullable, enumName, each, groups, message }: EnumFieldOptions,
): PropertyDecorator {
  const documented: Documented = { enumeration, enumName, isList: !!each, required: !optional };
  return (target, property) => {
    convert(target, property);
    IsEnumCase(enumeration, { each, groups, message })(target, property);
    // Also on a required field, where it replaces the condition of a parent class that has the field as optional.
    ValidateIf((_, value) => !((optional && value === undefined) || (nullable && value === null)), { groups })(
      target,
      property,
    );
    documentProperty(target, property, documented, !!nullable);
  };
}

/**
 * Declares a DTO's field: converts its scalar to the case and back, validates it, and describes it to Swagger.
 * `ValidationPipe` needs `transform: true`.
 *
 * @example
 * class UpdateOrder {
 *   @EnumField(OrderStatus) status!: OrderStatus;
 * }
 */
export function EnumField(enumeration: EnumLike, options: EnumFieldOptions = {}): PropertyDecorator {
  return declareField(enumeration, EnumType(enumeration, options), options);
}

/**
 * As {@link EnumField}, for a field that holds an `EnumSet` and is sent as an array.
 *
 * @example
 * class UpdateUser {
 *   @EnumSetField(Role) roles!: EnumSet<Role>;
 * }
 */
export function EnumSetField(enumeration: EnumLike, options: EnumSetFieldOptions = {}): PropertyDecorator {
  return declareField(enumeration, EnumSetType(enumeration, options), { ...options, each: true });
}
