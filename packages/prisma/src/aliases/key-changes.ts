// A write may take a part of a key from rows that exist: an update from the rows that it changes, and a nested create
// from its parent. Those rows are read first, to see whether the key is taken under another spelling.
import type { Scalar } from '@enumkit/core';
import { LOGICAL_OPERATORS, type Rows } from '../arguments.ts';
import { copyEntries, type Entries, givenEntries, isEntries, isGiven } from '../entries.ts';
import type { Session } from '../internals/channel.ts';
import type { Model } from '../models.ts';
import { isOperators } from '../operands.ts';
import { refuseTakenKey } from './error.ts';
import { type AliasedField, hasAliases, holdsMany } from './field-aliases.ts';
import { lookUp } from './key-lookup.ts';
import { aliasedKeys, connectedValues, isValue } from './keys.ts';
import type { KeyChange, Plan } from './plan.ts';
import { identityOf, textOf } from './row-identity.ts';

export function planUpdatedKeys(plan: Plan, rows: Rows, data: unknown): unknown {
  if (!isEntries(data) || !isGiven(data) || aliasedKeys(rows.model).length === 0) return data;
  const copy = copyEntries(data);
  planKeys(plan, rows.model, copy, aliasedKeys(rows.model), (key, given) => {
    const fields = key.map((name) => [name, name] as const);
    return key.some((name) => name in given) ? { source: rows, fields, isUpdate: true } : undefined;
  });
  return copy;
}

/** `copy` is the data of one row or of several, as `findNewKeys` has copied it. */
export function planChildKeys(plan: Plan, model: Model, copy: unknown, parent: Rows, where: unknown): void {
  const relations = [...model.fields.values()].filter(({ type }) => type === parent.model.name);
  planKeys(plan, model, copy, aliasedKeys(model, where), (key, given) => {
    const missing = key.filter((name) => !(name in given));
    const fields = relations.flatMap(({ foreignKey }) => foreignKey).filter(([own]) => missing.includes(own));
    const isComplete = missing.length > 0 && fields.length === missing.length;
    return isComplete ? { source: parent, fields, isUpdate: false } : undefined;
  });
}

type Rest = Pick<KeyChange, 'source' | 'fields' | 'isUpdate'>;

function planKeys(
  plan: Plan,
  model: Model,
  target: unknown,
  keys: Model['keys'],
  restOf: (key: readonly string[], given: Entries) => Rest | undefined,
): void {
  if (Array.isArray(target)) for (const row of target) planKeys(plan, model, row, keys, restOf);
  if (Array.isArray(target) || !isEntries(target)) return;
  const assigned = givenEntries(target).map(([name, value]) => [
    name,
    isOperators(value) ? (value as Entries).set : value,
  ]);
  const all = [...assigned, ...Object.entries(connectedValues(model, target))] as [string, unknown][];
  for (const key of keys) {
    const given = Object.fromEntries(all.filter(([name]) => key.includes(name)));
    const rest = Object.values(given).every(isValue) ? restOf(key, given) : undefined;
    if (!rest) continue;
    const spellings = aliasedIn(model, key).flatMap((field) => {
      const values = field.name in given ? [given[field.name]] : [...field.aliases.forms.keys()];
      return values.map((value) => plan.spellingsOf(field, value));
    });
    const mayReadAlias = aliasedIn(model, key).some(({ name }) => !(name in given));
    if (mayReadAlias || spellings.some(({ length }) => length > 1))
      plan.changes.push({ model, key, given, target, ...rest });
  }
}

function aliasedIn(model: Model, key: readonly string[]): AliasedField[] {
  return key
    .map((name) => model.enumFields.get(name))
    .filter(hasAliases)
    .filter((field) => !holdsMany(field));
}

/**
 * Where one row is written, it gets the spelling of the row that has its key, and the server refuses it as any
 * duplicate. Where that cannot be arranged, this throws.
 */
export async function checkChangedKey(session: Session, plan: Plan, change: KeyChange): Promise<void> {
  const { model, key, given, target, source, fields, isUpdate } = change;
  const select = Object.fromEntries(fields.map(([, from]) => [from, true]));
  const sources = await session.read(source.model.name, 'findMany', { where: filterOf(source), select });
  const aliased = aliasedIn(model, key);
  const spellingOf = (row: Entries): string => key.map((name) => textOf(row[name])).join();
  const written = new Map<string, Entries>();

  async function checkRow(row: Entries): Promise<void> {
    const values = { ...Object.fromEntries(fields.map(([own, from]) => [own, row[from]])), ...given };
    if (!Object.values(values).every(isValue)) return;
    const spellingsOf = (field: AliasedField): Scalar[] => {
      const clientValue = typeof values[field.name] === 'bigint' ? Number(values[field.name]) : values[field.name];
      return plan.spellingsOf(field, field.aliases.values.get(clientValue) ?? clientValue) as Scalar[];
    };
    const choices = new Map(aliased.map((field) => [field, spellingsOf(field)]));
    const identity = identityOf(model, key, values);
    const earlier = written.get(identity);
    written.set(identity, values);
    const stored = await lookUp(session, { model, values, choices, target, isNew: true });
    const others = stored.filter((each) => !isUpdate || spellingOf(each) !== spellingOf(row));
    for (const other of earlier ? [...others, earlier] : others) {
      for (const field of aliased.filter(({ name }) => textOf(other[name]) !== textOf(values[name]))) {
        if (sources.length > 1 || !(field.name in given && field.name in target)) refuseTakenKey(field);
        target[field.name] = other[field.name];
      }
    }
  }
  await Promise.all(sources.map(checkRow));
}

/** A filter for the rows, or for more where the way back to their parent is not plain. */
function filterOf({ model, where, parent }: Rows): Entries {
  const conditions = givenEntries(where).map(([name, value]) =>
    model.fields.has(name) || LOGICAL_OPERATORS.includes(name) ? { [name]: value } : value,
  );
  const [back, other] = [...model.fields.values()].filter(({ type }) => type === parent?.model.name);
  if (parent && back && !other) conditions.push({ [back.name]: { [back.isList ? 'some' : 'is']: filterOf(parent) } });
  return { AND: conditions };
}
