// Owners, grants, policies' roles, tablespaces and statistics targets differ from one database to the next. So a step
// reads them when it runs, and keeps the statements that give them back in a setting of its own transaction.

import type { TypeName } from '../../../model/catalogue.ts';
import type { CatalogueObject } from '../catalogue.ts';
import { CHANGED_SINCE_PLANNING } from './guards.ts';
import { doBlock, literal, typeName } from './quote.ts';

export const PASSED_ON = 'has grants that a role other than its owner gave';

/** A grant that another role passed on could only be restored in the owner's name. */
export function hasPassedOnGrants(acl: string, owner: string): string {
  return `EXISTS (SELECT FROM aclexplode(${acl}) WHERE grantor <> ${owner})`;
}

const role = (id: string): string => `CASE ${id} WHEN 0 THEN 'PUBLIC' ELSE ${id}::regrole::text END`;

/** It revokes first, because default privileges may give a new object more than the old one had. */
function readGrants(owned: readonly string[]): string {
  return `  FOR it IN SELECT * FROM (
    ${owned.join('\n    UNION ALL ')}
  ) owned(word, name, target, kind, owner, acl, columns) ORDER BY columns LOOP
    IF ${hasPassedOnGrants('it.acl', 'it.owner')} THEN
      RAISE '% ${PASSED_ON}. Plan again against this database.', it.name USING ERRCODE = '${CHANGED_SINCE_PLANNING}';
    END IF;
    IF it.columns = '' THEN
      saved := saved || format('ALTER %s %s OWNER TO %s', it.word, it.name, it.owner::regrole);
      CONTINUE WHEN it.acl IS NULL AND NOT EXISTS (SELECT FROM pg_default_acl WHERE defaclobjtype::text = it.kind);
      saved := saved || ARRAY(SELECT format('REVOKE ALL ON %s FROM %s', it.target, ${role('id')})
        FROM (SELECT 0::oid UNION SELECT it.owner UNION SELECT (aclexplode(defaclacl)).grantee FROM pg_default_acl) roles(id));
    END IF;
    saved := saved || ARRAY(SELECT format('GRANT %s%s ON %s TO %s%s', privilege_type, it.columns, it.target,
        ${role('grantee')}, CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END)
      FROM aclexplode(coalesce(it.acl, acldefault(it.kind::"char", it.owner))));
  END LOOP;`;
}

const relation = (sql: string): string => `to_regclass(${literal(sql)})`;

function readOwned(types: readonly TypeName[], objects: readonly CatalogueObject[]): string[] {
  const typeIds = types.map((type) => `to_regtype(${literal(typeName(type))})`).join(', ');
  const viewIds = objects
    .flatMap(({ kind, table }) => (kind === 'view' && table ? relation(table.sql) : []))
    .join(', ');
  const ofTypes = `SELECT 'TYPE', oid::regtype::text, 'TYPE ' || oid::regtype, 'T', typowner, typacl, '' FROM pg_type WHERE oid IN (${typeIds})`;
  const ofViews = [
    `SELECT 'VIEW', oid::regclass::text, 'TABLE ' || oid::regclass, 'r', relowner, relacl, '' FROM pg_class WHERE oid IN (${viewIds})`,
    `SELECT 'VIEW', oid::regclass::text, 'TABLE ' || oid::regclass, 'r', relowner, attacl, format(' (%I)', attname)
      FROM pg_class JOIN pg_attribute ON attrelid = oid WHERE attacl IS NOT NULL AND oid IN (${viewIds})`,
  ];
  const owned = [...(typeIds ? [ofTypes] : []), ...(viewIds ? ofViews : [])];
  return owned.length > 0 ? [readGrants(owned)] : [];
}

function readSettings({ kind, table, name }: CatalogueObject): string[] {
  if (!table || name === null) return [];
  const key = `(${relation(table.sql)}::oid, ${literal(name)})`;
  if (kind === 'policy') {
    return [
      `  saved := saved || ARRAY(SELECT format('ALTER POLICY %I ON %s TO %s', polname, polrelid::regclass,
    (SELECT string_agg(${role('id')}, ', ') FROM unnest(polroles) id)) FROM pg_policy WHERE (polrelid, polname) = ${key});`,
    ];
  }
  if (kind === 'index' || kind === 'constraint') {
    return [
      `  saved := saved || ARRAY(SELECT format('ALTER INDEX %s %s', indexrelid::regclass, setting) FROM pg_index JOIN pg_class c ON c.oid = indexrelid,
    LATERAL (SELECT format('SET TABLESPACE %I', spcname) FROM pg_tablespace WHERE oid = reltablespace
      UNION ALL SELECT format('ALTER COLUMN %s SET STATISTICS %s', attnum, attstattarget) FROM pg_attribute
      WHERE attrelid = indexrelid AND attstattarget >= 0) settings(setting) WHERE (indrelid, relname) = ${key});`,
    ];
  }
  if (kind !== 'statistics') return [];
  return [
    `  saved := saved || ARRAY(SELECT format('ALTER STATISTICS %s.%I %s', stxnamespace::regnamespace, stxname, setting) FROM pg_statistic_ext,
    unnest(ARRAY['OWNER TO ' || stxowner::regrole, 'SET STATISTICS ' || nullif(stxstattarget, -1)]) setting
    WHERE setting IS NOT NULL AND (stxrelid, stxname) = ${key});`,
  ];
}

/**
 * The statements to run before these types and objects are dropped, and once they are all there again. `purpose` keeps
 * two such pairs in one transaction apart.
 */
export function keepAccess(
  purpose: 'rewrite' | 'edit',
  types: readonly TypeName[],
  objects: readonly CatalogueObject[],
): { save: string[]; restore: string[] } {
  const reads = [...readOwned(types, objects), ...objects.flatMap(readSettings)];
  if (reads.length === 0) return { save: [], restore: [] };
  const setting = `'enumkit.access_before_${purpose}'`;
  const save = `-- Notes owners, grants and tablespaces as this database has them.
DECLARE
  it record;
  saved text[] := '{}';
BEGIN
${reads.join('\n')}
  PERFORM set_config(${setting}, saved::text, true);
END`;
  const restore = `-- Gives those back.
DECLARE
  saved text;
BEGIN
  FOREACH saved IN ARRAY current_setting(${setting})::text[] LOOP EXECUTE saved; END LOOP;
END`;
  return { save: [doBlock(save)], restore: [doBlock(restore)] };
}

/** So that whoever owns the table can go on changing its enum. */
export function ownLikeTable(type: TypeName, table: string): string {
  return doBlock(`BEGIN
  EXECUTE format('ALTER TYPE %s OWNER TO %s', to_regtype(${literal(typeName(type))}),
    (SELECT relowner::regrole FROM pg_class WHERE oid = ${relation(table)}));
END`);
}
