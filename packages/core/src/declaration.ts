import { peek } from './brands.ts';
import type { Declaration, Spellings } from './declaration-types.ts';
import { EnumDefinitionError } from './errors.ts';
import { clip, show } from './show.ts';
import type { Scalar } from './types.ts';

/** One declared case, checked. Only a pure case has no value. */
export interface Entry {
  readonly name: string;
  readonly value?: Scalar | undefined;
  readonly aliases?: readonly Scalar[] | undefined;
  readonly properties?: object;
}

/** The members of a backed enum; a pure one has the first five. */
export const LOOKUPS: readonly string[] = [
  'cases',
  'names',
  'fromName',
  'tryFromName',
  'is',
  'values',
  'from',
  'tryFrom',
];

export function refuseDefinition(enumName: unknown, problem: string): never {
  throw new EnumDefinitionError(clip(`Enum ${enumName}: ${problem}.`, 498));
}

/** Turns any form of declaration into entries, or throws `EnumDefinitionError`. */
export function readDeclaration(enumName: string, declaration: Declaration, isBacked: boolean): Entry[] {
  if (
    typeof enumName !== 'string' ||
    !(Array.isArray(declaration) || (declaration && typeof declaration === 'object' && isBacked))
  ) {
    refuseDefinition(enumName, 'give a name, then the cases');
  }
  const pairs: [string, unknown][] = Array.isArray(declaration)
    ? [...declaration].map((name) => [name, name])
    : // A numeric TypeScript enum also maps each value back to its name.
      Object.entries(declaration).filter(
        ([key, name]) =>
          !(
            typeof name === 'string' &&
            typeof peek(declaration, name) === 'number' &&
            `${peek(declaration, name)}` === key
          ),
      );
  if (isBacked && !pairs.length) refuseDefinition(enumName, 'a backed enum needs a case');

  const names = new Set<string>();
  const holders = new Map<unknown, string>();
  let backing: string | undefined;

  return pairs.map(([name, declared]) => {
    // Objects list integer-like keys first, which would lose the declared order.
    if (
      typeof name !== 'string' ||
      /^(-?\d+|_|name|length|prototype)$/.test(name) ||
      name in {} ||
      LOOKUPS.includes(name)
    ) {
      refuseDefinition(enumName, `${show(name)} cannot name a case: write { Name: 'name' }`);
    }
    if (names.has(name)) refuseDefinition(enumName, `${show(name)} is declared twice`);
    names.add(name);
    if (!isBacked) return { name };

    const claim = (scalar: Scalar): Scalar => {
      if (typeof scalar !== 'string' && !Number.isSafeInteger(scalar)) {
        refuseDefinition(enumName, `${name} has ${show(scalar)}, not a string or a safe integer`);
      }
      backing ??= typeof scalar;
      if (typeof scalar !== backing)
        refuseDefinition(enumName, `${name} has ${show(scalar)}, but strings and integers cannot be mixed`);
      if (holders.has(scalar))
        refuseDefinition(enumName, `${holders.get(scalar)} and ${name} both have ${show(scalar)}`);
      holders.set(scalar, name);
      return scalar === 0 ? 0 : scalar; // -0 would be stored and printed differently
    };
    const {
      value,
      aliases = [],
      ...properties
    } = (declared && typeof declared === 'object' ? declared : { value: declared }) as Spellings;
    if (!Array.isArray(aliases)) refuseDefinition(enumName, `the aliases of ${name} must be an array`);
    return { name, value: claim(value), aliases: Object.freeze(aliases.map(claim)), properties };
  });
}
