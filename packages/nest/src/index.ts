export { enableEnumCases } from '@enumkit/class-transformer';
export { assertEnumsConverted } from './assert-converted.ts';
export { EnumField, type EnumFieldOptions, EnumSetField, type EnumSetFieldOptions } from './fields.ts';
export { keepCasesInGraphql } from './graphql.ts';
export { EnumParam, type EnumParamOptions, EnumQuery, type EnumQueryOptions } from './parameters.ts';
