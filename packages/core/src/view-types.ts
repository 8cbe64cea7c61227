import type { AnyEnum, CaseOf, EnumLike, Scalar, ScalarLookups, ValueOf } from './types.ts';

/** Adds nothing to a type, but ties these properties to those of `Source`, for Go to Definition, Rename and JSDoc. */
export type DeclaredIn<Source, Name> = {
  readonly [K in keyof Source as string extends Name ? never : K extends Name ? K : never]: unknown;
};

/** An enum's cases under other scalars, or only some of them. It has the lookups of an enum. */
export type EnumView<C, Scalars, Source = unknown> = ScalarLookups<C, Scalars> & {
  readonly [K in keyof Scalars & string as string extends K ? never : K]: C;
} & DeclaredIn<Source, keyof Scalars>;

/** Maps each of these names to its scalar in `E`. */
export type ScalarsByName<E extends EnumLike, Name extends string> = {
  [K in Name]: E extends { readonly '~scalars'?: { [_ in K]: infer Value extends Scalar } } ? Value : ValueOf<E>;
};

/** What `only` and `except` return: the named cases of `E`, backed if `E` is. */
export type Subset<E extends AnyEnum, Name extends string> = E extends EnumLike
  ? EnumView<CaseOf<E> & { readonly name: Name }, ScalarsByName<E, Name>, E>
  : AnyEnum<CaseOf<E> & { readonly name: Name }, Name> & { readonly [K in Name]: CaseOf<E> & { readonly name: Name } };
