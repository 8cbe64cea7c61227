// The counterpart of `operands.ts`: what may stand under a listed field's name, where Prisma's own type is `T`.
import type { AnyCase, EnumSet } from '@enumkit/core';
import type { CaseIn, SetStorageIn } from './field-types.ts';

/** Stays as Prisma has it: no value, `Prisma.skip`, Prisma's JSON nulls, or a field reference. */
export type Marker =
  | null
  | undefined
  | { ifUndefined: unknown }
  | { _getName: unknown }
  | { readonly modelName: unknown; readonly typeName: unknown };

export type PrismaScalar = string | number | bigint;

/** Operators whose operands are not cases. */
export type Untouched =
  'contains' | 'startsWith' | 'endsWith' | 'search' | 'mode' | 'isEmpty' | '_count' | '_avg' | '_sum';

export type Arithmetic = 'increment' | 'decrement' | 'multiply' | 'divide';

/** Puts `Value` wherever Prisma has a scalar. */
export type ScalarOperand<T, Value, Refused> = T extends PrismaScalar
  ? Value
  : T extends Marker
    ? T
    : T extends readonly unknown[]
      ? readonly Value[]
      : {
          [K in keyof T]: K extends Refused ? never : K extends Untouched ? T[K] : ScalarOperand<T[K], Value, Refused>;
        };

/** A set in a list field: whole where Prisma has the list, and single cases to ask what it has. */
export type ListSetOperand<T, C extends AnyCase> = T extends Marker
  ? T
  : T extends readonly unknown[]
    ? EnumSet<C>
    : {
        [K in keyof T]: K extends 'set' | 'equals'
          ? ListSetOperand<T[K], C>
          : K extends 'push'
            ? never
            : K extends 'hasSome' | 'hasEvery'
              ? ScalarOperand<T[K], C, never> | EnumSet<C>
              : K extends Untouched
                ? T[K]
                : ScalarOperand<T[K], C, never>;
      };

export type JsonSet<T, C extends AnyCase> = EnumSet<C> | Extract<T, Marker>;

export type JsonSetFilter<T, C extends AnyCase> = T extends Marker
  ? T
  : {
      [K in keyof T]: K extends 'equals' | 'not' | 'array_contains'
        ? JsonSet<T[K], C>
        : K extends Untouched
          ? T[K]
          : never;
    };

export type Operand<T, Entry, Place extends 'where' | 'data'> =
  SetStorageIn<Entry> extends undefined
    ? ScalarOperand<T, CaseIn<Entry>, Arithmetic>
    : SetStorageIn<Entry> extends 'array'
      ? ListSetOperand<T, CaseIn<Entry>>
      : SetStorageIn<Entry> extends 'json'
        ? Place extends 'where'
          ? JsonSetFilter<T, CaseIn<Entry>>
          : JsonSet<T, CaseIn<Entry>>
        : ScalarOperand<T, EnumSet<CaseIn<Entry>>, Arithmetic | 'lt' | 'lte' | 'gt' | 'gte'>;
