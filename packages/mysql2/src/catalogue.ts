import { createCodec, type DeclaredColumn } from '@enumkit/storage';
import { type Cell, type Read, refuseMissingColumns, visibleCells } from '@enumkit/storage/drivers';
import { checkColumnType, checkDeclaration } from './column-checks.ts';
import type { Field, RowShape } from './driver.ts';
import type { Inspection, Session } from './inspect.ts';

interface ColumnReader extends DeclaredColumn {
  readonly read: Read;
}

/** The column map of one pool. Results name each field's origin, so no migration makes it stale. */
export class Catalogue {
  readonly columns: readonly DeclaredColumn[];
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
      namesakes[column.schema ? 'unshift' : 'push']({ ...column, read: readerOf(column) });
      this.#readers.set(name, namesakes);
    }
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
    return visibleCells(
      fields.map((field, index) => ({ ...placeOf(field, index, shape), read: this.#readerOf(field, session) })),
    );
  }

  #readerOf(field: Field, { database, ignoresTableCase }: Session): Read | undefined {
    const isSame = (mine: string | undefined, theirs: string): boolean =>
      mine === theirs || (ignoresTableCase && mine?.toLowerCase() === theirs.toLowerCase());
    return this.#readers
      .get(field.orgName.toLowerCase())
      ?.find(({ schema = database, table }) => isSame(table, field.orgTable) && isSame(schema, field.schema))?.read;
  }
}

function readerOf(column: DeclaredColumn): Read {
  const { read } = createCodec(column.key, column);
  // A column with the binary character set comes as bytes.
  return (stored) => read(typeof stored === 'object' && Buffer.isBuffer(stored) ? stored.toString() : stored);
}

/** In the order of precedence that mysql2 gives these options. */
function placeOf({ table, name }: Field, index: number, { nestTables, rowsAsArray }: RowShape): Omit<Cell, 'read'> {
  if (typeof nestTables === 'string') return { key: table + nestTables + name };
  if (nestTables === true) return { group: table, key: name };
  return { key: rowsAsArray ? index : name };
}
