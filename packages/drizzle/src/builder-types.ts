import type { AnyCase, Scalar } from '@enumkit/core';
import type { EnumColumnOptions, EnumSetColumnOptions } from './options.ts';

/**
 * The type parameter of Drizzle's column builders, in a form that both of its lines take. It has `enumValues`, so that
 * a Zod schema that is not given the cases is typed as the strings that it gives.
 */
export interface BuilderConfig<Data> {
  name: string;
  dataType: 'string';
  columnType: 'EnumkitColumn';
  data: Data;
  driverParam: Scalar;
  enumValues: [string, ...string[]];
}

/** With or without the column's name in front. `Fallback` widens what is read, where a view leaves it out. */
export type ColumnArguments<Source, Fallback extends AnyCase> =
  | [source: Source, options?: EnumColumnOptions<Fallback>]
  | [name: string, source: Source, options?: EnumColumnOptions<Fallback>];

export type SetColumnArguments<Source, Fallback extends AnyCase> =
  | [source: Source, options: EnumSetColumnOptions<Fallback>]
  | [name: string, source: Source, options: EnumSetColumnOptions<Fallback>];
