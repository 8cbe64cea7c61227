import { brandErrors } from '@enumkit/core/internal';

/** The keys and indexes that lead from the top of a document to a value. */
export type JsonPath = readonly (string | number)[];

/** Keeps a message short and on one line, whatever a document's keys and names hold. */
export function brief(text: string): string {
  return text.slice(0, 120).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '?') + (text.length > 120 ? '…' : '');
}

/** Names the type of a value, without echoing it. */
export function kindOf(value: unknown): string {
  if (value === undefined || value === null) return `${value}`;
  if (Array.isArray(value)) return 'an array';
  const kind = typeof value === 'object' ? Object.prototype.toString.call(value).slice(8, -1) : typeof value;
  return kind === 'Object' ? 'an object' : `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${brief(kind)}`;
}

export function placeOf(path: JsonPath): string {
  return path.length > 0 ? `in ${brief(path.join('.'))}` : 'at the top';
}

/**
 * A document is not built as it must be. A bad value in a well-built one is an `EnumValueError` instead.
 *
 * @example
 * revive({ suits: 'H' }, { suits: [Suit] }); // throws: Expected an array, but found a string (in suits).
 */
export class EnumJsonError extends Error {
  override name = 'EnumJsonError';
  readonly code: 'wrong-type' | 'too-deep' | 'cycle' | 'bad-tag' | 'unknown-enum';
  readonly path: JsonPath;

  constructor(code: EnumJsonError['code'], path: JsonPath, problem: string, advice?: string) {
    super(`${problem} (${placeOf(path)}).${advice ? ` ${advice}` : ''}`);
    this.code = code;
    this.path = path;
  }
}

brandErrors({ EnumJsonError });
