import { BackedEnum } from 'enumkit';
import { type ColumnMap, withEnums as withMysqlEnums } from 'enumkit/mysql2';
import { withEnums as withPgEnums } from 'enumkit/pg';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { withDatabase } from '../databases.ts';
import { compare, report, retainedBytes } from '../measure.ts';
import { enumWith, stringValues, useManyEnums } from '../workload.ts';

useManyEnums();

const ROWS = 100_000;
const STATUSES = stringValues(8);
const Status = enumWith('Status', STATUSES);
const Priority = enumWith('Priority', [1, 2, 3, 4]);
class Flag extends BackedEnum('Flag', { Gift: 1, Fragile: 2, Express: 4 }) {}

const columns: ColumnMap = {
  'orders.status': Status,
  'orders.priority': Priority,
  'orders.flags': { enum: Flag, storage: 'bitmask' },
};
const labels = STATUSES.map((status) => `'${status}'`).join(', ');

/** Runs a SELECT and gives its rows. */
type Fetch = (sql: string) => Promise<unknown>;

function select(rows: number, list = 'id, customer, total, status, priority'): string {
  return `SELECT ${list} FROM orders WHERE id <= ${rows}`;
}

async function measure(driver: string, ours: Fetch, theirs: Fetch): Promise<void> {
  const pairFor = (sql: string, times = 1) => {
    const side = (fetch: Fetch) => ({
      async run() {
        for (let time = 1; time < times; time++) await fetch(sql);
        return fetch(sql);
      },
    });
    return { against: 'the bare driver', ours: side(ours), theirs: side(theirs) };
  };
  const [small, large] = [select(ROWS), select(10 * ROWS)];

  await compare({ work: `${driver}, 100,000 rows`, target: 1.1, ...pairFor(small) });
  await compare({ work: `${driver}, 100,000 rows with a set`, ...pairFor(select(ROWS, '*')) });
  await compare({ work: `${driver}, 200 queries of one row`, ...pairFor(select(1), 200) });
  await compare({ work: `${driver}, 1,000,000 rows`, target: 1.1, rounds: 7, turnMs: 0, ...pairFor(large) });
  await compare({
    work: `${driver}, time for 1,000,000 rows`,
    against: '100,000 rows',
    rounds: 5,
    turnMs: 0,
    ours: { run: () => ours(large) },
    theirs: { run: () => ours(small) },
  });

  const retained = async (fetch: Fetch, sql: string): Promise<number> => {
    // A connection holds on to its last result.
    await Promise.all([ours(select(1)), theirs(select(1))]);
    return retainedBytes(() => fetch(sql));
  };
  const bytes = await retained(ours, large);
  const work = `${driver}, memory for 1,000,000 rows`;
  const detail = `${Math.round(bytes / 1e6)} MB`;
  report({ work, against: '100,000 rows', value: bytes / (await retained(ours, small)), detail });
  report({ work, against: 'the bare driver', value: bytes / (await retained(theirs, large)) });
}

await withDatabase('postgres', async ({ url, query }) => {
  await query(`CREATE TYPE status AS ENUM (${labels});
    CREATE TABLE orders (id int PRIMARY KEY, customer text, total int, status status, priority int, flags int);
    INSERT INTO orders
      SELECT n, 'customer ' || n, n % 997, (enum_range(NULL::status))[1 + n % 997 % 8], 1 + n % 991 % 4, n % 983 % 8
      FROM generate_series(1, ${10 * ROWS}) AS n;
    ANALYZE orders`);
  const open = (): pg.Pool => new pg.Pool({ connectionString: url, max: 1, idleTimeoutMillis: 0 });
  const [ours, theirs] = [withPgEnums(open(), columns), open()];
  const fetchFrom = (pool: pg.Pool) => async (sql: string) => (await pool.query(sql)).rows;
  await measure('pg', fetchFrom(ours), fetchFrom(theirs)).finally(() => Promise.all([ours.end(), theirs.end()]));
});

await withDatabase('mysql', async ({ url, query }) => {
  await query(`CREATE TABLE orders (
      id int PRIMARY KEY, customer varchar(40), total int, status enum(${labels}), priority int, flags int);
    INSERT INTO orders
      WITH RECURSIVE thousand (k) AS (SELECT 0 UNION ALL SELECT k + 1 FROM thousand WHERE k < 999)
      SELECT n, CONCAT('customer ', n), n % 997, 1 + n % 997 % 8, 1 + n % 991 % 4, n % 983 % 8
      FROM (SELECT 1 + a.k * 1000 + b.k AS n FROM thousand a, thousand b) AS numbers ORDER BY n`);
  const open = (): mysql.Pool => mysql.createPool({ uri: url, connectionLimit: 1 });
  const [ours, theirs] = [withMysqlEnums(open(), columns), open()];
  const fetchFrom = (pool: mysql.Pool) => async (sql: string) => (await pool.query(sql))[0];
  await measure('mysql2', fetchFrom(ours), fetchFrom(theirs)).finally(() => Promise.all([ours.end(), theirs.end()]));
});
