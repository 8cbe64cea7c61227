import type { PureCase } from './case-types.ts';
import type { BackedEnumClass, CheckedNames, Declaration, DeclaredCase, PureEnumClass } from './declaration-types.ts';
import { createEnumClass } from './enum-class.ts';

/**
 * Declares an enum whose cases are backed by strings or by integers. Naming the class shows its methods on its cases.
 *
 * @example
 * class Suit extends BackedEnum<Suit>()('Suit', { Hearts: 'H', Spades: 'S' }) {
 *   color() {
 *     return this.match({ Hearts: 'red', Spades: 'black' });
 *   }
 * }
 * Suit.from('H').color(); // 'red'
 */
export function BackedEnum<Self>(): <const EnumName extends string, const D extends Declaration>(
  name: EnumName,
  cases: D & NoInfer<CheckedNames<D>>,
) => BackedEnumClass<Self, EnumName, D>;
/**
 * Declares a backed enum without methods, from names and values, a list of names, or a TypeScript `enum`.
 *
 * @example
 * class Role extends BackedEnum('Role', ['admin', 'user']) {}
 */
export function BackedEnum<const EnumName extends string, const D extends Declaration>(
  name: EnumName,
  cases: D & NoInfer<CheckedNames<D>>,
): BackedEnumClass<DeclaredCase<EnumName, D>, EnumName, D>;
export function BackedEnum(...args: [] | [string, Declaration]): unknown {
  return args.length ? createEnumClass(args[0], args[1], true) : BackedEnum;
}

/**
 * Declares an enum whose cases have only names. Naming the class shows its methods on its cases.
 *
 * @example
 * class Direction extends PureEnum<Direction>()('Direction', ['Up', 'Down']) {
 *   sign() {
 *     return this.match({ Up: 1, Down: -1 });
 *   }
 * }
 */
export function PureEnum<Self>(): <const EnumName extends string, const Names extends readonly string[]>(
  name: EnumName,
  cases: Names & NoInfer<CheckedNames<Names>>,
) => PureEnumClass<Self, EnumName, Names[number]>;
/**
 * Declares a pure enum without methods. To store or send its cases, use `byName`.
 *
 * @example
 * class Direction extends PureEnum('Direction', ['Up', 'Down']) {}
 */
export function PureEnum<const EnumName extends string, const Names extends readonly string[]>(
  name: EnumName,
  cases: Names & NoInfer<CheckedNames<Names>>,
): PureEnumClass<PureCase<EnumName, Names[number]>, EnumName, Names[number]>;
export function PureEnum(...args: [] | [string, readonly string[]]): unknown {
  return args.length ? createEnumClass(args[0], args[1], false) : PureEnum;
}
