import { type EnumLike, EnumValueError, isCase, reflect, type Scalar } from '@enumkit/core';

// A message starts with the property, since NestJS puts the parent's path in front. It never echoes the input.

const LIST_LIMIT = 300;
const VALUE_LIMIT = 60;

/** Quotes a string only where it could be misread: as a number, as two values, or as none. */
function show(value: Scalar): string {
  if (typeof value === 'number') return `${value}`;
  if (value.length <= VALUE_LIMIT && /^\p{L}[\p{L}\p{N}_.:/+-]*$/u.test(value)) return value;
  const quoted = JSON.stringify(value)
    // class-validator would replace these words, the first one by the input.
    .replace(/\$(?=value|property|target|constraint)/g, '\\u0024');
  return quoted.length > VALUE_LIMIT ? `${quoted.slice(0, VALUE_LIMIT).replace(/\p{Cs}$/u, '')}…` : quoted;
}

function listValues(enumeration: EnumLike): string {
  const values = enumeration.values();
  let list = '';
  for (const [index, value] of values.entries()) {
    const longer = index ? `${list}, ${show(value)}` : show(value);
    if (longer.length > LIST_LIMIT) return `${list}, and ${values.length - index} more`;
    list = longer;
  }
  return list;
}

function suggest(enumeration: EnumLike, received: unknown): string {
  const { suggestion } = new EnumValueError(enumeration, received);
  if (suggestion === undefined) return '';
  const type = typeof suggestion === typeof received ? '' : `the ${typeof suggestion} `;
  return ` (did you mean ${type}${show(suggestion)}?)`;
}

/** Says why a value is not a case. `path` is what follows the property's name. */
export function notACase(enumeration: EnumLike, received: unknown, path = ''): string {
  if (!isCase(received) && enumeration.tryFrom(received)) {
    const { name } = reflect(enumeration);
    return `$property${path} must be a case of ${name}, but is still its value: convert it with @EnumType`;
  }
  return `$property${path} must be one of the following values: ${listValues(enumeration)}${suggest(enumeration, received)}`;
}

export function notAList(enumeration: EnumLike): string {
  return `$property must be an array of the following values: ${listValues(enumeration)}`;
}
