import { EnumDefinitionError } from '@enumkit/core';
import { type ColumnMap, readColumnMap } from '@enumkit/storage/public';
import type { KyselyPlugin, RootOperationNode } from 'kysely';
import { finishFiltersOf, finishFiltersWhenCompiled, requireSupportedKysely } from './internals.ts';
import { PendingResults } from './results/pending.ts';
import { rewrite } from './rewrite/expressions.ts';
import { Catalogue, needsFilters } from './tree/catalogue.ts';
import { isQuery } from './tree/nodes.ts';
import { rootScope } from './tree/scope.ts';

export interface EnumPluginOptions {
  /** Whether the keys without a schema also hold in this schema, as for tenants. Not asked of `public` and `main`. */
  readonly coversSchema?: ((schema: string) => boolean) | undefined;
}

/**
 * Makes a Kysely instance take and give cases in the listed columns. A filter by a case matches every spelling of it.
 * The keys are the database's names, also under `CamelCasePlugin`. Throws `EnumDefinitionError` for a bad map.
 *
 * @example
 * const db = new Kysely<Database>({ dialect, plugins: [enumPlugin({ 'orders.status': OrderStatus })] });
 */
export function enumPlugin(columns: ColumnMap, { coversSchema }: EnumPluginOptions = {}): KyselyPlugin {
  requireSupportedKysely();
  if (coversSchema !== undefined && typeof coversSchema !== 'function') {
    throw new EnumDefinitionError("enumPlugin's option coversSchema must be a function of a schema's name.");
  }
  const catalogue = new Catalogue(readColumnMap(columns), coversSchema);
  const pending = new PendingResults();
  if (catalogue.columns.some((column) => needsFilters(column) || column.holds !== 'case')) finishFiltersWhenCompiled();

  return {
    transformQuery({ node, queryId }) {
      const scope = rootScope(catalogue);
      const isDefinition = !isQuery(node) && node.kind !== 'RawNode';
      const onFilter = (): void => finishFiltersOf(queryId);
      const rewritten = rewrite(node, { scope, root: node, isDefinition, onFilter }) as RootOperationNode;
      return isQuery(rewritten) ? (pending.expect(queryId, rewritten, scope) as RootOperationNode) : rewritten;
    },
    async transformResult({ result, queryId }) {
      pending.convert(queryId, result.rows);
      return result;
    },
  };
}
