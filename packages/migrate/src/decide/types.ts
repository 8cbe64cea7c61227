import { groupBy } from '../group-by.ts';
import { type FoundColumn, type FoundType, identityOf, identityOfType, type TypeName } from '../model/catalogue.ts';
import type { Phase } from '../model/change.ts';
import type { TypeDecision } from '../model/decision.ts';
import type { Ignored } from '../model/drift.ts';
import type { Comparison } from './compare.ts';
import { among, inPresentOrder, isSameList, moved, unionOf, withKept } from './labels.ts';

export interface TypeDecisions<Found extends FoundColumn, Type extends FoundType<Found>> {
  readonly types: readonly TypeDecision<Found, Type>[];
  /** The types that a listed column has before and afterwards. */
  of(column: Comparison<Found>): Pick<Record<'from' | 'to', TypeDecision<Found, Type> | undefined>, 'from' | 'to'>;
}

/** The named types that a decision needs to know of. */
export function typeNamesOf(columns: readonly Comparison[], phase: Phase): TypeName[] {
  const names = columns.flatMap((column) => [column.found.enumType ?? [], wantedType(column, phase) ?? []].flat());
  return [...new Map(names.map((name) => [identityOfType(name), name])).values()];
}

function wantedType({ found, target }: Comparison, phase: Phase): TypeName | undefined {
  return phase === 'expand' ? found.enumType : target.type;
}

function groupByType<Item>(items: readonly Item[], typeOf: (item: Item) => TypeName | undefined): Map<string, Item[]> {
  return groupBy(items.filter(typeOf), (item) => identityOfType(typeOf(item) as TypeName));
}

/** `found` has the types that exist, of those that `typeNamesOf` lists. */
export function decideTypes<Found extends FoundColumn, Type extends FoundType<Found>>(
  columns: readonly Comparison<Found>[],
  found: readonly Type[],
  phase: Phase,
  ignored: Ignored,
): TypeDecisions<Found, Type> {
  const existing = new Map(found.map((type) => [identityOfType(type), type]));
  const newNames = decideRenames(columns, existing, phase);
  const oldNames = new Map([...newNames.values()].map(({ from, to }) => [identityOfType(to), from]));
  // A type is renamed last, so until then its columns know it by its old name.
  const typeAfter = (column: Comparison<Found>): TypeName | undefined => {
    const wanted = wantedType(column, phase);
    return wanted && (oldNames.get(identityOfType(wanted)) ?? wanted);
  };

  const holders = groupByType(columns, typeAfter);
  const types = new Map<string, TypeDecision<Found, Type>>();
  for (const name of columns.flatMap((column) => [column.found.enumType ?? [], typeAfter(column) ?? []].flat())) {
    const id = identityOfType(name);
    if (types.has(id)) continue;
    const labels = decideLabels(name, existing.get(id), holders.get(id) ?? [], phase, ignored);
    types.set(id, { name, newName: newNames.get(id)?.to, found: existing.get(id), ...labels });
  }
  const decisionOn = (name: TypeName | undefined): TypeDecision<Found, Type> | undefined =>
    name && types.get(identityOfType(name));
  return {
    types: [...types.values()],
    of: (column) => ({ from: decisionOn(column.found.enumType), to: decisionOn(typeAfter(column)) }),
  };
}

/**
 * A type is renamed where every column that has it is listed, and those that name a type all name the same, which no
 * other type has or gets. Otherwise its columns have to move, which rewrites their tables.
 */
function decideRenames(
  columns: readonly Comparison[],
  existing: ReadonlyMap<string, FoundType>,
  phase: Phase,
): Map<string, { from: TypeName; to: TypeName }> {
  const renames = new Map<string, { from: TypeName; to: TypeName }>();
  if (phase === 'expand') return renames;
  const listed = new Set(columns.map(({ found }) => identityOf(found)));
  const naming = columns.filter(({ declared }) => declared.enumName !== undefined);
  const claimants = groupByType(naming, ({ target }) => target.type);
  const taken = new Set(existing.keys());
  for (const [id, own] of groupByType(naming, ({ found }) => found.enumType)) {
    const type = existing.get(id);
    const [wanted, ...others] = groupByType(own, ({ target }) => target.type);
    const to = wanted?.[1][0]?.target.type;
    if (!type || !wanted || !to || others.length > 0 || taken.has(wanted[0]) || claimants.has(id)) continue;
    if (!type.columns.every((column) => listed.has(identityOf(column)))) continue;
    renames.set(id, { from: { schema: type.schema, name: type.name }, to });
    taken.add(wanted[0]);
  }
  return renames;
}

function decideLabels(
  name: TypeName,
  found: FoundType | undefined,
  holders: readonly Comparison[],
  phase: Phase,
  ignored: Ignored,
): Omit<TypeDecision, 'name' | 'newName' | 'found'> {
  const labels = found?.labels ?? [];
  const isLabel = new Set(labels);
  const aliases = new Map(holders.flatMap(({ target }) => [...target.aliases]));
  const values = unionOf(holders.map(({ target }) => target.values));
  const ordered = ignored.has('order') ? inPresentOrder(values, labels, aliases) : values;
  const finalLabels = withKept(ordered, unionOf(holders.map(({ kept }) => kept)), labels);
  const moves = new Map(phase === 'expand' ? [] : [...aliases].filter(([alias]) => isLabel.has(alias)));

  // A CHECK follows a rename, so one that retired the old label would forbid the new one.
  const retired = new Set(found?.columns.flatMap(({ checks }) => checks.flatMap((check) => check.labels)));
  const renames = new Map<string, string>();
  for (const [alias, value] of moves) {
    if (isLabel.has(value) || retired.has(alias)) continue;
    renames.set(alias, value);
    isLabel.add(value);
  }

  // A column that comes to the type needs its labels in the same transaction.
  const isJoined = holders.some(
    ({ found: { enumType } }) => !enumType || identityOfType(enumType) !== identityOfType(name),
  );
  const renamed = moved(labels, renames);
  const fits = isJoined ? isSameList(labels, finalLabels) : isSameList(renamed, among(finalLabels, renamed));
  const isRebuilt = phase === 'contract' && found !== undefined && holders.length > 0 && !fits;
  return {
    holders: holders.map(({ key }) => key),
    finalLabels,
    moves,
    renames: isRebuilt ? new Map() : renames,
    isRebuilt,
  };
}
