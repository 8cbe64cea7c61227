import { type AnyCase, aliasesOf, encode, isCase, reflect } from '@enumkit/core';
import { type DeclaredColumn, isSetStorage } from '@enumkit/storage';
import type { Capabilities } from '../model/capabilities.ts';
import type { FoundColumn } from '../model/catalogue.ts';
import type { Ignored } from '../model/drift.ts';
import type { Target } from '../model/target.ts';
import { among } from './labels.ts';

/** The column as its declaration wants it, apart from its named type. */
export function targetOf(declared: DeclaredColumn, found: FoundColumn, can: Capabilities, ignored: Ignored): Target {
  const { enum: enumeration } = declared;
  const { name: enumName, backing, cases } = reflect(enumeration);
  const backed = backing === 'int' ? 'integer' : 'text';
  const kept = found.kind === 'json' || found.kind === 'other' ? backed : found.kind;
  const wanted = ignored.has('storage') && !isSetStorage(declared.storage) ? undefined : declared.storage;
  const storage = wanted === 'native' && !can.hasEnumTypes ? 'text' : (wanted ?? kept);
  const elements = {
    array: kept === 'set' ? 'native' : kept,
    set: 'native',
    bitmask: 'integer',
    json: backed,
  } as const;
  const element = isSetStorage(storage) ? elements[storage] : storage;
  const labelOf = (member: AnyCase): string => String(encode(enumeration, member));
  const isEncoded = storage === 'bitmask' || storage === 'json';
  const given = ignored.has('default') ? undefined : declared.default;
  const defaults = given && (isCase(given) ? [given] : [...(given as Iterable<AnyCase>)]).map(labelOf);
  const values: string[] = [];
  const aliases = new Map<string, string>();
  for (const member of cases) {
    const value = labelOf(member);
    values.push(value);
    for (const alias of aliasesOf(enumeration, member)) aliases.set(String(alias), value);
  }
  return {
    enumName,
    storage,
    element,
    isSet: isSetStorage(storage),
    isEncoded,
    hasCheck: element !== 'native' && !isEncoded,
    values,
    aliases,
    // A set is stored in the declared order, as the adapters write it.
    default: defaults && (isSetStorage(storage) ? among(values, defaults) : defaults),
  };
}
