// What may stand under a listed field's name: a value, or Prisma's operators around values.
import { EnumSet } from '@enumkit/core';
import { isSetStorage } from '@enumkit/storage';
import { isEntries, isGiven, mapEntries } from './entries.ts';
import type { EnumField } from './field.ts';
import { isPrismaMarker } from './internals/values.ts';
import { OTHER_OPERATORS, refuseUnknown } from './internals/vocabulary.ts';
import type { FieldCodec } from './spelling.ts';

/** Converts what a `where`, a `cursor` or a `having` says of the field. */
export function writeFilter(field: EnumField, filter: unknown): unknown {
  if (!isOperators(filter)) return writeValue(field.whole, filter);
  return mapEntries(filter, (operator, operand) => {
    switch (operator) {
      case 'not':
      case '_min':
      case '_max':
        return writeFilter(field, operand);
      case 'equals':
      case 'lt':
      case 'lte':
      case 'gt':
      case 'gte':
      case 'array_contains':
        return writeValue(field.whole, operand);
      case 'in':
      case 'notIn':
        return writeValues(field.whole, operand);
      case 'has':
        return writeValue(field.element, operand);
      case 'hasSome':
      case 'hasEvery':
        return writeValues(field.element, operand);
      default:
        return OTHER_OPERATORS.has(operator) || !isGiven(operand)
          ? operand
          : refuseUnknown('argument', operator, `a filter on ${field.key}`);
    }
  });
}

/** Converts what a `data` says of the field. */
export function writeAssignment(field: EnumField, assigned: unknown): unknown {
  const { storage, array } = field.declaration;
  // A Json field has no operators: Prisma would store them.
  if (storage === 'json' || !isOperators(assigned)) return writeValue(field.whole, assigned);
  return mapEntries(assigned, (operator, operand) => {
    if (operator === 'set' || operand === undefined || isPrismaMarker(operand)) return writeValue(field.whole, operand);
    if (operator === 'push' && array) return writeValues(field.element, operand);
    const holds = isSetStorage(storage) ? 'an EnumSet' : array ? 'a list of cases' : 'a case';
    throw new TypeError(`${field.key} holds ${holds}, so it cannot take "${operator}". Assign the new value whole.`);
  });
}

/** Prisma would send what a `toJSON` gives, unchecked; and a copy of a case must be refused as a bad value. */
export function isOperators(value: unknown): boolean {
  if (!isEntries(value) || Array.isArray(value)) return false;
  return !('toJSON' in value || 'enumName' in value || isPrismaMarker(value));
}

function writeValue(codec: FieldCodec, value: unknown): unknown {
  return isPrismaMarker(value) ? value : codec.write(value);
}

function writeValues(codec: FieldCodec, values: unknown): unknown {
  const isMany = Array.isArray(values) || values instanceof EnumSet;
  return isMany ? Array.from(values as Iterable<unknown>, codec.write) : writeValue(codec, values);
}
