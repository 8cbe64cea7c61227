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

/**
 * A `text`: what the account may not use of all that an object's definition names, or NULL. A view is defined by its
 * rule, and calls no function until it is read.
 */
export function lackOfUse(catalogue: string, id: string): string {
  return `(SELECT min(CASE WHEN NOT has_schema_privilege(n.oid, 'USAGE') THEN 'names the schema ' || n.oid || ', which the account may not use'
      WHEN refclassid = 'pg_proc'::regclass AND classid <> 'pg_rewrite'::regclass AND NOT has_function_privilege(refobjid, 'EXECUTE')
      THEN 'calls ' || refobjid::regprocedure || ', which the account may not execute' END)
    FROM (SELECT ${catalogue}, ${id} UNION ALL SELECT r.tableoid, r.oid FROM pg_rewrite r
      WHERE ${catalogue} = 'pg_class'::regclass AND ev_class = ${id} AND rulename = '_RETURN') own(classid, objid)
    JOIN pg_depend USING (classid, objid), to_regnamespace((pg_identify_object(refclassid, refobjid, 0)).schema) n(oid))`;
}

export function isOfExtension(catalogue: string, id: string): string {
  return `EXISTS (SELECT FROM pg_depend WHERE classid = '${catalogue}'::regclass AND objid = ${id} AND deptype = 'e')`;
}

export function hasSecurityLabel(catalogue: string, id: string): string {
  return `EXISTS (SELECT FROM pg_seclabel WHERE classoid = '${catalogue}'::regclass AND objoid = ${id})`;
}
