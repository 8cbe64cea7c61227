import { type AnyCase, decode, type EnumLike, EnumSet, EnumValueError, reflect } from '@enumkit/core';
import { EnumJsonError, kindOf } from './errors.ts';
import { fallBack, type JsonFallback } from './fallback.ts';
import { ownerOf } from './owner.ts';
import type { Trail } from './trail.ts';

/** What one pass over a document carries along. */
export interface Walk {
  readonly trail: Trail;
  /** The document is fresh from `JSON.parse`, so nobody else sees it change. */
  readonly inPlace: boolean;
  readonly strict: boolean;
  readonly onUnknown: JsonFallback | undefined;
}

/** Revives the value at one place of a shape. */
export type Reviver = (value: unknown, walk: Walk) => unknown;

export interface FieldReviver {
  readonly key: string;
  readonly revive: Reviver;
}

type Fields = Record<string, unknown>;

/** Lets an absent value through, if allowed, and refuses all else. */
function absentOrRefused(value: unknown, expected: string, { strict, trail }: Walk): unknown {
  if (!strict && (value === undefined || value === null)) return value;
  throw new EnumJsonError('wrong-type', trail.path, `Expected ${expected}, but found ${kindOf(value)}`);
}

function decodeAt(enumeration: EnumLike, stored: unknown, { onUnknown, trail }: Walk): AnyCase {
  // A fallback that the view leaves out comes back when a document is revived twice.
  if (onUnknown && ownerOf(enumeration).is(stored)) return stored;
  try {
    return decode(enumeration, stored, {
      onUnknown: () => fallBack(enumeration, stored, onUnknown, { path: trail.path }),
    });
  } catch (error) {
    // `decode` itself refuses a case that `active` leaves out, and does not know the path.
    const lacksPath = error instanceof EnumValueError && error.received === stored && !error.path;
    throw lacksPath ? new EnumValueError(enumeration, stored, { path: trail.path }) : error;
  }
}

/** Gives the object to write the cases into, if the value is one whose content lies in its fields. */
function writableFields(value: unknown, { inPlace }: Walk): Fields | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  if (inPlace) return value as Fields;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return { ...value };
  // A copy of a Map or a Date would be empty.
  return kindOf(value) === 'an object' ? Object.setPrototypeOf({ ...value }, prototype) : undefined;
}

export function caseReviver(enumeration: EnumLike): Reviver {
  const { tryFrom } = enumeration;
  return (value, walk) => {
    const found = tryFrom(value);
    if (found) return found;
    if (value !== undefined && value !== null) return decodeAt(enumeration, value, walk);
    if (walk.strict) throw new EnumValueError(enumeration, value, { path: walk.trail.path });
    return value;
  };
}

export function setReviver(enumeration: EnumLike): Reviver {
  const { name } = reflect(enumeration);
  const owner = ownerOf(enumeration);
  const reviveMembers = arrayReviver((value, walk) => enumeration.tryFrom(value) ?? decodeAt(enumeration, value, walk));
  return (value, walk) => {
    const isOwnSet = value instanceof EnumSet && value.enumName === name;
    const members = reviveMembers(isOwnSet ? [...value] : value, walk) as AnyCase[] | null | undefined;
    return members && EnumSet.of(owner, members);
  };
}

export function arrayReviver(reviveItem: Reviver): Reviver {
  return (value, walk) => {
    if (!Array.isArray(value)) return absentOrRefused(value, 'an array', walk);
    const { trail } = walk;
    const items = walk.inPlace ? value : [...value];
    trail.enter(value);
    for (let index = 0; index < items.length; index++) {
      trail.at(index);
      items[index] = reviveItem(items[index], walk);
    }
    trail.leave(value);
    return items;
  };
}

/** `fieldsOf` is asked for each object, since a record's fields are its keys. */
export function objectReviver(fieldsOf: (object: Fields) => readonly FieldReviver[]): Reviver {
  return (value, walk) => {
    const object = writableFields(value, walk);
    if (!object) return absentOrRefused(value, 'an object', walk);
    const { trail } = walk;
    trail.enter(value as object);
    for (const { key, revive } of fieldsOf(object)) {
      trail.at(key);
      // Only own fields are assigned, so `__proto__` stays plain data.
      if (Object.hasOwn(object, key)) object[key] = revive(object[key], walk);
      else if (key in object && !(key in Object.prototype)) {
        // A model's getter: left alone, it would go on giving the scalar.
        const revived = revive((value as Fields)[key], walk);
        Object.defineProperty(object, key, { value: revived, enumerable: true, writable: true, configurable: true });
      } else revive(undefined, walk);
    }
    trail.leave(value as object);
    return object;
  };
}

export function maybeReviver(revive: Reviver): Reviver {
  return (value, walk) => (value === undefined || value === null ? value : revive(value, walk));
}
