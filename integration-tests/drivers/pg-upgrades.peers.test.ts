// Each test changes one thing in the real driver, as a later version might, and expects an error or the right answer.
import { EventEmitter, once } from 'node:events';
import { withEnums } from 'enumkit/pg';
import pg from 'pg';
import Cursor from 'pg-cursor';
import QueryStream from 'pg-query-stream';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { collect, viaCallback } from './awaiting.ts';
import { LegacyStatus, Status } from './enums.ts';

const COLUMNS = { 'orders.status': Status };
const SELECT = 'SELECT status FROM orders';
const PAID = [{ status: Status.Paid }];

const driverOf = (client: pg.Client) => client.connection as unknown as EventEmitter;

/** Makes a query object behave as if its driver had dropped an event, or had changed its arguments. */
function changeRowEvent<Target extends EventEmitter>(target: Target, change: (args: unknown[]) => unknown[] | null) {
  const { handleDataRow } = target as never as { handleDataRow(message: unknown): void };
  const emit = (event: string, ...args: unknown[]) => {
    const changed = change(args);
    return changed && target.emit(event, ...changed);
  };
  return Object.assign(target, {
    handleDataRow: (message: unknown) => handleDataRow.call(Object.create(target, { emit: { value: emit } }), message),
  });
}

describeServers(
  ['postgres15'],
  'enumkit/pg with a changed driver',
  (server) => {
    let database: TestDatabase;

    beforeAll(async () => {
      database = await server.createDatabase();
      await database.query(`CREATE TABLE orders (status text, legacy int); INSERT INTO orders VALUES ('paid', 2);
        CREATE TABLE many AS SELECT n, CASE n % 100 WHEN 0 THEN 'lost' WHEN 51 THEN NULL ELSE 'paid' END AS status,
          2 AS legacy FROM generate_series(1, 300) AS n;
        CREATE TABLE spoilt AS VALUES ('paid'), ('lost'), ('paid')`);
    });
    afterAll(() => database.drop());

    async function connect(Client = pg.Client) {
      const client = new Client(database.url);
      await client.connect();
      onTestFinished(() => client.end());
      return client;
    }

    it.each(['tableID', 'columnID', 'dataTypeID'])('throws if a field has no %s', async (member) => {
      const client = withEnums(await connect(), COLUMNS);
      driverOf(client).prependListener('rowDescription', ({ fields }) => {
        for (const field of fields) delete field[member];
      });
      const message = 'does not tell where a field comes from';
      await expect(client.query(SELECT)).rejects.toThrow(message);
      await expect(once(client.query(new pg.Query(SELECT)), 'end')).rejects.toThrow(message);
      await expect(collect(client.query(new QueryStream(SELECT)))).rejects.toThrow(message);
    });

    it('converts where an OID above 2³¹ is reported as a negative number', async () => {
      const client = withEnums(await connect(), COLUMNS);
      // No test can make such an OID, so this gives a real one the same distance from its unsigned form.
      driverOf(client).prependListener('rowDescription', ({ fields }) => {
        for (const field of fields) if (field.tableID) field.tableID -= 2 ** 32;
      });
      expect((await client.query(SELECT)).rows).toStrictEqual(PAID);
    });

    it("throws, through a pool too, if the client's timeout has moved", async () => {
      const pool = withEnums(new pg.Pool({ connectionString: database.url }), COLUMNS);
      onTestFinished(() => pool.end());
      pool.on('connect', (client) =>
        Reflect.deleteProperty(Reflect.get(client, 'connectionParameters'), 'query_timeout'),
      );
      await expect(pool.query(SELECT)).rejects.toThrow('has changed Client.connectionParameters.query_timeout');
    });

    it('stops converting a released client if the pool no longer counts releases', async () => {
      const pool = new pg.Pool({ connectionString: database.url, max: 1 });
      onTestFinished(() => pool.end());
      pool.on('connect', (client) => Object.defineProperty(client, '_poolUseCount', { get() {}, set() {} }));
      const client = withEnums(await pool.connect(), COLUMNS);
      expect((await client.query(SELECT).finally(() => client.release())).rows).toStrictEqual(PAID);
      expect((await pool.query(SELECT)).rows).toStrictEqual([{ status: 'paid' }]);
    });

    it.each<[string, (args: unknown[]) => unknown[] | null]>([
      ['is gone', () => null],
      ['has no result', ([row]) => [row]],
    ])("converts a statement's rows at the end if the row event %s", async (_, change) => {
      const made = vi.fn();
      class Client extends pg.Client {
        static Query = class extends pg.Query {
          constructor(...args: ConstructorParameters<typeof pg.Query>) {
            super(...args);
            made(changeRowEvent(this, change));
          }
        };
      }
      expect((await withEnums(await connect(Client), COLUMNS).query(SELECT)).rows).toStrictEqual(PAID);
      expect(made).toHaveBeenCalledOnce();
    });

    it("passes the user's own arguments to a subclass that overrides query", async () => {
      class Client extends pg.Client {}
      const query = vi.spyOn(Client.prototype, 'query');
      expect((await withEnums(await connect(Client), COLUMNS).query(SELECT)).rows).toStrictEqual(PAID);
      expect(query.mock.calls.map(([text]) => text)).toContain(SELECT);
    });

    it('converts for a Query and a cursor if the row event is gone, and throws if it has no result', async () => {
      const client = withEnums(await connect(), COLUMNS);
      const [result] = await once(client.query(changeRowEvent(new pg.Query(SELECT), () => null)), 'end');
      expect(result.rows).toStrictEqual(PAID);
      expect(await client.query(changeRowEvent(new Cursor(SELECT), () => null)).read(9)).toStrictEqual(PAID);

      const query = changeRowEvent(new pg.Query(SELECT), ([row]) => [row]);
      await expect(once(client.query(query), 'end')).rejects.toThrow("has changed the arguments of the 'row' event");
    });

    it("throws if a cursor's read callback has no result", async () => {
      const cursor = new Cursor(SELECT);
      const read = cursor.read.bind(cursor);
      Object.assign(cursor, {
        read: (count: number, callback: (...args: unknown[]) => void) =>
          read(count, (error, rows) => callback(error, rows)),
      });
      await expect(
        withEnums(await connect(), COLUMNS)
          .query(cursor)
          .read(9),
      ).rejects.toThrow('read callback');
    });

    it.each<[string, () => pg.Submittable, string]>([
      ['values', () => new pg.Query(SELECT), 'has changed values of a Query'],
      ['callback', () => new pg.Query(SELECT), 'has changed callback of a Query'],
      ['handleError', () => new pg.Query(SELECT), 'has changed handleError of a Query'],
      ['values', () => new Cursor(SELECT), 'has changed values of a cursor'],
      ['text', () => new Cursor(SELECT), 'has changed text of a cursor'],
      ['handleError', () => new QueryStream(SELECT), 'has changed handleError of a cursor'],
      ['cursor', () => new QueryStream(SELECT), 'cannot convert the rows of this query object'],
      ['read', () => new Cursor(SELECT), 'cannot convert the rows of this query object'],
    ])('throws for a query object without %s: %#', (member, make, message) => {
      const changed = new Proxy(make(), {
        has: (target, key) => key !== member && key in target,
        get: (target, key) => (key === member ? undefined : Reflect.get(target, key)),
      });
      expect(() => withEnums(new pg.Client(database.url), COLUMNS).query(changed)).toThrow(message);
    });

    /** Like a COPY stream, it has no way to receive rows. */
    class Rowless extends EventEmitter {
      values: unknown[] = [Status.Pending];
      submit(connection: pg.Connection) {
        connection.query(`UPDATE orders SET legacy = ${Number(this.values[0])}`);
      }
      handleCommandComplete() {}
      handleReadyForQuery() {
        this.emit('end');
      }
    }

    it('binds the values of a query object that receives no rows, and sends it', async () => {
      await once(withEnums(await connect(), { 'orders.legacy': LegacyStatus }).query(new Rowless()), 'end');
      expect(await database.query('SELECT legacy FROM orders')).toEqual([{ legacy: 1 }]);
    });

    it('throws for that object once pg delivers rows in another way', () => {
      class Client extends pg.Client {
        static Query = class {};
      }
      expect(() => withEnums(new Client(), COLUMNS).query(new Rowless())).toThrow('has changed handleDataRow');
    });

    it.each([
      ['that it can wrap', false],
      ['that ignore the wrapping', true],
    ])('converts each value of a large result once, with parsers %s', async (_, isIgnored) => {
      const onUnknown = vi.fn(() => Status.Pending);
      const client = withEnums(await connect(), {
        'many.status': { enum: Status, onUnknown },
        'many.legacy': LegacyStatus,
      });
      const text = "SELECT 'x' AS status, status, legacy FROM many ORDER BY n";
      const query = new pg.Query(`${text}; ${text}`).on('row', (_row, result) => {
        const parsers = Reflect.get(result!, '_parsers');
        if (isIgnored) Object.defineProperty(result, '_parsers', { get: () => [...parsers] });
      });
      const results = await viaCallback<pg.QueryResult[]>((callback) =>
        client.query(Object.assign(query, { callback })),
      );
      const expected = Array.from({ length: 300 }, (_, index) => ({
        status: (index + 1) % 100 ? (index % 100 === 50 ? null : Status.Paid) : Status.Pending,
        legacy: Status.Paid,
      }));
      expect(results.map(({ rows }) => rows)).toStrictEqual([expected, expected]);
      expect(onUnknown).toHaveBeenCalledTimes(6);
      expect((await client.query(text)).rows).toStrictEqual(expected);
      expect(await collect(client.query(new QueryStream(text, [], { batchSize: 40 })))).toStrictEqual(expected);
      expect((await client.query({ text, rowMode: 'array' })).rows).toStrictEqual(
        expected.map(({ status, legacy }) => ['x', status, legacy]),
      );
    });

    it('reports an unknown value late in a large result, and stays usable', async () => {
      const client = withEnums(await connect(), { 'many.status': Status });
      const text = 'SELECT status FROM many ORDER BY n';
      await expect(client.query(text)).rejects.toThrow('many.status');
      await expect(collect(client.query(new QueryStream(text, [], { batchSize: 40 })))).rejects.toThrow('many.status');
      await expect(once(client.query(new pg.Query(text)), 'end')).rejects.toThrow('many.status');
      expect((await client.query(`${text} LIMIT 1`)).rows).toStrictEqual(PAID);
    });

    it("gives a cursor's row listeners cases, and no row after an unknown value", async () => {
      const client = withEnums(await connect(), { 'spoilt.column1': Status });
      const seen: unknown[] = [];
      const cursor = new Cursor('TABLE spoilt').on('row', (row) => seen.push(row.column1));
      await expect(client.query(cursor).read(9)).rejects.toThrow('spoilt.column1');
      expect(seen).toStrictEqual([Status.Paid]);
    });

    it("reports an unknown value to a Query's callback, without an end event", async () => {
      const client = withEnums(await connect(), { 'spoilt.column1': Status });
      const onEnd = vi.fn();
      const run = viaCallback((callback) => client.query(new pg.Query('TABLE spoilt', callback).on('end', onEnd)));
      await expect(run).rejects.toThrow('spoilt.column1');
      await client.query('SELECT 1');
      expect(onEnd).not.toHaveBeenCalled();
    });
  },
  { sessions: true },
);
