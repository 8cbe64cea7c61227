// What the account lacks for the changes of each column. `rules/privileges.ts` decides whether that matters.

import { type ColumnId, changeOf } from '../../../model/change.ts';
import { changesType } from '../../../model/decision.ts';
import type { MissingPrivilege, Need } from '../../../model/facts.ts';
import { type ColumnChange, isLeftAlone, type TypeChange, type UpdateHook } from '../catalogue.ts';
import { arrayLiteral } from '../write/quote.ts';
import type { Connection } from './connection.ts';
import { readByColumn } from './tables.ts';

interface TableRights {
  readonly table: string;
  readonly owner: string;
  readonly isOwned: boolean;
  readonly mayUpdate: boolean;
  /** A function that writing a row calls, by a CHECK or an index, and that the account may not execute. */
  readonly closedFunction: string | null;
  readonly id: number;
}

type Lack = Omit<MissingPrivilege, 'need'>;

const READ_ONLY: Readonly<Record<'standby' | 'default', Lack>> = {
  standby: {
    problem: 'the server is a standby',
    fix: 'Connect to the primary. Its changes reach the standby by themselves.',
  },
  default: {
    problem: 'the connection is read-only, by default_transaction_read_only',
    fix: 'Use an account and a server that may write.',
  },
};

const notOwned = (object: string, owner: string): Lack => ({
  problem: `the account does not own ${object}`,
  fix: `Connect as ${owner}, or as a member of that role.`,
});

export async function readMissingPrivileges(
  connection: Connection,
  columns: readonly ColumnChange[],
  types: readonly TypeChange[],
  hooks: ReadonlyMap<ColumnId, readonly UpdateHook[]>,
): Promise<Map<ColumnId, MissingPrivilege[]>> {
  if (columns.length === 0) return new Map();
  const tables = await readByColumn<TableRights>(
    connection,
    columns,
    `SELECT key, c.oid::bigint AS id, c.oid::regclass::text AS "table", relowner::regrole::text AS owner,
      pg_has_role(relowner, 'USAGE') AS "isOwned", has_column_privilege(c.oid, attnum, 'UPDATE') AS "mayUpdate",
      (SELECT min(refobjid::regprocedure::text) FROM (
          SELECT tableoid, oid FROM pg_constraint WHERE conrelid = c.oid AND contype = 'c'
          UNION ALL SELECT c.tableoid, indexrelid FROM pg_index WHERE indrelid = c.oid) part(classid, objid)
        JOIN pg_depend USING (classid, objid)
        WHERE refclassid = 'pg_proc'::regclass AND NOT has_function_privilege(refobjid, 'EXECUTE')) AS "closedFunction"
    FROM member JOIN pg_class c ON c.oid = attrelid ORDER BY 3`,
  );
  const closed = await readClosedSchemas(connection, types);
  const ofTypes = new Map(types.map((type) => [type, lacksFor(type, closed)]));

  return new Map(
    columns.map((column) => {
      const { key, found, from, to, moves } = column;
      const own = isLeftAlone(column) ? [] : (tables.get(key) ?? []);
      const altered = altersTable(column) ? own : [];
      const forAltering = [
        ...(connection.readOnlyAs ? [READ_ONLY[connection.readOnlyAs]] : []),
        ...altered.flatMap(({ isOwned, table, owner }) => (isOwned ? [] : notOwned(`table ${table}`, owner))),
        ...[...new Set([from, to])].flatMap((type) => (type && ofTypes.get(type)) ?? []),
      ];
      const updated = moves.size > 0 && !changesType(column) ? own : [];
      const forUpdating = updated.flatMap(({ id, table, owner, isOwned, mayUpdate, closedFunction }): Lack[] => {
        if (closedFunction) {
          const problem = `the account may not execute ${closedFunction}, which an update of ${table} calls`;
          return [{ problem, fix: 'Grant it EXECUTE on that function.' }];
        }
        if (!isOwned && hooks.get(key)?.length) return [notOwned(`table ${table}`, owner)];
        if (mayUpdate || id !== found.tableId) return [];
        return [{ problem: `the account may not update table ${table}`, fix: `Grant it UPDATE on ${table}.` }];
      });
      const as = (need: Need, lacks: readonly Lack[]): MissingPrivilege[] => lacks.map((it) => ({ ...it, need }));
      // A merge is only a move to the rules, though here it alters the type or the table too.
      return [key, [...as('alter', forAltering), ...as('update-rows', [...forAltering, ...forUpdating])]];
    }),
  );
}

/** Adding and renaming labels needs only the type. */
function altersTable(column: ColumnChange): boolean {
  const { found, moves } = column;
  return (
    changesType(column) ||
    (['set-check', 'set-default', 'retire-labels'] as const).some((kind) => changeOf(column, kind)) ||
    (found.checks.length > 0 && changeOf(column, 'add-labels') !== undefined && !found.labels) ||
    (found.defaultLabels ?? []).some((label) => moves.has(label))
  );
}

function lacksFor(type: TypeChange, closed: ReadonlySet<string>): Lack[] {
  const { found, name, newName, isRebuilt, renames, finalLabels, holders } = type;
  const labels = new Set(found?.labels);
  const gainsLabels = holders.length > 0 && finalLabels.some((label) => !labels.has(label));
  const isAltered = isRebuilt || newName !== undefined || renames.size > 0 || gainsLabels || holders.length === 0;
  const schemas = [...(!found || isRebuilt ? [name.schema] : []), ...(newName ? [newName.schema] : [])];
  return [
    ...(isAltered && found?.otherOwner ? [notOwned(`type ${name.schema}.${name.name}`, found.otherOwner)] : []),
    ...schemas
      .filter((schema) => closed.has(schema))
      .map((schema) => ({
        problem: `the account may not create a type in schema ${schema}`,
        fix: `Grant it CREATE on schema ${schema}.`,
      })),
  ];
}

async function readClosedSchemas(connection: Connection, types: readonly TypeChange[]): Promise<Set<string>> {
  const names = new Set(types.flatMap(({ name, newName }) => [name.schema, newName?.schema ?? name.schema]));
  if (names.size === 0) return new Set();
  const rows = await connection.readCatalogue<{ name: string }>(
    `SELECT nspname AS name FROM pg_namespace WHERE nspname = ANY (${arrayLiteral(names)}) AND NOT has_schema_privilege(oid, 'CREATE')`,
  );
  return new Set(rows.map(({ name }) => name));
}
