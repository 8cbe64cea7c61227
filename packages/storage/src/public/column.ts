import type { EnumLike, Scalar } from '@enumkit/core';
import { type Check, checkFor } from '../check.ts';
import { type ColumnCodec, createCodec } from '../codec.ts';
import type { ColumnName } from '../column-map.ts';
import { type ColumnDeclaration, readColumnDeclaration } from '../declaration.ts';
import { checkDialect, type Dialect, defaultStorage, isMysqlFamily, refuseColumn, type Storage } from '../kinds.ts';
import { findCollationTwins, findLabelProblem } from '../label-limits.ts';

/** The conversions of one column, and how it is stored. */
export interface EnumColumnCodec extends ColumnCodec {
  /** As declared, or else the default. With `array: true` it is that of the elements. */
  readonly storage: Storage;
  /** Whether the column is a Postgres array, by `array: true` or by `storage: 'array'`. */
  readonly isArray: boolean;
  /** The value of each case, in order, as it is stored: a string in a column of labels, also for an integer. */
  readonly values: readonly Scalar[];
  /** Whether MySQL's default collations take two of its spellings for one, such as `m` and `M`. `=` then finds both. */
  readonly hasLookalikes: boolean;
}

/**
 * Checks a column's declaration and gives its conversions. `name` stands for the column in errors. With a `dialect` it
 * also refuses a storage or a value that this server cannot hold. Throws `EnumDefinitionError`.
 *
 * @example
 * const codec = columnCodec('users.roles', { enum: Role, storage: 'json' });
 * codec.read('["admin"]'); // EnumSet.of(Role, [Role.admin])
 */
export function columnCodec(name: string, declared: EnumLike | ColumnDeclaration, dialect?: Dialect): EnumColumnCodec {
  const declaration = readColumnDeclaration(name, withoutColumnName(declared));
  const { enum: enumeration, storage = defaultStorage(enumeration), array = false } = declaration;
  const conversions = createCodec(name, declaration);
  let hasLookalikes: boolean | undefined;
  const codec: EnumColumnCodec = {
    ...conversions,
    storage,
    isArray: array || storage === 'array',
    values: enumeration.cases().map((member) => conversions.spellings(member)[0] as Scalar),
    get hasLookalikes() {
      hasLookalikes ??=
        findCollationTwins(enumeration.cases().flatMap(conversions.spellings).map(String)) !== undefined;
      return hasLookalikes;
    },
  };
  if (dialect) checkFits(name, codec, dialect);
  return codec;
}

/**
 * Gives the CHECK that `enumkit check` expects on a column, or `undefined` where its storage has none.
 *
 * @example
 * columnCheck(columnCodec('orders.status', OrderStatus), 'sqlite', { table: 'orders', column: 'status' });
 * // { name: 'enumkit_orders_status_…', expression: `"status" IN ('paid', 'pending')` }
 */
export function columnCheck(
  codec: EnumColumnCodec,
  dialect: Dialect,
  { table, column }: ColumnName,
): Check | undefined {
  const storage = elementStorage(codec, dialect);
  if (storage !== 'text' && storage !== 'integer') return undefined;
  return checkFor({ dialect, table, column, scalars: codec.values, array: codec.isArray });
}

/** How the scalars lie in the column or, for an array, in its elements. SQLite has no enum type. */
export function elementStorage({ storage, values }: EnumColumnCodec, dialect: Dialect): Exclude<Storage, 'array'> {
  if (storage === 'array') return typeof values[0] === 'number' ? 'integer' : 'native';
  return storage === 'native' && dialect === 'sqlite' ? 'text' : storage;
}

/** An entry of `readColumnMap` holds the column's name beside its options. */
function withoutColumnName(declared: EnumLike | ColumnDeclaration): EnumLike | ColumnDeclaration {
  if (typeof declared !== 'object' || !declared || !('key' in declared && 'enum' in declared)) return declared;
  const { key, schema, table, column, ...declaration } = declared as ColumnDeclaration & ColumnName & { key: unknown };
  return declaration;
}

function checkFits(name: string, codec: EnumColumnCodec, dialect: Dialect): void {
  checkDialect(name, codec.storage, dialect);
  if (codec.isArray && dialect !== 'postgres') {
    refuseColumn(name, `${dialect} has no arrays. Hold an EnumSet, with storage 'json' or 'bitmask'.`);
  }
  const storage = elementStorage(codec, dialect);
  const problem = findLabelProblem(dialect, storage, codec.values);
  if (problem) refuseColumn(name, problem);
  if (!isMysqlFamily(dialect) || (storage !== 'native' && storage !== 'set')) return;
  const twins = findCollationTwins(codec.values as readonly string[]);
  if (twins) {
    const pair = twins.map((label) => JSON.stringify(label.slice(0, 80))).join(' and ');
    const other = storage === 'set' ? 'json' : 'text';
    refuseColumn(name, `the values ${pair} are equal under the default collation. Use storage '${other}'.`);
  }
}
