import { EnumDefinitionError, type EnumLike } from '@enumkit/core';
import { checkDeclaredType } from './declared-type.ts';
import { addConversion, type Conversion } from './internals.ts';
import { metadata } from './metadata.ts';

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
    addConversion(target, property, declared, conversion);
  };
}
