import type { Comparison } from '../compare.ts';
import { defaultInUse, dependentObject, labelInUse, type Refusal, uniqueCollision } from '../refusals.ts';
import { type Token, tokenize } from '../sql-tokens.ts';
import { showLabel } from '../wording.ts';
import type { Change } from './change.ts';
import type { SqliteColumn } from './inspect.ts';
import { isSamePlace, linkedTo, type Schema } from './schema.ts';
import { storedValuesOf } from './stored-values.ts';
import type { Survey } from './survey.ts';
import { isNameOf, isSameName, isSyntax } from './syntax.ts';

type Column = Comparison<SqliteColumn>;

/** What the rows and the default hold that a contraction would strand or make collide. */
export function refuseContents(column: Column, { rows }: Survey): Refusal[] {
  const { key, found, target } = column;
  const { unknown = [], held = [], collisions = [] } = rows.get(key) ?? {};
  const inDefault = found.constantDefault === undefined ? [] : storedValuesOf(column).labelsIn(found.constantDefault);
  return [
    ...unknown.map((count) => labelInUse(key, count)),
    ...collisions.map(({ object, rows }) => uniqueCollision(key, object, held, rows)),
    ...inDefault
      .filter((label) => !target.values.includes(label) && !target.aliases.has(label))
      .map((label) => defaultInUse(key, label)),
  ];
}

/** What depends on the column in a way that the change would break. `all` is every listed column. */
export function refuseDependents(change: Change, all: readonly Column[], schema: Schema): Refusal[] {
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
  for (const [object, tokens] of readersOf(found, all, schema)) {
    const named = literalsIn(tokens, found.kind === 'integer');
    // One that names both spellings was written for the time in which rows hold either.
    const [alias, value] = [...moves].find(([alias, value]) => named.has(alias) && !named.has(value)) ?? [];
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
function readersOf(found: SqliteColumn, all: readonly Column[], schema: Schema): [string, readonly Token[]][] {
  const { table, column, tableDefinition, definition } = found;
  const mentions = (tokens: readonly Token[], name: string): boolean => tokens.some((token) => isNameOf(token, name));
  const replaced = all.flatMap((other) => (other.found.table === table ? other.found.checks : []));
  const ownTable: [string, readonly Token[]][] = [
    ...tableDefinition.checks
      .filter(({ span }) => !replaced.some((check) => check.definition.span.start === span.start))
      .map(({ name, expression }): [string, readonly Token[]] => [name ? `CHECK ${name}` : 'a CHECK', expression]),
    ...tableDefinition.columns.map(({ name, generated = [] }): [string, readonly Token[]] => [
      `generated column ${name}`,
      generated,
    ]),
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
  return [
    ...ownTable.filter(([, tokens]) => mentions(tokens, column)),
    ...readers.map(({ type, name, tokens }): [string, readonly Token[]] => [`${type} ${name}`, tokens]),
    ['its default', found.constantDefault === undefined ? (definition.default ?? []) : []],
  ];
}

function literalsIn(tokens: readonly Token[], withNumbers: boolean): Set<string> {
  return new Set(
    tokens.flatMap(({ kind, text }, at) => {
      if (kind === 'string') return [text, text.replace(/^%?"?|"?%?$/g, '')];
      return kind === 'number' && withNumbers ? [isSyntax(tokens[at - 1], '-') ? `-${text}` : text] : [];
    }),
  );
}
