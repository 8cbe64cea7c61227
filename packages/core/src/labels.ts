import { encode } from './encoding.ts';
import { backedTableOf, enumOf } from './reflection.ts';
import type { AnyCase, EnumLike, Scalar } from './types.ts';

/** Looks up a key such as `Suit.Hearts`, giving the fallback where it has no translation. i18next's `t` is one. */
export type Translate = (key: string, fallback: string) => string;

function inWords(name: string): string {
  // In a name that is all capitals, nothing tells an acronym from a word.
  const keepsAcronyms = /\p{Ll}/u.test(name);
  const sentence = name
    .split(/[\s_-]+|(?<=[\p{Ll}\d])(?=\p{Lu}\p{Ll})|(?<=\p{Ll})(?=[\p{Lu}\d])|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u)
    .filter(Boolean)
    .map((word) => (keepsAcronyms && !/\p{Ll}/u.test(word) ? word : word.toLowerCase()))
    .join(' ');
  return sentence.replace(/^./u, (first) => first.toUpperCase()) || name;
}

/**
 * Gives a case's text for people: its `label` property or getter, or else its name in words.
 *
 * @example
 * label(Shipment.InTransit); // 'In transit'
 * label(Shipment.InTransit, i18next.t); // the translation of 'Shipment.InTransit'
 */
export function label(member: AnyCase, translate?: Translate): string {
  enumOf(member); // refuses what is not a case
  const declared = (member as { label?: unknown }).label;
  const text = typeof declared === 'string' ? declared : inWords(member.name);
  // `cases.map(label)` passes an index here.
  return typeof translate === 'function' ? translate(`${member.enumName}.${member.name}`, text) : text;
}

/**
 * Lists the cases as the options of a `<select>`, with the scalars of this enum or view.
 *
 * @example
 * options(Suit)[0]; // { value: 'H', label: 'Hearts' }
 */
export function options<Value extends Scalar>(
  enumeration: EnumLike<AnyCase, Value>,
  translate?: Translate,
): { value: Value; label: string }[] {
  return [...backedTableOf(enumeration).entries.keys()].map((member) => ({
    value: encode(enumeration, member),
    label: label(member, translate),
  }));
}
