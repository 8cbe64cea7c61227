import { EnumDefinitionError, type EnumLike, encode, reflect } from '@enumkit/core';
import {
  type ColumnDeclaration,
  createCodec,
  formatColumnKey,
  isSetStorage,
  quoteName,
  readColumnDeclaration,
  type Storage,
} from '@enumkit/storage';
import { type FieldAliases, readAliases } from './aliases/field-aliases.ts';
import { defaultOf } from './defaults.ts';
import type { Schema, SchemaEnum, SchemaField, SchemaModel } from './schema.ts';
import { clientNamesOf, type FieldCodec, fieldCodec } from './spelling.ts';

const LABELS = Symbol.for('enumkit.prisma.labels');

/** A listed field, checked against the schema. */
export interface EnumField {
  /** As it was listed: `Order.status`. */
  readonly key: string;
  readonly name: string;
  readonly model: SchemaModel;
  readonly type: string;
  /** The column's key in a column map: `orders.status`. */
  readonly column: string;
  /** Complete: it names the storage that the schema implies. */
  readonly declaration: ColumnDeclaration;
  /** Converts the field's value: a case, a list or a set. */
  readonly whole: FieldCodec;
  /** Converts one case of it. */
  readonly element: FieldCodec;
  /** The name of the column alone. */
  readonly columnName: string;
  readonly isList: boolean;
  /** Absent where no case has an alias. */
  readonly aliases: FieldAliases | undefined;
}

/** Checks one entry of the field map, or throws `EnumDefinitionError`. */
export function readField(schema: Schema, key: string, given: EnumLike | ColumnDeclaration): EnumField {
  const { model, field } = findField(schema, key);
  const prismaEnum = schema.enums.get(field.type);
  const declared = readColumnDeclaration(key, given);
  for (const option of ['array', 'enumName', 'default']) {
    if (option in declared) refuseField(key, `remove "${option}": the Prisma schema says it already.`);
  }
  const storage = chooseStorage(key, field, schema, declared);
  if (prismaEnum) checkMembers(key, declared.enum, prismaEnum);

  const spelling = clientNamesOf(field.type, prismaEnum);
  const stored = readColumnDeclaration(key, {
    ...declared,
    storage,
    ...(field.isList && !isSetStorage(storage) && { array: true }),
    ...(prismaEnum && schema.provider?.startsWith('postgres') && { enumName: typeNameOf(prismaEnum) }),
  });
  const initial = defaultOf(schema, field, stored, spelling);
  const declaration = initial === undefined ? stored : { ...stored, default: initial };
  // `enumkit lock` reads this: Prisma fails on a label that its enum lacks, before an alias or a fallback can apply.
  if (prismaEnum) Object.defineProperty(declaration, LABELS, { value: [...prismaEnum.labels.values()] });
  const column = formatColumnKey({ schema: model.schema, table: model.table, column: field.column });
  const codec = createCodec(column, declaration);
  const whole = fieldCodec(codec, spelling);
  const element = fieldCodec(createCodec(column, { enum: declaration.enum }), spelling);
  const aliases = readAliases(declaration.enum, codec, spelling);
  const { name, type, isList, column: columnName } = field;
  return { key, name, model, type, column, declaration, whole, element, columnName, isList, aliases };
}

/** A column map reads a dot as the end of a schema's name, unless it stands in quotes. */
function typeNameOf({ schema, typeName }: SchemaEnum): string {
  const parts = schema === undefined ? [typeName] : [schema, typeName];
  return parts.map((part) => (/[."]/.test(part) ? quoteName('postgres', part) : part)).join('.');
}

export function refuseField(key: string, problem: string): never {
  throw new EnumDefinitionError(`Field ${key}: ${problem}`);
}

function findField(schema: Schema, key: string): { model: SchemaModel; field: SchemaField } {
  const [modelName = '', fieldName, ...rest] = key.split('.');
  if (!fieldName || rest.length > 0) refuseField(key, 'write Model.field, with the names of the Prisma schema.');
  const model =
    schema.models.get(modelName) ??
    refuseField(key, `the client has no model ${modelName}. It has ${[...schema.models.keys()].join(', ')}.`);
  const field =
    model.fields.get(fieldName) ??
    refuseField(key, `${modelName} has no field ${fieldName}. It has ${[...model.fields.keys()].join(', ')}.`);
  return { model, field };
}

/** The storages that a field's type allows, the one for plain cases first. */
function storagesOf({ type, isList }: SchemaField, { provider, enums }: Schema): Storage[] {
  const asSet = (...forScalar: Storage[]): Storage[] => (isList ? ['array'] : forScalar);
  // SQLite has no enum type: Prisma makes the column TEXT.
  if (enums.has(type)) return [provider === 'sqlite' ? 'text' : 'native', ...asSet()];
  if (type === 'String') return ['text', ...asSet()];
  if (type === 'Int' || type === 'BigInt') return ['integer', ...asSet('bitmask')];
  return type === 'Json' && !isList ? ['json'] : [];
}

function chooseStorage(key: string, field: SchemaField, schema: Schema, declared: ColumnDeclaration): Storage {
  const type = field.type + (field.isList ? '[]' : '');
  const storages = storagesOf(field, schema);
  const [usual] = storages;
  if (!usual) refuseField(key, `its type is ${type}. List a Prisma enum, String, Int, BigInt or, for a set, Json.`);
  const { name, backing } = reflect(declared.enum);
  if (usual === 'integer' && backing !== 'int') {
    refuseField(key, `its type is ${type}, but ${name} has string values. Give each case an integer with mapped().`);
  }
  if (usual === 'json' && declared.storage !== usual) {
    refuseField(key, `a Json field can hold a set. Write { enum: ${name}, storage: 'json' }.`);
  }
  const { storage = usual } = declared;
  if (storage === 'set') refuseField(key, "Prisma cannot read a MySQL SET. Use storage 'json' or 'bitmask'.");
  if (!storages.includes(storage)) {
    refuseField(key, `${type} on ${schema.provider} has the storage '${storages.join("' or '")}', not '${storage}'.`);
  }
  return storage;
}

export function checkMembers(key: string, enumeration: EnumLike, prismaEnum: SchemaEnum): void {
  const labels = [...prismaEnum.labels.values()];
  for (const member of enumeration.cases()) {
    const label = String(encode(enumeration, member));
    if (labels.includes(label)) continue;
    refuseField(
      key,
      `${member.enumName}.${member.name} has the value ${JSON.stringify(label)}, but the Prisma enum ` +
        `${prismaEnum.name} stores only ${labels.map((each) => JSON.stringify(each)).join(', ')}. ` +
        `Give it the member \`${member.name} @map(${JSON.stringify(label)})\` and run prisma generate, ` +
        'or list a view, such as byName() or except().',
    );
  }
}
