import {
  hasPassedOnGrants,
  hasSecurityLabel,
  isOfExtension,
  restoreComment,
  restoreGrants,
  restoreOwner,
} from './access.ts';
import type { Connection } from './connection.ts';
import { type PostgresColumn, readColumns } from './inspect.ts';
import { literal, type TypeName, typeName } from './quote.ts';

/** A type that exists under the name of an enum type. */
export interface FoundType extends TypeName {
  /** Its own and its array type's. */
  readonly ids: readonly number[];
  /** `null` where it is no enum. */
  readonly labels: readonly string[] | null;
  /** Gives a type of the same name its owner, grants and comment. */
  readonly restore: readonly string[];
  /** Why it could not be recreated exactly. */
  readonly problem: string | null;
  /** Every table's column that holds it, listed or not. Partitions and children follow their parents. */
  readonly columns: readonly PostgresColumn[];
}

const OBJECT = "'TYPE ' || t.oid::regtype";

export async function readType(connection: Connection, name: TypeName): Promise<FoundType | undefined> {
  const [type] = await connection.readCatalogue<Omit<FoundType, 'columns'>>(`
    SELECT nspname AS schema, typname AS name, ARRAY[t.oid, typarray]::bigint[] AS ids,
      CASE WHEN typtype = 'e' THEN ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder) END AS labels,
      array_remove(ARRAY[${restoreOwner(OBJECT, 'typowner')}] || ${restoreGrants(OBJECT, 'T', 'typacl', 'typowner')}
        || (${restoreComment(OBJECT, "obj_description(t.oid, 'pg_type')")}), NULL) AS restore,
      CASE WHEN ${isOfExtension('pg_type', 't.oid')} THEN 'belongs to an extension'
        WHEN ${hasSecurityLabel('pg_type', 't.oid')} THEN 'has a security label'
        WHEN ${hasPassedOnGrants('typacl', 'typowner')} THEN 'has grants that a role other than its owner gave' END AS problem
    FROM pg_type t JOIN pg_namespace n ON n.oid = typnamespace
    WHERE nspname = ${literal(name.schema)} AND typname = ${literal(name.name)}`);
  if (!type) return undefined;
  const holders = `WITH RECURSIVE holder(id) AS (
    SELECT unnest(ARRAY[${type.ids.join(', ')}]::oid[])
    UNION SELECT unnest(ARRAY[oid, typarray]) FROM pg_type JOIN holder ON typbasetype = id) SELECT id FROM holder`;
  const columns = type.labels ? await readColumns(connection, `a.attinhcount = 0 AND a.atttypid IN (${holders})`) : [];
  return { ...type, columns };
}

/** An expression that gives all that rebuilding the type restates, for guards. */
export function probeOfType(type: TypeName): string {
  const labels = 'ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder)';
  const access = "replace(concat(typowner::regrole, typacl), current_user, '')";
  return `(SELECT concat(${labels}, obj_description(oid, 'pg_type'), ${access}) FROM pg_type t WHERE oid = to_regtype(${literal(typeName(type))}))`;
}
