import { createCodec, type DeclaredColumn, isSetStorage } from '@enumkit/storage';
import {
  type Binder,
  type Cell,
  createBinder,
  type Reader,
  refuseMissingColumns,
  visibleCells,
} from '@enumkit/storage/drivers';
import { CellCache } from './cell-cache.ts';
import { checkColumnType, checkDeclaration } from './column-checks.ts';
import type { Field, RowShape } from './driver.ts';
import type { Inspection, Session } from './inspect.ts';
import { changedMember } from './internals.ts';

interface ColumnReader extends DeclaredColumn {
  readonly reader: Reader;
}

/** The column map of one pool. Results identify each field's origin by name, so a migration cannot make it stale. */
export class Catalogue {
  readonly columns: readonly DeclaredColumn[];
  readonly bind: Binder;
  /** Whether an inspection has found every column of the map. */
  isVerified = false;
  /** By the column's name in lower case. */
  readonly #readers = new Map<string, ColumnReader[]>();
  readonly #cache = new CellCache();

  constructor(columns: readonly DeclaredColumn[]) {
    this.columns = columns;
    for (const column of columns) {
      checkDeclaration(column);
      const name = column.column.toLowerCase();
      const sameName = this.#readers.get(name) ?? [];
      // A name with a schema is more specific, so it is tried first.
      sameName[column.schema ? 'unshift' : 'push']({ ...column, reader: readerOf(column) });
      this.#readers.set(name, sameName);
    }
    this.bind = createBinder(columns);
  }

  /** Throws `EnumDefinitionError` unless the map matches the database. */
  verify({ session, columnTypes }: Inspection): void {
    refuseMissingColumns(
      this.columns.filter((_, index) => !columnTypes.has(index)),
      session.database ? `the database is ${session.database}` : 'the connection has no default database',
    );
    for (const [index, column] of this.columns.entries()) checkColumnType(column, columnTypes.get(index) as string);
    this.isVerified = true;
  }

  cellsOf(fields: readonly Field[], shape: RowShape, session: Session): readonly Cell[] {
    const cached = this.#cache.get(fields, shape, session);
    if (cached) return cached;
    const cells = visibleCells(
      fields.map((field, index) => cellOf(field, index, shape, this.#readerOf(field, session))),
    );
    this.#cache.set(fields, shape, session, cells);
    return cells;
  }

  #readerOf(field: Field, { database, ignoresTableCase }: Session): Reader | undefined {
    const candidates = this.#readers.get(checked(field.orgName, 'orgName').toLowerCase());
    if (!candidates) return undefined;
    const table = checked(field.orgTable, 'orgTable');
    const schema = checked(field.schema, 'schema');
    for (const column of candidates) {
      const isInTable = isSameName(column.table, table, ignoresTableCase);
      if (isInTable && isSameName(column.schema ?? database, schema, ignoresTableCase)) return column.reader;
    }
    return undefined;
  }
}

function isSameName(listed: string | undefined, reported: string, ignoresCase: boolean): boolean {
  return listed === reported || (ignoresCase && listed?.toLowerCase() === reported.toLowerCase());
}

/** Without this check, a field that lacked one of these names would look like a column outside the map. */
function checked(name: unknown, part: string): string {
  if (typeof name !== 'string') throw changedMember(`${part} of a field`);
  return name;
}

function readerOf(column: DeclaredColumn): Reader {
  const { read } = createCodec(column.key, column);
  return {
    // A column with the binary character set comes as bytes.
    read: (stored) => read(Buffer.isBuffer(stored) ? stored.toString() : stored),
    tryFrom: isSetStorage(column.storage) ? undefined : column.enum.tryFrom,
  };
}

/** Applies these options in mysql2's order of precedence. */
function cellOf(field: Field, index: number, { nestTables, rowsAsArray }: RowShape, reader: Reader | undefined): Cell {
  if (typeof nestTables === 'string') return { group: undefined, key: field.table + nestTables + field.name, reader };
  if (nestTables === true) return { group: field.table, key: field.name, reader };
  return { group: undefined, key: rowsAsArray ? index : field.name, reader };
}
