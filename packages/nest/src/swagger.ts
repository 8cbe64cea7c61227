// The one file that touches the private API of @nestjs/swagger (11 and 12): the metadata that its decorators leave.
// Writing that directly needs no import, so the package may be absent, loaded later, or out of this file's reach.
import type { EnumLike, Scalar } from '@enumkit/core';
import { enumSchemaOf } from './enum-schema.ts';
import { claimSchemaName } from './schema-names.ts';

const PROPERTY = 'swagger/apiModelProperties';
const PROPERTY_KEYS = 'swagger/apiModelPropertiesArray';
const PARAMETERS = 'swagger/apiParameters';

/** What a parent class or an `@ApiProperty` may have said of a field, but only its enum can know. */
const OWN_KEYS = [
  'enum',
  'enumName',
  'enumSchema',
  'isArray',
  'items',
  'nullable',
  'x-enumNames',
  'x-enum-descriptions',
  'x-enum-deprecated',
];

/** What Swagger is told of a field or a parameter. */
export interface Documented {
  readonly enumeration: EnumLike;
  readonly enumName: string | undefined;
  readonly isList: boolean;
  readonly required: boolean;
}

export interface DocumentedParameter extends Documented {
  readonly name: string;
  readonly in: 'path' | 'query';
  readonly description: string | undefined;
  readonly default?: Scalar | readonly Scalar[] | undefined;
}

type Metadata = Record<string, unknown>;

function describe({ enumeration, enumName: chosen, isList }: Documented, nullable = false): Metadata {
  const schema = enumSchemaOf(enumeration);
  // OpenAPI 3.0.3 takes null only where `nullable` stands beside `type` and `enum` lists it, so no reference will do.
  if (nullable && !isList) return { ...schema, enum: [...schema.enum, null] };
  const shape = isList ? { type: 'array', isArray: true, items: schema } : { ...schema };
  const enumName = claimSchemaName(enumeration, schema, chosen);
  // Swagger builds a named schema in two places, and each reads the type and the case names from other keys.
  return enumName ? { ...shape, enumName, enumSchema: schema, 'x-enumNames': schema['x-enumNames'] } : shape;
}

/** Does what `@ApiProperty` does. What one on the same field adds, such as a description, is kept. */
export function documentProperty(target: object, key: string | symbol, field: Documented, nullable: boolean): void {
  const keys: string[] = Reflect.getMetadata(PROPERTY_KEYS, target) ?? [];
  Reflect.defineMetadata(PROPERTY_KEYS, [...new Set([...keys, `:${String(key)}`])], target);

  const kept: Metadata = { ...Reflect.getMetadata(PROPERTY, target, key) };
  for (const own of OWN_KEYS) delete kept[own];
  Reflect.defineMetadata(
    PROPERTY,
    // With the key present, the CLI plugin does not copy in the field's initial value, which is a case.
    {
      default: undefined,
      ...kept,
      ...describe(field, nullable),
      required: field.required,
      ...(nullable && { nullable }),
    },
    target,
    key,
  );
}

/** Lists the fields that have an `@ApiProperty`. */
export function documentedFieldsOf(prototype: object): string[] {
  const keys: string[] = Reflect.getMetadata(PROPERTY_KEYS, prototype) ?? [];
  return keys.map((key) => key.slice(1));
}

/** Does what `@ApiParam` and `@ApiQuery` do. */
export function documentParameter(handler: object, parameter: DocumentedParameter): void {
  const { name, required, description } = parameter;
  const fallback = parameter.default !== undefined && { default: parameter.default };
  const described = describe(parameter);
  const { isArray: _, ...inline } = described;
  const metadata = {
    name,
    in: parameter.in,
    required,
    ...(description !== undefined && { description }),
    ...(described.enumName ? { ...described, ...fallback } : { schema: { ...inline, ...fallback } }),
  };
  // Parameters are decorated from the last to the first.
  Reflect.defineMetadata(PARAMETERS, [metadata, ...(Reflect.getMetadata(PARAMETERS, handler) ?? [])], handler);
}
