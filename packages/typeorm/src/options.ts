import type { AnyCase, EnumSet, Sibling } from '@enumkit/core';
import type { JsonFallback } from '@enumkit/json';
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
  /** `false` leaves out the CHECK of a text or integer column, so that adopting a plain one changes no schema. */
  readonly check?: boolean | undefined;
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

const PLAIN_JSON_OPTIONS = ['name', 'nullable', 'select', 'insert', 'update', 'comment'] as const;

export const JSON_OPTIONS: readonly string[] = ['type', 'onUnknown', 'default', ...PLAIN_JSON_OPTIONS];

/** The options of a column that holds a JSON document with cases in it. */
export interface EnumJsonColumnOptions
  extends Pick<ColumnOptions, 'name' | 'nullable' | 'select' | 'insert' | 'update' | 'comment'> {
  /**
   * Without it, an existing column keeps the type that it has, and a new one is `jsonb` on Postgres and else `json`.
   */
  readonly type?: 'json' | 'jsonb' | 'text' | 'longtext' | undefined;
  /** What a stored scalar that no case has reads as. Without it, reading one throws `EnumValueError`. */
  readonly onUnknown?: JsonFallback | undefined;
  /** A document, or a function that gives SQL. */
  readonly default?: object | null | undefined;
}

/** Fits wherever TypeORM takes the options of a column. */
export type EnumColumnDefinition = EntitySchemaColumnOptions & ColumnOptions;
