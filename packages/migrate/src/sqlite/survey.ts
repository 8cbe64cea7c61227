import type { Comparison } from '../compare.ts';
import type { Phase } from '../dialect.ts';
import type { LabelCount } from '../refusals.ts';
import { type Collision, findCollisions } from './collisions.ts';
import { type Database, select, selectValue } from './database.ts';
import type { SqliteColumn } from './inspect.ts';
import { readSchema, type Schema } from './schema.ts';
import { type Moves, storedValuesOf } from './stored-values.ts';
import { quote } from './syntax.ts';

/** What the rows of one column hold. */
export interface Rows {
  readonly unknown: readonly LabelCount[];
  /** The aliases that some row holds, each with its case's value. */
  readonly held: Moves;
  readonly collisions: readonly Collision[];
}

export interface Survey {
  readonly schema: Schema;
  /** By the column's key. Absent where no row had to be read. */
  readonly rows: ReadonlyMap<string, Rows>;
  /** Whether the SQLite that runs the steps has `ALTER TABLE … ADD CONSTRAINT`. */
  readonly canAlter: boolean;
}

type Column = Comparison<SqliteColumn>;

export function survey(database: Database, columns: readonly Column[], phase: Phase, portable: boolean): Survey {
  const schema = readSchema(database);
  const toRead = phase === 'expand' ? [] : columns.filter(mayChange);
  const read = toRead.map((column) => ({ column, held: findHeldAliases(database, column) }));
  const rows = read.map(({ column, held }): [string, Rows] => {
    const moved = new Map(
      read
        .filter((other) => other.column.found.table === column.found.table && other.held.size > 0)
        .map((other) => [other.column.found.column, storedValuesOf(other.column).moved(other.held)]),
    );
    const unknown = isVouchedFor(column) ? [] : select<LabelCount>(database, storedValuesOf(column).countUnknown);
    const collisions = held.size > 0 ? findCollisions(database, schema, column.found, moved) : [];
    return [column.key, { unknown, held, collisions }];
  });
  const [major = 0, minor = 0] = selectValue<string>(database, 'SELECT sqlite_version()').split('.').map(Number);
  return { schema, rows: new Map(rows), canAlter: !portable && (major > 3 || minor >= 53) };
}

/** Only the rows tell what a set holds; of any other column, the catalogue tells whether there is work. */
function mayChange({ target, needsCheck, moves, found }: Column): boolean {
  return target.isSet || needsCheck || moves.size > 0 || (target.aliases.size > 0 && !!found.definition.collation);
}

/** The CHECK already keeps out all but values and aliases. */
function isVouchedFor({ target, accepted, extra, found }: Column): boolean {
  return !target.isSet && accepted !== undefined && extra.length === 0 && !found.definition.collation;
}

function findHeldAliases(database: Database, column: Column): Moves {
  const { holds } = storedValuesOf(column);
  const candidates = column.found.definition.collation ? column.target.aliases : column.moves;
  const isHeld = ([alias]: [string, string]): boolean =>
    selectValue(database, `SELECT EXISTS (SELECT 1 FROM ${quote(column.found.table)} WHERE ${holds([alias])})`) === 1;
  return new Map([...candidates].filter(isHeld));
}
