import { EnumDefinitionError } from '@enumkit/core';
import { type ColumnMap, readColumnMap } from '@enumkit/storage/public';
import type { KyselyPlugin, RootOperationNode } from 'kysely';
import {
  finishWhenCompiled,
  type LastPass,
  requireFinished,
  requireSupportedKysely,
  wrapCompilers,
} from './internals.ts';
import { PendingResults } from './results/pending.ts';
import { rewriteNode } from './rewrite/expressions.ts';
import { withCurrentValues } from './rewrite/orders-and-groups.ts';
import { Catalogue, needsFilters } from './tree/catalogue.ts';
import { isQuery } from './tree/nodes.ts';
import { rowOf } from './tree/queries.ts';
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
  const scope = rootScope(catalogue, rowOf);
  const pending = new PendingResults();
  const useCurrentValues: LastPass = (node, dialect) => withCurrentValues(node, scope, dialect);
  if (catalogue.columns.some((column) => needsFilters(column) || column.holds !== 'case')) wrapCompilers();

  return {
    transformQuery({ node, queryId }) {
      const isDefinition = !isQuery(node) && node.kind !== 'RawNode';
      const onFilter = (): void => finishWhenCompiled(queryId, node);
      const rewritten = rewriteNode(node, { scope, isDefinition, onFilter, rewriteNode }) as RootOperationNode;
      if (catalogue.hasAliases) finishWhenCompiled(queryId, rewritten, useCurrentValues);
      return isQuery(rewritten) ? (pending.expect(queryId, rewritten, scope) as RootOperationNode) : rewritten;
    },
    async transformResult({ result, queryId }) {
      if (catalogue.hasAliases) requireFinished(queryId);
      pending.convert(queryId, result.rows);
      return result;
    },
  };
}
