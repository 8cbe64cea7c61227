import type { EnumLike } from '@enumkit/core';

/** What {@link setOf}, {@link recordOf} and {@link maybe} put in a shape. */
export interface ShapeMarker<Kind extends 'set' | 'record' | 'maybe', Inner> {
  readonly '~kind': Kind;
  readonly '~inner': Inner;
}

/**
 * Says where a document holds cases: an enum or view, `[shape]` for an array, or `{ field: shape }` for an object.
 *
 * @example
 * const shape = { status: OrderStatus, lines: [{ unit: Unit }] } satisfies Shape;
 */
export type Shape =
  | EnumLike
  | ShapeMarker<'set', EnumLike>
  | ShapeMarker<'record' | 'maybe', Shape>
  | readonly Shape[]
  | { readonly [field: string]: Shape };

/**
 * In a shape: an array of scalars that becomes an `EnumSet`.
 *
 * @example
 * revive({ suits: ['H'] }, { suits: setOf(Suit) }).suits.has(Suit.Hearts); // true
 */
export function setOf<E extends EnumLike>(enumeration: E): ShapeMarker<'set', E> {
  return { '~kind': 'set', '~inner': enumeration };
}

/**
 * In a shape: an object with any keys, whose values all have one shape.
 *
 * @example
 * revive({ ann: 'H', bo: 'S' }, recordOf(Suit)); // { ann: Suit.Hearts, bo: Suit.Spades }
 */
export function recordOf<const S extends Shape>(shape: S): ShapeMarker<'record', S> {
  return { '~kind': 'record', '~inner': shape };
}

/**
 * In a shape: a value that may be absent or `null`. The result's type says so, and `strict` allows it.
 *
 * @example
 * parseJson('{}', { trump: maybe(Suit) }, { strict: true }).trump; // undefined
 */
export function maybe<const S extends Shape>(shape: S): ShapeMarker<'maybe', S> {
  return { '~kind': 'maybe', '~inner': shape };
}
