import { type AnyCase, type EnumLike, EnumSet, enumOf, isEnum, reflect, type Sibling } from '@enumkit/core';
import { isSetStorage, refuseColumn, SCALAR_STORAGES, SET_STORAGES, type StorageOptions } from './kinds.ts';

/** One column of a column map, with its options. */
export interface ColumnDeclaration<C extends AnyCase = AnyCase> extends StorageOptions<C> {
  readonly enum: EnumLike<C>;
  /** A Postgres array of cases that keeps order and repeats. For an `EnumSet`, use `storage: 'array'` instead. */
  readonly array?: boolean | undefined;
  /** The name of the Postgres enum type, as `name` or `schema.name`. Migrate compares it with the column's type. */
  readonly enumName?: string | undefined;
  /**
   * The default that migrate gives the column: a case, several for an array or a set, or `null` for none. Without it,
   * the column keeps the default that it has.
   */
  readonly default?: Sibling<C> | readonly Sibling<C>[] | EnumSet<Sibling<C>> | null | undefined;
}

const OPTIONS: readonly string[] = ['enum', 'storage', 'onUnknown', 'array', 'enumName', 'default'];

/** Checks all that can be known of a column without its server, or throws `EnumDefinitionError`. */
export function readColumnDeclaration(column: string, given: EnumLike | ColumnDeclaration): ColumnDeclaration {
  const declaration = (isEnum(given) ? { enum: given } : given) as ColumnDeclaration;
  if (!isEnum(declaration?.enum)) {
    refuseColumn(column, 'expected an enum, a view, or { enum, storage }. Is the enum imported in a cycle?');
  }
  for (const key of Object.keys(declaration)) {
    if (!OPTIONS.includes(key)) refuseColumn(column, `"${key}" is no option. The options are ${OPTIONS.join(', ')}.`);
  }

  const { enum: enumeration, storage, onUnknown, array, enumName } = declaration;
  const { name, backing } = reflect(enumeration);
  const storages = [...SCALAR_STORAGES, ...SET_STORAGES];
  if (!backing) refuseColumn(column, `${name} is a pure enum and has no values to store. Use byName(${name}).`);
  if (storage !== undefined && !storages.includes(storage)) {
    refuseColumn(column, `"${String(storage)}" is no storage. Choose one of ${storages.join(', ')}.`);
  }
  if (storage === 'integer' && backing !== 'int') {
    refuseColumn(column, `${name} has string values. Use storage 'text', or mapped() to give each case an integer.`);
  }
  if (array !== undefined && typeof array !== 'boolean') refuseColumn(column, '"array" must be true or false.');
  if (enumName !== undefined && (typeof enumName !== 'string' || !enumName)) {
    refuseColumn(column, '"enumName" must be the name of a type.');
  }
  if (array && isSetStorage(storage)) refuseColumn(column, `storage '${storage}' holds a set already. Remove "array".`);
  const owner = enumOf(enumeration.cases()[0] as AnyCase);
  if (onUnknown !== undefined && typeof onUnknown !== 'function' && !owner.is(onUnknown)) {
    refuseColumn(column, `onUnknown must be a function, or a case of ${name}.`);
  }
  checkDefault(column, declaration);
  if (storage === 'bitmask') {
    try {
      EnumSet.none(enumeration).toMask();
    } catch (error) {
      refuseColumn(column, (error as Error).message);
    }
  }
  return declaration;
}

function checkDefault(column: string, { enum: enumeration, storage, array, default: given }: ColumnDeclaration): void {
  if (given === undefined || given === null) return;
  const { name } = reflect(enumeration);
  if (!array && !isSetStorage(storage)) {
    if (enumeration.is(given)) return;
    refuseColumn(column, `"default" must be one case of ${name} that the column can hold, or null for none.`);
  }
  // An empty set has no case that could give a wrong enum away.
  const isList = given instanceof EnumSet ? given.enumName === name : Array.isArray(given);
  if (isList && Array.from(given as Iterable<unknown>).every(enumeration.is)) return;
  refuseColumn(
    column,
    `"default" must be an array or an EnumSet of cases of ${name} that the column can hold, or null for none.`,
  );
}
