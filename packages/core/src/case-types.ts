import type { Scalar, Sibling } from './types.ts';

/** What one arm of `match` may be. Listing `unknown[]` keeps an array arm from being inferred as `readonly`. */
export type Arm<C> = ((matched: C) => unknown) | unknown[] | NonNullable<unknown> | null | undefined;

/** What an arm yields: a function's result, or the arm itself. */
export type ArmResult<A> = A extends (...args: never) => infer Result ? Result : A;

/** Appears in the compile error for an arm whose name is not a case. */
export interface NoSuchCase<Name> {
  readonly 'is not a case of this enum': Name;
}

/** Refuses an arm whose name is not a case, and a function that could not be called with the case. */
export type CheckedArms<Arms, C, Name> = {
  [K in keyof Arms]: K extends Name | '_'
    ? // biome-ignore lint/complexity/noBannedTypes: classes must be caught too, and only `Function` covers them
      Arms[K] extends Function
      ? (matched: C) => unknown
      : unknown
    : NoSuchCase<K>;
};

/** What every case has. */
export interface EnumCase<EnumName extends string, Name extends string> {
  readonly enumName: EnumName;
  readonly name: Name;
  /** The position in the declaration, from 0. It changes when cases are reordered: never store it. */
  readonly ordinal: number;
  /** In the type only: it keeps a string from passing for a partial case, as in TypeORM's `save`. */
  readonly charAt?: never;

  /**
   * Picks this case's arm. Every case needs one, unless there is a `_` arm. A function arm is called with the case.
   *
   * @example
   * Direction.Up.match({ Up: 1, Down: () => -1 }); // 1
   */
  match<const Arms extends { [K in Name | '_']?: Arm<this> }, Possible extends string>(
    // A subset's case has fewer names. `this['name']` would say so too, but stays unresolved inside a method.
    this: { readonly name: Possible },
    arms: Arms & NoInfer<CheckedArms<Arms, this, Name> & (Record<Possible, unknown> | { readonly _: unknown })>,
  ): ArmResult<Arms[keyof Arms]>;

  /**
   * Tells whether this is any of the given cases.
   *
   * @example
   * Suit.Hearts.isOneOf(Suit.Hearts, Suit.Diamonds); // true
   */
  isOneOf(...cases: Sibling<this>[]): boolean;
}

/** A case with a backing value. */
export interface BackedCase<EnumName extends string, Name extends string, Value extends Scalar>
  extends EnumCase<EnumName, Name> {
  readonly value: Value;
  /** Gives the backing value. It cannot know of a view: use `encode` for those. */
  toJSON(): Value;
}

/** A case without a backing value. */
export interface PureCase<EnumName extends string, Name extends string> extends EnumCase<EnumName, Name> {
  /** Throws: a pure case has no scalar. Send it through `byName`. */
  toJSON(): never;
}
