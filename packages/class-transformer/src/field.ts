import { EnumDefinitionError, type EnumLike } from '@enumkit/core';
import { Transform, TransformationType, Type } from 'class-transformer';
import { boxType, unbox } from './box.ts';
import { checkDeclaredType } from './declared-type.ts';
import { keepsCases } from './keep-cases.ts';

/** How one field is converted, in both directions. */
export interface Conversion {
  /** `declared` is the field's type, where the compiler has recorded it. */
  toInstance(value: unknown, declared: unknown): unknown;
  toPlain(value: unknown, key: string): unknown;
}

interface ReflectMetadata {
  getMetadata(key: string, target: object, property?: string | symbol): unknown;
  defineMetadata(key: string, value: unknown, target: object, property?: string | symbol): void;
}

const metadata = Reflect as unknown as ReflectMetadata;

/**
 * The conversion of the field that each source object is being read for. class-transformer runs the transforms of
 * every ancestor that declares a field, but asks only the nearest for its type, just before.
 */
const nearest = new WeakMap<object, { readonly key: string; readonly conversion: Conversion }>();

const CONVERTED = 'enumkit:converted';

/** Lists the fields of a class, inherited ones included, that have a conversion. */
export function convertedFieldsOf(prototype: object): readonly (string | symbol)[] {
  return (metadata.getMetadata(CONVERTED, prototype) as (string | symbol)[] | undefined) ?? [];
}

function checkSetup(property: unknown): void {
  if (typeof property === 'object') {
    throw new EnumDefinitionError('class-transformer needs legacy decorators: set "experimentalDecorators" to true.');
  }
  if (!metadata.getMetadata) {
    throw new EnumDefinitionError("class-transformer needs reflect-metadata: import 'reflect-metadata' first.");
  }
}

/** Makes the decorator that puts a conversion on a field. */
export function convertField(enumeration: EnumLike, conversion: Conversion): PropertyDecorator {
  return (target, property) => {
    checkSetup(property);
    const declared = metadata.getMetadata('design:type', target, property);
    checkDeclaredType(`${target.constructor.name}.${String(property)}`, declared, enumeration);
    metadata.defineMetadata(CONVERTED, [...convertedFieldsOf(target), property], target);
    const box = boxType();

    // `Type` notes the declared type, and calls `new` on it for any array that is sent.
    if (declared !== Map) metadata.defineMetadata('design:type', Array, target, property);
    Type((visit) => {
      if (!visit) return box;
      nearest.set(visit.object, { key: visit.property, conversion });
      // Towards plain the copy follows the transform, so nothing would open the box.
      return visit.newObject.constructor === Object ? (undefined as never) : box;
    })(target, property);
    metadata.defineMetadata('design:type', declared, target, property);

    Transform(({ value, key, obj, type, options }) => {
      const reading = nearest.get(obj);
      if (reading?.key === key && reading.conversion !== conversion) return value;
      nearest.delete(obj);
      if (type === TransformationType.CLASS_TO_PLAIN)
        return keepsCases(options) ? value : conversion.toPlain(value, key);
      return conversion.toInstance(unbox(value, obj[key]), declared);
    })(target, property);
  };
}
