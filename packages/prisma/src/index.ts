export { StoredAliasError } from './aliases/error.ts';
export type { EnumClient, EnumTransactionClient, EnumTypeMap, EnumTypeMapCallback } from './client-types.ts';
export type { FieldMap } from './field-types.ts';
export { prismaColumns, withEnums } from './with-enums.ts';
