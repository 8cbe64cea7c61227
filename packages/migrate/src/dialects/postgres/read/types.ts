import { groupBy } from '../../../group-by.ts';
import { identityOfType, type TypeName } from '../../../model/catalogue.ts';
import type { PostgresType } from '../catalogue.ts';
import { hasPassedOnGrants, PASSED_ON } from '../write/access.ts';
import { literal } from '../write/quote.ts';
import { hasSecurityLabel, isOfExtension, restoreComment } from './access.ts';
import { readColumnsWhere } from './columns.ts';
import type { Connection } from './connection.ts';

const OBJECT = "'TYPE ' || t.oid::regtype";

export async function readTypes(
  connection: Connection,
  names: readonly TypeName[],
): Promise<(PostgresType | undefined)[]> {
  if (names.length === 0) return [];
  const pairs = names.map(({ schema, name }) => `(${literal(schema)}, ${literal(name)})`);
  const types = await connection.readCatalogue<Omit<PostgresType, 'columns'>>(`
    SELECT nspname AS schema, typname AS name, ARRAY[t.oid, typarray]::bigint[] AS ids,
      CASE WHEN typtype = 'e' THEN ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder) END AS labels,
      array_remove(ARRAY[${restoreComment(OBJECT, "obj_description(t.oid, 'pg_type')")}], NULL) AS restore,
      CASE WHEN NOT pg_has_role(typowner, 'USAGE') THEN typowner::regrole::text END AS "otherOwner",
      CASE WHEN ${isOfExtension('pg_type', 't.oid')} THEN 'belongs to an extension'
        WHEN ${hasSecurityLabel('pg_type', 't.oid')} THEN 'has a security label'
        WHEN ${hasPassedOnGrants('typacl', 'typowner')} THEN '${PASSED_ON}' END AS problem
    FROM pg_type t JOIN pg_namespace n ON n.oid = typnamespace
    WHERE (nspname, typname) IN (VALUES ${pairs.join(', ')})`);
  const enumIds = types.flatMap(({ labels, ids }) => (labels ? ids : []));
  const holders = `WITH RECURSIVE holder(id) AS (
    SELECT unnest('{${enumIds.join()}}'::oid[])
    UNION SELECT unnest(ARRAY[oid, typarray]) FROM pg_type JOIN holder ON typbasetype = id WHERE id <> 0) SELECT id FROM holder`;
  const columns = groupBy(
    await readColumnsWhere(connection, `a.attinhcount = 0 AND a.atttypid IN (${holders})`),
    ({ enumType }) => enumType && identityOfType(enumType),
  );
  const found = new Map(
    types.map((it) => [identityOfType(it), { ...it, columns: columns.get(identityOfType(it)) ?? [] }]),
  );
  return names.map((name) => found.get(identityOfType(name)));
}

/** For each type, the tables' columns that hold it inside a composite, a range or a row, at any depth. */
export async function readNestedHolders(
  connection: Connection,
  ids: readonly number[],
): Promise<{ id: number; object: string }[]> {
  if (ids.length === 0) return [];
  return connection.readCatalogue(`
    WITH RECURSIVE part(inner_id, outer_id, nests) AS MATERIALIZED (
      SELECT oid, typarray, false FROM pg_type WHERE typarray <> 0
      UNION ALL SELECT typbasetype, oid, false FROM pg_type WHERE typtype = 'd'
      UNION ALL SELECT rngsubtype, unnest(ARRAY[rngtypid, rngmultitypid]), true FROM pg_range
      UNION ALL SELECT atttypid, reltype, true FROM pg_attribute JOIN pg_class c ON c.oid = attrelid WHERE attnum > 0 AND reltype <> 0
    ), holder(id, type_id, is_nested) AS (
      SELECT id, id, false FROM unnest('{${ids.join()}}'::oid[]) id
      UNION SELECT id, outer_id, is_nested OR nests FROM holder JOIN part ON inner_id = type_id
    )
    SELECT id::bigint, pg_describe_object(c.tableoid, c.oid, attnum) AS object
    FROM holder JOIN pg_attribute ON atttypid = type_id JOIN pg_class c ON c.oid = attrelid
    WHERE is_nested AND relkind IN ('r', 'p') AND attinhcount = 0 ORDER BY 2`);
}
