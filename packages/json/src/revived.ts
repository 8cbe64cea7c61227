import type { CaseOf, EnumLike, EnumSet } from '@enumkit/core';
import type { ShapeMarker } from './shape.ts';

/**
 * The type of a document once revived. Where the type of the data is known, the other fields keep theirs, and what
 * may be absent or `null` stays so.
 *
 * @example
 * type Order = Revived<{ status: typeof OrderStatus }, { id: number; status?: string }>;
 * // { id: number; status?: OrderStatus }
 */
export type Revived<S, Data = unknown> =
  // Waits for a generic shape, so that a caller's declarations keep this name and do not spell out the rest.
  S extends unknown ? WithAbsence<S, Data> : never;

type WithAbsence<S, Data> = unknown extends Data
  ? Present<S, unknown>
  : Data extends null | undefined
    ? Data
    : Present<S, Data>;

type Present<S, Data> = S extends EnumLike
  ? CaseOf<S>
  : S extends ShapeMarker<'set', infer E extends EnumLike>
    ? EnumSet<CaseOf<E>>
    : S extends ShapeMarker<'maybe', infer Inner>
      ? Present<Inner, Data> | (unknown extends Data ? null | undefined : never)
      : S extends readonly (infer Element)[]
        ? RevivedArray<Element, Data>
        : unknown extends Data
          ? RevivedObject<S, Record<string, unknown>>
          : Data extends string | number | boolean | readonly unknown[]
            ? never
            : RevivedObject<S, [keyof Data] extends [never] ? Record<string, unknown> : Data>;

type RevivedArray<Element, Data> = unknown extends Data
  ? Revived<Element>[]
  : Data extends readonly (infer Item)[]
    ? Revived<Element, [Item] extends [never] ? unknown : Item>[]
    : never;

type RevivedObject<S, Data> =
  S extends ShapeMarker<'record', infer Inner>
    ? { -readonly [K in keyof Data]: Revived<Inner, Data[K]> }
    : string extends keyof Data
      ? Flat<FieldsOfShape<S> & { [field: string]: unknown }>
      : Flat<FieldsOfData<S, Data> & Partial<FieldsOfShape<Omit<S, keyof Data>>>>;

type FieldsOfData<S, Data> = { -readonly [K in keyof Data]: K extends keyof S ? Revived<S[K], Data[K]> : Data[K] };

type FieldsOfShape<S> = {
  -readonly [K in keyof S as S[K] extends ShapeMarker<'maybe', unknown> ? never : K]: Revived<S[K]>;
} & {
  -readonly [K in keyof S as S[K] extends ShapeMarker<'maybe', unknown> ? K : never]?: Revived<S[K]>;
};

/** Shows an intersection as one object in hovers and errors. */
type Flat<T> = { [K in keyof T]: T[K] } & {};
