// How long an online contraction keeps a writer waiting. That must not grow with the table.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { BackedEnum } from 'enumkit';
import { applyMigration, type Progress } from 'enumkit/migrate';
import type { TestDatabase } from '../../../integration-tests/servers/databases.ts';
import { withDatabase } from '../databases.ts';
import { report } from '../measure.ts';
import type { Write } from '../writer.ts';

/** A tenth of it must fill a batch, which on Postgres is about 60,000 rows. Below that, the ratio compares batches. */
const ROWS = Number(process.env.ENUMKIT_BENCH_ROWS ?? 1_000_000);
const ROUNDS = 5;
/** The longest of ten times as many batches is somewhat longer by chance alone. */
const TARGET = 2;

class Status extends BackedEnum('Status', { Pending: 'pending', Paid: { value: 'paid', aliases: ['sent'] } }) {}

interface Setup {
  /** What keeps `updated_at`. */
  readonly under: string;
  /** The scripts that make the table `orders` afresh. */
  fill(rows: number): string[];
}

const LABELS = "'pending', 'paid', 'sent'";
const LABEL_OF_ID = "CASE id % 3 WHEN 0 THEN 'pending' WHEN 1 THEN 'paid' ELSE 'sent' END";
const ids = (rows: number): string =>
  `WITH RECURSIVE ids(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM ids WHERE id < ${rows})`;

/** Each batch disables the trigger, which locks the table against writers. So they wait for the longest batch. */
const POSTGRES: Setup = {
  under: 'an UPDATE trigger',
  fill: (rows) => [
    `DROP SCHEMA public CASCADE; CREATE SCHEMA public;
    CREATE TYPE status AS ENUM (${LABELS});
    CREATE TABLE orders (id int, status status NOT NULL, note text, updated_at timestamptz DEFAULT now());
    INSERT INTO orders SELECT id, (enum_range(NULL::status))[id % 3 + 1], 'order ' || id FROM generate_series(1, ${rows}) id;
    ALTER TABLE orders ADD PRIMARY KEY (id);
    CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN new.updated_at = now(); RETURN new; END';
    CREATE TRIGGER touch BEFORE UPDATE ON orders FOR EACH ROW EXECUTE FUNCTION touch()`,
    'VACUUM (FREEZE, ANALYZE) orders',
  ],
};

/** MySQL cannot suspend a trigger, so a move under one is refused. `ON UPDATE` does the same job there. */
const MYSQL: Setup = {
  under: 'ON UPDATE CURRENT_TIMESTAMP',
  fill: (rows) => [
    `DROP TABLE IF EXISTS orders; SET cte_max_recursion_depth = ${rows};
    CREATE TABLE orders (id int PRIMARY KEY, status ENUM(${LABELS}) NOT NULL, note varchar(40),
      updated_at timestamp DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP);
    INSERT INTO orders (id, status, note) ${ids(rows)} SELECT id, ${LABEL_OF_ID}, CONCAT('order ', id) FROM ids`,
  ],
};

/** With a write-ahead log, as a service would have it. Without one, every reader makes writers wait too. */
const SQLITE: Setup = {
  under: 'an UPDATE trigger',
  fill: (rows) => [
    'PRAGMA journal_mode = WAL',
    `DROP TABLE IF EXISTS orders;
    CREATE TABLE orders (id INTEGER PRIMARY KEY, status TEXT NOT NULL, note TEXT, updated_at TEXT DEFAULT CURRENT_TIMESTAMP,
      CONSTRAINT c CHECK (status IN (${LABELS})));
    INSERT INTO orders (id, status, note) ${ids(rows)} SELECT id, ${LABEL_OF_ID}, 'order ' || id FROM ids;
    CREATE TRIGGER touch AFTER UPDATE ON orders BEGIN UPDATE orders SET updated_at = CURRENT_TIMESTAMP WHERE id = new.id; END`,
    'PRAGMA wal_checkpoint(TRUNCATE)',
  ],
};

/** The longest waits, in milliseconds. */
interface Waits {
  readonly inRun: number;
  readonly inBatches: number;
}

async function longestWaits({ url, query }: TestDatabase, setup: Setup, rows: number): Promise<Waits> {
  for (const sql of setup.fill(rows)) await query(sql);
  const writer = new Worker(new URL('../writer.js', import.meta.url), { workerData: { url, rows } });
  await once(writer, 'message');
  const answer = once(writer, 'message');
  const batchTimes: number[] = [];
  const onProgress = ({ step }: Progress): void => {
    if (step.batches) batchTimes.push(performance.timeOrigin + performance.now());
  };
  await applyMigration(
    { url, columns: { 'orders.status': Status } },
    { contract: true, online: true, onProgress },
  ).finally(() => writer.postMessage('stop'));
  const [writes] = (await answer) as [Write[]];
  const [first = 0, last = 0] = [batchTimes[0], batchTimes.at(-1)];
  const duringBatches = writes.filter(([start, end]) => start >= first && end <= last);
  if (duringBatches.length === 0) throw new Error('No row was written while rows moved in batches.');
  const longest = (some: readonly Write[]): number =>
    some.reduce((most, [start, end]) => Math.max(most, end - start), 0);
  return { inRun: longest(writes), inBatches: longest(duringBatches) };
}

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] as number;

async function measure(database: TestDatabase, setup: Setup): Promise<void> {
  const [small, large]: [Waits[], Waits[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    small.push(await longestWaits(database, setup, ROWS / 10));
    large.push(await longestWaits(database, setup, ROWS));
  }
  const show = (part: keyof Waits, when: string): void => {
    const [ofLarge = 0, ofSmall = 0] = [large, small].map((all) => median(all.map((waits) => waits[part])));
    report({
      work: `${database.dialect}: a writer's longest wait ${when} an online merge under ${setup.under}, ${ROWS.toLocaleString('en-US')} rows`,
      against: 'a tenth of the rows',
      value: ofLarge / ofSmall,
      target: TARGET,
      detail: `${ofLarge.toFixed(0)} ÷ ${ofSmall.toFixed(0)} ms`,
    });
  };
  show('inRun', 'in');
  // SQLite tests a new CHECK against every row under its one write lock, and that wait hides those of the batches.
  if (database.dialect === 'sqlite') show('inBatches', 'in the batches of');
}

await withDatabase('postgres', (database) => measure(database, POSTGRES));
await withDatabase('mysql', (database) => measure(database, MYSQL));
await withDatabase('sqlite', (database) => measure(database, SQLITE));
