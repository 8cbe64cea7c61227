import type { AnyCase } from '@enumkit/core';
import { compileShape } from './compile-shape.ts';
import type { JsonFallback } from './fallback.ts';
import type { Parsed, Revived } from './revived.ts';
import type { Walk } from './revivers.ts';
import type { Shape } from './shape.ts';
import { readJson } from './text.ts';
import { Trail } from './trail.ts';

export interface ReviveOptions<Strict extends boolean = boolean, Fallback extends AnyCase = AnyCase> {
  /** Without it, an unknown scalar throws `EnumValueError`. */
  readonly onUnknown?: JsonFallback<Fallback> | undefined;
  /** Refuses an absent or `null` value, unless the shape says `maybe`. Otherwise they stay, and the type says so. */
  readonly strict?: Strict | undefined;
}

function startWalk(inPlace: boolean, { onUnknown, strict = false }: ReviveOptions = {}): Walk {
  return { trail: new Trail({ mayCycle: !inPlace }), inPlace, strict, onUnknown };
}

/**
 * Turns the scalars of a stored document into cases, wherever the shape names an enum. It takes aliases, passes the
 * other fields through and leaves its input as it was.
 *
 * @example
 * revive({ id: 7, status: 'sent' }, { status: OrderStatus }); // { id: 7, status: OrderStatus.Shipped }
 */
export function revive<
  const S extends Shape,
  Data = unknown,
  Strict extends boolean = false,
  Fallback extends AnyCase = AnyCase,
>(data: Data, shape: S, options?: ReviveOptions<Strict, Fallback>): Revived<S, Data, Strict, Fallback>;
export function revive(data: unknown, shape: Shape, options?: ReviveOptions): unknown {
  return compileShape(shape)(data, startWalk(false, options));
}

/**
 * Parses JSON text and revives it, without the copy that {@link revive} makes.
 *
 * @example
 * parseJson('[{"suit":"H"}]', [{ suit: Suit }]); // [{ suit: Suit.Hearts }]
 */
export function parseJson<const S extends Shape, Strict extends boolean = false, Fallback extends AnyCase = AnyCase>(
  text: string,
  shape: S,
  options?: ReviveOptions<Strict, Fallback>,
): Parsed<S, Strict, Fallback>;
export function parseJson(text: string, shape: Shape, options?: ReviveOptions): unknown {
  const reviver = compileShape(shape);
  const data = readJson(text);
  // The type promises a document, so only `maybe` lets the whole of it be `null`.
  return reviver(data, startWalk(true, data === null ? { strict: true } : options));
}
