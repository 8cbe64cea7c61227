import { type ColumnDeclaration, createCodec } from '@enumkit/storage';
import { COMPUTED, type Schema, type SchemaField } from './schema.ts';
import { type ClientNames, fieldCodec } from './spelling.ts';

/**
 * The default that the schema gives the field's column, as cases. It is `undefined`, which tells migrate to keep the
 * column's own, where that is computed or is not a case.
 */
export function defaultOf(
  { provider }: Schema,
  field: SchemaField,
  declaration: ColumnDeclaration,
  spelling: ClientNames,
): ColumnDeclaration['default'] {
  if (field.default === undefined) return null;
  // On MySQL, Prisma's client fills in the default of a Json field, and its migrations give the column none.
  if (field.default === COMPUTED || (provider === 'mysql' && field.type === 'Json')) return undefined;
  // The fallback is left out, because it would turn any value into a case.
  const codec = fieldCodec(createCodec(field.column, { ...declaration, onUnknown: undefined }), spelling);
  try {
    return codec.read(field.default) as ColumnDeclaration['default'];
  } catch {
    return undefined;
  }
}
