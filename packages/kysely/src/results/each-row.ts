import type { UnknownRow } from 'kysely';

export type Read = (stored: unknown) => unknown;
type Loop = (rows: readonly UnknownRow[], ...readers: Read[]) => void;

const MANY_ROWS = 1000;
const MAX_REMEMBERED_LOOPS = 256;
const loops = new Map<string, Loop | undefined>();

/** Replaces the value under each key, in one pass over the rows. */
export function convertEach(rows: readonly UnknownRow[], readers: ReadonlyMap<string, Read>): void {
  const loop = rows.length >= MANY_ROWS ? loopFor([...readers.keys()]) : undefined;
  if (loop) {
    loop(rows, ...readers.values());
    return;
  }
  for (const [key, read] of readers) {
    for (const row of rows) row[key] = read(row[key]);
  }
}

/** A loop with its keys written in takes half the time. There is none where the runtime forbids making code. */
function loopFor(keys: readonly string[]): Loop | undefined {
  const body = keys
    .map((key) => `row[${JSON.stringify(key)}]`)
    .map((field, index) => `${field} = read${index}(${field});`)
    .join('');
  if (!loops.has(body)) {
    if (loops.size === MAX_REMEMBERED_LOOPS) loops.clear();
    try {
      const parameters = keys.map((_, index) => `read${index}`);
      loops.set(
        body,
        new Function(
          'rows',
          ...parameters,
          `'use strict'; for (let at = 0; at < rows.length; at++) { const row = rows[at]; ${body} }`,
        ) as Loop,
      );
    } catch {
      loops.set(body, undefined);
    }
  }
  return loops.get(body);
}
