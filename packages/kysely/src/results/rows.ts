import { EnumSet, isCase } from '@enumkit/core';
import type { UnknownRow } from 'kysely';
import { named } from '../tree/names.ts';
import { hasEnums, type Output, type Row, type Shape } from '../tree/shape.ts';
import { PLACEHOLDER } from './added-columns.ts';
import { convertEach, type Read } from './each-row.ts';
import type { Plan } from './plan.ts';

/** Converts the rows in place. Their keys may have been through `CamelCasePlugin`, or be on their way to it. */
export function convertResult(rows: UnknownRow[], plan: Plan): void {
  const first = rows[0] as UnknownRow;
  const readers = readersOf(first, plan);
  for (const { name, copy } of plan.copies.toReversed()) {
    const [key, copyKey] = [keyOf(first, name), keyOf(first, copy)] as [string, string];
    const isOwn = first[key] === PLACEHOLDER;
    if (!isOwn) readers.delete(key);
    for (const row of rows) {
      if (isOwn) row[key] = row[copyKey];
      delete row[copyKey];
    }
  }
  const groupKeys = plan.groupedBy?.map((name) => keyOf(first, name) as string);
  const storedGroups = groupKeys && countGroups(rows, groupKeys);
  if (readers.size > 0) convertEach(rows, [...readers.keys()], [...readers.values()]);
  if (groupKeys && countGroups(rows, groupKeys) !== storedGroups) {
    throw new Error(
      `Grouping by ${groupKeys.join(', ')} gave several rows for one case, which is stored under several spellings. Group by an eb.case() that maps the case to itself, or finish the rename with "enumkit apply --contract".`,
    );
  }
}

function countGroups(rows: readonly UnknownRow[], keys: readonly string[]): number {
  const textOf = (value: unknown): unknown => {
    if (value instanceof EnumSet || Array.isArray(value)) return Array.from(value, textOf);
    return isCase(value) ? value.name : typeof value === 'bigint' ? `${value}` : value;
  };
  return new Set(rows.map((row) => JSON.stringify(keys.map((key) => textOf(row[key]))))).size;
}

function keyOf(row: UnknownRow, name: string): string | undefined {
  return Object.hasOwn(row, name) ? name : named(Object.keys(row), name, String)[0];
}

/** The reader for each key of rows like this one. Of two columns with one name, the row holds the later. */
function readersOf(sample: UnknownRow, { outputs }: Row): Map<string, Read> {
  if (!outputs.some(({ shape }) => hasEnums(shape))) return new Map();
  const byKey = new Map<string, Output>();
  for (const output of outputs) {
    const key = keyOf(sample, output.name);
    if (key !== undefined) byKey.set(key, output);
    else if (!output.isImplied && hasEnums(output.shape)) {
      throw new Error(
        `The result has no column "${output.name}". Put enumPlugin before a plugin that renames columns.`,
      );
    }
  }
  return new Map([...byKey].flatMap(([key, { shape }]) => (hasEnums(shape) ? [[key, readerOf(shape, key)]] : [])));
}

function readerOf(shape: Shape, name: string): Read {
  if (shape.kind === 'column') {
    const { read, isArray } = shape.column.codec;
    // ParseJSONResultsPlugin takes the empty array `{}` for JSON.
    const isEmptyObject = (stored: unknown): boolean => stored?.constructor === Object && !Object.keys(stored).length;
    return isArray ? (stored) => read(isEmptyObject(stored) ? [] : stored) : read;
  }
  if (shape.kind === 'list') {
    const read = readerOf(shape.item, name);
    return inJson((items) => (Array.isArray(items) ? items.map(read) : items));
  }
  if (shape.kind === 'object') {
    let readers: [string, Read][] | undefined;
    return inJson((given) => {
      const object = given as UnknownRow;
      if (Object.keys(object).length === 0) return object;
      readers ??= [...readersOf(object, shape.row)];
      for (const [key, read] of readers) object[key] = read(object[key]);
      return object;
    });
  }
  return () => {
    throw new TypeError(`Cannot tell whether "${name}" holds cases: ${shape.kind === 'unclear' ? shape.reason : ''}`);
  };
}

/** SQLite and MariaDB send JSON as text, which cannot hold a case. */
function inJson(read: (document: object) => unknown): Read {
  return (stored) => {
    const document: unknown = typeof stored === 'string' ? JSON.parse(stored) : stored;
    return typeof document === 'object' && document !== null ? read(document) : document;
  };
}
