// How long an online contraction keeps a writer waiting. With an UPDATE trigger, each batch locks the table against
// writers, so the longest wait is that of the longest batch, and must not grow with the table.
import { setTimeout as sleep } from 'node:timers/promises';
import { BackedEnum } from 'enumkit';
import { applyMigration } from 'enumkit/migrate';
import { connect } from '../../../integration-tests/servers/connection.ts';
import type { TestDatabase } from '../../../integration-tests/servers/databases.ts';
import { withDatabase } from '../databases.ts';
import { report } from '../measure.ts';

/** A tenth of it must fill a batch, which takes about 60,000 rows. Below that, the ratio compares sizes of batches. */
const ROWS = Number(process.env.ENUMKIT_BENCH_ROWS ?? 1_000_000);
const ROUNDS = 5;
/** The longest of ten times as many batches is somewhat longer by chance alone. */
const TARGET = 2;

class Status extends BackedEnum('Status', { Pending: 'pending', Paid: { value: 'paid', aliases: ['sent'] } }) {}

async function longestWait({ url, query }: TestDatabase, rows: number): Promise<number> {
  await query(`DROP SCHEMA public CASCADE; CREATE SCHEMA public;
    CREATE TYPE status AS ENUM ('pending', 'paid', 'sent');
    CREATE TABLE orders (id int, status status NOT NULL, note text, updated_at timestamptz DEFAULT now());
    INSERT INTO orders SELECT id, (enum_range(NULL::status))[id % 3 + 1], 'order ' || id FROM generate_series(1, ${rows}) id;
    ALTER TABLE orders ADD PRIMARY KEY (id);
    CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN new.updated_at = now(); RETURN new; END';
    CREATE TRIGGER touch BEFORE UPDATE ON orders FOR EACH ROW EXECUTE FUNCTION touch()`);
  await query('VACUUM (FREEZE, ANALYZE) orders');

  const writer = await connect(url);
  let longest = 0;
  let isRunning = true;
  const write = async (): Promise<void> => {
    for (let turn = 0; isRunning; turn++) {
      const start = performance.now();
      await writer.query(`UPDATE orders SET note = 'seen' WHERE id = ${((turn * 7919) % rows) + 1}`);
      longest = Math.max(longest, performance.now() - start);
      await sleep(1);
    }
  };
  const migrate = async (): Promise<void> => {
    const { steps } = await applyMigration(
      { url, columns: { 'orders.status': Status } },
      { contract: true, online: true },
    );
    if (!steps.some(({ batches }) => batches)) throw new Error('No rows were moved in batches.');
  };
  const stop = (): void => {
    isRunning = false;
  };
  await Promise.all([write(), migrate().finally(stop)]).finally(writer.close);
  return longest;
}

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] as number;

await withDatabase('postgres', async (database) => {
  const [small, large]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    small.push(await longestWait(database, ROWS / 10));
    large.push(await longestWait(database, ROWS));
  }
  report({
    work: `postgres: a writer's longest wait in an online merge under an UPDATE trigger, ${ROWS.toLocaleString('en-US')} rows`,
    against: 'a tenth of the rows',
    value: median(large) / median(small),
    target: TARGET,
    detail: `${median(large).toFixed(0)} ÷ ${median(small).toFixed(0)} ms`,
  });
});
