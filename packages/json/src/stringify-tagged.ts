import { type AnyCase, type AnyEnum, EnumDefinitionError, EnumSet, enumOf, isCase } from '@enumkit/core';
import { EnumJsonError, kindOf, placeOf } from './errors.ts';
import { type CaseTag, looksLikeTag, type SetTag } from './tag.ts';
import { Trail } from './trail.ts';

/** Unlike `Object.hasOwn`, V8 answers this from the key list of a `for…in`. */
const hasOwn = Object.prototype.hasOwnProperty;

const isCaseOrSet = (value: object): value is AnyCase | EnumSet => isCase(value) || value instanceof EnumSet;

const isPlain = (value: object): boolean => Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;

/** `JSON.stringify` writes these as the primitive inside them. */
function wrapsPrimitive(value: object): boolean {
  if (value instanceof String || value instanceof Number || value instanceof Boolean) return true;
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value) ?? false;
}

/** Copies data with tags in place of its cases. A replacer could not: `toJSON` runs first, and a pure case's throws. */
class Tagger {
  readonly #trail = new Trail({ mayCycle: true });
  readonly #enums = new Map<string, AnyEnum>();
  /** Each case is checked once, and its tag is then used again. */
  readonly #tags = new Map<object, CaseTag>();

  tag(value: unknown, key: string | number): unknown {
    if (typeof value !== 'object' || value === null) return typeof value === 'function' ? undefined : value;
    const known = this.#tags.get(value);
    if (known) return known;
    const { toJSON } = value as { toJSON?: unknown };
    if (toJSON === undefined && isPlain(value)) return this.#copy(value, value);
    if (isCaseOrSet(value)) return this.#tagOf(value);
    const json: unknown = typeof toJSON === 'function' ? toJSON.call(value, `${key}`) : value;
    if (typeof json !== 'object' || json === null) return this.tag(json, key);
    if (json !== value && isCaseOrSet(json)) return this.#tagOf(json);
    if (wrapsPrimitive(json)) return json;
    if (json instanceof Map || json instanceof Set) {
      const problem = `JSON would lose the content of ${kindOf(json)}`;
      throw new EnumJsonError('wrong-type', this.#trail.path, problem, 'Use an array, an object or an EnumSet.');
    }
    return this.#copy(value, json);
  }

  /** `json` is what `toJSON` gave for the value, or the value itself. */
  #copy(value: object, json: object): object {
    this.#trail.enter(value);
    const copy = Array.isArray(json) ? this.#tagItems(json) : this.#tagFields(json as Record<string, unknown>);
    this.#trail.leave(value);
    return copy;
  }

  #tagItems(items: readonly unknown[]): unknown[] {
    const copy: unknown[] = [];
    for (let index = 0; index < items.length; index++) {
      this.#trail.at(index);
      copy.push(this.tag(items[index], index));
    }
    return copy;
  }

  #tagFields(fields: Record<string, unknown>): object {
    const copy: Record<string, unknown> = {};
    // `for…in` allocates no list of keys, but it also visits inherited ones.
    for (const key in fields) {
      if (!hasOwn.call(fields, key)) continue;
      let value = fields[key];
      if (typeof value === 'object' || typeof value === 'function') {
        this.#trail.at(key);
        value = this.tag(value, key);
      }
      if (key === '__proto__') Object.defineProperty(copy, key, { value, enumerable: true });
      else copy[looksLikeTag(key) ? `$${key}` : key] = value;
    }
    return copy;
  }

  #tagOf(value: AnyCase | EnumSet): CaseTag | SetTag {
    const $enum = value.enumName;
    if (value instanceof EnumSet) return { $enum, cases: Array.from(value, (member) => this.#nameOf(member)) };
    const tag = { $enum, case: this.#nameOf(value) };
    this.#tags.set(value, tag);
    return tag;
  }

  /** Refuses a second enum of one name, whose cases would be read back as the first one's. */
  #nameOf(member: AnyCase): string {
    const known = this.#enums.get(member.enumName);
    if (!known) this.#enums.set(member.enumName, enumOf(member));
    else if (known !== enumOf(member)) {
      throw new EnumDefinitionError(
        `The data holds two enums named ${member.enumName} (${placeOf(this.#trail.path)}). Give one another name.`,
      );
    }
    return member.name;
  }
}

/**
 * As `JSON.stringify`, but cases and sets, pure ones too, are written with their enum's name, so that `parseTagged`
 * restores them without a shape.
 *
 * @example
 * stringifyTagged({ trump: Suit.Hearts }); // '{"trump":{"$enum":"Suit","case":"Hearts"}}'
 */
export function stringifyTagged(data: unknown): string {
  const text: string | undefined = JSON.stringify(new Tagger().tag(data, ''));
  if (text === undefined) throw new EnumJsonError('wrong-type', [], `JSON cannot hold ${kindOf(data)}`);
  return text;
}
