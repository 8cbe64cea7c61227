import { type ColumnMap, readColumnMap } from '@enumkit/storage/public';
import type { KyselyPlugin, RootOperationNode } from 'kysely';
import { finishFiltersOf, finishFiltersWhenCompiled } from './internals.ts';
import { PendingResults } from './results/pending.ts';
import { rewrite } from './rewrite/expressions.ts';
import { Catalogue, needsFilters } from './tree/catalogue.ts';
import { isQuery } from './tree/nodes.ts';
import { rootScope } from './tree/scope.ts';

/**
 * Makes a Kysely instance take and give cases in the listed columns. A filter by a case matches every spelling of it.
 * The keys are the database's names, also under `CamelCasePlugin`. Throws `EnumDefinitionError` for a bad map.
 *
 * @example
 * const db = new Kysely<Database>({ dialect, plugins: [enumPlugin({ 'orders.status': OrderStatus })] });
 */
export function enumPlugin(columns: ColumnMap): KyselyPlugin {
  const catalogue = new Catalogue(readColumnMap(columns));
  const pending = new PendingResults();
  if (catalogue.columns.some((column) => needsFilters(column) || column.holds !== 'case')) finishFiltersWhenCompiled();

  return {
    transformQuery({ node, queryId }) {
      const scope = rootScope(catalogue);
      const isDefinition = !isQuery(node) && node.kind !== 'RawNode';
      const onFilter = (): void => finishFiltersOf(queryId);
      const rewritten = rewrite(node, { scope, isDefinition, onFilter }) as RootOperationNode;
      return isQuery(rewritten) ? (pending.expect(queryId, rewritten, scope) as RootOperationNode) : rewritten;
    },
    async transformResult({ result, queryId }) {
      pending.convert(queryId, result.rows);
      return result;
    },
  };
}
