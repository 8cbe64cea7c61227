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

function indexByName(enums: readonly AnyEnum[]): Map<string, AnyEnum> {
  if (!Array.isArray(enums)) throw new EnumDefinitionError(`Expected an array of enums, but got ${kindOf(enums)}.`);
  const index = new Map<string, AnyEnum>();
  for (const enumeration of enums) {
    const { name } = reflect(enumeration);
    // The copies of a shared enum are two classes with one list of cases.
    if ((index.get(name) ?? enumeration).cases() !== enumeration.cases()) {
      throw new EnumDefinitionError(`Two listed enums are named ${name}. List one, or give one another name.`);
    }
    index.set(name, enumeration);
  }
  return index;
}

/** Replaces the tags of a freshly parsed document, in place. */
class Untagger {
  readonly #trail = new Trail({ mayCycle: false });
  readonly #enums: Map<string, AnyEnum>;
  readonly #onUnknown: JsonFallback | undefined;

  constructor(enums: readonly AnyEnum[], onUnknown: JsonFallback | undefined) {
    this.#enums = indexByName(enums);
    this.#onUnknown = onUnknown;
  }

  untag(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Object.hasOwn(value, TAG)) return this.#readTag(value as Fields);
    this.#trail.enter(value);
    const result = Array.isArray(value) ? this.#untagItems(value) : this.#untagFields(value as Fields);
    this.#trail.leave(value);
    return result;
  }

  #untagItems(items: unknown[]): unknown[] {
    for (let index = 0; index < items.length; index++) {
      this.#trail.at(index);
      items[index] = this.untag(items[index]);
    }
    return items;
  }

  #untagFields(fields: Fields): Fields {
    const keys = Object.keys(fields);
    const original = (key: string): string => (looksLikeTag(key) ? key.slice(1) : key);
    for (const key of keys) {
      const value = fields[key];
      if (typeof value !== 'object') continue;
      this.#trail.at(original(key));
      fields[key] = this.untag(value);
    }
    // Rebuilt whole, so that the keys keep their order.
    return keys.some(looksLikeTag) ? Object.fromEntries(keys.map((key) => [original(key), fields[key]])) : fields;
  }

  #readTag(tag: Fields): AnyCase | EnumSet {
    const { [TAG]: enumName, case: name, cases: names } = tag;
    const isWellFormed = Object.keys(tag).length === 2 && (typeof name === 'string' || Array.isArray(names));
    if (typeof enumName !== 'string' || !isWellFormed) {
      const problem = `An object with the key ${TAG} is no case and no set`;
      throw new EnumJsonError('bad-tag', this.#trail.path, problem, 'Was the text written by stringifyTagged?');
    }
    const enumeration = this.#enums.get(enumName) ?? this.#refuseEnum(enumName);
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
