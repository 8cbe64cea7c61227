import { active, BackedEnum, EnumSet, except, shared, spellings, withAliases } from 'enumkit';
import { withEnums as withMysqlEnums } from 'enumkit/mysql2';
import { type ColumnMap, withEnums } from 'enumkit/pg';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Plan } from '../plans.ts';
import { describeServers, type TestServer } from '../servers/index.ts';

class Status extends BackedEnum('Status', {
  Paid: 'paid',
  Shipped: { value: 'shipped', aliases: ['sent'] },
  Unknown: 'unknown',
}) {}
const Stored = except(Status, 'Unknown');

type Row = Record<string, unknown>;

/** A database with this schema, and a connection with this map. Statements are written with `?`. */
async function open(server: TestServer, schema: string, columns: ColumnMap) {
  const database = await server.createDatabase();
  onTestFinished(() => database.drop());
  await database.query(schema);
  if (server.dialect === 'postgres') {
    const client = withEnums(new pg.Client({ connectionString: database.url }), columns);
    await client.connect();
    onTestFinished(() => client.end());
    const query = async (sql: string, values: unknown[] = []): Promise<Row[]> => {
      let count = 0;
      return (
        await client.query(
          sql.replaceAll('?', () => `$${++count}`),
          values,
        )
      ).rows;
    };
    return { database, query, client };
  }
  const connection = withMysqlEnums(
    await mysql.createConnection({ uri: database.url, namedPlaceholders: true }),
    columns,
  );
  onTestFinished(() => connection.end());
  const query = async (sql: string, values: unknown[] = []) => (await connection.query(sql, values))[0] as Row[];
  return { database, query, connection };
}

const idsOf = (rows: Row[]) => rows.map(({ id }) => id);

describeServers(['postgres', 'mysql', 'mariadb'], 'a driver', (server) => {
  it('reads aliases and writes values through withAliases, and is loud about what active leaves out', async () => {
    const { database, query } = await open(
      server,
      "CREATE TABLE accounts (id int, plan text); INSERT INTO accounts VALUES (1, 'group'), (2, 'legacy')",
      { 'accounts.plan': { enum: withAliases(active(Plan)), onUnknown: Plan.Free } },
    );
    expect(await query('SELECT plan FROM accounts WHERE id = 1')).toEqual([{ plan: Plan.Team }]);
    await query('UPDATE accounts SET plan = ? WHERE id = 1', [Plan.Team]);
    expect(await database.query('SELECT plan FROM accounts WHERE id = 1')).toEqual([{ plan: 'team' }]);
    await expect(query('SELECT plan FROM accounts')).rejects.toThrow('active() leaves out Plan.Legacy');
    await expect(query('UPDATE accounts SET plan = ?', [Plan.Scale])).rejects.toThrow('active() leaves out Plan.Scale');
  });

  describe.each([
    ['a case', Status.Unknown],
    ['a function', () => Status.Unknown],
  ])('with a fallback outside the view, given as %s', (_, onUnknown) => {
    it('reads it, and refuses every way to write it, though another column could hold it', async () => {
      const { database, query, client, connection } = await open(
        server,
        `CREATE TABLE orders (status text, seen text, audit text); INSERT INTO orders VALUES ('lost', '["lost","sent"]', NULL)`,
        {
          'orders.status': { enum: Stored, onUnknown },
          'orders.seen': { enum: Stored, storage: 'json', onUnknown },
          'orders.audit': Status,
        },
      );
      const [row] = (await query('SELECT status, seen FROM orders')) as [Row];
      expect(row).toStrictEqual({ status: Status.Unknown, seen: EnumSet.of(Status, [Status.Shipped, Status.Unknown]) });

      const sql = `UPDATE orders SET status = ${client ? '$1' : '?'}`;
      const parameters = [
        row.status,
        row.seen,
        [row.status],
        [[row.status]],
        row,
        [{ row }],
        new Set([row.status]),
      ] as never[];
      const writes = parameters.flatMap((value): (() => Promise<unknown>)[] =>
        client
          ? [
              () => client.query(sql, [value]),
              () => client.query({ name: 'write', text: sql, values: [value] }),
              () =>
                new Promise((resolve, reject) =>
                  client
                    .query(new pg.Query(sql, [value]))
                    .on('end', resolve)
                    .on('error', reject),
                ),
            ]
          : [
              () => connection!.query(sql, [value]),
              () => connection!.execute(sql, [value]),
              () => connection!.query('UPDATE orders SET status = :value', { value }),
              () => connection!.execute('UPDATE orders SET status = :value', { value }),
              () => connection!.query('UPDATE orders SET ?', [{ status: value }]),
              async () => (await connection!.prepare(sql)).execute([value]),
            ],
      );
      for (const write of writes) await expect(write()).rejects.toThrow('Status.Unknown is not a valid backing value');
      expect(await database.query('SELECT status FROM orders')).toEqual([{ status: 'lost' }]);

      await query('UPDATE orders SET status = ?, audit = ?', [Status.Paid, Status.Unknown.value]);
      expect(await query('SELECT status, audit FROM orders')).toEqual([{ status: Status.Paid, audit: Status.Unknown }]);
    });
  });
});

describeServers(['postgres', 'postgres15'], 'a filter by spellings', (server) => {
  const label = (first: string, second: string) =>
    `(SELECT (CASE WHEN ${first} = ANY (enum_range(NULL::status)::text[]) THEN ${first} ELSE ${second} END)::status)`;
  const labels = `(${label('$1', '$2')}, ${label('$2', '$1')})`;
  const both = spellings(Status, Status.Shipped);

  it.each([
    ['before the expansion', "'paid', 'sent'", ['sent', 'sent']],
    ['between the phases', "'paid', 'sent', 'shipped'", ['sent', 'shipped']],
    ['after the contraction', "'paid', 'shipped'", ['shipped', 'shipped']],
  ])('is right %s, and can use the index', async (_, type, [first, second]) => {
    const { query } = await open(
      server,
      `CREATE TYPE status AS ENUM (${type}); CREATE TABLE orders (id int, status status); CREATE INDEX ON orders (status);
       INSERT INTO orders VALUES (1, '${first}'), (2, '${second}'), (3, 'paid'), (4, NULL)`,
      { 'orders.status': Status },
    );
    const ids = async (where: string, values: unknown[]) =>
      idsOf(await query(`SELECT id FROM orders WHERE ${where} ORDER BY id`, values));
    expect(await ids('status::text = ANY ($1)', [both])).toEqual([1, 2]);
    expect(await ids('status::text <> ALL ($1)', [both])).toEqual([3]);
    expect(await ids(`status IN ${labels}`, both)).toEqual([1, 2]);
    expect(await ids(`status NOT IN ${labels}`, both)).toEqual([3]);

    await query('SET enable_seqscan = off');
    expect(JSON.stringify(await query(`EXPLAIN SELECT id FROM orders WHERE status IN ${labels}`, both))).toContain(
      'Index Cond',
    );
  });
});

describeServers(['mysql', 'mariadb'], 'a filter by spellings', (server) => {
  it.each([
    ['before the expansion', "'paid', 'sent'", ['sent', 'sent']],
    ['between the phases', "'paid', 'sent', 'shipped'", ['sent', 'shipped']],
    ['after the contraction', "'paid', 'shipped'", ['shipped', 'shipped']],
  ])('is right %s, in an UPDATE too', async (_, type, [first, second]) => {
    const { query } = await open(
      server,
      `CREATE TABLE orders (id int, status enum(${type}), KEY (status));
       INSERT INTO orders VALUES (1, '${first}'), (2, '${second}'), (3, 'paid'), (4, NULL)`,
      { 'orders.status': Status },
    );
    const both = [spellings(Status, Status.Shipped)];
    expect(idsOf(await query('SELECT id FROM orders WHERE status IN (?) ORDER BY id', both))).toEqual([1, 2]);
    expect(idsOf(await query('SELECT id FROM orders WHERE status NOT IN (?)', both))).toEqual([3]);
    expect(await query('UPDATE orders SET id = -id WHERE status IN (?)', both)).toMatchObject({ affectedRows: 2 });
  });

  it('needs integers as text in an ENUM, which reads a number as a position', async () => {
    class Level extends BackedEnum('Level', { Low: { value: 10, aliases: [2] }, High: 20 }) {}
    const { query } = await open(
      server,
      "CREATE TABLE jobs (id int, level enum('10', '20', '2')); INSERT INTO jobs VALUES (1, '10'), (2, '20'), (3, '2')",
      { 'jobs.level': Level },
    );
    const low = spellings(Level, Level.Low).map(String);
    expect(idsOf(await query('SELECT id FROM jobs WHERE level IN (?) ORDER BY id', [low]))).toEqual([1, 3]);
  });
});

it('lets each copy of a shared enum give one pool the same map, but no other', () => {
  const load = (cases: string[]) => class extends shared(BackedEnum('Copied', cases)) {};
  const pool = withEnums(new pg.Pool(), { 'a.b': except(load(['x', 'y']), 'y') });
  expect(withEnums(pool, { 'a.b': except(load(['x', 'y']), 'y') })).toBe(pool);
  expect(() => withEnums(pool, { 'a.b': load(['x', 'y']) })).toThrow('another column map');
  expect(() => withEnums(pool, { 'a.b': except(load(['x', 'z']), 'z') })).toThrow('another column map');
});
