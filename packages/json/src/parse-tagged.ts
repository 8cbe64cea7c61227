import { type AnyCase, type AnyEnum, EnumDefinitionError, EnumSet, isCase, reflect } from '@enumkit/core';
import { brief, EnumJsonError, kindOf } from './errors.ts';
import { fallBack, type JsonFallback } from './fallback.ts';
import { ownerOf } from './owner.ts';
import { looksLikeTag, TAG } from './tag.ts';
import { readJson } from './text.ts';
import { Trail } from './trail.ts';

export interface ParseTaggedOptions {
  /** Gets a case's name that its enum lacks. Without it, that throws `EnumValueError`. */
  readonly onUnknown?: JsonFallback | undefined;
}

type Fields = Record<string, unknown>;

interface Listed {
  readonly enumeration: AnyEnum;
  /** Read once: every enum is a class of its own, which makes reading a member of one slow. */
  readonly findByName: AnyEnum['tryFromName'];
}

/** Unlike `Object.hasOwn`, V8 answers this from the key list of a `for…in`. */
const hasOwn = Object.prototype.hasOwnProperty;

/** Tells whether the object has the two keys of a case's tag, and no other. */
function isCaseTag(fields: Fields): boolean {
  let count = 0;
  for (const key in fields) {
    if ((key !== TAG && key !== 'case') || !hasOwn.call(fields, key)) return false;
    count++;
  }
  return count === 2;
}

const originalKey = (key: string): string => (looksLikeTag(key) ? key.slice(1) : key);

function indexByName(enums: readonly AnyEnum[]): Map<string, Listed> {
  if (!Array.isArray(enums)) throw new EnumDefinitionError(`Expected an array of enums, but got ${kindOf(enums)}.`);
  const index = new Map<string, Listed>();
  for (const enumeration of enums) {
    const { name } = reflect(enumeration);
    // The copies of a shared enum are two classes with one list of cases.
    if ((index.get(name)?.enumeration ?? enumeration).cases() !== enumeration.cases()) {
      throw new EnumDefinitionError(`Two listed enums are named ${name}. List one, or give one another name.`);
    }
    index.set(name, { enumeration, findByName: enumeration.tryFromName });
  }
  return index;
}

/** Replaces the tags of a freshly parsed document, in place. */
class Untagger {
  readonly #trail = new Trail({ mayCycle: false });
  readonly #enums: Map<string, Listed>;
  readonly #onUnknown: JsonFallback | undefined;

  constructor(enums: readonly AnyEnum[], onUnknown: JsonFallback | undefined) {
    this.#enums = indexByName(enums);
    this.#onUnknown = onUnknown;
  }

  untag(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    return Array.isArray(value) ? this.#untagItems(value) : this.#untagObject(value as Fields);
  }

  #untagItems(items: unknown[]): unknown[] {
    this.#trail.enter(items);
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (typeof item !== 'object') continue;
      this.#trail.at(index);
      items[index] = this.untag(item);
    }
    this.#trail.leave(items);
    return items;
  }

  #untagObject(fields: Fields): unknown {
    const enumName = fields[TAG];
    if (enumName === undefined) return this.#untagFields(fields);
    // Nearly every tag is a known case. Anything else is left to the slower `#readTag`.
    const found = this.#enums.get(enumName as string)?.findByName(fields.case);
    if (found && isCaseTag(fields)) return found;
    return Object.hasOwn(fields, TAG) ? this.#readTag(fields) : this.#untagFields(fields);
  }

  #untagFields(fields: Fields): object {
    let hasEscapes = false;
    this.#trail.enter(fields);
    // `for…in` allocates no list of keys, but it also visits what a library has added to `Object.prototype`.
    for (const key in fields) {
      const value = fields[key];
      hasEscapes ||= looksLikeTag(key);
      if (typeof value !== 'object' || !hasOwn.call(fields, key)) continue;
      this.#trail.at(originalKey(key));
      fields[key] = this.untag(value);
    }
    this.#trail.leave(fields);
    if (!hasEscapes) return fields;
    // Rebuilt whole, so that the keys keep their order.
    return Object.fromEntries(Object.entries(fields).map(([key, value]) => [originalKey(key), value]));
  }

  #readTag(tag: Fields): AnyCase | EnumSet {
    const { [TAG]: enumName, case: name, cases: names } = tag;
    const isWellFormed = Object.keys(tag).length === 2 && (typeof name === 'string' || Array.isArray(names));
    if (typeof enumName !== 'string' || !isWellFormed) {
      const problem = `An object with the key ${TAG} is neither a case nor a set`;
      throw new EnumJsonError('bad-tag', this.#trail.path, problem, 'Was the text written by stringifyTagged?');
    }
    const enumeration = this.#enums.get(enumName)?.enumeration ?? this.#refuseEnum(enumName);
    if (!Array.isArray(names)) return this.#find(enumeration, name);
    const members = names.map((each) => this.#find(enumeration, each));
    return EnumSet.of(ownerOf(enumeration), members);
  }

  #find(enumeration: AnyEnum, name: unknown): AnyCase {
    const found = enumeration.tryFromName(name);
    if (found) return found;
    // A view keeps a property for each case that `active` left out. Such a case is not unknown, and gets no fallback.
    const isInactive =
      typeof enumeration === 'object' && typeof name === 'string' && isCase(Reflect.get(enumeration, name));
    const onUnknown = isInactive ? undefined : this.#onUnknown;
    return fallBack(enumeration, name, onUnknown, { path: this.#trail.path, byName: true });
  }

  #refuseEnum(enumName: string): never {
    const listed = brief([...this.#enums.keys()].join(', ')) || 'none';
    const problem = `The enum "${brief(enumName)}" is not listed`;
    throw new EnumJsonError('unknown-enum', this.#trail.path, problem, `Pass it to parseTagged, which got: ${listed}.`);
  }
}

/**
 * Reads what `stringifyTagged` wrote, with the singleton cases and their sets in place. Only listed enums are read.
 *
 * @example
 * parseTagged('[{"$enum":"Suit","case":"Hearts"}]', [Suit]); // [Suit.Hearts]
 */
export function parseTagged(text: string, enums: readonly AnyEnum[], options?: ParseTaggedOptions): unknown {
  return new Untagger(enums, options?.onUnknown).untag(readJson(text));
}
