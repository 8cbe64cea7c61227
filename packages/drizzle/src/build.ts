import { EnumDefinitionError, reflect } from '@enumkit/core';
import { type ColumnDeclaration, columnCheck, columnCodec, formatColumnKey } from '@enumkit/storage/public';
import { getTableName, is, SQL } from 'drizzle-orm';
import { rewriteComparison } from './comparisons.ts';
import { storedDefault } from './defaults.ts';
import { type ColumnRequest, ENUM_COLUMN, type EnumColumn } from './enum-column.ts';
import {
  adaptBuilder,
  addCheck,
  type BuiltColumn,
  hookPrinting,
  markAsEnum,
  schemaOf,
  sqlByColumnName,
} from './internals.ts';
import { rewriteStatement } from './statements/rewrite.ts';
import { rememberTable } from './tables.ts';

/** The `check` function of a dialect. */
export type MakeCheck = (name: string, value: SQL) => unknown;

/** A builder has no name or table yet, so its enum stands for it in a message. */
export function describeBuilder({ enum: enumeration }: ColumnDeclaration): string {
  return `for ${reflect(enumeration).name}`;
}

export function refuseBuilder(declaration: ColumnDeclaration, problem: string): never {
  throw new EnumDefinitionError(`Column ${describeBuilder(declaration)}: ${problem}`);
}

/** Makes one of Drizzle's own column builders build columns that hold cases. */
export function holdCases(builder: object, request: ColumnRequest, makeCheck: MakeCheck): object {
  const { declaration } = request;
  adaptBuilder(
    builder,
    (column) => setUp(column, request, makeCheck),
    (arrayBuilder, dimensions) => {
      const isElement = !declaration.array && ['native', 'text', 'integer'].includes(declaration.storage as string);
      if (dimensions > 1 || !isElement) {
        refuseBuilder(declaration, 'an array holds single cases, not arrays or sets. Remove array().');
      }
      holdCases(arrayBuilder, { ...request, declaration: { ...declaration, array: true } }, makeCheck);
    },
  );
  return builder;
}

function setUp(column: BuiltColumn, request: ColumnRequest, makeCheck: MakeCheck): void {
  const { dialect, wantsCheck } = request;
  hookPrinting(column.table, { rewriteComparison, rewriteStatement });
  const table = getTableName(column.table);

  const name = formatColumnKey({ table, column: column.name });
  const preset = column.default;
  const isConstant = preset !== undefined && !is(preset, SQL);
  const declaration = { ...request.declaration, ...(isConstant && { default: preset }) } as ColumnDeclaration;
  const codec = columnCodec(name, declaration, dialect);
  const enumColumn: EnumColumn = { ...request, declaration, name, codec };

  rememberTable(column.table, schemaOf(column.table), enumColumn);

  // Drizzle's own mapper still writes arrays and JSON as its driver needs them. The codec reads every form itself.
  const toDriver = column.mapToDriverValue.bind(column);
  column.mapToDriverValue = (value) => (value === null || value === undefined ? value : toDriver(codec.write(value)));
  column.mapFromDriverValue = codec.read;
  Object.defineProperty(column, ENUM_COLUMN, { value: enumColumn, configurable: true });
  markAsEnum(column, codec.values.map(String));
  if (isConstant && preset !== null) column.default = storedDefault(enumColumn, preset);

  const checkOn = (name: string) => columnCheck(codec, dialect, { table, column: name });
  // On 0.45 the element of an array may have no name.
  const check = wantsCheck && column.name !== '' && checkOn(column.name);
  if (!check) return;
  const expression = (name: string): string => checkOn(name)?.expression as string;
  addCheck(column.table, column.name, () => makeCheck(check.name, sqlByColumnName(column, expression)));
}
