import { EnumDefinitionError, type EnumLike, isEnum, reflect } from '@enumkit/core';

/** Refuses a field or a parameter whose recorded type is another enum than its decorator's: no `===` would hold. */
export function checkDeclaredType(place: string, declared: unknown, enumeration: EnumLike): void {
  if (!isEnum(declared) || declared.is(enumeration.cases()[0])) return;
  const [typed, given] = [reflect(declared).name, reflect(enumeration).name];
  throw new EnumDefinitionError(
    `${place} is typed ${typed}, but its decorator converts it to ${typed === given ? 'another ' : ''}${given}. ` +
      'Name the same enum in both.',
  );
}
