export { type Check, type CheckTarget, checkFor, isEnumkitCheck, retiringCheckName } from './check.ts';
export { type ColumnCodec, type ColumnValue, createCodec, type StoredValue } from './codec.ts';
export {
  type ColumnMap,
  type ColumnName,
  type DeclaredColumn,
  formatColumnKey,
  parseColumnKey,
  readColumnMap,
} from './column-map.ts';
export { type ColumnDeclaration, readColumnDeclaration } from './declaration.ts';
export {
  checkDialect,
  type Dialect,
  defaultStorage,
  isMysqlFamily,
  isSetStorage,
  refuseColumn,
  SCALAR_STORAGES,
  type ScalarStorage,
  SET_STORAGES,
  type SetStorage,
  type Storage,
  type StorageOptions,
} from './kinds.ts';
export { findCollationTwins, findLabelLimit, findLabelProblem, mayBePosition } from './label-limits.ts';
export { asBytes, quoteBytes, quoteName, quoteScalar } from './quote.ts';
export { splitPostgresArray } from './split.ts';
export { INTEGER_BITS, integerRange, MYSQL_VARCHAR_LENGTH, TEXT_TYPES } from './sql-types.ts';
