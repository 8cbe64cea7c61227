import { setTimeout as sleep } from 'node:timers/promises';
import type { EnumLike } from 'enumkit';
import { applyMigration, checkEnums, planMigration } from 'enumkit/migrate';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { startInstalled } from '../servers/binaries.ts';
import { SERVERS } from '../servers/catalogue.ts';
import { type Connection, connect } from '../servers/index.ts';
import { describePrivateServers } from '../servers/private.ts';
import type { Supervised } from '../servers/supervisor.ts';
import { CONTRACT, enumWith, migrate, ONLINE } from './fixture.ts';
import { warningsOf } from './postgres-fixture.ts';

type Node = Connection & { url: string };

const Flipped = enumWith('paid', ['shipped', 'sent']);
const TABLES = ['orders', 'notes', 'refused'];
const SCHEMA = `CREATE TYPE status AS ENUM ('paid', 'sent'); CREATE TYPE state AS ENUM ('paid', 'sent');
  CREATE TABLE orders (id serial PRIMARY KEY, status status NOT NULL, visits int DEFAULT 0);
  CREATE TABLE notes (id serial PRIMARY KEY, status text NOT NULL CHECK (status IN ('paid', 'sent')), visits int DEFAULT 0);
  CREATE TABLE refused (id serial PRIMARY KEY, status state);`;

describePrivateServers(
  ['postgres'],
  'a primary with a streaming replica and a logical subscriber',
  () => ({ args: ['-c', 'wal_level=logical'] }),
  (server) => {
    const started: Supervised[] = [];
    let primary: Node;
    let standby: Node;
    let subscriber: Node;
    const open = async (url: string) => ({ ...(await connect(url)), url });

    beforeAll(async () => {
      const { port, url } = server.running;
      const copy = `"$BIN/pg_basebackup" -h 127.0.0.1 -p ${port} -U postgres -D "$FOLDER/data" --checkpoint=fast --no-sync`;
      for (const init of [`${copy} --write-recovery-conf`, copy]) {
        started.push((await startInstalled(SERVERS.postgres, () => ({ init }))) as Supervised);
      }
      [primary, standby, subscriber] = await Promise.all([open(url), open(started[0]!.url), open(started[1]!.url)]);
      await subscriber.query(SCHEMA);
      await primary.query(`${SCHEMA} CREATE PUBLICATION shop FOR ALL TABLES`);
      await subscriber.query(
        `CREATE SUBSCRIPTION copy CONNECTION 'host=127.0.0.1 port=${port} user=postgres' PUBLICATION shop WITH (copy_data = false)`,
      );
      for (const table of TABLES)
        await primary.query(`INSERT INTO ${table} (status) SELECT 'sent' FROM generate_series(1, 50)`);
      await expectSameRows();
    });
    afterAll(async () => {
      await Promise.all([primary, standby, subscriber].map((node) => node?.close()));
      await Promise.all(started.map((each) => each.stop()));
    });

    async function expectSameRows() {
      const select = `${TABLES.map((table) => `SELECT '${table}', id, status::text FROM ${table}`).join(' UNION ALL ')} ORDER BY 1, 2`;
      const rows = await primary.query(select);
      for (const node of [standby, subscriber])
        await vi.waitFor(async () => expect(await node.query(select)).toEqual(rows), { timeout: 30_000 });
    }
    const both = ({ url }: Node, Status: EnumLike) => ({
      url,
      columns: { 'orders.status': Status, 'notes.status': Status },
    });
    const third = ({ url }: Node, declared: EnumLike | { enum: EnumLike; storage: 'text' }) => ({
      url,
      columns: { 'refused.status': declared },
    });

    it('has the same rows on every node after a rolling rename under a writer, and goes on replicating', async () => {
      const writer = await connect(primary.url);
      let label = 'sent';
      let rounds = 0;
      let isWriting = true;
      const writing = (async () => {
        for (; isWriting; rounds++, await sleep(2)) {
          for (const table of ['orders', 'notes']) {
            await writer.query(`INSERT INTO ${table} (status) VALUES ('${label}');
              UPDATE ${table} SET visits = visits + 1 WHERE id = ${1 + (rounds % 50)}`);
          }
        }
      })().finally(writer.close);
      const stop = () => {
        isWriting = false;
        return writing;
      };
      onTestFinished(stop);
      const onProgress = async () => {
        for (const until = rounds + 2; rounds < until; ) await Promise.race([sleep(2), writing]);
      };
      const catchUp = async () => {
        const [{ id } = {}] = await primary.query("INSERT INTO refused (status) VALUES ('paid') RETURNING id");
        await expect
          .poll(() => subscriber.query(`SELECT FROM refused WHERE id = ${id}`), { timeout: 30_000 })
          .toHaveLength(1);
      };

      await applyMigration(both(subscriber, Flipped), { onProgress });
      const expansion = await applyMigration(both(primary, Flipped), { onProgress });
      expect(warningsOf(expansion.steps)).toContain('The subscribers of publication shop must accept "shipped"');
      label = 'shipped';
      await onProgress();
      await applyMigration(both(primary, Flipped), { ...ONLINE, onProgress });
      await catchUp();
      await applyMigration(both(subscriber, Flipped), { ...ONLINE, onProgress });
      // No row holds the retired label, so the rebuild that drops it changes none.
      for (const node of [primary, subscriber]) await applyMigration(both(node, Flipped), { ...CONTRACT, onProgress });
      await onProgress();
      await stop();

      await expectSameRows();
      for (const node of [primary, standby, subscriber]) {
        expect(await checkEnums(both(node, Flipped), { strict: true })).toMatchObject({ ok: true });
        expect(await node.query('SELECT status::text FROM orders UNION SELECT status FROM notes')).toEqual([
          { status: 'shipped' },
        ]);
      }
      expect(await subscriber.query('SELECT apply_error_count::int AS errors FROM pg_stat_subscription_stats')).toEqual(
        [{ errors: 0 }],
      );
    });

    it.each([
      ['a renamed label', Flipped],
      ['a rewrite that moves rows', enumWith(['paid', 'sent'])],
      ['a conversion', { enum: Flipped, storage: 'text' as const }],
    ])('refuses %s on the publisher and on the subscriber', async (_, declared) => {
      for (const [node, object] of [
        [primary, 'publication shop'],
        [subscriber, 'subscription copy'],
      ] as const) {
        await expect(applyMigration(third(node, declared), CONTRACT)).rejects.toMatchObject({
          refusals: [{ code: 'dependent-object', object }],
          applied: [],
        });
        expect((await planMigration(third(node, declared), { ...CONTRACT, accept: [object] })).refusals).toEqual([]);
      }
    });

    it('plans on the standby, refuses to apply there, and brings it a rewrite from the primary', async () => {
      expect((await planMigration(third(standby, enumWith('paid', 'sent', 'lost')))).steps).toHaveLength(1);
      await expect(applyMigration(third(standby, enumWith('paid', 'sent', 'lost')))).rejects.toMatchObject({
        refusals: [{ code: 'not-permitted', message: expect.stringContaining('standby') }],
      });
      const Reordered = enumWith('sent', 'paid');
      await migrate(third(primary, Reordered));
      await expect
        .poll(() => checkEnums(third(standby, Reordered), { strict: true }), { timeout: 30_000 })
        .toMatchObject({ ok: true });
      await expectSameRows();
    });
  },
);
