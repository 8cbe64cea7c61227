import { INSPECT } from './brands.ts';
import type { Entry } from './declaration.ts';
import { explainInactive } from './inactive.ts';
import { createLookup } from './lookup.ts';
import { tableOf } from './reflection.ts';
import { createMembers, type Table } from './table.ts';
import type { AnyCase, AnyEnum, EnumLike } from './types.ts';

/** What a view passes on to the views that are made from it. */
export type ViewTraits = Pick<Table, 'takesAliases' | 'inactive'>;

/** Makes the view with these entries, which name cases of `source`. It has the traits of `source`, unless given others. */
export function createView(source: AnyEnum, entries: readonly Entry[], traits?: ViewTraits): AnyEnum {
  const table = tableOf(source);
  const { name, owner, takesAliases, inactive = [] } = { ...table, ...traits };
  const cases = entries.map((entry) => source.fromName(entry.name));
  const view = createMembers(name, owner, cases, entries);
  Object.assign(tableOf(view), { takesAliases, inactive, explain: explainInactive(view) });
  // The view's type cannot know which cases are inactive. It has a property for each, which must not be `undefined`.
  Object.assign(view, Object.fromEntries(inactive.map((each) => [each.name, owner.fromName(each.name)])));
  if (takesAliases) Object.assign(view, lookupsWithAliases(view as EnumLike));
  // As on an enum, nothing is enumerable: a view is not a bag of values to spread or to hand to `z.enum`.
  for (const key of Reflect.ownKeys(view)) Object.defineProperty(view, key, { enumerable: false });
  return Object.freeze(
    Object.defineProperty(view, INSPECT, { value: () => `[view of ${name}: ${view.names().join(', ')}]` }),
  );
}

function lookupsWithAliases(view: EnumLike): Pick<EnumLike, 'from' | 'tryFrom'> {
  const pairs = [...tableOf(view).entries].flatMap(([member, { value, aliases = [] }]) =>
    [value as NonNullable<typeof value>, ...aliases].map((scalar) => ({ scalar, member })),
  );
  const tryFrom = createLookup<AnyCase>(
    pairs.map(({ scalar }) => scalar),
    pairs.map(({ member }) => member),
    view.is,
  );
  // The exact lookup is only reached to throw its error.
  const { from } = view;
  return { tryFrom, from: (input) => tryFrom(input) ?? from(input) };
}
