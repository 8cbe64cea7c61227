import { type AnyCase, type EnumLike, encode, type Scalar } from '@enumkit/core';
import { jsonSchema } from '@enumkit/json';

/** An OpenAPI schema. Each extension is a list in the order of `enum`. */
export interface EnumSchema {
  readonly type: 'string' | 'integer';
  readonly enum: readonly Scalar[];
  readonly 'x-enumNames': readonly string[];
  readonly 'x-enum-descriptions'?: readonly string[];
  readonly 'x-enum-deprecated'?: readonly boolean[];
}

/** One scalar that clients may send. */
interface Choice {
  readonly name: string;
  readonly description: string;
  readonly isDeprecated: boolean;
}

function describeCase(member: AnyCase): Choice {
  const { description, deprecated } = member as { description?: unknown; deprecated?: unknown };
  // A method by that name is user-written, and means nothing until it is called.
  const isDeprecated = !!deprecated && typeof deprecated !== 'function';
  // Also in words, because most generators read no extension for it.
  const notice = isDeprecated && (typeof deprecated === 'string' ? `Deprecated: ${deprecated}` : 'Deprecated.');
  const parts = [description, notice].filter((part) => typeof part === 'string' && part);
  return { name: member.name, description: parts.join('\n\n'), isDeprecated };
}

/** A generator makes a constant of each name, so an alias needs one that is not taken. */
function describeAlias(member: AnyCase, value: Scalar, taken: Set<string>): Choice {
  let name = `${member.name}Alias`;
  for (let count = 2; taken.has(name); count++) name = `${member.name}Alias${count}`;
  taken.add(name);
  return { name, description: `Deprecated: an alias of ${JSON.stringify(value)}.`, isDeprecated: true };
}

/**
 * Describes what an enum or view accepts. Redocly's `x-enumDescriptions` is left out on purpose: it is a map, and
 * versions of NSwag and orval that expect a list under that name fail on it.
 */
export function enumSchemaOf(enumeration: EnumLike): EnumSchema {
  const schema = jsonSchema(enumeration);
  const taken = new Set(enumeration.names());
  const choices = schema.enum.map((scalar) => {
    const member = enumeration.from(scalar);
    const value = encode(enumeration, member);
    return scalar === value ? describeCase(member) : describeAlias(member, value, taken);
  });
  const descriptions = choices.map(({ description }) => description);
  const deprecations = choices.map(({ isDeprecated }) => isDeprecated);
  return {
    ...schema,
    'x-enumNames': choices.map(({ name }) => name),
    ...(descriptions.some(Boolean) && { 'x-enum-descriptions': descriptions }),
    ...(deprecations.some(Boolean) && { 'x-enum-deprecated': deprecations }),
  };
}
