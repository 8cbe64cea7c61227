import { type AnyEnum, enumOf } from '@enumkit/core';

/** Gives the enum behind a view, or the enum itself. Adapters make their sets from it. */
export function ownerOf(enumeration: AnyEnum): AnyEnum {
  const [first] = enumeration.cases();
  // A view always has a case; a pure enum may have none.
  return first ? enumOf(first) : enumeration;
}
