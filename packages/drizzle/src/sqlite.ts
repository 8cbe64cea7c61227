import type { AnyCase, EnumLike, EnumSet, Sibling } from '@enumkit/core';
import { check, integer, type SQLiteColumnBuilder, text } from 'drizzle-orm/sqlite-core';
import { holdCases } from './build.ts';
import type { BuilderConfig, ColumnArguments, SetColumnArguments } from './builder-types.ts';
import { type ColumnPlan, planColumn, splitArguments } from './options.ts';

/**
 * Declares a SQLite column of one case: text or an integer, with a CHECK.
 *
 * @example
 * sqliteTable('orders', { status: sqliteEnumColumn(OrderStatus).notNull().default(OrderStatus.Pending) });
 */
export function sqliteEnumColumn<C extends AnyCase, Fallback extends Sibling<C> = never>(
  ...given: ColumnArguments<EnumLike<C>, Fallback>
): SQLiteColumnBuilder<BuilderConfig<C | NoInfer<Fallback>>> {
  return declare(planColumn('sqlite', 'case', splitArguments(given))) as never;
}

/**
 * Declares a SQLite column of an `EnumSet`.
 *
 * @example
 * sqliteTable('users', { roles: sqliteEnumSetColumn(Role, { storage: 'json' }) });
 */
export function sqliteEnumSetColumn<C extends AnyCase, Fallback extends Sibling<C> = never>(
  ...given: SetColumnArguments<EnumLike<C>, Fallback>
): SQLiteColumnBuilder<BuilderConfig<EnumSet<C | NoInfer<Fallback>>>> {
  return declare(planColumn('sqlite', 'set', splitArguments(given))) as never;
}

function declare({ name, request, codec, length, integerType }: ColumnPlan): object {
  const config = codec.storage === 'json' ? { mode: 'json' as const } : { length };
  return holdCases(integerType ? integer(name) : text(name, config), request, check);
}
