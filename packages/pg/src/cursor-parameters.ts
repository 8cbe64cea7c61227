// The constructor of pg-cursor turns its parameters into text before the adapter sees them, so they cannot be bound by
// the column map. The text alone cannot show whether "0" was a case or a row's id. So the adapter notes each case and
// set that pg turns into text, and refuses a cursor that holds such a text where the map would not have sent it.

import { type AnyCase, EnumDefinitionError, EnumSet, encode, enumOf, reflect, type Scalar } from '@enumkit/core';
import { type DeclaredColumn, splitPostgresArray } from '@enumkit/storage';
import type { Binder } from '@enumkit/storage/drivers';

/** Throws if a cursor's parameters hold a case or a set that would be stored or compared wrongly. */
export type CursorCheck = (sql: string, parameters: readonly unknown[]) => void;

type Source = AnyCase | EnumSet;

interface Serialisable {
  toPostgres?(...args: unknown[]): unknown;
}

/** Plain pools add entries that no cursor ever takes out. */
const MAX_TEXTS = 10_000;
const MAY_WRITE = /\b(?:insert|update|merge|call)\b/i;

/** By text: how many times pg has made it from each case, or from a set. */
const serialised = new Map<string, Map<Source, number>>();
const watchedPrototypes = new WeakSet<object>();

function note(text: string, source: Source): void {
  if (serialised.size >= MAX_TEXTS) serialised.clear();
  const counts = serialised.get(text) ?? new Map<Source, number>();
  const isSameSet = (other: Source): boolean => other instanceof EnumSet && other.enumName === source.enumName;
  const key = source instanceof EnumSet ? ([...counts.keys()].find(isSameSet) ?? source) : source;
  serialised.set(text, counts.set(key, (counts.get(key) ?? 0) + 1));
}

/** Returns what this text was made from, and uses up one note of each. */
function takeSourcesOf(text: string): Source[] {
  const counts = serialised.get(text);
  if (!counts) return [];
  const sources = [...counts.keys()];
  for (const [source, count] of counts) {
    if (count > 1) counts.set(source, count - 1);
    else counts.delete(source);
  }
  if (!counts.size) serialised.delete(text);
  return sources;
}

/** Wraps the `toPostgres` that this object inherits. What pg sends stays the same: without one, it sends JSON. */
function watch(source: Source): void {
  let prototype: Serialisable = Object.getPrototypeOf(source);
  while (prototype.toPostgres && !Object.hasOwn(prototype, 'toPostgres')) prototype = Object.getPrototypeOf(prototype);
  if (watchedPrototypes.has(prototype)) return;
  watchedPrototypes.add(prototype);
  const original = prototype.toPostgres;
  function toPostgres(this: Source, ...args: unknown[]): unknown {
    const text = original ? original.apply(this, args) : JSON.stringify(this);
    note(String(text), this);
    return text;
  }
  Reflect.defineProperty(prototype, 'toPostgres', { value: toPostgres, writable: true, configurable: true });
}

function ownerOf(column: DeclaredColumn): ReturnType<typeof enumOf> {
  return enumOf(column.enum.cases()[0] as AnyCase);
}

function ownValueOf(member: AnyCase): Scalar | undefined {
  return (member as { value?: Scalar }).value;
}

/** Whether the column's view leaves out a case, or stores one as another value. */
function differsFromEnum(column: DeclaredColumn): boolean {
  const view = column.enum;
  const isAsInEnum = (member: AnyCase): boolean => view.is(member) && encode(view, member) === ownValueOf(member);
  // pg cannot turn a pure case into text at all.
  return !!reflect(ownerOf(column)).backing && !ownerOf(column).cases().every(isAsInEnum);
}

export function createCursorCheck(columns: readonly DeclaredColumn[], bind: Binder): CursorCheck {
  const viewColumns = columns.filter(differsFromEnum);
  for (const column of viewColumns) {
    watch(column.enum.cases()[0] as AnyCase);
    if (column.storage === 'json') watch(EnumSet.none(column.enum));
  }
  const leftOut = viewColumns
    .filter(({ onUnknown }) => onUnknown !== undefined)
    .flatMap((column) =>
      ownerOf(column)
        .cases()
        .filter((member) => !column.enum.is(member)),
    );

  function checkSource(source: Source, text: string): void {
    const isSet = source instanceof EnumSet;
    const members: AnyCase[] = isSet ? [...source] : [source];
    const candidates = columns.filter(
      (column) => members.some(ownerOf(column).is) && (!isSet || column.storage === 'json'),
    );
    if (!candidates.length) return;
    // Inside an object, the binder refuses only a read-only fallback.
    bind({ members });
    const holders = candidates.filter((column) => members.every(column.enum.is));
    // The binder has the error for a case that every view leaves out.
    if (!holders.length) bind(source);

    const textIn = ({ enum: view }: DeclaredColumn): string =>
      isSet ? JSON.stringify(EnumSet.of(view, members)) : String(encode(view, source));
    if (holders.some((column) => textIn(column) === text)) return;
    // Postgres itself rejects a word where it expects an integer.
    const isWord = !isSet && !/^-?\d+$/.test(text);
    const misled = holders.find((column) => !(isWord && reflect(column.enum).backing === 'int'));
    if (!misled) return;
    const [subject, fix] = isSet
      ? [`a set of ${source.enumName}`, 'JSON.stringify(EnumSet.of(E, set))']
      : [`${source.enumName}.${source.name}`, `encode(E, ${source.enumName}.${source.name})`];
    throw new EnumDefinitionError(
      `Cannot bind ${subject} in a cursor or a query stream: it would be sent as ${text}, but ${misled.key} ` +
        `stores it as ${textIn(misled)}. Bind ${fix}, where E is the view of that column.`,
    );
  }

  /** A case inside an object leaves no note, so a fallback there is found by its value. */
  function checkDocument(text: string): void {
    const values = new Set(text.match(/"(?:[^"\\]|\\.)*"(?!:)|-?[\d.]+/g));
    bind({ members: leftOut.filter((member) => values.has(JSON.stringify(member))) });
  }

  return (sql, parameters) => {
    if (!viewColumns.length && !serialised.size) return;
    const texts = parameters.flatMap((value) => [splitPostgresArray(value)].flat(7)).filter(isText);
    // All notes are used up before anything throws, so that none is left to refuse the corrected cursor.
    const noted = texts.map((text) => ({ text, sources: takeSourcesOf(text) }));
    for (const { text, sources } of noted) for (const source of sources) checkSource(source, text);
    if (leftOut.length && MAY_WRITE.test(sql)) for (const text of texts) if (/^[[{]/.test(text)) checkDocument(text);
  };
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}
