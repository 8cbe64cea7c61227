// Each test changes one thing in the real driver, as a later version might, and expects an error or the right answer.
import { EventEmitter } from 'node:events';
import { withEnums } from 'enumkit/mysql2';
import mysql from 'mysql2';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { collect, viaCallback } from './awaiting.ts';
import { Status } from './enums.ts';

const COLUMNS = { 'orders.status': Status };
const SELECT = 'SELECT status FROM orders';
const PAID = [{ status: Status.Paid }];

// biome-ignore lint/suspicious/noExplicitAny: these tests reach into mysql2
type Private = any;

/** The same object, without one member. */
function without<Target extends object>(target: Target, member: string): Target {
  return new Proxy(target, {
    has: (inner, key) => key !== member && key in inner,
    get: (inner, key) => (key === member ? undefined : Reflect.get(inner, key)),
  });
}

describeServers(['mysql'], 'enumkit/mysql2 with a changed driver', (server) => {
  let database: TestDatabase;

  beforeAll(async () => {
    database = await server.createDatabase();
    await database.query(`CREATE TABLE orders (status text); INSERT INTO orders VALUES ('paid');
      CREATE TABLE owners (status text); INSERT INTO owners VALUES ('paid');
      CREATE TABLE wide (id int PRIMARY KEY, status text, padding text);
      INSERT INTO wide WITH RECURSIVE n (id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n WHERE id < 1000)
        SELECT id, IF(id % 100, 'paid', 'lost'), REPEAT('x', 1000) FROM n`);
  });
  afterAll(() => database.drop());

  function connect(options = {}): Private {
    const connection = mysql.createConnection({ uri: database.url, ...options });
    // Not before the handshake is over, which mysql2 would report as an error.
    const connected = viaCallback((callback) => connection.connect(callback as never));
    onTestFinished(() => connected.then(() => connection.destroy()));
    return connection;
  }

  function createPool(): Private {
    const pool = mysql.createPool({ uri: database.url, connectionLimit: 1 });
    onTestFinished(() => pool.promise().end());
    return pool;
  }

  const open = (connection = connect()): Private => withEnums(connection, COLUMNS);
  const rowsOf = (db: Private, sql: unknown = SELECT) => viaCallback<Private[]>((callback) => db.query(sql, callback));

  /** A connection that passes each of the user's commands to `change`, just before mysql2 queues it. */
  function changingCommands(change: (command: Private) => void): Private {
    const connection = connect();
    const addCommand = connection.addCommand.bind(connection);
    connection.addCommand = (command: Private) => {
      if (command.sql === SELECT) change(command);
      return addCommand(command);
    };
    return open(connection);
  }

  function changeEmit(command: Private, change: (event: string, args: Private[]) => boolean): void {
    const emit = command.emit.bind(command);
    command.emit = (event: string, ...args: unknown[]) => change(event, args) && emit(event, ...args);
  }

  it('throws for a connection without addCommand or createQuery', () => {
    expect(() => open(without(connect(), 'addCommand'))).toThrow('has changed Connection.addCommand');
    expect(() => open(Object.create(connect(), { constructor: { value: class {} } }))).toThrow('createQuery');
    const changed = { value: { createQuery: () => ({}) } };
    expect(() => open(Object.create(connect(), { constructor: changed })).query(SELECT)).toThrow('createQuery');
  });

  it("reports such a connection to the pool's caller, and releases it", async () => {
    const pool = createPool();
    pool.on('connection', (connection: Private) => Object.assign(connection, { constructor: class {} }));
    pool.once('release', (connection: Private) => Reflect.deleteProperty(connection, 'constructor'));
    await expect(rowsOf(open(pool))).rejects.toThrow('has changed Connection.createQuery');
    expect(await rowsOf(pool)).toStrictEqual(PAID);
  });

  it('throws for a pooled connection that does not name its pool', async () => {
    const pool = createPool();
    const connection = await viaCallback<Private>((callback) => pool.getConnection(callback));
    expect(() => open(without(connection, '_pool'))).toThrow('has changed PoolConnection._pool');
  });

  it('throws for a wrapper of the promise API that hides its pool or connection', () => {
    expect(() => open(without(createPool().promise(), 'pool'))).toThrow('takes a pool or a connection');
    expect(() => open(without(connect().promise(), 'connection'))).toThrow('takes a pool or a connection');
  });

  it.each(['query', 'execute'])('throws if the pool runs %s without getConnection', (method) => {
    const pool = createPool();
    pool[method] = pool[method].bind(createPool());
    return viaCallback((callback) => expect(() => open(pool)[method](SELECT, callback)).toThrow(`Pool.${method}`));
  });

  it.each(['query', 'execute'])('throws if %s bypasses addCommand', (method) => {
    const connection = connect();
    connection[method] = connection[method].bind(connect());
    return viaCallback((callback) => expect(() => open(connection)[method](SELECT, callback)).toThrow('addCommand'));
  });

  it('throws, and sends nothing, if query bypasses format', async () => {
    const connection = connect();
    connection.query = connection.query.bind(Object.create(connection, { format: { value: connection.format } }));
    expect(() => open(connection).query('UPDATE orders SET status = ?', [Status.Pending])).toThrow('calls format');
    await connection.promise().ping();
    expect(await database.query(SELECT)).toEqual([{ status: 'paid' }]);
  });

  it.each([
    ['query', 'sql'],
    ['query', 'onResult'],
    ['query', 'start'],
    ['execute', 'parameters'],
  ])('throws for a %s command without %s', async (method, member) => {
    const connection = open();
    const command = await new Promise<Private[]>((resolve) => {
      const made = connection[method](SELECT, () => resolve([made]));
    });
    expect(() => connection.addCommand(without(command[0], member))).toThrow(`${member} of the ${method} command`);
  });

  it('throws for a command that it does not recognise, and stays usable', async () => {
    class Fetch extends EventEmitter {
      start() {}
      row() {}
    }
    const connection = open();
    expect(() => connection.addCommand(new Fetch())).toThrow('does not recognise the command Fetch');
    const query = (mysql as Private).createQuery(SELECT, [], undefined, {});
    expect(() => connection.addCommand(without(query, 'stream'))).toThrow('does not recognise the command Query');
    expect(await rowsOf(connection)).toStrictEqual(PAID);
  });

  it('recognises every command of this version', async () => {
    const connection = open().promise();
    await connection.ping();
    await (await connection.prepare(SELECT)).close();
    await connection.reset?.();
    await connection.changeUser({});
    expect((await connection.execute(SELECT))[0]).toStrictEqual(PAID);
    await connection.end();

    // The commands of a replica need privileges, so these are only queued.
    const replica = connect();
    const queued = vi.spyOn(replica, 'addCommand').mockImplementation((command) => command);
    open(replica)._registerSlave({});
    replica._binlogDump({});
    expect(queued).toHaveBeenCalledTimes(2);
  });

  it.each(['orgName', 'orgTable', 'schema'])('throws if a field has no %s', async (member) => {
    const connection = changingCommands((command) =>
      changeEmit(command, (event, [fields]) => {
        if (event === 'fields') Object.defineProperty(fields[0], member, { value: undefined });
        return true;
      }),
    );
    await expect(rowsOf(connection)).rejects.toThrow(`has changed ${member} of a field`);
  });

  it.each<[string, (command: Private) => void]>([
    ['options of a command', (command) => command.on('end', () => Object.assign(command, { options: undefined }))],
    ['the shape of a row', (command) => command.on('end', () => command._rows[0].fill({ row: { status: 'paid' } }))],
    [
      "the arguments of a query's callback",
      (command) => {
        const { onResult } = command;
        command.onResult = (error: unknown, rows: unknown) => onResult(error, rows);
      },
    ],
  ])('throws if the driver has changed %s', async (member, change) => {
    await expect(rowsOf(changingCommands(change))).rejects.toThrow(`has changed ${member}`);
  });

  it('fails a stream if the fields event is gone', async () => {
    const connection = changingCommands((command) => changeEmit(command, (event) => event !== 'fields'));
    await expect(collect(connection.query(SELECT).stream())).rejects.toThrow("has changed the 'fields' event");
  });

  it.each<[string, (field: Private) => unknown]>([
    ['as they are', () => {}],
    ['without their packet', (field) => Object.assign(field, { _buf: undefined })],
    ['with other offsets', (field) => Object.assign(field, { _catalogStart: field._orgNameStart })],
  ])('tells apart the fields of two results whose names are equally long, %s', async (_, change) => {
    const connection = connect();
    const addCommand = connection.addCommand.bind(connection);
    connection.addCommand = (command: Private) =>
      addCommand(
        command.on('fields', ([field]: Private[]) => {
          if (field.name !== 'status') return;
          // The names are decoded first, so that only the adapter's use of the private members sees the change.
          for (const part of ['schema', 'table', 'orgTable', 'orgName']) {
            Object.defineProperty(field, part, { value: field[part] });
          }
          change(field);
        }),
      );
    open(connection);
    for (let round = 0; round < 2; round++) {
      expect(await rowsOf(connection)).toStrictEqual(PAID);
      expect(await rowsOf(connection, 'SELECT status FROM owners')).toStrictEqual([{ status: 'paid' }]);
    }
  });

  /** Hides a member from the adapter alone: mysql2's own methods still run on the real connection. */
  function hiding(member: string): Private {
    const connection = connect({ multipleStatements: true });
    for (const method of ['query', 'addCommand']) connection[method] = connection[method].bind(connection);
    return without(connection, member);
  }

  it.each<[string, () => Private]>([
    ['as it arrives', () => connect({ multipleStatements: true })],
    ['without _command', () => hiding('_command')],
    ['without stream', () => hiding('stream')],
  ])('converts each value of a large result once, %s', async (_, make) => {
    const onUnknown = vi.fn(() => Status.Pending);
    const results = await rowsOf(
      withEnums(make(), { 'wide.status': { enum: Status, onUnknown } }),
      'SELECT * FROM wide ORDER BY id; DO 1; SELECT padding, status FROM wide ORDER BY id',
    );
    const statuses = Array.from({ length: 1000 }, (_, index) => ((index + 1) % 100 ? Status.Paid : Status.Pending));
    for (const rows of [results[0], results[2]]) expect(rows.map((row: Private) => row.status)).toStrictEqual(statuses);
    expect(onUnknown).toHaveBeenCalledTimes(20);
  });

  it('reports an unknown value early in a large result, and stays usable', async () => {
    const connection = withEnums(connect(), { 'wide.status': Status });
    await expect(rowsOf(connection, 'SELECT * FROM wide WHERE id < 200 OR id % 100')).rejects.toThrow('wide.status');
    expect(await rowsOf(connection, 'SELECT status FROM wide WHERE id = 1')).toStrictEqual(PAID);
  });
});
