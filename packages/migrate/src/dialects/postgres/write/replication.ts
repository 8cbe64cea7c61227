import { changesType } from '../../../model/decision.ts';
import type { ColumnChange } from '../catalogue.ts';
import { isRetyped } from './conversion.ts';
import { arrayLiteral, doBlock, literal, tableName } from './quote.ts';

/**
 * What logical replication would not carry of a column's changes. A rebuild that only drops or reorders labels leaves
 * each row as the other nodes have it.
 */
export function unreplicatedChange(column: ColumnChange): string | undefined {
  const { renames, moves, found } = column;
  if (renames.size > 0) return 'that a label is renamed';
  if (isRetyped(column)) return 'that the table is rewritten';
  const mayMove = found.holds?.some((label) => moves.has(label)) ?? moves.size > 0;
  return changesType(column) && mayMove ? 'the rows that a rewrite moves' : undefined;
}

/** A developer's database has no publications, so a migration file looks for them where it runs. */
export function guardReplication(columns: readonly ColumnChange[], accepted: ReadonlySet<string>): string[] {
  const tables = new Set(columns.filter(unreplicatedChange).map(({ found }) => tableName(found)));
  if (tables.size === 0) return [];
  const roots = Array.from(tables, (table) => `(to_regclass(${literal(table)})::oid)`);
  const body = `DECLARE
  link text;
BEGIN
  WITH RECURSIVE tree(id) AS (VALUES ${roots.join(', ')} UNION SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = id)
  SELECT min(object) INTO link FROM (
    SELECT format('publication %I', pubname), relid FROM pg_publication, pg_get_publication_tables(pubname::text)
    UNION ALL SELECT format('subscription %I', subname), srrelid FROM pg_subscription_rel JOIN pg_subscription s ON s.oid = srsubid
  ) links(object, id) JOIN tree USING (id) WHERE object <> ALL (${arrayLiteral(accepted)});
  IF link IS NOT NULL THEN
    RAISE 'The other side of % would not see this change. Expand and then contract online, or plan with --accept %.', link, quote_literal(link);
  END IF;
END`;
  return [doBlock(body)];
}
