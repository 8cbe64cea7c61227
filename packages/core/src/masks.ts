import { refuseDefinition } from './declaration.ts';
import { EnumValueError } from './errors.ts';
import { readInteger } from './integer-text.ts';
import { backedTableOf } from './reflection.ts';
import { show } from './show.ts';
import type { AnyCase, EnumLike } from './types.ts';

const checkedFlags = new WeakSet<EnumLike>();

/** Masks come from values, never from ordinals: reordering the cases must not change stored data. */
function checkFlags(enumeration: EnumLike): void {
  if (checkedFlags.has(enumeration)) return;
  const { name, entries } = backedTableOf(enumeration);
  for (const { name: caseName, value } of entries.values()) {
    if (typeof value !== 'number' || !/^10*$/.test(value.toString(2))) {
      refuseDefinition(
        name,
        `a mask needs powers of two, but ${caseName} has ${show(value)}: use mapped() to give each case a bit`,
      );
    }
  }
  checkedFlags.add(enumeration);
}

export function casesToMask(enumeration: EnumLike, members: Iterable<AnyCase>): number {
  checkFlags(enumeration);
  const { entries } = backedTableOf(enumeration);
  // A sum, because `|` keeps only 32 bits.
  let mask = 0;
  for (const member of members) mask += entries.get(member)?.value as number;
  return mask;
}

export function maskToCases<C extends AnyCase>(enumeration: EnumLike<C>, mask: unknown): C[] {
  checkFlags(enumeration);
  let rest = readInteger(mask) as number;
  if (!Number.isSafeInteger(rest) || rest < 0) throw new EnumValueError(enumeration, mask);
  const members: C[] = [];
  for (let bit = 1; rest > 0; bit *= 2, rest = Math.floor(rest / 2)) {
    if (rest % 2) members.push(enumeration.from(bit));
  }
  return members;
}
