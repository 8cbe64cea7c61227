// Prisma takes one value for each field of a key, so a key with aliases is sent with the spelling that its row has.
import type { Scalar } from '@enumkit/core';
import { LOGICAL_OPERATORS } from '../arguments.ts';
import { copyEntries, type Entries, givenEntries, isEntries, isGiven } from '../entries.ts';
import { isPrismaMarker } from '../internals/values.ts';
import type { Model } from '../models.ts';
import { type AliasedField, hasAliases, holdsMany } from './field-aliases.ts';
import { matchEverySpelling } from './filters.ts';
import type { Plan } from './plan.ts';

/** Rewrites a `where` that names one row. Its other conditions are filters, except in a cursor, which takes none. */
export function findKeys(plan: Plan, model: Model, where: Entries, isCursor: boolean): Entries {
  const names = Object.keys(copyEntries(where));
  const isKey = (name: string): boolean => isCursor || model.keys.some((key) => key.length === 1 && key[0] === name);
  const keyFields = names.filter((name) => model.fields.has(name) && isKey(name) && isValue(where[name]));
  const result = copyEntries(matchEverySpelling(plan, model, where, keyFields));

  const compounds = names.filter((name) => !model.fields.has(name) && !LOGICAL_OPERATORS.includes(name));
  const parts = compounds.flatMap((name) => (isEntries(where[name]) && isGiven(where[name]) ? [name] : []));
  for (const name of parts) {
    const target = copyEntries(where[name] as Entries);
    result[name] = target;
    ask(plan, model, target, Object.keys(target), false);
  }
  if (isCursor) {
    const inKeys = Object.assign({}, ...parts.map((name) => where[name]));
    ask(plan, model, result, keyFields, false, inKeys);
  } else {
    for (const name of keyFields) ask(plan, model, result, [name], false);
  }
  return result;
}

/**
 * A unique index does not know that two spellings are one case. So a row whose key exists under an alias is inserted
 * with that alias, and the server refuses or skips it as it does any duplicate.
 */
export function findNewKeys(plan: Plan, model: Model, data: unknown, where?: unknown): unknown {
  const keys = aliasedKeys(model, where);
  if (keys.length === 0 || !isEntries(data) || !isGiven(data)) return data;
  if (Array.isArray(data)) return data.map((row) => findNewKeys(plan, model, row, where));
  const target = copyEntries(data);
  const connected = connectedValues(model, data);
  for (const key of keys) {
    const known = Object.fromEntries(Object.entries(connected).filter(([name]) => key.includes(name)));
    ask(
      plan,
      model,
      target,
      key.filter((name) => !(name in known)),
      true,
      known,
    );
  }
  return target;
}

/** The keys that may be stored with several spellings. An upsert inserts only if no row has the key in its `where`. */
export function aliasedKeys(model: Model, where?: unknown): Model['keys'] {
  const absent = givenEntries(where).flatMap(([name, value]) =>
    model.fields.has(name) ? name : givenEntries(value).map(([part]) => part),
  );
  return model.keys.filter(
    (key) => key.some((name) => hasAliases(model.enumFields.get(name))) && !key.every((name) => absent.includes(name)),
  );
}

/** The foreign keys that `data` gives as `relation: { connect: { id } }`. */
export function connectedValues(model: Model, data: Entries): Entries {
  const values: Entries = {};
  for (const [name, nested] of givenEntries(data)) {
    const connect = isEntries(nested) && nested.connect;
    if (!isEntries(connect)) continue;
    for (const [own, referenced] of model.fields.get(name)?.foreignKey ?? []) values[own] = connect[referenced];
  }
  return values;
}

/** A key that is not complete is left to Prisma, which refuses it or fills it in. */
function ask(
  plan: Plan,
  model: Model,
  target: Entries,
  names: readonly string[],
  isNew: boolean,
  known: Entries = {},
): void {
  const values = { ...known, ...Object.fromEntries(names.map((name) => [name, target[name]])) };
  if (!Object.values(values).every(isValue)) return;
  const choices = new Map<AliasedField, Scalar[]>();
  for (const name of names) {
    const field = model.enumFields.get(name);
    if (!hasAliases(field)) continue;
    if (holdsMany(field)) {
      if (!isNew) plan.check(field, 'no-alias', 'a key that is a list or a set');
      continue;
    }
    const spellings = plan.spellingsOf(field, target[name]) as Scalar[];
    if (spellings.length > 1) choices.set(field, spellings);
    values[name] = spellings[0];
    if (!isNew) target[name] = spellings[0];
  }
  if (choices.size > 0) plan.keys.push({ model, values, choices, target, isNew });
}

/** Tells a value from a filter. A `Date`, a `Decimal` and bytes are values. */
export function isValue(value: unknown): boolean {
  if (value === null || value === undefined || isPrismaMarker(value)) return false;
  return !isEntries(value) || Array.isArray(value) || ArrayBuffer.isView(value) || 'toJSON' in value;
}
