import { EnumDefinitionError, isEnum } from '@enumkit/core';
import type { Shape } from '@enumkit/json';
import { type ColumnName, type Dialect, formatColumnKey, refuseColumn } from '@enumkit/storage';
import { type DocumentRequest, PENDING_TYPE } from '../declare.ts';
import { defaultSql } from '../defaults.ts';
import { type ColumnMetadata, type EntityMetadata, setColumnFields } from '../internals/metadata.ts';
import { JSON_OPTIONS } from '../options.ts';
import { defaultType, typesFor } from '../sql-types.ts';
import { DocumentTransformer } from './transformer.ts';

/** A JSON column whose documents hold cases, in one data source. */
export interface DocumentColumn {
  readonly key: string;
  readonly name: ColumnName;
  readonly entity: EntityMetadata;
  readonly metadata: ColumnMetadata;
  /** Otherwise an existing column keeps its own. */
  readonly isTypeGiven: boolean;
}

export function documentTypes(dialect: Dialect): readonly string[] {
  // TypeORM's `simple-json` is `text`.
  return [...new Set([...typesFor(dialect, 'json'), 'text'])];
}

export function setUpDocumentColumn(
  dialect: Dialect,
  name: ColumnName,
  metadata: ColumnMetadata,
  { shape, options }: DocumentRequest,
): DocumentColumn {
  const key = formatColumnKey(name);
  const unknown = Object.keys(options).find((option) => !JSON_OPTIONS.includes(option));
  if (unknown)
    refuseColumn(key, `"${unknown}" is not an option of a JSON column. The options are ${JSON_OPTIONS.join(', ')}.`);
  if (metadata.isPrimary || metadata.referencedColumn) refuseColumn(key, 'a key holds one case, not a document.');
  const given = metadata.type === PENDING_TYPE ? options.type : (metadata.type as string);
  const type = given ?? defaultType(dialect, 'json', []);
  if (!documentTypes(dialect).includes(type)) {
    refuseColumn(key, `a document on ${dialect} takes the type ${documentTypes(dialect).join(', ')}; not "${type}".`);
  }
  const transformer = transformerFor(key, shape, options.onUnknown);
  setColumnFields(metadata, { type, transformer });
  if (metadata.default !== undefined && metadata.default !== null && typeof metadata.default !== 'function') {
    const text = transformer.persist(metadata.default) as string;
    // Written anew each time, because an existing column may keep another type; and once here, to refuse early.
    setColumnFields(metadata, { default: () => defaultSql(key, dialect, metadata.type as string, text) });
    defaultSql(key, dialect, type, text);
  }
  return { key, name, entity: metadata.entityMetadata, metadata, isTypeGiven: given !== undefined };
}

function transformerFor(
  key: string,
  shape: Shape,
  onUnknown: DocumentRequest['options']['onUnknown'],
): DocumentTransformer {
  let top = shape as { '~kind'?: string; '~inner'?: unknown } | undefined;
  while (top?.['~kind'] === 'maybe') top = top['~inner'] as typeof top;
  if (isEnum(top)) refuseColumn(key, 'the shape is one case, not a document. Use @EnumColumn or enumColumn.');
  try {
    return new DocumentTransformer(key, shape, onUnknown);
  } catch (error) {
    if (error instanceof EnumDefinitionError) refuseColumn(key, error.message);
    throw error;
  }
}
