export { EnumSetType, type EnumSetTypeOptions, EnumType, type EnumTypeOptions } from './decorators.ts';
export { enableEnumCases } from './enable-enum-cases.ts';
