import type { TypeName } from '../../../model/catalogue.ts';
import { doBlock, literal, literals, typeName } from './quote.ts';

/** The settings that change how a definition is printed. A guard must print under the same ones. */
export const PRINTING: Readonly<Record<string, string>> = {
  search_path: 'pg_catalog',
  standard_conforming_strings: 'on',
  TimeZone: 'UTC',
  DateStyle: 'ISO',
};

/** The SQLSTATE of a guard that fails. */
export const CHANGED_SINCE_PLANNING = 'EK001';

/**
 * A statement that fails if an object is no longer as the plan read it. Without it, recreating the object would
 * quietly undo a later change, or copy one database's grants into another.
 */
export function guardOf(
  objects: readonly { readonly object: string; readonly probe: string | null }[],
  fingerprints: ReadonlyMap<string, string>,
): string[] {
  const rows = objects.flatMap(({ object, probe }) =>
    probe ? `    (${literal(object)}, ${literal(fingerprints.get(probe) ?? '')}, ${fingerprintOf(probe)})` : [],
  );
  if (rows.length === 0) return [];
  const body = `DECLARE
  settings text[] := ARRAY[${literals(Object.keys(PRINTING))}];
  saved text[] := ARRAY(SELECT current_setting(unnest(settings)));
  changed text;
BEGIN
  PERFORM set_config(unnest(settings), unnest(ARRAY[${literals(Object.values(PRINTING))}]), true);
  SELECT string_agg(object, ', ') INTO changed FROM (VALUES
${rows.join(',\n')}
  ) t(object, planned, actual) WHERE actual IS DISTINCT FROM planned;
  IF changed IS NOT NULL THEN
    RAISE 'Not as it was when this migration was planned: %. Plan again against this database.', changed
      USING ERRCODE = '${CHANGED_SINCE_PLANNING}';
  END IF;
  PERFORM set_config(unnest(settings), unnest(saved), true);
END`;
  return [doBlock(body)];
}

/** An expression that gives all that rebuilding the type recreates, for guards. */
export function probeOfType(type: TypeName): string {
  const labels = 'ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder)';
  const access = "replace(concat(typowner::regrole, typacl), current_user, '')";
  return `(SELECT concat(${labels}, obj_description(oid, 'pg_type'), ${access}) FROM pg_type t WHERE oid = to_regtype(${literal(typeName(type))}))`;
}

/** Not `md5`, which a server in FIPS mode lacks. */
export function fingerprintOf(probe: string): string {
  return `left(encode(sha256(textsend(${probe})), 'hex'), 16)`;
}
