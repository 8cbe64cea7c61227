import { setTimeout as sleep } from 'node:timers/promises';
import { applyMigration, checkEnums } from 'enumkit/migrate';
import { withEnums } from 'enumkit/pg';
import pg from 'pg';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { cannotRun, connect, describeServers } from '../servers/index.ts';
import { findPgBouncer, startPgBouncer } from '../servers/pgbouncer.ts';
import type { Supervised } from '../servers/supervisor.ts';
import { CONTRACT, migrate, ONLINE, valuesOf } from './fixture.ts';
import { Appended, Merged, ORDERS, Rebuilt, Renamed, useEmptySchemas } from './postgres-fixture.ts';

const binary = await findPgBouncer();

describeServers(
  ['postgres'],
  'PgBouncer in transaction mode',
  (server) => {
    if (!binary) return cannotRun('PgBouncer is not installed. Run "sudo scripts/install-servers.sh".');
    const db = useEmptySchemas(server);
    let pooler: Supervised;
    beforeAll(async () => {
      pooler = await startPgBouncer(binary, db.url);
    });
    afterAll(() => pooler?.stop());
    const configOf = (Status: typeof Renamed, url = pooler.url) => ({ url, columns: { 'orders.status': Status } });

    /** Holds all three sessions at once, so that none is missed. */
    async function stateOfSessions() {
      const clients = await Promise.all([1, 2, 3].map(() => connect(pooler.url)));
      const state = `BEGIN; SELECT pg_backend_pid() AS pid,
        ARRAY(SELECT name || '=' || setting FROM pg_settings WHERE source = 'session' AND name <> 'application_name') AS settings,
        (SELECT count(*)::int FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()) AS locks`;
      const rows = (await Promise.all(clients.map((client) => client.query(state)))).flat();
      await Promise.all(clients.map((client) => client.query('ROLLBACK').finally(client.close)));
      return rows.sort((a, b) => Number(a.pid) - Number(b.pid));
    }

    it("applies, and leaves no setting or lock in the application's sessions, also after a failure", async () => {
      await db.query(`SET LOCAL search_path = other; ${ORDERS}`);
      const before = await stateOfSessions();
      const url = `${pooler.url}?schema=other&pgbouncer=true`;
      await migrate(configOf(Merged, url), ONLINE);
      const onProgress = () => Promise.reject(new Error('stopped'));
      await expect(applyMigration(configOf(Merged, url), { ...CONTRACT, onProgress })).rejects.toThrow('stopped');
      await migrate(configOf(Merged, url));
      expect(await valuesOf(db, 'other.orders')).toEqual(['new', 'paid', 'paid', null]);
      expect(await stateOfSessions()).toEqual(before);
    });

    it('lets runs take turns, with each other and with a direct one, also when they outnumber the sessions', async () => {
      await db.query(ORDERS);
      const confirm = async () => {
        for (const url of [pooler.url, db.url]) {
          await expect(applyMigration(configOf(Rebuilt, url), { lockTimeout: 50 })).rejects.toMatchObject({
            code: 'already-running',
          });
        }
        return false;
      };
      expect(await applyMigration(configOf(Rebuilt), { ...CONTRACT, confirm })).toMatchObject({ declined: true });
      const options = { ...CONTRACT, lockTimeout: 30_000, onProgress: () => sleep(20) };
      const results = await Promise.all([1, 2, 3, 4].map(() => applyMigration(configOf(Rebuilt), options)));
      expect(results.filter(({ steps }) => steps.length > 0)).toHaveLength(1);
    });

    it('says that a pool of one session is too small to apply through, and checks through it', async () => {
      await db.query(ORDERS);
      const config = configOf(Appended, pooler.url.replace('pooled', 'single'));
      await expect(applyMigration(config, { lockTimeout: 100 })).rejects.toThrow('a migration needs two');
      expect((await checkEnums(config)).drift).toMatchObject([{ code: 'missing-label' }]);
    });

    it('gives the pg adapter its cases on whichever session it lends, before and after a rebuild', async () => {
      await db.query(ORDERS);
      const before = await stateOfSessions();
      const pool = withEnums(new pg.Pool({ connectionString: pooler.url, max: 6 }), { 'orders.status': Rebuilt });
      onTestFinished(() => pool.end());
      const [, shipped, paid] = Rebuilt.cases();
      const read = async () => {
        const select = 'SELECT status FROM orders WHERE id = 2 OR status = $1 ORDER BY id';
        for (const { rows } of await Promise.all(Array.from({ length: 12 }, () => pool.query(select, [paid])))) {
          expect(rows.map(({ status }) => [shipped, paid].indexOf(status))).toEqual([0, 1]);
        }
      };
      await read();
      await migrate(configOf(Rebuilt));
      await read();
      expect(await stateOfSessions()).toEqual(before);
    });
  },
  { sessions: true },
);
