import { once } from 'node:events';
import { createRequire } from 'node:module';
import { byName, EnumDefinitionError, EnumSet, EnumValueError, encode, only } from 'enumkit';
import { type ColumnMap, withEnums } from 'enumkit/pg';
import pg from 'pg';
import Cursor from 'pg-cursor';
import QueryStream from 'pg-query-stream';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { collect, viaCallback } from './awaiting.ts';
import { Direction, Flag, LegacyStatus, Level, Odd, Role, Status, Topic } from './enums.ts';

const SCHEMA = `
  CREATE TYPE status AS ENUM ('pending', 'paid', 'shipped', 'sent', 'lost');
  CREATE TYPE role AS ENUM ('admin', 'editor', 'on hold');
  CREATE TYPE level AS ENUM ('0', '2', '1', '20');
  CREATE TYPE odd AS ENUM (${Odd.values().map((value) => `$$${value}$$`)});
  CREATE DOMAIN known_role AS role;
  CREATE TABLE orders (
    id int, status status, note text, level bigint, native_level level, direction text, legacy int, history status[],
    roles role[] DEFAULT '{"on hold",admin}', flags bigint, topics jsonb, odds odd[], odd_text text,
    owner known_role, owners known_role[]);
  CREATE TABLE jobs (id int, status text);
  CREATE SCHEMA "a.b";
  CREATE TABLE "a.b".orders (note text, "Sta tus" text);
  INSERT INTO jobs VALUES (1, 'paid');
  INSERT INTO "a.b".orders VALUES ('paid', 'paid');`;

const COLUMNS: ColumnMap = {
  'orders.status': Status,
  'orders.note': { enum: Status, storage: 'text' },
  'orders.history': { enum: Status, array: true },
  'orders.level': Level,
  'orders.native_level': { enum: Level, storage: 'native' },
  'orders.direction': byName(Direction),
  'orders.roles': { enum: Role, storage: 'array' },
  'orders.flags': { enum: Flag, storage: 'bitmask' },
  'orders.topics': { enum: Topic, storage: 'json' },
  'orders.odds': Odd,
  'orders.odd_text': Odd,
  'orders.owner': Role,
  'public.orders.owners': { enum: Role, array: true },
  '"a.b".orders.Sta tus': Status,
};

const PAID = 'SELECT status FROM orders WHERE id = 1';
const ALL = 'SELECT status FROM orders ORDER BY id';
const BOTH = [{ status: Status.Paid }, { status: Status.Pending }];

describeServers(
  process.env.ENUMKIT_PEERS === 'oldest' ? ['postgres15'] : ['postgres', 'postgres15'],
  'enumkit/pg',
  (server) => {
    let database: TestDatabase;
    let pool: pg.Pool;

    beforeAll(async () => {
      database = await server.createDatabase();
      await database.query(SCHEMA);
      pool = withEnums(new pg.Pool({ connectionString: database.url, max: 3 }), COLUMNS);
    });
    beforeEach(async () => {
      await database.query(`DELETE FROM orders;
        INSERT INTO orders (id, status, note, legacy) VALUES (1, 'paid', 'pending', 9), (2, 'pending', NULL, 1)`);
    });
    afterEach(() => void vi.restoreAllMocks());
    afterAll(async () => {
      await pool.end();
      await database.drop();
    });

    async function bareClient(config = {}) {
      const client = new pg.Client({ connectionString: database.url, ...config });
      await client.connect();
      onTestFinished(() => client.end());
      return client;
    }

    function barePool() {
      const bare = new pg.Pool({ connectionString: database.url, max: 1 });
      onTestFinished(() => bare.end());
      return bare;
    }

    const clientWith = async (columns = COLUMNS, config = {}) => withEnums(await bareClient(config), columns);
    const first = async (db: pg.Pool | pg.ClientBase, sql: string, values?: unknown[]) =>
      (await db.query(sql, values)).rows[0];

    describe('a round trip', () => {
      it.each<[string, unknown, string | null]>([
        ['status', Status.Shipped, 'shipped'],
        ['note', Status.Paid, 'paid'],
        ['level', Level.None, '0'],
        ['native_level', Level.Top, '20'],
        ['direction', Direction.Down, 'Down'],
        ['odd_text', Odd.Empty, ''],
        ['owner', Role.OnHold, 'on hold'],
        ['status', null, null],
        ['roles', null, null],
      ])('gives %s back as the same %o', async (column, value, stored) => {
        const row = await first(
          pool,
          `UPDATE orders SET ${column} = $1 RETURNING ${column}, ${column}::text || '' AS stored`,
          [value],
        );
        expect(row[column]).toBe(value);
        expect(row.stored).toBe(stored);
      });

      it.each<[string, unknown, string]>([
        ['history', [Status.Paid, null, Status.Pending, Status.Paid], '{paid,NULL,pending,paid}'],
        ['history', [], '{}'],
        ['history', [[Status.Paid], [Status.Pending]], '{{paid},{pending}}'],
        ['owners', [Role.OnHold], '{"on hold"}'],
        ['roles', EnumSet.of(Role, [Role.OnHold, Role.Admin]), '{admin,"on hold"}'],
        ['roles', EnumSet.none(Role), '{}'],
        ['flags', EnumSet.of(Flag, [Flag.Read, Flag.Wide]), String(2 ** 52 + 1)],
        ['flags', EnumSet.none(Flag), '0'],
        ['topics', EnumSet.all(Topic), '[7, 9]'],
        ['topics', EnumSet.none(Topic), '[]'],
        ['odds', Odd.cases(), String.raw`{"",o'clock's,"say \"hi\"","a\\b","a,b","{x}","NULL",café}`],
      ])('gives %s back as an equal %o', async (column, value, stored) => {
        const row = await first(
          pool,
          `UPDATE orders SET ${column} = $1 RETURNING ${column}, ${column}::text AS stored`,
          [value],
        );
        expect(row).toStrictEqual({ [column]: value, stored });
      });

      it('saves a default array with a space in a label again', async () => {
        const { roles } = await first(pool, 'SELECT roles FROM orders');
        expect([...roles]).toStrictEqual([Role.Admin, Role.OnHold]);
        expect(await first(pool, 'UPDATE orders SET roles = $1 RETURNING roles', [roles])).toStrictEqual({ roles });
      });
    });

    describe('the ways to query', () => {
      const sql = 'SELECT status FROM orders WHERE status = $1';

      it('converts on a pool, a checked-out client and a single client, with promises and callbacks', async () => {
        const checkedOut = await pool.connect();
        onTestFinished(() => checkedOut.release());
        for (const db of [pool, checkedOut, await clientWith()]) {
          const results = [
            await db.query(sql, [Status.Paid]),
            await db.query({ text: sql, values: [Status.Paid] }),
            await db.query({ text: sql }, [Status.Paid]),
            await viaCallback<pg.QueryResult>((callback) => db.query(sql, [Status.Paid], callback)),
            await viaCallback<pg.QueryResult>((callback) => db.query(PAID, callback)),
          ];
          for (const { rows } of results) expect(rows[0].status).toBe(Status.Paid);
        }
      });

      it('takes the callback from the config', async () => {
        const client = await clientWith();
        const { rows } = await viaCallback<pg.QueryResult>((callback) =>
          client.query({ text: PAID, callback } as never),
        );
        expect(rows[0].status).toBe(Status.Paid);
      });

      it('runs a frozen named statement again and again', async () => {
        const client = await clientWith();
        const statement = Object.freeze({
          name: 'by-status',
          text: sql,
          values: Object.freeze([Status.Paid]) as never,
        });
        expect((await client.query(statement)).rows[0].status).toBe(Status.Paid);
        expect((await client.query(statement, [Status.Pending])).rows[0].status).toBe(Status.Pending);
        expect((await client.query(statement)).rows[0].status).toBe(Status.Paid);
      });

      it('takes a statement whose text is a getter, as SQL template tags make them', async () => {
        class Statement {
          values = [Status.Paid];
          get text() {
            return sql;
          }
        }
        expect((await pool.query(new Statement())).rows[0].status).toBe(Status.Paid);
      });

      it('converts each of several statements in one string', async () => {
        const results = await (await clientWith()).query(`BEGIN; ${PAID}; SELECT status FROM jobs; ${ALL}; COMMIT`);
        expect((results as unknown as pg.QueryResult[]).map(({ rows }) => rows)).toStrictEqual([
          [],
          [{ status: Status.Paid }],
          [{ status: 'paid' }],
          BOTH,
          [],
        ]);
      });

      it('converts rows as arrays by position', async () => {
        const text = 'SELECT o.status, j.status, o.note FROM orders o JOIN jobs j USING (id)';
        expect((await pool.query({ text, rowMode: 'array' })).rows).toStrictEqual([
          [Status.Paid, 'paid', Status.Pending],
        ]);
      });

      it('keeps the order of statements that were not awaited, from before the client connects', async () => {
        const client = withEnums(new pg.Client(database.url), COLUMNS);
        onTestFinished(() => client.end());
        const pending = [
          client.query('BEGIN'),
          client.query('UPDATE orders SET status = $1', [Status.Shipped]),
          client.query(PAID),
          client.query('ROLLBACK'),
          client.query(PAID),
        ];
        await client.connect();
        const statuses = (await Promise.all(pending)).map(({ rows }) => rows[0]?.status);
        expect(statuses).toStrictEqual([undefined, undefined, Status.Shipped, undefined, Status.Paid]);
      });

      it('converts in pipeline mode', async () => {
        const client = await clientWith(COLUMNS, { pipeline: true });
        const results = await Promise.all([client.query(ALL), client.query('SELECT * FROM jobs'), client.query(ALL)]);
        expect(results.map(({ rows }) => rows)).toStrictEqual([BOTH, [{ id: 1, status: 'paid' }], BOTH]);
      });

      // Older versions of pg have no such mode.
      if (process.env.ENUMKIT_PEERS !== 'oldest') {
        it('lets a pipeline finish before the client ends', async () => {
          const client = await clientWith(COLUMNS, { pipeline: true });
          const update = client.query('UPDATE orders SET note = $1 WHERE id = 1 RETURNING id, note', [Status.Paid]);
          const [updated, all] = await Promise.all([update, client.query(ALL), client.end()]);
          expect([updated.rows, all.rows]).toStrictEqual([[{ id: 1, note: Status.Paid }], BOTH]);
        });
      }

      it('runs a statement as it was at the call, though its config changes while it waits', async () => {
        const client = await clientWith();
        const config = { text: PAID };
        const pending = client.query(config);
        config.text = ALL;
        expect((await pending).rows).toStrictEqual([BOTH[0]]);
      });

      it('times a waiting statement out, and never sends it', async () => {
        const [client, holder] = [await clientWith(), await bareClient()];
        await holder.query('BEGIN; LOCK jobs');
        const blocked = client.query('TABLE jobs');
        const waiting = client.query({ text: 'DELETE FROM orders', query_timeout: 10 } as pg.QueryConfig);
        await expect(waiting).rejects.toThrow('Query read timeout');
        await Promise.all([holder.query('COMMIT'), blocked]);
        expect((await client.query(ALL)).rows).toStrictEqual(BOTH);
      });

      it("leaves the user's type parsers in force", async () => {
        const client = await clientWith();
        client.setTypeParser(pg.types.builtins.TEXT, (text) => text.toUpperCase());
        expect(await first(client, "SELECT status, 'x'::text AS x FROM orders WHERE id = 1")).toStrictEqual({
          status: Status.Paid,
          x: 'X',
        });
      });

      it('calls back once for a parameter that pg cannot serialise', async () => {
        const client = await clientWith();
        const callback = vi.fn();
        client.query('SELECT $1::json', [{ big: 1n }], callback);
        // Older versions of pg leave the connection waiting after such a parameter.
        if (process.env.ENUMKIT_PEERS === 'oldest') await vi.waitFor(() => expect(callback).toHaveBeenCalled());
        else expect((await client.query(ALL)).rows).toStrictEqual(BOTH);
        expect(callback.mock.calls).toStrictEqual([[expect.any(TypeError), undefined]]);
      });

      it("passes the server's errors on, and goes on working", async () => {
        const client = await clientWith();
        await expect(client.query('SELECT nothing')).rejects.toMatchObject({ code: '42703' });
        expect((await client.query(ALL)).rows).toStrictEqual(BOTH);
      });
    });

    describe('which fields convert', () => {
      it('follows aliases, joins, subqueries and CTEs', async () => {
        const sql = `WITH o AS (SELECT id, note AS n FROM orders)
          SELECT n AS renamed, j.status AS note FROM (SELECT * FROM o) s JOIN jobs j USING (id)`;
        expect(await first(pool, sql)).toStrictEqual({ renamed: Status.Pending, note: 'paid' });
      });

      it('goes by the last of two fields with one name, as the row does', async () => {
        const from = 'FROM orders o JOIN jobs j USING (id)';
        expect(await first(pool, `SELECT o.status, j.status ${from}`)).toStrictEqual({ status: 'paid' });
        expect(await first(pool, `SELECT j.status, o.status ${from}`)).toStrictEqual({ status: Status.Paid });
      });

      it('tells tables of one name in two schemas apart', async () => {
        expect(await first(pool, 'SELECT * FROM "a.b".orders')).toStrictEqual({ note: 'paid', 'Sta tus': Status.Paid });
      });

      it('converts expressions of an enum type, and arrays of it', async () => {
        const sql = `SELECT max(status), array_agg(status ORDER BY id) AS statuses, array_agg(roles) AS roles,
          'sent'::status AS literal, ARRAY['admin'::known_role] AS owners FROM orders`;
        const roles = [Role.OnHold, Role.Admin];
        expect(await first(pool, sql)).toStrictEqual({
          max: Status.Paid,
          statuses: [Status.Paid, Status.Pending],
          roles: [roles, roles],
          literal: Status.Shipped,
          owners: [Role.Admin],
        });
        expect((await pool.query(`${PAID} UNION ALL SELECT 'pending'`)).rows).toStrictEqual(BOTH);
      });

      it('gives the scalar for an expression over a text column, and inside JSON', async () => {
        const sql = 'SELECT max(note), max(status)::text AS text, json_agg(status) AS json FROM orders WHERE id = 1';
        expect(await first(pool, sql)).toStrictEqual({ max: 'pending', text: 'paid', json: ['paid'] });
      });

      it("converts a view's text column once the view is listed", async () => {
        await database.query('CREATE VIEW notes AS SELECT status, note FROM orders WHERE id = 1');
        expect(await first(pool, 'TABLE notes')).toStrictEqual({ status: Status.Paid, note: 'pending' });
        expect((await first(await clientWith({ 'notes.note': Status }), 'TABLE notes')).note).toBe(Status.Pending);
      });

      it('reads a type by the widest of its views, and not at all where two enums share it', async () => {
        const sql = 'SELECT min(status) FROM orders';
        const subset = await clientWith({ 'orders.status': only(Status, 'Paid'), 'orders.history': Status });
        expect((await first(subset, sql)).min).toBe(Status.Pending);
        expect((await first(await clientWith({ 'orders.status': Status, 'orders.history': Role }), sql)).min).toBe(
          'pending',
        );
      });

      it('leaves another pool alone', async () => {
        await pool.query(PAID);
        expect(await first(barePool(), PAID)).toStrictEqual({ status: 'paid' });
      });

      it('takes a client of a bare pool, at every checkout', async () => {
        const bare = barePool();
        for (let checkout = 0; checkout < 2; checkout++) {
          const client = withEnums(await bare.connect(), { 'orders.status': Status });
          expect((await client.query(ALL).finally(() => client.release())).rows).toStrictEqual(BOTH);
        }
      });

      it('gives a client back to its bare pool as it was, with its statements in order', async () => {
        const bare = barePool();
        const [client, done] = await new Promise<[pg.PoolClient, () => void]>((resolve) =>
          bare.connect((_, lent, release) => resolve([lent as pg.PoolClient, release])),
        );
        const update = 'UPDATE orders SET legacy = $1 WHERE id = 1 RETURNING legacy';
        const pending = first(withEnums(client, { 'orders.legacy': LegacyStatus }), update, [Status.Paid]);
        done();
        const sql = 'SELECT legacy, $1::text AS bound FROM orders WHERE id = 1';
        expect(await first(bare, sql, [Status.Paid])).toStrictEqual({ legacy: 2, bound: 'paid' });
        expect((await pending).legacy).toBe(Status.Paid);
        expect((await first(withEnums(bare, COLUMNS), PAID)).status).toBe(Status.Paid);
      });

      it("keeps a map that was given in the pool's connect event", async () => {
        const bare = barePool().on('connect', (client) => withEnums(client, COLUMNS));
        for (let checkout = 0; checkout < 2; checkout++) expect((await bare.query(ALL)).rows).toStrictEqual(BOTH);
      });

      it('covers clients that the pool had opened before', async () => {
        const used = barePool();
        await used.query('SELECT 1');
        expect((await first(withEnums(used, COLUMNS), PAID)).status).toBe(Status.Paid);
      });
    });

    describe('a stored value that is no current value', () => {
      const spoil = () => database.query("UPDATE orders SET status = 'lost', flags = 5 WHERE id = 1");

      it('reads an alias as its case', async () => {
        expect((await first(pool, "UPDATE orders SET status = 'sent' RETURNING status")).status).toBe(Status.Shipped);
      });

      it('is an error that names the column, and leaves the transaction usable', async () => {
        await spoil();
        const client = await clientWith();
        await client.query('BEGIN');
        const error = await client.query(PAID).catch((thrown) => thrown);
        expect(error).toBeInstanceOf(EnumValueError);
        expect(error).toMatchObject({ column: 'orders.status', received: 'lost' });
        await expect(client.query('SELECT flags FROM orders')).rejects.toMatchObject({
          column: 'orders.flags',
          received: 4,
        });
        await expect(client.query('SELECT max(status) FROM orders')).rejects.toThrow('orders.status');
        expect((await client.query('COMMIT')).command).toBe('COMMIT');
      });

      it('reads as the fallback, by origin and by type', async () => {
        await spoil();
        const onUnknown = vi.fn(() => Status.Shipped);
        const client = await clientWith({ 'orders.status': { enum: Status, onUnknown } });
        expect((await first(client, PAID)).status).toBe(Status.Shipped);
        expect(onUnknown.mock.calls).toStrictEqual([['lost', 'orders.status']]);
        expect((await first(client, 'SELECT max(status) FROM orders')).max).toBe(Status.Shipped);
      });
    });

    describe('parameters', () => {
      it("binds a view's scalar where the map has no other, in lists too", async () => {
        const client = await clientWith({ 'orders.legacy': LegacyStatus });
        const update =
          'UPDATE orders SET legacy = $1 WHERE legacy = ANY ($2) RETURNING id, legacy, legacy + 0 AS stored';
        expect((await client.query(update, [Status.Paid, [Status.Pending]])).rows).toStrictEqual([
          { id: 2, legacy: Status.Paid, stored: 2 },
        ]);
      });

      it('refuses a case with two spellings before anything is sent, and takes encode instead', async () => {
        const client = await clientWith({ 'orders.status': Status, 'orders.legacy': LegacyStatus });
        const update = 'UPDATE orders SET legacy = $1 RETURNING legacy';
        await client.query('BEGIN');
        await expect(client.query(update, [Status.Paid])).rejects.toThrow(/orders.status .*orders.legacy .*encode/);
        await expect(viaCallback((callback) => client.query(update, [[Status.Paid]], callback))).rejects.toBeInstanceOf(
          EnumDefinitionError,
        );
        expect((await first(client, update, [encode(LegacyStatus, Status.Paid)])).legacy).toBe(Status.Paid);
        await client.query('ROLLBACK');
      });

      it('binds a case to ask a set about', async () => {
        await pool.query('UPDATE orders SET flags = $1 WHERE id = 2', [EnumSet.all(Flag)]);
        const sql = 'SELECT id FROM orders WHERE $1 = ANY (roles) AND flags & $2 <> 0';
        expect((await pool.query(sql, [Role.OnHold, Flag.Wide])).rows).toStrictEqual([{ id: 2 }]);
      });

      it('leaves other values to the driver', async () => {
        const values = [new Date(0), Buffer.from('a'), { status: Status.Paid }, [1, null]];
        const text = 'SELECT $1::timestamptz, $2::bytea, $3::json, $4::int[]';
        expect((await pool.query({ text, values, rowMode: 'array' })).rows).toStrictEqual([
          [values[0], values[1], { status: 'paid' }, values[3]],
        ]);
      });
    });

    describe('checking the map', () => {
      it.each(['orders.staus', 'order.status', 'Orders.status', 'nowhere.orders.status'])(
        'refuses %s at the first query, which does not run',
        async (key) => {
          const failing = withEnums(barePool(), { [key]: Status });
          for (let attempt = 0; attempt < 2; attempt++) {
            const error = await failing.query('DELETE FROM orders').catch((thrown) => thrown);
            expect(error).toBeInstanceOf(EnumDefinitionError);
            expect(error.message).toContain(`Column ${key}: the server has no such column`);
          }
          expect(await database.query('SELECT id FROM orders')).toHaveLength(2);
        },
      );

      it('lets the pool create its own tables first', async () => {
        const creating = withEnums(barePool(), { 'later.status': Status });
        await expect(creating.query('SELECT 1')).rejects.toThrow('later.status');
        await creating.query('-- the schema\nCREATE TABLE later (status text)');
        expect((await first(creating, 'INSERT INTO later VALUES ($1) RETURNING *', [Status.Paid])).status).toBe(
          Status.Paid,
        );
      });

      it('refuses a set on a column that is no array, and a storage that Postgres lacks', async () => {
        const client = await clientWith({ 'orders.note': { enum: Role, storage: 'array' } });
        await expect(client.query('SELECT 1')).rejects.toThrow('Column orders.note: it is declared as an array');
        expect(() => withEnums(barePool(), { 'a.b': { enum: Role, storage: 'set' } })).toThrow("no storage 'set'");
      });

      it('refuses what is no pool or client', () => {
        expect(() => withEnums(Promise.resolve(pool) as never, COLUMNS)).toThrow('await it');
        expect(() => withEnums(undefined as never, COLUMNS)).toThrow('takes a Pool or a Client');
      });

      it('takes the same map again, from the CommonJS build too, and refuses another', async () => {
        const commonJs = createRequire(import.meta.url)('enumkit/pg');
        expect(commonJs.withEnums(pool, { ...COLUMNS })).toBe(pool);
        expect(() => withEnums(pool, { 'orders.status': Status })).toThrow('another column map');
        expect((await first(commonJs.withEnums(barePool(), COLUMNS), PAID)).status).toBe(Status.Paid);
      });
    });

    describe('look-ups', () => {
      it('sends none once a query has been seen', async () => {
        const client = await bareClient();
        const sent = vi.spyOn(client, 'query');
        const sql = 'SELECT o.*, j.*, 1 AS one FROM orders o, jobs j';
        await withEnums(client, COLUMNS).query(sql);
        sent.mockClear();
        await client.query(sql);
        expect(sent).toHaveBeenCalledTimes(1);
      });

      it('lets a failed transaction report itself and roll back, at first use too', async () => {
        const client = await bareClient();
        await expect(client.query('BEGIN; SELECT 1 / 0')).rejects.toMatchObject({ code: '22012' });
        withEnums(client, COLUMNS);
        await expect(client.query(PAID)).rejects.toMatchObject({ code: '25P02' });
        await client.query('ROLLBACK');
        expect((await first(client, PAID)).status).toBe(Status.Paid);
      });

      it('explains a result before a later statement fails the transaction', async () => {
        const client = await clientWith();
        const [, selected, failed] = await Promise.allSettled([
          client.query(`BEGIN`),
          client.query('SELECT status AS s, id FROM orders WHERE id = 1'),
          client.query('SELECT 1 / 0'),
          client.query('ROLLBACK'),
        ]);
        expect(selected).toMatchObject({ value: { rows: [{ s: Status.Paid, id: 1 }] } });
        expect(failed).toMatchObject({ reason: { code: '22012' } });
      });

      it('takes no snapshot before SET TRANSACTION, and keeps the transaction through a refusal', async () => {
        const client = await clientWith({ 'orders.staus': Status });
        await client.query('BEGIN');
        await client.query('SET TRANSACTION ISOLATION LEVEL SERIALIZABLE');
        await expect(client.query(PAID)).rejects.toThrow('orders.staus');
        expect((await client.query('COMMIT')).command).toBe('COMMIT');
      });

      it('takes no snapshot before a LOCK', async () => {
        const client = await clientWith();
        await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ');
        await client.query('LOCK jobs');
        await database.query("UPDATE orders SET status = 'shipped'");
        expect((await first(client, PAID)).status).toBe(Status.Shipped);
        await client.query('COMMIT');
      });

      it('tells every waiting statement when the client is ended during one', async () => {
        const client = await clientWith();
        const outcomes = Promise.allSettled([client.query(ALL), client.query(ALL), client.query('COMMIT')]);
        await client.end();
        expect((await outcomes).map(({ status }) => status)).toStrictEqual(Array(3).fill('rejected'));
      });

      it('follows the search_path', async () => {
        await database.query(`CREATE SCHEMA t1 CREATE TABLE own (s text); CREATE SCHEMA t2 CREATE TABLE own (s text);
          INSERT INTO t1.own VALUES ('paid'); INSERT INTO t2.own VALUES ('pending')`);
        const client = await clientWith({ 'own.s': Status });
        for (const [schema, status] of [
          ['t1', Status.Paid],
          ['t2', Status.Pending],
          ['t1', Status.Paid],
        ]) {
          await client.query(`SET search_path = ${schema}`);
          expect((await first(client, 'TABLE own')).s).toBe(status);
        }
      });

      it('gives cases after a type, a column or a table is rebuilt', async () => {
        await database.query(`CREATE TYPE moving AS ENUM ('paid'); CREATE TABLE moved (s moving, t text);
          INSERT INTO moved VALUES ('paid', 'paid')`);
        const client = await clientWith({ 'moved.s': Status, 'moved.t': Status });
        const migrations = [
          'SELECT 1',
          `ALTER TYPE moving RENAME TO old; CREATE TYPE moving AS ENUM ('pending', 'paid');
            ALTER TABLE moved ALTER s TYPE moving USING s::text::moving; DROP TYPE old`,
          "ALTER TABLE moved ADD next text DEFAULT 'paid'",
          'ALTER TABLE moved DROP t; ALTER TABLE moved RENAME next TO t',
          'CREATE TABLE copy AS TABLE moved; DROP TABLE moved; ALTER TABLE copy RENAME TO moved',
        ];
        for (const migration of migrations) {
          await database.query(migration);
          expect(await first(client, 'SELECT array_agg(s) AS list FROM moved')).toStrictEqual({ list: [Status.Paid] });
          const { s, t } = await first(client, 'TABLE moved');
          expect([s, t]).toStrictEqual([Status.Paid, Status.Paid]);
        }
      });

      it('does not remember what an old snapshot could not see', async () => {
        const create = "CREATE TABLE late AS SELECT 'paid'::text AS s";
        await database.query(create);
        const client = await clientWith({ 'late.s': Status });
        await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ');
        await client.query('SELECT 1');
        await database.query(`DROP TABLE late; ${create}`);
        await client.query("INSERT INTO late VALUES ('paid') RETURNING s");
        await client.query('COMMIT');
        expect((await first(client, 'TABLE late')).s).toBe(Status.Paid);
      });
    });

    describe('cursors and streams', () => {
      it('reads cases from a cursor, with promises and callbacks', async () => {
        const cursor = (await clientWith()).query(new Cursor(ALL));
        expect(await cursor.read(1)).toStrictEqual([BOTH[0]]);
        expect(await viaCallback((callback) => cursor.read(5, callback))).toStrictEqual([BOTH[1]]);
        expect(await cursor.read(1)).toStrictEqual([]);
      });

      it('streams cases', async () => {
        const sql = 'SELECT status, note FROM orders WHERE status = $1';
        const stream = (await clientWith()).query(new QueryStream(sql, [Status.Paid], { rowMode: 'array' }));
        expect(await collect(stream)).toStrictEqual([[Status.Paid, Status.Pending]]);
      });

      it("sends a cursor's case as its own value, and takes encode for a view's", async () => {
        const client = await clientWith({ 'orders.legacy': LegacyStatus });
        const values = [Status.Paid, encode(LegacyStatus, Status.Paid)];
        const cursor = client.query(new Cursor('SELECT $1::text AS own, $2::int AS encoded', values));
        expect(await cursor.read(2)).toStrictEqual([{ own: 'paid', encoded: 2 }]);
      });

      it('emits cases from a Query, and binds its values', async () => {
        const client = await clientWith({ 'orders.legacy': LegacyStatus });
        const query = client.query(new pg.Query('SELECT legacy FROM orders WHERE legacy = $1', [Status.Pending]));
        const seen: unknown[] = [];
        query.on('row', (row) => seen.push(row.legacy));
        await once(query, 'end');
        expect(seen).toStrictEqual([Status.Pending]);
      });

      it('fails each on an unknown value, and frees the client', async () => {
        await database.query("UPDATE orders SET status = 'lost'");
        const client = await clientWith();
        const cursor = client.query(new Cursor(ALL));
        await expect(cursor.read(1)).rejects.toThrow('orders.status');
        await cursor.close();
        await expect(collect(client.query(new QueryStream(ALL, [], { batchSize: 1 })))).rejects.toThrow(
          'orders.status',
        );
        await expect(once(client.query(new pg.Query(ALL)), 'end')).rejects.toThrow('orders.status');
        expect(await first(client, 'SELECT 1 AS one')).toStrictEqual({ one: 1 });
      });

      it('fails each on a name that matches nothing', async () => {
        const client = await clientWith({ 'orders.staus': Status });
        await expect(client.query(new Cursor(ALL)).read(1)).rejects.toThrow('orders.staus');
        await expect(collect(client.query(new QueryStream(ALL)))).rejects.toThrow('orders.staus');
        await expect(once(client.query(new pg.Query(ALL)), 'end')).rejects.toThrow('orders.staus');
      });

      it('frees the client when a cursor is closed unread', async () => {
        const client = await clientWith();
        await client.query(new Cursor(ALL)).close();
        expect((await client.query(ALL)).rows).toStrictEqual(BOTH);
      });
    });
  },
  { sessions: true },
);
