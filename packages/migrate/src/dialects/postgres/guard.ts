import { type Connection, PRINTING } from './connection.ts';
import { doBlock, literal, literals } from './quote.ts';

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

/** From each probe to a hash of what it gives now. */
export async function fingerprintsOf(connection: Connection, probes: readonly string[]): Promise<Map<string, string>> {
  if (probes.length === 0) return new Map();
  const values = probes.map((probe) => `(${fingerprintOf(probe)})`);
  const rows = await connection.readCatalogue<{ hash: string }>(
    `SELECT hash FROM (VALUES ${values.join(', ')}) t(hash)`,
  );
  return new Map(probes.map((probe, index) => [probe, rows[index]?.hash ?? '']));
}

/** Not `md5`, which a server in FIPS mode lacks. */
function fingerprintOf(probe: string): string {
  return `left(encode(sha256(textsend(${probe})), 'hex'), 16)`;
}
