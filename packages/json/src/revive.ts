import type { AnyCase } from '@enumkit/core';
import { compileShape } from './compile-shape.ts';
import type { JsonFallback } from './fallback.ts';
import type { Parsed, Revived } from './revived.ts';
import type { Walk } from './revivers.ts';
import type { Shape } from './shape.ts';
import { readJson } from './text.ts';
import { Trail } from './trail.ts';

export interface ReviveOptions<Strict extends boolean = boolean> {
  /** Without it, an unknown scalar throws `EnumValueError`. */
  readonly onUnknown?: JsonFallback | undefined;
  /** Refuses an absent or `null` value, unless the shape says `maybe`. Otherwise they stay, and the type says so. */
  readonly strict?: Strict | undefined;
}

/** Options whose fallback may widen the result. Nothing fits them for a generic shape, so `Parsed<S>` stays its result. */
type FallbackOptions<S, Strict extends boolean, Fallback extends AnyCase> = {
  readonly onUnknown: JsonFallback<Fallback> | undefined;
  readonly strict?: Strict | undefined;
} & (S extends Shape ? unknown : never);

function startWalk(inPlace: boolean, { onUnknown, strict = false }: ReviveOptions = {}): Walk {
  return { trail: new Trail({ mayCycle: !inPlace }), inPlace, strict, onUnknown };
}

/** With `onUnknown`: a field whose view leaves the fallback out has it in its type. */
export function revive<const S extends Shape, Data, Fallback extends AnyCase, Strict extends boolean = false>(
  data: Data,
  shape: S,
  options: FallbackOptions<S, Strict, Fallback>,
): Revived<S, Data, Strict, Fallback>;
/**
 * Turns the scalars of a stored document into cases, wherever the shape names an enum. It takes aliases, passes the
 * other fields through and leaves its input as it was.
 *
 * @example
 * revive({ id: 7, status: 'sent' }, { status: OrderStatus }); // { id: 7, status: OrderStatus.Shipped }
 */
export function revive<const S extends Shape, Data = unknown, Strict extends boolean = false>(
  data: Data,
  shape: S,
  options?: ReviveOptions<Strict>,
): Revived<S, Data, Strict>;
export function revive(data: unknown, shape: Shape, options?: ReviveOptions): unknown {
  return compileShape(shape)(data, startWalk(false, options));
}

/** With `onUnknown`: a field whose view leaves the fallback out has it in its type. */
export function parseJson<const S extends Shape, Fallback extends AnyCase, Strict extends boolean = false>(
  text: string,
  shape: S,
  options: FallbackOptions<S, Strict, Fallback>,
): Parsed<S, Strict, Fallback>;
/**
 * Parses JSON text and revives it, without the copy that {@link revive} makes.
 *
 * @example
 * parseJson('[{"suit":"H"}]', [{ suit: Suit }]); // [{ suit: Suit.Hearts }]
 */
export function parseJson<const S extends Shape, Strict extends boolean = false>(
  text: string,
  shape: S,
  options?: ReviveOptions<Strict>,
): Parsed<S, Strict>;
export function parseJson(text: string, shape: Shape, options?: ReviveOptions): unknown {
  const reviver = compileShape(shape);
  const data = readJson(text);
  // The type promises a document, so only `maybe` lets the whole of it be `null`.
  return reviver(data, startWalk(true, data === null ? { strict: true } : options));
}
