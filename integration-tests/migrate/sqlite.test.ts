import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import Sqlite from 'better-sqlite3';
import { BackedEnum } from 'enumkit';
import {
  type ApplyOptions,
  applyMigration,
  type ColumnMap,
  checkEnums,
  planMigration,
  type Step,
} from 'enumkit/migrate';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';

class Status extends BackedEnum('Status', { Pending: 'pending', Shipped: { value: 'shipped', aliases: ['sent'] } }) {}
class Level extends BackedEnum('Level', { Low: -1, High: { value: 2, aliases: [9] } }) {}
class Flag extends BackedEnum('Flag', { Read: 1, Write: { value: 2 ** 40, aliases: [4] } }) {}

const STATUS = { 'orders.status': Status };
const CONTRACT = { contract: true };
const ONLINE = { contract: true, online: true };

/** The two ways in which a table changes. */
const CHECKS = [
  ['in place', "CONSTRAINT old CHECK (status IN ('pending', 'sent'))", 'scan'],
  ['by a rebuild', "CHECK (status IN ('pending', 'sent'))", 'rewrite'],
] as const;

describeServers(['sqlite'], 'migrating', (server) => {
  let db: TestDatabase;
  beforeEach(async () => {
    db = await server.createDatabase();
    await db.query('PRAGMA synchronous = OFF');
  });
  afterEach(() => db.drop());

  const configOf = (columns: ColumnMap) => ({ url: db.url, columns });
  const values = async (sql: string) => (await db.query(sql)).map((row) => Object.values(row).join('|'));
  const definition = async () => (await values("SELECT sql FROM sqlite_master WHERE name = 'orders'"))[0];
  const everything = async () => {
    const tables = await values("SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY name");
    const rows = await Promise.all(tables.map((name) => values(`SELECT * FROM "${name}"`)));
    return [await values('SELECT sql FROM sqlite_master ORDER BY name'), rows];
  };

  async function contract(columns: ColumnMap = STATUS, options: ApplyOptions = CONTRACT) {
    const { steps } = await applyMigration(configOf(columns), options);
    expect(await planMigration(configOf(columns), CONTRACT)).toEqual({ steps: [], refusals: [] });
    expect(await checkEnums(configOf(columns), { strict: true })).toEqual({ ok: true, drift: [] });
    expect(await values('SELECT * FROM pragma_integrity_check')).toEqual(['ok']);
    return steps;
  }

  async function refusals(columns: ColumnMap = STATUS, options: ApplyOptions = CONTRACT) {
    const before = await everything();
    const error = await applyMigration(configOf(columns), options).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: 'MigrationRefusedError' });
    expect(await everything()).toEqual(before);
    return error.refusals;
  }

  const script = ({ setup = [], cleanup = [] }: Step, sql: readonly string[]) =>
    ['', ...setup, 'BEGIN', ...sql, 'COMMIT', ...cleanup].join(';\n');

  describe.each(CHECKS)('a rename %s', (_, check, cost) => {
    it('keeps child rows, and their references to the table', async () => {
      await db.query(`
        CREATE TABLE orders (id INTEGER PRIMARY KEY, status TEXT ${check}, parent REFERENCES orders ON DELETE CASCADE);
        CREATE TABLE lines (order_id REFERENCES orders (id) ON DELETE CASCADE);
        INSERT INTO orders VALUES (1, 'sent', NULL), (2, 'pending', 1), (3, NULL, NULL);
        INSERT INTO lines VALUES (1), (2), (3)`);
      expect(await contract()).toMatchObject([{ cost }]);
      expect(await values('SELECT id, status FROM orders')).toEqual(['1|shipped', '2|pending', '3|']);
      expect(await values('SELECT * FROM lines')).toEqual(['1', '2', '3']);
      await db.query('DELETE FROM orders WHERE id = 1');
      expect(await values('SELECT * FROM lines')).toEqual(['3']);
    });

    it('keeps indexes, triggers, views and statistics, and fires no trigger', async () => {
      await db.query(`
        CREATE TABLE orders (status TEXT ${check}, code TEXT UNIQUE, touched INT DEFAULT 0, big AS (upper(status)) STORED);
        CREATE TABLE log (entry);
        INSERT INTO orders (status, code) VALUES ('sent', 'a'), ('pending', 'b');
        CREATE UNIQUE INDEX one_pending ON orders (status DESC) WHERE status = 'pending';
        CREATE TRIGGER z AFTER UPDATE ON ORDERS BEGIN INSERT INTO log VALUES ('z'); END;
        CREATE TRIGGER a AFTER UPDATE ON orders BEGIN INSERT INTO log VALUES ('a'); END;
        CREATE TRIGGER gone AFTER DELETE ON orders BEGIN INSERT INTO log VALUES ('gone'); END;
        CREATE VIEW seen AS SELECT status, big FROM orders;
        ANALYZE;
        UPDATE orders SET touched = 1 WHERE code = 'a'`);
      const others = "SELECT sql FROM sqlite_master WHERE name <> 'orders' ORDER BY name";
      const [before, firing] = [await values(others), await values('SELECT * FROM log')];
      const [step] = await contract();
      expect(step?.warnings).toEqual(['No trigger fires for the moved rows: z, a, gone.']);
      expect(await values(others)).toEqual(before);
      expect(await values('SELECT * FROM seen')).toEqual(['shipped|SHIPPED', 'pending|PENDING']);
      expect(await values("SELECT count(*) FROM sqlite_stat1 WHERE idx = 'one_pending'")).toEqual(['1']);
      await db.query("UPDATE orders SET touched = 2 WHERE code = 'a'");
      expect(await values('SELECT * FROM log')).toEqual([...firing, ...firing]);
      await expect(db.query("INSERT INTO orders (status) VALUES ('pending')")).rejects.toThrow('UNIQUE');
    });

    it('never gives out an AUTOINCREMENT id twice', async () => {
      await db.query(`
        CREATE TABLE orders (id INTEGER PRIMARY KEY AUTOINCREMENT, status TEXT ${check});
        INSERT INTO orders VALUES (1, 'sent'), (70, 'sent');
        DELETE FROM orders WHERE id = 70`);
      await contract();
      await db.query("INSERT INTO orders (status) VALUES ('pending')");
      expect(await values('SELECT id FROM orders')).toEqual(['1', '71']);
      expect(await values('SELECT * FROM sqlite_sequence')).toEqual(['orders|71']);
    });

    it('keeps rowids that no column declares', async () => {
      await db.query(`
        CREATE TABLE orders (rowid TEXT PRIMARY KEY, status TEXT ${check});
        INSERT INTO orders (oid, rowid, status) VALUES (9007199254740993, 'a', 'sent'), (5, 'b', 'pending')`);
      await contract();
      expect(await values('SELECT CAST(oid AS TEXT), * FROM orders ORDER BY oid')).toEqual([
        '5|b|pending',
        '9007199254740993|a|shipped',
      ]);
    });

    it('is undone by its reverse', async () => {
      await db.query(`CREATE TABLE orders (status TEXT ${check}); INSERT INTO orders VALUES ('sent'), (NULL)`);
      const [step] = await contract();
      await db.query(script(step!, (step!.reverse as { sql: string[] }).sql));
      expect(await values('SELECT * FROM orders')).toEqual(['sent', '']);
      await expect(db.query("INSERT INTO orders VALUES ('shipped')")).rejects.toThrow('CHECK');
      await db.query(script(step!, step!.sql));
      expect(await values('SELECT * FROM orders')).toEqual(['shipped', '']);
    });

    it('stops, and changes nothing, if a trigger was added after the plan', async () => {
      await db.query(`CREATE TABLE orders (status TEXT ${check}); INSERT INTO orders VALUES ('sent')`);
      const [step] = (await planMigration(configOf(STATUS), CONTRACT)).steps;
      await db.query('CREATE TRIGGER late AFTER UPDATE ON orders BEGIN SELECT 1; END');
      const before = await everything();
      await expect(db.query(script(step!, step!.sql))).rejects.toThrow('orders has changed since this was planned');
      await db.query('ROLLBACK');
      expect(await everything()).toEqual(before);
    });

    it('is refused if a row that it cannot place is written just before it runs', async () => {
      await db.query(`CREATE TABLE orders (status TEXT ${check.replace("'sent'", "'sent', 'lost'")})`);
      const onProgress = () => db.query("INSERT INTO orders VALUES ('lost')");
      await expect(applyMigration(configOf(STATUS), { contract: true, onProgress })).rejects.toMatchObject({
        refusals: [{ code: 'label-in-use', label: 'lost', rows: 1 }],
      });
      expect(await values('SELECT * FROM orders')).toEqual(['lost']);
    });

    it('loses no row to an ON CONFLICT clause, even one that collides after the plan', async () => {
      const both = check.replace("'sent'", "'sent', 'shipped'");
      await db.query(
        `CREATE TABLE orders (status TEXT UNIQUE ON CONFLICT REPLACE ${both}); INSERT INTO orders VALUES ('sent')`,
      );
      const onProgress = () => db.query("INSERT INTO orders VALUES ('shipped')");
      await expect(applyMigration(configOf(STATUS), { contract: true, onProgress })).rejects.toMatchObject({
        refusals: [{ code: 'unique-collision', object: 'UNIQUE (status)', rows: 2 }],
      });
      expect(await values('SELECT * FROM orders ORDER BY 1')).toEqual(['sent', 'shipped']);
    });

    it('moves both ends of a foreign key together, and sets off no ON UPDATE action', async () => {
      await db.query(`
        CREATE TABLE statuses (status TEXT PRIMARY KEY ${check});
        CREATE TABLE orders (status TEXT REFERENCES statuses ON UPDATE SET NULL ${check});
        INSERT INTO statuses VALUES ('sent'), ('pending');
        INSERT INTO orders VALUES ('sent'), ('pending')`);
      expect(await refusals({ 'statuses.status': Status })).toMatchObject([
        { object: 'the foreign key with orders.status' },
      ]);
      expect(await refusals()).toMatchObject([{ object: 'the foreign key with statuses.status' }]);
      expect(await contract({ 'statuses.status': Status, ...STATUS })).toHaveLength(1);
      expect(await values('SELECT * FROM orders')).toEqual(['shipped', 'pending']);
      expect(await values('SELECT * FROM pragma_foreign_key_check')).toEqual([]);
    });
  });

  describe('a rebuild', () => {
    it('does not run inside a transaction that has foreign keys on, where it would delete child rows', async () => {
      await db.query(`
        CREATE TABLE orders (id INTEGER PRIMARY KEY, status TEXT CHECK (status IN ('pending')));
        CREATE TABLE lines (id REFERENCES orders ON DELETE CASCADE);
        INSERT INTO orders VALUES (1, 'pending'); INSERT INTO lines VALUES (1)`);
      const [{ setup = [], sql }] = (await planMigration(configOf(STATUS))).steps as [Step];
      await expect(db.query(['BEGIN', ...setup, ...sql].join(';'))).rejects.toThrow('foreign keys are on');
      await db.query('COMMIT');
      expect(await values('SELECT * FROM lines')).toEqual(['1']);
    });

    it.each([
      ['a row that cannot be copied', "INSERT INTO orders VALUES ('lost')"],
      ['a new column', "ALTER TABLE orders ADD COLUMN note DEFAULT 'kept'"],
      ['a new index', 'CREATE INDEX late ON orders (status)'],
    ])('loses nothing to a runner that goes on after an error, as the sqlite3 shell does: %s', async (_, meanwhile) => {
      await db.query(
        "CREATE TABLE orders (status TEXT CHECK (status IN ('sent', 'lost'))); INSERT INTO orders VALUES ('sent')",
      );
      const [{ setup = [], sql }] = (await planMigration(configOf(STATUS), CONTRACT)).steps as [Step];
      await db.query(meanwhile);
      const before = await everything();
      for (const statement of [...setup, 'BEGIN', ...sql, 'COMMIT']) await db.query(statement).catch(() => {});
      expect(await everything()).toEqual(before);
    });

    it('leaves every other character of the definition as it was', async () => {
      const table = (status: string, end: string) => `"orders" ( -- a comment, with CHECK (status IN ('x'))
        [a,b] TEXT DEFAULT 'CHECK (status IN (''x''))' /* ) */ COLLATE NOCASE,
        \`status\` TEXT${status} REFERENCES other ON DELETE SET DEFAULT,
        n INT DEFAULT -1 CHECK (n <> 0 AND status <> 'odd'), PRIMARY KEY ([a,b]) -- the last
      ${end}) STRICT, WITHOUT ROWID`;
      await db.query(`CREATE TABLE ${table(" CHECK(status=='sent' OR orders.STATUS = 'pending') DEFAULT 'sent'", '')}`);
      await contract({ 'MAIN.Orders.STATUS': Status });
      const name = /enumkit_\w+/.exec((await definition())!);
      const added = `, CONSTRAINT "${name}" CHECK ("status" IN ('pending', 'shipped'))`;
      expect(await definition()).toBe(`CREATE TABLE ${table(" DEFAULT 'shipped'", added)}`);
    });

    it.each([
      "status TEXT CHECK(status IN('sent'))NOT NULL",
      "status CHECK (status IN ('sent')) CHECK (status IN ('sent', 'x')) NOT NULL",
      "status TEXT NOT NULL, CHECK (status = 'sent') UNIQUE (status)",
      "status TEXT NOT NULL, UNIQUE (status) CHECK (status = 'sent'), CHECK ((status IN ('sent')))",
      "status TEXT NOT NULL CHECK (status IN ('sent')), n CHECK (orders.n > 0.5 AND main.orders.n < 9)",
      "status enum NOT NULL DEFAULT sent CHECK (status IS NULL OR status IN ('sent'))",
      "status VARCHAR(4) NOT NULL DEFAULT'sent' CONSTRAINT c CHECK (status IN ('sent')), n CONSTRAINT c CHECK (n > 0)",
    ])('replaces the CHECK in: %s', async (body) => {
      await db.query(`CREATE TABLE orders (${body}); INSERT INTO orders (status) VALUES ('sent')`);
      await contract();
      expect(await values('SELECT status FROM orders')).toEqual(['shipped']);
      await db.query("INSERT INTO orders (status) VALUES ('pending')");
      await expect(db.query("INSERT INTO orders (status) VALUES ('sent')")).rejects.toThrow('CHECK');
      await expect(db.query('INSERT INTO orders (status) VALUES (NULL)')).rejects.toThrow('NOT NULL');
    });

    it('reads the clauses of a column in any order, spacing and quoting', async () => {
      const clauses = ["CHECK ( % IN ( 'sent' ) )", 'NOT NULL', "DEFAULT ( 'sent' )", 'UNIQUE', "CHECK ( % <> ')' )"];
      const gap = fc.constantFrom(' ', '\r\n\t', "/* ',( */", " -- CHECK ('\n");
      const table = fc.record({
        name: fc.constantFrom('status', '"status"', '[STATUS]', '`Status`'),
        type: fc.constantFrom('text', 'varchar ( 9 )', 'NATIVE CHARACTER ( 7 , 0 )'),
        order: fc.shuffledSubarray(clauses),
        last: fc.constantFrom('', ', n', ", CHECK ( % = 'sent' )", ", CONSTRAINT [,] CHECK ( % IN ( 'sent' , 'x' ) )"),
        gaps: fc.infiniteStream(gap),
      });
      const shape =
        "SELECT name, type, \"notnull\", (SELECT count(*) FROM pragma_index_list('orders')) FROM pragma_table_info('orders')";
      const property = fc.asyncProperty(table, async ({ name, type, order, last, gaps }) => {
        const body = `( % ${type} ${order.join(' ')} ${last} )`
          .replaceAll('%', name)
          .replace(/ /g, () => gaps.next().value);
        await db.query(
          `DROP TABLE IF EXISTS orders; CREATE TABLE orders ${body}; INSERT INTO orders (status) VALUES ('sent')`,
        );
        const before = await values(shape);
        await contract();
        expect([await values(shape), await values('SELECT status FROM orders')]).toEqual([before, ['shipped']]);
        await db.query("INSERT INTO orders (status) VALUES ('pending')");
      });
      await fc.assert(property, { seed: 6, numRuns: 60 });
    });

    it('changes several columns of a table with one copy', async () => {
      await db.query(`
        CREATE TABLE orders (status TEXT CHECK (status IN ('sent')), level INT DEFAULT 9 CHECK (level IN (-1, 9)));
        INSERT INTO orders VALUES ('sent', 9), (NULL, -1)`);
      expect(await contract({ ...STATUS, 'orders.level': Level })).toHaveLength(1);
      await db.query('INSERT INTO orders DEFAULT VALUES');
      expect(await values('SELECT * FROM orders')).toEqual(['shipped|2', '|-1', '|2']);
    });

    it('converts between text and integer, with the default, and back again', async () => {
      await db.query(
        "CREATE TABLE orders (level varchar DEFAULT ('-1')); INSERT INTO orders VALUES ('9'), ('2'), ('02')",
      );
      const asInteger = { 'orders.level': { enum: Level, storage: 'integer' } } as const;
      expect(await refusals(asInteger)).toMatchObject([{ label: '02', rows: 1 }]);
      await db.query("DELETE FROM orders WHERE level = '02'");
      await contract(asInteger);
      await db.query('INSERT INTO orders DEFAULT VALUES');
      expect(await values('SELECT quote(level) FROM orders')).toEqual(['2', '2', '-1']);
      await contract({ 'orders.level': { enum: Level, storage: 'text' } });
      expect(await values('SELECT quote(level) FROM orders')).toEqual(["'2'", "'2'", "'-1'"]);
    });
  });

  describe('values', () => {
    it('tells letter case apart under NOCASE', async () => {
      class Upper extends BackedEnum('Upper', { Paid: { value: 'PAID', aliases: ['paid'] } }) {}
      await db.query(`
        CREATE TABLE orders (status TEXT COLLATE NOCASE CHECK (status IN ('paid')));
        INSERT INTO orders VALUES ('paid'), ('PAID'), ('Paid')`);
      expect(await refusals({ 'orders.status': Upper })).toMatchObject([{ label: 'Paid', rows: 1 }]);
      await db.query("DELETE FROM orders WHERE status = 'Paid' COLLATE BINARY");
      const [step] = await contract({ 'orders.status': Upper });
      expect(await values('SELECT * FROM orders')).toEqual(['PAID', 'PAID']);
      expect(step?.reverse).toHaveProperty('impossible');
    });

    it('keeps any label and any name as text', async () => {
      const labels = ['', "it's", '"q"', 'a\\b', '); DROP TABLE x; --', 'two\nlines', '😀', '?', '$1', ' '];
      const Odd = BackedEnum(
        'Odd',
        Object.fromEntries(labels.map((l, at) => [`C${at}`, { value: l, aliases: [`${l}!`] }])),
      );
      await db.query('CREATE TABLE "a ""b(\'.c" ("x.y""" TEXT DEFAULT \'!\')');
      for (const label of labels) await db.query('INSERT INTO "a ""b(\'.c" VALUES (?)', [`${label}!`]);
      await contract({ '"a ""b(\'.c"."x.y"""': Odd });
      expect(await values('SELECT * FROM "a ""b(\'.c"')).toEqual(labels);
    });

    it('counts what an integer column holds that is no integer', async () => {
      await db.query(
        "CREATE TABLE orders (level INT); INSERT INTO orders VALUES (2), (2.5), ('high'), ('high'), (x'00')",
      );
      expect(await refusals({ 'orders.level': Level })).toMatchObject([
        { label: 'high', rows: 2 },
        { label: '2.5', rows: 1 },
        { label: "X'00'", rows: 1 },
      ]);
    });

    it('merges within a JSON set, leaving no repeats, and moves its default', async () => {
      const columns = { 'orders.value': { enum: Status, storage: 'json' } } as const;
      await db.query(`
        CREATE TABLE orders (value json DEFAULT '["sent"]');
        INSERT INTO orders VALUES ('["sent","pending","shipped"]'), ('[ "pending" ]'), ('[]'), (NULL),
          ('["lost",null]'), ('oops'), ('{}')`);
      expect((await refusals(columns)).map(({ label }: { label: string }) => label)).toEqual([
        'lost',
        'null',
        'oops',
        '{}',
      ]);
      await db.query('DELETE FROM orders WHERE rowid > 4');
      await contract(columns);
      await db.query('INSERT INTO orders DEFAULT VALUES');
      expect(await values('SELECT * FROM orders')).toEqual([
        '["pending","shipped"]',
        '[ "pending" ]',
        '[]',
        '',
        '["shipped"]',
      ]);
    });

    it('moves a bit of a wide bitmask, and counts unknown bits', async () => {
      const columns = { 'orders.flags': { enum: Flag, storage: 'bitmask' } } as const;
      await db.query(
        `CREATE TABLE orders (flags bigint); INSERT INTO orders VALUES (5), (1), (NULL), (9), (8 + (1 << 62)), (-1)`,
      );
      expect(await refusals(columns)).toMatchObject([
        { label: '8', rows: 2 },
        { label: '-1', rows: 1 },
        { label: '4611686018427387904', rows: 1 },
      ]);
      await db.query('DELETE FROM orders WHERE rowid > 3');
      await contract(columns);
      expect(await values('SELECT * FROM orders')).toEqual([String(2 ** 40 + 1), '1', '']);
    });
  });

  describe('what depends on an old label', () => {
    const TABLE =
      "CREATE TABLE orders (id INT, status TEXT CONSTRAINT c CHECK (status IN ('pending', 'sent', 'shipped'))";

    it.each([
      ['view v', `${TABLE}); CREATE VIEW v AS SELECT id FROM orders WHERE lower(status) = 'sent'`],
      ['view v', `${TABLE}); CREATE VIEW v AS SELECT sum(status = 'sent') FROM orders`],
      [
        'view v',
        `${TABLE}); CREATE TABLE m (status); CREATE VIEW v AS SELECT id FROM orders WHERE id IN (SELECT 1 FROM m WHERE status = 'sent')`,
      ],
      [
        'view w',
        `${TABLE}); CREATE VIEW w AS SELECT 1 FROM v WHERE s = 'sent'; CREATE VIEW v (i, s) AS SELECT * FROM orders`,
      ],
      ['index i', `${TABLE}); CREATE INDEX i ON orders (id) WHERE status > 'sent'`],
      [
        'trigger t',
        `${TABLE}); CREATE TABLE o (n); CREATE TRIGGER t INSERT ON o BEGIN INSERT INTO orders VALUES (1, 'sent'); END`,
      ],
      ['CHECK paid', `${TABLE}, CONSTRAINT paid CHECK (id > 0 OR status NOT LIKE 'sent'))`],
      ['generated column gone', `${TABLE}, gone AS (trim(status) = 'sent'))`],
      ['its default', `${TABLE} DEFAULT (lower('sent')))`],
    ])('is refused by name: %s', async (object, schema) => {
      await db.query(schema);
      expect(await refusals()).toMatchObject([{ code: 'dependent-object', object }]);
    });

    it.each(CHECKS)('is respelt in indexes and views %s, and back by the reverse', async (_, check, cost) => {
      await db.query(`CREATE TABLE orders (id INT, status TEXT, ${check}); CREATE TABLE mail (id INT, note);
        CREATE UNIQUE INDEX one_open ON orders (id) WHERE status != 'sent';
        CREATE VIEW gone AS SELECT o.id, CASE o.status WHEN 'sent' THEN 'yes' END AS said
          FROM orders AS o LEFT JOIN mail m ON m.id = o.id WHERE status IN ( 'sent' );
        CREATE TRIGGER post INSTEAD OF INSERT ON gone BEGIN INSERT INTO mail VALUES (new.id, 1); END;
        INSERT INTO orders VALUES (1, 'sent'), (1, 'sent'), (1, 'pending'); ANALYZE`);
      const objects = () => values("SELECT sql FROM sqlite_master WHERE type <> 'table' ORDER BY name");
      const before = await objects();
      const [step] = await contract();
      expect(step).toMatchObject({
        cost,
        description: expect.stringContaining('respell index one_open; respell view gone'),
      });
      expect(await objects()).toEqual(before.map((sql) => sql.replaceAll("'sent'", "'shipped'")));
      expect(await values('SELECT * FROM gone')).toEqual(['1|yes', '1|yes']);
      expect(await values('SELECT idx FROM sqlite_stat1')).toContain('one_open');
      await expect(db.query("INSERT INTO orders VALUES (1, 'pending')")).rejects.toThrow(/UNIQUE/);

      await db.query(script(step!, (step!.reverse as { sql: string[] }).sql));
      expect(await objects()).toEqual(before);
      expect(await values('SELECT * FROM gone')).toEqual(['1|yes', '1|yes']);
    });

    it('is respelt in CHECKs and generated columns', async () => {
      await db.query(`${TABLE}, gone AS (status == 'sent') STORED, CHECK (id > 0 OR orders.status <> 'sent'));
        INSERT INTO orders VALUES (1, 'sent'), (0, 'pending')`);
      expect(await refusals(STATUS, ONLINE)).toMatchObject([{ code: 'needs-rewrite' }]);
      await contract();
      expect(await values('SELECT * FROM orders')).toEqual(['1|shipped|1', '0|pending|0']);
      await expect(db.query("INSERT INTO orders VALUES (0, 'shipped')")).rejects.toThrow(/CHECK/);
    });

    it('is respelt once in a view over two tables, online too, where a LIMIT is no label', async () => {
      await db.query(`${TABLE}); CREATE TABLE tasks (level INT);
        CREATE VIEW v AS SELECT id FROM orders, tasks WHERE orders.status = 'sent' AND tasks.level = 9 LIMIT 9;
        INSERT INTO orders VALUES (1, 'sent'); INSERT INTO tasks VALUES (9)`);
      await contract({ ...STATUS, 'tasks.level': Level }, ONLINE);
      expect(await values('SELECT * FROM v')).toEqual(['1']);
    });

    it('is refused with a count where rows that hold the new label would break it', async () => {
      await db.query(`${TABLE}, CONSTRAINT paid CHECK (id > 0 OR status <> 'sent'));
        CREATE UNIQUE INDEX u ON orders (id) WHERE status = 'sent';
        INSERT INTO orders VALUES (0, 'shipped'), (0, 'shipped')`);
      expect(await refusals()).toMatchObject([
        { code: 'unique-collision', object: 'index u', rows: 2 },
        { code: 'dependent-object', object: 'CHECK paid', rows: 2 },
      ]);
    });

    it("keeps what a view says of another table's column of the same name", async () => {
      await db.query(`${TABLE}); CREATE TABLE mail (status TEXT);
        CREATE VIEW v AS SELECT id FROM ORDERS o JOIN mail ON o.status = 'sent' WHERE mail.status = 'sent';
        INSERT INTO orders VALUES (1, 'sent'); INSERT INTO mail VALUES ('sent')`);
      await contract();
      expect(await values('SELECT * FROM v')).toEqual(['1']);
    });

    it('is not overwritten if it changed after the plan', async () => {
      await db.query(`${TABLE}); CREATE VIEW v AS SELECT id FROM orders WHERE status = 'sent'`);
      const [step] = (await planMigration(configOf(STATUS), CONTRACT)).steps;
      await db.query('DROP VIEW v; CREATE VIEW v AS SELECT 1');
      await expect(db.query(script(step!, step!.sql))).rejects.toThrow('v has changed since this was planned');
    });

    it('refuses to drop a label that a trigger writes', async () => {
      await db.query(`CREATE TABLE orders (id INT, status TEXT CHECK (status IN ('pending', 'lost')));
        CREATE TRIGGER t AFTER INSERT ON orders BEGIN UPDATE orders SET status = 'lost' WHERE id < 0; END`);
      expect(await refusals()).toMatchObject([{ object: 'trigger t' }]);
    });

    it('is no obstacle if it names the new label too, or reads another table', async () => {
      await db.query(`${TABLE}); CREATE TABLE mail (status TEXT);
        CREATE VIEW gone AS SELECT id FROM orders WHERE status IN ('sent', 'shipped');
        CREATE VIEW outbox AS SELECT * FROM mail WHERE status = 'sent';
        INSERT INTO orders VALUES (1, 'sent')`);
      await contract();
      expect(await values('SELECT * FROM gone')).toEqual(['1']);
    });

    it('counts collisions in a partial index on an expression, where NULLs never collide', async () => {
      await db.query(`${TABLE});
        CREATE UNIQUE INDEX u ON orders (id DESC, upper(status)) WHERE coalesce(id, 0) < 5;
        INSERT INTO orders VALUES (1, 'sent'), (1, 'shipped'), (7, 'sent'), (7, 'shipped'), (NULL, 'sent'), (NULL, 'shipped')`);
      expect(await refusals()).toMatchObject([{ code: 'unique-collision', object: 'index u', rows: 2 }]);
    });
  });

  describe('online', () => {
    it('moves rows in batches, between which the application writes either label', async () => {
      await db.query(
        `
        CREATE TABLE orders (status TEXT CONSTRAINT c CHECK (status IN ('pending', 'sent')), touched INT DEFAULT 0);
        CREATE TRIGGER t AFTER UPDATE ON orders BEGIN UPDATE orders SET touched = 1 WHERE rowid = new.rowid; END;
        WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 25000)
        INSERT INTO orders (status) SELECT 'sent' FROM n`.trim(),
      );
      const page = "SELECT rootpage FROM sqlite_master WHERE name = 'orders'";
      const [before, moved] = [await values(page), [] as number[]];
      const steps = await contract(STATUS, {
        ...ONLINE,
        confirm: () => true,
        async onProgress({ event, rows }) {
          if (event !== 'batch') return;
          moved.push(rows);
          await db.query("INSERT INTO orders (rowid, status) VALUES (?, 'sent'), (?, 'shipped')", [-rows, -rows - 1]);
        },
      });
      expect(steps).toHaveLength(3);
      expect(moved).toEqual([10_000, 20_000, 25_000]);
      expect(await values('SELECT status, touched, count(*) FROM orders GROUP BY 1, 2')).toEqual(['shipped|0|25006']);
      expect(await values(page)).toEqual(before);
      expect(await values("SELECT name FROM sqlite_master WHERE type = 'trigger'")).toEqual(['t']);
    });

    it.each(["CHECK (status IN ('sent'))", "DEFAULT 'sent'"])('refuses what needs a rebuild: %s', async (clause) => {
      await db.query(`CREATE TABLE orders (status TEXT ${clause})`);
      expect(await refusals(STATUS, ONLINE)).toMatchObject([{ code: 'needs-rewrite' }]);
    });
  });

  describe('the file', () => {
    beforeEach(() => db.query("CREATE TABLE orders (status TEXT CHECK (status IN ('pending')))"));

    it('is found by each spelling of its URL', async () => {
      const near = relative(process.cwd(), db.name);
      for (const url of [
        `sqlite:${near}`,
        `sqlite://${db.name}`,
        `file:./${near}?socket_timeout=1`,
        pathToFileURL(db.name).href,
      ]) {
        expect(await checkEnums({ url, columns: STATUS })).toMatchObject({ drift: [{ code: 'missing-label' }] });
      }
    });

    it('is not created by a misspelt URL', async () => {
      await expect(applyMigration({ url: `${db.url}x`, columns: STATUS })).rejects.toThrow('there is no file');
      expect(existsSync(`${db.name}x`)).toBe(false);
    });

    it('is named if it is no database', async () => {
      writeFileSync(`${db.name}.txt`, 'a text that is long enough to be taken for a header');
      await expect(checkEnums({ url: `${db.url}.txt`, columns: STATUS })).rejects.toThrow(
        /test\.db\.txt: file is not a database/,
      );
    });

    it('has no column in a view, a virtual table or another schema', async () => {
      await db.query('CREATE VIEW v AS SELECT * FROM orders; CREATE VIRTUAL TABLE f USING fts5(status)');
      const columns = { 'v.status': Status, 'f.status': Status, 'other.orders.status': Status };
      await expect(checkEnums(configOf(columns))).rejects.toThrow('v.status, f.status, other.orders.status');
      await contract();
    });

    it('is checked and migrated after a crash in the middle of a transaction', async () => {
      const crash = `
        new (require('better-sqlite3'))(process.argv[1]).exec(\`PRAGMA cache_size = 1; BEGIN; DROP TABLE orders;
          CREATE TABLE filler AS SELECT zeroblob(200000)\`);
        process.kill(process.pid, 'SIGKILL');`;
      spawnSync(process.execPath, ['--input-type=commonjs', '-e', crash, db.name], { cwd: import.meta.dirname });
      expect(existsSync(`${db.name}-journal`)).toBe(true);
      writeFileSync(`${db.name}-enumkit-lock`, '');
      expect(await checkEnums(configOf(STATUS))).toMatchObject({ drift: [{ code: 'missing-label' }] });
      await contract();
    });

    it('gives up on a writer that holds it, and changes nothing', async () => {
      const writer = new Sqlite(db.name).exec('BEGIN IMMEDIATE');
      await expect(applyMigration(configOf(STATUS), { lockTimeout: 30 })).rejects.toMatchObject({
        code: 'lock-timeout',
      });
      writer.close();
      expect((await planMigration(configOf(STATUS))).steps).toHaveLength(1);
    });

    it('is migrated by one run at a time, and no lock file stays', async () => {
      const confirm = async () => {
        await expect(applyMigration(configOf(STATUS), { lockTimeout: 30 })).rejects.toMatchObject({
          code: 'already-running',
        });
        return false;
      };
      expect(await applyMigration(configOf(STATUS), { confirm })).toMatchObject({ declined: true });
      const runs = await Promise.all([1, 2, 3].map(() => applyMigration(configOf(STATUS))));
      expect(runs.flatMap(({ steps }) => steps)).toHaveLength(1);
      expect(readdirSync(dirname(db.name))).toEqual(['test.db']);
    });
  });
});
