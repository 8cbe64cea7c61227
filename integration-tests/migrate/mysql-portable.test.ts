import { spawnSync } from 'node:child_process';
import { applyMigration, checkEnums, planMigration } from 'enumkit/migrate';
import { describe, expect, it } from 'vitest';
import { cannotRun, describeServers, type TestDatabase } from '../servers/index.ts';
import { CONTRACT, enumOf, ONLINE } from './mysql-fixture.ts';
import { accountWith, databaseWith, fileFor, labelsIn, sessionOn } from './mysql-production-fixture.ts';

const RENAMED = { 't.s': enumOf(['new', 'old'], 'b') };
const tableOf = (column: string, options = '') => `CREATE TABLE t (id INT PRIMARY KEY, s ${column}) ${options}`;
const TABLE = tableOf("ENUM('old','b') DEFAULT 'old'");
const ROWS = "INSERT INTO t (id, s) VALUES (1, 'old'), (2, 'b')";

const definitionOf = async (database: TestDatabase) =>
  (await database.query('SHOW CREATE TABLE t'))[0]?.['Create Table'];
const isInSync = async ({ url }: TestDatabase, columns = RENAMED) =>
  (await checkEnums({ url, columns }, { strict: true })).ok;

describeServers(['mysql', 'mariadb'], 'a migration file that was planned elsewhere', (server) => {
  it("keeps the view's own definer, collation and grants, and also runs in an empty database", async () => {
    const view = "VIEW v AS SELECT id FROM t WHERE s = 'old'";
    const planned = await databaseWith(server, `${TABLE}; ${ROWS}; CREATE ${view}`);
    const file = await fileFor(planned.url, RENAMED);
    expect(file).not.toContain(planned.name);

    const live = await databaseWith(server, `${TABLE}; ${ROWS}`);
    const [owner, reader] = [await accountWith(live, 'SELECT'), await accountWith(live, 'INSERT')];
    await live.query(`SET NAMES latin1; CREATE DEFINER = ${owner.name} ${view}; SET NAMES utf8mb4`);
    await live.query(`GRANT SELECT ON v TO ${reader.name}@'%', ${reader.name}@localhost`);
    await live.query(file);
    expect(await (await sessionOn(reader.url)).query('SELECT id FROM v')).toEqual([{ id: 1 }]);
    const views = `SELECT definer AS d, collation_connection AS c FROM information_schema.views WHERE table_schema = DATABASE()`;
    expect(await live.query(views)).toEqual([{ d: `${owner.name}@%`, c: 'latin1_swedish_ci' }]);
    expect([await labelsIn(live), await labelsIn(planned)]).toEqual([
      ['new', 'b'],
      ['old', 'b'],
    ]);

    const shadow = await databaseWith(server, 'DO 0');
    const developer = await sessionOn((await accountWith(shadow, 'ALL')).url);
    await developer.query(`${TABLE}; CREATE ${view}; ${file}`);
    expect(await isInSync(shadow)).toBe(true);
  });

  it.each([
    ['a view', "CREATE VIEW late AS SELECT id FROM t WHERE s = 'old'"],
    ['a view', "CREATE VIEW late AS SELECT id FROM v WHERE stage LIKE 'o%'"],
    ['a CHECK', "ALTER TABLE t ADD CONSTRAINT noted CHECK (s <> 'old' OR id > 0)"],
    ['a CHECK or a generated column', "ALTER TABLE t ADD gone INT AS (s = 'old')"],
    ['an UPDATE trigger', 'CREATE TRIGGER touch BEFORE UPDATE ON t FOR EACH ROW SET new.id = new.id + 10'],
  ])('stops at %s that the planned database lacked (%#)', async (object, sql) => {
    const schema = `${TABLE}; ${ROWS}; CREATE VIEW v AS SELECT id, s AS stage FROM t`;
    const file = await fileFor((await databaseWith(server, schema)).url, RENAMED);
    const live = await databaseWith(server, `${schema}; ${sql}`);
    await expect(live.query(file)).rejects.toThrow(`planned without ${object}`);
    expect(await labelsIn(live)).toEqual(['old', 'b']);
  });

  it('passes a view that the planned database lacked, if it only selects the column', async () => {
    const file = await fileFor((await databaseWith(server, TABLE)).url, RENAMED);
    const live = await databaseWith(server, `${TABLE}; ${ROWS}; CREATE VIEW v AS SELECT id, s FROM t; ${file}`);
    expect(await labelsIn(live, 'v')).toEqual(['new', 'b']);
  });

  it('leaves a view that also reads a second database on the table of its own', async () => {
    const common = await databaseWith(server, 'CREATE TABLE u (id INT); INSERT INTO u VALUES (1), (2)');
    const schema = `${TABLE}; CREATE VIEW v AS SELECT t.id FROM t JOIN ${common.name}.u ON u.id = t.id WHERE s = 'old'`;
    const file = await fileFor((await databaseWith(server, schema)).url, RENAMED);
    const live = await databaseWith(server, `${schema}; ${ROWS}; ${file}`);
    expect(await live.query('SELECT id FROM v')).toEqual([{ id: 1 }]);
  });

  it('stops where such a view cannot be written without the name of its database', async () => {
    const common = await databaseWith(server, 'CREATE TABLE t (id INT); INSERT INTO t VALUES (1)');
    const schemaFor = ({ name }: TestDatabase) =>
      `CREATE VIEW v AS SELECT ${name}.t.id FROM t JOIN ${common.name}.t ON ${common.name}.t.id = ${name}.t.id WHERE s = 'old'`;
    const [planned, live] = [await databaseWith(server, `${TABLE}; ${ROWS}`), await databaseWith(server, TABLE)];
    for (const database of [planned, live]) await database.query(schemaFor(database));
    if (server.dialect === 'mysql') {
      const { refusals } = await planMigration({ url: planned.url, columns: RENAMED }, CONTRACT);
      return expect(refusals).toMatchObject([{ object: 'view v' }]);
    }
    const file = await fileFor(planned.url, RENAMED);
    await expect(live.query(file)).rejects.toThrow('view v is not defined as it was');
    await planned.query(file);
    expect(await planned.query('SELECT id FROM v')).toEqual([{ id: 1 }]);
  });

  it.each(['COLLATE utf8mb4_bin', 'CHARACTER SET latin1'])('keeps the %s of the table that it meets', async (own) => {
    const column = "ENUM('old','b')";
    const columns = { 't.s': enumOf(['payé', 'old'], 'b') };
    const file = await fileFor(
      (await databaseWith(server, tableOf(column, 'COLLATE utf8mb4_unicode_ci'))).url,
      columns,
    );
    const live = await databaseWith(server, `${tableOf(column, own)}; ${ROWS}`);
    const before = String(await definitionOf(live));
    await live.query(file);
    expect(await labelsIn(live)).toEqual(['payé', 'b']);
    expect(await definitionOf(live)).toBe(before.replace("'old'", "'payé'"));
  });

  it.each([
    ['COLLATE utf8mb4_general_ci', 'CHARACTER SET latin1', enumOf('old', 'b', '日本')],
    ['COLLATE utf8mb4_general_ci', 'CHARACTER SET latin1', enumOf('old', 'b', '😀')],
    ['COLLATE utf8mb4_bin', 'COLLATE utf8mb4_general_ci', enumOf('OLD', 'b')],
  ])('planned under %s, stops where %s would change a label (%#)', async (planned, own, enumeration) => {
    const column = "ENUM('old','b')";
    const file = await fileFor((await databaseWith(server, tableOf(column, planned))).url, { 't.s': enumeration });
    const live = await databaseWith(server, `${tableOf(column, own)}; ${ROWS}`);
    const before = await definitionOf(live);
    await expect(live.query(file)).rejects.toThrow('need a collation like');
    expect(await definitionOf(live)).toBe(before);
  });

  describe('through the command-line client', () => {
    const client = ['mariadb', 'mysql'].find((name) => spawnSync(name, ['--version']).status === 0);
    if (!client) return cannotRun('No mariadb or mysql client is installed. Run "sudo scripts/install-servers.sh".');

    it('adds the right label where the client speaks latin1', async () => {
      const columns = { 't.s': enumOf(["payé\\'😀", 'old'], 'b') };
      const live = await databaseWith(server, `${TABLE}; ${ROWS}`);
      const { hostname, port } = new URL(live.url);
      const { name } = await accountWith(live, 'ALL');
      const args = ['--no-defaults', '--protocol=tcp', `-h${hostname}`, `-P${port}`, `-u${name}`, live.name];
      const input = await fileFor(live.url, columns);
      const { status, stderr } = spawnSync(client, [...args, '--default-character-set=latin1'], { input });
      expect(status, String(stderr)).toBe(0);
      expect(await labelsIn(live)).toEqual(["payé\\'😀", 'b']);
    });
  });

  it("is not put off by the session's settings, and gives each of them back", async () => {
    const live = await databaseWith(server, `${TABLE}; ${ROWS}`);
    const file = await fileFor(live.url, RENAMED);
    const session = await sessionOn(live.url);
    await session.query(`SET completion_type = 'RELEASE', autocommit = 0, sql_select_limit = 1000, max_join_size = 1000;
      SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED`);
    const settings = async () =>
      (await session.query('SHOW SESSION VARIABLES')).filter(
        ({ Variable_name }) => !/timestamp|seed|gtid|_count|statement_id|identity/.test(String(Variable_name)),
      );
    const before = await settings();
    await session.query(file);
    expect(await settings()).toEqual(before);
    expect([await labelsIn(live), await isInSync(live)]).toEqual([['new', 'b'], true]);
    await session.query('SET sql_select_limit = 0');
    await expect(session.query(file)).rejects.toThrow('is not defined as it was');
  });

  it.each([
    ["ENUM('1','2','3')", "(1, '2')", enumOf(1, 3), /does not keep/],
    ["ENUM('1','2','x')", "(1, 'x')", enumOf('1'), /does not keep/],
    ["ENUM('old','b')", "(1, 'old')", enumOf('b'), /truncated/],
    ["ENUM('old','b') UNIQUE", "(1, 'old'), (2, 'b')", enumOf(['b', 'old']), /Duplicate/],
  ])('lets Prisma record why it failed on %s', async (column, rows, enumeration, cause) => {
    const live = await databaseWith(server, `${tableOf(column)}; CREATE TABLE _prisma_migrations (logs TEXT)`);
    const file = await fileFor(live.url, { 't.s': enumeration });
    await live.query(`INSERT INTO t VALUES ${rows}`);
    const before = await labelsIn(live);
    const prisma = await sessionOn(live.url);
    await expect(prisma.query(file)).rejects.toThrow(cause);
    await prisma.query("INSERT INTO _prisma_migrations VALUES ('failed')");
    expect(await live.query('SELECT * FROM _prisma_migrations')).toEqual([{ logs: 'failed' }]);
    expect(await labelsIn(live)).toEqual(before);

    await live.query('DELETE FROM t');
    await prisma.query(file);
    expect(await isInSync(live, { 't.s': enumeration })).toBe(true);
  });
});

describeServers(['mysql', 'mariadb'], 'a run', (server) => {
  it.each([
    ['ALTER', 'SELECT, UPDATE, TRIGGER', TABLE, RENAMED],
    ['UPDATE', 'SELECT, ALTER, TRIGGER', TABLE, RENAMED],
    ['LOCK TABLES', 'SELECT, UPDATE, ALTER, TRIGGER', tableOf("ENUM('old','b','1')"), RENAMED],
  ])('is refused before any change without %s', async (lacking, privileges, table, columns) => {
    const database = await databaseWith(server, `${table}; ${ROWS}`);
    const { url } = await accountWith(database, privileges);
    const before = await definitionOf(database);
    await expect(applyMigration({ url, columns }, CONTRACT)).rejects.toMatchObject({
      refusals: [{ code: 'not-permitted', fix: expect.stringContaining(`Grant it ${lacking} on`) }],
    });
    expect(await definitionOf(database)).toBe(before);
    await applyMigration({ url: (await accountWith(database, `${privileges}, ${lacking}`)).url, columns }, CONTRACT);
    expect(await labelsIn(database)).toEqual(['new', 'b']);
  });

  it('is refused where the account may not keep an ON UPDATE timestamp', async () => {
    const table = tableOf("ENUM('old','b'), at TIMESTAMP NULL ON UPDATE NOW()");
    const database = await databaseWith(server, `${table}; ${ROWS}`);
    const { name, url } = await accountWith(database, 'SELECT, ALTER, TRIGGER');
    await database.query(`GRANT UPDATE (s) ON t TO ${name}@'%', ${name}@localhost`);
    await expect(applyMigration({ url, columns: RENAMED }, CONTRACT)).rejects.toMatchObject({
      refusals: [{ code: 'not-permitted', message: expect.stringContaining('may not update at') }],
    });
  });

  it.each([
    'DATE AS (DATE(at)) STORED',
    'DATE AS (at) STORED',
    'INT AS (HOUR(at)) STORED',
    'DATE AS (DATE(local)) STORED',
  ])('does not compute a column %s again in another time zone', async (generated) => {
    const table = tableOf(`ENUM('old','b'), at TIMESTAMP NULL, local DATETIME AS (at) VIRTUAL, day ${generated}`);
    const database = await databaseWith(server, table);
    const config = { url: database.url, columns: RENAMED };
    const file = await fileFor(database.url, RENAMED);
    await database.query(`SET time_zone = '+13:00'; INSERT INTO t (id, s, at) VALUES (1, 'old', '2024-05-02 00:30:00');
      SET time_zone = DEFAULT`);
    const days = await database.query('SELECT day FROM t');
    await expect(applyMigration(config, ONLINE)).rejects.toMatchObject({
      refusals: [{ code: 'dependent-object', object: 'column day', rows: 1 }],
    });
    const session = await sessionOn(database.url);
    await expect(session.query(file)).rejects.toThrow('another time zone');
    await session.query(`SET time_zone = '+13:00'; ALTER TABLE t MODIFY s ENUM('old','b'); ${file}`);
    expect([await labelsIn(database), await database.query('SELECT day FROM t')]).toEqual([['new'], days]);
  });

  it.each(["ENUM('old','b','gone')", "VARCHAR(9), CONSTRAINT listed CHECK (s IN ('old','new','b','gone'))"])(
    'leaves a row of %s updatable that got a dropped label just before the CHECK came',
    async (column) => {
      const database = await databaseWith(server, `${tableOf(`${column}, note INT`)}; ${ROWS}`);
      const config = { url: database.url, columns: { 't.s': enumOf('old', 'new', 'b', 'gone') } };
      if (column.startsWith('VARCHAR')) await applyMigration(config, CONTRACT);
      const writer = await sessionOn(database.url);
      // This stands for a write between the step's look at the rows and its ALTER.
      if (server.dialect === 'mariadb') await writer.query('SET check_constraint_checks = 0');
      const run = applyMigration(
        { ...config, columns: RENAMED },
        {
          ...ONLINE,
          onProgress: ({ event, step }) =>
            event === 'start' &&
            /^Make sure/.test(step.description) &&
            writer.query("INSERT INTO t VALUES (3, 'gone', 0)"),
        },
      );
      await expect(run).rejects.toMatchObject({ refusals: [{ code: 'label-in-use', label: 'gone' }] });
      await database.query('UPDATE t SET note = 1');
      if (column.startsWith('VARCHAR')) await expect(database.query("UPDATE t SET s = 'other'")).rejects.toThrow();
    },
  );

  it('moves rows online past a locked row that does not move, in a table without a key', async () => {
    const database = await databaseWith(server, `CREATE TABLE t (id INT, s ENUM('old','b','new')); ${ROWS}`);
    const writer = await sessionOn(database.url);
    await writer.query('SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED');
    await applyMigration(
      { url: database.url, columns: RENAMED },
      {
        ...ONLINE,
        onProgress: ({ event, step }) =>
          step.batches && writer.query(event === 'start' ? 'BEGIN; UPDATE t SET id = id + 1 WHERE id > 1' : 'COMMIT'),
      },
    );
    expect(await labelsIn(database)).toEqual(['new', 'b']);
  });

  it('walks along a whole key rather than the first column of another', async () => {
    const keys = 'PRIMARY KEY (tenant, at), UNIQUE (id)';
    const table = `CREATE TABLE t (tenant INT, at TIMESTAMP, id INT NOT NULL, s ENUM('old','b'), ${keys})`;
    const { steps } = await planMigration({ url: (await databaseWith(server, table)).url, columns: RENAMED }, ONLINE);
    expect(steps.find(({ batches }) => batches)?.batches?.key).toEqual(['`id`']);
  });

  it('does not lock and search a table online', async () => {
    const { url } = await databaseWith(server, tableOf("ENUM('paid')"));
    const { refusals } = await planMigration({ url, columns: { 't.s': enumOf('PAID') } }, ONLINE);
    expect(refusals).toMatchObject([{ code: 'needs-rewrite', fix: expect.stringContaining('alias') }]);
  });
});

describeServers(['sqlite'], 'a migration file that was planned elsewhere', (server) => {
  const schema = `${tableOf("TEXT DEFAULT 'old' CHECK (s IN ('old','b'))")}; CREATE TABLE _prisma_migrations (logs TEXT);
    CREATE VIEW v AS SELECT id FROM t WHERE s = 'old'; CREATE TABLE child (id INT REFERENCES t ON DELETE CASCADE)`;
  const columns = { 't.s': enumOf(['payé', 'old']) };

  it.each(['UTF-8', 'UTF-16le'])('runs in a %s database, empty or not', async (encoding) => {
    const file = await fileFor((await databaseWith(server, schema)).url, columns);
    const shadow = await databaseWith(server, `/**/ PRAGMA encoding = '${encoding}'; ${schema}; ${file}`);
    expect(await isInSync(shadow, columns)).toBe(true);
    const rows = "INSERT INTO t VALUES (1, 'old'); INSERT INTO child VALUES (1)";
    const live = await databaseWith(server, `/**/ PRAGMA encoding = '${encoding}'; ${schema}; ${rows}; ${file}`);
    expect(await live.query('SELECT s FROM v JOIN t USING (id) JOIN child USING (id)')).toEqual([{ s: 'payé' }]);
  });

  it.each([CONTRACT, ONLINE])('stops at a view that the planned database lacked, given %o', async (options) => {
    const plain = `${tableOf('TEXT')}; CREATE VIEW v AS SELECT id, s AS stage FROM t`;
    const file = await fileFor((await databaseWith(server, plain)).url, RENAMED, options);
    const live = await databaseWith(
      server,
      `${plain}; ${ROWS}; CREATE VIEW late AS SELECT id FROM v WHERE stage = 'old'`,
    );
    await expect((await sessionOn(live.url)).query(file)).rejects.toThrow('planned without a view');
    expect(await labelsIn(live)).toEqual(['old', 'b']);
  });

  it('shows why it failed, lets the runner go on, and has changed nothing', async () => {
    const live = await databaseWith(server, schema);
    const file = await fileFor(live.url, columns);
    await live.query(`${ROWS}; CREATE INDEX later ON t (s)`);
    const prisma = await sessionOn(live.url);
    await expect(prisma.query(file)).rejects.toThrow('t has changed since this was planned');
    await prisma.query("INSERT INTO _prisma_migrations VALUES ('failed')");
    expect(await labelsIn(live)).toEqual(['old', 'b']);
  });
});
