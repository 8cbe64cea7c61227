import { isSyntax, partsOfIndex, textOf } from '@enumkit/sql';
import { groupBy } from '../../../group-by.ts';
import { type ColumnId, changeOf, type Moves } from '../../../model/change.ts';
import type { ColumnRows, ObjectCount } from '../../../model/facts.ts';
import type { Survey } from '../../../model/work.ts';
import type { DecidedColumn, Mysql, MysqlForeignKey, MysqlTable, TablePart } from '../catalogue.ts';
import { tokensOf } from '../tokens.ts';
import { collatedSql, nameSql, tableSql, textSql } from '../write/quote.ts';
import { rowSqlOf, spellingsOf } from '../write/values.ts';
import type { Connection } from './connection.ts';
import { idOfPart, partsReading } from './definitions.ts';
import { namesIn } from './tables.ts';

/** A column with aliases that an UPDATE would move. */
export interface Moving {
  readonly column: DecidedColumn;
  readonly moves: Moves;
  /** Some row holds one. */
  readonly hasRows: boolean;
}

type Conflicts = Pick<ColumnRows, 'collisions' | 'rejections' | 'orphans'>;

/** For each column, a function that counts the rows which its table's keys and CHECKs would not take after the moves. */
export function countConflicts(
  connection: Connection,
  { surroundings, edits }: Survey<Mysql>,
  all: readonly Moving[],
): [ColumnId, () => Promise<Conflicts>][] {
  const edited = new Map(edits.filter(({ isNeeded }) => isNeeded).map((edit) => [edit.definition.part, edit.widened]));
  const byTable = groupBy(all, ({ column }) => column.found.owner);
  const count = async (sql: string): Promise<number> => Number((await connection.rows(sql))[0]?.[0] ?? 0);

  const conflictsOf = async (moving: Moving): Promise<Conflicts> => {
    const { key, found } = moving.column;
    const together = byTable.get(found.owner) ?? [];
    const result = { collisions: [] as ObjectCount[], rejections: [] as ObjectCount[], orphans: [] as ObjectCount[] };
    const add = async (list: ObjectCount[], object: string, query: string | undefined): Promise<void> => {
      if (query !== undefined) list.push({ object, rows: await count(query) });
    };
    for (const part of partsReading(found).filter((each) => moving.hasRows || edited.has(each))) {
      const [object, sql] = [idOfPart(found.owner, part), edited.get(part) ?? part.sql];
      if (part.kind === 'index') await add(result.collisions, object, collisionsSql(together, sql));
      if (part.kind === 'check') await add(result.rejections, object, rejectionsSql(together, part, sql));
    }
    for (const foreignKey of moving.hasRows ? (surroundings.columns.get(key)?.foreignKeys ?? []) : []) {
      if (foreignKey.isOutgoing && foreignKey.found)
        await add(result.orphans, foreignKey.object, orphansSql(moving, foreignKey));
    }
    return result;
  };
  return all.map((moving) => [moving.column.key, () => conflictsOf(moving)]);
}

function collisionsSql(moving: readonly Moving[], index: string): string | undefined {
  const parts = partsOfIndex(index);
  // The key of a multi-valued index is no expression that a query could have.
  if (!isSyntax(tokensOf(index)[0], 'unique', 'primary') || parts.flat().some((token) => isSyntax(token, 'array')))
    return undefined;
  const keys = parts.map((part) => {
    const isPrefix = part[0]?.kind === 'name' && part.length > 1;
    return isPrefix ? `LEFT(${nameSql(part[0]?.text ?? '')}, ${part[2]?.text})` : textOf(index, part);
  });
  return `SELECT SUM(n) FROM (
    SELECT COUNT(*) AS n FROM ${afterMovesSql(moving, namesIn(parts.flat()))}
    WHERE ${keys.map((key) => `${key} IS NOT NULL`).join(' AND ')} GROUP BY ${keys.join(', ')} HAVING COUNT(*) > 1
  ) AS duplicates`;
}

/** An edited CHECK tests every row; any other only those that an UPDATE changes. */
function rejectionsSql(moving: readonly Moving[], check: TablePart, sql: string): string {
  const isTested = sql === check.sql ? 'enumkit_moves' : 'TRUE';
  return `SELECT COUNT(*) FROM ${afterMovesSql(moving, check.reads)} WHERE ${isTested} AND NOT (${sql})`;
}

function orphansSql(moving: Moving, { pairs, other }: MysqlForeignKey): string {
  const own = pairs.map(([name]) => name);
  const isFilled = own.map((name) => `moved.${nameSql(name)} IS NOT NULL`).join(' AND ');
  const matches = pairs.map(([name, theirs]) => `parent.${nameSql(theirs)} = moved.${nameSql(name)}`).join(' AND ');
  const rows = afterMovesSql([moving], new Set(own.map((name) => name.toLowerCase())));
  return `SELECT COUNT(*) FROM ${rows} WHERE enumkit_moves AND ${isFilled}
    AND NOT EXISTS (SELECT 1 FROM ${tableSql(other)} AS parent WHERE ${matches})`;
}

/**
 * A derived table, `moved`, of these columns as they will be. Generated columns are computed anew, and
 * `enumkit_moves` marks the rows that change. `moving` are columns of one table.
 */
function afterMovesSql(moving: readonly Moving[], names: ReadonlySet<string>): string {
  const { found } = (moving[0] as Moving).column;
  const needed = withSources(found.owner, names);
  const byName = new Map(moving.map((each) => [each.column.found.column.toLowerCase(), each]));
  const stored: string[] = [];
  const tests: string[] = [];
  const generated: string[] = [];
  // In the table's order, since a generated column may read those before it.
  for (const [name, { definition, collation }] of found.owner.columns) {
    if (!needed.has(name)) continue;
    const [own, quoted] = [byName.get(name), nameSql(definition.name)];
    if (own) tests.push(`(${rowSqlOf(own.column).needsMove(own.moves)})`);
    if (own || definition.generation === undefined) stored.push(own ? `${movedSql(own)} AS ${quoted}` : quoted);
    else
      generated.push(
        `${collation ? collatedSql(definition.generation, collation) : definition.generation} AS ${quoted}`,
      );
  }
  return generated.reduce(
    (source, column) => `(SELECT moved.*, ${column} FROM ${source}) AS moved`,
    `(SELECT ${[...stored, `${tests.join(' OR ') || 'FALSE'} AS enumkit_moves`].join(', ')} FROM ${tableSql(found)}) AS moved`,
  );
}

function withSources({ columns }: MysqlTable, names: ReadonlySet<string>): Set<string> {
  const all = new Set(names);
  for (const name of all) {
    for (const source of namesIn(tokensOf(columns.get(name)?.definition.generation ?? ''))) all.add(source);
  }
  return all;
}

function movedSql({ column, moves }: Moving): string {
  const { found, target } = column;
  const name = nameSql(found.column);
  const converts = changeOf(column, 'convert') !== undefined;
  const { holds, needsMove, moved } = rowSqlOf(column, converts ? 'text' : found.kind);
  if (found.kind === 'set') {
    // What an UPDATE assigns to a SET has its order and its repeats until it is stored.
    const members = Array.from(
      spellingsOf(target.values, moves),
      ([value, all]) => `IF(${holds(all)}, ${textSql(value)}, NULL)`,
    );
    return collatedSql(`IF(${name} IS NULL, NULL, CONCAT_WS(',', ${members.join(', ')}))`, found.collation);
  }
  const value = `IF(${needsMove(moves)}, ${moved(moves)}, ${name})`;
  return found.kind === 'integer' && !converts ? value : collatedSql(value, found.collation);
}
