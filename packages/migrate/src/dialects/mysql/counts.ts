import { asBytes, quoteBytes } from '@enumkit/storage/quote';
import type { Comparison } from '../../compare.ts';
import { MAX_COUNTED_LABELS } from '../../refusals.ts';
import { isNameOf } from '../../sql/syntax.ts';
import type { MysqlColumn } from './column.ts';
import type { Connection } from './connection.ts';
import { labelsIn } from './defaults.ts';
import { type ForeignKey, partsOf } from './keys.ts';
import { namesLabel } from './mentions.ts';
import { nameSql, stringSql, tableSql } from './quote.ts';
import { holdsOtherThan, MEMBER, type Moves, maskOf, membersOf, rowSqlOf, spellingsOf } from './rows.ts';
import { tokensOf } from './tokens.ts';

export type Counts = ReadonlyMap<string, number>;

/** How many rows hold each label that is no value: every alias, and a bounded number of the others. */
export async function countLabels(connection: Connection, comparison: Comparison<MysqlColumn>): Promise<Counts> {
  const { found, target } = comparison;
  if (found.kind === 'native') return countPositions(connection, comparison);
  const [table, column] = [tableSql(found), nameSql(found.column)];
  const countEach = async (labels: readonly string[]): Promise<string[][]> => {
    if (labels.length === 0) return [];
    const sums = labels.map((label) => `SUM(${rowSqlOf(comparison).holds([label])})`);
    const [row = []] = await connection.rows(`SELECT ${sums.join(', ')} FROM ${table}`);
    return labels.map((label, at) => [label, row[at] ?? '0']);
  };
  // A label may be a whole document, and aliases cannot crowd the others out.
  const limit = MAX_COUNTED_LABELS + target.aliases.size;
  const longest = Math.max(255, ...Array.from(target.aliases.keys(), (alias) => alias.length + 1));
  const countGroups = (label: string, from: string, where: string): Promise<string[][]> =>
    connection.rows(
      `SELECT ${asBytes(`LEFT(${label}, ${longest})`)}, COUNT(*) FROM ${from} WHERE ${where} GROUP BY 1 ORDER BY 2 DESC, 1
       LIMIT ${limit}`,
    );

  let rows: string[][];
  if (target.storage === 'set') {
    rows = await countEach(found.labels?.filter((label) => !target.values.includes(label)) ?? []);
  } else if (target.storage === 'bitmask') {
    const [[mask = '0'] = []] = await connection.rows(
      `SELECT BIT_OR(${column}) & ~${maskOf(target.values)} FROM ${table}`,
    );
    rows = await countEach(labelsIn(mask, 'bitmask') ?? []);
  } else if (target.storage === 'json') {
    const isList = `IF(JSON_VALID(${column}), JSON_TYPE(${column}) = 'ARRAY', FALSE)`;
    const isValue = `(${MEMBER} IN (${target.values.map(quoteBytes).join(', ')})) IS TRUE`;
    rows = [
      ...(await countGroups("COALESCE(enumkit_member, 'null')", `${table}, ${membersOf(column)}`, `NOT ${isValue}`)),
      ...(await countGroups(`CONCAT('not an array: ', ${column})`, table, `${column} IS NOT NULL AND NOT ${isList}`)),
    ];
  } else {
    const label = found.kind === 'integer' ? `${column} + 0` : column;
    rows = await countGroups(label, table, holdsOtherThan(found, found.kind, target.values));
  }
  return new Map(rows.map(([label = '', count]) => [label, Number(count)] as const).filter(([, count]) => count > 0));
}

/** An ENUM is grouped by position, which is quicker than by text. Position 0 reads as `''`. */
async function countPositions(connection: Connection, { found, target }: Comparison<MysqlColumn>): Promise<Counts> {
  const labels = ['', ...(found.labels ?? [])];
  const positions = labels.flatMap((label, at) => (target.values.includes(label) ? [] : [at]));
  const counts = new Map<string, number>();
  if (positions.length === 0) return counts;
  const position = `${nameSql(found.column)} + 0`;
  const rows = await connection.rows(
    `SELECT ${position}, COUNT(*) FROM ${tableSql(found)} WHERE ${position} IN (${positions.join(', ')})
     GROUP BY 1 ORDER BY 2 DESC, 1`,
  );
  for (const [at, count] of rows) {
    const label = labels[Number(at)] as string;
    counts.set(label, (counts.get(label) ?? 0) + Number(count));
  }
  return counts;
}

/** How many rows each unique index would find equal to another once the aliases have moved. */
export async function countCollisions(
  connection: Connection,
  comparison: Comparison<MysqlColumn>,
  moves: Moves,
): Promise<Counts> {
  const { found, target } = comparison;
  const { columns, indexes } = found.owner.definition;
  const namesIn = (parts: readonly string[]): string[] => {
    const tokens = tokensOf(parts.join());
    return columns.map(({ name }) => name).filter((name) => tokens.some((token) => isNameOf(token, name)));
  };
  const counts = new Map<string, number>();
  for (const { name, sql } of indexes.filter((index) => /^(UNIQUE|PRIMARY)/.test(index.sql))) {
    const parts = partsOf(sql).map((part) => {
      const computed = columns.find((other) => other.name !== found.column && nameSql(other.name) === part);
      return / GENERATED ALWAYS AS (\(.*\)) (VIRTUAL|STORED)/s.exec(computed?.beforeDefault ?? '')?.[1] ?? part;
    });
    const expressions = {
      object: name,
      kind: 'expression',
      isDirect: true,
      sql: parts.filter((part) => part.startsWith('(')).join(),
    } as const;
    // An expression that names an alias is respelt or refused, and a set has no text until it is stored.
    const isUnknown =
      expressions.sql !== '' &&
      (target.storage === 'set' || [...moves.keys()].some((alias) => namesLabel(expressions, found, alias)));
    if (isUnknown || !namesIn(parts).includes(found.column)) continue;
    const values = namesIn(parts).map(
      (column) => `${column === found.column ? afterMoves(comparison, moves) : nameSql(column)} AS ${nameSql(column)}`,
    );
    const isFilled = expressions.sql === '' ? `${nameSql(found.column)} IS NOT NULL` : 'TRUE';
    counts.set(
      name,
      await countDuplicates(
        connection,
        `(SELECT ${values.join(', ')} FROM ${tableSql(found)} WHERE ${isFilled}) AS moved`,
        parts,
      ),
    );
  }
  return counts;
}

export async function countDuplicates(connection: Connection, from: string, parts: readonly string[]): Promise<number> {
  const [[rows] = []] = await connection.rows(
    `SELECT SUM(n) FROM (
       SELECT COUNT(*) AS n FROM ${from} WHERE ${parts.map((part) => `${part} IS NOT NULL`).join(' AND ')}
       GROUP BY ${parts.join(', ')} HAVING COUNT(*) > 1
     ) AS duplicates`,
  );
  return Number(rows ?? 0);
}

/** How many rows would refer to no row of the parent table once their aliases have moved. */
export async function countOrphans(
  connection: Connection,
  comparison: Comparison<MysqlColumn>,
  { name, partner }: ForeignKey,
  moves: Moves,
): Promise<number> {
  const { found } = comparison;
  const pairs = await connection.rows<[string, string]>(
    `SELECT column_name, referenced_column_name FROM information_schema.key_column_usage
     WHERE table_schema = ${stringSql(found.owner.database)} AND table_name = ${stringSql(found.table)}
       AND constraint_name = ${stringSql(name)} AND referenced_table_name IS NOT NULL`,
  );
  const keys = pairs.map(
    ([own], at) => `${own === found.column ? afterMoves(comparison, moves) : nameSql(own)} AS k${at}`,
  );
  const isFilled = pairs.map(([own]) => `${nameSql(own)} IS NOT NULL`).join(' AND ');
  const matches = pairs.map(([, theirs], at) => `parent.${nameSql(theirs)} = moved.k${at}`).join(' AND ');
  const [[rows] = []] = await connection.rows(
    `SELECT COUNT(*) FROM (
       SELECT ${keys.join(', ')} FROM ${tableSql(found)} WHERE ${isFilled} AND (${rowSqlOf(comparison).needsMove(moves)})
     ) AS moved WHERE NOT EXISTS (SELECT 1 FROM ${tableSql(partner)} AS parent WHERE ${matches})`,
  );
  return Number(rows);
}

function afterMoves(comparison: Comparison<MysqlColumn>, moves: Moves): string {
  const { found, target, converts } = comparison;
  const column = nameSql(found.column);
  const { holds, needsMove, moved } = rowSqlOf(comparison, converts ? 'text' : found.kind);
  // The text of a SET has its order and repeats until it is stored.
  if (found.kind === 'set')
    return `CONCAT(${target.values.map((value) => holds(spellingsOf(value, moves))).join(', ')})`;
  const value = `IF(${needsMove(moves)}, ${moved(moves)}, ${column})`;
  if (found.kind === 'integer' && !converts) return value;
  return `CONVERT(${value} USING ${nameSql(found.charset)}) COLLATE ${nameSql(found.collation)}`;
}
