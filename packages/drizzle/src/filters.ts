import { type AnyCase, isCase, type Sibling } from '@enumkit/core';
import { caseFilter } from '@enumkit/storage/public';
import { type Column, inArray, is, Placeholder, type SQL, sql } from 'drizzle-orm';
import { type EnumColumn, enumColumnOf, holdsOneCase, needsFilter, needsFilters } from './enum-column.ts';

/** The cases of a column that holds one, an array or a set. */
type CaseIn<Data> = Data extends Iterable<infer C extends AnyCase> ? C : Extract<Data, AnyCase>;

type Searched<Target extends Column> = Sibling<CaseIn<Target['_']['data']>> | Placeholder;

/**
 * Filters by cases, whichever spelling of them a row holds. A set or an array must hold at least one of them. With no
 * cases it matches no row.
 *
 * @example
 * db.select().from(orders).where(oneOf(orders.status, OrderStatus.Paid, OrderStatus.Shipped));
 */
export function oneOf<Target extends Column>(column: Target, ...cases: Searched<Target>[]): SQL {
  const enumColumn = requireEnumColumn(column);
  const isPlain = holdsOneCase(enumColumn) && !needsFilters(enumColumn);
  const bind = (each: unknown): unknown =>
    sql.param(is(each, Placeholder) ? each : spellingsIn(enumColumn, each)[0], column);
  if (isPlain && cases.length > 0) return sql`(${inArray(column as Column, cases.map(bind))})`;
  return holdsAny(column, enumColumn, cases);
}

/**
 * The opposite of {@link oneOf}. As with SQL's `NOT IN`, a row whose column is NULL matches neither.
 *
 * @example
 * db.delete(orders).where(noneOf(orders.status, OrderStatus.Paid));
 */
export function noneOf<Target extends Column>(column: Target, ...cases: Searched<Target>[]): SQL {
  return sql`(not ${oneOf(column, ...cases)})`;
}

function requireEnumColumn(column: Column): EnumColumn {
  const enumColumn = enumColumnOf(column);
  if (enumColumn) return enumColumn;
  const name = typeof column?.name === 'string' ? `Column ${column.name}` : 'The first argument';
  throw new TypeError(`${name} was not declared with enumkit/drizzle, so oneOf and noneOf cannot filter by it.`);
}

function spellingsIn({ codec }: EnumColumn, member: unknown): readonly unknown[] {
  return codec.spellings(member);
}

export function isAliased(enumColumn: EnumColumn, member: unknown): boolean {
  return spellingsIn(enumColumn, member).length > 1;
}

/** The cases in a value of the column. */
export function membersOf(enumColumn: EnumColumn, value: unknown): unknown[] {
  const read = enumColumn.codec.read(enumColumn.codec.write(value));
  return holdsOneCase(enumColumn) ? [read] : Array.from((read ?? []) as Iterable<unknown>);
}

export function holdsAliased(enumColumn: EnumColumn, value: unknown): boolean {
  return membersOf(enumColumn, value).some((member) => isCase(member) && isAliased(enumColumn, member));
}

/** Takes cases and placeholders. */
export function holdsAny(column: Column, enumColumn: EnumColumn, operands: readonly unknown[]): SQL {
  const placeholders = operands.filter((each): each is Placeholder => is(each, Placeholder));
  const cases = operands.filter((each) => !is(each, Placeholder));
  const constant = caseFilter<SQL>(enumColumn.codec, cases, { dialect: enumColumn.dialect, sql, column });
  if (placeholders.length === 0) return constant;
  const later = placeholders.map((each) => holdsPlaceholder(column, enumColumn, each));
  return anyOf(cases.length > 0 ? [constant, ...later] : later);
}

/**
 * A prepared statement is written before its case is known. So it holds the filter of each case that needs one of its
 * own, and a parameter switches one of them on. The server drops the others when it plans.
 */
function holdsPlaceholder(column: Column, enumColumn: EnumColumn, placeholder: Placeholder): SQL {
  const isSingle = holdsOneCase(enumColumn);
  const special = enumColumn.codec.values.filter((value) => !isSingle || needsFilter(enumColumn, value));
  const bind = (convert: (value: unknown) => unknown): unknown =>
    sql.param<unknown, unknown>(placeholder, {
      mapToDriverValue: (member) => (member === null ? null : convert(spellingsIn(enumColumn, member)[0])),
    });
  const indexOf = (value: unknown): number => (special as unknown[]).indexOf(value);
  const plain = sql`(${bind(indexOf)} = -1 and ${column} = ${bind((value) => (indexOf(value) < 0 ? value : null))})`;
  const switched = special.map(
    (value, index) => sql`(${bind(indexOf)} = ${sql.raw(`${index}`)} and ${holdsAny(column, enumColumn, [value])})`,
  );
  return anyOf(isSingle ? [plain, ...switched] : switched);
}

function anyOf(conditions: SQL[]): SQL {
  return sql`(${sql.join(conditions, sql` or `)})`;
}
