export { type EnumJsonSchema, jsonSchema } from './json-schema.ts';
