// The cases that the copies of one declaration have in common. They live on `globalThis`, where every bundle finds them.
import { OWNER } from './brands.ts';
import { isCase } from './reflection.ts';
import { createMembers, type Table } from './table.ts';
import type { AnyCase, AnyEnum } from './types.ts';

/** One evaluation of a declaration. */
export interface Copy {
  readonly enumClass: AnyEnum & { readonly prototype: object };
  /** Holds cases that the copy built for itself. They are only read. */
  readonly table: Table;
  /** Higher for a copy that was declared later. */
  readonly order: number;
}

interface Common {
  readonly members: AnyEnum;
  /** Stands between the cases and the newest copy's prototype, because a frozen case cannot change its own. */
  readonly link: object;
  newest: Copy;
}

interface Registry {
  declared: number;
  readonly enums: Map<string, Common>;
}

/** Other builds read this registry too, so a change to its layout needs another symbol. */
const REGISTRY = Symbol.for('enumkit.shared.1');

/** Deeper data in a property does not tell two declarations apart. It also ends the walk of a cycle. */
const MAX_DEPTH = 4;

function registry(): Registry {
  const holder = globalThis as { [REGISTRY]?: Registry };
  if (!holder[REGISTRY]) Object.defineProperty(holder, REGISTRY, { value: { declared: 0, enums: new Map() } });
  return holder[REGISTRY] as Registry;
}

export function nextOrder(): number {
  return ++registry().declared;
}

/** Functions and instances count by their type alone: each copy has its own, and each bundle minifies them its own way. */
function fingerprint(value: unknown, depth = 0): unknown {
  if (isCase(value)) return `case ${value.enumName}.${value.name}`;
  if (Object(value) !== value) return `${typeof value} ${String(value)}`;
  const prototype = Object.getPrototypeOf(value);
  const isData =
    Array.isArray(value) || (typeof value === 'object' && (!prototype || !Object.getPrototypeOf(prototype)));
  if (!isData || depth > MAX_DEPTH) return typeof value;
  // Descriptors, so that a getter is not run: it may read the enum that is being built.
  return Object.entries(Object.getOwnPropertyDescriptors(value)).map(([key, field]) => [
    key,
    fingerprint(field.value, depth + 1),
  ]);
}

function createCommon(first: Copy): Common {
  const link = Object.create(first.enumClass.prototype);
  const cases = Array.from(first.table.entries.keys(), (own): AnyCase => {
    const fields: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(own) as PropertyDescriptorMap;
    for (const [key, { value }] of Object.entries(fields)) {
      if (Object(value) !== value) continue;
      // As a method does, a property that holds a function or an object follows the newest copy.
      const get = (): unknown => Reflect.get(common.newest.table.owner.fromName(own.name), key);
      fields[key] = { get, enumerable: true };
    }
    return Object.freeze(Object.create(link, { ...fields, [OWNER]: { value: first.enumClass } }));
  });
  const members = createMembers(first.table.name, first.enumClass, cases, [...first.table.entries.values()]);
  const common: Common = { members, link, newest: first };
  return common;
}

/** Gives the members that this copy shares with identical declarations. The cases get the newest copy's methods. */
export function join(copy: Copy): AnyEnum {
  const { enums } = registry();
  const { name, entries } = copy.table;
  const key = JSON.stringify([name, ...Array.from(entries.values(), (entry) => fingerprint(entry))]);
  const common = enums.get(key) ?? createCommon(copy);
  enums.set(key, common);
  if (copy.order > common.newest.order) {
    common.newest = copy;
    Object.setPrototypeOf(common.link, copy.enumClass.prototype);
  }
  return common.members;
}
