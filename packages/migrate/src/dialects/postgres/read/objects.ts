// Finds what depends on columns and types, by following `pg_depend` through views.

import { groupBy } from '../../../group-by.ts';
import type { ColumnId } from '../../../model/change.ts';
import { type CatalogueObject, type ColumnChange, inCreationOrder, type TypeChange } from '../catalogue.ts';
import type { Connection } from './connection.ts';
import { ALL_KINDS } from './object-kinds.ts';
import { readByColumn } from './tables.ts';

export interface FoundObjects {
  readonly ofColumn: ReadonlyMap<ColumnId, readonly CatalogueObject[]>;
  readonly ofType: ReadonlyMap<TypeChange, readonly CatalogueObject[]>;
  /** All of the above, and what may read a column as a part of whole rows, or of a function's. */
  readonly all: readonly CatalogueObject[];
  /** Those that read a materialized view, whose rows keep their old labels until it is refreshed. */
  readonly readingSnapshots: ReadonlySet<CatalogueObject>;
}

/** An object that depends on what `key` stands for. */
interface Edge {
  readonly key: string;
  /** Its catalogue, its id and its column's number, joined by colons. */
  readonly address: string;
  /** Its id, if it is a view, so that others may depend on it in turn. */
  readonly view: string | null;
}

/** Room for the ranks within one level of dependence. */
const LEVEL = 100;

/** `functions` are the ids of those that may read a column, or give rows that have it. */
export async function readObjects(
  connection: Connection,
  columns: readonly ColumnChange[],
  types: readonly TypeChange[],
  functions: readonly number[],
): Promise<FoundObjects> {
  const ofColumn = await readByColumn<Edge>(connection, columns, edgesOf(ON_COLUMNS));
  const ofRows = await readByColumn<Edge>(connection, columns, edgesOf(ON_WHOLE_ROWS));
  const ids = types.flatMap(({ found }, index) => found?.ids.map((id) => `('${index}', ${id}::oid)`) ?? []);
  const ofType = await readEdges(connection, ids, ON_TYPES);
  const ofFunctions = await readEdges(
    connection,
    functions.map((id) => `('', ${id}::oid)`),
    ON_FUNCTIONS,
  );

  const ofView = new Map<string, Edge[]>();
  const levels = new Map<string, number>();
  let edges = [ofColumn, ofRows, ofType, ofFunctions].flatMap((found) => [...found.values()].flat());
  // Views can form a cycle, which the bound on the level ends.
  for (let level = 0; edges.length > 0 && level <= ofView.size; level++) {
    for (const { address } of edges) levels.set(address, level);
    const views = [...new Set(edges.flatMap(({ view }) => view ?? []))];
    const unread = views.filter((view) => !ofView.has(view));
    const found = await readEdges(
      connection,
      unread.map((view) => `('${view}', ${view}::oid)`),
      ON_VIEWS,
    );
    for (const view of unread) ofView.set(view, found.get(view) ?? []);
    edges = views.flatMap((view) => ofView.get(view) ?? []);
  }

  const objects = await describe(connection, levels);
  const reachedFrom = (start: readonly Edge[] = []): CatalogueObject[] => {
    const reached = new Map(start.map((edge) => [edge.address, edge]));
    for (const { view } of reached.values()) {
      for (const edge of ofView.get(view ?? '') ?? []) reached.set(edge.address, edge);
    }
    return inCreationOrder([...reached.keys()].flatMap((address) => objects.get(address) ?? []));
  };
  const snapshots = [...objects.values()].filter(({ kind }) => kind === 'materialized view');
  return {
    ofColumn: new Map(columns.map(({ key }) => [key, reachedFrom(ofColumn.get(key))])),
    ofType: new Map(types.map((type, index) => [type, reachedFrom(ofType.get(String(index)))])),
    all: inCreationOrder(objects.values()),
    readingSnapshots: new Set(reachedFrom(snapshots.flatMap(({ table }) => ofView.get(String(table?.id)) ?? []))),
  };
}

const DEPENDENT = 'key, classid, objid, objsubid, deptype';

function onRowTypeOf(table: string): string {
  return `pg_type t ON t.typrelid = ${table} JOIN pg_depend ON refclassid = t.tableoid AND refobjid IN (t.oid, t.typarray)`;
}

// The catalogue lists no column for `to_jsonb(orders)`. In the parsed query, the whole row is column number 0.
const ON_WHOLE_ROWS = `
  SELECT ${DEPENDENT} FROM member JOIN pg_depend ON refclassid = 'pg_class'::regclass AND refobjid = attrelid
  WHERE strpos(CASE classid
    WHEN 'pg_rewrite'::regclass THEN (SELECT ev_action::text FROM pg_rewrite WHERE oid = objid)
    WHEN 'pg_policy'::regclass THEN (SELECT concat(polqual, polwithcheck) FROM pg_policy WHERE oid = objid) END, ':varattno 0 ') > 0`;

// A column that holds whole rows of the table stops any change of type.
const ON_COLUMNS = `
  SELECT ${DEPENDENT} FROM member JOIN pg_depend ON refclassid = 'pg_class'::regclass AND refobjid = attrelid AND refobjsubid = attnum
  UNION ALL SELECT ${DEPENDENT} FROM member JOIN ${onRowTypeOf('attrelid')} WHERE classid = 'pg_class'::regclass AND objsubid > 0
  -- A partition's copy of a trigger is not listed as depending on the columns in its WHEN.
  UNION ALL SELECT key, copy.tableoid, copy.oid, 0, 'n' FROM member JOIN pg_trigger copy ON tgrelid = attrelid AND tgparentid <> 0
  WHERE EXISTS (SELECT FROM pg_partition_ancestors(attrelid) JOIN pg_trigger t ON t.tgrelid = relid AND t.tgname = copy.tgname
    JOIN pg_attribute a ON a.attrelid = relid AND a.attname = member.attname
    JOIN pg_depend ON classid = t.tableoid AND objid = t.oid AND refobjid = relid AND refobjsubid = a.attnum)
  UNION ALL SELECT key, 'pg_partitioned_table'::regclass, objid, 0, 'n' FROM member
    JOIN pg_depend ON classid = 'pg_class'::regclass AND deptype = 'i' AND objid = attrelid AND objsubid = attnum`;

// A table's column of the type is left out: it is changed with the type.
const ON_TYPES = `
  SELECT ${DEPENDENT} FROM start JOIN pg_depend ON refclassid = 'pg_type'::regclass AND refobjid = id
  WHERE NOT EXISTS (SELECT FROM pg_class c WHERE c.tableoid = classid AND c.oid = objid AND relkind IN ('r', 'p', 'f'))`;

const ON_FUNCTIONS = `SELECT ${DEPENDENT} FROM start JOIN pg_depend ON refclassid = 'pg_proc'::regclass AND refobjid = id`;

const ON_VIEWS = `
  SELECT ${DEPENDENT} FROM start JOIN pg_depend ON refclassid = 'pg_class'::regclass AND refobjid = id
  WHERE NOT EXISTS (SELECT FROM pg_rewrite r WHERE r.tableoid = classid AND r.oid = objid AND ev_class = id AND rulename = '_RETURN')
  UNION ALL SELECT ${DEPENDENT} FROM start JOIN ${onRowTypeOf('id')}`;

/** A view's rule and columns stand for the view, and an exclusion constraint's index for the constraint. */
function edgesOf(dependents: string): string {
  return `SELECT DISTINCT key, v.oid::text AS view, CASE
      WHEN v.oid IS NOT NULL THEN concat_ws(':', v.tableoid, v.oid, 0)
      WHEN k.oid IS NOT NULL THEN concat_ws(':', k.tableoid, k.oid, 0)
      ELSE concat_ws(':', classid, objid, objsubid) END AS address
    FROM (${dependents}) dependent
    LEFT JOIN pg_rewrite r ON r.tableoid = classid AND r.oid = objid AND rulename = '_RETURN'
    LEFT JOIN pg_class v ON v.relkind IN ('v', 'm')
      AND v.oid = CASE classid WHEN 'pg_class'::regclass THEN objid ELSE r.ev_class END
    LEFT JOIN pg_constraint k ON classid = 'pg_class'::regclass AND k.conindid = objid AND k.contype = 'x'
    WHERE deptype <> 'i' OR classid NOT IN ('pg_type'::regclass, 'pg_class'::regclass, 'pg_proc'::regclass)`;
}

async function readEdges(connection: Connection, starts: string[], dependents: string): Promise<Map<string, Edge[]>> {
  if (starts.length === 0) return new Map();
  const select = `WITH start(key, id) AS (VALUES ${starts.join(', ')}) ${edgesOf(dependents)}`;
  return groupBy(await connection.readCatalogue<Edge>(select), ({ key }) => key);
}

async function describe(connection: Connection, levels: Map<string, number>): Promise<Map<string, CatalogueObject>> {
  if (levels.size === 0) return new Map();
  const rows = await connection.readCatalogue<CatalogueObject & { address: string }>(`
    WITH hit AS MATERIALIZED (
      SELECT part[1]::oid AS classid, part[2]::oid AS objid, part[3]::int AS objsubid
      FROM unnest('{${[...levels.keys()].join()}}'::text[]) address, string_to_array(address, ':') part
    ) ${ALL_KINDS.join('\nUNION ALL\n')}`);
  return new Map(
    rows.map(({ address, ...object }) => [
      address,
      { ...object, depth: (levels.get(address) ?? 0) * LEVEL + object.depth },
    ]),
  );
}
