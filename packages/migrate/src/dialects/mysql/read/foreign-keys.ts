import { groupBy } from '../../../group-by.ts';
import type { MysqlColumn, MysqlForeignKey } from '../catalogue.ts';
import { generatedFrom } from '../catalogue.ts';
import { readColumns } from './columns.ts';
import { type Connection, relationKey, schemaOf } from './connection.ts';
import { rowsAbout } from './tables.ts';

type KeyRow = [name: string, column: string, otherSchema: string, otherTable: string, otherColumn: string];

/** For each column, those from it and those to it, in any database. So too for the columns generated from it. */
export async function readForeignKeys(
  connection: Connection,
  columns: readonly MysqlColumn[],
): Promise<MysqlForeignKey[][]> {
  const read = (some: readonly MysqlColumn[], own: string, other: string): Promise<Map<string, KeyRow[]>> =>
    rowsAbout<KeyRow>(
      connection,
      some.map(({ owner }) => owner),
      (where) => `SELECT ${own}table_name, constraint_name, ${own}column_name,
          ${other}table_schema, ${other}table_name, ${other}column_name
        FROM information_schema.key_column_usage
        WHERE referenced_table_name IS NOT NULL AND ${where(`${own}table_schema`, `${own}table_name`)}
        ORDER BY constraint_name, ordinal_position`,
    );
  const namesOf = (found: MysqlColumn): string[] => [found.column.toLowerCase(), ...generatedFrom(found)];
  // A key needs an index at both ends, and MariaDB opens every table of the server to find those that refer to one.
  const indexed = columns.filter((found) =>
    namesOf(found).some((name) => found.owner.columns.get(name)?.readBy.some(({ kind }) => kind === 'index')),
  );
  const outgoing = await read(indexed, '', 'referenced_');
  const incoming = await read(indexed, 'referenced_', '');
  const writing = await rowsAbout<[string]>(
    connection,
    indexed.map(({ owner }) => owner),
    (where) => `SELECT table_name, constraint_name FROM information_schema.referential_constraints
      WHERE ${where('constraint_schema', 'table_name')}
        AND (update_rule IN ('CASCADE', 'SET NULL') OR delete_rule = 'SET NULL')`,
  );

  const keys = columns.map((found) => {
    const table = relationKey(connection, found.owner.database, found.table);
    const names = new Set(namesOf(found));
    return [outgoing, incoming].flatMap((byTable) => {
      const isOutgoing = byTable === outgoing;
      const byKey = groupBy(byTable.get(table) ?? [], ([name, , schema, other]) =>
        JSON.stringify([name, schema, other]),
      );
      return [...byKey.values()].flatMap((rows) =>
        rows
          .filter(([, own]) => names.has(own.toLowerCase()))
          .map(([name, own, schema, otherTable, column]) => ({
            object: `foreign key ${name}`,
            other: { schema: schemaOf(connection, schema), table: otherTable, column },
            isOutgoing,
            through: own.toLowerCase() === found.column.toLowerCase() ? undefined : own,
            writes: isOutgoing && (writing.get(table) ?? []).some(([each]) => each === name),
            pairs: rows.map(([, one, , , other]) => [one, other] as const),
          })),
      );
    });
  });
  const others = await readColumns(
    connection,
    keys.flat().map(({ other }) => other),
  );
  let next = 0;
  return keys.map((own) => own.map((key) => ({ ...key, found: others[next++] })));
}
