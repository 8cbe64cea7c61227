// Gives columns another type, or a new version of their own, which copies each of their tables once.

import { groupBy } from '../../../group-by.ts';
import { identityOf } from '../../../model/catalogue.ts';
import { showLabels, showMoves } from '../../../wording.ts';
import {
  around,
  type CatalogueObject,
  type ColumnChange,
  inCreationOrder,
  type PostgresWork,
  type TypeChange,
} from '../catalogue.ts';
import { keepAccess, ownLikeTable } from './access.ts';
import { addCheck, allowingCheck, carryComment, dropChecks, replacedChecks, restoreChecks } from './checks.ts';
import { castsTo, moveConstants } from './constants.ts';
import { isRetyped } from './conversion.ts';
import { declaredDefault, defaultsOf, movedDefault, setDefault } from './defaults.ts';
import { statementWith } from './edits.ts';
import { guardOf, probeOfColumn, probeOfType } from './guards.ts';
import { type Part, statements } from './part.ts';
import { literal, literals, name, tableName, temporaryName, typeName } from './quote.ts';
import { literalOf, movedText, typeAfter } from './values.ts';
import { labelsLostBy, RECONNECT_WARNING, SNAPSHOT_WARNING, warnOfFunctions } from './warnings.ts';

/** A rewrite in two halves. Between them the objects do not exist, so other changes that they must follow go there. */
export interface Rewrite {
  readonly objects: readonly CatalogueObject[];
  readonly alter: Part;
  readonly recreate: Part;
}

/** What the first half does, whether forward or in reverse. */
interface Alteration {
  /** Those that exist beforehand and not afterwards, or afterwards as another type. */
  readonly oldTypes: readonly TypeChange[];
  readonly newTypes: readonly { type: TypeChange; labels: readonly string[]; restore: readonly string[] }[];
  readonly columns: readonly { column: ColumnChange; before: string[]; clauses: string[]; after: string[] }[];
}

/** What depends on the column, or on a type of its that is rebuilt or may be dropped. */
export function objectsAround(work: PostgresWork, column: ColumnChange): (readonly CatalogueObject[])[] {
  const ofTypes = [column.from, column.to].map((type) => (type && work.surroundings.types.get(type)?.objects) ?? []);
  return [around(work, column).objects, ...ofTypes];
}

/** `texts` is from `editedTexts`, and `renamed` has the types whose labels are renamed between the halves. */
export function rewrite(
  work: PostgresWork,
  columns: readonly ColumnChange[],
  texts: ReadonlyMap<CatalogueObject, string>,
  renamed: readonly TypeChange[],
): Rewrite {
  const { surroundings } = work;
  const types = [...new Set(columns.flatMap(({ from, to }) => [from ?? [], to ?? []].flat()))];
  const rebuilt = types.filter(({ isRebuilt }) => isRebuilt);
  const created = types.filter(({ found }) => !found);
  const objects = inCreationOrder([
    ...columns.flatMap((column) => around(work, column).objects),
    ...rebuilt.flatMap((type) => surroundings.types.get(type)?.objects ?? []),
  ]).filter(({ isCarried }) => !isCarried);

  const defaults = columns.map((column) => defaultsAfter(work, column, texts));
  const ownDefaults = new Map(defaults.flatMap(({ replaced }) => [...replaced]));
  const define = (object: CatalogueObject): string => {
    let sql = ownDefaults.get(object) ?? statementWith(object, texts.get(object));
    for (const type of rebuilt) sql = moveConstants(sql, type.name, type.moves);
    for (const type of renamed) sql = moveConstants(sql, type.name, type.renames);
    return sql;
  };
  const definitions = new Map(objects.map((object) => [object, define(object)]));
  const leaving = new Set(columns.map(({ found }) => identityOf(found)));
  const dropped = types.filter((type) => isLeftUnused(work, type, leaving, definitions));
  const checkOf = (column: ColumnChange): ReturnType<typeof allowingCheck>[] =>
    column.target.hasCheck ? [allowingCheck(column.found, column.target.element, column.keeps, false)] : [];

  const forward: Alteration = {
    oldTypes: [...rebuilt, ...dropped],
    newTypes: [...rebuilt, ...created].map((type) => ({
      type,
      labels: type.finalLabels,
      restore: type.found?.restore ?? ownedLikeTable(type, columns),
    })),
    columns: columns.map((column, index) => ({
      column,
      before: dropChecks(column.found, replacedChecks(column)),
      clauses: [
        retype(column, typeAfter(column), column.target.element, mapLabels(column)),
        ...checkOf(column).map(addCheck),
      ],
      after: [...checkOf(column).flatMap((check) => carryComment(column, check)), ...(defaults[index]?.added ?? [])],
    })),
  };
  const reverse: Alteration = {
    oldTypes: [...rebuilt, ...created],
    newTypes: [...rebuilt, ...dropped].map((type) => ({
      type,
      labels: type.found?.labels ?? [],
      restore: [...(type.found?.restore ?? []), ...(type.isRebuilt ? [] : ownedLikeTable(type, columns))],
    })),
    columns: columns.map((column, index) => {
      const { found, moves } = column;
      const back = new Map([...moves].map(([alias, value]) => [value, alias]));
      return {
        column,
        before: [...dropChecks(found, checkOf(column)), ...(defaults[index]?.undoAdded ?? [])],
        clauses: [retype(column, found.type + found.collateClause, found.kind, movedText(column, back))],
        after: restoreChecks(column),
      };
    }),
  };

  const tables = groupBy(columns, ({ found }) => tableName(found));
  const lock = `LOCK TABLE ${[...tables.keys()].sort().join(', ')} IN ACCESS EXCLUSIVE MODE`;
  const probes = forward.oldTypes.map((type) => ({ object: `type ${type.name.name}`, probe: probeOfType(type.name) }));
  // A file may find the type in another schema than the plan did, and a table elsewhere must not be moved over to it.
  const distant = columns.flatMap(({ key, found }) =>
    found.enumType && found.enumType.schema !== found.schema
      ? [{ object: `column ${key}`, probe: probeOfColumn(tableName(found), found.column), was: found.type }]
      : [],
  );
  const access = keepAccess(
    'rewrite',
    rebuilt.map(({ name }) => name),
    objects,
  );
  const drops = [...access.save, ...objects.toReversed().flatMap(({ drop }) => drop ?? [])];
  // A change of type discards the column's statistics, and an index on an expression has its own.
  const hasMore = objects.some(({ kind }) => kind === 'index' || kind === 'statistics');
  const analyses = Array.from(tables, ([table, own]) => {
    return `ANALYZE ${table}${hasMore ? '' : ` (${own.map(({ found }) => name(found.column)).join(', ')})`}`;
  });
  const recreate = (textOf: (object: CatalogueObject) => string | undefined): string[] => [
    ...objects.flatMap((object) => [textOf(object) || [], object.restore].flat()),
    ...access.restore,
    ...analyses,
  ];
  return {
    objects,
    alter: {
      description: [...rebuilt.map(describeRebuild), ...columns.filter(isRetyped).map(describeRetyping)].join('; '),
      columns: columns.map(({ key }) => key),
      sql: [
        lock,
        ...guardOf([...probes, ...distant, ...objects], surroundings),
        ...drops,
        ...statementsOf(work, forward),
      ],
      cost: 'rewrite',
      locks: 'reads and writes',
      reverse: columns.some(isMerge)
        ? { impossible: 'Nothing tells the merged rows from those that had the value already.' }
        : { sql: [lock, ...drops, ...statementsOf(work, reverse)] },
      warnings: [
        SNAPSHOT_WARNING,
        RECONNECT_WARNING,
        ...warnOfFunctions(work, columns.flatMap(labelsLostBy)),
        ...columns
          .filter((column) => isMerge(column) && column.found.array && !column.target.isSet)
          .map(({ key }) => `A list in ${key} may now hold a label twice. Storage 'array' drops repeats.`),
      ],
    },
    recreate: statements(
      recreate((object) => definitions.get(object)),
      recreate(({ definition }) => definition),
    ),
  };
}

/** Never CASCADE: whatever still needs an old type fails the transaction instead of being dropped with it. */
function statementsOf(work: PostgresWork, { oldTypes, newTypes, columns }: Alteration): string[] {
  const replaced = new Set(newTypes.map(({ type }) => type));
  const nameAside = (type: TypeChange): string => (replaced.has(type) ? temporaryName(type.name) : type.name.name);
  const settingsOf = (column: ColumnChange): string[] =>
    // A single enum can have neither a storage nor a compression.
    column.found.array ? around(work, column).tables.flatMap(({ settings }) => settings) : [];
  return [
    ...columns.flatMap(({ before }) => before),
    ...oldTypes
      .filter((type) => replaced.has(type))
      .map((type) => `ALTER TYPE ${typeName(type.name)} RENAME TO ${name(nameAside(type))}`),
    ...newTypes.flatMap(({ type, labels, restore }) => [
      `CREATE TYPE ${typeName(type.name)} AS ENUM (${literals(labels)})`,
      ...restore,
    ]),
    ...Array.from(
      groupBy(columns, ({ column }) => tableName(column.found)),
      ([table, own]) => `ALTER TABLE ${table} ${own.flatMap(({ clauses }) => clauses).join(', ')}`,
    ),
    ...oldTypes.map((type) => `DROP TYPE ${typeName({ ...type.name, name: nameAside(type) })}`),
    ...columns.flatMap(({ column, after }) => [...after, ...settingsOf(column)]),
  ];
}

/** The cast, or the CHECK added with it, fails on a label that was written after the rows were counted. */
function retype(column: ColumnChange, type: string, kind: string, moved: string): string {
  // No cast to a varchar(n), which would cut a label short where an assignment fails.
  return `ALTER COLUMN ${name(column.found.column)} TYPE ${type} USING ${kind === 'text' ? moved : `(${moved})::${type}`}`;
}

/** Up to here, comparing a row's label with each in turn is quicker than printing it and parsing it again. */
const MAX_MAPPED_LABELS = 8;

function mapLabels(column: ColumnChange): string {
  const { found, to, moves } = column;
  const keeps = new Set(column.keeps);
  const kept = found.labels?.filter((label) => keeps.has(label) || moves.has(label)) ?? [];
  if (!to || found.array || kept.length === 0 || kept.length > MAX_MAPPED_LABELS) return movedText(column, moves);
  const arms = kept.map((label) => `WHEN ${literal(label)} THEN ${literal(moves.get(label) ?? label)}`);
  return `CASE ${name(found.column)} ${arms.join(' ')} ELSE ${name(found.column)}::text::${typeName(to.name)} END`;
}

/** The statements for the defaults that are not recreated as they were, and for the tables that get their first. */
function defaultsAfter(
  work: PostgresWork,
  column: ColumnChange,
  texts: ReadonlyMap<CatalogueObject, string>,
): { replaced: Map<CatalogueObject, string>; added: string[]; undoAdded: string[] } {
  const { tables, objects } = around(work, column);
  const own = objects.filter(({ kind, name }) => kind === 'default' && name === column.found.column);
  const objectOf = new Map(own.map((object) => [object.table?.id, object]));
  const result = { replaced: new Map<CatalogueObject, string>(), added: [] as string[], undoAdded: [] as string[] };
  for (const it of defaultsOf(column, tables)) {
    const { table, members, isReplaced } = it;
    const object = objectOf.get(table.id);
    if (!object) {
      if (isReplaced) result.added.push(setDefault(column, table, declaredDefault(column)));
      if (isReplaced) result.undoAdded.push(setDefault(column, table, null));
      continue;
    }
    const cast = `(${texts.get(object) ?? table.default})::text${column.found.array ? '[]' : ''}::${typeAfter(column)}`;
    const converted = isRetyped(column) ? (members ? literalOf(column, members) : cast) : undefined;
    const expression = isReplaced ? declaredDefault(column) : (movedDefault(column, it, column.moves) ?? converted);
    if (expression !== undefined) result.replaced.set(object, setDefault(column, table, expression));
  }
  return result;
}

/** A type that its last columns leave goes too, unless anything else needs it. */
function isLeftUnused(
  { surroundings }: PostgresWork,
  type: TypeChange,
  leaving: ReadonlySet<string>,
  definitions: ReadonlyMap<CatalogueObject, string>,
): boolean {
  if (!type.found || type.found.problem || type.holders.length > 0) return false;
  const { objects = [], namedBy = [] } = surroundings.types.get(type) ?? {};
  const letsGo = (object: CatalogueObject): boolean =>
    definitions.has(object) && !castsTo(definitions.get(object) ?? '', type.name);
  return (
    type.found.columns.every((holder) => leaving.has(identityOf(holder))) &&
    objects.every(letsGo) &&
    namedBy.length === 0
  );
}

function ownedLikeTable(type: TypeChange, columns: readonly ColumnChange[]): string[] {
  const holder = columns.find(({ from, to }) => to === type || from === type);
  return holder ? [ownLikeTable(type.name, tableName(holder.found))] : [];
}

function isMerge({ moves, found, accepted }: ColumnChange): boolean {
  const values = new Set(moves.values());
  const before = found.labels ?? accepted;
  return values.size < moves.size || (before ? before.some((label) => values.has(label)) : values.size > 0);
}

function describeRetyping({ key, target, from, to }: ColumnChange): string {
  return from && to ? `Give ${key} the type ${(to.newName ?? to.name).name}` : `Convert ${key} to ${target.element}`;
}

function describeRebuild({ name: type, found, finalLabels, moves }: TypeChange): string {
  const labels = found?.labels ?? [];
  const [staying, known] = [new Set([...finalLabels, ...moves.keys()]), new Set([...labels, ...moves.values()])];
  const dropped = labels.filter((label) => !staying.has(label));
  const added = finalLabels.filter((label) => !known.has(label));
  const parts = [
    ...(moves.size > 0 ? [`moving ${showMoves(moves)}`] : []),
    ...(dropped.length > 0 ? [`dropping ${showLabels(dropped)}`] : []),
    ...(added.length > 0 ? [`adding ${showLabels(added)}`] : []),
  ];
  return `Rebuild ${type.name}${parts.length > 0 ? `, ${parts.join(' and ')}` : ' in the declared order'}`;
}
