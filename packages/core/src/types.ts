/** What stands for a case outside the program: a string or a safe integer. */
export type Scalar = string | number;

/** A case of any enum. */
export interface AnyCase {
  readonly enumName: string;
  readonly name: string;
  readonly ordinal: number;
}

/** Any case of the enum that `C` belongs to, even where `C` is narrowed to a subset. */
export type Sibling<C extends AnyCase> = AnyCase & { readonly enumName: C['enumName'] };

/** Any enum or view, pure ones included. Adapters need scalars, so they take {@link EnumLike}. */
export interface AnyEnum<C = AnyCase, Name extends string = string> {
  /** Every case, in declaration order. Constants are not cases. */
  readonly cases: () => readonly C[];
  /** Every case's name, in declaration order. */
  readonly names: () => readonly Name[];
  /** Finds the case with exactly this name, or throws `EnumValueError`. */
  readonly fromName: (name: unknown) => C;
  /** Finds the case with exactly this name, or gives `null`. Never throws. */
  readonly tryFromName: (name: unknown) => C | null;
  /** Tells, by identity, whether this is one of the cases. */
  readonly is: (candidate: unknown) => candidate is C;
}

/**
 * A backed enum or a view: cases, each with a scalar. Every adapter takes one.
 *
 * @example
 * const toColumn = <C extends AnyCase>(E: EnumLike<C>, c: C): Scalar => encode(E, c);
 */
export interface EnumLike<C = AnyCase, Value extends Scalar = Scalar, Name extends string = string>
  extends AnyEnum<C, Name> {
  /** Every case's scalar, in declaration order. */
  readonly values: () => readonly Value[];
  /**
   * Finds the case backed by exactly this value, or throws `EnumValueError`. A case of this enum gives itself.
   *
   * @example
   * OrderStatus.from('paid'); // OrderStatus.Paid
   */
  readonly from: (value: unknown) => C;
  /**
   * Finds the case backed by exactly this value: `"1"` does not find `1`.
   * Never throws. For text from a URL or a form, use `tryCoerce`.
   *
   * @example
   * OrderStatus.tryFrom('PAID'); // null
   */
  readonly tryFrom: (value: unknown) => C | null;
}

/** An {@link EnumLike} whose type remembers which name has which scalar, so that a subset can narrow both. */
export interface ScalarLookups<C, Scalars>
  extends EnumLike<C, Scalars[keyof Scalars] & Scalar, keyof Scalars & string> {
  /** In the type only. */
  readonly '~scalars'?: Scalars;
}

/** The type of the cases of an enum or view: `CaseOf<typeof Suit>` is `Suit`. */
export type CaseOf<E extends AnyEnum> = E extends (abstract new (
  ...args: never
) => infer C extends AnyCase)
  ? C
  : ReturnType<E['cases']>[number];

/** The union of the scalars of an enum or view: `ValueOf<typeof Suit>` is `'H' | 'D' | 'C' | 'S'`. */
export type ValueOf<E extends EnumLike> = ReturnType<E['values']>[number];

/** The union of the case names of an enum or view. */
export type NameOf<E extends AnyEnum> = ReturnType<E['names']>[number];
