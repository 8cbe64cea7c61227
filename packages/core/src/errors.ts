import { OWNER, peek, TABLE } from './brands.ts';
import { clip, show } from './show.ts';
import type { Table } from './table.ts';
import type { AnyEnum, EnumLike, Scalar } from './types.ts';

/**
 * An enum, a view or a column was declared wrongly. It is a mistake in the code, never in the input.
 *
 * @example
 * BackedEnum('Suit', { Hearts: 'H', Hats: 'H' }); // throws EnumDefinitionError
 */
export class EnumDefinitionError extends Error {}

/** Where a bad value was met, and whether it was meant as a case's name. */
export interface EnumValueContext {
  readonly column?: string | undefined;
  readonly path?: readonly (string | number)[] | undefined;
  readonly byName?: boolean | undefined;
}

/**
 * A value does not belong to the enum. The message stays on one line of under 500 characters, whatever came in.
 *
 * @example
 * Suit.from('h'); // throws: "h" is not a valid backing value for enum Suit. Did you mean "H"? …
 */
export class EnumValueError extends Error {
  declare readonly enumName: string;
  /** The value as it came, uncut. */
  declare readonly received: unknown;
  /** Every value that would have been accepted. */
  declare readonly expected: readonly Scalar[];
  /** The accepted value that was probably meant. */
  declare readonly suggestion: Scalar | undefined;
  /** The column that held the value, or was to hold it. */
  declare readonly column?: string;
  /** Where the value stands in a document. */
  declare readonly path?: readonly (string | number)[];

  constructor(enumeration: AnyEnum, received: unknown, { byName, ...place }: EnumValueContext = {}) {
    const { name: enumName, owner, backing, explain } = peek(enumeration, TABLE) as Table;
    const names = enumeration.names();
    const expected = backing && !byName ? (enumeration as EnumLike).values() : names;
    const suggestion = expected[indexOfNearMiss(received, expected)] ?? expected[indexOfNearMiss(received, names)];
    const isCopy = !owner.is(received) && peek(received, OWNER) && peek(received, 'enumName') === enumName;
    const where = place.column ?? place.path?.join('.');
    super(
      clip(
        `${show(received)} is not a valid ${expected === names ? 'case name' : 'backing value'} for enum ${enumName}` +
          (where ? ` (in ${clip(where, 140)}).` : '.') +
          (isCopy ? ` It is a clone, or from another copy of ${enumName}.` : (explain?.(received, where) ?? '')) +
          (suggestion === undefined ? '' : ` Did you mean ${show(suggestion)}?`) +
          ` Expected one of: ${expected.slice(0, 170).map(show).join(', ')}`,
        498,
      ),
    );
    Object.assign(this, { enumName, received, expected, suggestion }, place);
  }
}

/**
 * Names each error class, and makes `instanceof` accept the errors of its copy in the other build, ESM or CommonJS.
 * A user's subclass is tested in the ordinary way.
 */
export function brandErrors(classes: Record<string, { prototype: Error }>): void {
  for (const name in classes) {
    const errorClass = classes[name] as { prototype: Error };
    const brand = Symbol.for(`enumkit.${name}`);
    Object.assign(errorClass.prototype, { name, [brand]: true });
    Object.defineProperty(errorClass, Symbol.hasInstance, {
      value(this: typeof errorClass, candidate: object): boolean {
        // biome-ignore lint/suspicious/noPrototypeBuiltins: an error's prototype has it, and every bundle holds this line
        return this === errorClass ? !!peek(candidate, brand) : this.prototype.isPrototypeOf(candidate);
      },
    });
  }
}

brandErrors({ EnumDefinitionError, EnumValueError });

/** A leading `-` is kept, because -1 is not a near miss for 1. */
function fold(value: unknown): string {
  return `${value}`
    .trim()
    .replace(/[\s_]|(?!^)-/g, '')
    .toLowerCase();
}

/** Finds the spelling that differs only in type, letter case or separators. */
function indexOfNearMiss(received: unknown, spellings: readonly Scalar[]): number {
  const isScalar =
    typeof received === 'string'
      ? received.length <= 1000
      : typeof received === 'number' || typeof received === 'bigint';
  return isScalar ? spellings.map(fold).indexOf(fold(received)) : -1;
}
