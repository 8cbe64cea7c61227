import { type AnyCase, BackedEnum } from 'enumkit';
import { type ColumnMap, withEnums as withMysqlEnums } from 'enumkit/mysql2';
import { withEnums as withPgEnums } from 'enumkit/pg';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { listOf, withDatabase } from '../databases.ts';
import { compare, report, retainedBytes, type Side } from '../measure.ts';
import { draw, enumWith, stringValues, useManyEnums } from '../workload.ts';

useManyEnums();

const ROWS = 100_000;
const BATCH = 10_000;
const LIST = 'id, customer, total, status, priority';
const against = 'the bare driver';
const target = 1.05;
const STATUSES = stringValues(8);
const Status = enumWith('Status', STATUSES);
const Priority = enumWith('Priority', [1, 2, 3, 4]);
class Flag extends BackedEnum('Flag', { Gift: 1, Fragile: 2, Express: 4 }) {}

const columns: ColumnMap = {
  'orders.status': Status,
  'orders.priority': Priority,
  'orders.flags': { enum: Flag, storage: 'bitmask' },
};
const labels = listOf(STATUSES);

/** Runs a statement and returns its rows. */
type Fetch = (sql: string, values?: unknown[]) => Promise<unknown>;

/** Returns the driver's usual statement to insert all these rows into `drafts`. */
type Insert = (rows: readonly unknown[][]) => [sql: string, values: unknown[]];

interface Driver {
  readonly name: string;
  readonly ours: Fetch;
  readonly theirs: Fetch;
  readonly insert: Insert;
  /** Finds one order by its id and its status. */
  readonly findOne: string;
}

function select(rows: number, list = LIST): string {
  return `SELECT ${list} FROM orders WHERE id <= ${rows}`;
}

async function measureReads({ name, ours, theirs }: Driver): Promise<void> {
  const pairFor = (sql: string) => ({
    against,
    target,
    ours: { run: () => ours(sql) },
    theirs: { run: () => theirs(sql) },
  });
  const [small, large] = [select(ROWS), select(10 * ROWS)];
  // A turn has several reads, because a single one takes up to half as long again when a garbage collection falls in it.
  await compare({ work: `${name}, 100,000 rows`, rounds: 17, turnMs: 250, ...pairFor(small) });
  await compare({ work: `${name}, 100,000 rows with a set`, rounds: 9, turnMs: 250, ...pairFor(select(ROWS, '*')) });
  await compare({ work: `${name}, 1,000,000 rows`, rounds: 9, turnMs: 0, ...pairFor(large) });
  await compare({
    work: `${name}, time for 1,000,000 rows`,
    against: '100,000 rows',
    rounds: 3,
    turnMs: 0,
    ours: { run: () => ours(large) },
    theirs: { run: () => ours(small) },
  });
}

/** Our side binds cases, and the bare driver binds their values. */
async function measureParameters({ name, ours, theirs, insert, findOne }: Driver): Promise<void> {
  const [statuses, priorities] = [draw(Status.cases(), BATCH), draw(Priority.cases(), BATCH)];
  const sidesFor = (side: (fetch: Fetch, bind: (member: AnyCase) => unknown) => Side) => ({
    against,
    target,
    ours: side(ours, (member) => member),
    theirs: side(theirs, (member) => member.valueOf()),
  });

  const inserting = sidesFor((fetch, bind) => {
    const rows = statuses.map((status, id) => [
      id,
      `customer ${id}`,
      id % 997,
      bind(status),
      bind(priorities[id] as AnyCase),
    ]);
    const [sql, values] = insert(rows);
    return { prepare: () => fetch('TRUNCATE drafts'), run: () => fetch(sql, values) };
  });
  await compare({ work: `${name}, inserting 10,000 rows`, rounds: 41, ...inserting });

  const finding = sidesFor((fetch, bind) => ({
    async run() {
      for (let id = 1; id <= BATCH; id++) {
        const status = Status.cases()[(id % 997) % 8] as AnyCase;
        const rows = (await fetch(findOne, [id, bind(status)])) as unknown[];
        if (rows.length !== 1) throw new Error(`Order ${id} was not found.`);
      }
    },
  }));
  // Once untimed, because turns this long get no warm-up.
  for (const side of [finding.ours, finding.theirs]) await side.run();
  await compare({ work: `${name}, 10,000 one-row queries`, rounds: 11, turnMs: 0, ...finding });
}

async function measureMemory({ name, ours, theirs }: Driver): Promise<void> {
  const [small, large] = [select(ROWS), select(10 * ROWS)];
  const retained = async (fetch: Fetch, sql: string): Promise<number> => {
    // A connection holds on to its last result.
    await Promise.all([ours(select(1)), theirs(select(1))]);
    return retainedBytes(() => fetch(sql));
  };
  const bytes = await retained(ours, large);
  const work = `${name}, memory for 1,000,000 rows`;
  const detail = `${Math.round(bytes / 1e6)} MB`;
  report({ work, against: '100,000 rows', value: bytes / (await retained(ours, small)), detail });
  report({ work, against, value: bytes / (await retained(theirs, large)) });
}

async function measure(driver: Driver): Promise<void> {
  await measureParameters(driver);
  await measureReads(driver);
  await measureMemory(driver);
}

await withDatabase('postgres', async ({ url, query }) => {
  await query(`CREATE TYPE status AS ENUM (${labels});
    CREATE TABLE orders (id int PRIMARY KEY, customer text, total int, status status, priority int, flags int);
    INSERT INTO orders
      SELECT n, 'customer ' || n, n % 997, (enum_range(NULL::status))[1 + n % 997 % 8], 1 + n % 991 % 4, n % 983 % 8
      FROM generate_series(1, ${10 * ROWS}) AS n;
    CREATE TABLE drafts (LIKE orders INCLUDING ALL);
    ANALYZE orders`);
  const open = (): pg.Pool => new pg.Pool({ connectionString: url, max: 1, idleTimeoutMillis: 0 });
  const [ours, theirs] = [withPgEnums(open(), columns), open()];
  const fetchFrom =
    (pool: pg.Pool): Fetch =>
    async (sql, values) =>
      (await pool.query(sql, values)).rows;
  const tuples = Array.from(
    { length: BATCH },
    (_, row) => `(${[1, 2, 3, 4, 5].map((column) => `$${5 * row + column}`)})`,
  );
  await measure({
    name: 'pg',
    ours: fetchFrom(ours),
    theirs: fetchFrom(theirs),
    insert: (rows) => [`INSERT INTO drafts (${LIST}) VALUES ${tuples}`, rows.flat()],
    findOne: `SELECT ${LIST} FROM orders WHERE id = $1 AND status = $2`,
  }).finally(() => Promise.all([ours.end(), theirs.end()]));
});

await withDatabase('mysql', async ({ url, query }) => {
  await query(`CREATE TABLE orders (
      id int PRIMARY KEY, customer varchar(40), total int, status enum(${labels}), priority int, flags int);
    INSERT INTO orders
      WITH RECURSIVE thousand (k) AS (SELECT 0 UNION ALL SELECT k + 1 FROM thousand WHERE k < 999)
      SELECT n, CONCAT('customer ', n), n % 997, 1 + n % 997 % 8, 1 + n % 991 % 4, n % 983 % 8
      FROM (SELECT 1 + a.k * 1000 + b.k AS n FROM thousand a, thousand b) AS numbers ORDER BY n;
    CREATE TABLE drafts LIKE orders`);
  const open = (): mysql.Pool => mysql.createPool({ uri: url, connectionLimit: 1 });
  const [ours, theirs] = [withMysqlEnums(open(), columns), open()];
  const fetchFrom =
    (pool: mysql.Pool): Fetch =>
    async (sql, values) =>
      (await pool.query(sql, values))[0];
  await measure({
    name: 'mysql2',
    ours: fetchFrom(ours),
    theirs: fetchFrom(theirs),
    insert: (rows) => [`INSERT INTO drafts (${LIST}) VALUES ?`, [rows]],
    findOne: `SELECT ${LIST} FROM orders WHERE id = ? AND status = ?`,
  }).finally(() => Promise.all([ours.end(), theirs.end()]));
});
