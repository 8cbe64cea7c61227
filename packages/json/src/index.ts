export { EnumJsonError, type JsonPath } from './errors.ts';
export type { JsonFallback } from './fallback.ts';
export { type EnumJsonSchema, jsonSchema } from './json-schema.ts';
export { type ParseTaggedOptions, parseTagged } from './parse-tagged.ts';
export { parseJson, type ReviveOptions, revive } from './revive.ts';
export type { Parsed, Revived } from './revived.ts';
export { maybe, recordOf, type Shape, type ShapeMarker, setOf } from './shape.ts';
export { type EnumStandardSchema, type StandardSchemaOptions, standardSchema } from './standard-schema.ts';
export { stringifyTagged } from './stringify-tagged.ts';
