import type { Scope } from '../tree/scope.ts';
import type { Shape } from '../tree/shape.ts';

export interface Context {
  readonly scope: Scope;
  /** In a view, an index or a default, which can hold neither parameters nor subqueries. */
  readonly isDefinition: boolean;
  /** Called for each filter that the compiler has to finish. */
  onFilter(): void;
}

/** Where the result of an expression goes. */
export interface Destination {
  readonly shape: Shape;
  /** It is compared with stored values, so one spelling of a case would miss the others. */
  readonly isCompared?: boolean;
}

export function withScope({ isDefinition, onFilter }: Context, scope: Scope): Context {
  return { scope, isDefinition, onFilter };
}
