import { type AnyCase, type EnumLike, EnumSet, EnumValueError, enumOf, isCase, isEnum, reflect } from '@enumkit/core';
import type { JsonPath, Shape } from '@enumkit/json';
import { Trail } from '@enumkit/json/internal';

/** Returns what stands in the stored document for a case. It may be one that the field's view leaves out. */
export type Spell = (enumeration: EnumLike, member: AnyCase, path: JsonPath) => unknown;

type Fields = Record<string, unknown>;

/** Writes a document as JSON text, with each case as its place in the shape stores it. The shape has been checked. */
export function encodeDocument(column: string, shape: Shape, document: unknown, spell: Spell): string {
  const trail = new Trail({ mayCycle: true });
  const refuse = (expected: string): never => {
    throw new TypeError(`Column ${column} holds ${expected} at ${placeOf(trail.path)}, but got something else.`);
  };

  function encodeCase(enumeration: EnumLike, value: unknown): unknown {
    const owner = enumOf(enumeration.cases()[0] as AnyCase);
    const member = owner.is(value) ? (value as AnyCase) : enumeration.tryFrom(value);
    if (!member) throw new EnumValueError(enumeration, value, { column, path: trail.path });
    return spell(enumeration, member, trail.path);
  }

  function encodeItems(items: unknown, encodeItem: (item: unknown) => unknown): unknown[] {
    if (!Array.isArray(items)) return refuse('an array');
    trail.enter(items);
    const encoded = items.map((item, index) => {
      trail.at(index);
      return encodeItem(item);
    });
    trail.leave(items);
    return encoded;
  }

  function encodeFields(value: unknown, shapeOf: (key: string) => unknown): Fields {
    if (typeof value !== 'object' || Array.isArray(value) || isCase(value)) return refuse('an object');
    const object = value as Fields;
    const fields = (typeof object.toJSON === 'function' ? object.toJSON() : object) as Fields;
    trail.enter(object);
    const entries = Object.entries(fields).map(([key, field]) => {
      trail.at(key);
      const part = shapeOf(key);
      return [key, part === undefined ? field : encode(part, field)];
    });
    trail.leave(object);
    return Object.fromEntries(entries);
  }

  function encode(part: unknown, value: unknown): unknown {
    if (value === null || value === undefined) return value;
    if (isEnum(part)) return encodeCase(part as EnumLike, value);
    if (Array.isArray(part)) return encodeItems(value, (item) => encode(part[0], item));
    const { '~kind': kind, '~inner': inner } = part as Fields;
    if (kind === 'maybe') return encode(inner, value);
    if (kind === 'record') return encodeFields(value, () => inner);
    if (kind !== 'set')
      return encodeFields(value, (key) => (Object.hasOwn(part as Fields, key) ? (part as Fields)[key] : undefined));
    const { name } = reflect(inner as EnumLike);
    if (value instanceof EnumSet && value.enumName !== name) refuse(`a set of ${name}`);
    return encodeItems(value instanceof EnumSet ? [...value] : value, (item) => encodeCase(inner as EnumLike, item));
  }

  // Any case that is left would be stored as its value, and come back as a string.
  return JSON.stringify(encode(shape, document), function (this: Fields, key, value) {
    const given = this[key];
    if (!isCase(given) && !(given instanceof EnumSet)) return value;
    throw new TypeError(
      `Column ${column}: the field ${JSON.stringify(key)} holds ${given.enumName}, but the shape does not say so. ` +
        'Add it to the shape, or it would be read back as a scalar.',
    );
  });
}

function placeOf(path: JsonPath): string {
  return `$${path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('')}`;
}

/** The enums and views that a shape names. */
export function enumsIn(shape: Shape): EnumLike[] {
  const parts = new Set<unknown>([shape]);
  for (const part of parts) {
    if (typeof part === 'object' && !isEnum(part)) for (const inner of Object.values(part as Fields)) parts.add(inner);
  }
  return [...parts].filter(isEnum) as EnumLike[];
}
