// This is `enumkit/storage`. Each name here is a promise to every later release, unlike those of the index above.
export type { Check } from '../check.ts';
export { type ColumnMap, type ColumnName, type DeclaredColumn, formatColumnKey, readColumnMap } from '../column-map.ts';
export type { ColumnDeclaration } from '../declaration.ts';
export type { Dialect, ScalarStorage, SetStorage, StorageOptions } from '../kinds.ts';
export { caseFilter, type FilterTarget } from './case-filter.ts';
export { columnCheck, columnCodec, type EnumColumnCodec } from './column.ts';
export { currentValue, sortKey } from './current-value.ts';
