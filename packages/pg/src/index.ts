export type { ColumnMap } from '@enumkit/storage';
export { withEnums } from './with-enums.ts';
