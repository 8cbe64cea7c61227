import type { UnknownRow } from 'kysely';
import { named } from '../tree/names.ts';
import { hasEnums, type Row, type Shape } from '../tree/shape.ts';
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
  if (readers.size > 0) convertEach(rows, readers);
}

function keyOf(row: UnknownRow, name: string): string | undefined {
  return Object.hasOwn(row, name) ? name : named(Object.keys(row), name, String)[0];
}

/** The reader for each key of rows like this one. Of two columns with one name, the row holds the later. */
function readersOf(sample: UnknownRow, { outputs }: Row): Map<string, Read> {
  const readers = new Map<string, Read>();
  for (const { name, shape, isImplied } of outputs) {
    if (!hasEnums(shape)) {
      if (readers.size > 0) readers.delete(keyOf(sample, name) as string);
      continue;
    }
    const key = keyOf(sample, name);
    if (key !== undefined) readers.set(key, readerOf(shape, key));
    else if (!isImplied) {
      throw new Error(`The result has no column "${name}". Put enumPlugin before a plugin that renames columns.`);
    }
  }
  return readers;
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
