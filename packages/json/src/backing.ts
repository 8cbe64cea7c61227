import { EnumDefinitionError, type EnumLike, reflect } from '@enumkit/core';

/** Gives the type of the scalars. What has none is refused here, where it is declared, and not at the first request. */
export function backingOf(enumeration: EnumLike): 'string' | 'int' {
  const { name, backing } = reflect(enumeration);
  if (!backing) throw new EnumDefinitionError(`${name} is a pure enum, which has no values: use byName(${name}).`);
  return backing;
}
