// This is `enumkit/drizzle-zod`. It is an entry point of its own, so that `enumkit/drizzle` does not load Zod.

import {
  type AnyCase,
  EnumDefinitionError,
  type EnumLike,
  type EnumSet,
  enumOf,
  only,
  reflect,
  type Scalar,
} from '@enumkit/core';
import { type ZodEnumCase, type ZodEnumOptions, type ZodEnumSet, zEnum, zEnumSet } from '@enumkit/zod';
import * as z from 'zod';
import { type EnumColumn, enumColumnOf, holdsOneCase } from './enum-column.ts';

type ValueOfCase<C> = C extends { readonly value: infer Value extends Scalar } ? Value : Scalar;

type SchemaOf<Data> = [Data] extends [AnyCase]
  ? ZodEnumCase<Data, ValueOfCase<Data>>
  : [Data] extends [readonly (infer C extends AnyCase)[]]
    ? z.ZodArray<SchemaOf<C>>
    : [Data] extends [EnumSet<infer C>]
      ? ZodEnumSet<C, ValueOfCase<C>>
      : never;

type Replaced<Field, Schema extends z.ZodType> =
  Field extends z.ZodOptional<infer Inner>
    ? z.ZodOptional<Replaced<Inner, Schema>>
    : Field extends z.ZodNullable<infer Inner>
      ? z.ZodNullable<Replaced<Inner, Schema>>
      : Field extends z.ZodPipe | z.ZodArray<z.ZodPipe>
        ? Field
        : Schema;

type ShapeWithCases<Shape extends z.ZodRawShape, Row> = {
  [Key in keyof Shape]: Key extends keyof Row
    ? 0 extends 1 & Row[Key]
      ? Shape[Key]
      : [SchemaOf<NonNullable<Row[Key]>>] extends [never]
        ? Shape[Key]
        : Replaced<Shape[Key], SchemaOf<NonNullable<Row[Key]>>>
    : Shape[Key];
};

/**
 * Makes every enum column of a schema from `drizzle-zod` or `drizzle-orm/zod` give cases. What was optional or nullable
 * stays so, and a column that you gave a `zEnum` of its own keeps it.
 *
 * @example
 * const NewOrder = withEnumCases(createInsertSchema(orders), orders);
 * NewOrder.parse({ status: 'paid' }); // { status: OrderStatus.Paid }
 */
export function withEnumCases<Shape extends z.ZodRawShape, Config extends z.core.$ZodObjectConfig, Row>(
  schema: z.ZodObject<Shape, Config>,
  table: { readonly $inferSelect: Row },
  options?: ZodEnumOptions,
): z.ZodObject<ShapeWithCases<Shape, Row>, Config> {
  if (!(schema instanceof z.ZodObject) || typeof table !== 'object' || table === null) {
    throw new EnumDefinitionError(
      'withEnumCases takes a Zod object, then the table or the view that it was made from.',
    );
  }
  const fields = Object.entries(schema.shape).flatMap(([key, field]) => {
    const enumColumn = enumColumnOf((table as Record<string, unknown>)[key]);
    return enumColumn ? [[key, replace(field, enumColumn, options)]] : [];
  });
  return schema.safeExtend(Object.fromEntries(fields)) as never;
}

function replace(field: z.core.$ZodType, enumColumn: EnumColumn, options: ZodEnumOptions | undefined): z.core.$ZodType {
  if (field instanceof z.ZodOptional) return z.optional(replace(field.unwrap(), enumColumn, options));
  if (field instanceof z.ZodNullable) return z.nullable(replace(field.unwrap(), enumColumn, options));
  const element = field instanceof z.ZodArray ? field.element : field;
  if (element instanceof z.ZodPipe) return field;
  const { codec, declaration, name } = enumColumn;
  const isAsMade = element instanceof z.ZodEnum && element.options.length === codec.values.length;
  if (!isAsMade || [field, element].some((each) => (each as z.ZodType).def.checks?.length)) {
    throw new EnumDefinitionError(
      `Column ${name} has a refinement that would be lost. Write it on cases, as in { status: () => zEnum(only(Status, 'Paid')) }.`,
    );
  }
  const enumeration = publicSpelling(declaration.enum);
  if (holdsOneCase(enumColumn)) return zEnum(enumeration, options);
  return declaration.array ? z.array(zEnum(enumeration, options)) : zEnumSet(enumeration, options);
}

/** A `mapped` view is how the database spells a case. Clients see the enum's own value, as in `JSON.stringify`. */
function publicSpelling(view: EnumLike): EnumLike {
  const owner = enumOf(view.cases()[0] as AnyCase);
  if (!reflect(owner).backing) return view;
  const isOwnSpelling = view
    .cases()
    .every((member, index) => (owner as EnumLike).tryFrom(view.values()[index]) === member);
  return isOwnSpelling ? view : only(owner as EnumLike, ...view.names());
}
