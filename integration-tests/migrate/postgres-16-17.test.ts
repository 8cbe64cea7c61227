// The other suites run on the oldest and the newest Postgres. This short one covers the versions between them.
import { BackedEnum, spellings } from 'enumkit';
import { withEnums as withPgEnums } from 'enumkit/pg';
import { enumColumn, typeormColumns, withEnums } from 'enumkit/typeorm';
import fc from 'fast-check';
import pg from 'pg';
import { DataSource, Not } from 'typeorm';
import { expect, it, onTestFinished } from 'vitest';
import { describePrivateServers, type PrivateServer } from '../servers/private.ts';
import { optionsFor, pendingSql, table } from '../typeorm/data-sources.ts';
import { scenarios } from './dependents-model/scenario.ts';
import { runTrial } from './dependents-model/trial.ts';
import { CONTRACT, migrate, ONLINE } from './fixture.ts';
import { useWholeDatabase } from './whole-database.ts';

const TRIALS = 20;

class Status extends BackedEnum('Status', { Paid: 'paid', Shipped: { value: 'shipped', aliases: ['sent'] } }) {}

function describeMainJobs(server: PrivateServer, major: number): void {
  const db = useWholeDatabase(server);

  it('run on that version', async () => {
    expect(await db.lines("SELECT current_setting('server_version_num')::int / 10000")).toEqual([`${major}`]);
  });

  it.each([
    ['by a rewrite', CONTRACT],
    ['online', ONLINE],
  ])('read and filter both spellings through a rename that ends %s', async (_, options) => {
    const database = await server.createDatabase();
    onTestFinished(() => database.drop());
    await database.query(`CREATE TYPE orders_status_enum AS ENUM ('paid', 'sent');
        CREATE TABLE orders (id int PRIMARY KEY, status orders_status_enum NOT NULL);
        INSERT INTO orders VALUES (1, 'paid'), (2, 'sent')`);
    const Order = table('orders', { status: enumColumn(Status) });
    const source = await withEnums(new DataSource(optionsFor(database, [Order]))).initialize();
    onTestFinished(() => source.destroy());
    const client = withPgEnums(new pg.Client(database.url), { 'orders.status': Status });
    await client.connect();
    onTestFinished(() => client.end());
    const orders = source.getRepository(Order);
    const config = { url: database.url, columns: await typeormColumns(source) };
    const shipped = [2, 3].map((id) => ({ id, status: Status.Shipped }));
    const expectRightAnswers = async () => {
      expect(await orders.find({ where: { status: Status.Shipped }, order: { id: 'ASC' } })).toEqual(shipped);
      expect(await orders.countBy({ status: Not(Status.Shipped) })).toBe(1);
      const sql = 'SELECT * FROM orders WHERE status::text = ANY($1) ORDER BY id';
      expect((await client.query(sql, [spellings(Status, Status.Shipped)])).rows).toEqual(shipped);
    };

    await migrate(config, {});
    await orders.insert({ id: 3, status: Status.Shipped });
    await expectRightAnswers();
    await migrate(config, options);
    await expectRightAnswers();
    expect(await database.query("SELECT id FROM orders WHERE status::text = 'sent'")).toEqual([]);
    expect((await pendingSql(source)).filter((sql) => /TYPE|status/.test(sql))).toEqual([]);
  });

  it('keep the meaning of random dependents, or refuse', { timeout: TRIALS * 5000 }, async () => {
    const trials = [];
    for (const scenario of fc.sample(scenarios('postgres'), { seed: major, numRuns: TRIALS, unbiased: true }))
      trials.push(await runTrial(db, scenario));
    expect(trials.flatMap(({ fault }) => fault ?? [])).toEqual([]);
    // Refusing everything would keep every meaning too.
    expect(trials.filter(({ outcome }) => outcome === 'applied').length).toBeGreaterThanOrEqual(TRIALS / 4);
  });
}

for (const major of [16, 17] as const) {
  const usual = () => ({});
  describePrivateServers([`postgres${major}`], 'the main jobs', usual, (server) => describeMainJobs(server, major));
}
