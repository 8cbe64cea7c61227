import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import {
  applyMigration,
  type Config,
  checkEnums,
  MigrationError,
  type Progress,
  planMigration,
  pullEnums,
} from 'enumkit/migrate';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { CONTRACT, createTable, enumWith, expectSettled, useDatabase, valuesOf } from './fixture.ts';

/** Passes on as many of a client's messages as `allow` says, and cuts the connection at the next. */
async function startProxy(target: string, how: 'destroy' | 'resetAndDestroy') {
  const { hostname, port } = new URL(target);
  let left = 0;
  const proxy = createServer({ noDelay: true }, (client) => {
    const server = connect({ host: hostname, port: Number(port), noDelay: true });
    for (const socket of [client, server]) socket.on('error', () => {});
    client.on('data', (message) => (left-- > 0 ? server.write(message) : client[how]()));
    client.on('close', () => server.destroy());
    server.pipe(client);
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => void proxy.close());
  return {
    url: Object.assign(new URL(target), { host: `127.0.0.1:${(proxy.address() as AddressInfo).port}` }).href,
    allow(messages: number) {
      left = messages;
    },
  };
}

describeServers(
  ['postgres', 'mysql'],
  'a connection that is cut',
  (server) => {
    const db = useDatabase(server);
    const arrange = async () => {
      const table = await createTable(db, { storage: 'native', labels: ['paid', 'sent'], rows: ['sent'] });
      return { table, columns: { [`${table}.status`]: enumWith('paid', ['shipped', 'sent'], 'void') } };
    };

    describe.each(['destroy', 'resetAndDestroy'] as const)('by %s', (how) => {
      it.each<[string, (config: Config) => Promise<unknown>]>([
        ['checkEnums', checkEnums],
        ['planMigration', (config) => planMigration(config, CONTRACT)],
        ['pullEnums', pullEnums],
      ])('at any point of %s is a MigrationError, never another answer', async (_, run) => {
        const { columns } = await arrange();
        const { url, allow } = await startProxy(db.url, how);
        const codes = new Set();
        for (let messages = 0; ; messages++) {
          allow(messages);
          const outcome = await run({ url, columns }).catch((error: unknown) => error);
          if (!(outcome instanceof MigrationError)) {
            expect(outcome).toEqual(await run({ url: db.url, columns }));
            break;
          }
          codes.add(outcome.code);
        }
        expect([...codes]).toEqual(['connection-failed', 'query-failed']);
      });
    });

    it('at any point of applyMigration is a MigrationError, and a later run finishes', async () => {
      const { table, columns } = await arrange();
      const { url, allow } = await startProxy(db.url, 'destroy');
      const codes = new Set();
      for (let messages = 0; ; messages++) {
        allow(messages);
        const done: unknown[] = [];
        const onProgress = ({ event, step }: Progress) => event === 'done' && done.push(step);
        const error = await applyMigration({ url, columns }, { ...CONTRACT, onProgress }).then(
          () => undefined,
          (caught) => caught,
        );
        if (!error) break;
        expect(error).toBeInstanceOf(MigrationError);
        expect(error.applied).toEqual(done);
        codes.add(error.code);
      }
      expect([...codes]).toEqual(['connection-failed', 'query-failed', 'step-failed']);
      await expectSettled({ url: db.url, columns });
      expect(await valuesOf(db, table)).toEqual(['shipped']);
    });
  },
  { sessions: true },
);

describeServers(['mysql'], 'a connection that is cut while a late row makes it plan again', (server) => {
  const db = useDatabase(server);

  it('still names the steps that ran', async () => {
    const { url, allow } = await startProxy(db.url, 'destroy');
    // Each round lets one more message of the last step through, until the cut comes after that step has failed.
    for (let messages = 0; ; messages++) {
      const table = await createTable(db, { storage: 'native', labels: ['paid', 'sent'], rows: ['sent'] });
      const columns = { [`${table}.status`]: enumWith('paid', ['shipped', 'sent']) };
      const onProgress = async ({ event, index, total }: Progress) => {
        if (event !== 'start' || index < total - 1) return;
        await db.query(`INSERT INTO ${table} (id, status) VALUES (9, 'sent')`);
        allow(messages);
      };
      allow(Infinity);
      const error = await applyMigration({ url, columns }, { ...CONTRACT, onProgress }).catch((caught) => caught);
      expect(error.applied).not.toHaveLength(0);
      if (error.code !== 'step-failed') return expect(error.code).toBe('query-failed');
    }
  });
});
