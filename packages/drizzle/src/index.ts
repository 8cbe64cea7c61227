export { type DrizzleColumnsOptions, drizzleColumns } from './column-map.ts';
export { noneOf, oneOf } from './filters.ts';
export { mysqlEnumColumn, mysqlEnumSetColumn } from './mysql.ts';
export type { EnumColumnOptions, EnumSetColumnOptions } from './options.ts';
export { type PgEnumType, type PgEnumTypeOptions, pgEnumColumn, pgEnumSetColumn, pgEnumType } from './postgres.ts';
export { sqliteEnumColumn, sqliteEnumSetColumn } from './sqlite.ts';
