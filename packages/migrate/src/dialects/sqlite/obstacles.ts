import type { Comparison } from '../../compare.ts';
import { defaultInUse, dependentObject, labelInUse, type Refusal, uniqueCollision } from '../../refusals.ts';
import { withoutOtherColumns } from '../../respelling.ts';
import { isNameOf, isSameName, isSyntax } from '../../sql/syntax.ts';
import { type Token, tokenize } from '../../sql/tokens.ts';
import { showLabel, showMoves, showRows } from '../../wording.ts';
import type { Change } from './change.ts';
import type { SqliteColumn } from './inspect.ts';
import { otherChecks, respeltExpression, respeltSql } from './respelt.ts';
import { isSamePlace, linkedTo, type Schema } from './schema.ts';
import { storedValuesOf } from './stored-values.ts';
import type { Survey } from './survey.ts';

type Column = Comparison<SqliteColumn>;

interface Reader {
  readonly object: string;
  readonly tokens: readonly Token[];
  /** What its SQL says of the column after the migration. */
  readonly respelt: string;
  /** It may store what it names. */
  readonly writes?: boolean;
}

/** What the rows and the default hold that a contraction would strand or make collide. */
export function refuseContents(column: Column, { rows }: Survey): Refusal[] {
  const { key, found, target } = column;
  const { unknown = [], moves = [], collisions = [], rejections = [] } = rows.get(key) ?? {};
  const inDefault = found.constantDefault === undefined ? [] : storedValuesOf(column).labelsIn(found.constantDefault);
  return [
    ...unknown.map((count) => labelInUse(key, count)),
    ...collisions.map(({ object, rows }) => uniqueCollision(key, object, moves, rows)),
    ...rejections.map(({ object, rows }) => ({
      ...dependentObject(
        key,
        object,
        `would reject ${showRows(rows)} after moving ${showMoves(moves)}`,
        'Change those rows, or the CHECK.',
      ),
      rows,
    })),
    ...inDefault
      .filter((label) => !target.values.includes(label) && !target.aliases.has(label))
      .map((label) => defaultInUse(key, label)),
  ];
}

/** What depends on the column in a way that the change would break. `all` is every listed column. */
export function refuseDependents(
  change: Change,
  changes: readonly Change[],
  all: readonly Column[],
  schema: Schema,
): Refusal[] {
  const { column, moves, converts } = change;
  const { key, found } = column;
  const refusals: Refusal[] = [];
  if (found.definition.generated && (moves.size > 0 || converts)) {
    refusals.push(dependentObject(key, 'its own expression', 'generates its values', 'Change the expression first.'));
  }
  if (converts && isInKey(found, schema)) {
    const fix = 'Declare the storage that the column has.';
    refusals.push(dependentObject(key, 'a primary or foreign key', 'depends on its type', fix));
  }
  for (const place of linkedTo(schema, found)) {
    const aliases = all.find((other) => isSamePlace(other.found, place))?.target.aliases;
    const [stranded] = [...moves].find(([alias, value]) => aliases?.get(alias) !== value) ?? [];
    if (stranded === undefined) continue;
    const other = `${place.table}.${place.column}`;
    const fix = `List ${other} in the config with the same enum, so that both move together.`;
    refusals.push(dependentObject(key, `the foreign key with ${other}`, `needs ${showLabel(stranded)}`, fix));
  }
  for (const { object, tokens, respelt, writes } of readersOf(found, changes, all, schema)) {
    const named = literalsIn(tokens, found.kind === 'integer');
    const left = literalsIn(tokenize('sqlite', respelt), found.kind === 'integer');
    const dropped =
      writes && change.labels && column.extra.find((label) => named.has(label) && !change.labels?.includes(label));
    if (dropped)
      refusals.push(dependentObject(key, object, `names ${showLabel(dropped)}`, 'Take the label out of it.'));
    // One that names both spellings was written for the time in which rows hold either.
    const [alias, value] = [...moves].find(([alias, value]) => left.has(alias) && !named.has(value)) ?? [];
    if (alias === undefined || value === undefined) continue;
    const fix = `Make it name ${showLabel(value)} as well, or drop it until the migration has run.`;
    refusals.push(dependentObject(key, object, `names ${showLabel(alias)}, which no row would hold`, fix));
  }
  return refusals;
}

function isInKey(found: SqliteColumn, schema: Schema): boolean {
  return linkedTo(schema, found).length > 0 || schema.primaryKeys.some((place) => isSamePlace(place, found));
}

/** Each expression that may look at the column. SQLite keeps no dependencies, so this goes by the names in the SQL. */
function readersOf(found: SqliteColumn, changes: readonly Change[], all: readonly Column[], schema: Schema): Reader[] {
  const { table, column, tableDefinition, definition } = found;
  const mentions = (tokens: readonly Token[], name: string): boolean => tokens.some((token) => isNameOf(token, name));
  const names = tableDefinition.columns.filter((each) => each === definition || each.generated).map(({ name }) => name);
  const relevant = (sql: string): string => withoutOtherColumns('sqlite', sql, table, names);
  const expression = (object: string, tokens: readonly Token[] = []): Reader => ({
    object,
    tokens,
    respelt: relevant(respeltExpression(tableDefinition, tokens, changes)),
  });
  const listed = all.map((each) => ({ column: each }));
  const ownTable = [
    ...otherChecks(tableDefinition, listed).map((check) =>
      expression(check.name ? `CHECK ${check.name}` : 'a CHECK', check.expression),
    ),
    ...tableDefinition.columns.map(({ name, generated }) => expression(`generated column ${name}`, generated)),
  ];

  const objects = schema.objects.map((object) => ({ ...object, tokens: tokenize('sqlite', object.sql) }));
  // A view may pass the column on under any name.
  const views: string[] = [];
  const readsColumn = (tokens: readonly Token[]): boolean =>
    (mentions(tokens, table) && mentions(tokens, column)) || views.some((view) => mentions(tokens, view));
  for (let known = -1; known < views.length; ) {
    known = views.length;
    for (const { type, name, tokens } of objects) {
      const selectsAll = mentions(tokens, table) && tokens.some((token) => isSyntax(token, '*'));
      const isNew = type === 'view' && !views.some((view) => isSameName(view, name));
      if (isNew && (selectsAll || readsColumn(tokens))) views.push(name);
    }
  }
  // An INSERT need not name the columns that it fills.
  const writesTable = (tokens: readonly Token[]): boolean =>
    tokens.some((token, at) => isSyntax(token, 'into') && isNameOf(tokens[at + 1], table));
  const readers = objects.filter(({ type, name, tokens }) =>
    type === 'view'
      ? readsColumn(tokens.filter((token) => !isNameOf(token, name) || isSameName(name, column)))
      : readsColumn(tokens) || writesTable(tokens),
  );
  const isDirect = ({ type, name, tokens }: (typeof readers)[number]): boolean =>
    type !== 'trigger' && !views.some((view) => view !== name && mentions(tokens, view));
  return [
    ...ownTable.filter(({ tokens }) => mentions(tokens, column)),
    ...readers.map((reader) => ({
      object: `${reader.type} ${reader.name}`,
      tokens: reader.tokens,
      respelt: isDirect(reader) ? relevant(respeltSql(reader, changes)) : respeltSql(reader, changes),
      writes: reader.type === 'trigger',
    })),
    expression('its default', found.constantDefault === undefined ? definition.default : []),
  ];
}

function literalsIn(tokens: readonly Token[], withNumbers: boolean): Set<string> {
  return new Set(
    tokens.flatMap(({ kind, text }, at) => {
      const [before, after] = [tokens[at - 1], tokens[at + 1]];
      if (kind === 'string') return [text, text.replace(/^%?"?|"?%?$/g, '')];
      // Most builds of SQLite read a double-quoted word that names no column as a string.
      if (kind === 'name') return isSyntax(before, '=', '<>', '!=') && !isSyntax(after, '.') ? [text] : [];
      if (kind !== 'number' || !withNumbers || isSyntax(before, 'limit', 'offset', 'by', '*', '/')) return [];
      return [isSyntax(before, '-') ? `-${text}` : text];
    }),
  );
}
