import type { AnyCase, EnumSet, Sibling } from '@enumkit/core';
import type { ScalarStorage, SetStorage, StorageOptions } from '@enumkit/storage';
import type { ColumnOptions, EntitySchemaColumnOptions } from 'typeorm';
import type { SqlType } from './sql-types.ts';

/** The options of TypeORM's own that mean something on an enum column. */
export const TYPEORM_OPTIONS = [
  'name',
  'nullable',
  'primary',
  'unique',
  'select',
  'insert',
  'update',
  'comment',
  'length',
  'unsigned',
  'charset',
  'collation',
  'enumName',
  'asExpression',
  'generatedType',
  'primaryKeyConstraintName',
  'foreignKeyConstraintName',
] as const;

interface CommonOptions extends Pick<ColumnOptions, (typeof TYPEORM_OPTIONS)[number]> {
  /** The SQL type within the storage, such as `'smallint'`. Without it, an existing column keeps the one it has. */
  readonly type?: SqlType | undefined;
}

/** A default that the server computes: the function gives SQL. */
type SqlDefault = () => string;

/** The options of a column that holds one case or, with `array`, a list of them. */
export type EnumColumnOptions<C extends AnyCase = AnyCase> = CommonOptions &
  StorageOptions<C, ScalarStorage> &
  (
    | { readonly array?: false | undefined; readonly default?: Sibling<C> | SqlDefault | null | undefined }
    | { readonly array: true; readonly default?: readonly Sibling<C>[] | SqlDefault | null | undefined }
  );

/** The options of a column that holds an `EnumSet`. */
export interface EnumSetColumnOptions<C extends AnyCase = AnyCase>
  extends CommonOptions,
    StorageOptions<C, SetStorage> {
  readonly storage: SetStorage;
  readonly default?: EnumSet<Sibling<C>> | readonly Sibling<C>[] | SqlDefault | null | undefined;
}

/** Fits wherever TypeORM takes the options of a column. */
export type EnumColumnDefinition = EntitySchemaColumnOptions & ColumnOptions;
