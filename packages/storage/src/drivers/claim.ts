import { EnumDefinitionError } from '@enumkit/core';
import type { DeclaredColumn } from '../column-map.ts';

/** Registered, so that the ESM and the CommonJS build do not both convert one connection. */
const COLUMNS = Symbol.for('enumkit.columns');

/**
 * Marks a pool or connection as converting these columns. Gives `false` if it does already, and throws if it converts
 * others: a second map could neither replace the first nor change what its parameters mean without a surprise.
 */
export function claim(target: object, columns: readonly DeclaredColumn[]): boolean {
  const earlier = (target as { [COLUMNS]?: readonly DeclaredColumn[] })[COLUMNS];
  if (!earlier) {
    Object.defineProperty(target, COLUMNS, { value: columns });
    return true;
  }
  if (earlier === columns || isSameMap(earlier, columns)) return false;
  throw new EnumDefinitionError(
    'This pool or connection has another column map already. Call withEnums once, with both: { ...first, ...second }.',
  );
}

function isSameMap(first: readonly DeclaredColumn[], second: readonly DeclaredColumn[]): boolean {
  const options = ['key', 'enum', 'storage', 'array', 'onUnknown'] as const;
  return (
    first.length === second.length &&
    first.every((mine) => second.some((theirs) => options.every((option) => mine[option] === theirs[option])))
  );
}
