import { once } from 'node:events';
import { createRequire } from 'node:module';
import { BackedEnum, byName, EnumDefinitionError, EnumSet, EnumValueError, encode, mapped } from 'enumkit';
import { type ColumnMap, type Rows, withEnums } from 'enumkit/mysql2';
import { Kysely, MysqlDialect } from 'kysely';
import callbacks from 'mysql2';
import mysql from 'mysql2/promise';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { collect, viaCallback } from './awaiting.ts';
import { Direction, Flag, LegacyStatus, Level, Odd, Role, Status, Topic } from './enums.ts';

const SCHEMA = `
  CREATE TABLE orders (
    id int, Status enum('pending', 'paid', 'shipped', 'sent', 'lost'), note varchar(20), bytes varbinary(20),
    level int, native_level enum('0', '2', '1', '20'), direction varchar(9), legacy int, bits bit(8),
    roles set('admin', 'editor', 'on hold'), flags bigint, topics json, odd enum(${mysql.escape([...Odd.values()])}),
    size enum('s', 'm'));
  CREATE TABLE jobs (id int, status varchar(20));
  CREATE TABLE \`é.t\` (\`ü's\` varchar(20));
  INSERT INTO jobs VALUES (1, 'paid');
  INSERT INTO \`é.t\` VALUES ('paid');`;

const COLUMNS: ColumnMap = {
  'orders.status': Status,
  'orders.note': { enum: Status, storage: 'text' },
  'orders.bytes': Status,
  'orders.level': Level,
  'orders.native_level': Level,
  'orders.direction': byName(Direction),
  'orders.roles': { enum: Role, storage: 'set' },
  'orders.flags': { enum: Flag, storage: 'bitmask' },
  'orders.topics': { enum: Topic, storage: 'json' },
  'orders.odd': Odd,
  '"é.t".ü\'s': Status,
};
const AMBIGUOUS = { 'orders.status': Status, 'orders.legacy': LegacyStatus };

const PAID = 'SELECT status FROM orders WHERE id = 1';
const ALL = 'SELECT status FROM orders ORDER BY id';
const BOTH = [{ status: Status.Paid }, { status: Status.Pending }];
const METHODS = ['query', 'execute'] as const;

type AnyRows = Rows<Record<string, unknown>>;

describeServers(['mysql', 'mariadb'], 'enumkit/mysql2', (server) => {
  let database: TestDatabase;
  let pool: mysql.Pool;

  beforeAll(async () => {
    database = await server.createDatabase();
    await database.query(SCHEMA);
    pool = withEnums(mysql.createPool({ uri: database.url, connectionLimit: 2 }), COLUMNS);
  });
  beforeEach(async () => {
    await database.query(`DELETE FROM orders;
      INSERT INTO orders (id, status, note, legacy) VALUES (1, 'paid', 'pending', 9), (2, 'pending', NULL, 1)`);
  });
  afterAll(async () => {
    await pool.end();
    await database.drop();
  });

  function callbackConnection(columns = COLUMNS, options: callbacks.ConnectionOptions = {}) {
    const connection = withEnums(callbacks.createConnection({ uri: database.url, ...options }), columns);
    onTestFinished(() => connection.promise().end());
    return connection;
  }

  function barePool() {
    const bare = callbacks.createPool({ uri: database.url, connectionLimit: 1 });
    onTestFinished(() => bare.promise().end());
    return bare;
  }

  const connectionWith = (columns = COLUMNS, options = {}) => callbackConnection(columns, options).promise();

  describe.each(METHODS)('%s', (method) => {
    const rowsOf = async (db: mysql.Connection, sql: string | mysql.QueryOptions, values?: unknown) =>
      (await (db[method] as typeof db.query)<AnyRows>(sql as string, values as never))[0];

    // By callback, because the promise flavour of older versions copies each error into a plain Error.
    const errorOf = (db: Pick<callbacks.Connection, typeof method>, sql: string, values: unknown[] = []) =>
      new Promise<Error>((resolve) => (db[method] as typeof db.query)(sql, values as never, resolve as never));

    describe('a round trip', () => {
      async function roundTrip(column: string, value: unknown) {
        await rowsOf(pool, `UPDATE orders SET ${column} = ? WHERE id = 1`, [value]);
        const stored = `CAST(CONCAT(${column}) AS CHAR)`;
        return (await rowsOf(pool, `SELECT ${column} AS value, ${stored} AS text FROM orders WHERE id = 1`))[0]!;
      }

      it.each<[string, unknown, string | null]>([
        ['status', Status.Shipped, 'shipped'],
        ['note', Status.Paid, 'paid'],
        ['bytes', Status.Paid, 'paid'],
        ['level', Level.None, '0'],
        ['direction', Direction.Down, 'Down'],
        ['status', null, null],
        ['roles', null, null],
        ...Level.cases().map((level): [string, unknown, string] => ['native_level', level, `${level.value}`]),
        ...Odd.cases().map((odd): [string, unknown, string] => ['odd', odd, odd.value]),
      ])('gives %s back as the same %o', async (column, value, stored) => {
        const row = await roundTrip(column, value);
        expect(row.value).toBe(value);
        expect(row.text).toBe(stored);
      });

      it.each<[string, EnumSet, string]>([
        ['roles', EnumSet.of(Role, [Role.OnHold, Role.Admin]), 'admin,on hold'],
        ['roles', EnumSet.none(Role), ''],
        ['flags', EnumSet.of(Flag, [Flag.Read, Flag.Wide]), String(2 ** 52 + 1)],
        ['flags', EnumSet.none(Flag), '0'],
        ['topics', EnumSet.of(Topic, [Topic.Sport]), '[9]'],
        ['topics', EnumSet.none(Topic), '[]'],
      ])('gives %s back as an equal %o', async (column, value, text) => {
        expect(await roundTrip(column, value)).toStrictEqual({ value, text });
      });
    });

    describe('the ways to query', () => {
      const sql = 'SELECT status FROM orders WHERE status = ?';

      it('converts on a pool, a checked-out connection and a single one, with promises', async () => {
        const checkedOut = await pool.getConnection();
        const single = withEnums(await mysql.createConnection(database.url), COLUMNS);
        onTestFinished(() => single.end().finally(() => checkedOut.release()));
        for (const db of [pool, checkedOut, single, withEnums(barePool(), COLUMNS).promise()]) {
          expect((await rowsOf(db, sql, [Status.Paid]))[0]?.status).toBe(Status.Paid);
          expect((await rowsOf(db, { sql }, [Status.Paid]))[0]?.status).toBe(Status.Paid);
        }
        expect((await rowsOf(single, { sql, values: [Status.Paid] as never }))[0]?.status).toBe(Status.Paid);
      });

      it('converts on all three with callbacks', async () => {
        const lender = withEnums(barePool(), COLUMNS);
        const checkedOut = await viaCallback<Parameters<Parameters<typeof lender.getConnection>[0]>[1]>((callback) =>
          lender.getConnection(callback),
        );
        for (const db of [withEnums(barePool(), COLUMNS), checkedOut as never, callbackConnection()]) {
          const rows = await viaCallback<AnyRows>((callback) => db[method]<AnyRows>(sql, [Status.Paid], callback));
          expect(rows[0]?.status).toBe(Status.Paid);
        }
      });

      it('binds named placeholders', async () => {
        const db = connectionWith({ 'orders.legacy': LegacyStatus }, { namedPlaceholders: true });
        const values = Object.freeze({ legacy: Status.Pending });
        expect(await rowsOf(db, 'SELECT id FROM orders WHERE legacy = :legacy', values)).toStrictEqual([{ id: 2 }]);
      });

      it('converts rows as arrays and nested by table', async () => {
        const sql = 'SELECT o.status, j.status FROM orders o JOIN jobs j USING (id)';
        expect(await rowsOf(pool, { sql, rowsAsArray: true })).toStrictEqual([[Status.Paid, 'paid']]);
        expect(await rowsOf(connectionWith(COLUMNS, { rowsAsArray: true }), sql)).toStrictEqual([
          [Status.Paid, 'paid'],
        ]);
        expect(await rowsOf(connectionWith(COLUMNS, { nestTables: true }), sql)).toStrictEqual([
          { o: { status: Status.Paid }, j: { status: 'paid' } },
        ]);
        expect(await rowsOf(pool, { sql, nestTables: '_' })).toStrictEqual([
          { o_status: Status.Paid, j_status: 'paid' },
        ]);
      });

      it('keeps the order of commands that were not awaited, the end included', async () => {
        const db = withEnums(await mysql.createConnection(database.url), COLUMNS);
        const [, , during, , after] = await Promise.all([
          db.beginTransaction(),
          rowsOf(db, 'UPDATE orders SET status = ?', [Status.Shipped]),
          rowsOf(db, PAID),
          db.rollback(),
          rowsOf(db, PAID),
          db.end(),
        ]);
        expect([during, after]).toStrictEqual([[{ status: Status.Shipped }], [{ status: Status.Paid }]]);
      });

      it('streams cases', async () => {
        const db = callbackConnection();
        expect(await collect(db[method](ALL, []).stream())).toStrictEqual(BOTH);
      });
    });

    describe('which fields convert', () => {
      const from = 'FROM orders o JOIN jobs j USING (id)';

      it('follows aliases, joins and GROUP BY', async () => {
        expect(await rowsOf(pool, `SELECT note AS n, j.status AS note ${from} GROUP BY 1, 2`)).toStrictEqual([
          { n: Status.Pending, note: 'paid' },
        ]);
        expect(await rowsOf(pool, 'SELECT status FROM jobs AS orders')).toStrictEqual([{ status: 'paid' }]);
        expect(await rowsOf(pool, 'SELECT * FROM `é.t`')).toStrictEqual([{ "ü's": Status.Paid }]);
      });

      it('goes by the last of two fields with one name, as the row does', async () => {
        expect(await rowsOf(pool, `SELECT o.status, j.status ${from}`)).toStrictEqual([{ status: 'paid' }]);
        expect(await rowsOf(pool, `SELECT j.status, o.status ${from}`)).toStrictEqual([{ status: Status.Paid }]);
      });

      it.each([
        'SELECT max(status) AS s FROM orders WHERE id = 1',
        `SELECT (${PAID}) AS s`,
        `SELECT status AS s FROM orders WHERE id = 1 UNION ${PAID}`,
        'SELECT * FROM (SELECT status AS s FROM orders WHERE id = 1) AS d',
      ])('gives the scalar where the server names no origin: %s', async (sql) => {
        expect(await rowsOf(pool, sql)).toStrictEqual([{ s: 'paid' }]);
      });
    });

    describe('a stored value that is no current value', () => {
      it('reads an alias as its case', async () => {
        const db = connectionWith({ 'orders.legacy': LegacyStatus });
        expect((await rowsOf(db, 'SELECT legacy FROM orders WHERE id = 1'))[0]?.legacy).toBe(Status.Shipped);
      });

      it('is an error that names the column, in a stream too, and leaves the connection usable', async () => {
        await database.query("UPDATE orders SET status = 'lost'");
        const db = callbackConnection();
        const error = await errorOf(db, ALL);
        expect(error).toBeInstanceOf(EnumValueError);
        expect(error).toMatchObject({ column: 'orders.status', received: 'lost' });
        await expect(collect(db[method](ALL, []).stream())).rejects.toThrow('orders.status');
        expect(await rowsOf(db.promise(), 'SELECT id FROM jobs')).toStrictEqual([{ id: 1 }]);
      });

      it('treats the empty string at position 0 of an ENUM so too, or gives the fallback', async () => {
        class Size extends BackedEnum('Size', ['s', 'm']) {}
        await database.query("UPDATE IGNORE orders SET size = 'xl'");
        const sql = 'SELECT size FROM orders LIMIT 1';
        expect(await errorOf(callbackConnection({ 'orders.size': Size }), sql)).toMatchObject({
          column: 'orders.size',
          received: '',
        });
        const lenient = connectionWith({ 'orders.size': { enum: Size, onUnknown: Size.m } });
        expect((await rowsOf(lenient, sql))[0]?.size).toBe(Size.m);
      });
    });

    describe('parameters', () => {
      const update = 'UPDATE orders SET legacy = ?';

      it('refuses a case with two spellings, frees the connection, and takes encode instead', async () => {
        const ambiguous = withEnums(barePool(), AMBIGUOUS);
        const db = ambiguous.promise();
        await expect(rowsOf(db, update, [Status.Paid])).rejects.toThrow(/orders.status .*orders.legacy .*encode/);
        expect(await errorOf(ambiguous, update, [Status.Paid])).toBeInstanceOf(EnumDefinitionError);
        expect(await database.query('SELECT legacy FROM orders')).toStrictEqual([{ legacy: 9 }, { legacy: 1 }]);
        await rowsOf(db, update, [encode(LegacyStatus, Status.Paid)]);
        expect((await rowsOf(db, 'SELECT legacy FROM orders'))[0]?.legacy).toBe(Status.Paid);
      });

      it('reports a refusal to a stream', async () => {
        const stream = callbackConnection(AMBIGUOUS)[method]('SELECT ?', [Status.Paid]).stream();
        await expect(collect(stream)).rejects.toThrow('Cannot bind Status.Paid');
      });

      it('binds a case to ask a set about', async () => {
        const sets = [EnumSet.all(Role), EnumSet.all(Flag), EnumSet.all(Topic)];
        await rowsOf(pool, 'UPDATE orders SET roles = ?, flags = ?, topics = ? WHERE id = 2', sets);
        const sql = 'SELECT id FROM orders WHERE FIND_IN_SET(?, roles) AND flags & ? AND JSON_CONTAINS(topics, ?)';
        expect(await rowsOf(pool, sql, [Role.OnHold, Flag.Wide, Topic.News])).toStrictEqual([{ id: 2 }]);
      });

      it('leaves other values to the driver', async () => {
        const values = [new Date(2026, 0, 2), Buffer.from('a'), 1.5, null];
        const sql = 'SELECT CAST(? AS DATETIME), CAST(? AS BINARY), ?, ?';
        const [bare] = await rowsOf(barePool().promise(), { sql, rowsAsArray: true }, values);
        expect(await rowsOf(pool, { sql, rowsAsArray: true }, values)).toStrictEqual([bare]);
      });
    });

    describe('checking the map', () => {
      it.each(['orders.staus', 'order.status', 'nowhere.orders.status'])(
        'refuses %s at the first query, which does not run',
        async (key) => {
          const failing = withEnums(barePool(), { [key]: Status });
          for (let attempt = 0; attempt < 2; attempt++) {
            const error = await errorOf(failing, 'DELETE FROM orders');
            expect(error).toBeInstanceOf(EnumDefinitionError);
            expect(error.message).toContain(`Column ${key}: the server has no such column`);
          }
          expect(await database.query('SELECT id FROM orders')).toHaveLength(2);
        },
      );

      it('calls back once when both the map and the statement are wrong', async () => {
        const db = callbackConnection({ 'absent.status': Status });
        const callback = vi.fn();
        db[method]('SELECT status FROM absent', [], callback);
        await db.promise().ping();
        expect(callback).toHaveBeenCalledTimes(1);
        expect(callback.mock.calls[0]?.[0].message).toContain('absent');
      });
    });
  });

  describe('the values that query spreads', () => {
    const legacyOf = async (id: number) => (await database.query('SELECT legacy FROM orders WHERE id = ?', [id]))[0];
    const legacy = () => connectionWith({ 'orders.legacy': LegacyStatus });

    it('binds cases in lists, in rows of a bulk insert, and alone', async () => {
      const db = legacy();
      await db.query('INSERT INTO orders (id, legacy) VALUES ?', [
        [
          [3, Status.Paid],
          [4, Status.Shipped],
        ],
      ]);
      const [listed] = await db.query('SELECT id FROM orders WHERE legacy IN (?)', [[Status.Pending, Status.Shipped]]);
      expect(listed).toStrictEqual([{ id: 2 }, { id: 4 }]);
      const [alone] = await db.query('SELECT id FROM orders WHERE legacy = ?', Status.Paid as never);
      expect(alone).toStrictEqual([{ id: 3 }]);
    });

    it('binds the properties of an object or an entity in SET ?, and changes neither', async () => {
      class Order {
        id = 4;
        legacy = Status.Shipped;
      }
      const db = legacy();
      await db.query('INSERT INTO orders SET ?', Object.freeze({ id: 3, legacy: Status.Paid }));
      await db.query('INSERT INTO orders SET ?', [Object.freeze(new Order())]);
      expect([await legacyOf(3), await legacyOf(4)]).toStrictEqual([{ legacy: 2 }, { legacy: 3 }]);
    });

    it('keeps the text of an object that holds a case, and takes one with a cycle', async () => {
      class Badge {
        status = Status.Paid;
        self = this;
        toString() {
          return this.status.name;
        }
      }
      const db = connectionWith({ 'orders.legacy': LegacyStatus }, { stringifyObjects: true });
      expect((await db.query('SELECT ? AS text', [new Badge()]))[0]).toStrictEqual([{ text: 'Paid' }]);
    });

    // Older versions of mysql2 cannot send MariaDB an array at all.
    if (server.dialect === 'mariadb') return;
    it('sends an array to execute as JSON, with the scalars of the view', async () => {
      const db = connectionWith({
        'orders.topics': { enum: mapped(Role, { Admin: 1, Editor: 2, OnHold: 3 }), storage: 'json' },
      });
      await db.execute('UPDATE orders SET topics = ?', [[Role.Editor]]);
      expect((await database.query('SELECT CAST(topics AS CHAR) AS text FROM orders'))[0]).toStrictEqual({
        text: '[2]',
      });
    });
  });

  describe('a connection', () => {
    it('converts each of several statements in one string, and the results of a procedure', async () => {
      const db = connectionWith(COLUMNS, { multipleStatements: true });
      const header = expect.objectContaining({ affectedRows: 0 });
      const [results] = await db.query(
        `SET @a = 1; ${ALL}; SELECT status FROM jobs; CREATE PROCEDURE listing() ${ALL}`,
      );
      expect(results).toStrictEqual([header, BOTH, [{ status: 'paid' }], header]);
      expect((await db.execute('CALL listing()'))[0]).toStrictEqual([BOTH, header]);
    });

    it('converts for a statement from prepare', async () => {
      const statement = await connectionWith().prepare('SELECT status FROM orders WHERE status = ?');
      for (const row of BOTH) expect((await statement.execute([row.status]))[0]).toStrictEqual([row]);
    });

    it("emits cases from a pool's query", async () => {
      const seen: unknown[] = [];
      const query = withEnums(barePool(), COLUMNS).query(ALL);
      query.on('result', (row) => seen.push({ ...row }));
      await once(query, 'end');
      expect(seen).toStrictEqual(BOTH);
    });

    it("works beside the user's typeCast and queryFormat", async () => {
      const db = connectionWith(COLUMNS, {
        typeCast: (field: { name: string }, next: () => unknown) => (field.name === 'status' ? next() : `<${next()}>`),
        queryFormat: (sql: string, values: Record<string, string>) =>
          sql.replace(/@(\w+)/g, (_, name) => mysql.escape(values[name])),
      });
      const [rows] = await db.query('SELECT id, status FROM orders WHERE status = @wanted', { wanted: Status.Paid });
      expect(rows).toStrictEqual([{ id: '<1>', status: Status.Paid }]);
    });

    it('leaves another pool alone, and covers connections that a pool had opened before', async () => {
      await pool.query(ALL);
      const other = barePool().promise();
      expect((await other.query(PAID))[0]).toStrictEqual([{ status: 'paid' }]);
      expect((await withEnums(other, COLUMNS).query(ALL))[0]).toStrictEqual(BOTH);
    });

    it('tells databases apart, and follows USE and changeUser', async () => {
      const other = await server.createDatabase();
      onTestFinished(other.drop);
      await other.query(
        "CREATE TABLE orders (id int, status text, note text); INSERT orders VALUES (1, 'paid', 'paid')",
      );
      const db = connectionWith({ 'orders.status': Status, [`${other.name}.orders.note`]: Status });
      const theirs = async () => (await db.query(`SELECT status, note FROM ${other.name}.orders`))[0];
      expect(await theirs()).toStrictEqual([{ status: 'paid', note: Status.Paid }]);
      await db.query(`USE ${other.name}`);
      expect(await theirs()).toStrictEqual([{ status: Status.Paid, note: Status.Paid }]);
      await db.changeUser({ database: database.name });
      expect((await db.query(ALL))[0]).toStrictEqual(BOTH);
    });

    it("sends no look-up between a user's statements", async () => {
      const db = connectionWith();
      await db.query('UPDATE orders\nUSE INDEX () SET note = ?', ['No; use the stairs']);
      expect(Number((await db.query<AnyRows>('SELECT ROW_COUNT() AS n'))[0][0]?.n)).toBe(2);
    });

    it.each([
      'use %',
      'USE`%`;',
      '/* a; b */ USE % -- now',
      '-- first\nUSE /* now */ %',
      'SET @b = 1; USE %; SELECT 1',
    ])('follows %j', async (use) => {
      const db = withEnums(
        await mysql.createConnection({ uri: new URL('/', database.url).href, multipleStatements: true }),
        COLUMNS,
      );
      onTestFinished(() => db.end());
      await db.query('SET @a = 1');
      await db.query(use.replace('%', database.name));
      expect((await db.query(ALL))[0]).toStrictEqual(BOTH);
    });

    it("takes no snapshot in a first transaction before the user's locks are held", async () => {
      const db = connectionWith();
      await db.beginTransaction();
      await db.query('SELECT id FROM jobs FOR UPDATE');
      await database.query("UPDATE orders SET status = 'shipped'");
      expect((await db.query(PAID))[0]).toStrictEqual([{ status: Status.Shipped }]);
      await db.commit();
    });

    it('leaves a first SET TRANSACTION to the statement that it was meant for', async () => {
      const db = connectionWith();
      await db.query('SET TRANSACTION READ ONLY');
      await expect(db.query('DELETE FROM orders')).rejects.toThrow('READ ONLY');
    });

    it('converts under a sql_select_limit', async () => {
      const db = await mysql.createConnection(database.url);
      onTestFinished(() => db.end());
      await db.query('SET sql_select_limit = 1');
      expect((await withEnums(db, COLUMNS).query(ALL))[0]).toStrictEqual([BOTH[0]]);
    });

    it('tells every waiting statement when it cannot connect', async () => {
      const db = withEnums(callbacks.createConnection(`${database.url}_absent`), COLUMNS).promise();
      const outcomes = await Promise.allSettled([db.query(ALL), db.execute(ALL), db.query(ALL)]);
      expect(outcomes).toMatchObject(Array(3).fill({ reason: { code: 'ER_BAD_DB_ERROR' } }));
    });

    it('may create its own tables first', async () => {
      const db = connectionWith({ 'later.status': Status });
      await expect(db.query('SELECT 1')).rejects.toThrow('later.status');
      await db.query("CREATE TABLE later AS SELECT 'paid' AS status");
      expect((await db.query('SELECT * FROM later'))[0]).toStrictEqual([{ status: Status.Paid }]);
    });
  });

  describe('a column that would store another value than was sent', () => {
    it.each<[ColumnMap, string]>([
      [{ 'orders.native_level': mapped(Direction, { Up: 20, Down: 3 }) }, "it has no label '3'"],
      [{ 'orders.roles': { enum: Topic, storage: 'set' } }, "it has no label '7'"],
      [{ 'orders.roles': Role }, 'it is a SET'],
      [{ 'orders.size': { enum: Flag, storage: 'bitmask' } }, 'it is an ENUM'],
      [{ 'orders.bits': Level }, 'a BIT column'],
    ])('is refused at the first query: %#', async (columns, message) => {
      await expect(connectionWith(columns).query('SELECT 1')).rejects.toThrow(message);
    });

    it.each<[ColumnMap, string]>([
      [{ 'a.b': { enum: Odd, storage: 'set' } }, 'a SET cannot tell from its separators'],
      [{ 'a.b': { enum: Role, storage: 'array' } }, "no storage 'array'"],
      [{ 'a.b': { enum: Role, array: true } }, 'MySQL has no arrays'],
    ])('is refused at once where the map shows it: %#', (columns, message) => {
      expect(() => withEnums(barePool(), columns)).toThrow(message);
    });
  });

  describe('withEnums', () => {
    it('refuses what is no pool or connection', () => {
      expect(() => withEnums(Promise.resolve(pool) as never, COLUMNS)).toThrow('await it');
      expect(() => withEnums(callbacks.createPoolCluster() as never, COLUMNS)).toThrow('no pool cluster');
      expect(() => withEnums(undefined as never, COLUMNS)).toThrow('takes a pool or a connection');
    });

    it('takes the connections that a cluster lends, at every checkout', async () => {
      const cluster = mysql.createPoolCluster();
      cluster.add({ uri: database.url, connectionLimit: 1 });
      onTestFinished(() => cluster.end());
      for (let checkout = 0; checkout < 2; checkout++) {
        const connection = withEnums(await cluster.getConnection(), { 'orders.status': Status });
        expect((await connection.query(ALL).finally(() => connection.release()))[0]).toStrictEqual(BOTH);
      }
    });

    it.each(['release', 'releaseConnection'])(
      'gives a connection back to its bare pool as it was, on %s',
      async (way) => {
        const bare = barePool().promise();
        const connection = withEnums(await bare.getConnection(), { 'orders.legacy': LegacyStatus });
        const pending = connection.execute('UPDATE orders SET legacy = ?', [Status.Paid]);
        const next = bare.query('SELECT legacy FROM orders WHERE id = 1');
        if (way === 'release') connection.release();
        else bare.pool.releaseConnection(connection.connection as never);
        expect((await Promise.all([next, pending]))[0][0]).toStrictEqual([{ legacy: 2 }]);
        expect((await withEnums(bare, COLUMNS).query(ALL))[0]).toStrictEqual(BOTH);
      },
    );

    it("keeps a map that was given in the pool's connection event", async () => {
      const bare = barePool().on('connection', (connection) => withEnums(connection, COLUMNS));
      for (let checkout = 0; checkout < 2; checkout++) expect((await bare.promise().query(ALL))[0]).toStrictEqual(BOTH);
    });

    it('gives a pool that serves Kysely, in transactions and streams too', async () => {
      const dialect = new MysqlDialect({ pool: withEnums(barePool(), { 'orders.legacy': LegacyStatus }) });
      const db = new Kysely<{ orders: { id: number; legacy: Status } }>({ dialect });
      await db
        .transaction()
        .execute((tx) => tx.updateTable('orders').set({ legacy: Status.Paid }).where('id', '=', 1).execute());
      const select = db.selectFrom('orders').select('legacy').where('legacy', 'in', [Status.Paid]);
      expect(await select.execute()).toStrictEqual([{ legacy: Status.Paid }]);
      expect(await collect(select.stream())).toStrictEqual([{ legacy: Status.Paid }]);
    });

    it('takes the same map again, from the CommonJS build too, and refuses another', async () => {
      const commonJs = createRequire(import.meta.url)('enumkit/mysql2');
      expect(commonJs.withEnums(pool, { ...COLUMNS })).toBe(pool);
      expect(() => withEnums(pool, AMBIGUOUS)).toThrow('another column map');
      expect((await commonJs.withEnums(barePool(), COLUMNS).promise().query(ALL))[0]).toStrictEqual(BOTH);
    });
  });
});
