import { isGiven } from '../entries.ts';
import type { Session } from '../internals/channel.ts';
import { refuseInexact } from './error.ts';
import { type AliasedField, elementsOf, holdsMany, meaningOf } from './field-aliases.ts';
import type { RowCheck } from './plan.ts';

/** Throws if the rows that the query reads would make its answer wrong. */
export async function verifyRows(
  session: Session,
  { field, needs, where: given, feature, aliases }: RowCheck,
): Promise<void> {
  const { name, model } = field;
  const where = isGiven(given) ? given : {};
  // Prisma cannot search a mask for a bit, nor JSON on every server.
  if (field.isList || !holdsMany(field)) {
    const holdsAlias = { [name]: { [field.isList ? 'hasSome' : 'in']: aliases } };
    const query = {
      where: { AND: [where, holdsAlias] },
      select: { [name]: true },
      orderBy: { [name]: 'asc' },
      take: 1,
    };
    if ((await session.read(model.name, 'findMany', query)).length === 0) return;
    if (needs === 'no-alias') refuseInexact(field, feature);
  }
  const orderBy = needs === 'same-order' ? { [name]: 'asc' } : [];
  const groups = await session.read(model.name, 'groupBy', { by: [name], where, orderBy });
  const stored = groups.map((group) => group[name]).filter((value) => value !== null);
  if (!IS_EXACT[needs](field, stored)) refuseInexact(field, feature);
}

/** Each gets the distinct values that are stored, in the server's order where that matters. */
const IS_EXACT: Record<RowCheck['needs'], (field: AliasedField, stored: readonly unknown[]) => boolean> = {
  'no-alias': (field, stored) =>
    !stored.some((value) => elementsOf(field, value).some((each) => field.aliases.values.has(each))),
  'one-spelling': (field, stored) => new Set(stored.map((value) => meaningOf(field, value))).size === stored.length,
  'same-order'(field, stored) {
    const { values, order } = field.aliases;
    const spellings = stored.flatMap((value) => elementsOf(field, value));
    const meant = spellings.map((spelling) => values.get(spelling) ?? spelling);
    const runs = meant.filter((value, index) => value !== meant[index - 1]);
    if (runs.length <= 1) return true;
    // An alias next to its value sorts as that does.
    if (new Set(runs).size === runs.length && runs.every((value) => spellings.includes(value))) return true;
    // Where no row has the value, only the collation knows where it would sort. A native enum sorts as it is declared.
    const { storage } = field.declaration;
    if (storage === 'text') return false;
    const ranks = runs.map((value) => (storage === 'integer' ? (value as number) : order.indexOf(value as string)));
    return ranks.every((rank, index) => index === 0 || rank > (ranks[index - 1] as number));
  },
};
