import { PRINTING } from './connection.ts';
import { doBlock, literal, literals } from './quote.ts';
import { fingerprintOf } from './survey.ts';

/** The SQLSTATE of a guard that fails. */
export const CHANGED_SINCE_PLANNING = 'EK001';

/**
 * A statement that fails if an object is no longer as the plan restates it. Without it, recreating the object would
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
