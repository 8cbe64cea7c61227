import type { AnyCase, EnumLike, EnumSet, Sibling } from '@enumkit/core';
import {
  bigint,
  check,
  customType,
  int,
  json,
  type MySqlColumnBuilder,
  mysqlEnum,
  smallint,
  tinyint,
  varchar,
} from 'drizzle-orm/mysql-core';
import { holdCases, refuseBuilder } from './build.ts';
import type { BuilderConfig, ColumnArguments, SetColumnArguments } from './builder-types.ts';
import { quoteText } from './defaults.ts';
import { type ColumnPlan, planColumn, splitArguments } from './options.ts';

/** drizzle-kit escapes no backslash in an ENUM, and 0.31 splits its labels at commas and parentheses. */
const MISWRITTEN = /[\\,(]/;

/**
 * Declares a MySQL or MariaDB column of one case: an `ENUM`, or text or an integer with a CHECK.
 *
 * @example
 * mysqlTable('orders', { status: mysqlEnumColumn(OrderStatus).notNull().default(OrderStatus.Pending) });
 */
export function mysqlEnumColumn<C extends AnyCase, Fallback extends Sibling<C> = never>(
  ...given: ColumnArguments<EnumLike<C>, Fallback>
): MySqlColumnBuilder<BuilderConfig<C | NoInfer<Fallback>>> {
  return declare(planColumn('mysql', 'case', splitArguments(given))) as never;
}

/**
 * Declares a MySQL or MariaDB column of an `EnumSet`.
 *
 * @example
 * mysqlTable('users', { roles: mysqlEnumSetColumn(Role, { storage: 'set' }) });
 */
export function mysqlEnumSetColumn<C extends AnyCase, Fallback extends Sibling<C> = never>(
  ...given: SetColumnArguments<EnumLike<C>, Fallback>
): MySqlColumnBuilder<BuilderConfig<EnumSet<C | NoInfer<Fallback>>>> {
  return declare(planColumn('mysql', 'set', splitArguments(given))) as never;
}

function declare(plan: ColumnPlan): object {
  return holdCases(builderFor(plan), plan.request, check);
}

function builderFor({ name, codec, request, length, integerType }: ColumnPlan): object {
  if (integerType === 'bigint') return bigint(name, { mode: 'number' });
  if (integerType)
    return integerType === 'integer' ? int(name) : integerType === 'tinyint' ? tinyint(name) : smallint(name);
  if (length !== undefined) return varchar(name, { length });
  if (codec.storage === 'json') return json(name);
  const labels = [...codec.values] as [string, ...string[]];
  if (codec.storage === 'set') {
    return customType({ dataType: () => `set(${labels.map((label) => quoteText('mysql', label))})` })(name);
  }
  const miswritten = labels.find((label) => MISWRITTEN.test(label));
  if (miswritten !== undefined) {
    const problem = `has a backslash, a comma or a parenthesis, which drizzle-kit miswrites in an ENUM. Use storage 'text'.`;
    refuseBuilder(request.declaration, `the value ${JSON.stringify(miswritten.slice(0, 80))} ${problem}`);
  }
  return mysqlEnum(name, labels);
}
