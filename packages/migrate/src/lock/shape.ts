import { formatColumnKey, parseColumnKey, SCALAR_STORAGES, SET_STORAGES } from '@enumkit/storage';
import { showLabel } from '../wording.ts';
import { type Lock, type LockEntry, spellingsOf } from './lock.ts';

/** Says what is wrong with the value at a path, if anything is. */
type Shape = (value: unknown, path: string) => string | undefined;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function satisfying(expected: string, test: (value: unknown) => boolean): Shape {
  return (value, path) => (test(value) ? undefined : `${path} must be ${expected}`);
}

function oneOf(...choices: readonly unknown[]): Shape {
  return satisfying(choices.map((choice) => JSON.stringify(choice)).join(' or '), (value) => choices.includes(value));
}

function optional(shape: Shape): Shape {
  return (value, path) => (value === undefined ? undefined : shape(value, path));
}

function listOf(item: Shape): Shape {
  return (value, path) => {
    if (!Array.isArray(value)) return `${path} must be an array`;
    return value.map((each, index) => item(each, `${path}[${index}]`)).find(Boolean);
  };
}

/** An unknown field is refused: it may be a mistyped one, and writing the file again would drop it. */
function objectOf(fields: Readonly<Record<string, Shape>>): Shape {
  return (value, path) => {
    if (!isRecord(value)) return `${path} must be an object`;
    const unknown = Object.keys(value).find((field) => !Object.hasOwn(fields, field));
    if (unknown !== undefined) return `${path || 'it'} has the unknown field ${showLabel(unknown)}`;
    return Object.entries(fields)
      .map(([field, shape]) => shape(value[field], path ? `${path}.${field}` : field))
      .find(Boolean);
  };
}

function lockShape(): Shape {
  const text = satisfying('a string', (value) => typeof value === 'string');
  const scalar = satisfying(
    'a string or an integer',
    (value) => typeof value === 'string' || Number.isSafeInteger(value),
  );
  const flag = optional(oneOf(true));
  const texts = optional(listOf(text));
  const entries = listOf(
    objectOf({
      key: text,
      enum: text,
      storage: optional(oneOf(...SCALAR_STORAGES, ...SET_STORAGES)),
      array: flag,
      type: optional(text),
      default: texts,
      fallback: optional(oneOf('read-only', 'writable', 'function')),
      prismaLabels: texts,
      omitted: texts,
      cases: listOf(
        objectOf({
          name: text,
          value: scalar,
          aliases: optional(listOf(scalar)),
          deprecated: flag,
          upcoming: flag,
          stored: flag,
        }),
      ),
      retired: listOf(objectOf({ name: text, value: scalar })),
    }),
  );
  return objectOf({ version: oneOf(1), columns: entries, enums: entries });
}

/** Says why a document is not a lock of version 1, or gives `undefined`. */
export function findShapeProblem(document: unknown): string | undefined {
  const problem = lockShape()(document, '');
  if (problem) return problem;
  const { columns, enums } = document as Lock;
  const badKey = columns.find(({ key }) => !isColumnKey(key))?.key;
  if (badKey !== undefined) return `${showLabel(badKey)} is not written as table.column or schema.table.column`;
  const keysOf = (entries: readonly LockEntry[]): string[] => entries.map(({ key }) => key);
  return (
    findRepeat('"columns" has the key', keysOf(columns)) ??
    findRepeat('"enums" has the key', keysOf(enums)) ??
    [...columns, ...enums].map(findRepeatedCase).find(Boolean)
  );
}

function isColumnKey(key: string): boolean {
  try {
    return formatColumnKey(parseColumnKey(key)) === key;
  } catch {
    return false;
  }
}

function findRepeatedCase({ key, cases }: LockEntry): string | undefined {
  const names = cases.map(({ name }) => name);
  return (
    findRepeat(`${key} has the case`, names) ??
    findRepeat(`${key} has the value`, cases.flatMap(spellingsOf).map(String))
  );
}

function findRepeat(subject: string, items: readonly string[]): string | undefined {
  const seen = new Set<string>();
  const repeat = items.find((item) => seen.size === seen.add(item).size);
  return repeat === undefined ? undefined : `${subject} ${showLabel(repeat)} twice`;
}
