import type { BackedCase, PureCase } from './case-types.ts';
import type { AnyCase, AnyEnum, Scalar, ScalarLookups } from './types.ts';

/** A scalar, with the other spellings under which it may be stored. */
export interface Spellings {
  readonly value: Scalar;
  readonly aliases?: readonly Scalar[];
}

/** The cases of a backed enum: names with their values and properties, or a list of names that are their own values. */
export type Declaration =
  readonly string[] | { readonly [name: string]: Scalar | (Spellings & { readonly [property: string]: unknown }) };

/** Names that would hide a member of the enum class, or that `match` needs. */
export type ReservedName =
  | keyof ScalarLookups<AnyCase, unknown>
  // biome-ignore lint/complexity/noBannedTypes: the members that every object inherits are what is meant
  | keyof Object
  | 'name'
  | 'length'
  | 'prototype'
  | '__proto__'
  | '_';

/** Turns a member of a TypeScript `enum` into the plain literal that it holds. */
export type Literal<Value> = Value extends string
  ? `${Value}`
  : Value extends number
    ? `${Value}` extends `${infer N extends number}`
      ? N
      : number
    : never;

/** Maps each declared name to its scalar. It runs over `keyof D` itself, which ties each key to its declaration. */
export type ScalarsOf<D> = D extends readonly (infer Name extends string)[]
  ? { [K in Name]: K }
  : {
      -readonly [K in keyof D as K extends string ? K : never]-?: Literal<
        D[K] extends { readonly value: infer Value } ? Value : D[K]
      >;
    };

/** The names of the properties that any of these declared cases has. */
export type PropertyName<Entry> = Entry extends Spellings ? Exclude<keyof Entry, keyof Spellings> : never;

/** A property's type over all cases; `undefined` where a case lacks it. */
export type PropertyType<Entry, K> = Entry extends Spellings
  ? K extends keyof Entry
    ? Entry[K]
    : undefined
  : undefined;

/** The properties that a declaration gives its cases. */
export type PropertiesOf<D> = D extends readonly string[]
  ? unknown
  : [PropertyName<D[keyof D]>] extends [never]
    ? unknown
    : { readonly [K in PropertyName<D[keyof D]>]: PropertyType<D[keyof D & string], K> };

/** `infer` hides the constraint of `K`, or the compiler would build every combination of three reserved names. */
type ReservedNameError<K> = K extends infer Name extends string
  ? `'${Name}' cannot name a case: write { ${Name extends Capitalize<Name> ? 'Other' : Capitalize<Name>}: '${Name}' }`
  : never;

/** Makes a reserved name a compile error whose text says what to write instead. */
export type CheckedNames<D> = {
  [K in keyof ScalarsOf<D> & ReservedName as string extends keyof ScalarsOf<D> ? never : ReservedNameError<K>]: never;
};

/** Only enumkit can make one, so `new Suit()` does not compile, while a mixin's `...args` still does. */
export interface ConstructionKey {
  readonly 'cases are declared, never constructed': never;
}

/** The class that was named in `BackedEnum<Self>()`, unless it is another enum's. */
export type Named<Self, EnumName extends string> = Self extends { readonly enumName: EnumName }
  ? Self
  : `The type argument must be the class ${EnumName} itself`;

/** A case of the backed enum with this name and declaration. */
export type DeclaredCase<EnumName extends string, D> = BackedCase<
  EnumName,
  keyof ScalarsOf<D> & string,
  ScalarsOf<D>[keyof ScalarsOf<D>] & Scalar
> &
  PropertiesOf<D>;

/**
 * One property for each key of `Cases`. Names that are known only at run time give none. Mapped over a union of names,
 * the properties would lose their declarations, and the editor its Go to Definition, Rename and JSDoc.
 */
export type CaseProperties<Self, EnumName extends string, Cases> = {
  readonly [K in keyof Cases as string extends K ? never : K]: Named<Self, EnumName>;
};

/** What `BackedEnum` returns, for a class to extend. */
export type BackedEnumClass<Self, EnumName extends string, D> = (abstract new (
  key: ConstructionKey,
) => DeclaredCase<EnumName, D>) &
  ScalarLookups<Self, ScalarsOf<D>> &
  CaseProperties<Self, EnumName, ScalarsOf<D>>;

/** What `PureEnum` returns, for a class to extend. */
export type PureEnumClass<Self, EnumName extends string, Name extends string> = (abstract new (
  key: ConstructionKey,
) => PureCase<EnumName, Name>) &
  AnyEnum<Self, Name> &
  CaseProperties<Self, EnumName, Record<Name, unknown>>;
