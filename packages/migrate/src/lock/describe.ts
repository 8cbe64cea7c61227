import {
  type AnyCase,
  type AnyEnum,
  aliasesOf,
  byName,
  type EnumLike,
  encode,
  enumOf,
  isCase,
  isEnum,
  reflect,
} from '@enumkit/core';
import { type DeclaredColumn, formatColumnKey, readColumnMap } from '@enumkit/storage';
import { checkOptions, type LockConfig, refuseConfig } from '../config.ts';
import { showLabel } from '../wording.ts';
import { type Lock, type LockEntry, type LockedCase, tidyEntry, tidyLock } from './lock.ts';
import { isRecord } from './shape.ts';

/** `enumkit/prisma` puts the labels of a field's Prisma enum on its declaration, under this key. */
const PRISMA_LABELS = Symbol.for('enumkit.prisma.labels');

/** Describes the code as it is, with no retired values. It never looks at the config's `url`. */
export async function describeConfig(config: LockConfig): Promise<Lock> {
  checkOptions(config);
  const map = (await config.columns) ?? {};
  const columns = readColumnMap(map).map((column) => {
    const given = map[column.key] as { [PRISMA_LABELS]?: readonly string[] };
    return describeColumn(column, given[PRISMA_LABELS]);
  });
  const enums = describeList(config.enums ?? []);
  if (columns.length + enums.length === 0) {
    refuseConfig("The config lists no columns and no enums. Add such as columns: { 'orders.status': OrderStatus }.");
  }
  return tidyLock(columns, enums);
}

function describeColumn(column: DeclaredColumn, prismaLabels: readonly string[] | undefined): LockEntry {
  const defaults: Iterable<AnyCase> = isCase(column.default) ? [column.default] : (column.default ?? []);
  return tidyEntry({
    ...describeEnum(formatColumnKey(column), column.enum),
    storage: column.storage,
    array: column.array || undefined,
    type: column.enumName,
    default: Array.from(defaults, ({ name }) => name),
    fallback: describeFallback(column),
    prismaLabels,
  });
}

function describeFallback({ enum: enumeration, onUnknown }: DeclaredColumn): LockEntry['fallback'] {
  if (onUnknown === undefined) return undefined;
  if (typeof onUnknown === 'function') return 'function';
  return enumeration.is(onUnknown) ? 'writable' : 'read-only';
}

function describeList(list: unknown): LockEntry[] {
  if (isEnum(list) || !(Array.isArray(list) || isRecord(list))) {
    refuseConfig('"enums" must be a list of enums, such as enums: [OrderStatus].');
  }
  const entries = new Map<string, LockEntry>();
  for (const [place, given] of Array.isArray(list) ? list.entries() : Object.entries(list)) {
    if (!isEnum(given)) {
      refuseConfig(`enums[${JSON.stringify(place)}] is not an enum or a view. Is the enum imported in a cycle?`);
    }
    const key = typeof place === 'string' ? place : reflect(given).name;
    const entry = describeEnum(key, given);
    if (entries.has(key) && JSON.stringify(entries.get(key)) !== JSON.stringify(entry)) {
      refuseConfig(
        `"enums" has two different enums or views named ${showLabel(key)}, which the lock could not tell apart. ` +
          'Give each a key: enums: { billing: BillingStatus, shipping: ShippingStatus }.',
      );
    }
    entries.set(key, entry);
  }
  return [...entries.values()];
}

function describeEnum(key: string, given: AnyEnum): LockEntry {
  const { name, backing, cases } = reflect(given);
  const [first] = cases;
  if (!first) refuseConfig(`The enum ${name} has no cases, so there is nothing to lock. Take it out of "enums".`);
  // A pure enum leaves the program by its names.
  const view = (backing ? given : byName(given)) as EnumLike;
  const all = (enumOf(first) as AnyEnum).cases();
  return tidyEntry({
    key,
    enum: name,
    omitted: all.filter((member): boolean => !view.is(member)).map((member) => member.name),
    cases: cases.map((member) => describeCase(view, member)),
    retired: [],
  });
}

function describeCase(view: EnumLike, member: AnyCase): LockedCase {
  const isMarked = (stage: string): boolean => {
    const mark: unknown = Reflect.get(member, stage);
    // A method of that name says nothing until it is called, and a wrong "yes" would excuse a breaking change.
    return Boolean(mark) && typeof mark !== 'function';
  };
  return {
    name: member.name,
    value: encode(view, member),
    aliases: aliasesOf(view, member),
    ...(isMarked('deprecated') && { deprecated: true }),
    ...(isMarked('upcoming') && { upcoming: true }),
  };
}
