import { type AnyCase, type AnyEnum, EnumDefinitionError, EnumSet, enumOf, isCase } from '@enumkit/core';
import { EnumJsonError, kindOf, placeOf } from './errors.ts';
import { type CaseTag, looksLikeTag, type SetTag } from './tag.ts';
import { Trail } from './trail.ts';

const isCaseOrSet = (value: object): value is AnyCase | EnumSet => isCase(value) || value instanceof EnumSet;

/** `JSON.stringify` writes these as the primitive inside them. */
function wrapsPrimitive(value: object): boolean {
  if (value instanceof String || value instanceof Number || value instanceof Boolean) return true;
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value) ?? false;
}

/** Copies data with tags in place of its cases. A replacer could not: `toJSON` runs first, and a pure case's throws. */
class Tagger {
  readonly #trail = new Trail({ mayCycle: true });
  readonly #enums = new Map<string, AnyEnum>();

  tag(value: unknown, key: string | number): unknown {
    if (typeof value !== 'object' || value === null) return typeof value === 'function' ? undefined : value;
    if (isCaseOrSet(value)) return this.#tagOf(value);
    const { toJSON } = value as { toJSON?: unknown };
    const json: unknown = typeof toJSON === 'function' ? toJSON.call(value, `${key}`) : value;
    if (typeof json !== 'object' || json === null) return this.tag(json, key);
    if (json !== value && isCaseOrSet(json)) return this.#tagOf(json);
    if (wrapsPrimitive(json)) return json;
    if (json instanceof Map || json instanceof Set) {
      const problem = `JSON would lose the content of ${kindOf(json)}`;
      throw new EnumJsonError('wrong-type', this.#trail.path, problem, 'Use an array, an object or an EnumSet.');
    }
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
    for (const key of Object.keys(fields)) {
      this.#trail.at(key);
      const value = this.tag(fields[key], key);
      if (key === '__proto__') Object.defineProperty(copy, key, { value, enumerable: true });
      else copy[looksLikeTag(key) ? `$${key}` : key] = value;
    }
    return copy;
  }

  #tagOf(value: AnyCase | EnumSet): CaseTag | SetTag {
    const $enum = value.enumName;
    return value instanceof EnumSet
      ? { $enum, cases: Array.from(value, (member) => this.#nameOf(member)) }
      : { $enum, case: this.#nameOf(value) };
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
