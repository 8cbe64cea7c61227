import type { Comparison } from '../../compare.ts';
import type { Phase } from '../../dialect.ts';
import type { LabelCount } from '../../refusals.ts';
import { movesOf } from './change.ts';
import { type Conflict, findCollisions, findRejections } from './conflicts.ts';
import { type Database, select, selectValue } from './database.ts';
import type { SqliteColumn } from './inspect.ts';
import { quote } from './quote.ts';
import { objectsToRespell } from './respelt.ts';
import { readSchema, type Schema } from './schema.ts';
import { type Moves, storedValuesOf } from './stored-values.ts';

/** What the rows of one column hold. */
export interface Rows {
  readonly unknown: readonly LabelCount[];
  readonly moves: Moves;
  readonly collisions: readonly Conflict[];
  readonly rejections: readonly Conflict[];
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
  const read = toRead.map((column) => {
    const held = findHeldAliases(database, column);
    return { column, held, moves: movesOf(column, held, schema) };
  });
  const rows = read.map(({ column, held, moves }): [string, Rows] => {
    const changes = read.filter((other) => other.column.found.table === column.found.table);
    const unknown = isVouchedFor(column) ? [] : select<LabelCount>(database, storedValuesOf(column).countUnknown);
    const mayCollide = held.size > 0 || objectsToRespell(schema, [{ column, moves }]).length > 0;
    const collisions = mayCollide ? findCollisions(database, schema, column.found, changes) : [];
    const rejections = moves.size > 0 ? findRejections(database, column.found, changes) : [];
    return [column.key, { unknown, moves, collisions, rejections }];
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
