// Kysely tells a plugin nothing of the dialect, yet a filter by several spellings is different SQL on each server. So
// the plugin leaves such a filter open, and the compiler, which knows its dialect, finishes it. Nothing else is changed.

import type { Dialect } from '@enumkit/storage/public';
import {
  MysqlQueryCompiler,
  type OperationNode,
  PostgresQueryCompiler,
  type QueryCompiler,
  type QueryId,
  type RootOperationNode,
  SqliteQueryCompiler,
} from 'kysely';
import { binary, is, mapChildren } from './tree/nodes.ts';

export type WriteFilter = (column: OperationNode, dialect: Dialect) => OperationNode;

/** Keyed by the right operand. It is a leaf, which other plugins keep as it is while they rename the column. */
const openFilters = new WeakMap<OperationNode, WriteFilter>();
const unfinished = new WeakSet<QueryId>();
let isInstalled = false;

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
    throw new Error("Kysely's query compiler has no compileQuery. enumkit/kysely supports Kysely 0.28 and 0.29.");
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
