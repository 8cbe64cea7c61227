// All that this adapter uses of Drizzle beyond its public API. Each member is checked before it is relied on.

import { EnumDefinitionError, EnumSet, isCase } from '@enumkit/core';
import {
  aliasedTableColumn,
  type BuildQueryConfig,
  Column,
  entityKind,
  eq,
  getTableColumns,
  getTableName,
  getViewName,
  getViewSelectedFields,
  inArray,
  is,
  isSQLWrapper,
  Name,
  Param,
  Placeholder,
  SQL,
  StringChunk,
  Subquery,
  sql,
  Table,
  View,
} from 'drizzle-orm';
import { npmVersion } from 'drizzle-orm/version';
import { type DrizzleDialect, enumColumnOf, needsFilters } from './enum-column.ts';
import { namesWithAliases } from './tables.ts';
import { isTooOld, VERSIONS } from './versions.ts';

const SCHEMA = Symbol.for('drizzle:Schema');
const EXTRA_CONFIG = Symbol.for('drizzle:ExtraConfigBuilder');
const QUALIFIER = Symbol.for('drizzle:Qualifier');
const ORIGINAL_COLUMN = Symbol.for('drizzle:OriginalColumn');
const SET_UP = Symbol.for('enumkit.drizzle.setUp');
const CHECKS = Symbol.for('enumkit.drizzle.checks');
const REWRITES = Symbol.for('enumkit.drizzle.rewrites');
const SOURCE_COLUMNS = Symbol('columns');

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

/** A column's name in the database. On 0.45 only the dialect knows that, or the config that it prints with. */
function printedName(column: Pick<BuiltColumn, 'name' | 'keyAsName'>, dialect: object): string {
  if (!followsCasing(column)) return column.name;
  const { casing } = dialect as { casing?: { getColumnCasing?(column: object): string } };
  expect(typeof casing?.getColumnCasing === 'function', "a dialect's casing");
  return casing?.getColumnCasing?.(column) as string;
}

/** SQL that is written from the column's name in the database. */
export function sqlByColumnName(column: BuiltColumn, write: (name: string) => string): SQL {
  const plain = sql.raw(write(column.name));
  if (!followsCasing(column)) return plain;
  plain.toQuery = (config) => sql.raw(write(printedName(column, config))).toQuery(config);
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
const COMPARES = /^([<>=!@&]+|(not )?(in|between))$/;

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
  if (!operator || !COMPARES.test(operator) || !isWanted(column) || first === undefined) return undefined;
  const isRange = operator.endsWith('between') && rest.length === 2 && textOf(rest[0])?.toLowerCase() === ' and ';
  if (rest.length > 0 && !isRange) return undefined;
  const operands = isRange ? [first, rest[1]] : operator.endsWith('in') && Array.isArray(first) ? first : [first];
  if (operator.endsWith('in') && !Array.isArray(first)) return undefined;
  return { column: column as Column, operator, operands: operands.map((each) => unwrap(each, isWanted)) };
}

/** On 1.0, `column.as(name)` gives a column that is printed as that name. */
function originalOf(column: Column): Column {
  if (!(column as { isAlias?: boolean }).isAlias) return column;
  const original = (column as unknown as Record<symbol, (() => Column) | undefined>)[ORIGINAL_COLUMN];
  expect(typeof original === 'function', "an alias's original column");
  return original?.() as Column;
}

/** The column that a chunk is, unless it is printed as an alias. */
export function anyColumnOf(chunk: unknown): Column | undefined {
  return is(chunk, Column) && originalOf(chunk) === chunk ? chunk : undefined;
}

function columnOf(chunk: unknown): Column | undefined {
  return enumColumnOf(chunk) && anyColumnOf(chunk);
}

/** The columns of a table, of a view, or of the subquery that a name stands for. */
export function columnsOfSource(chunk: unknown): Column[] {
  if (is(chunk, Table)) return Object.values(getTableColumns(chunk));
  if (is(chunk, View)) return selectedColumns(getViewSelectedFields(chunk), getViewName(chunk));
  return is(chunk, Name) ? ((chunk as { [SOURCE_COLUMNS]?: () => Column[] })[SOURCE_COLUMNS]?.() ?? []) : [];
}

/** It reads past the proxy around the fields, which throws for SQL without an alias. */
function selectedColumns(fields: object, alias: string): Column[] {
  return Object.values(Object.getOwnPropertyDescriptors(fields)).flatMap(({ value }) => {
    if (is(value, Column)) return aliasedTableColumn(value, alias);
    return value?.constructor === Object ? selectedColumns(value, alias) : [];
  });
}

interface Alias {
  readonly name: string;
  /** The enum column that it is another name for. */
  readonly column: Column | undefined;
  /** The enum column whose values it gives, as `max(column)` also does. */
  readonly gives: Column | undefined;
}

/** Reads a chunk that is printed as the alias of a selected field. */
export function aliasOf(chunk: unknown): Alias | undefined {
  if (is(chunk, Column) && originalOf(chunk) !== chunk) {
    const column = columnOf(originalOf(chunk));
    return { name: chunk.name, column, gives: column };
  }
  if (!is(chunk, SQL.Aliased)) return undefined;
  const [only, ...others] = chunk.sql.queryChunks.filter((each) => textOf(each) !== '');
  const column = others.length === 0 ? columnOf(only) : undefined;
  const { decoder } = chunk.sql as { decoder?: unknown };
  return { name: chunk.fieldAlias, column, gives: column ?? columnOf(decoder) };
}

/** Quicker than Drizzle's `is`, for the code that sees every query. */
function chunksOf(chunk: unknown): readonly unknown[] | undefined {
  const chunks = (chunk as { queryChunks?: unknown } | null | undefined)?.queryChunks;
  return Array.isArray(chunks) ? chunks : undefined;
}

function isEnumColumn(chunk: unknown): boolean {
  return enumColumnOf(chunk) !== undefined;
}

/** On 1.0, one chunk holds all the rows of an insert. */
interface ValueRows {
  readonly cells?: readonly unknown[];
  readonly encoders?: readonly unknown[];
}

/** The values in a chunk of an insert, each with the column that it is for. */
export function boundValuesOf(chunk: unknown): { value: unknown; encoder: unknown }[] {
  if (is(chunk, Param)) return [chunk];
  const { cells, encoders } = (chunk ?? {}) as ValueRows;
  if (!Array.isArray(cells) || !Array.isArray(encoders)) return [];
  return cells.map((value, index) => ({ value, encoder: encoders[index % encoders.length] }));
}

/** A part of a statement: text, a chunk that is not text, or the start or the end of one of Drizzle's operators. */
export type Piece = { readonly text: string } | { readonly chunk: unknown } | { readonly mark: '(' | ')' };

const LEAVES = [StringChunk, Column, Name, Param, Placeholder, Table, View, SQL.Aliased];

/** What Drizzle prints for a chunk that holds others, such as a list, a subquery or a query builder. */
function partsOf(chunk: unknown): readonly unknown[] | undefined {
  const [open, close] = [new StringChunk('('), new StringChunk(')')];
  if (Array.isArray(chunk)) {
    return [open, ...chunk.flatMap((item, index) => (index > 0 ? [new StringChunk(', '), item] : [item])), close];
  }
  if (is(chunk, SQL)) return isInlined(chunk) ? undefined : chunk.queryChunks;
  if (is(chunk, Subquery)) {
    const { isWith, sql: query, alias, selectedFields } = chunk._;
    expect(typeof alias === 'string' && is(query, SQL) && selectedFields, "a subquery's members");
    const name = Object.assign(new Name(alias), { [SOURCE_COLUMNS]: () => selectedColumns(selectedFields, alias) });
    return isWith ? [name] : [open, query, new StringChunk(') '), name];
  }
  const isLeaf = typeof chunk !== 'object' || LEAVES.some((type) => is(chunk, type));
  if (isLeaf || !isSQLWrapper(chunk) || Array.isArray((chunk as ValueRows).cells)) return undefined;
  const inner = chunk.getSQL();
  // A chunk whose SQL is itself is one that Drizzle prints by a rule of its own.
  expect(!inner.queryChunks.includes(chunk), 'the kinds of its chunks');
  return chunk.shouldOmitSQLParens?.() ? [inner] : [open, inner, close];
}

function isInlined(query: SQL): boolean {
  return (query as unknown as { shouldInlineParams: boolean }).shouldInlineParams;
}

function flatten(chunks: readonly unknown[], pieces: Piece[]): Piece[] {
  const isOperator = readComparison(chunks, (chunk) => columnOf(chunk) !== undefined) !== undefined;
  if (isOperator) pieces.push({ mark: '(' });
  for (const chunk of chunks) {
    const text = chunk === undefined ? '' : textOf(chunk);
    const parts = text === undefined && partsOf(chunk);
    if (parts) flatten(parts, pieces);
    else pieces.push(text === undefined ? { chunk } : { text });
  }
  if (isOperator) pieces.push({ mark: ')' });
  return pieces;
}

/**
 * Whether a statement has a table with aliases, a case or a placeholder that is not bound through a column, or an enum
 * column that is compared with anything but such a case. Most have none of these, and are printed as they are.
 */
function needsReading(chunks: readonly unknown[], aliased: ReadonlySet<string>): boolean {
  for (let index = 0; index < chunks.length; index++) {
    const chunk = chunks[index];
    if (typeof chunk !== 'object' || chunk === null) continue;
    const nested = Array.isArray(chunk) ? chunk : chunksOf(chunk);
    if (nested ? needsReading(nested, aliased) : isNotable(chunk, aliased)) return true;
    const column = !nested && enumColumnOf(chunk);
    if (column && (needsFilters(column) || isComparedWithSql(chunks, index))) return true;
  }
  return false;
}

function isNotable(chunk: object, aliased: ReadonlySet<string>): boolean {
  const kind: unknown = (chunk.constructor as { [entityKind]?: string } | undefined)?.[entityKind];
  if (kind === 'StringChunk') return false;
  if (kind === 'Name') return aliased.has((chunk as Name).value);
  if (kind === 'Param') return holdsCase((chunk as Param).value) && !isEnumColumn((chunk as Param).encoder);
  if (kind === undefined ? holdsCase(chunk) : kind === 'Placeholder') return true;
  if (is(chunk, Column)) return false;
  if (is(chunk, Table)) return aliased.has(getTableName(chunk));
  return is(chunk, View) ? aliased.size > 0 : needsReading(partsOf(chunk) ?? [], aliased);
}

function holdsCase(value: unknown): boolean {
  return isCase(value) || value instanceof EnumSet;
}

function isComparedWithSql(chunks: readonly unknown[], index: number): boolean {
  if (!/^\s*([<>=!@&]|(not |is )?(in|between|distinct)\b)/i.test(textOf(chunks[index + 1]) ?? '')) return false;
  const [operand] = [chunks[index + 2]].flat();
  return !(is(operand, Param) && isEnumColumn(operand.encoder));
}

type Print = (this: { shouldInlineParams: boolean }, chunks: unknown[], ...rest: unknown[]) => unknown;

/** What is known of the dialect that prints a statement. */
export interface Printer {
  readonly dialect: DrizzleDialect;
  nameOf(column: Column): string;
}

function printerOf(config: BuildQueryConfig): Printer {
  const isMysql = config.escapeName('a') === '`a`';
  const dialect = isMysql ? 'mysql' : config.escapeParam(0, null) === '?' ? 'sqlite' : 'postgres';
  return { dialect, nameOf: (column) => printedName(column, config) };
}

interface Rewrites {
  rewriteComparison(comparison: Comparison): SQL | undefined;
  rewriteStatement(pieces: readonly Piece[], printer: Printer): SQL | undefined;
}

/**
 * Has each statement, and each comparison of an enum column, rewritten as Drizzle prints it. The operators are free
 * functions and a column's mapper cannot tell a filter from a write, so only here are both a column and its use seen.
 * SQL with inlined values is left alone: it defines views, indexes and CHECKs, which are migrate's to change.
 */
export function hookPrinting(table: Table, rewrites: Rewrites): void {
  // The application may have another copy of Drizzle than this file has: its CommonJS build, or a second install.
  const theirs = isLine1() ? (table as unknown as Record<symbol, unknown>)[QUALIFIER] : table.getSQL?.();
  expect(is(theirs, SQL), "a table's SQL");
  for (const prototype of [SQL.prototype, Object.getPrototypeOf(theirs)]) {
    if (REWRITES in prototype) continue;
    expect(typeof prototype.toQuery === 'function', "SQL's toQuery()");
    expect(isInlined(sql``.inlineParams()) === true, "SQL's shouldInlineParams");
    const kinds = [StringChunk, Name, Param, Placeholder].map((type) => type[entityKind]);
    expect(kinds.join() === 'StringChunk,Name,Param,Placeholder', 'the kinds of its chunks');
    hookComparisons(prototype, rewrites.rewriteComparison);
    hookStatements(prototype, rewrites.rewriteStatement);
    Object.defineProperty(prototype, REWRITES, { value: true });
  }
}

function hookStatements(prototype: SQL, rewrite: Rewrites['rewriteStatement']): void {
  const { toQuery } = prototype;
  prototype.toQuery = function (config) {
    const isRead = !config.inlineParams && !isInlined(this) && needsReading(this.queryChunks, namesWithAliases());
    const rewritten = isRead && rewrite(flatten(this.queryChunks, []), printerOf(config));
    return toQuery.call(rewritten || this, config);
  };
}

function hookComparisons(prototype: Record<string, Print | undefined>, rewrite: Rewrites['rewriteComparison']): void {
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
  prototype[method] = function (chunks, ...rest) {
    const comparison = readComparison(chunks, isEnumColumn);
    const replacement = comparison && !isInlining(this, ...rest) ? rewrite(comparison) : undefined;
    return print.call(this, replacement ? [replacement] : chunks, ...rest);
  };
}
