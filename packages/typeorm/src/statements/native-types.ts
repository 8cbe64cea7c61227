import type { DataSource } from 'typeorm';
import type { Catalogue } from './catalogue.ts';
import { quoteTable } from './reading.ts';

/** One row for each column that exists. Its labels are NULL if its type is not an enum, or an array of one. */
const LABELS = `
  SELECT wanted.position, (SELECT json_agg(enumlabel) FROM pg_enum WHERE enumtypid IN (t.oid, t.typelem))::text AS labels
  FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS wanted(relation, name, position)
  JOIN pg_attribute a ON a.attrelid = to_regclass(wanted.relation) AND a.attname = wanted.name
  JOIN pg_type t ON t.oid = a.atttypid`;

/**
 * Looks, once, at the Postgres columns that have aliases. A filter binds the value of a case as it is, which gives the
 * best plan, unless the application has started before the expansion that adds that value. A view, or an entity that
 * does not manage its table, may also say `'native'` of a column that is text.
 */
export async function readNativeTypes(dataSource: DataSource, catalogue: Catalogue): Promise<void> {
  const columns = catalogue.columns.filter(
    ({ transformer: { hasAliases, layout } }) => hasAliases && layout.kind === 'native',
  );
  if (columns.length === 0) return;
  const rows: { position: string; labels: string | null }[] = await dataSource.query(LABELS, [
    columns.map(({ entityMetadata }) => quoteTable('postgres', entityMetadata)),
    columns.map(({ databaseName }) => databaseName),
  ]);
  for (const { position, labels } of rows) {
    const { transformer } = columns[Number(position) - 1] as (typeof columns)[number];
    const present = new Set<unknown>(JSON.parse(labels ?? '[]'));
    const isComplete = [...transformer.spellings.values()].every(
      ([value, ...aliases]) => !aliases.length || present.has(value),
    );
    transformer.nativeType = labels === null ? 'other' : isComplete ? 'enum' : 'enum-without-a-value';
  }
}
