import { patchExecutor } from './internals.ts';

/**
 * Teaches class-transformer that cases and sets are values, also in fields without `@EnumType`, such as an entity's:
 * they are never copied, and `instanceToPlain` gives their values. It affects the whole process; call it once at start-up.
 *
 * @example
 * enableEnumCases();
 * instanceToPlain({ status: OrderStatus.Paid }); // { status: 'paid' }
 */
export function enableEnumCases(): void {
  patchExecutor();
}
