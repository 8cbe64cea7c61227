// Each function splits one stored form of a list into its elements, and gives anything else back as it is.

import { parse as parsePostgresArray } from 'postgres-array';

/** Checked first, because the parser trusts its input: on an unclosed quote it never returns. */
const POSTGRES_ARRAY = /^(?:(?:\[-?\d+:-?\d+\])+=)?\{(?:[{,}]|(?:"(?:[^"\\]|\\.)*"|[^"{},]+)(?=[,}]))*\}$/s;

/** `pg` knows no parser for an enum's array type, so it gives the text. */
export function splitPostgresArray(stored: unknown): unknown {
  return typeof stored === 'string' && POSTGRES_ARRAY.test(stored) ? parseOrKeep(stored, parsePostgresArray) : stored;
}

export function splitMysqlSet(stored: unknown): unknown {
  if (typeof stored !== 'string') return stored;
  return stored === '' ? [] : stored.split(',');
}

/** In `bigint`, because `&` keeps only 32 bits of a number, and a `bigint` column can hold 63. */
export function splitMask(stored: unknown): unknown {
  // A number past the safe range has lost its low bits already.
  const isExact = typeof stored === 'string' || typeof stored === 'bigint' || Number.isSafeInteger(stored);
  if (!isExact || !/^\d{1,20}$/.test(String(stored))) return stored;
  const bits: (number | bigint)[] = [];
  for (let rest = BigInt(stored as string); rest > 0n; rest &= rest - 1n) {
    const bit = rest & -rest;
    bits.push(bit > Number.MAX_SAFE_INTEGER ? bit : Number(bit));
  }
  return bits;
}

/** MariaDB and SQLite keep JSON as text. */
export function splitJson(stored: unknown): unknown {
  return typeof stored === 'string' ? parseOrKeep(stored, JSON.parse) : stored;
}

function parseOrKeep(text: string, parse: (text: string) => unknown): unknown {
  try {
    return parse(text);
  } catch {
    return text;
  }
}
