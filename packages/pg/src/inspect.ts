import type { DeclaredColumn } from '@enumkit/storage';
import type { Field, Result, Send } from './driver.ts';

/** One step from a column's type, through domains and arrays, to the type of its single values. */
export interface TypeLayer {
  readonly oid: number;
  readonly arrayOid: number;
  readonly kind: 'enum' | 'array' | 'other';
}

export interface FoundColumn {
  /** The position in the column map. */
  readonly index: number;
  readonly tableID: number;
  readonly columnID: number;
  /** From the outside in. */
  readonly layers: readonly TypeLayer[];
}

export interface Inspection {
  readonly searchPath: string;
  readonly columns: readonly FoundColumn[];
  /** The requested tables and types that are visible in this transaction's snapshot. */
  readonly visible: readonly number[];
}

// `to_regclass` would be shorter than joining on names, but it raises an error for a schema that the role may not use,
// and that would abort the user's transaction.
const SQL = `
WITH RECURSIVE found AS (
  SELECT wanted.index, a.attrelid, a.attnum, a.atttypid
  FROM pg_catalog.json_to_recordset($1) AS wanted (index int, "schema" text, "table" text, "column" text)
  JOIN pg_catalog.pg_class c ON c.relname = wanted."table"::name AND c.relkind IN ('r', 'p', 'v', 'm', 'f')
  JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attname = wanted."column"::name AND NOT a.attisdropped
  WHERE coalesce(n.nspname = wanted."schema"::name, pg_catalog.pg_table_is_visible(c.oid))
), layer AS (
  SELECT index, 0 AS depth, atttypid AS oid FROM found
  UNION ALL
  SELECT index, depth + 1, CASE WHEN t.typtype = 'd' THEN t.typbasetype ELSE t.typelem END
  FROM layer JOIN pg_catalog.pg_type t USING (oid)
  WHERE t.typtype = 'd' OR t.typcategory = 'A'
)
SELECT pg_catalog.json_build_object(
  'searchPath', pg_catalog.current_setting('search_path'),
  'columns', ARRAY(
    SELECT pg_catalog.json_build_object(
      'index', index, 'tableID', attrelid::int8, 'columnID', attnum,
      'layers', ARRAY(
        SELECT pg_catalog.json_build_object(
          'oid', t.oid::int8, 'arrayOid', t.typarray::int8,
          'kind', CASE WHEN t.typtype = 'e' THEN 'enum' WHEN t.typcategory = 'A' THEN 'array' ELSE 'other' END)
        FROM layer JOIN pg_catalog.pg_type t USING (oid) WHERE layer.index = found.index ORDER BY depth))
    FROM found ORDER BY index),
  'visible', ARRAY(
    SELECT oid::int8 FROM pg_catalog.pg_class WHERE oid = ANY ($2::oid[])
    UNION ALL SELECT oid::int8 FROM pg_catalog.pg_type WHERE oid = ANY ($2::oid[]))
)::text`;

/** Finds the columns of the map as the session sees them now, in one statement that only reads the catalogue. */
export function inspect(
  send: Send,
  columns: readonly DeclaredColumn[],
  fields: readonly Field[],
  callback: (outcome: Inspection | Error) => void,
): void {
  const wanted = columns.map(({ schema, table, column }, index) => ({ index, schema, table, column }));
  send({
    text: SQL,
    values: [JSON.stringify(wanted), fields.flatMap(({ tableID, dataTypeID }) => [tableID, dataTypeID])],
    rowMode: 'array',
    // The user's type parsers must not see this result.
    types: { getTypeParser: () => String },
    callback: (error, result) => callback(error ?? JSON.parse(String((result as Result).rows[0]))),
  });
}
