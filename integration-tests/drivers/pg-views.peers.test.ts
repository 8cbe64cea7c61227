import { active, BackedEnum, EnumSet, encode, except, mapped } from 'enumkit';
import { type ColumnMap, withEnums } from 'enumkit/pg';
import pg from 'pg';
import Cursor from 'pg-cursor';
import QueryStream from 'pg-query-stream';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { Plan } from '../plans.ts';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { collect } from './awaiting.ts';

class Level extends BackedEnum('Level', { Unknown: 0, Low: 1, High: 2 }) {}
const Stored = except(Level, 'Unknown');
const Swapped = mapped(Level, { Unknown: 0, Low: 2, High: 1 });

type Run = (client: pg.Client, sql: string, values: unknown[]) => Promise<unknown[]>;

describeServers(
  ['postgres15'],
  'enumkit/pg with views',
  (server) => {
    let database: TestDatabase;

    beforeAll(async () => {
      database = await server.createDatabase();
      await database.query(`CREATE TABLE jobs (id int, level int, levels jsonb, plan text);
        CREATE TYPE plan AS ENUM ('free', 'team', 'group', 'legacy', 'scale'); CREATE TABLE accounts (old plan, new plan)`);
    });
    beforeEach(() => database.query("DELETE FROM jobs; INSERT INTO jobs VALUES (0, 7, '[1, 7]', 'team')"));
    afterAll(() => database.drop());

    async function connect(columns: ColumnMap) {
      const client = withEnums(new pg.Client(database.url), columns);
      await client.connect();
      onTestFinished(() => client.end());
      return client;
    }

    describe.each<[string, Run]>([
      ['a cursor', (client, sql, values) => client.query(new Cursor(sql, values)).read(9)],
      ['a query stream', (client, sql, values) => collect(client.query(new QueryStream(sql, values)))],
    ])('the parameters of %s', (_, run) => {
      const update = 'UPDATE jobs SET level = $1 RETURNING level';

      it.each([Level.Unknown, () => Level.Unknown])('cannot write the read-only fallback %o', async (onUnknown) => {
        const client = await connect({
          'jobs.level': { enum: Stored, onUnknown },
          'jobs.levels': { enum: Stored, storage: 'json', onUnknown },
        });
        const [row] = (await run(client, 'SELECT level, levels FROM jobs', [])) as [Record<string, unknown>];
        expect(row.level).toBe(Level.Unknown);
        for (const value of [row.level, row.levels, [row.level], [[row.level]], row, [{ row }]]) {
          await expect(run(client, update, [value])).rejects.toThrow('Level.Unknown is not a valid backing value');
        }
        expect(await database.query('SELECT level FROM jobs')).toEqual([{ level: 7 }]);

        // The number 0 is not the fallback, though it has the same text.
        const byId = 'UPDATE jobs SET level = $1 WHERE id = $2 RETURNING level';
        expect(await run(client, byId, [Level.Low, 0])).toStrictEqual([{ level: Level.Low }]);
      });

      it('cannot hold a case that active leaves out, unless another column takes it', async () => {
        const sql = 'SELECT id FROM jobs WHERE plan = ANY ($1)';
        const client = await connect({ 'jobs.plan': active(Plan) });
        await expect(run(client, sql, [[Plan.Team, Plan.Scale]])).rejects.toThrow('active() leaves out Plan.Scale');
        expect(await run(client, sql, [[Plan.Team, 'scale']])).toStrictEqual([{ id: 0 }]);
        const both = await connect({ 'jobs.plan': active(Plan), 'accounts.old': Plan });
        expect(await run(both, sql, [[Plan.Team, Plan.Scale]])).toStrictEqual([{ id: 0 }]);
      });

      it('cannot hold a case or a set that its column stores as another value, but take encode', async () => {
        const client = await connect({ 'jobs.level': Swapped, 'jobs.levels': { enum: Swapped, storage: 'json' } });
        await expect(run(client, update, [Level.Low])).rejects.toThrow('sent as 1, but jobs.level stores it as 2');
        expect(await run(client, update, [encode(Swapped, Level.High)])).toStrictEqual([{ level: Level.High }]);

        const [set, updateSet] = [EnumSet.of(Level, [Level.Low]), 'UPDATE jobs SET levels = $1 RETURNING levels'];
        await expect(run(client, updateSet, [set])).rejects.toThrow('sent as [1], but jobs.levels stores it as [2]');
        expect(await run(client, updateSet, [EnumSet.of(Swapped, set)])).toStrictEqual([{ levels: set }]);
      });
    });

    it('converts one column again and again, under other names and in other row modes', async () => {
      const client = await connect({ 'jobs.plan': Plan });
      for (let round = 0; round < 2; round++) {
        for (const name of ['a', 'b']) {
          const text = `SELECT plan AS ${name} FROM jobs`;
          expect((await client.query(text)).rows).toStrictEqual([{ [name]: Plan.Team }]);
          expect((await client.query({ text, rowMode: 'array' })).rows).toStrictEqual([[Plan.Team]]);
        }
      }
    });

    it('reads an expression of a type that two subsets of one enum share', async () => {
      const client = await connect({ 'accounts.old': except(Plan, 'Free', 'Scale'), 'accounts.new': active(Plan) });
      const { rows } = await client.query("SELECT 'free'::plan AS a, ARRAY['legacy', 'group', NULL]::plan[] AS b");
      expect(rows).toStrictEqual([{ a: Plan.Free, b: [Plan.Legacy, Plan.Team, null] }]);
      await expect(client.query("SELECT 'scale'::plan")).rejects.toThrow('accounts.old or accounts.new');
    });
  },
  { sessions: true },
);
