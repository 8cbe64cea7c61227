// All that this adapter uses of Drizzle beyond its public API. Each member is checked before it is relied on.

import { EnumDefinitionError } from '@enumkit/core';
import { Column, eq, inArray, is, Param, Placeholder, SQL, StringChunk, sql, type Table } from 'drizzle-orm';
import { npmVersion } from 'drizzle-orm/version';
import { isTooOld, VERSIONS } from './versions.ts';

const SCHEMA = Symbol.for('drizzle:Schema');
const EXTRA_CONFIG = Symbol.for('drizzle:ExtraConfigBuilder');
const QUALIFIER = Symbol.for('drizzle:Qualifier');
const SET_UP = Symbol.for('enumkit.drizzle.setUp');
const CHECKS = Symbol.for('enumkit.drizzle.checks');
const REWRITES = Symbol.for('enumkit.drizzle.rewrites');

interface Config {
  [SET_UP]?: (column: BuiltColumn) => void;
  dimensions?: number;
}

interface Builder {
  config: Config;
  build(table: Table): BuiltColumn;
  array?(...size: unknown[]): Builder;
  buildExtraConfigColumn?(table: Table): BuiltColumn;
}

/** The members of a column that the adapter replaces, or reads. */
export interface BuiltColumn {
  readonly table: Table;
  readonly name: string;
  readonly keyAsName: boolean;
  readonly config: Config;
  default: unknown;
  dataType: string;
  enumValues: readonly string[] | undefined;
  mapFromDriverValue(stored: unknown): unknown;
  mapToDriverValue(value: unknown): unknown;
}

type ColumnClass = new (table: Table, config: Config, baseColumn?: unknown) => BuiltColumn;

function expect(isPresent: unknown, member: string): void {
  if (isPresent) return;
  throw new EnumDefinitionError(`This version of drizzle-orm has changed ${member}. ${VERSIONS}`);
}

/** 1.0 builds an array as its element's column with `dimensions`, and settles a column's name with its table. */
function isLine1(): boolean {
  return 'postBuild' in Column.prototype;
}

/** Whether `casing` in Drizzle's config may yet change the column's name. */
export function followsCasing(column: Pick<BuiltColumn, 'keyAsName'>): boolean {
  return column.keyAsName && !isLine1();
}

export function schemaOf(table: Table): string | undefined {
  expect(SCHEMA in table, "a table's schema");
  return (table as unknown as { [SCHEMA]?: string })[SCHEMA];
}

/** Makes Drizzle's Zod schemas take a column for an enum, and not for anything at all. */
export function markAsEnum(column: BuiltColumn, labels: readonly string[]): void {
  column.enumValues = labels;
  if (isLine1()) column.dataType = 'string enum';
}

/**
 * Makes a builder call `setUp` on each column that it builds. The column stays an instance of Drizzle's own class, by
 * which drizzle-kit knows an enum and each driver knows how to send it. `onArray` takes over the result of `array()`.
 */
export function adaptBuilder(
  given: object,
  setUp: (column: BuiltColumn) => void,
  onArray: (builder: object, dimensions: number) => void,
): void {
  if (isTooOld(npmVersion)) throw new EnumDefinitionError(`drizzle-orm ${npmVersion} is installed. ${VERSIONS}`);
  const builder = given as Builder;
  expect(typeof builder.config === 'object', "a column builder's config");
  const { build, array, buildExtraConfigColumn } = Object.getPrototypeOf(builder) as Builder;
  expect(typeof build === 'function', "a column builder's build()");
  builder.config[SET_UP] = setUp;
  let built: BuiltColumn | undefined;
  builder.build = (table) => {
    const plain = build.call(builder, table);
    expect(is(plain, Column) && plain.config === builder.config && plain.table === table, "a column's config");
    const { baseColumn } = plain as { baseColumn?: unknown };
    built = new (subclassOf(plain.constructor as ColumnClass))(table, builder.config, baseColumn);
    return built;
  };
  // Only Postgres has the rest.
  if (!array) return;
  expect(typeof buildExtraConfigColumn === 'function', "a column builder's buildExtraConfigColumn()");
  // A table's third argument gets columns of another class, for the conditions of its indexes, CHECKs and policies.
  builder.buildExtraConfigColumn = (table) => {
    expect(built?.table === table, 'the order in which a table builds its columns');
    return Object.assign(buildExtraConfigColumn?.call(builder, table) as BuiltColumn, {
      mapToDriverValue: built?.mapToDriverValue,
    });
  };
  builder.array = (...size) => {
    const result = array.apply(builder, size);
    const isInPlace = result === builder && typeof builder.config.dimensions === 'number';
    expect(isInPlace === isLine1(), "a column builder's array()");
    onArray(result, result.config.dimensions ?? 1);
    return result;
  };
}

const subclasses = new WeakMap<ColumnClass, ColumnClass>();

/** A subclass, since 1.0 copies a column by calling its constructor with its config. */
function subclassOf(Base: ColumnClass): ColumnClass {
  const known = subclasses.get(Base);
  if (known) return known;
  class WithCases extends Base {
    constructor(table: Table, config: Config, baseColumn?: unknown) {
      super(table, config, baseColumn);
      const hasMappers = [this.mapFromDriverValue, this.mapToDriverValue].every((each) => typeof each === 'function');
      expect(hasMappers && typeof this.keyAsName === 'boolean' && 'default' in this, "a column's members");
      config[SET_UP]?.(this);
    }

    /** Here 1.0 would wrap the mappers of an array, which take the whole array already. */
    postBuild(): this {
      return this;
    }
  }
  subclasses.set(Base, WithCases);
  return WithCases;
}

type ExtraConfig = (columns: unknown) => unknown[] | Record<string, unknown>;

/** Adds a CHECK to those of the table's third argument, which Drizzle stores after it has built the columns. */
export function addCheck(given: Table, column: string, makeCheck: () => unknown): void {
  const table = given as Table & { [CHECKS]?: Map<string, () => unknown>; [EXTRA_CONFIG]?: ExtraConfig };
  if (!table[CHECKS]) {
    expect(EXTRA_CONFIG in table, "a table's extra config");
    const checks = new Map<string, () => unknown>();
    let own = table[EXTRA_CONFIG];
    const withChecks =
      (extra: ExtraConfig | undefined): ExtraConfig =>
      (columns) => [...Object.values(extra?.(columns) ?? []), ...Array.from(checks.values(), (make) => make())];
    Object.defineProperties(table, {
      [CHECKS]: { value: checks },
      [EXTRA_CONFIG]: {
        get: () => withChecks(own),
        set(extra: ExtraConfig | undefined) {
          own = extra;
        },
      },
    });
  }
  // On 0.45 an array's CHECK replaces that of its element, which is built first under the same name.
  table[CHECKS]?.set(column, makeCheck);
}

/** SQL that is written from the column's name in the database. On 0.45 only the dialect that prints it knows that. */
export function sqlByColumnName(column: BuiltColumn, write: (name: string) => string): SQL {
  const plain = sql.raw(write(column.name));
  if (!followsCasing(column)) return plain;
  plain.toQuery = (config) => {
    const { casing } = config as unknown as { casing?: { getColumnCasing?(column: BuiltColumn): string } };
    expect(typeof casing?.getColumnCasing === 'function', "a dialect's casing");
    return sql.raw(write(casing?.getColumnCasing?.(column) as string)).toQuery(config);
  };
  return plain;
}

/** What one of Drizzle's operators has made of a column: `eq`, `inArray`, `between` and so on. */
export interface Comparison {
  readonly column: Column;
  /** Such as `=` or `not in`. */
  readonly operator: string;
  /** Values and placeholders, or other SQL. */
  readonly operands: readonly unknown[];
}

/** An operator has at most a column, two operands, and text around them. */
const MAX_CHUNKS = 7;

function textOf(chunk: unknown): string | undefined {
  return is(chunk, StringChunk) ? [chunk.value].flat().join('') : undefined;
}

/** A bare scalar in a template, or a parameter with an encoder of its own, is the user's SQL and stays as it is. */
function unwrap(operand: unknown, isWanted: (chunk: unknown) => boolean): unknown {
  if (is(operand, Param)) return isWanted(operand.encoder) ? operand.value : operand;
  if (!is(operand, SQL)) return typeof operand === 'object' ? operand : sql.param(operand);
  const [only, ...others] = operand.queryChunks.filter((chunk) => textOf(chunk) !== '');
  return others.length === 0 && (is(only, Param) || is(only, Placeholder)) ? unwrap(only, isWanted) : operand;
}

/** Only a whole piece of SQL is read. Within a longer one, the text around it may bind more tightly. */
function readComparison(chunks: readonly unknown[], isWanted: (chunk: unknown) => boolean): Comparison | undefined {
  if (chunks.length > MAX_CHUNKS || !(isWanted(chunks[0]) || isWanted(chunks[1]))) return undefined;
  const [column, text, first, ...rest] = chunks.filter((chunk) => textOf(chunk) !== '');
  const operator = textOf(text)?.trim().toLowerCase();
  if (!operator || !isWanted(column) || first === undefined) return undefined;
  const isRange = operator.endsWith('between') && rest.length === 2 && textOf(rest[0])?.toLowerCase() === ' and ';
  if (rest.length > 0 && !isRange) return undefined;
  const operands = isRange ? [first, rest[1]] : operator.endsWith('in') && Array.isArray(first) ? first : [first];
  if (operator.endsWith('in') && !Array.isArray(first)) return undefined;
  return { column: column as Column, operator, operands: operands.map((each) => unwrap(each, isWanted)) };
}

type Print = (this: { shouldInlineParams: boolean }, chunks: unknown[], ...rest: unknown[]) => unknown;

/**
 * Lets `rewrite` replace each comparison of a wanted column as Drizzle prints it. The operators are free functions and
 * a column's mapper cannot tell a filter from a write, so this is the one place that sees both the column and its use.
 * SQL with inlined values is left alone: it defines views, indexes and CHECKs, which are migrate's to change.
 */
export function rewriteComparisons(
  table: Table,
  isWanted: (chunk: unknown) => boolean,
  rewrite: (comparison: Comparison) => SQL | undefined,
): void {
  // The application may have another copy of Drizzle than this file has: its CommonJS build, or a second install.
  const theirs = isLine1() ? (table as unknown as Record<symbol, unknown>)[QUALIFIER] : table.getSQL?.();
  expect(is(theirs, SQL), "a table's SQL");
  for (const prototype of [SQL.prototype, Object.getPrototypeOf(theirs)]) hookPrinter(prototype, isWanted, rewrite);
}

function hookPrinter(
  prototype: Record<string | symbol, Print | undefined>,
  isWanted: (chunk: unknown) => boolean,
  rewrite: (comparison: Comparison) => SQL | undefined,
): void {
  if (REWRITES in prototype) return;
  const method = isLine1() ? 'collectSQL' : 'buildQueryFromSourceParams';
  const print = prototype[method] as Print;
  expect(typeof print === 'function' && print.length === (isLine1() ? 7 : 2), `SQL's ${method}()`);
  const probe = sql`probe`;
  const read = ({ queryChunks }: SQL): string | undefined => {
    const found = readComparison(queryChunks, (chunk) => chunk === probe);
    return found && `${found.operator} ${found.operands.length}`;
  };
  expect(read(eq(probe, 1)) === '= 1' && read(inArray(probe, [1, 2])) === 'in 2', 'the SQL of its operators');

  const isInlining: (...call: unknown[]) => unknown = isLine1()
    ? (_owner, _config, _index, inlineParams) => inlineParams
    : (owner, config) =>
        (config as { inlineParams?: boolean }).inlineParams || (owner as ThisParameterType<Print>).shouldInlineParams;
  Object.defineProperty(prototype, REWRITES, { value: true });
  prototype[method] = function (chunks, ...rest) {
    const comparison = readComparison(chunks, isWanted);
    const replacement = comparison && !isInlining(this, ...rest) ? rewrite(comparison) : undefined;
    return print.call(this, replacement ? [replacement] : chunks, ...rest);
  };
}
