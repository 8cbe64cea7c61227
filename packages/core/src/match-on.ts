import type { Arm, ArmResult, NoSuchCase } from './case-types.ts';
import { isCase } from './reflection.ts';
import { show } from './show.ts';
import type { AnyCase } from './types.ts';

/** The names that the tag of any member of the union may have. */
export type TagName<Union, Key extends PropertyKey> = Union extends { readonly [K in Key]: infer Tag extends AnyCase }
  ? Tag['name']
  : never;

/** The members of the union whose tag may have this name. The `_` arm may get any of them. */
export type Tagged<Union, Key extends PropertyKey, Name> = Union extends unknown
  ? Name extends TagName<Union, Key> | '_'
    ? Union
    : never
  : never;

/** Refuses an arm that no member is tagged with, and a function that could not be called with the object. */
export type CheckedTagArms<Arms, Union, Key extends PropertyKey> = {
  [Name in keyof Arms]: Name extends TagName<Union, Key> | '_'
    ? // biome-ignore lint/complexity/noBannedTypes: classes must be caught too, and only `Function` covers them
      Arms[Name] extends Function
      ? (matched: Tagged<Union, Key, Name>) => unknown
      : unknown
    : NoSuchCase<Name>;
};

/**
 * As a case's `match`, for a union of objects that a case tells apart: a function arm gets the object, narrowed to its
 * member. Type each member's tag with `only`. Every tag needs an arm, unless there is a `_` arm.
 *
 * @example
 * const Card = only(Method, 'Card');
 * const Bank = only(Method, 'Bank');
 * type Payment = { method: CaseOf<typeof Card>; last4: string } | { method: CaseOf<typeof Bank>; iban: string };
 *
 * const account = (payment: Payment) => matchOn(payment, 'method', { Card: (p) => p.last4, Bank: (p) => p.iban });
 */
export function matchOn<
  Union extends { readonly [K in Key]: AnyCase },
  Key extends PropertyKey,
  const Arms extends { [Name in TagName<Union, Key> | '_']?: Arm<Tagged<Union, Key, Name>> },
>(
  object: Union,
  key: Key,
  arms: Arms &
    NoInfer<CheckedTagArms<Arms, Union, Key> & (Record<TagName<Union, Key>, unknown> | { readonly _: unknown })>,
): ArmResult<Arms[keyof Arms]>;
export function matchOn(
  object: Record<PropertyKey, unknown>,
  key: PropertyKey,
  arms: Record<string, unknown>,
): unknown {
  const tag = object?.[key];
  // A scalar that was never converted would otherwise take the `_` arm.
  if (!isCase(tag)) {
    throw new TypeError(
      `matchOn needs a case in ${String(key)}, but got ${show(tag)}. Convert it first, as with from or revive.`,
    );
  }
  const name = tag.name in arms ? tag.name : '_';
  if (!(name in arms)) throw new TypeError(`matchOn has no arm for ${show(tag)}, and no _ arm.`);
  const arm = arms[name];
  return typeof arm === 'function' ? arm(object) : arm;
}
