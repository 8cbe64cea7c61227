import type { Storage } from '@enumkit/storage';
import { bitsOf } from '../../target.ts';
import { type Moves, maskOf } from './rows.ts';

/** The labels in the text that a column stores, or `undefined` where that is no JSON array. */
export function labelsIn(stored: string, storage: Storage): string[] | undefined {
  if (storage === 'set') return stored === '' ? [] : stored.split(',');
  if (storage === 'json') return parseList(stored)?.map(String);
  if (storage !== 'bitmask') return [stored];
  const mask = BigInt.asUintN(64, BigInt(stored));
  return bitsOf(Array.from({ length: 64 }, (_, at) => String(mask & (1n << BigInt(at))))).map(String);
}

/** What the default stores once its aliases have moved. */
export function moveDefault(stored: string, storage: Storage, isInteger: boolean, moves: Moves): string {
  const before = labelsIn(stored, storage);
  if (!before?.some((label) => moves.has(label))) return stored;
  const labels = [...new Set(before.map((label) => moves.get(label) ?? label))];
  if (storage === 'json') return JSON.stringify(isInteger ? labels.map(Number) : labels);
  return storage === 'bitmask' ? String(maskOf(labels)) : labels.join(',');
}

function parseList(text: string): unknown[] | undefined {
  try {
    const document: unknown = JSON.parse(text);
    return Array.isArray(document) ? document : undefined;
  } catch {
    return undefined;
  }
}
