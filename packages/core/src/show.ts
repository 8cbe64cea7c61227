import { OWNER, peek } from './brands.ts';
import type { AnyCase } from './types.ts';

/** Cuts text to at most `limit` characters and an ellipsis, and keeps it on one line. */
export function clip(text: string, limit: number): string {
  return text.slice(0, limit).replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, '?') + (text.length > limit ? '…' : '');
}

/** Describes any value for a message, briefly. An object's content is never echoed. */
export function show(value: unknown): string {
  if (typeof value === 'string') return clip(JSON.stringify(value.slice(0, 80)), 80);
  if (peek(value, OWNER)) return clip(`${(value as AnyCase).enumName}.${(value as AnyCase).name}`, 80);
  if (value && typeof value === 'object') return peek(value, 'map') === [].map ? 'an array' : 'an object';
  if (typeof value === 'symbol' || typeof value === 'function') return `a ${typeof value}`;
  return clip(`${value}${typeof value === 'bigint' ? 'n' : ''}`, 80);
}
