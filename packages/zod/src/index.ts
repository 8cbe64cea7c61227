export { type ZodEnumCase, type ZodEnumOptions, zEnum } from './enum.ts';
export { type ZodEnumSet, zEnumSet } from './enum-set.ts';
