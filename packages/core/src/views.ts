import { INSPECT } from './brands.ts';
import { type Entry, readDeclaration, refuseDefinition } from './declaration.ts';
import type { ScalarsOf, Spellings } from './declaration-types.ts';
import { tableOf } from './reflection.ts';
import { show } from './show.ts';
import { createMembers } from './table.ts';
import type { AnyCase, AnyEnum, CaseOf, EnumLike, NameOf, Scalar, ScalarLookups, ValueOf } from './types.ts';

/** An enum's cases under other scalars, or only some of them. It has the lookups of an enum. */
export type EnumView<C, Scalars> = ScalarLookups<C, Scalars> & {
  readonly [K in keyof Scalars as string extends K ? never : K]: C;
};

/** What `only` and `except` return: the named cases of `E`, backed if `E` is. */
export type Subset<E extends AnyEnum, Name extends string> = E extends EnumLike
  ? EnumView<
      CaseOf<E> & { readonly name: Name },
      { [K in Name]: E extends { readonly '~scalars'?: { [_ in K]: infer Value extends Scalar } } ? Value : ValueOf<E> }
    >
  : AnyEnum<CaseOf<E> & { readonly name: Name }, Name> & { readonly [K in Name]: CaseOf<E> & { readonly name: Name } };

function createView(source: AnyEnum, entries: readonly Entry[]): AnyEnum {
  const { name, owner } = tableOf(source);
  const cases = entries.map((entry) => source.fromName(entry.name));
  const view = createMembers(name, owner, cases, entries);
  // As on an enum, nothing is enumerable: a view is no bag of values to spread or to hand to `z.enum`.
  for (const key of Reflect.ownKeys(view)) Object.defineProperty(view, key, { enumerable: false });
  return Object.freeze(
    Object.defineProperty(view, INSPECT, { value: () => `[view of ${name}: ${view.names().join(', ')}]` }),
  );
}

function checkNames(source: AnyEnum, names: readonly unknown[]): void {
  const { name } = tableOf(source);
  for (const given of names) {
    if (typeof given !== 'string' || !source.tryFromName(given)) {
      refuseDefinition(name, `a view names ${show(given)}, which is not one of ${source.names().join(', ')}`);
    }
  }
}

function createSubset(source: AnyEnum, names: readonly string[], keepNamed: boolean): AnyEnum {
  checkNames(source, names);
  const table = tableOf(source);
  const named = new Set(names);
  const entries = [...table.entries.values()].filter((entry) => named.has(entry.name) === keepNamed);
  if (!entries.length) refuseDefinition(table.name, 'a view needs a case');
  return createView(source, entries);
}

const viewsByName = new WeakMap<AnyEnum, AnyEnum>();

/**
 * Shows each case under its name. This is how a pure enum crosses a border.
 *
 * @example
 * encode(byName(Suit), Suit.Hearts); // 'Hearts'
 */
export function byName<E extends AnyEnum>(source: E): EnumView<CaseOf<E>, { [K in NameOf<E>]: K }>;
export function byName(source: AnyEnum): unknown {
  const view =
    viewsByName.get(source) ?? createView(source, readDeclaration(tableOf(source).name, source.names(), true));
  viewsByName.set(source, view);
  return view;
}

/**
 * Gives every case a second scalar, as for a legacy column or a partner's API.
 *
 * @example
 * const Legacy = mapped(Direction, { Up: 1, Down: { value: 2, aliases: [9] } });
 * decode(Legacy, 9); // Direction.Down
 */
export function mapped<E extends AnyEnum, const D extends { readonly [K in NameOf<E>]: Scalar | Spellings }>(
  source: E,
  scalars: D & NoInfer<{ [K in Exclude<keyof D & string, NameOf<E>>]: never }>,
): EnumView<CaseOf<E>, ScalarsOf<D>>;
export function mapped(source: AnyEnum, scalars: Record<string, Scalar>): unknown {
  const { name } = tableOf(source);
  const given = new Map(readDeclaration(name, scalars, true).map((entry) => [entry.name, entry]));
  checkNames(source, [...given.keys()]);
  const entries = source.cases().map((each: AnyCase): Entry => {
    const entry = given.get(each.name) ?? refuseDefinition(name, `the mapping has no scalar for ${each.name}`);
    for (const key in entry.properties) refuseDefinition(name, `a mapping takes value and aliases, but not ${key}`);
    return entry;
  });
  return createView(source, entries);
}

/**
 * Keeps the named cases, with their aliases, in declaration order.
 *
 * @example
 * only(Suit, 'Hearts', 'Diamonds').tryFrom('S'); // null
 */
export function only<E extends AnyEnum, const Name extends NameOf<E>>(source: E, ...names: Name[]): Subset<E, Name>;
export function only(source: AnyEnum, ...names: string[]): unknown {
  return createSubset(source, names, true);
}

/**
 * Keeps all but the named cases.
 *
 * @example
 * except(Suit, 'Clubs').values(); // ['H', 'D', 'S']
 */
export function except<E extends AnyEnum, const Name extends NameOf<E> = never>(
  source: E,
  ...names: Name[]
): Subset<E, Exclude<NameOf<E>, Name>>;
export function except(source: AnyEnum, ...names: string[]): unknown {
  return createSubset(source, names, false);
}
