export type { ColumnDeclaration, ColumnMap } from '@enumkit/storage';
export { typeormColumns } from './column-map.ts';
export { enumColumn, enumJsonColumn, enumSetColumn } from './declare.ts';
export { EnumColumn, EnumJsonColumn, EnumSetColumn, PrimaryEnumColumn } from './decorators.ts';
export { HasAll, HasAny } from './operators.ts';
export type {
  EnumColumnDefinition,
  EnumColumnOptions,
  EnumJsonColumnOptions,
  EnumSetColumnOptions,
} from './options.ts';
export { withEnums } from './with-enums.ts';
