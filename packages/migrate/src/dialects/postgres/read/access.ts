// Pieces of catalogue queries that write the statements which give a recreated object its owner and grants back.

/** The current role goes unnamed, so that a migration file also runs where the account has another name. */
function role(id: string): string {
  return `CASE WHEN ${id} = 0 THEN 'PUBLIC' WHEN pg_get_userbyid(${id}) = current_user THEN 'CURRENT_USER'
    ELSE quote_ident(pg_get_userbyid(${id})) END`;
}

/** A `text`, or NULL where the current role is the owner. `object` is SQL for such as `VIEW public.open_orders`. */
export function restoreOwner(object: string, owner: string): string {
  return `'ALTER ' || ${object} || ' OWNER TO ' || quote_ident(nullif(pg_get_userbyid(${owner}), current_user))`;
}

/** A `text`, or NULL where there is no comment. */
export function restoreComment(object: string, comment: string): string {
  return `'COMMENT ON ' || ${object} || ' IS ' || quote_literal(${comment})`;
}

/** A `text[]`. It revokes first, because default privileges may give a new object more than the old one had. */
export function restoreGrants(object: string, kind: 'r' | 'T', acl: string, owner: string): string {
  const defaults = `FROM pg_default_acl WHERE defaclobjtype = '${kind}'`;
  return `CASE WHEN ${acl} IS NULL AND NOT EXISTS (SELECT ${defaults}) THEN '{}' ELSE
    (SELECT format('REVOKE ALL ON %s FROM %s', ${object}, string_agg(${role('id')}, ', ' ORDER BY id))
      FROM (SELECT 0::oid UNION SELECT ${owner} UNION SELECT (aclexplode(defaclacl)).grantee ${defaults}) roles(id))
    || ${grants(object, `coalesce(${acl}, acldefault('${kind}', ${owner}))`, "''")} END`;
}

/** A `text[]`. `columns` is SQL for what follows each privilege. */
export function grants(object: string, acl: string, columns: string): string {
  return `ARRAY(
    SELECT format('GRANT %s ON %s TO %s%s', string_agg(privilege_type || ${columns}, ', '), ${object}, ${role('grantee')},
      CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END)
    FROM aclexplode(${acl}) WITH ORDINALITY GROUP BY grantee, is_grantable ORDER BY min(ordinality))`;
}

/** A grant that another role passed on could only be restored in the owner's name. */
export function hasPassedOnGrants(acl: string, owner: string): string {
  return `EXISTS (SELECT FROM aclexplode(${acl}) WHERE grantor <> ${owner})`;
}

export function isOfExtension(catalogue: string, id: string): string {
  return `EXISTS (SELECT FROM pg_depend WHERE classid = '${catalogue}'::regclass AND objid = ${id} AND deptype = 'e')`;
}

export function hasSecurityLabel(catalogue: string, id: string): string {
  return `EXISTS (SELECT FROM pg_seclabel WHERE classoid = '${catalogue}'::regclass AND objoid = ${id})`;
}
