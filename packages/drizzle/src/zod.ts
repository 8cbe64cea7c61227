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
      : Field extends z.ZodNonOptional<infer Inner>
        ? z.ZodNonOptional<Replaced<Inner, Schema>>
        : Field extends z.ZodPipe | z.ZodArray<z.ZodPipe> | z.ZodDefault | z.ZodCatch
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
    return enumColumn ? [[key, convertsItself(field) ? field : replace(field, enumColumn, options)] as const] : [];
  });
  const changed = fields.find(([key, field]) => field !== schema.shape[key]);
  if (changed && schema.def.checks?.length) {
    throw new EnumDefinitionError(
      `The schema has a refinement that was written for strings, and "${changed[0]}" would now give cases. Call withEnumCases first, and refine its result.`,
    );
  }
  return schema.safeExtend(Object.fromEntries(fields) as never) as never;
}

/** Whether the user has given the field a `zEnum`, or another conversion, under any wrappers. */
function convertsItself(field: z.core.$ZodType): boolean {
  const { innerType, element } = field._zod.def as Partial<Record<'innerType' | 'element', z.core.$ZodType>>;
  const inner = innerType ?? element;
  return inner ? convertsItself(inner) : field instanceof z.ZodPipe;
}

/** The new field keeps the description and other metadata of the old. */
function replace(field: z.core.$ZodType, enumColumn: EnumColumn, options: ZodEnumOptions | undefined): z.ZodType {
  const replaced = withCases(field, enumColumn, options);
  const { id, ...metadata } = z.globalRegistry.get(field) ?? {};
  return Object.keys(metadata).length > 0 ? replaced.meta(metadata) : replaced;
}

function withCases(field: z.core.$ZodType, enumColumn: EnumColumn, options: ZodEnumOptions | undefined): z.ZodType {
  const { codec, declaration, name } = enumColumn;
  const element = field instanceof z.ZodArray ? field.element : field;
  if (![field, element].some((each) => each._zod.def.checks?.length)) {
    if (field instanceof z.ZodOptional) return z.optional(replace(field.unwrap(), enumColumn, options));
    if (field instanceof z.ZodNullable) return z.nullable(replace(field.unwrap(), enumColumn, options));
    if (field instanceof z.ZodNonOptional) return z.nonoptional(replace(field.unwrap(), enumColumn, options));
    const labels: unknown[] = element instanceof z.ZodEnum ? element.options : [];
    if (labels.length === codec.values.length && codec.values.every((value) => labels.includes(String(value)))) {
      const enumeration = publicSpelling(declaration.enum);
      if (holdsOneCase(enumColumn)) return zEnum(enumeration, options);
      return declaration.array ? z.array(zEnum(enumeration, options)) : zEnumSet(enumeration, options);
    }
  }
  throw new EnumDefinitionError(
    `Column ${name} has a refinement that would be lost. Write it on cases, as in { status: () => zEnum(only(Status, 'Paid')) }.`,
  );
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
