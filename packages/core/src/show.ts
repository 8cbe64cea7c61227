import { OWNER, peek } from './brands.ts';
import type { AnyCase } from './types.ts';

/** Cuts text to at most `limit` characters and an ellipsis, and keeps it on one line. */
export function clip(text: string, limit: number): string {
  return text.slice(0, limit).replace(/[\p{Cc}\p{Cs}\u2028\u2029]/gu, '?') + (text.length > limit ? '…' : '');
}

/** Describes any value for a message, briefly. An object's content is never echoed. */
export function show(value: unknown): string {
  const type = typeof value;
  if (type === 'string') return clip(JSON.stringify((value as string).slice(0, 80)), 80);
  if (peek(value, OWNER)) return clip(`${(value as AnyCase).enumName}.${(value as AnyCase).name}`, 80);
  if (value && type === 'object') return peek(value, 'map') === [].map ? 'an array' : 'an object';
  if (type === 'function' || type === 'symbol') return `a ${type}`;
  return clip(`${value}${type === 'bigint' ? 'n' : ''}`, 80);
}
