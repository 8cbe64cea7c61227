import { type DeclaredColumn, refuseColumn } from '@enumkit/storage';
import { type Cell, createBinder, type Reader, refuseMissingColumns, visibleCells } from '@enumkit/storage/drivers';
import { CellCache } from './cell-cache.ts';
import { type CursorCheck, createCursorCheck } from './cursor-parameters.ts';
import type { Field } from './driver.ts';
import type { Inspection } from './inspect.ts';
import { checkField } from './internals.ts';
import { bindParameters } from './parameters.ts';
import { isArrayColumn, readerOfColumn, readersOfTypes, type TypedColumn } from './readers.ts';

/** Lower OIDs belong to Postgres's own tables and types. */
const FIRST_USER_OID = 16384;

/** Each temporary table has a new OID, so the cache of inspected fields needs a size limit. */
const MAX_INSPECTED_FIELDS = 50_000;

/**
 * One pool's cache of how to read a field: by the column that it comes from, or else by its type.
 *
 * Results identify both by OID, and a migration makes new OIDs, so a new field needs another catalogue query. Older
 * entries stay, because the migration may be rolled back and other sessions may have another `search_path`.
 */
export class Catalogue {
  readonly columns: readonly DeclaredColumn[];
  readonly bind: (parameters: readonly unknown[]) => unknown[];
  readonly checkCursor: CursorCheck;
  /** Whether an inspection has found every column of the map. */
  isVerified = false;
  readonly #columnNames: ReadonlySet<string>;
  readonly #byOrigin = new Map<number, Reader>();
  readonly #byType = new Map<number, Reader | undefined>();
  /** By origin, the signatures of the fields that an inspection has checked. */
  readonly #inspected = new Map<number, Set<number | string>>();
  #inspectedCount = 0;
  readonly #cache = new CellCache();

  constructor(columns: readonly DeclaredColumn[]) {
    this.columns = columns;
    const bindOne = createBinder(columns);
    this.bind = (parameters) => bindParameters(parameters, bindOne);
    this.checkCursor = createCursorCheck(columns, bindOne);
    this.#columnNames = new Set(columns.map(({ column }) => column));
  }

  /** Stores the result of an inspection that was made for these fields. */
  learn(inspection: Inspection, fields: readonly Field[]): void {
    const found = this.#typedColumns(inspection);
    this.#cache.clear();
    // A name with a schema is more specific, so it is set last.
    for (const typed of found.toSorted((a, b) => Number(!!a.column.schema) - Number(!!b.column.schema))) {
      this.#byOrigin.set(originOf(typed), readerOfColumn(typed));
    }
    for (const [oid, reader] of readersOfTypes(found)) this.#byType.set(oid, reader);

    if (this.#inspectedCount > MAX_INSPECTED_FIELDS) {
      this.#inspected.clear();
      this.#inspectedCount = 0;
    }
    // An older snapshot cannot see what a migration has just made, so it proves nothing about that.
    const isVisible = (oid: number): boolean => oid === 0 || inspection.visible.includes(unsigned(oid));
    for (const field of fields) {
      if (!isVisible(field.tableID) || !isVisible(field.dataTypeID)) continue;
      const origin = originOf(field);
      this.#inspected.set(
        origin,
        (this.#inspected.get(origin) ?? new Set<number | string>()).add(this.#signatureOf(field)),
      );
      this.#inspectedCount++;
    }
  }

  /** Throws `EnumDefinitionError` unless the map matches the database. */
  verify(inspection: Inspection): void {
    const found = this.#typedColumns(inspection);
    refuseMissingColumns(
      this.columns.filter((column) => !found.some((typed) => typed.column === column)),
      `the search_path is ${inspection.searchPath}`,
    );
    for (const typed of found) {
      const { key, array, storage } = typed.column;
      if ((array || storage === 'array') && !isArrayColumn(typed)) {
        refuseColumn(key, 'it is declared as an array, but the server has no array there.');
      }
    }
    this.isVerified = true;
  }

  knows(field: Field): boolean {
    checkField(field);
    const type = unsigned(field.dataTypeID);
    if (unsigned(field.tableID) < FIRST_USER_OID && (type < FIRST_USER_OID || this.#byType.has(type))) return true;
    const origin = originOf(field);
    return this.#byOrigin.has(origin) || this.#inspected.get(origin)?.has(this.#signatureOf(field)) === true;
  }

  /** Returns `undefined` if a field needs a look-up first. */
  knownCellsOf(fields: readonly Field[], rowsAreArrays: boolean): readonly Cell[] | undefined {
    const cached = this.#cache.get(fields, rowsAreArrays);
    if (cached || !fields.every((field) => this.knows(field))) return cached;
    const cells = this.cellsOf(fields, rowsAreArrays);
    this.#cache.set(fields, rowsAreArrays, cells);
    return cells;
  }

  cellsOf(fields: readonly Field[], rowsAreArrays: boolean): Cell[] {
    for (const field of fields) checkField(field);
    return visibleCells(
      fields.map((field, index) => ({
        group: undefined,
        key: rowsAreArrays ? index : field.name,
        reader: this.#byOrigin.get(originOf(field)) ?? this.#byType.get(unsigned(field.dataTypeID)),
      })),
    );
  }

  #typedColumns({ columns }: Inspection): (TypedColumn & Origin)[] {
    return columns.map((found) => ({ ...found, column: this.columns[found.index] as DeclaredColumn }));
  }

  /** Includes the name if the map has it, so that a column which is renamed to a listed name is inspected again. */
  #signatureOf({ dataTypeID, name }: Field): number | string {
    return this.#columnNames.has(name) ? `${dataTypeID} ${name}` : dataTypeID;
  }
}

type Origin = Pick<Field, 'tableID' | 'columnID'>;

/** One number for a table and a column. A table has at most 1,600 columns, and its system columns are -1 to -6. */
function originOf({ tableID, columnID }: Origin): number {
  return unsigned(tableID) * 2048 + columnID;
}

/** Older versions of pg-protocol report an OID above 2³¹ as a negative number. */
function unsigned(oid: number): number {
  return oid >>> 0;
}
