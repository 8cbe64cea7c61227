// Pieces of catalogue queries about what is set on an object.

/** A `text`, or NULL where there is no comment. */
export function restoreComment(object: string, comment: string): string {
  return `'COMMENT ON ' || ${object} || ' IS ' || quote_literal(${comment})`;
}

/** A `text`: what keeps the account from defining an object of this owner anew, or NULL. */
export function lackOfRights(owner: string, schema = 'NULL::oid'): string {
  return `CASE WHEN NOT pg_has_role(${owner}, 'USAGE') THEN 'belongs to ' || ${owner}::regrole
    WHEN NOT has_schema_privilege(${schema}, 'CREATE') THEN 'is in schema ' || ${schema}::regnamespace || ', where the account may not create it' END`;
}

export function isOfExtension(catalogue: string, id: string): string {
  return `EXISTS (SELECT FROM pg_depend WHERE classid = '${catalogue}'::regclass AND objid = ${id} AND deptype = 'e')`;
}

export function hasSecurityLabel(catalogue: string, id: string): string {
  return `EXISTS (SELECT FROM pg_seclabel WHERE classoid = '${catalogue}'::regclass AND objoid = ${id})`;
}
