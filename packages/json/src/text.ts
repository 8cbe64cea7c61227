import { kindOf } from './errors.ts';

/** As `JSON.parse`, but it skips a byte order mark, and never reads `null` or a number as if it were text. */
export function readJson(text: string): unknown {
  if (typeof text !== 'string') throw new TypeError(`Expected JSON text as a string, but got ${kindOf(text)}.`);
  return JSON.parse(text.startsWith('\uFEFF') ? text.slice(1) : text);
}
