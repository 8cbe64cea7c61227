import type { TypeName } from '../../../model/catalogue.ts';
import type { CatalogueObject, PostgresSurroundings } from '../catalogue.ts';
import { doBlock, dollarQuoted, literal, literals, typeName } from './quote.ts';
import { PRINTING } from './settings.ts';

/** The SQLSTATE of a guard that fails. */
export const CHANGED_SINCE_PLANNING = 'EK001';

/** Something that must be as the plan read it. `was` is what `probe` should give, if it was not run while planning. */
type Guarded = Pick<CatalogueObject, 'object' | 'probe'> &
  Partial<Pick<CatalogueObject, 'kind' | 'table' | 'definition'>> & { readonly was?: string };

/**
 * Evens out what differs between equal definitions. Git may have given a file's lines a carriage return. And `IN` on a
 * varchar is printed with one cast of the array, but after a dump and restore with a cast of each element.
 */
function comparable(text: string): string {
  const constant = "(?:'[^']*')+::character varying";
  const casts = [`[(](ARRAY[[]${constant}(?:, ${constant})*[]])[)]::text[[][]]`, `[(](${constant})[)]::text`];
  return casts.reduce(
    (sql, cast) => `regexp_replace(${sql}, ${literal(cast)}, chr(92) || '1', 'g')`,
    `translate(${text}, chr(13), '')`,
  );
}

/** The SQLSTATE by which a guard takes back what it has tried out. */
const TRIED = 'EK002';

/**
 * Versions of Postgres print one view differently. So where the texts differ, this server is given the planned view for
 * a moment, and prints that.
 */
const REPRINT_VIEW = `
    IF guarded.view IS NOT NULL THEN BEGIN
      EXECUTE 'CREATE OR REPLACE' || substr(guarded.definition, 7);
      guarded.planned := pg_get_viewdef(guarded.view) || guarded.rest;
      RAISE SQLSTATE '${TRIED}';
    EXCEPTION WHEN SQLSTATE '${TRIED}' OR syntax_error_or_access_rule_violation THEN NULL; END; END IF;`;

/** What `REPRINT_VIEW` needs: the view, its definition, and what its probe gave after the query and its semicolon. */
function partsOfView({ kind, table, definition }: Guarded, planned: string): string[] {
  if (kind !== 'view' || !table || !definition) return ['NULL::regclass', 'NULL', 'NULL'];
  const query = definition.slice(definition.indexOf(' AS', `CREATE VIEW ${table.sql}`.length) + ' AS'.length);
  const texts = [definition, planned.slice(query.length + 1)].map((text) => dollarQuoted(text, 'was'));
  return [`to_regclass(${literal(table.sql)})`, ...texts];
}

/**
 * A statement that fails if an object is no longer as the plan read it. Without it, recreating the object would
 * quietly undo a later change. It compares text rather than a hash, because a migration file puts another schema's
 * name into that text.
 */
export function guardOf(objects: readonly Guarded[], { probed, file }: PostgresSurroundings): string[] {
  const rows = objects.flatMap((it) => {
    if (!it.probe) return [];
    const planned = it.was ?? probed.get(it.probe) ?? '';
    const texts = [dollarQuoted(it.object, 'name'), dollarQuoted(planned, 'was'), it.probe];
    return `    (${[...texts, ...(file ? partsOfView(it, planned) : [])].join(', ')})`;
  });
  if (rows.length === 0) return [];
  const body = `DECLARE
  settings text[] := ARRAY[${literals(Object.keys(PRINTING))}];
  saved text[] := ARRAY(SELECT current_setting(unnest(settings)));
  guarded record;
  changed text;
BEGIN
  PERFORM set_config(unnest(settings), unnest(ARRAY[${literals(Object.values(PRINTING))}]), true);
  FOR guarded IN SELECT * FROM (VALUES
${rows.join(',\n')}
  ) t(object, planned, actual${file ? ', view, definition, rest' : ''}) WHERE actual IS DISTINCT FROM planned LOOP${file ? REPRINT_VIEW : ''}
    IF (SELECT count(DISTINCT ${comparable('text')}) > 1 FROM unnest(ARRAY[guarded.planned, coalesce(guarded.actual, '')]) text) THEN
      changed := concat_ws(', ', changed, guarded.object);
    END IF;
  END LOOP;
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
