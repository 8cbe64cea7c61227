// Turns the map that `withEnums` takes into a list of fields, and finds what the map seems to have missed.
import { EnumDefinitionError, type EnumLike, isEnum } from '@enumkit/core';
import { type ColumnDeclaration, readColumnDeclaration } from '@enumkit/storage';
import { isEntries } from './entries.ts';
import { checkMembers, type EnumField, readField, refuseField } from './field.ts';
import type { Schema } from './schema.ts';

type Entry = EnumLike | ColumnDeclaration;

/** A key without a dot is a Prisma enum. It stands for each field of that type which has no key of its own. */
export function readFieldMap(schema: Schema, map: object): EnumField[] {
  if (Object.prototype.toString.call(map) !== '[object Object]') {
    throw new EnumDefinitionError("Expected fields such as { 'Order.status': OrderStatus } after the client.");
  }
  return Object.entries(map).flatMap(([key, given]: [string, Entry]) => {
    refusePlainObject(key, given);
    if (key.includes('.')) return [readField(schema, key, given)];
    checkEnumKey(schema, key, given);
    const covered = fieldsOfType(schema, key).filter((field) => !Object.hasOwn(map, field));
    return covered.map((field) => readField(schema, field, given));
  });
}

function fieldsOfType({ models }: Schema, type: string): string[] {
  return [...models.values()].flatMap(({ name, fields }) =>
    [...fields.values()].filter((field) => field.type === type).map((field) => `${name}.${field.name}`),
  );
}

function checkEnumKey({ enums }: Schema, key: string, given: Entry): void {
  const known = enums.size > 0 ? `It has the enums ${[...enums.keys()].join(', ')}.` : 'It has no enum.';
  const prismaEnum =
    enums.get(key) ?? refuseField(key, `write Model.field or an enum, with the names of the Prisma schema. ${known}`);
  const declared = readColumnDeclaration(key, given);
  if (declared.storage !== undefined) {
    refuseField(key, 'a storage belongs to one field. Give it under Model.field, which overrides this key.');
  }
  checkMembers(key, declared.enum, prismaEnum);
}

/** An editor offers the generated client's constant under the same name as the class. */
function refusePlainObject(key: string, given: unknown): void {
  const enumeration = isEntries(given) && 'enum' in given ? given.enum : given;
  if (!isEntries(enumeration) || isEnum(enumeration)) return;
  const values = Object.values(enumeration);
  if (values.length === 0 || !values.every((value) => typeof value === 'string' || typeof value === 'number')) return;
  refuseField(
    key,
    'expected an enum, a view, or { enum, storage }, but got a plain object, such as a TypeScript enum or the ' +
      'constant that Prisma generates. Import the class that extends BackedEnum.',
  );
}

/** Each of these may be intended, so they are only warnings. */
export function findWarnings(schema: Schema, listed: readonly EnumField[]): { code: string; message: string }[] {
  const keys = new Set(listed.map(({ key }) => key));
  const types = new Set(listed.map(({ type }) => type).filter((type) => schema.enums.has(type)));
  const unlisted = [...types].flatMap((type) => {
    const left = fieldsOfType(schema, type).filter((key) => !keys.has(key));
    const message =
      `withEnums lists only some fields of the Prisma enum ${type}. These take and give strings, not cases: ` +
      `${left.join(', ')}. Use the key ${type}, which covers every field of that enum.`;
    return left.length > 0 ? [{ code: 'ENUMKIT_UNLISTED_FIELD', message }] : [];
  });
  const staleDefaults = listed.flatMap(({ key, name, model, aliases }) => {
    const constants = [model.fields.get(name)?.default].flat().filter((each) => typeof each === 'string');
    const alias = [...(aliases?.values.keys() ?? [])].find((each) => constants.includes(String(each)));
    const message =
      `The @default of ${key} is the alias ${alias}, which Prisma goes on writing, and which a contraction removes. ` +
      `Make it ${aliases?.values.get(alias)} in schema.prisma.`;
    return alias === undefined ? [] : [{ code: 'ENUMKIT_ALIAS_DEFAULT', message }];
  });
  return [...unlisted, ...staleDefaults];
}
