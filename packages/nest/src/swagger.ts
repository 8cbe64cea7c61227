import type { EnumLike, Scalar } from '@enumkit/core';
import { enumSchemaOf } from './enum-schema.ts';
import { addApiParameter, changeApiProperty, type SwaggerMetadata } from './internals.ts';
import { claimSchemaName } from './schema-names.ts';

/** What a parent class or an `@ApiProperty` may have said of a field, but only its enum can know. */
const ENUM_KEYS = [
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

function describe({ enumeration, enumName: chosen, isList }: Documented, nullable = false): SwaggerMetadata {
  const schema = enumSchemaOf(enumeration);
  // OpenAPI 3.0.3 takes null only where `nullable` stands beside `type` and `enum` lists it, so no reference will do.
  if (nullable && !isList) return { ...schema, enum: [...schema.enum, null] };
  const shape = isList ? { type: 'array', isArray: true, items: schema } : { ...schema };
  const enumName = claimSchemaName(enumeration, schema, chosen);
  // Swagger builds a named schema in two places, and each reads the type and the case names from other keys.
  return enumName ? { ...shape, enumName, enumSchema: schema, 'x-enumNames': schema['x-enumNames'] } : shape;
}

/** Describes a field. What an `@ApiProperty` on the same field adds, such as a description, is kept. */
export function documentProperty(target: object, key: string | symbol, field: Documented, nullable: boolean): void {
  changeApiProperty(target, key, (kept) => {
    for (const enumKey of ENUM_KEYS) delete kept[enumKey];
    // With `default` present, the CLI plugin does not copy in the field's initial value, which is a case.
    return {
      default: undefined,
      ...kept,
      ...describe(field, nullable),
      required: field.required,
      ...(nullable && { nullable }),
    };
  });
}

export function documentParameter(handler: object, parameter: DocumentedParameter): void {
  const { name, required, description } = parameter;
  const fallback = parameter.default !== undefined && { default: parameter.default };
  const described = describe(parameter);
  const { isArray: _, ...inline } = described;
  addApiParameter(handler, {
    name,
    in: parameter.in,
    required,
    ...(description !== undefined && { description }),
    ...(described.enumName ? { ...described, ...fallback } : { schema: { ...inline, ...fallback } }),
  });
}
