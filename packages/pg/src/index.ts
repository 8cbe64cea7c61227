export type { ColumnMap } from '@enumkit/storage';
export { type PoolOrClient, withEnums } from './with-enums.ts';
