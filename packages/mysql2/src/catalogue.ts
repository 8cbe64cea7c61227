import { createCodec, type DeclaredColumn, isSetStorage } from '@enumkit/storage';
import {
  type Binder,
  type Cell,
  createBinder,
  type Reader,
  refuseMissingColumns,
  visibleCells,
} from '@enumkit/storage/drivers';
import { checkColumnType, checkDeclaration } from './column-checks.ts';
import type { Field, RowShape } from './driver.ts';
import type { Inspection, Session } from './inspect.ts';

interface ColumnReader extends DeclaredColumn {
  readonly reader: Reader;
}

/** The column map of one pool. Results name each field's origin, so no migration makes it stale. */
export class Catalogue {
  readonly columns: readonly DeclaredColumn[];
  readonly bind: Binder;
  /** Whether an inspection has found every column of the map. */
  isVerified = false;
  /** By the column's name in lower case. */
  readonly #readers = new Map<string, ColumnReader[]>();

  constructor(columns: readonly DeclaredColumn[]) {
    this.columns = columns;
    for (const column of columns) {
      checkDeclaration(column);
      const name = column.column.toLowerCase();
      const namesakes = this.#readers.get(name) ?? [];
      // A name with its schema is the more exact, so it is tried first.
      namesakes[column.schema ? 'unshift' : 'push']({ ...column, reader: readerOf(column) });
      this.#readers.set(name, namesakes);
    }
    this.bind = createBinder(columns);
  }

  /** Throws `EnumDefinitionError` unless the map fits the server. */
  verify({ session, columnTypes }: Inspection): void {
    refuseMissingColumns(
      this.columns.filter((_, index) => !columnTypes.has(index)),
      session.database ? `the database is ${session.database}` : 'the connection has no default database',
    );
    for (const [index, column] of this.columns.entries()) checkColumnType(column, columnTypes.get(index) as string);
    this.isVerified = true;
  }

  cellsOf(fields: readonly Field[], shape: RowShape, session: Session): Cell[] {
    return visibleCells(fields.map((field, index) => cellOf(field, index, shape, this.#readerOf(field, session))));
  }

  #readerOf(field: Field, { database, ignoresTableCase }: Session): Reader | undefined {
    const isSame = (mine: string | undefined, theirs: string): boolean =>
      mine === theirs || (ignoresTableCase && mine?.toLowerCase() === theirs.toLowerCase());
    return this.#readers
      .get(field.orgName.toLowerCase())
      ?.find(({ schema = database, table }) => isSame(table, field.orgTable) && isSame(schema, field.schema))?.reader;
  }
}

function readerOf(column: DeclaredColumn): Reader {
  const { read } = createCodec(column.key, column);
  return {
    // A column with the binary character set comes as bytes.
    read: (stored) => read(Buffer.isBuffer(stored) ? stored.toString() : stored),
    tryFrom: isSetStorage(column.storage) ? undefined : column.enum.tryFrom,
  };
}

/** In the order of precedence that mysql2 gives these options. */
function cellOf(field: Field, index: number, { nestTables, rowsAsArray }: RowShape, reader: Reader | undefined): Cell {
  if (typeof nestTables === 'string') return { group: undefined, key: field.table + nestTables + field.name, reader };
  if (nestTables === true) return { group: field.table, key: field.name, reader };
  return { group: undefined, key: rowsAsArray ? index : field.name, reader };
}
