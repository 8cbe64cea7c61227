import { asBytes, quoteBytes } from '@enumkit/storage';
import { without } from '../../../decide/labels.ts';
import { type ColumnId, changeOf } from '../../../model/change.ts';
import { type ColumnRows, MAX_COUNTED_LABELS, type RowFacts } from '../../../model/facts.ts';
import { maskOf, unpack } from '../../../model/target.ts';
import type { Survey } from '../../../model/work.ts';
import type { DecidedColumn, Mysql, MysqlRows, Spellings } from '../catalogue.ts';
import { areEqual, movesByUpdate, renamesInPlace } from '../collation.ts';
import { zonedColumnsOf } from '../time-zones.ts';
import { nameSql, tableSql } from '../write/quote.ts';
import { holdsOtherThan, MEMBER, membersOf, rowSqlOf } from '../write/values.ts';
import { countConflicts, type Moving } from './conflicts.ts';
import { type Connection, errorNumberOf } from './connection.ts';
import { readSizes } from './sizes.ts';

type Counts = ReadonlyMap<string, number>;

/** Access denied to a table or a column. */
const DENIED = [1142, 1143];

export async function countRows(connection: Connection, survey: Survey<Mysql>): Promise<RowFacts> {
  const facts = new Map<ColumnId, MysqlRows>();
  const unlessDenied = (key: ColumnId, count: () => Promise<void>): Promise<void> =>
    count().catch((error: unknown) => {
      if (!DENIED.includes(errorNumberOf(error))) throw error;
      facts.set(key, { unknown: [], denied: (error as Error).message });
    });

  const moving: Moving[] = [];
  for (const column of survey.columns) {
    const around = survey.surroundings.columns.get(column.key);
    if (!around || survey.phase === 'expand') continue;
    const { spellings, updateTriggers } = around;
    await unlessDenied(column.key, async () => {
      const scans = !keepsEveryRow(column, spellings);
      const counts = scans ? await countLabels(connection, column) : new Map<string, number>();
      const sizes = scans && survey.phase === 'online' ? await readSizes(connection, column.found, around) : {};
      const moves = movesByUpdate(column, spellings);
      const heldAliases = [...moves.keys()].filter((alias) => counts.has(alias));
      if (moves.size > 0) moving.push({ column, moves, hasRows: heldAliases.length > 0 });
      // Beside a trigger, "no row holds an alias" would be taken to mean that no row changes at all.
      if (updateTriggers) heldAliases.push(...renamesInPlace(column, spellings).keys());
      const unknown = [...counts].filter(([label]) => !column.target.aliases.has(label)).slice(0, MAX_COUNTED_LABELS);
      facts.set(column.key, { unknown: unknown.map(([label, rows]) => ({ label, rows })), heldAliases, ...sizes });
    });
  }
  for (const [key, count] of survey.phase === 'expand' ? [] : countConflicts(connection, survey, moving)) {
    await unlessDenied(key, async () => void facts.set(key, { ...(facts.get(key) as ColumnRows), ...(await count()) }));
  }
  for (const { key, found } of survey.columns.filter(({ changes }) => changes.length > 0)) {
    const zoned = zonedColumnsOf(found.owner);
    if (zoned.length === 0) continue;
    await unlessDenied(key, async () => {
      const sums = zoned.map(({ differs }) => `SUM(${differs})`);
      const [row = []] = await connection.rows(`SELECT ${sums.join(', ')} FROM ${tableSql(found)}`);
      const counts = zoned.map(({ name }, at) => ({ object: `column ${name}`, rows: Number(row[at]) }));
      facts.set(key, { unknown: [], ...facts.get(key), inOtherZone: counts.filter(({ rows }) => rows > 0) });
    });
  }
  return facts;
}

/** Whatever a row holds stays as it is, or is renamed in place, so the table need not be read. */
function keepsEveryRow(column: DecidedColumn, spellings: Spellings): boolean {
  const { found, target, moves, narrows } = column;
  if (!narrows && moves.size === 0) return true;
  if (!found.labels || changeOf(column, 'convert')) return false;
  const stays = (label: string, at: number): boolean =>
    label === target.values[at] || (moves.has(label) && areEqual(spellings, label, target.values[at]));
  return found.labels.every(stays) && [...moves].every(([alias, value]) => areEqual(spellings, alias, value));
}

/** How many rows hold each label that is no value: every alias, and a bounded number of the others. */
async function countLabels(connection: Connection, decided: DecidedColumn): Promise<Counts> {
  const { found, target } = decided;
  if (found.kind === 'native') return countPositions(connection, decided);
  const [table, column] = [tableSql(found), nameSql(found.column)];
  const countEach = async (labels: readonly string[]): Promise<string[][]> => {
    if (labels.length === 0) return [];
    const sums = labels.map((label) => `SUM(${rowSqlOf(decided).holds([label])})`);
    const [row = []] = await connection.rows(`SELECT ${sums.join(', ')} FROM ${table}`);
    return labels.map((label, at) => [label, row[at] ?? '0']);
  };
  // A label may be a whole document. Aliases come first, so that neither they nor the others are crowded out.
  const aliases = [...target.aliases.keys()];
  const longest = aliases.reduce((most, alias) => Math.max(most, alias.length + 1), 255);
  const aliasesFirst = aliases.length > 0 ? `label IN (${aliases.map(quoteBytes).join(', ')}) DESC, ` : '';
  const countGroups = (label: string, from: string, where: string): Promise<string[][]> =>
    connection.rows(
      `SELECT label, n FROM (
         SELECT ${asBytes(`LEFT(${label}, ${longest})`)} AS label, COUNT(*) AS n FROM ${from} WHERE ${where} GROUP BY 1
       ) AS counted ORDER BY ${aliasesFirst}n DESC, label LIMIT ${MAX_COUNTED_LABELS + aliases.length}`,
    );

  let rows: string[][];
  if (target.storage === 'set') {
    rows = await countEach(without(found.labels ?? [], target.values));
  } else if (target.storage === 'bitmask') {
    const [[mask = '0'] = []] = await connection.rows(
      `SELECT BIT_OR(${column}) & ~${maskOf(target.values)} FROM ${table}`,
    );
    rows = await countEach(unpack('bitmask', mask));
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
async function countPositions(connection: Connection, { found, target }: DecidedColumn): Promise<Counts> {
  const labels = ['', ...(found.labels ?? [])];
  const values = new Set(target.values);
  const positions = labels.flatMap((label, at) => (values.has(label) ? [] : [at]));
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
