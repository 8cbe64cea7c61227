export type { ColumnMap } from '@enumkit/storage';
export type { Rows, WithEnums } from './types.ts';
export { withEnums } from './with-enums.ts';
