import { applyMigration, checkEnums, planMigration } from 'enumkit/migrate';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findBinary, INSTALL_MYSQL, startInstalled } from '../servers/binaries.ts';
import { SERVERS } from '../servers/catalogue.ts';
import { createServerDatabase } from '../servers/databases.ts';
import { findGalera, startGalera } from '../servers/galera.ts';
import { type Connection, cannotRun, connect, describeServers, type TestDatabase } from '../servers/index.ts';
import { describePrivateServers } from '../servers/private.ts';
import type { Supervised } from '../servers/supervisor.ts';
import { CONTRACT, enumOf, ONLINE } from './mysql-fixture.ts';
import { accountWith, databaseWith, fileFor, labelsIn, sessionOn } from './mysql-production-fixture.ts';

const START_TIMEOUT = 240_000;
const INSTALL = 'is not installed. Run "sudo scripts/install-servers.sh".';
const RENAMED = { 't.s': enumOf(['new', 'old'], 'b') };
const TABLE = "CREATE TABLE t (id INT AUTO_INCREMENT PRIMARY KEY, s ENUM('old','b') DEFAULT 'old', n INT DEFAULT 0)";
const ROWS = "INSERT INTO t (s) VALUES ('old'), ('b')";
const FILLED = 2 ** 13;
const FILL = [ROWS, ...Array(12).fill('INSERT INTO t (s) SELECT s FROM t')].join('; ');

const urlOn = (node: Supervised, { name }: TestDatabase) => `${node.url}/${name}`;
const stateOn = async (node: Connection) => [
  await node.query('SELECT * FROM t ORDER BY id'),
  String((await node.query('SHOW CREATE TABLE t'))[0]?.['Create Table']).replace(/ AUTO_INCREMENT=\d+/, ''),
];

/** Expands, switches the writers to the new label, and contracts online and then fully. Gives how many rows they added. */
async function renameUnderWriters(url: string, writerUrls: readonly string[]): Promise<number> {
  let [label, added, isDone] = ['old', 0, false];
  const seen = writerUrls.map(() => '');
  const writing = Promise.all(
    writerUrls.map(async (writerUrl, at) => {
      const writer = await sessionOn(writerUrl);
      for (let turn = 1; !isDone; turn++) {
        const written = label;
        try {
          await writer.query(`INSERT INTO t (s) VALUES ('${written}')`);
          added++;
          seen[at] = written;
          await writer.query(`UPDATE t SET n = n + 1 WHERE id = ${(turn * 97) % FILLED}`);
        } catch (error) {
          // On Galera the loser of a conflict is rolled back, as in a deadlock.
          if ((error as { errno?: number }).errno !== 1213) throw error;
        }
        await new Promise((resume) => setTimeout(resume, 10));
      }
    }),
  );
  const allWrite = (one: string) =>
    expect.poll(() => seen.every((each) => each === one), { timeout: 30_000 }).toBe(true);
  const config = { url, columns: RENAMED };
  const migrating = (async () => {
    await allWrite('old');
    await applyMigration(config, { lockTimeout: 30_000 });
    for (const writerUrl of writerUrls)
      await expect.poll(async () => (await checkEnums({ ...config, url: writerUrl })).ok).toBe(true);
    label = 'new';
    await allWrite('new');
    for (const options of [ONLINE, CONTRACT]) await applyMigration(config, { ...options, lockTimeout: 30_000 });
  })().finally(() => {
    isDone = true;
  });
  await Promise.all([migrating, writing]);
  return added;
}

async function expectRenamedOn(nodes: readonly Connection[], added: number): Promise<void> {
  const [first, ...others] = await Promise.all(nodes.map(stateOn));
  for (const other of others) expect(other).toEqual(first);
  expect(await nodes[0]?.query('SELECT s, COUNT(*) AS n FROM t GROUP BY s ORDER BY s')).toEqual([
    { s: 'new', n: FILLED / 2 + added },
    { s: 'b', n: FILLED / 2 },
  ]);
}

/** The tests of what a server's own settings may be. */
function testServerDefaults(dialect: 'mysql' | 'mariadb', running: () => Supervised): void {
  const server = { createDatabase: () => createServerDatabase(dialect, running().url) };
  async function setGlobal(settings: Record<string, string | number>) {
    const administrator = await sessionOn(running().url);
    const assign = (value: (name: string) => unknown) =>
      administrator.query(`SET ${Object.keys(settings).map((name) => `GLOBAL ${name} = ${value(name)}`)}`);
    await assign((name) => settings[name]);
    onTestFinished(async () => void (await assign(() => 'DEFAULT')));
  }

  it.each([CONTRACT, ONLINE])('renames under unusual defaults (%#)', async (options) => {
    const view = "CREATE VIEW Open AS SELECT id FROM Orders WHERE s = 'old'";
    const database = await databaseWith(server, `${TABLE}; ${FILL}; RENAME TABLE t TO Orders`);
    const { url } = await accountWith(database, 'ALL');
    await (await sessionOn(url)).query(view);
    await setGlobal({
      autocommit: 0,
      completion_type: "'RELEASE'",
      sql_safe_updates: 1,
      sql_select_limit: 0,
      max_join_size: 1,
      sql_mode: "'ANSI'",
      time_zone: "'+13:00'",
      ...(dialect === 'mysql'
        ? { max_execution_time: 1, transaction_isolation: "'SERIALIZABLE'", sql_require_primary_key: 1 }
        : { max_statement_time: 0.001, tx_isolation: "'SERIALIZABLE'", alter_algorithm: "'INSTANT'" }),
    });
    const config = { url, columns: { 'Orders.s': RENAMED['t.s'] } };
    await applyMigration(config, options);
    expect(await planMigration(config, options)).toEqual({ steps: [], refusals: [] });
    const moved = "SELECT COUNT(*) AS n FROM Open JOIN Orders USING (id) WHERE s = 'new'";
    expect(await database.query(moved)).toEqual([{ n: FILLED / 2 }]);
  });

  it.each(['MIXED', 'STATEMENT'])('writes nothing to a %s binary log to read an emoji', async (format) => {
    const columns = "s ENUM('😀','why?') DEFAULT '😀', r SET('a','😀') NOT NULL DEFAULT '😀'";
    const database = await databaseWith(server, `CREATE TABLE t (${columns})`);
    await setGlobal({ binlog_format: `'${format}'` });
    const position = () => database.query(dialect === 'mysql' ? 'SHOW BINARY LOG STATUS' : 'SHOW MASTER STATUS');
    const { url } = dialect === 'mariadb' ? await accountWith(database, 'SELECT') : database;
    const before = await position();
    expect(await checkEnums({ url, columns: { 't.s': enumOf('😀', 'why?') } }, { strict: true })).toMatchObject({
      ok: true,
    });
    const wider = {
      't.s': enumOf('😀', 'why?', 'c'),
      't.r': { enum: enumOf('a', '😀', 'c'), storage: 'set' as const },
    };
    const { steps } = await planMigration({ url: database.url, columns: wider });
    expect(steps.map(({ sql }) => sql.at(-1))).toEqual(Array(2).fill(expect.stringMatching(/DEFAULT X'f09f9880'/i)));
    expect([before.length, await position()]).toEqual([1, before]);
  });

  it('refuses where SHOW GRANTS fails', async () => {
    const database = await databaseWith(server, `${TABLE}; ${ROWS}`);
    const { name, url } = await accountWith(database, 'ALL');
    await database.query(`GRANT SELECT, UPDATE, ALTER ON *.* TO ${name}@'%', ${name}@localhost`);
    // The session keeps its global privileges, but the server can no longer list them.
    const confirm = () => database.query(`DROP USER ${name}@'%', ${name}@localhost`).then(() => true);
    await expect(applyMigration({ url, columns: RENAMED }, { ...CONTRACT, confirm })).rejects.toMatchObject({
      refusals: [{ code: 'not-permitted', message: expect.stringContaining('SHOW GRANTS failed') }],
      applied: [],
    });
  });

  if (dialect === 'mariadb') return;

  it('refuses a table without a primary key under sql_require_primary_key', async () => {
    const { url } = await databaseWith(server, "CREATE TABLE t (s ENUM('old','b'))");
    await setGlobal({ sql_require_primary_key: 1 });
    await expect(applyMigration({ url, columns: RENAMED })).rejects.toMatchObject({
      refusals: [{ code: 'dependent-object', fix: 'Add a primary key.' }],
    });
  });

  it('refuses to move rows where a partial revoke hides a trigger', async () => {
    const trigger = 'CREATE TRIGGER counts BEFORE UPDATE ON t FOR EACH ROW SET NEW.n = 1';
    const database = await databaseWith(server, `${TABLE}; ${ROWS}; ${trigger}`);
    await database.query(
      `CREATE USER revoked; GRANT ALL ON *.* TO revoked; REVOKE TRIGGER ON ${database.name}.* FROM revoked`,
    );
    const url = database.url.replace('root@', 'revoked@');
    await expect(applyMigration({ url, columns: RENAMED }, CONTRACT)).rejects.toMatchObject({
      refusals: [{ code: 'not-permitted', fix: 'Grant it TRIGGER on t.' }],
    });
  });
}

describe('MySQL with a replica', async () => {
  if (!(await findBinary(SERVERS.mysql))) return cannotRun(`MySQL ${INSTALL}`);
  const started: Supervised[] = [];
  let [source, replica] = started as [Supervised, Supervised];
  const server = { createDatabase: () => createServerDatabase('mysql', source.url) };

  beforeAll(async () => {
    const lowerCase = '--lower-case-table-names=1';
    const start = async (id: number) => {
      const node = await startInstalled(SERVERS.mysql, ({ folder }) => ({
        init: `${INSTALL_MYSQL} ${lowerCase}`,
        args: [
          ...[lowerCase, `--server-id=${id}`, `--log-bin=${folder}/binlog`, '--sync-binlog=0', '--partial-revokes=ON'],
          ...['--gtid-mode=ON', '--enforce-gtid-consistency=ON'],
        ],
      }));
      started.push(node as Supervised);
      return node as Supervised;
    };
    [source, replica] = await Promise.all([start(1), start(2)]);
    const administrator = await connect(replica.url);
    await administrator
      .query(
        `CHANGE REPLICATION SOURCE TO SOURCE_HOST = '127.0.0.1', SOURCE_PORT = ${source.port}, SOURCE_USER = 'root', SOURCE_AUTO_POSITION = 1;
         START REPLICA; SET GLOBAL read_only = ON`,
      )
      .finally(administrator.close);
  }, START_TIMEOUT);
  afterAll(() => Promise.all(started.map((node) => node.stop())));

  async function caughtUp(database: TestDatabase): Promise<Connection> {
    const [{ done } = {}] = await database.query('SELECT @@gtid_executed AS done');
    const session = await sessionOn(replica.url);
    expect(await session.query('SELECT WAIT_FOR_EXECUTED_GTID_SET(?, 60) AS late', [done])).toEqual([{ late: 0 }]);
    await session.query(`USE ${database.name}`);
    return session;
  }

  it('has the same rows on both after a rolling rename under writers, and still replicates', async () => {
    const database = await databaseWith(server, `${TABLE}; ${FILL}`);
    const added = await renameUnderWriters(database.url, [database.url, database.url]);
    const follower = await caughtUp(database);
    await expectRenamedOn([await sessionOn(database.url), follower], added);
    expect(await follower.query('SHOW REPLICA STATUS')).toMatchObject([
      { Replica_IO_Running: 'Yes', Replica_SQL_Running: 'Yes' },
    ]);
  });

  it('replicates a file whose step locks its table', async () => {
    const database = await databaseWith(
      server,
      "CREATE TABLE t (id INT PRIMARY KEY, s ENUM('1','2','3')); INSERT INTO t VALUES (1, '3')",
    );
    await database.query(await fileFor(database.url, { 't.s': enumOf(1, 3) }));
    expect(await stateOn(await caughtUp(database))).toEqual([
      [{ id: 1, s: '3' }],
      expect.stringContaining("enum('1','3')"),
    ]);
  });

  it('checks and plans on the replica, but applies nothing there, even as an administrator', async () => {
    const database = await databaseWith(server, `${TABLE}; ${ROWS}`);
    const follower = await caughtUp(database);
    const config = { url: urlOn(replica, database), columns: RENAMED };
    expect((await checkEnums(config)).ok).toBe(false);
    expect(await planMigration(config, CONTRACT)).toEqual(
      await planMigration({ ...config, url: database.url }, CONTRACT),
    );
    await expect(applyMigration(config, CONTRACT)).rejects.toMatchObject({
      refusals: [{ code: 'not-permitted', message: expect.stringContaining('read-only') }],
    });
    expect(await stateOn(follower)).toEqual(await stateOn(await sessionOn(database.url)));
  });

  testServerDefaults('mysql', () => source);
});

describePrivateServers(
  ['mariadb'],
  'server defaults',
  ({ folder }) => ({ args: [`--log-bin=${folder}/binlog`, '--server-id=1', '--lower-case-table-names=1'] }),
  (server) => testServerDefaults('mariadb', () => server.running),
);

const provider = await findGalera();

describeServers(['mariadb'], 'a Galera cluster', (standalone) => {
  if (!provider) return cannotRun(`MariaDB with Galera ${INSTALL}`);
  /** In the order of their `wsrep_local_index`. */
  let nodes: Supervised[] = [];
  const server = { createDatabase: () => createServerDatabase('mariadb', nodes[0]!.url) };

  beforeAll(async () => {
    nodes = await startGalera(provider);
    const ordered: Supervised[] = [];
    for (const node of nodes) {
      const session = await connect(node.url);
      ordered[Number((await session.query("SHOW STATUS LIKE 'wsrep_local_index'"))[0]?.Value)] = node;
      await session.query('SET GLOBAL wsrep_sync_wait = 15').finally(session.close);
    }
    nodes = ordered;
  }, START_TIMEOUT);
  afterAll(() => Promise.all(nodes.map((node) => node.stop())));

  /** Naming a database at login does not wait for the node to have it. */
  async function everywhere(sql: string) {
    const database = await databaseWith(server, sql);
    for (const node of nodes) await (await sessionOn(node.url)).query(`SELECT COUNT(*) FROM ${database.name}.t`);
    return database;
  }

  it('has the same rows on all nodes after a rolling rename under writers on each, and is still whole', async () => {
    const database = await everywhere(`${TABLE}; ${FILL}`);
    const urls = nodes.map((node) => urlOn(node, database));
    // Under this default, an ALTER would stay on one node.
    await database.query("SET GLOBAL wsrep_OSU_method = 'RSU'");
    onTestFinished(async () => void (await database.query('SET GLOBAL wsrep_OSU_method = DEFAULT')));
    const added = await renameUnderWriters(database.url, urls);
    const sessions = await Promise.all(urls.map(sessionOn));
    await expectRenamedOn(sessions, added);
    for (const session of sessions)
      expect(await session.query("SHOW STATUS LIKE 'wsrep_cluster_size'")).toMatchObject([{ Value: '3' }]);
  });

  it('applies only on the first node, where runs take turns', async () => {
    const database = await everywhere(TABLE);
    const config = { url: database.url, columns: RENAMED };
    const confirm = async () => {
      await expect(applyMigration(config, { lockTimeout: 1 })).rejects.toMatchObject({ code: 'already-running' });
      await expect(applyMigration({ ...config, url: urlOn(nodes[2]!, database) })).rejects.toMatchObject({
        refusals: [{ code: 'not-permitted', fix: expect.stringContaining(`127.0.0.1:${nodes[0]!.port}`) }],
      });
      return true;
    };
    expect((await applyMigration(config, { confirm })).steps).toHaveLength(1);
    expect((await applyMigration({ ...config, url: urlOn(nodes[1]!, database) })).steps).toEqual([]);
  });

  it('refuses what relies on LOCK TABLES, also in a file, and converts by way of a CHECK', async () => {
    const schema = "CREATE TABLE t (id INT PRIMARY KEY, s VARCHAR(9)); INSERT INTO t VALUES (1, 'b')";
    const database = await everywhere(schema);
    const columnsFor = (storage: 'native' | 'text') => ({ 't.s': { enum: enumOf('b'), storage } });
    const apply = (storage: 'native' | 'text') =>
      applyMigration({ url: database.url, columns: columnsFor(storage) }, CONTRACT);
    await expect(apply('native')).rejects.toMatchObject({
      refusals: [{ code: 'not-permitted', message: expect.stringContaining('LOCK TABLES') }],
    });
    const file = await fileFor((await databaseWith(standalone, schema)).url, columnsFor('native'));
    await expect((await sessionOn(database.url)).query(file)).rejects.toThrow('Galera cluster');
    await apply('text');
    await apply('native');
    expect(await labelsIn(await sessionOn(urlOn(nodes[2]!, database)))).toEqual(['b']);
  });

  it('stops a file that would change one node alone', async () => {
    const session = await sessionOn((await everywhere(`${TABLE}; ${ROWS}`)).url);
    const file = await fileFor((await databaseWith(standalone, TABLE)).url, RENAMED);
    await expect(session.query(`SET wsrep_OSU_method = RSU; ${file}`)).rejects.toThrow('run it under TOI');
    await session.query(`SET wsrep_OSU_method = TOI; ${file}`);
    expect(await labelsIn(session)).toContain('new');
  });

  it('refuses to move rows that the cluster does not replicate', async () => {
    const { url } = await everywhere(`${TABLE} ENGINE = MyISAM; ${ROWS}`);
    await expect(applyMigration({ url, columns: RENAMED }, CONTRACT)).rejects.toMatchObject({
      refusals: [{ code: 'dependent-object', fix: 'Convert the table to InnoDB.' }],
    });
  });
});
