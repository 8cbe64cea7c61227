import { createView } from './create-view.ts';
import { type Entry, readDeclaration, refuseDefinition } from './declaration.ts';
import type { ScalarsOf, Spellings } from './declaration-types.ts';
import { backedTableOf, tableOf } from './reflection.ts';
import { show } from './show.ts';
import type { AnyCase, AnyEnum, CaseOf, EnumLike, NameOf, Scalar } from './types.ts';
import type { EnumView, ScalarsByName, Subset } from './view-types.ts';

function checkNames(source: AnyEnum, names: readonly unknown[]): void {
  const { name, inactive } = tableOf(source);
  for (const given of names) {
    if (typeof given !== 'string' || !(source.tryFromName(given) || inactive?.some((entry) => entry.name === given))) {
      refuseDefinition(name, `a view names ${show(given)}, which is not one of ${source.names().join(', ')}`);
    }
  }
}

function createSubset(source: AnyEnum, names: readonly string[], keepNamed: boolean): AnyEnum {
  checkNames(source, names);
  const table = tableOf(source);
  const named = new Set(names);
  const isKept = (entry: Entry): boolean => named.has(entry.name) === keepNamed;
  const entries = [...table.entries.values()].filter(isKept);
  if (!entries.length) refuseDefinition(table.name, 'a view needs a case');
  return createView(source, entries, { inactive: table.inactive?.filter(isKept) });
}

const viewsByName = new WeakMap<AnyEnum, AnyEnum>();

/**
 * Uses each case's name as its value. This is how a pure enum is stored or sent.
 *
 * @example
 * encode(byName(Suit), Suit.Hearts); // 'Hearts'
 */
export function byName<E extends AnyEnum>(source: E): EnumView<CaseOf<E>, { [K in NameOf<E>]: K }, E>;
export function byName(source: AnyEnum): unknown {
  const view =
    viewsByName.get(source) ??
    createView(source, readDeclaration(tableOf(source).name, source.names(), true), {
      inactive: tableOf(source).inactive?.map(({ name }) => ({ name, value: name, aliases: [] })),
    });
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
): EnumView<CaseOf<E>, ScalarsOf<D>, E>;
export function mapped(source: AnyEnum, scalars: Record<string, Scalar>): unknown {
  const { name, inactive } = tableOf(source);
  const given = new Map(readDeclaration(name, scalars, true).map((entry) => [entry.name, entry]));
  checkNames(source, [...given.keys()]);
  const entries = source.cases().map((each: AnyCase): Entry => {
    const entry = given.get(each.name) ?? refuseDefinition(name, `the mapping has no scalar for ${each.name}`);
    for (const key in entry.properties) refuseDefinition(name, `a mapping takes value and aliases, but not ${key}`);
    return entry;
  });
  return createView(source, entries, { inactive: inactive?.map(({ name }) => given.get(name) ?? { name }) });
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

const activeViews = new WeakMap<AnyEnum, AnyEnum>();

function isActive(member: AnyCase): boolean {
  return (['deprecated', 'upcoming'] as const).every((stage) => {
    const mark = (member as { deprecated?: unknown; upcoming?: unknown })[stage];
    if (typeof mark === 'function') refuseDefinition(member.enumName, `active() reads ${stage}: make it a getter`);
    return !mark;
  });
}

/**
 * Leaves out the cases whose `deprecated` or `upcoming` property is set: what clients may send and forms offer.
 * Responses and columns may still hold those cases, so give them the enum itself.
 *
 * @example
 * class Plan extends BackedEnum('Plan', { Legacy: { value: 'legacy', deprecated: true }, Team: 'team' }) {}
 * active(Plan).values(); // ['team']
 */
export function active<E extends EnumLike>(source: E): EnumView<CaseOf<E>, ScalarsByName<E, NameOf<E>>, E>;
export function active<E extends AnyEnum>(
  source: E,
): AnyEnum<CaseOf<E>, NameOf<E>> & { readonly [K in NameOf<E> as string extends K ? never : K]: CaseOf<E> };
export function active(source: AnyEnum): unknown {
  const { name, entries, inactive = [] } = tableOf(source);
  const kept = source.cases().filter(isActive);
  if (!kept.length) refuseDefinition(name, 'a view needs a case, but each is deprecated or upcoming');
  // A getter may answer differently later, as one that reads a feature flag does.
  const earlier = activeViews.get(source);
  if (earlier?.cases().length === kept.length && kept.every(earlier.is)) return earlier;
  const entryOf = (member: AnyCase): Entry => entries.get(member) as Entry;
  const left = source.cases().filter((member) => !isActive(member));
  const view = createView(source, kept.map(entryOf), { inactive: [...inactive, ...left.map(entryOf)] });
  activeViews.set(source, view);
  return view;
}

const viewsWithAliases = new WeakMap<AnyEnum, AnyEnum>();

/**
 * Makes `from` and `tryFrom` take aliases too, for clients that still send an old spelling. It writes only values.
 *
 * @example
 * withAliases(OrderStatus).from('sent'); // OrderStatus.Shipped
 */
export function withAliases<E extends EnumLike>(source: E): EnumView<CaseOf<E>, ScalarsByName<E, NameOf<E>>, E>;
export function withAliases(source: EnumLike): unknown {
  const view =
    viewsWithAliases.get(source) ??
    createView(source, [...backedTableOf(source).entries.values()], { takesAliases: true });
  viewsWithAliases.set(source, view);
  return view;
}
