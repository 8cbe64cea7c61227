import { randomUUID } from 'node:crypto';
import { applyMigration, planMigration, type Step } from 'enumkit/migrate';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { CONTRACT, enumOf, ONLINE, type Table, useTables } from './mysql-fixture.ts';

const ENUM = "s ENUM('old','b')";
const Renamed = enumOf(['new', 'old'], 'b');
const NOTHING = { steps: [], refusals: [] };

describeServers(['mysql', 'mariadb'], 'what depends on a renamed label', (server) => {
  const { create, query, url, name: databaseName } = useTables(server);
  const viewOf = async (table: Table) => (await table.run('SHOW CREATE VIEW $t_v'))[0]!;
  const textOf = async (table: Table) => String((await viewOf(table))['Create View']);
  const runAsFile = ({ setup = [], cleanup = [] }: Step, sql: readonly string[]) =>
    query([...setup, ...sql].join(';\n')).finally(() => query(cleanup.join(';\n')));
  const configOf = (enumeration: ReturnType<typeof enumOf>, ...tables: Table[]) => ({
    url: url(),
    columns: Object.fromEntries(tables.map(({ name }) => [`${name}.s`, enumeration])),
  });

  describe('a view', () => {
    it('gives the same rows after every step, and ends as it was but for the label', async () => {
      const table = await create(ENUM, ['old', 'b']);
      await table.run(`CREATE ALGORITHM = MERGE SQL SECURITY INVOKER VIEW $t_v (n, said) AS
        SELECT o.id, CASE o.s WHEN 'old' THEN 'oui é' WHEN 'b' THEN 'no' END FROM $t o
        WHERE o.s = 'old' OR o.s NOT IN ('old', 'b') WITH LOCAL CHECK OPTION`);
      const before = await viewOf(table);
      await table.apply(Renamed, {
        ...CONTRACT,
        onProgress: async () => expect(await table.run('SELECT * FROM $t_v')).toEqual([{ n: 1, said: 'oui é' }]),
      });
      const respelt = String(before['Create View']).replaceAll("'old'", "'new'");
      expect(await viewOf(table)).toEqual({ ...before, 'Create View': respelt });
    });

    it.each([0, 1, 2, 3])('is finished by the next run after an interruption at step %i', async (last) => {
      const table = await create(ENUM, ['old', 'b']);
      await table.run("CREATE VIEW $t_v AS SELECT id, CASE s WHEN 'old' THEN 1 END AS n FROM $t WHERE s <> 'old'");
      const before = await textOf(table);
      const interrupted = applyMigration(table.config(Renamed), {
        ...CONTRACT,
        onProgress({ event, index }) {
          if (event === 'done' && index === last) throw new Error('stop');
        },
      });
      await expect(interrupted).rejects.toThrow('stop');
      await table.apply(Renamed);
      expect(await textOf(table)).toBe(before.replaceAll("'old'", "'new'"));
    });

    it('follows two tables, an integer and an awkward label at once, and goes back by the reverses', async () => {
      const [words, numbers] = [await create(ENUM, ['old']), await create('s INT, CHECK (s IN (-2, 1))', [-2])];
      await words.run(
        `CREATE VIEW $t_v AS SELECT w.id FROM $t w JOIN ${numbers.name} n WHERE w.s = 'old' AND n.s = -2`,
      );
      const before = await textOf(words);
      const columns = {
        [`${words.name}.s`]: enumOf(["it's\\') --", 'old'], 'b'),
        [`${numbers.name}.s`]: enumOf([3, -2], 1),
      };
      const { steps } = await applyMigration({ url: url(), columns }, { ...CONTRACT, confirm: () => true });
      expect(await words.run('SELECT * FROM $t_v')).toEqual([{ id: 1 }]);
      expect(await textOf(words)).not.toContain("'old'");
      for (const step of steps.toReversed()) await runAsFile(step, (step.reverse as { sql: string[] }).sql);
      expect([await textOf(words), await words.run('SELECT * FROM $t_v')]).toEqual([before, [{ id: 1 }]]);
    });

    it('is respelt in another database, and keeps both spellings after an online contraction', async () => {
      const table = await create(ENUM, ['old', 'b']);
      const other = await server.createDatabase();
      onTestFinished(() => other.drop());
      await other.query(`CREATE VIEW far AS SELECT s FROM ${databaseName()}.${table.name} WHERE s = 'old'`);
      await table.apply(Renamed, ONLINE);
      expect(await other.query('SELECT * FROM far')).toEqual([{ s: 'new' }]);
      expect((await other.query('SHOW CREATE VIEW far'))[0]!['Create View']).toContain("in ('old','new')");
    });

    it('keeps the collation of the client that made it', async () => {
      const table = await create(ENUM, ['old']);
      await table.run("SET NAMES latin1; CREATE VIEW $t_v AS SELECT id FROM $t WHERE s = 'old'; SET NAMES utf8mb4");
      await table.apply(Renamed);
      expect(await viewOf(table)).toMatchObject({ collation_connection: 'latin1_swedish_ci' });
    });

    it('is refused by name if one of its tables has gone', async () => {
      const table = await create(ENUM);
      await table.run(`CREATE TABLE $t_gone (n INT);
        CREATE VIEW $t_v AS SELECT id FROM $t, $t_gone WHERE s = 'old'; DROP TABLE $t_gone`);
      expect(await table.refused(Renamed)).toMatchObject([{ object: `view ${table.name}_v` }]);
    });

    it('is not overwritten if it changed after the plan', async () => {
      const table = await create(ENUM);
      await table.run("CREATE VIEW $t_v AS SELECT id FROM $t WHERE s = 'old'");
      const [step] = (await planMigration(table.config(Renamed), CONTRACT)).steps;
      await table.run("ALTER VIEW $t_v AS SELECT id FROM $t WHERE s = 'b'");
      await expect(runAsFile(step!, step!.sql)).rejects.toThrow('is not defined as it was');
    });

    it("keeps what it says of another table's column of the same name", async () => {
      const table = await create(ENUM, ['old']);
      await table.run(`CREATE TABLE $t_mail (${ENUM}, note TEXT); INSERT INTO $t_mail VALUES ('old', 'old');
        CREATE VIEW $t_v AS SELECT t.id FROM $t t JOIN $t_mail m ON t.s = 'old' WHERE m.s = 'old' AND note = 'old'`);
      await table.apply(Renamed);
      expect(await table.run('SELECT * FROM $t_v')).toEqual([{ id: 1 }]);
    });

    it.each([
      ['a subquery', "SELECT id FROM (SELECT id, s AS state FROM $t) d WHERE state = 'old'"],
      ['an alias that two tables have', "SELECT id FROM $t x UNION SELECT 2 FROM $t_mail x WHERE x.s = 'old'"],
    ])('selects the same rows through %s', async (_, select) => {
      const table = await create(ENUM, ['old']);
      await table.run(
        `CREATE TABLE $t_mail (${ENUM}); INSERT INTO $t_mail VALUES ('old'); CREATE VIEW $t_v AS ${select}`,
      );
      const before = await table.run('SELECT * FROM $t_v');
      await table.apply(Renamed);
      expect(await table.run('SELECT * FROM $t_v')).toEqual(before);
    });

    it('is refused, not guessed at, for two labels that become one', async () => {
      const table = await create(ENUM);
      await table.run("CREATE VIEW $t_v AS SELECT CASE s WHEN 'old' THEN 1 WHEN 'b' THEN 2 END AS n FROM $t");
      const refusals = await table.refused(enumOf(['new', 'old', 'b']));
      expect(refusals[0]).toMatchObject({ object: `view ${table.name}_v`, label: 'old' });
    });
  });

  describe('a CHECK', () => {
    const COLUMNS = "n INT, CONSTRAINT $t_c CHECK (s <> 'old' OR n IS NOT NULL)";

    it.each([ENUM, "s VARCHAR(9), CHECK (s IN ('old', 'b'))"])('holds for the new label of %s', async (column) => {
      const table = await create(`${column}, ${COLUMNS}`, ['b']);
      await table.run("INSERT INTO $t (s, n) VALUES ('old', 1)");
      expect(await table.refused(Renamed, ONLINE)).toContainEqual(expect.objectContaining({ code: 'needs-rewrite' }));
      await table.apply(Renamed);
      expect(await table.values()).toEqual(['b', 'new']);
      await expect(table.run("INSERT INTO $t (s) VALUES ('new')")).rejects.toThrow(`${table.name}_c`);
    });

    it('is refused where the server would garble the new label in it', async () => {
      const table = await create(`s VARCHAR(9) CHARACTER SET latin1, ${COLUMNS}`);
      expect(await table.refused(enumOf(['é', 'old']))).toMatchObject([{ object: `CHECK ${table.name}_c` }]);
    });

    it('that lists the labels of a Latin-1 column gains an accented one', async () => {
      const table = await create("s VARCHAR(9) CHARACTER SET latin1, CHECK (s IN ('a', 'b'))");
      await table.apply(enumOf('a', 'b', 'é'), {});
      await table.run("INSERT INTO $t (s) VALUES ('é'), ('A')");
      await expect(table.run("INSERT INTO $t (s) VALUES ('?')")).rejects.toThrow(/constraint/i);
    });

    it('refuses a merge with rows that it would reject', async () => {
      const table = await create(`${ENUM}, ${COLUMNS}`, ['b', 'b']);
      expect(await table.refused(enumOf(['b', 'old']))).toMatchObject([{ object: `CHECK ${table.name}_c`, rows: 2 }]);
    });
  });

  it.each([
    'loud VARCHAR(9) AS (UPPER(s)) STORED, UNIQUE u (loud)',
    ...(server.dialect === 'mysql' ? ['UNIQUE u ((UPPER(s)))'] : []),
  ])('counts what a merge would collide in %s', async (index) => {
    const table = await create(`${ENUM} DEFAULT 'old', ${index}`, ['old', 'b']);
    expect(await table.refused(enumOf(['b', 'old']))).toMatchObject([{ object: 'index u', rows: 2 }]);
    await table.apply(Renamed);
  });

  if (server.dialect === 'mysql') {
    it('keeps a unique index on an expression rejecting, and counts what a merge would collide in it', async () => {
      const index = "UNIQUE one_open ((IF(s = 'old', n, NULL))) COMMENT 'kept'";
      const table = await create(`${ENUM}, n INT DEFAULT 1, ${index}`, ['old', 'b']);
      expect(await table.refused(enumOf(['b', 'old']))).toMatchObject([{ object: 'index one_open', rows: 2 }]);
      await table.apply(Renamed);
      await expect(table.run("INSERT INTO $t (s) VALUES ('new')")).rejects.toThrow('one_open');
      expect(await table.definition()).toContain("COMMENT 'kept'");
    });
  }

  describe('a foreign key', () => {
    async function family(column: string, action = '') {
      const parent = await create(`${column} UNIQUE`, ['old', 'b']);
      const key = `CONSTRAINT $t_fk FOREIGN KEY (s) REFERENCES ${parent.name} (s) ${action}`;
      return [parent, await create(`${column}, ${key}`, ['old', 'b', null])] as const;
    }

    it.each([
      ['text', 's VARCHAR(9)', CONTRACT],
      ['an ENUM, online', ENUM, ONLINE],
    ])('moves both ends together: %s', async (_, column, options) => {
      const [parent, child] = await family(column);
      const named = [{ object: `foreign key ${child.name}_fk` }];
      expect(await parent.refused(Renamed, options)).toMatchObject(named);
      const config = configOf(Renamed, child, parent);
      const orphans = `SELECT s FROM $t WHERE s NOT IN (SELECT s FROM ${parent.name})`;
      await applyMigration(config, {
        ...options,
        onProgress: async () => expect(await child.run(orphans)).toEqual([]),
      });
      expect([await parent.values(), await child.values()]).toEqual([
        ['new', 'b'],
        ['new', 'b', null],
      ]);
      expect(await planMigration(config, options)).toEqual(NOTHING);
      await expect(parent.run("DELETE FROM $t WHERE s = 'new'")).rejects.toThrow(`${child.name}_fk`);
    });

    it('that cascades lets a label retire on MySQL, but not by the CHECK that MariaDB would enforce', async () => {
      const [parent, child] = await family(ENUM, 'ON UPDATE CASCADE');
      const error = await applyMigration(configOf(Renamed, child, parent), ONLINE).catch((thrown) => thrown);
      if (server.dialect === 'mysql') expect(await child.values()).toEqual(['new', 'b', null]);
      else expect(error).toMatchObject({ refusals: [{ object: `foreign key ${child.name}_fk` }] });
    });

    it('moves a child row that was written after the plan, where the child had none to move', async () => {
      const [parent, child] = await family('s VARCHAR(9)');
      await child.run('DELETE FROM $t');
      await applyMigration(configOf(Renamed, child, parent), {
        ...CONTRACT,
        onProgress: ({ event, index }) =>
          event === 'start' && index === 0 && child.run("INSERT INTO $t (s) VALUES ('old')"),
      });
      expect(await child.values()).toEqual(['new']);
    });

    it('moves a child alone once its lookup table has the new value', async () => {
      const [parent, child] = await family('s VARCHAR(9)');
      expect(await child.refused(Renamed)).toMatchObject([{ message: expect.stringContaining('no parent for 1 row') }]);
      await parent.run("INSERT INTO $t (s) VALUES ('new')");
      await child.apply(Renamed);
      expect(await child.values()).toEqual(['new', 'b', null]);
    });
  });

  describe('for an account with few rights', () => {
    async function configAs(table: Table, privileges: string) {
      const user = `enumkit_${randomUUID().slice(0, 8)}`;
      const pattern = databaseName().replaceAll('_', '\\_');
      // A server in a container sees the tests come from its gateway.
      const [row] = await query("SELECT SUBSTRING_INDEX(USER(), '@', -1) AS host");
      for (const host of new Set(['localhost', row!.host])) {
        await query(`CREATE USER ${user}@'${host}'; GRANT ${privileges} ON \`${pattern}\`.* TO ${user}@'${host}'`);
        onTestFinished(async () => void (await query(`DROP USER ${user}@'${host}'`)));
      }
      return { ...table.config(Renamed), url: Object.assign(new URL(url()), { username: user, password: '' }).href };
    }

    it('refuses to move rows past triggers that it cannot see, and warns of unseen views', async () => {
      const table = await create(ENUM, ['old']);
      const blind = await planMigration(await configAs(table, 'SELECT, INSERT, UPDATE, ALTER, CREATE'), CONTRACT);
      expect(blind.refusals).toMatchObject([{ code: 'not-permitted', fix: expect.stringContaining('TRIGGER') }]);
      const { steps } = await planMigration(await configAs(table, 'SELECT, UPDATE, TRIGGER'), CONTRACT);
      expect(steps[0]!.warnings).toEqual([expect.stringContaining('Without SHOW VIEW')]);
    });

    it('warns of the routines and events that it cannot see or read', async () => {
      const table = await create(ENUM, ['old']);
      await table.run("CREATE PROCEDURE $t_p() UPDATE $t SET s = 'old'");
      onTestFinished(async () => void (await table.run('DROP PROCEDURE $t_p')));
      const warningsAs = async (privileges: string) =>
        (await planMigration(await configAs(table, privileges), CONTRACT)).steps[0]!.warnings;
      expect(await warningsAs('SELECT, UPDATE, TRIGGER, SHOW VIEW')).toEqual([
        expect.stringMatching(/^Without EXECUTE, EVENT .*routines, events/),
      ]);
      expect(await warningsAs('ALL')).toEqual([expect.stringContaining('may not read')]);
    });

    it("refuses another's view, whose definer it could not keep", async () => {
      const table = await create(ENUM, ['old']);
      await table.run("CREATE VIEW $t_v AS SELECT id FROM $t WHERE s = 'old'");
      const { refusals } = await planMigration(await configAs(table, 'ALL'), CONTRACT);
      expect(refusals).toMatchObject([{ object: `view ${table.name}_v` }]);
    });

    it('leaves a view with its definer', async () => {
      const table = await create(ENUM, ['old']);
      const { username } = new URL((await configAs(table, 'SELECT')).url);
      await table.run(`CREATE DEFINER = ${username}@localhost VIEW $t_v AS SELECT id FROM $t WHERE s = 'old'`);
      const before = await textOf(table);
      await table.apply(Renamed);
      expect(await textOf(table)).toBe(before.replace("'old'", "'new'"));
    });
  });
});
