import { EnumDefinitionError, type EnumLike, spellings } from '@enumkit/core';
import type { DeclaredColumn } from '../column-map.ts';

/** Registered, so that the ESM and the CommonJS build do not both convert one connection. */
const CLAIM = Symbol.for('enumkit.claim');

/** Tells whether a connection has gone back to the bare pool that had lent it. */
export type IsReturned = () => boolean;

interface Claim<Catalogue> {
  catalogue: Catalogue;
  isReturned: IsReturned;
}

/**
 * Gives a pool or connection its catalogue, for good or until it is returned. `takeOver` runs only the first time, and
 * gets a function that gives the catalogue in force. Throws while another map is in force: a second one could neither
 * replace the first nor change what its parameters mean without a surprise.
 */
export function claim<Catalogue extends { readonly columns: readonly DeclaredColumn[] }>(
  target: object,
  catalogue: Catalogue,
  takeOver: (current: () => Catalogue | undefined) => void,
  isReturned: IsReturned = () => false,
): void {
  const earlier = (target as { [CLAIM]?: Claim<Catalogue> })[CLAIM];
  if (!earlier) {
    const first = { catalogue, isReturned };
    Object.defineProperty(target, CLAIM, { value: first });
    takeOver(() => (first.isReturned() ? undefined : first.catalogue));
    return;
  }
  const isSame = earlier.catalogue === catalogue || isSameMap(earlier.catalogue.columns, catalogue.columns);
  if (earlier.isReturned()) {
    earlier.isReturned = isReturned;
    // For the same map, what has been learnt of the server spares each checkout a look-up.
    if (!isSame) earlier.catalogue = catalogue;
  } else if (!isSame) {
    throw new EnumDefinitionError(
      'This pool or connection has another column map already. Call withEnums once, with both: { ...first, ...second }.',
    );
  }
}

function isSameMap(first: readonly DeclaredColumn[], second: readonly DeclaredColumn[]): boolean {
  const options = ['key', 'storage', 'array', 'onUnknown'] as const;
  const isSame = (mine: DeclaredColumn, theirs: DeclaredColumn): boolean =>
    options.every((option) => mine[option] === theirs[option]) && isSameEnum(mine.enum, theirs.enum);
  return first.length === second.length && first.every((mine) => second.some((theirs) => isSame(mine, theirs)));
}

/** Each bundle has its own class for a shared enum, and makes its own views of it. */
function isSameEnum(mine: EnumLike, theirs: EnumLike): boolean {
  if (mine === theirs) return true;
  const spelt = (view: EnumLike): string => JSON.stringify(view.cases().map((member) => spellings(view, member)));
  return mine.cases().every(theirs.is) && spelt(mine) === spelt(theirs);
}
