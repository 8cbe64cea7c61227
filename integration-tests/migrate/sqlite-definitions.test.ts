import Sqlite from 'better-sqlite3';
import { BackedEnum } from 'enumkit';
import { checkEnums, planMigration, type Step } from 'enumkit/migrate';
import { describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { CONTRACT, enumWith } from './fixture.ts';
import { RENAMED, useOrders } from './meanings-fixture.ts';

class Plan extends BackedEnum('Plan', { Basic: 'basic', Team: 'team' }) {}
class Level extends BackedEnum('Level', { Low: 1, High: 2 }) {}

describeServers(['sqlite'], 'definitions', (server) => {
  const { db, configOf, create, applied, refused, expectRefusedFor, stored, takes } = useOrders(server);
  const definitionOf = async (name: string) =>
    (await db.lines(`SELECT sql FROM sqlite_master WHERE name = '${name}'`))[0];
  const runAsFile = ({ setup = [], cleanup = [] }: Step, sql: readonly string[]) =>
    db.run(...setup, 'BEGIN', ...sql, 'COMMIT', ...cleanup).catch(async (error) => {
      await db.run('ROLLBACK', ...cleanup);
      throw error;
    });
  const undo = (step: Step | undefined) => runAsFile(step!, (step!.reverse as { sql: string[] }).sql);

  describe('with strings in double quotes, which other builds of SQLite create', () => {
    /** Each `'~text'` becomes `"text"`, which this build would refuse to create. */
    async function createQuoted(sql: string) {
      await db.run(sql);
      const connection = new Sqlite(db.url.slice('sqlite:'.length)).unsafeMode().exec('PRAGMA writable_schema = ON');
      const update = connection.prepare('UPDATE sqlite_master SET sql = ? WHERE name = ?');
      for (const { name, sql } of await db.query('SELECT name, sql FROM sqlite_master WHERE sql IS NOT NULL')) {
        update.run(String(sql).replace(/'~(\w*)'/g, '"$1"'), name);
      }
      connection.exec(`PRAGMA schema_version = ${Number(connection.pragma('schema_version', { simple: true })) + 1}`);
      connection.close();
    }

    it('rebuilds their table, which rejects what it did before, and undoes that', async () => {
      await createQuoted(`
        CREATE TABLE orders (id integer PRIMARY KEY, status text CHECK (status IN ('open', 'sent')), n integer,
          note text CHECK ("note" <> '~'), blank AS (note = '~none'));
        CREATE UNIQUE INDEX "one note" ON orders ("note") WHERE note <> '~none';
        INSERT INTO orders (status, note) VALUES ('sent', 'a')`);
      const [step] = await applied(configOf(RENAMED));
      expect([step?.cost, await stored()]).toEqual(['rewrite', ['shipped']]);
      await db.run("INSERT INTO orders (note) VALUES ('none'), ('none')");
      expect(await db.lines('SELECT blank FROM orders')).toEqual(['0', '1', '1']);
      await expect(db.run("INSERT INTO orders (note) VALUES ('')")).rejects.toThrow('CHECK');
      await expect(db.run("INSERT INTO orders (note) VALUES ('a')")).rejects.toThrow('UNIQUE');
      await undo(step);
      expect(await stored()).toEqual(['sent', 'null', 'null']);
    });

    it('rebuilds another table, and leaves theirs as it is', async () => {
      await createQuoted(`
        CREATE TABLE notes (note text CHECK (note <> '~'), parent REFERENCES orders ON DELETE CASCADE);
        CREATE TABLE orders (id integer PRIMARY KEY AUTOINCREMENT, status text CHECK (status IN ('open', 'sent')));
        CREATE INDEX by_status ON orders (status);
        INSERT INTO orders VALUES (1, 'sent'), (9, 'open'); DELETE FROM orders WHERE id = 9; INSERT INTO notes VALUES ('a', 1)`);
      const before = [await definitionOf('notes'), await definitionOf('by_status')];
      await applied(configOf(RENAMED));
      await db.run("INSERT INTO orders (status) VALUES ('open')");
      expect(await db.lines('SELECT * FROM orders')).toEqual(['1|shipped', '10|open']);
      expect(await db.lines('SELECT * FROM notes, sqlite_sequence')).toEqual(['a|1|orders|10']);
      expect([await definitionOf('notes'), await definitionOf('by_status')]).toEqual(before);
    });

    it('reads them as labels', async () => {
      await createQuoted(`
        CREATE TABLE orders (id integer PRIMARY KEY, status text CHECK (status IN ('~open', '~sent')), n integer,
          CHECK (n > 0 OR status <> '~sent'));
        CREATE VIEW picked AS SELECT id FROM orders WHERE status = '~sent';
        INSERT INTO orders (id, status) VALUES (1, NULL)`);
      await db.run("UPDATE orders SET status = 'sent'");
      await applied(configOf(RENAMED));
      expect([await db.lines('SELECT * FROM picked'), await takes('shipped', 0)]).toEqual([['1'], false]);
    });
  });

  describe('a view', () => {
    it.each([
      "SELECT status = 'sent' FROM orders",
      "SELECT * FROM (SELECT id, CASE status WHEN 'sent' THEN 1 END FROM orders)",
      "SELECT own_function(id), status IN ('sent') FROM orders",
    ])('is refused where rewriting it would rename a column: %s', async (query) => {
      await create('text');
      await db.run(`CREATE VIEW picked AS ${query}`);
      await expectRefusedFor('picked', configOf(RENAMED));
    });

    it.each([
      ["AS SELECT status = 'sent' AS sent FROM orders WHERE id = 2", { sent: 1 }],
      ["(gone) AS SELECT status = 'sent' FROM orders WHERE id = 2", { gone: 1 }],
      ["AS SELECT count(*) FROM orders WHERE status = 'sent'", { 'count(*)': 1 }],
    ])('is rewritten where its columns keep their names: %s', async (definition, row) => {
      await create('text');
      await db.run(`CREATE VIEW picked ${definition}`);
      await applied(configOf(RENAMED));
      expect(await db.query('SELECT * FROM picked')).toEqual([row]);
    });

    it('is followed though it calls a function that only the application has', async () => {
      await create('text');
      await db.run(
        'CREATE VIEW staged (n, stage) AS SELECT own_function(id), status FROM orders',
        "CREATE VIEW picked AS SELECT n FROM staged WHERE stage = 'sent'",
        'CREATE VIEW broken AS SELECT * FROM no_such_table',
      );
      await applied(configOf(RENAMED));
      expect(await definitionOf('picked')).toContain("stage = 'shipped'");
    });

    it("is judged by the column's affinity", async () => {
      await create('integer', { labels: [1, 5] });
      // Beside an integer column '7' is a number. Beside a bare value it is text, and so above every number.
      await db.run("CREATE VIEW picked AS SELECT id FROM orders WHERE status < '7'");
      await expectRefusedFor('picked', configOf(enumWith(1, [8, 5])));
    });
  });

  describe('a generated column', () => {
    it('has its collisions counted in a merge', async () => {
      await create('text', { rest: 'code AS (upper(stage)) UNIQUE, stage AS (status)' });
      const refusals = await refused(configOf(enumWith(['open', 'sent'], 'held_a')));
      expect(refusals).toMatchObject([{ code: 'unique-collision', object: 'UNIQUE (code)', rows: 2 }]);
    });

    it('is refused a default, and a move of its rows', async () => {
      await db.run(
        "CREATE TABLE orders (id integer, status text AS (iif(id, 'basic', 'team'))); INSERT INTO orders VALUES (1)",
      );
      await expectRefusedFor('its own expression', configOf({ enum: Plan, default: Plan.Team }));
      await expectRefusedFor('its own expression', configOf(enumWith(['solo', 'basic'], 'team')));
    });
  });

  describe('a foreign key whose parent is not listed', () => {
    const createBoth = () =>
      db.run(`CREATE TABLE statuses (shop integer, name text, PRIMARY KEY (shop, name));
        CREATE TABLE orders (id integer, status text, n integer, FOREIGN KEY (n, status) REFERENCES STATUSES);
        INSERT INTO statuses VALUES (1, 'sent'), (1, 'shipped'), (2, 'sent');
        INSERT INTO orders VALUES (1, 'sent', 1), (2, 'sent', NULL)`);

    it('lets rows move that find a parent, and refuses where one would not', async () => {
      await createBoth();
      await db.run("INSERT INTO orders VALUES (3, 'sent', 2)");
      await expectRefusedFor('statuses.name', configOf(RENAMED));
      await db.run('DELETE FROM orders WHERE id = 3');
      await applied(configOf(RENAMED));
      expect([await stored(), await db.lines('PRAGMA foreign_key_check')]).toEqual([['shipped', 'shipped'], []]);
    });

    it('stops a file that meets a database without that parent', async () => {
      await createBoth();
      const [step] = (await planMigration(configOf(RENAMED), CONTRACT)).steps;
      await db.run("DELETE FROM statuses WHERE name = 'shipped'");
      await expect(runAsFile(step!, step!.sql)).rejects.toThrow('would have no parent in statuses');
    });
  });

  describe('a declared default', () => {
    const fallback = () => db.lines("SELECT dflt_value FROM pragma_table_info('orders') WHERE name = 'status'");

    it.each([
      'status text',
      'status text -- the last\n',
      "status text CHECK(status IN('basic'))",
      "status text CONSTRAINT d DEFAULT'basic'NOT NULL",
      "status text DEFAULT 'team' DEFAULT basic REFERENCES plans ON DELETE SET DEFAULT",
      "status text DEFAULT x'6261' COLLATE NOCASE",
      'status text DEFAULT -1e-3, other DEFAULT 1',
    ])('is set, undone and removed in: %s', async (body) => {
      await db.run(`CREATE TABLE orders (id integer, ${body})`);
      const before = await definitionOf('orders');
      const [step] = await applied(configOf({ enum: Plan, default: Plan.Team }));
      expect(await fallback()).toEqual(["'team'"]);
      await undo(step);
      expect(await definitionOf('orders')).toBe(before?.replace('orders', '"orders"'));
      await applied(configOf({ enum: Plan, default: null }));
      expect(await fallback()).toEqual(['null']);
    });

    it('is a number that stands apart from the next clause', async () => {
      await db.run("CREATE TABLE orders (id integer, status integer DEFAULT'1'NOT NULL)");
      await applied(configOf({ enum: Level, default: Level.High }));
      expect(await fallback()).toEqual(['2']);
    });
  });

  it('replaces a CHECK that lets in other letter cases under NOCASE, and keeps one that does not', async () => {
    await db.run(
      "CREATE TABLE orders (id, status text COLLATE NOCASE CONSTRAINT own CHECK (status IN ('basic', 'team')), n)",
    );
    expect(await checkEnums(configOf(Plan), { strict: true })).toMatchObject({ ok: false, drift: [{ code: 'check' }] });
    const [step] = await applied(configOf(Plan));
    expect(await takes('TEAM')).toBe(false);
    await undo(step);
    expect(await takes('TEAM')).toBe(true);
    await db.run(
      'ALTER TABLE orders DROP CONSTRAINT own',
      "ALTER TABLE orders ADD CONSTRAINT own CHECK (status COLLATE BINARY IN ('basic', 'team'))",
    );
    expect(await applied(configOf(Plan))).toEqual([]);
  });
});
