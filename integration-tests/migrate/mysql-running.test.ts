import { randomBytes } from 'node:crypto';
import { applyMigration, checkEnums, planMigration, type Step } from 'enumkit/migrate';
import mysql from 'mysql2/promise';
import { describe, expect, it, onTestFinished } from 'vitest';
import { connect, describeServers } from '../servers/index.ts';
import { CONTRACT, enumOf, ONLINE, useTables } from './mysql-fixture.ts';

const Renamed = enumOf(['new', 'old'], 'b');
const ENUM = "s ENUM('old','b') DEFAULT 'old'";

const statementsOf = (step: Step, sql = step.sql) => [
  ...(step.setup ?? []),
  ...(step.transaction ? ['BEGIN', ...sql, 'COMMIT'] : sql),
  ...(step.cleanup ?? []),
];

/** An `onProgress` that acts once, as the first step of this description is about to run. */
function justBefore(description: RegExp, act: () => Promise<unknown>) {
  let hasActed = false;
  return async ({ event, step }: { event: string; step: Step }) => {
    if (hasActed || event !== 'start' || !description.test(step.description)) return;
    hasActed = true;
    await act();
  };
}

describeServers(['mysql', 'mariadb'], 'running a migration', (server) => {
  const { create, query, url, name: databaseName } = useTables(server);

  async function openSession(charset = 'utf8mb4') {
    const session = await mysql.createConnection({ uri: url(), charset, multipleStatements: true });
    onTestFinished(() => session.end());
    return session;
  }

  describe("from a file, in another tool's session", () => {
    const MODES = [
      '',
      'ANSI,NO_BACKSLASH_ESCAPES,PAD_CHAR_TO_FULL_LENGTH',
      ...(server.dialect === 'mariadb' ? ['ORACLE,EMPTY_STRING_IS_NULL'] : []),
    ];
    const SETTINGS =
      'SELECT @@sql_mode, @@character_set_client, @@collation_connection, @@sql_safe_updates, @@lock_wait_timeout';

    it.each(MODES)("means the same under sql_mode '%s', and gives the session its settings back", async (mode) => {
      const table = await create("s ENUM('a\\\\b','') DEFAULT 'a\\\\b' COMMENT 'c:\\\\é'", ['a\\b', '']);
      const Odd = enumOf(["é'\\😀", 'a\\b'], '');
      const before = await table.snapshot();
      const { steps } = await planMigration(table.config(Odd), CONTRACT);
      // TypeORM's default.
      const session = await openSession('utf8_general_ci');
      await session.query(`SET sql_safe_updates = 1, autocommit = 0, sql_mode = '${mode}'`);
      const [settings] = await session.query(SETTINGS);

      await session.query(steps.flatMap((step) => statementsOf(step)).join(';\n'));
      expect(await table.values()).toEqual(["é'\\😀", '']);
      expect(await table.definition()).toContain("COMMENT 'c:\\\\é'");
      expect(await checkEnums(table.config(Odd), { strict: true })).toEqual({ ok: true, drift: [] });
      expect((await session.query(SETTINGS))[0]).toEqual(settings);

      const down = steps.toReversed().flatMap((step) => statementsOf(step, (step.reverse as { sql: string[] }).sql));
      for (const statement of down) await session.query(statement);
      expect(await table.snapshot()).toEqual(before);
    });

    it.each([
      ["ENUM('a','gone')", undefined, 'gone', enumOf('a')],
      ["ENUM('1','2','3')", undefined, '2', enumOf(1, 3)],
      ["ENUM('a','')", undefined, '', enumOf('a')],
      ["ENUM('paid')", undefined, 'paid', enumOf('PAID')],
      ["SET('a','1')", undefined, '1', enumOf('a')],
      ['VARCHAR(9)', 'native', 'A', enumOf('a')],
      ['VARCHAR(9)', 'integer', '07', enumOf(7)],
    ])(
      'fails rather than relabel a row of a %s that the plan did not see',
      async (type, storage, label, enumeration) => {
        const table = await create(`s ${type}`);
        const { steps } = await planMigration(table.config(enumeration, storage), CONTRACT);
        await table.run(`INSERT INTO $t (s) VALUES ('${label}')`);
        const session = await openSession();
        await session.query("SET sql_mode = ''");
        const script = steps.flatMap((step) => statementsOf(step)).join(';\n');
        await expect(session.query(script)).rejects.toThrow(/does not keep|truncated/);
        await session.query('UNLOCK TABLES');
        expect(await table.values()).toEqual([label]);
      },
    );

    it.each([
      "ENUM('a','later')",
      "ENUM('a') NOT NULL",
      "ENUM('a') DEFAULT 'a'",
      "ENUM('a') COMMENT 'later'",
      "ENUM('a') COLLATE utf8mb4_bin",
      "ENUM('a') INVISIBLE",
    ])('does not overwrite a column that has become %s', async (type) => {
      const table = await create("s ENUM('a')");
      const { steps } = await planMigration(table.config(enumOf('a', 'b')));
      await table.run(`ALTER TABLE $t MODIFY s ${type}`);
      const script = steps.flatMap((step) => statementsOf(step)).join(';\n');
      await expect((await openSession()).query(script)).rejects.toThrow('is not defined as it was');
    });

    it('does not drop a label that was added beside an emoji', async () => {
      const table = await create("s ENUM('😀')");
      const { steps } = await planMigration(table.config(enumOf('😀', 'b')));
      await table.run("ALTER TABLE $t MODIFY s ENUM('😀','later')");
      const script = steps.flatMap((step) => statementsOf(step)).join(';\n');
      await expect((await openSession()).query(script)).rejects.toThrow('is not defined as it was');
    });

    it('has no reverse for a merge', async () => {
      const table = await create(ENUM);
      const { steps } = await planMigration(table.config(enumOf(['b', 'old'])), CONTRACT);
      expect(steps.map(({ reverse }) => 'impossible' in reverse)).toEqual([false, true, false]);
    });
  });

  describe('while others write', () => {
    it.each([
      [ENUM, CONTRACT, /drop "old"/],
      ["s VARCHAR(9) CHECK (s IN ('old','b'))", CONTRACT, /CHECK$|forbid/],
      ['s VARCHAR(9)', { ...CONTRACT, storage: 'native' }, /^Convert/],
      [ENUM, ONLINE, /(forbid|retire) "old"/],
    ])('moves a row of %s that older code wrote at the last moment (%#)', async (column, options, lastStep) => {
      const table = await create(column, ['old']);
      const write = justBefore(lastStep, () => table.run("INSERT INTO $t (s) VALUES ('old')"));
      await table.apply(Renamed, { ...options, confirm: () => true, onProgress: write });
      expect(await table.values()).toEqual(['new', 'new']);
    });

    it('sees a numeric label that a transaction commits while the step waits for its lock', async () => {
      const table = await create("s ENUM('1','2','3')", ['1']);
      const writer = await openSession();
      await writer.query(`BEGIN; INSERT INTO ${table.name} (s) VALUES ('2')`);
      const outcome = applyMigration(table.config(enumOf(1, 3)), { ...CONTRACT, lockTimeout: 30_000 }).catch(
        (error) => error,
      );
      const waiting = `SELECT 1 FROM information_schema.processlist WHERE db = DATABASE() AND state LIKE '%metadata lock'`;
      await expect.poll(() => query(waiting), { timeout: 20_000 }).toHaveLength(1);
      await writer.query('COMMIT');
      expect(await outcome).toMatchObject({ refusals: [{ code: 'label-in-use', label: '2', rows: 1 }] });
      expect(await table.values()).toEqual(['1', '2']);
    });

    it('keeps a comment that was added while it ran', async () => {
      const table = await create("s ENUM('a')");
      const comment = justBefore(/add/, () => table.run("ALTER TABLE $t MODIFY s ENUM('a') COMMENT 'later'"));
      await table.apply(enumOf('a', 'b'), { onProgress: comment });
      expect(await table.definition()).toContain("enum('a','b') DEFAULT NULL COMMENT 'later'");
    });

    it('gives up on even an instant change behind an open transaction', async () => {
      const table = await create("s ENUM('a')");
      await (await openSession()).query(`BEGIN; SELECT * FROM ${table.name}`);
      const run = applyMigration(table.config(enumOf('a', 'b')), { lockTimeout: 1 });
      await expect(run).rejects.toMatchObject({ code: 'lock-timeout', applied: [] });
    });

    it('lets one run at a time into a database, and others into theirs', async () => {
      const table = await create("s ENUM('a')");
      const other = await server.createDatabase();
      onTestFinished(() => other.drop());
      await other.query("CREATE TABLE t (s ENUM('a'))");
      const Wider = enumOf('a', 'b');
      const rivals = justBefore(/add/, async () => {
        await expect(applyMigration(table.config(Wider), { lockTimeout: 1 })).rejects.toMatchObject({
          code: 'already-running',
        });
        expect((await applyMigration({ url: other.url, columns: { 't.s': Wider } })).steps).toHaveLength(1);
      });
      expect(await table.apply(Wider, { onProgress: rivals })).toHaveLength(1);
    });
  });

  it.each([
    ["s ENUM('old','B') DEFAULT 'old'", CONTRACT],
    ["s SET('old','B') DEFAULT 'old'", ONLINE],
    ["s VARCHAR(9) DEFAULT 'old' CHECK (s IN ('old','B'))", CONTRACT],
    ["s CHAR(3) DEFAULT 'old' CHECK (s IN ('old','B'))", { ...CONTRACT, storage: 'native' }],
    ["s ENUM('old','B') DEFAULT 'old'", { ...CONTRACT, storage: 'text' }],
  ])('ends the same for %s after being stopped at each step (%#)', async (column, options) => {
    const Both = enumOf(['newer', 'old'], ['b', 'B']);
    const whole = await create(column, ['old', 'B']);
    const { length } = await whole.apply(Both, options);
    expect(length).toBeGreaterThan(2);
    for (let last = 0; last < length - 1; last++) {
      const table = await create(column, ['old', 'B']);
      const stop = ({ event, index }: { event: string; index: number }) => {
        if (event === 'done' && index === last) throw new Error('stopped');
      };
      await expect(table.apply(Both, { ...options, onProgress: stop })).rejects.toThrow('stopped');
      await table.apply(Both, options);
      expect(await table.values()).toEqual(['newer', 'b']);
      const anonymous = (definition: string) => definition.replace(/`(t\d+|enumkit_\w+)`/g, '');
      expect(anonymous(await table.definition())).toBe(anonymous(await whole.definition()));
    }
  });

  describe('connecting', () => {
    it("reaches another database's columns, and names with quotes in them", async () => {
      const other = await server.createDatabase();
      onTestFinished(() => other.drop());
      await other.query("CREATE TABLE `a``b é'` (`x.``y` ENUM('old','b')); INSERT INTO `a``b é'` VALUES ('old')");
      await applyMigration({ url: url(), columns: { [`${other.name}.a\`b é'."x.\`y"`]: Renamed } }, CONTRACT);
      expect(await other.query("SELECT `x.``y` AS s FROM `a``b é'`")).toEqual([{ s: 'new' }]);
    });

    it('takes a mariadb: URL with the parameters of an application', async () => {
      const table = await create("s ENUM('é')");
      const address = `${url().replace('mysql:', 'mariadb:')}?connection_limit=5&charset=latin1&nestTables=true`;
      expect((await checkEnums({ ...table.config(enumOf('é')), url: address }, { strict: true })).ok).toBe(true);
    });

    it('asks for a database where the URL has none', async () => {
      const config = { url: url().replace(databaseName(), ''), columns: { 't.s': Renamed } };
      await expect(checkEnums(config)).rejects.toThrow('The URL names no database');
    });

    it('checks with an account that may only read, but does not guess what a ? is in order to restate it', async () => {
      const table = await create("s ENUM('why?')");
      const user = `enumkit_${randomBytes(6).toString('hex')}`;
      const administrator = await connect(url());
      await administrator.query(`CREATE USER ${user}; GRANT SELECT ON ${databaseName()}.* TO ${user}`);
      onTestFinished(async () => void (await administrator.query(`DROP USER ${user}`).finally(administrator.close)));
      const address = Object.assign(new URL(url()), { username: user, password: '' }).href;
      expect((await checkEnums({ ...table.config(enumOf('why?')), url: address })).ok).toBe(true);
      const { refusals } = await planMigration({ ...table.config(enumOf('why?', 'b')), url: address });
      expect(refusals).toMatchObject([{ code: 'not-permitted' }]);
    });
  });
});
