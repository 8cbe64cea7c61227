import type { OperationNode } from 'kysely';
import type { Scope } from '../tree/scope.ts';
import type { Shape } from '../tree/shape.ts';

export interface Context {
  readonly scope: Scope;
  /** In a view, an index or a default, which can hold neither parameters nor subqueries. */
  readonly isDefinition: boolean;
  /** Called for each filter that the compiler has to finish. */
  onFilter(): void;
  /** Queries and expressions hold each other, so each part reaches the rewrite of any other through here. */
  readonly rewriteNode: (node: OperationNode, context: Context, destination?: Destination) => OperationNode;
}

/** Where the result of an expression goes. */
export interface Destination {
  readonly shape: Shape;
  /** It is compared with stored values, so one spelling of a case would miss the others. */
  readonly isCompared?: boolean;
}

export function withScope({ isDefinition, onFilter, rewriteNode }: Context, scope: Scope): Context {
  return { scope, isDefinition, onFilter, rewriteNode };
}

/** Replaces each case under a node by what its column stores. */
export function rewrite(node: OperationNode, context: Context, destination?: Destination): OperationNode {
  return context.rewriteNode(node, context, destination);
}
