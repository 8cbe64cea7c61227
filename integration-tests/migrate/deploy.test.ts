import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, connect as connectSocket, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { decode, type EnumLike, encode } from 'enumkit';
import { applyMigration, assertEnumsInSync, type PlanOptions, planMigration } from 'enumkit/migrate';
import { describe, expect, it, onTestFinished } from 'vitest';
import { connect, describeServers } from '../servers/index.ts';
import {
  ALL_SERVERS,
  accepts,
  addsChecksOnline,
  CONTRACT,
  createTable,
  defaultOf,
  enumWith,
  expectSettled,
  migrate,
  ONLINE,
  quote,
  stateOf,
  storagesOf,
  useDatabase,
  valuesOf,
} from './fixture.ts';

const LABELS = ['pending', 'paid', 'settled', 'sent', 'void'];
const ROWS = ['pending', 'settled', 'sent', null, 'paid', 'sent'];
/** A merge, a rename of the default, a removal and an addition at once. */
const CASES = ['pending', ['paid', 'settled'], ['shipped', 'sent'], 'refunded'] as const;
const ROWS_AFTER = ['pending', 'paid', 'shipped', null, 'paid', 'shipped'];

const KILLED_APPLY = `
  import { BackedEnum } from 'enumkit';
  import { applyMigration } from 'enumkit/migrate';
  const { url, key, cases, options, killAt } = JSON.parse(process.argv[1]);
  const entries = cases.map((spec) => [spec].flat()).map(([value, ...aliases]) => [value, { value, aliases }]);
  const onProgress = ({ event, index }) => event === 'done' && index === killAt && process.kill(process.pid, 'SIGKILL');
  await applyMigration({ url, columns: { [key]: BackedEnum('Status', Object.fromEntries(entries)) } }, { ...options, onProgress });`;

/** Stands between a client and the test's server, and cuts the line once the nth writing statement is through. */
async function cutAfter(url: string, statements: number) {
  const target = new URL(url);
  let seen = 0;
  const proxy = createServer((client) => {
    const upstream = connectSocket(Number(target.port), target.hostname);
    client.setNoDelay().on('error', () => {});
    client.on('close', () => upstream.end());
    upstream.setNoDelay().on('error', () => {});
    upstream.on('data', (packet) => client.write(packet));
    client.on('data', (packet) => {
      upstream.write(packet);
      // Both protocols put five bytes before a statement; MySQL's may add two for attributes.
      const isWrite = /^.{5,7}(ALTER|CREATE|DROP|UPDATE|LOCK|UNLOCK|COMMIT)\b/s.test(packet.toString('latin1'));
      if (isWrite && ++seen === statements) client.destroy();
    });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const through = Object.assign(new URL(url), { host: `127.0.0.1:${(proxy.address() as AddressInfo).port}` });
  return { url: through.href, close: () => proxy.close(), wasCut: () => seen >= statements };
}

describeServers(
  ALL_SERVERS,
  'a deploy',
  (server) => {
    const db = useDatabase(server);
    const { dialect } = server;
    const [mainStorage] = storagesOf(dialect) as ['native' | 'text'];

    // SQLite changes a default only by copying the table, which an online contraction refuses.
    const [fallback, fallbackAfter] = dialect === 'sqlite' ? ['pending', 'pending'] : ['sent', 'shipped'];

    async function arrange(storage = mainStorage) {
      const table = await createTable(db, { storage, labels: LABELS, rows: ROWS, default: fallback });
      const config = { url: db.url, columns: { [`${table}.status`]: enumWith(...CASES) } };
      if (storage === 'text' && !addsChecksOnline(dialect)) await applyMigration(config);
      return { table, config };
    }

    async function expectFinished({ table, config }: Awaited<ReturnType<typeof arrange>>, options: PlanOptions) {
      await migrate(config, options);
      expect(await valuesOf(db, table)).toEqual(ROWS_AFTER);
      expect(await defaultOf(db, table)).toBe(fallbackAfter);
      expect(await accepts(db, table, 'refunded')).toBe(true);
      expect(await accepts(db, table, 'void')).toBe(options === ONLINE && !addsChecksOnline(dialect));
    }

    // These loops are slow, and both versions of Postgres get the same statements.
    if (server.name !== 'postgres15') {
      describe('that is interrupted ends right when run again', () => {
        it('after the process is killed behind each step', async () => {
          for (let killAt = 0, steps = 1; killAt < steps; killAt++) {
            const arranged = await arrange();
            steps = (await planMigration(arranged.config, ONLINE)).steps.length;
            const job = { url: db.url, key: `${arranged.table}.status`, cases: CASES, options: ONLINE, killAt };
            const child = spawn(process.execPath, ['--input-type=module', '-e', KILLED_APPLY, JSON.stringify(job)], {
              cwd: import.meta.dirname,
              stdio: 'inherit',
            });
            expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
            await expectFinished(arranged, ONLINE);
          }
        });

        const ways = storagesOf(dialect).flatMap((storage) =>
          [CONTRACT, ONLINE].map((options) => ({ storage, options })),
        );
        if (dialect === 'sqlite') return;
        it.each(ways)(
          'after the line is cut behind each statement: $storage, $options',
          async ({ storage, options }) => {
            for (let statements = 1; ; statements++) {
              const arranged = await arrange(storage);
              const proxy = await cutAfter(db.url, statements);
              const outcome = await applyMigration({ ...arranged.config, url: proxy.url }, options).catch(
                (error) => error,
              );
              proxy.close();
              await expectFinished(arranged, options);
              if (!proxy.wasCut()) return expect(statements).toBeGreaterThan(3);
              expect(outcome).toMatchObject({ name: 'MigrationError', code: 'step-failed' });
            }
          },
        );
      });
    }

    it('lets one of several runs at once do the work, and the others find it done', async () => {
      const arranged = await arrange();
      const options = { ...CONTRACT, lockTimeout: 30_000, onProgress: () => sleep(20) };
      const results = await Promise.all([1, 2, 3].map(() => applyMigration(arranged.config, options)));
      expect(results.filter(({ steps }) => steps.length > 0)).toHaveLength(1);
      await expectFinished(arranged, CONTRACT);
    });

    it('says so when another run outlasts the lock timeout', async () => {
      const { config } = await arrange();
      const confirm = async () => {
        await expect(applyMigration(config, { lockTimeout: 50 })).rejects.toMatchObject({ code: 'already-running' });
        return true;
      };
      expect((await applyMigration(config, { ...CONTRACT, confirm })).steps).not.toEqual([]);
    });

    it('gives up on a lock that an open transaction holds, and succeeds later', async () => {
      const arranged = await arrange();
      const other = await connect(db.url);
      onTestFinished(other.close);
      await other.query('BEGIN');
      await other.query(`UPDATE ${arranged.table} SET note = 'held' WHERE id = 1`);
      await expect(applyMigration(arranged.config, { ...CONTRACT, lockTimeout: 100 })).rejects.toMatchObject({
        code: 'lock-timeout',
        message: expect.stringContaining('100 ms'),
      });
      await other.query('ROLLBACK');
      await expectFinished(arranged, CONTRACT);
    });

    it('changes nothing when the plan is declined', async () => {
      const { table, config } = await arrange();
      const before = await stateOf(db, table);
      expect(await applyMigration(config, { ...CONTRACT, confirm: () => false })).toEqual({
        steps: [],
        declined: true,
      });
      expect(await stateOf(db, table)).toEqual(before);
    });

    describe.each(storagesOf(dialect))('in %s storage', (storage) => {
      it.each([CONTRACT, ONLINE])(
        'keeps a row that takes a doomed label after the count, given %o',
        async (options) => {
          const { table, config } = await arrange(storage);
          let written: unknown;
          const onProgress = () => (written ??= db.query(`INSERT INTO ${table} (id, status) VALUES (99, 'void')`));
          await expect(applyMigration(config, { ...options, onProgress })).rejects.toMatchObject({
            name: 'MigrationRefusedError',
            refusals: [{ code: 'label-in-use', label: 'void', rows: 1 }],
          });
          expect((await valuesOf(db, table)).slice(ROWS.length)).toEqual(['void']);
        },
      );

      it.each([CONTRACT, ONLINE])('moves rows that take an alias between the steps, given %o', async (options) => {
        const { table, config } = await arrange(storage);
        const seen = new Set<string>();
        let late = 0;
        await applyMigration(config, {
          ...options,
          async onProgress({ event, step }) {
            if (event !== 'start' || seen.has(step.description)) return;
            seen.add(step.description);
            const insert = db.query(`INSERT INTO ${table} (id, status) VALUES (${100 + late}, 'settled')`);
            await insert.then(
              () => late++,
              () => {},
            );
          },
        });
        expect(late).toBeGreaterThan(0);
        expect(await valuesOf(db, table)).toEqual([...ROWS_AFTER, ...Array(late).fill('paid')]);
        await expectSettled(config, options);
      });

      it('renames a label while old and new code read and write, and no request fails', async () => {
        const table = await createTable(db, { storage, labels: ['paid', 'sent'], rows: Array(50).fill('sent') });
        const configOf = (Status: EnumLike) => ({ url: db.url, columns: { [`${table}.status`]: Status } });
        const failures: unknown[] = [];
        let nextId = 1000;

        /** An instance of the application, which serves requests until it is stopped. */
        async function start(Status: EnumLike) {
          await assertEnumsInSync(configOf(Status));
          const connection = await connect(db.url);
          const shipped = Status.cases()[1]!;
          let served = 0;
          let isRunning = true;
          const serving = (async () => {
            for (; isRunning; served++, await sleep(1)) {
              try {
                const label = quote(dialect, encode(Status, shipped));
                await connection.query(`INSERT INTO ${table} (id, status) VALUES (${nextId++}, ${label})`);
                await connection.query(`UPDATE ${table} SET note = 'touched' WHERE id = ${1 + (served % 50)}`);
                const stored = await connection.query(`SELECT DISTINCT status FROM ${table}`);
                for (const { status } of stored) expect(decode(Status, status)).toBe(shipped);
              } catch (error) {
                failures.push(error);
              }
            }
          })().finally(connection.close);
          const stop = () => {
            isRunning = false;
            return serving;
          };
          onTestFinished(stop);
          const serveSome = async () => {
            for (const until = served + 3; served < until; ) await sleep(2);
          };
          await serveSome();
          return { stop, serveSome };
        }

        const original = await start(enumWith('paid', 'sent'));
        const reader = await start(enumWith('paid', ['sent', 'shipped']));
        await original.stop();

        const Flipped = enumWith('paid', ['shipped', 'sent']);
        await expect(assertEnumsInSync(configOf(Flipped))).rejects.toThrow('refuses "shipped"');
        await applyMigration(configOf(Flipped), { onProgress: reader.serveSome });
        const writer = await start(Flipped);
        await reader.serveSome();
        await reader.stop();

        await applyMigration(configOf(Flipped), { ...ONLINE, onProgress: writer.serveSome });
        const final = await start(enumWith('paid', 'shipped'));
        await Promise.all([writer.stop(), final.stop()]);

        expect(failures).toEqual([]);
        expect(await valuesOf(db, table)).toEqual(Array(50 + nextId - 1000).fill('shipped'));
        await expectSettled(configOf(enumWith('paid', 'shipped')), ONLINE);
      });
    });
  },
  { sessions: true },
);
