import { type AnyCase, EnumDefinitionError, type EnumLike, type OnUnknown, reflect, type Sibling } from '@enumkit/core';

export type Dialect = 'postgres' | 'mysql' | 'mariadb' | 'sqlite';

/** How a column holds one case: as a database enum, or as text or an integer with a CHECK. */
export type ScalarStorage = 'native' | 'text' | 'integer';

/** How a column holds an `EnumSet`: a Postgres array, a MySQL `SET`, an integer of flags, or a JSON array. */
export type SetStorage = 'array' | 'set' | 'bitmask' | 'json';

export type Storage = ScalarStorage | SetStorage;

/** The options that every database adapter shares. */
export interface StorageOptions<C extends AnyCase = AnyCase, S extends Storage = Storage> {
  readonly storage?: S | undefined;
  /**
   * What a stored scalar that no case has reads as. Without it, reading one throws `EnumValueError`. A case that the
   * column's view leaves out can be read this way, and is never written.
   */
  readonly onUnknown?: OnUnknown<Sibling<C>> | undefined;
}

export const SCALAR_STORAGES: readonly ScalarStorage[] = ['native', 'text', 'integer'];
export const SET_STORAGES: readonly SetStorage[] = ['array', 'set', 'bitmask', 'json'];

export function isMysqlFamily(dialect: Dialect): boolean {
  return dialect === 'mysql' || dialect === 'mariadb';
}

export function isSetStorage(storage: Storage | undefined): storage is SetStorage {
  return SET_STORAGES.includes(storage as SetStorage);
}

/** The storage of a new column, or of an array's elements, where none is named. */
export function defaultStorage(enumeration: EnumLike): ScalarStorage {
  return reflect(enumeration).backing === 'int' ? 'integer' : 'native';
}

export function refuseColumn(column: string, problem: string): never {
  throw new EnumDefinitionError(`Column ${column}: ${problem}`);
}

/** Throws `EnumDefinitionError` where the server has no such storage. */
export function checkDialect(column: string, storage: Storage, dialect: Dialect): void {
  const fits = storage === 'array' ? dialect === 'postgres' : storage !== 'set' || isMysqlFamily(dialect);
  if (!fits) refuseColumn(column, `${dialect} has no storage '${storage}'. Use 'json' or 'bitmask'.`);
}
