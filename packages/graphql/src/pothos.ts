import type { AnyEnum, CaseOf } from '@enumkit/core';
import { graphqlEnum } from './enum-type.ts';
import { definitionOf, type GraphqlEnumOptions } from './members.ts';

/** A Pothos `SchemaBuilder`. It is described, not imported, so that the types compile where Pothos is not installed. */
interface PothosBuilder {
  enumType(name: never, options: never): object;
}

/** The builder's own kind of enum reference, with cases wherever Pothos looks for the type of a value. */
export type PothosEnumRef<Builder extends PothosBuilder, Case> = {
  [Key in keyof ReturnType<Builder['enumType']> as Key extends symbol | `$infer${string}` ? Key : never]: Case;
} & { readonly kind: 'Enum'; readonly name: string };

const references = new WeakMap<PothosBuilder, Map<object, object>>();

/**
 * Adds an enum or a view to a Pothos schema, once, and gives a reference whose fields and arguments are typed as cases.
 *
 * @example
 * const status = pothosEnum(builder, OrderStatus);
 * builder.queryField('status', (t) => t.field({ type: status, resolve: () => OrderStatus.Paid }));
 */
export function pothosEnum<Builder extends PothosBuilder, E extends AnyEnum>(
  builder: Builder,
  enumeration: E,
  options: GraphqlEnumOptions = {},
): PothosEnumRef<Builder, CaseOf<E>> {
  const type = graphqlEnum(enumeration, options);
  const made = references.get(builder) ?? new Map<object, object>();
  references.set(builder, made);
  if (!made.has(type)) {
    const { name, ...config } = definitionOf(enumeration, options);
    made.set(type, builder.enumType(name as never, config as never));
  }
  return made.get(type) as PothosEnumRef<Builder, CaseOf<E>>;
}
