import { aliasesOf, type Scalar } from '@enumkit/core';
import {
  type ColumnDeclaration,
  type ColumnName,
  checkDialect,
  type Dialect,
  defaultStorage,
  formatColumnKey,
  isMysqlFamily,
  refuseColumn,
  type Storage,
} from '@enumkit/storage';
import type { ColumnRequest } from './declare.ts';
import type { ColumnMetadata } from './internals/metadata.ts';
import { findTypeNameProblem, findValueProblem } from './limits.ts';
import { defaultType, findSizeProblem, type Kind, type Shape, scalarKindOf, typesFor } from './sql-types.ts';

/** How one server holds an enum column. The columns of a relation share the layout of the key that they point at. */
export interface Layout {
  readonly dialect: Dialect;
  /** With the storage filled in and, for a Postgres enum, the name of the type. */
  readonly declaration: ColumnDeclaration & { readonly storage: Storage };
  readonly kind: Kind;
  readonly isArray: boolean;
  /** As they are stored: strings in a column of labels, also where the enum has integers. */
  readonly values: readonly Scalar[];
  readonly aliases: readonly Scalar[];
  readonly shape: Shape;
  readonly collation: string | undefined;
  /** The user named a type or a length. Otherwise an existing column keeps its own. */
  readonly isShapeGiven: boolean;
  /** The user named a collation, which may ignore letter case. */
  readonly isCollated: boolean;
  readonly isTypeNameGiven: boolean;
  readonly wantsCheck: boolean;
}

/** Decides the layout, or throws `EnumDefinitionError` for what the server or TypeORM would get wrong. */
export function layOut(dialect: Dialect, name: ColumnName, column: ColumnMetadata, request: ColumnRequest): Layout {
  const key = formatColumnKey(name);
  const refuseIf = (problem: string | undefined): undefined => (problem ? refuseColumn(key, problem) : undefined);
  const { enum: enumeration, onUnknown, array, storage: asked = defaultStorage(enumeration) } = request.declaration;
  checkDialect(key, asked, dialect);
  if (array && dialect !== 'postgres') {
    refuseColumn(key, `${dialect} has no arrays. Hold an EnumSet, with storage 'json' or 'bitmask'.`);
  }

  // SQLite has no enum type. TypeORM's stand-in is a CHECK without a name, which no migration could replace.
  const storage = asked === 'native' && dialect === 'sqlite' ? 'text' : asked;
  const kind = storage === 'array' ? elementKind(key, request) : storage;
  const store = (scalar: Scalar): Scalar => (['native', 'text', 'set'].includes(kind) ? String(scalar) : scalar);
  const values = enumeration.values().map(store);
  refuseIf(findValueProblem(dialect, kind, values, column.collation));

  const types = typesFor(dialect, kind);
  const type = (request.type as string | undefined) ?? defaultType(dialect, kind, values);
  if (!types.includes(type)) {
    refuseColumn(key, `storage '${storage}' on ${dialect} takes the type ${types.join(', ')}; not "${type}".`);
  }
  if (column.length && (kind !== 'text' || !type.includes('char'))) {
    refuseColumn(key, `"length" needs storage 'text' and a type such as varchar.`);
  }
  // TypeORM writes these in the wrong place for an ENUM or a SET.
  if ((column.charset || column.collation) && kind !== 'text') {
    refuseColumn(key, `"charset" and "collation" need storage 'text'.`);
  }
  const shape = { type, length: column.length, unsigned: column.unsigned && isMysqlFamily(dialect) };
  refuseIf(findSizeProblem(dialect, kind, shape, values));

  const enumName = dialect === 'postgres' && kind === 'native' ? (column.enumName ?? derivedTypeName(name)) : undefined;
  if (enumName) refuseIf(findTypeNameProblem(enumName));

  return {
    dialect,
    declaration: {
      enum: enumeration,
      storage,
      ...(array && { array }),
      ...(enumName && { enumName }),
      ...(onUnknown && { onUnknown }),
    },
    kind,
    isArray: array || storage === 'array',
    values,
    aliases: enumeration.cases().flatMap((member) => aliasesOf(enumeration, member).map(store)),
    shape,
    collation: column.collation,
    isShapeGiven: request.type !== undefined || column.length !== '',
    isCollated: Boolean(column.collation),
    isTypeNameGiven: column.enumName !== undefined,
    wantsCheck: request.wantsCheck,
  };
}

/** A set in a Postgres array already uses its `storage` option, so `type` chooses how the elements are held. */
function elementKind(key: string, { declaration, type }: ColumnRequest): Kind {
  const usual = defaultStorage(declaration.enum);
  const kind = scalarKindOf('postgres', type as string) ?? usual;
  if (kind === 'integer' && usual !== 'integer') refuseColumn(key, `type "${type}" needs an enum of integers.`);
  return kind;
}

/** The name that TypeORM gives the Postgres type of a column without an `enumName`. */
export function derivedTypeName({ table, column }: ColumnName): string {
  return `${table}_${column.toLowerCase()}_enum`;
}
