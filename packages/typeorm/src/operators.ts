import type { AnyCase } from '@enumkit/core';
import type { FindOperator } from 'typeorm';
import { SetOperator } from './internals/operators.ts';

/**
 * Finds the rows whose set, or array, has every one of these cases. With no cases, every set matches.
 *
 * @example
 * users.findBy({ roles: HasAll([Role.Admin, Role.Editor]) });
 */
export function HasAll<C extends AnyCase>(cases: Iterable<C>): FindOperator<C> {
  return new SetOperator('all', cases);
}

/**
 * Finds the rows whose set, or array, has at least one of these cases. With no cases, no set matches.
 *
 * @example
 * users.findBy({ roles: Not(HasAny([Role.Banned])) });
 */
export function HasAny<C extends AnyCase>(cases: Iterable<C>): FindOperator<C> {
  return new SetOperator('any', cases);
}
