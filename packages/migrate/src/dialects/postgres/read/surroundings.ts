import { groupBy } from '../../../group-by.ts';
import { changesType } from '../../../model/decision.ts';
import type { SessionOptions } from '../../session.ts';
import type {
  CatalogueObject,
  ColumnChange,
  FileSurroundings,
  PendingCheck,
  PostgresColumnSurroundings,
  PostgresDecision,
  PostgresDefinition,
  PostgresSurroundings,
  TypeChange,
  TypeSurroundings,
} from '../catalogue.ts';
import { PENDING_MARK, replacedChecks } from '../write/checks.ts';
import { defaultsOf } from '../write/defaults.ts';
import { probeOfType } from '../write/guards.ts';
import { arrayLiteral, literal } from '../write/quote.ts';
import { labelsLostBy } from '../write/warnings.ts';
import type { Connection } from './connection.ts';
import { definitionOf, definitionsOfDomain, labelsGivenBy } from './definitions.ts';
import { findUnencodable } from './encoding.ts';
import { readForeignKeys } from './foreign-keys.ts';
import { readHooks } from './hooks.ts';
import { type FoundObjects, readObjects } from './objects.ts';
import { readMissingPrivileges } from './privileges.ts';
import { readReplication } from './replication.ts';
import {
  definitionsOfRoutines,
  type Relation,
  readRoutines,
  routinesNaming,
  routinesNamingType,
  routinesReaching,
} from './routines.ts';
import { readByColumn, readTables } from './tables.ts';
import { readNestedHolders } from './types.ts';
import { readUpdateObstacles } from './update-obstacles.ts';

export async function readSurroundings(
  connection: Connection,
  { phase, columns, types }: PostgresDecision,
  { lockTimeout, readOnly, isForFile }: SessionOptions,
): Promise<PostgresSurroundings> {
  const relabelled = columns.filter((it) => it.narrows || changesType(it) || labelsLostBy(it).length > 0);
  const moved = relabelled.filter((it) => it.moves.size > 0 || changesType(it));
  const updated = moved.filter((it) => !changesType(it));
  const replaced = types.filter((it) => it.found?.labels && (it.isRebuilt || it.holders.length === 0));
  const lost = new Set(columns.flatMap(labelsLostBy));

  const changed = columns.filter((it) => it.changes.length > 0 || it.narrows || changesType(it));
  const tables = await readTables(connection, changed);
  const needsRoutines = relabelled.length > 0 || types.some((it) => it.newName);
  const routines = needsRoutines ? await readRoutines(connection) : [];
  const names = new Set(relabelled.map(({ found }) => found.column));
  const merged = new Set(updated.flatMap(({ from }) => from ?? []));
  const relationsIn = (objects: readonly CatalogueObject[]): Relation[] => [
    ...relabelled.flatMap(({ key }) => tables.get(key) ?? []),
    ...objects.flatMap(({ columns, table }) => (columns.length > 0 && table ? [table] : [])),
  ];
  const functionsAround = (objects: readonly CatalogueObject[]): number[] => {
    const givingRows = routines.filter(({ results }) => results.some((name) => names.has(name)));
    return [...new Set([...givingRows, ...routinesReaching(routines, relationsIn(objects))])].map(({ id }) => id);
  };
  // A function may read a view, and another view call that function.
  let objects: FoundObjects | undefined;
  let functions: number[];
  do {
    functions = functionsAround(objects?.all ?? []);
    objects = await readObjects(connection, relabelled, [...replaced, ...merged], functions);
  } while (functionsAround(objects.all).length > functions.length);
  const hooks = await readHooks(connection, updated);
  const foreignKeys = await readForeignKeys(connection, moved);
  const obstacles = await readUpdateObstacles(connection, updated, objects.ofColumn);
  const privileges = await readMissingPrivileges(connection, readOnly ? [] : changed, types, hooks);
  const replication = await readReplication(connection, changed);
  const unencodable = await findUnencodable(connection, changed);
  const mergedIds = [...merged].flatMap(({ found }) => found?.ids[0] ?? []);
  const nested = groupBy(await readNestedHolders(connection, mergedIds), ({ id }) => id);

  // The CHECKs that list labels are replaced, not restored.
  const lists = new Set(columns.flatMap((it) => replacedChecks(it).map(({ name }) => `${it.found.tableId} ${name}`)));
  const isKept = ({ kind, table, name }: CatalogueObject): boolean =>
    kind !== 'check' || !lists.has(`${table?.id} ${name}`);

  const ofColumns = new Map<string, PostgresColumnSurroundings>();
  const ownDefaults = new Map<string, { column: ColumnChange; isWritten: boolean }>();
  for (const column of columns) {
    const { key, found } = column;
    const own = tables.get(key) ?? [];
    const defaults = defaultsOf(column, own);
    for (const { table, members, isReplaced } of defaults) {
      ownDefaults.set(`${table.id} ${found.column}`, { column, isWritten: isReplaced || members !== undefined });
    }
    ofColumns.set(key, {
      tables: own,
      alsoIn: own.filter(({ id }) => id !== found.tableId),
      objects: objects.ofColumn.get(key)?.filter(isKept) ?? [],
      hooks: hooks.get(key) ?? [],
      updateTriggers: hooks.get(key)?.map(({ object }) => object),
      foreignKeys: foreignKeys.get(key) ?? [],
      updateObstacles: obstacles.get(key),
      missingPrivileges: privileges.get(key),
      unencodable: unencodable.get(key),
      replication: replication.get(key),
      otherDefaults: defaults.flatMap((it) =>
        it.isReplaced || it.table.id === found.tableId ? [] : (it.members ?? []),
      ),
    });
  }

  const definitions: PostgresDefinition[] = [];
  for (const object of objects.all.filter(isKept)) {
    const own = object.kind === 'default' ? ownDefaults.get(`${object.table?.id} ${object.name}`) : undefined;
    // A constant default moves with its column, and a declared one takes the place of any.
    if (own?.isWritten) continue;
    const gives = own && (await labelsGivenBy(connection, own.column, object.expression as string));
    definitions.push(...definitionOf(object, objects.readingSnapshots.has(object)).map((it) => ({ ...it, gives })));
  }
  for (const column of relabelled) definitions.push(...(await definitionsOfDomain(connection, column)));
  const relations = new Map(relationsIn(objects.all).map((it) => [it.id, it]));
  definitions.push(...definitionsOfRoutines(routines, relations, relabelled));

  const aroundType = (type: TypeChange): TypeSurroundings => ({
    objects: objects.ofType.get(type)?.filter(isKept) ?? [],
    nestedIn: nested.get(type.found?.ids[0] ?? 0)?.map(({ object }) => object) ?? [],
    namedBy: type.newName || type.holders.length === 0 ? routinesNamingType(routines, type.name) : [],
  });
  const probes = [...replaced.map(({ name }) => probeOfType(name)), ...objects.all.flatMap(({ probe }) => probe ?? [])];
  return {
    definitions,
    columns: ofColumns,
    types: new Map(types.map((type) => [type, aroundType(type)])),
    functions: routinesNaming(routines, lost),
    pendingChecks: phase === 'expand' ? [] : await readPendingChecks(connection, columns),
    missingSchemas: await findMissingSchemas(connection, types),
    probed: await runProbes(connection, probes),
    lockTimeout,
    isApplying: !readOnly,
    file: isForFile ? await readForFile(connection) : undefined,
  };
}

async function readPendingChecks(connection: Connection, columns: readonly ColumnChange[]): Promise<PendingCheck[]> {
  const checks = await readByColumn<PendingCheck>(
    connection,
    columns,
    `SELECT DISTINCT ON (k.oid) key, key AS "column", conrelid::regclass::text AS "table", conname AS name,
      nullif(left(description, -${PENDING_MARK.length}), '') AS comment
    FROM member JOIN pg_constraint k ON conrelid = attrelid AND attnum = ANY (conkey)
    JOIN pg_description ON classoid = k.tableoid AND objoid = k.oid
    WHERE contype = 'c' AND right(description, ${PENDING_MARK.length}) = ${literal(PENDING_MARK)} ORDER BY k.oid, key`,
  );
  return [...checks.values()].flat();
}

async function findMissingSchemas(connection: Connection, types: readonly TypeChange[]): Promise<Set<string>> {
  const wanted = types.flatMap(({ name, newName, found }) => newName?.schema ?? (found ? [] : [name.schema]));
  if (wanted.length === 0) return new Set();
  const rows = await connection.readCatalogue<{ name: string }>(
    `SELECT unnest(${arrayLiteral(wanted)}::text[]) AS name EXCEPT SELECT nspname FROM pg_namespace`,
  );
  return new Set(rows.map(({ name }) => name));
}

async function readForFile(connection: Connection): Promise<FileSurroundings> {
  // The address of a type is one text; that of any other object in a schema ends with the schema and the name.
  const ofExtensions = await connection.readCatalogue<FileSurroundings['ofExtensions'][number]>(`
    SELECT DISTINCT names[1] AS schema, names[2] AS name FROM pg_depend,
      pg_identify_object_as_address(classid, objid, 0) address,
      LATERAL (SELECT CASE WHEN classid = 'pg_type'::regclass
        THEN (SELECT ARRAY[nspname, typname]::text[] FROM pg_type t JOIN pg_namespace n ON n.oid = typnamespace WHERE t.oid = objid)
        ELSE object_names[cardinality(object_names) - 1:] END) qualified(names)
    WHERE deptype = 'e' AND cardinality(names) = 2`);
  return { ofExtensions };
}

/** The time to plan a query grows faster than the number of its subqueries. */
const PROBES_PER_QUERY = 50;

/** From each probe to what it gives now. */
async function runProbes(connection: Connection, probes: readonly string[]): Promise<Map<string, string>> {
  const probed = new Map<string, string>();
  for (let from = 0; from < probes.length; from += PROBES_PER_QUERY) {
    const some = probes.slice(from, from + PROBES_PER_QUERY);
    const rows = await connection.readCatalogue<{ given: string | null }>(
      `SELECT given FROM (VALUES ${some.map((probe) => `(${probe})`).join(', ')}) t(given)`,
    );
    for (const [index, probe] of some.entries()) probed.set(probe, rows[index]?.given ?? '');
  }
  return probed;
}
