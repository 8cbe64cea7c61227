import {
  type AnyCase,
  type AnyEnum,
  aliasesOf,
  EnumDefinitionError,
  type EnumLike,
  encode,
  reflect,
} from '@enumkit/core';
import { ALIAS_OF, neverAnswerWithAliases } from './internals.ts';

export interface GraphqlEnumOptions {
  /** The type's name, by default that of the enum. Two views of one enum in a schema need a name each. */
  readonly name?: string | undefined;
  /** Whether clients see each case's name, which is the default, or its value. */
  readonly by?: 'name' | 'value' | undefined;
  readonly description?: string | undefined;
}

export interface Member {
  readonly value: AnyCase;
  readonly description: string | undefined;
  readonly deprecationReason: string | undefined;
  readonly extensions?: Record<string, unknown>;
}

/** What graphql-js and Pothos both need to make an enum type. */
export interface Definition {
  readonly name: string;
  readonly description: string | undefined;
  readonly values: Record<string, Member>;
}

const BUILT_IN_TYPES = ['Int', 'Float', 'String', 'Boolean', 'ID'];
const KEYWORDS = ['true', 'false', 'null'];

export function definitionOf(enumeration: AnyEnum, options: GraphqlEnumOptions): Definition {
  const { name: enumName, backing, cases } = reflect(enumeration);
  const { name = enumName, by = 'name', description } = options;
  function refuse(problem: string): never {
    throw new EnumDefinitionError(`Cannot make a GraphQL enum of ${enumName}: ${problem}`);
  }
  if (by !== 'name' && by !== 'value') refuse(`the option "by" must be 'name' or 'value'.`);
  if (by === 'value' && !backing) refuse('a pure enum has no values. Leave out "by", or give it values with mapped().');
  const problem = findNameProblem(name, BUILT_IN_TYPES);
  if (problem) refuse(`the type name ${problem}. Pass another as the option "name".`);

  const entries = cases.flatMap((member): [string, Member][] =>
    by === 'name' ? [[member.name, memberOf(member)]] : entriesByValue(enumeration as EnumLike, member),
  );
  for (const [key, { value }] of entries) {
    const problem = findNameProblem(key, KEYWORDS);
    if (problem)
      refuse(`${problem}. Give the case ${JSON.stringify(value.name)} another name with mapped() and by: 'value'.`);
  }
  return { name, description, values: Object.fromEntries(entries) };
}

function findNameProblem(name: string, reserved: readonly string[]): string | undefined {
  const shown = JSON.stringify(name);
  if (typeof name !== 'string' || !/^[A-Za-z_]\w*$/.test(name)) {
    return `${shown} is not a GraphQL name, which has only ASCII letters, digits and underscores, and no digit first`;
  }
  return name.startsWith('__') || reserved.includes(name) ? `${shown} is reserved by GraphQL` : undefined;
}

function memberOf(value: AnyCase): Member {
  const { description, deprecated } = value as { description?: unknown; deprecated?: unknown };
  const reason = deprecated === true ? 'No longer supported' : deprecated;
  return {
    value,
    description: typeof description === 'string' ? description : undefined,
    deprecationReason: typeof reason === 'string' && reason !== '' ? reason : undefined,
  };
}

function entriesByValue(enumeration: EnumLike, member: AnyCase): [string, Member][] {
  const key = String(encode(enumeration, member));
  const accepted = aliasesOf(enumeration, member).filter((alias) => enumeration.tryFrom(alias) === member);
  if (accepted.length > 0) neverAnswerWithAliases();
  const alias: Member = {
    value: member,
    description: undefined,
    deprecationReason: `Use ${key}`,
    extensions: { [ALIAS_OF]: key },
  };
  return [...accepted.map((each): [string, Member] => [String(each), alias]), [key, memberOf(member)]];
}
