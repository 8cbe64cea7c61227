import type { AnyCase, CaseOf, EnumLike, EnumSet, Sibling } from '@enumkit/core';
import type { ShapeMarker } from './shape.ts';

/**
 * The type of a document once revived. Where the type of the data is known, the other fields keep theirs, and what
 * may be absent or `null` stays so. Where it is not, anything may be, unless the document was read with `strict`.
 * `Fallback` is what `onUnknown` offers: it widens the fields whose view leaves it out.
 *
 * @example
 * type Order = Revived<{ status: typeof OrderStatus }, { id: number; status?: string }>;
 * // { id: number; status?: OrderStatus }
 */
export type Revived<S, Data = unknown, Strict extends boolean = false, Fallback = never> =
  // Waits for a generic shape, so that a caller's declarations keep this name and do not spell out the rest.
  S extends unknown ? WithAbsence<S, Data, Strict, Fallback> : never;

/** What `parseJson` gives: as {@link Revived}, but the document itself is there unless its shape says `maybe`. */
export type Parsed<S, Strict extends boolean = false, Fallback = never> = S extends unknown
  ? Present<S, unknown, Strict, Fallback> | (S extends Maybe ? null : never)
  : never;

type Maybe<Inner = unknown> = ShapeMarker<'maybe', Inner>;

/** Whether a value of unknown type may be absent or `null` at this place of a shape. */
type MayLack<S, Strict extends boolean> = false extends Strict ? true : S extends Maybe ? true : false;

type WithAbsence<S, Data, Strict extends boolean, Fallback> = unknown extends Data
  ? Present<S, unknown, Strict, Fallback> | (MayLack<S, Strict> extends true ? null | undefined : never)
  : Data extends null | undefined
    ? Data
    : Present<S, Data, Strict, Fallback>;

/** An untyped fallback must not leave the field untyped. */
type OrFallback<C extends AnyCase, Fallback> = unknown extends Fallback
  ? C
  : C | Exclude<Extract<Fallback, Sibling<C>>, C>;

type Present<S, Data, Strict extends boolean, Fallback> = S extends EnumLike
  ? OrFallback<CaseOf<S>, Fallback>
  : S extends ShapeMarker<'set', infer E extends EnumLike>
    ? EnumSet<OrFallback<CaseOf<E>, Fallback>>
    : S extends Maybe<infer Inner>
      ? Present<Inner, Data, Strict, Fallback>
      : S extends readonly (infer Element)[]
        ? RevivedArray<Element, Data, Strict, Fallback>
        : unknown extends Data
          ? RevivedObject<S, Record<string, unknown>, Strict, Fallback>
          : Data extends string | number | boolean | readonly unknown[]
            ? never
            : RevivedObject<S, [keyof Data] extends [never] ? Record<string, unknown> : Data, Strict, Fallback>;

type RevivedArray<Element, Data, Strict extends boolean, Fallback> = unknown extends Data
  ? Revived<Element, unknown, Strict, Fallback>[]
  : Data extends readonly (infer Item)[]
    ? Revived<Element, [Item] extends [never] ? unknown : Item, Strict, Fallback>[]
    : never;

type RevivedObject<S, Data, Strict extends boolean, Fallback> =
  S extends ShapeMarker<'record', infer Inner>
    ? { -readonly [K in keyof Data]: Revived<Inner, Data[K], Strict, Fallback> }
    : string extends keyof Data
      ? Flat<FieldsOfShape<S, Strict, Fallback> & { [field: string]: unknown }>
      : Flat<FieldsOfData<S, Data, Strict, Fallback> & FieldsOfShape<Omit<S, keyof Data>, Strict, Fallback>>;

type FieldsOfData<S, Data, Strict extends boolean, Fallback> = {
  -readonly [K in keyof Data]: K extends keyof S ? Revived<S[K], Data[K], Strict, Fallback> : Data[K];
};

type FieldsOfShape<S, Strict extends boolean, Fallback> = {
  -readonly [K in keyof S as MayLack<S[K], Strict> extends true ? never : K]: Revived<S[K], unknown, Strict, Fallback>;
} & {
  -readonly [K in keyof S as MayLack<S[K], Strict> extends true ? K : never]?: Revived<S[K], unknown, Strict, Fallback>;
};

/** Shows an intersection as one object in hovers and errors. */
type Flat<T> = { [K in keyof T]: T[K] } & {};
