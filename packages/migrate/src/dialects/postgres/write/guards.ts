import type { TypeName } from '../../../model/catalogue.ts';
import { doBlock, dollarQuoted, literal, literals, typeName } from './quote.ts';
import { PRINTING } from './settings.ts';

/** The SQLSTATE of a guard that fails. */
export const CHANGED_SINCE_PLANNING = 'EK001';

/**
 * A statement that fails if an object is no longer as the plan read it. Without it, recreating the object would
 * quietly undo a later change. It compares text rather than a hash, because a migration file puts another schema's
 * name into that text. Git may have given the file's lines a carriage return.
 */
export function guardOf(
  objects: readonly { readonly object: string; readonly probe: string | null; readonly was?: string }[],
  planned: ReadonlyMap<string, string>,
): string[] {
  const rows = objects.flatMap(({ object, probe, was }) =>
    probe
      ? `    (${dollarQuoted(object, 'name')}, ${dollarQuoted(was ?? planned.get(probe) ?? '', 'was')}, ${probe})`
      : [],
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
  ) t(object, planned, actual) WHERE translate(actual, chr(13), '') IS DISTINCT FROM translate(planned, chr(13), '');
  IF changed IS NOT NULL THEN
    RAISE 'Not as it was when this migration was planned: %. Plan again against this database.', changed
      USING ERRCODE = '${CHANGED_SINCE_PLANNING}';
  END IF;
  PERFORM set_config(unnest(settings), unnest(saved), true);
END`;
  return [doBlock(body)];
}

/** An expression that gives what rebuilding the type recreates from the plan, for guards. */
export function probeOfType(type: TypeName): string {
  const labels =
    "(SELECT string_agg(quote_literal(enumlabel), ' ' ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = t.oid)";
  return `(SELECT concat(${labels}, ' ', quote_literal(obj_description(oid, 'pg_type'))) FROM pg_type t WHERE oid = to_regtype(${literal(typeName(type))}))`;
}

/** Gives the column's type as `FoundColumn.type` has it. */
export function probeOfColumn(table: string, column: string): string {
  return `(SELECT format_type(atttypid, atttypmod) FROM pg_attribute WHERE attrelid = to_regclass(${literal(table)}) AND attname = ${literal(column)})`;
}
