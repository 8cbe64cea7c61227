// The counterpart of `arguments.ts`, level for level. Each type maps Prisma's own type `T`, of the model `M`.
// Mapped properties are resolved only when a query uses them, which is what keeps a large schema quick to check. Arrays
// are taken apart by index, because `infer` would compare each object with every member of `Array`.
import type { AnyModel } from './model-types.ts';
import type { Operand } from './operand-types.ts';

/** A type with no fields to map. */
export type Leaf = boolean | null | undefined | { ifUndefined: unknown };

export type Arguments<T, M extends AnyModel> = T extends Leaf
  ? T
  : T extends readonly unknown[]
    ? Arguments<T[number], M>[]
    : {
        [K in keyof T]: K extends 'where' | 'cursor' | 'having'
          ? Where<T[K], M>
          : K extends 'data' | 'create' | 'update'
            ? Data<T[K], M>
            : K extends 'select' | 'include'
              ? Selection<T[K], M>
              : K extends '_sum' | '_avg'
                ? Summable<T[K], M>
                : T[K];
      };

/** A sum of cases is not a case, but Prisma would type it as one. */
export type Summable<T, M extends AnyModel> = T extends Leaf
  ? T
  : { [K in keyof T]: K extends M['listedName'] ? never : T[K] };

export type Selection<T, M extends AnyModel> = T extends Leaf
  ? T
  : {
      [K in keyof T]: K extends M['relationName']
        ? Arguments<T[K], M['targets'][K]>
        : K extends '_count'
          ? Arguments<T[K], M>
          : T[K];
    };

export type Where<T, M extends AnyModel> = T extends Leaf
  ? T
  : T extends readonly unknown[]
    ? Where<T[number], M>[]
    : {
        [K in keyof T]: K extends M['listedName']
          ? Operand<T[K], M['entries'][K], 'where'>
          : K extends M['scalarName']
            ? T[K]
            : K extends M['relationName']
              ? M['payload']['objects'][K & keyof M['payload']['objects']] extends readonly unknown[]
                ? ListFilter<T[K], M['targets'][K]>
                : Where<T[K], M['targets'][K]>
              : Where<T[K], M>;
      };

export type ListFilter<T, M extends AnyModel> = T extends Leaf ? T : { [K in keyof T]: Where<T[K], M> };

export type Data<T, M extends AnyModel> = T extends Leaf
  ? T
  : T extends readonly unknown[]
    ? Data<T[number], M>[]
    : {
        [K in keyof T]: K extends M['listedName']
          ? Operand<T[K], M['entries'][K], 'data'>
          : K extends M['relationName']
            ? Nested<T[K], M['targets'][K]>
            : T[K];
      };

export type Nested<T, M extends AnyModel> = T extends Leaf
  ? T
  : {
      [K in keyof T]: K extends 'create'
        ? Data<T[K], M>
        : K extends 'update'
          ? Update<T[K], M>
          : K extends 'connectOrCreate' | 'createMany' | 'updateMany' | 'upsert'
            ? Arguments<T[K], M>
            : Where<T[K], M>;
    };

/** Only in the envelope is `data` required: a field of that name is optional in an update. */
export type Update<T, M extends AnyModel> = T extends readonly unknown[] | { data: unknown }
  ? Arguments<T, M>
  : Data<T, M>;
