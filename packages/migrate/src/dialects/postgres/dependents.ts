import type { Connection } from './connection.ts';
import { ALL_KINDS, select } from './dependent-kinds.ts';
import type { PostgresColumn } from './inspect.ts';
import { literal } from './quote.ts';

export type DependentKind =
  | 'view'
  | 'index'
  | 'check'
  | 'foreign key'
  | 'constraint'
  | 'default'
  | 'trigger'
  | 'rule'
  | 'policy'
  | 'statistics'
  | 'partition key'
  | 'other';

/** An object that the catalogue lists as depending on a column, a type or another dependent. */
export interface Dependent {
  readonly kind: DependentKind;
  /** Such as `view public.open_orders`. No two have the same. */
  readonly object: string;
  readonly id: number;
  /** The table or view that it belongs to, and its name there: for a default, its column's. */
  readonly tableId: number | null;
  readonly name: string | null;
  /** The statement that creates it; for what cannot be recreated, as much of its text as there is. */
  readonly definition: string;
  /** `null` where it goes with its parent. */
  readonly drop: string | null;
  /** What `definition` leaves out: owner, grants, comment, state. */
  readonly restore: readonly string[];
  /** The server carries it through a change of type by itself. */
  readonly isCarried: boolean;
  /** Why it could not be recreated exactly. */
  readonly problem: string | null;
  /** An expression that gives its current definition, for guards. */
  readonly probe: string | null;
  /** Recreating goes by rising depth, and dropping the other way. */
  readonly depth: number;
}

/** The table and all its partitions and children. */
export function treeOf(tableId: number | string): string {
  return `(WITH RECURSIVE tree(id) AS (SELECT ${tableId}::oid UNION SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = id)
    SELECT id FROM tree)`;
}

/** Room for the ranks within one level of dependence. */
const LEVEL = 100;

/** What depends on a column, in its table and every partition and child. */
export async function dependentsOfColumn(connection: Connection, column: PostgresColumn): Promise<Dependent[]> {
  const attributes = `SELECT attrelid, attnum FROM pg_attribute
    WHERE attrelid IN ${treeOf(column.tableId)} AND attname = ${literal(column.column)}`;
  const keys = await connection.readCatalogue<Dependent>(
    select(
      {
        kind: "'partition key'",
        object: "'the partition key of ' || x.oid::regclass",
        table: 'x.oid',
        definition: 'pg_get_partkeydef(x.oid)',
        problem: "'has the column'",
      },
      `pg_class x WHERE x.oid IN (SELECT objid FROM pg_depend
        WHERE classid = 'pg_class'::regclass AND deptype = 'i' AND (objid, objsubid) IN (${attributes}))`,
    ),
  );
  // A column that holds whole rows of the table stops any change of type.
  const asRows = `classid = 'pg_class'::regclass AND objsubid > 0 AND ${onRowTypes(treeOf(column.tableId))}`;
  const direct = `refclassid = 'pg_class'::regclass AND (refobjid, refobjsubid) IN (${attributes})`;
  return [...keys, ...(await closureOf(connection, `${direct} OR ${asRows}`))];
}

/** What depends on an enum type or on its array type, apart from tables' columns. */
export function dependentsOfType(connection: Connection, ids: readonly number[]): Promise<Dependent[]> {
  return closureOf(connection, `refclassid = 'pg_type'::regclass AND refobjid IN (${ids.join(', ')})`, true);
}

/** Each object once, in the order in which they can be created. */
export function mergeDependents(dependents: readonly Dependent[]): Dependent[] {
  const deepest = new Map(dependents.toSorted((a, b) => a.depth - b.depth).map((it) => [it.object, it]));
  return [...deepest.values()].sort((a, b) => a.depth - b.depth || (a.object < b.object ? -1 : 1));
}

function onRowTypes(tables: string): string {
  return `refclassid = 'pg_type'::regclass AND refobjid IN (SELECT unnest(ARRAY[oid, typarray]) FROM pg_type WHERE typrelid IN ${tables})`;
}

/** Follows views, level by level: dropping one takes all that depends on it. */
async function closureOf(connection: Connection, start: string, isOnEnum = false): Promise<Dependent[]> {
  const all: Dependent[] = [];
  const views = new Set<number>();
  // Views can form a cycle, which the bound on the level ends.
  for (let level = 0, condition = start; level <= views.size; level++) {
    const found = await connection.readCatalogue<Dependent>(
      `WITH hit AS MATERIALIZED (SELECT *, ${isOnEnum && level === 0} AS is_on_enum FROM pg_depend WHERE ${condition})
       ${ALL_KINDS.join('\nUNION ALL\n')}`,
    );
    all.push(...found.map((dependent) => ({ ...dependent, depth: level * LEVEL + dependent.depth })));
    const ids = found.filter(({ kind }) => kind === 'view').map(({ id }) => id);
    if (ids.length === 0) break;
    for (const id of ids) views.add(id);
    const list = `(${ids.join(', ')})`;
    const ownRule = `SELECT FROM pg_rewrite r WHERE classid = 'pg_rewrite'::regclass AND r.oid = objid AND ev_class = refobjid AND rulename = '_RETURN'`;
    condition = `(refclassid = 'pg_class'::regclass AND refobjid IN ${list} AND NOT EXISTS (${ownRule})) OR ${onRowTypes(list)}`;
  }
  return mergeDependents(all);
}
