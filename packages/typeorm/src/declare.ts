import { type AnyCase, EnumDefinitionError, type EnumLike } from '@enumkit/core';
import type { Shape } from '@enumkit/json';
import {
  type ColumnDeclaration,
  isSetStorage,
  readColumnDeclaration,
  refuseColumn,
  SET_STORAGES,
} from '@enumkit/storage';
import type { ColumnType } from 'typeorm';
import type { ColumnMetadata } from './internals/metadata.ts';
import {
  type EnumColumnDefinition,
  type EnumColumnOptions,
  type EnumJsonColumnOptions,
  type EnumSetColumnOptions,
  TYPEORM_OPTIONS,
} from './options.ts';

/**
 * The type of an enum column until `withEnums` gives it a real one. No server has it, so a data source without
 * `withEnums` refuses to start, in these words, before it can write or synchronize anything.
 */
export const PENDING_TYPE = 'enumkit column: call withEnums(dataSource) before initialize()' as ColumnType;

/** Kept on the transformer, the only object that an `EntitySchema` passes on. The ESM and CommonJS builds share it. */
const REQUEST = Symbol.for('enumkit.typeorm.column');

interface EnumRequest {
  readonly holds: 'case' | 'set';
  readonly enumeration: EnumLike;
  readonly options: Pick<ColumnDeclaration, 'storage' | 'onUnknown' | 'array'> & {
    readonly type?: ColumnType | undefined;
    readonly check?: boolean | undefined;
  };
}

export interface DocumentRequest {
  readonly holds: 'document';
  readonly shape: Shape;
  readonly options: EnumJsonColumnOptions;
}

/** What a decorator was given, unchecked. */
export type Request = EnumRequest | DocumentRequest;

/** What the user asked of a column, checked as far as it can be without a dialect. */
export interface ColumnRequest {
  readonly declaration: ColumnDeclaration;
  readonly type: ColumnType | undefined;
  readonly wantsCheck: boolean;
}

const OPTIONS: readonly string[] = ['storage', 'onUnknown', 'default', 'array', 'type', 'check', ...TYPEORM_OPTIONS];

/**
 * Declares an enum column in an `EntitySchema`, as `@EnumColumn` does on a class.
 *
 * @example
 * new EntitySchema<Order>({ name: 'Order', columns: { status: enumColumn(OrderStatus, { nullable: true }) } });
 */
export function enumColumn<C extends AnyCase>(
  enumeration: EnumLike<C>,
  options: NoInfer<EnumColumnOptions<C>> = {},
): EnumColumnDefinition {
  return define({ enumeration, options, holds: 'case' });
}

/**
 * Declares a column for an `EnumSet` in an `EntitySchema`, as `@EnumSetColumn` does on a class.
 *
 * @example
 * new EntitySchema<User>({ name: 'User', columns: { roles: enumSetColumn(Role, { storage: 'json' }) } });
 */
export function enumSetColumn<C extends AnyCase>(
  enumeration: EnumLike<C>,
  options: NoInfer<EnumSetColumnOptions<C>>,
): EnumColumnDefinition {
  return define({ enumeration, options: { ...options }, holds: 'set' });
}

/**
 * Declares a column for a JSON document with cases in an `EntitySchema`, as `@EnumJsonColumn` does on a class.
 *
 * @example
 * new EntitySchema<Order>({ name: 'Order', columns: { events: enumJsonColumn([{ status: OrderStatus }]) } });
 */
export function enumJsonColumn(shape: Shape, options: EnumJsonColumnOptions = {}): EnumColumnDefinition {
  return define({ shape, options, holds: 'document' });
}

/** Checks nothing yet: only the data source knows the name by which an error can point at the column. */
function define(request: Request): EnumColumnDefinition {
  const {
    storage: _storage,
    onUnknown: _onUnknown,
    check: _check,
    ...typeormOptions
  } = request.options as EnumRequest['options'];
  const transformer = { [REQUEST]: request, to: refuseWithoutHook, from: refuseWithoutHook };
  return { ...typeormOptions, type: PENDING_TYPE, transformer };
}

/** TypeORM does not check the column types of a view entity, so those get this far. */
function refuseWithoutHook(): never {
  throw new EnumDefinitionError('This entity has an enum column: call withEnums(dataSource) before initialize().');
}

export function requestOf(transformer: unknown): Request | undefined {
  return (transformer as { [REQUEST]?: Request } | undefined)?.[REQUEST];
}

/** Returns `undefined` for a column that holds no enum. `key` names the column in errors. */
export function readRequest(key: string, column: ColumnMetadata): ColumnRequest | undefined {
  const request = requestOf(column.transformer);
  if (request?.holds === 'document') return undefined;
  if (!request) {
    if (column.type === PENDING_TYPE && !column.referencedColumn) {
      refuseColumn(key, 'an enum column takes no transformer. Use mapped() to store other scalars.');
    }
    return undefined;
  }
  const { enumeration, options } = request;
  const holdsSet = request.holds === 'set';
  for (const option of Object.keys(options)) {
    if (!OPTIONS.includes(option)) {
      refuseColumn(key, `"${option}" is no option of an enum column. The options are ${OPTIONS.join(', ')}.`);
    }
  }
  const { storage, onUnknown, check = true } = options;
  if (typeof check !== 'boolean') refuseColumn(key, '"check" must be true or false.');
  if (holdsSet && !isSetStorage(storage)) refuseColumn(key, `a set needs a storage: ${SET_STORAGES.join(', ')}.`);
  if (!holdsSet && isSetStorage(storage)) {
    refuseColumn(key, `storage '${storage}' holds an EnumSet. Use @EnumSetColumn or enumSetColumn.`);
  }
  const { isArray: array, enumName } = column;
  return {
    declaration: readColumnDeclaration(key, { enum: enumeration, storage, onUnknown, array, enumName }),
    type: column.type === PENDING_TYPE ? options.type : column.type,
    wantsCheck: check,
  };
}
