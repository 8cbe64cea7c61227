// Kysely tells a plugin nothing of the dialect, yet a filter by several spellings is different SQL on each server. So
// the plugin leaves such a filter open, and the compiler, which knows its dialect, finishes it. Nothing else is changed.

import type { Dialect } from '@enumkit/storage/public';
import {
  CompiledQuery,
  DummyDriver,
  Kysely,
  MysqlQueryCompiler,
  type OperationNode,
  PostgresQueryCompiler,
  type QueryCompiler,
  type QueryId,
  type RootOperationNode,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import { binary, is, mapChildren } from './tree/nodes.ts';

export type WriteFilter = (column: OperationNode, dialect: Dialect) => OperationNode;

/** Keyed by the right operand. It is a leaf, which other plugins keep as it is while they rename the column. */
const openFilters = new WeakMap<OperationNode, WriteFilter>();
const unfinished = new WeakSet<QueryId>();
let isInstalled = false;

const VERSIONS = 'enumkit/kysely supports Kysely 0.28 from 0.28.3, and 0.29.';

/** Before 0.28.3, `executeQuery` gives a compiled query another id, so its rows would keep their stored values. */
export function requireSupportedKysely(): void {
  const db = new Kysely({
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createDriver: () => new DummyDriver(),
      createIntrospector: (db) => new SqliteIntrospector(db),
      createQueryCompiler: () => new SqliteQueryCompiler(),
    },
  });
  const executor = (db as { getExecutor?(): object }).getExecutor?.();
  if (!executor) throw new Error(`Kysely has no getExecutor. ${VERSIONS}`);
  let hasOtherId = false;
  Object.assign(executor, {
    async executeQuery(_: unknown, second?: Partial<QueryId>) {
      hasOtherId = second?.queryId !== undefined;
    },
  });
  void db.executeQuery(CompiledQuery.raw(''));
  if (hasOtherId) throw new Error(`This version of Kysely loses the id of a compiled query. ${VERSIONS}`);
}

/** A compiler that is not one of Kysely's three writes `column in fallback`, which must be right or fail. */
export function openFilter(column: OperationNode, fallback: OperationNode, write: WriteFilter): OperationNode {
  openFilters.set(fallback, write);
  return binary(column, 'in', fallback);
}

export function isOpenFilter(node: OperationNode): boolean {
  return is(node, 'BinaryOperationNode') && openFilters.has(node.rightOperand);
}

export function finishFiltersOf(queryId: QueryId): void {
  unfinished.add(queryId);
}

export function finishFiltersWhenCompiled(): void {
  if (isInstalled) return;
  wrapCompiler(PostgresQueryCompiler.prototype, 'postgres');
  wrapCompiler(MysqlQueryCompiler.prototype, 'mysql');
  wrapCompiler(SqliteQueryCompiler.prototype, 'sqlite');
  isInstalled = true;
}

function wrapCompiler(prototype: QueryCompiler, dialect: Dialect): void {
  const { compileQuery } = prototype;
  if (typeof compileQuery !== 'function') {
    throw new Error(`Kysely's query compiler has no compileQuery. ${VERSIONS}`);
  }
  prototype.compileQuery = function (node, queryId) {
    const finished = unfinished.has(queryId) ? (finish(node, dialect) as RootOperationNode) : node;
    return compileQuery.call(this, finished, queryId);
  };
}

function finish(given: OperationNode, dialect: Dialect): OperationNode {
  const node = mapChildren(given, (child) => finish(child, dialect));
  return (is(node, 'BinaryOperationNode') && openFilters.get(node.rightOperand)?.(node.leftOperand, dialect)) || node;
}
