import { type DeclaredColumn, refuseColumn } from '@enumkit/storage';
import {
  type Binder,
  type Cell,
  createBinder,
  type Reader,
  refuseMissingColumns,
  visibleCells,
} from '@enumkit/storage/drivers';
import type { Field } from './driver.ts';
import type { Inspection } from './inspect.ts';
import { isArrayColumn, readerOfColumn, readersOfTypes, type TypedColumn } from './readers.ts';

/** Lower OIDs belong to Postgres's own tables and types. */
const FIRST_USER_OID = 16384;

/** Each temporary table has a new OID, so what is remembered of other columns needs a bound. */
const MAX_STRANGERS = 50_000;

/**
 * What one pool has learnt of its database: how to read a field, by its origin or else by its type.
 *
 * Results name both by OID, and a migration makes new OIDs, so a field never met before calls for another inspection.
 * Older findings stay: the migration may be rolled back, and other sessions may have another `search_path`.
 */
export class Catalogue {
  readonly columns: readonly DeclaredColumn[];
  /** Gives what to send for a parameter, or for a list of them, with arrays of any depth. */
  readonly bind: Binder;
  /** Whether an inspection has found every column of the map. */
  isVerified = false;
  readonly #columnNames: ReadonlySet<string>;
  readonly #byOrigin = new Map<string, Reader>();
  readonly #byType = new Map<number, Reader | undefined>();
  /** The fields that an inspection found to be no column of the map. */
  readonly #strangers = new Set<string>();

  constructor(columns: readonly DeclaredColumn[]) {
    this.columns = columns;
    const bindOne = createBinder(columns);
    this.bind = (value) => (Array.isArray(value) ? value.map(this.bind) : bindOne(value));
    this.#columnNames = new Set(columns.map(({ column }) => column));
  }

  /** Takes in an inspection that was made to explain these fields. */
  learn(inspection: Inspection, fields: readonly Field[]): void {
    const found = this.#typedColumns(inspection);
    // A name with its schema is the more exact, so it is set last.
    for (const typed of found.toSorted((a, b) => Number(!!a.column.schema) - Number(!!b.column.schema))) {
      this.#byOrigin.set(originOf(typed), readerOfColumn(typed));
    }
    for (const [oid, reader] of readersOfTypes(found)) this.#byType.set(oid, reader);

    if (this.#strangers.size > MAX_STRANGERS) this.#strangers.clear();
    // An older snapshot lacks what a migration has just made, and so proves nothing about it.
    const isVisible = (oid: number): boolean => oid === 0 || inspection.visible.includes(oid);
    for (const field of fields) {
      if (isVisible(field.tableID) && isVisible(field.dataTypeID)) this.#strangers.add(this.#signatureOf(field));
    }
  }

  /** Throws `EnumDefinitionError` unless the map fits the server. */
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
    if (field.tableID === undefined) {
      throw new TypeError('This driver does not tell where a field comes from. Use pg 8.11 or later, not pg-native.');
    }
    return (
      (field.tableID < FIRST_USER_OID && (field.dataTypeID < FIRST_USER_OID || this.#byType.has(field.dataTypeID))) ||
      this.#byOrigin.has(originOf(field)) ||
      this.#strangers.has(this.#signatureOf(field))
    );
  }

  cellsOf(fields: readonly Field[], rowsAreArrays: boolean): Cell[] {
    return visibleCells(
      fields.map((field, index) => ({
        group: undefined,
        key: rowsAreArrays ? index : field.name,
        reader: this.#byOrigin.get(originOf(field)) ?? this.#byType.get(field.dataTypeID),
      })),
    );
  }

  #typedColumns({ columns }: Inspection): (TypedColumn & Origin)[] {
    return columns.map((found) => ({ ...found, column: this.columns[found.index] as DeclaredColumn }));
  }

  /** The name counts where the map has it, so that a column renamed into place is looked at again. */
  #signatureOf(field: Field): string {
    return `${originOf(field)} ${field.dataTypeID} ${this.#columnNames.has(field.name) ? field.name : ''}`;
  }
}

type Origin = Pick<Field, 'tableID' | 'columnID'>;

function originOf({ tableID, columnID }: Origin): string {
  return `${tableID}.${columnID}`;
}
