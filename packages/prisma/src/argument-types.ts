// The counterpart of `arguments.ts`, level for level. Each type maps Prisma's own type `T`, of the model with the
// payload `P`, under the field map `F`. Mapped properties are resolved only when a query uses them, which is what keeps
// a large schema quick to check.
import type { KeyOf, Payload, Target } from './field-types.ts';
import type { Operand } from './operand-types.ts';

/** Has no fields to map. */
export type Leaf = boolean | null | undefined | { ifUndefined: unknown };

export type Related<P extends Payload, K extends keyof P['objects']> = Extract<Target<P['objects'][K]>, Payload>;

export type Arguments<T, P extends Payload, F> = T extends Leaf
  ? T
  : T extends readonly (infer Item)[]
    ? Arguments<Item, P, F>[]
    : {
        [K in keyof T]: K extends 'where' | 'cursor' | 'having'
          ? Where<T[K], P, F>
          : K extends 'data' | 'create' | 'update'
            ? Data<T[K], P, F>
            : K extends 'select' | 'include'
              ? Selection<T[K], P, F>
              : K extends '_sum' | '_avg'
                ? Summable<T[K], P, F>
                : T[K];
      };

/** A sum of cases is no case, yet Prisma would type it as one. */
export type Summable<T, P extends Payload, F> = T extends Leaf
  ? T
  : { [K in keyof T]: KeyOf<P, K> extends keyof F ? never : T[K] };

export type Selection<T, P extends Payload, F> = T extends Leaf
  ? T
  : {
      [K in keyof T]: K extends keyof P['objects']
        ? Arguments<T[K], Related<P, K>, F>
        : K extends '_count'
          ? Arguments<T[K], P, F>
          : T[K];
    };

export type Where<T, P extends Payload, F> = T extends Leaf
  ? T
  : T extends readonly (infer Item)[]
    ? Where<Item, P, F>[]
    : {
        [K in keyof T]: KeyOf<P, K> extends keyof F
          ? Operand<T[K], F[KeyOf<P, K>], 'where'>
          : K extends keyof P['scalars']
            ? T[K]
            : K extends keyof P['objects']
              ? P['objects'][K] extends readonly unknown[]
                ? ListFilter<T[K], Related<P, K>, F>
                : Where<T[K], Related<P, K>, F>
              : Where<T[K], P, F>;
      };

export type ListFilter<T, P extends Payload, F> = T extends Leaf ? T : { [K in keyof T]: Where<T[K], P, F> };

export type Data<T, P extends Payload, F> = T extends Leaf
  ? T
  : T extends readonly (infer Item)[]
    ? Data<Item, P, F>[]
    : {
        [K in keyof T]: KeyOf<P, K> extends keyof F
          ? Operand<T[K], F[KeyOf<P, K>], 'data'>
          : K extends keyof P['objects']
            ? Nested<T[K], Related<P, K>, F>
            : T[K];
      };

export type Nested<T, P extends Payload, F> = T extends Leaf
  ? T
  : {
      [K in keyof T]: K extends 'create'
        ? Data<T[K], P, F>
        : K extends 'update'
          ? Update<T[K], P, F>
          : K extends 'connectOrCreate' | 'createMany' | 'updateMany' | 'upsert'
            ? Arguments<T[K], P, F>
            : Where<T[K], P, F>;
    };

/** Only in the envelope is `data` required: a field of that name is optional in an update. */
export type Update<T, P extends Payload, F> = T extends readonly unknown[] | { data: unknown }
  ? Arguments<T, P, F>
  : Data<T, P, F>;
