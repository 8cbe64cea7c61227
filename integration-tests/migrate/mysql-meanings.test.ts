import { applyMigration, checkEnums, planMigration } from 'enumkit/migrate';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { CONTRACT, enumOf, ONLINE, useTables } from './mysql-fixture.ts';

const ENUM = "s ENUM('old','b')";
const Renamed = enumOf(['new', 'old'], 'b');
const NOTHING = { steps: [], refusals: [] };

describeServers(['mysql', 'mariadb'], 'keeping a meaning', (server) => {
  const { create, url, name: databaseName } = useTables(server);
  const isMysql = server.dialect === 'mysql';
  const under = (mode: string, sql: string) =>
    `SET @mode = @@sql_mode, sql_mode = '${mode}'; ${sql}; SET sql_mode = @mode`;

  describe('in a program', () => {
    const PROGRAMS = {
      procedure: (body: string) => `CREATE PROCEDURE $t_p (n DECIMAL(9, 2)) COMMENT 'do' ${body}`,
      event: (body: string) => `CREATE EVENT $t_p ON SCHEDULE EVERY 1 YEAR DISABLE COMMENT 'do' DO ${body}`,
      trigger: (body: string) =>
        `CREATE TABLE $t_log (n INT); CREATE TRIGGER $t_p AFTER INSERT ON $t_log FOR EACH ROW ${body}`,
    };

    it.each([
      ['procedure', '', "note = 'hasn''t', s = 'old'"],
      ['trigger', '', "note = 'hasn\\'t', s = 'old'"],
      ['event', '', `note = "say \\"hi", s = "old"`],
      ['procedure', 'NO_BACKSLASH_ESCAPES', "note = 'c:\\', s = 'old'"],
      ['trigger', 'NO_BACKSLASH_ESCAPES', `note = "c:\\", s = "old"`],
      ['event', 'ANSI_QUOTES', `"note" = '"', "s" = 'old'`],
      ['procedure', '', "note = 1--1, s = 'old'"],
      ['procedure', '', "note = '' /* it's */ /*!50000 , s = 'old' */"],
    ] as const)("finds the alias in a %s under sql_mode '%s': %s", async (type, mode, assignments) => {
      const table = await create(`${ENUM}, note TEXT`);
      await table.run(under(mode, PROGRAMS[type](`UPDATE $t SET ${assignments}`)));
      expect(await table.refused(Renamed)).toMatchObject([{ object: `${type} ${table.name}_p` }]);
    });

    it.each([
      ['😀', "'😀'"],
      ["it's", "'it''s'"],
    ])('finds the alias %s, which the catalogue misprints', async (alias, literal) => {
      const table = await create(`s ENUM(${literal},'b')`);
      await table.run(`CREATE FUNCTION $t_f () RETURNS INT READS SQL DATA
        RETURN (SELECT COUNT(*) FROM $t WHERE s = ${literal})`);
      expect(await table.refused(enumOf(['new', alias], 'b'))).toMatchObject([{ object: `function ${table.name}_f` }]);
    });

    it('takes neither a comment nor a name in double quotes for the alias', async () => {
      const table = await create(`${ENUM}, old INT`, ['old']);
      const body = `SELECT "old" FROM $t # WHERE s = 'old'\n WHERE s = 'b'`;
      await table.run(under('ANSI_QUOTES', `CREATE PROCEDURE $t_p () COMMENT 'old' ${body}`));
      await table.apply(Renamed);
      expect(await table.values()).toEqual(['new']);
    });

    it('finds the alias in another database, behind a view', async () => {
      const table = await create(ENUM);
      const other = await server.createDatabase();
      onTestFinished(() => other.drop());
      await other.query(`CREATE VIEW far AS SELECT s AS state FROM ${databaseName()}.${table.name};
        CREATE PROCEDURE p () DELETE FROM far WHERE state = 'old'`);
      expect(await table.refused(Renamed)).toMatchObject([{ object: `procedure ${other.name}.p` }]);
    });

    it.skipIf(isMysql)('finds the alias in a package', async () => {
      const table = await create(ENUM);
      await table.run(
        under(
          'ORACLE',
          `CREATE PACKAGE $t_k AS PROCEDURE p; END;
          CREATE PACKAGE BODY $t_k AS PROCEDURE p AS BEGIN UPDATE $t SET s = 'old'; END; END`,
        ),
      );
      expect(await table.refused(Renamed)).toMatchObject([{ object: `package body ${table.name}_k` }]);
    });
  });

  describe('through a generated column', () => {
    const GENERATED = 'g VARCHAR(9) AS (s) STORED, h VARCHAR(9) AS (g) STORED';

    it.each(['ON UPDATE SET NULL', 'ON UPDATE CASCADE', ''])('refuses a foreign key to it %s', async (action) => {
      const parent = await create(`${ENUM}, ${GENERATED}, UNIQUE (h)`, ['old']);
      const child = await create(
        `s VARCHAR(9), CONSTRAINT $t_fk FOREIGN KEY (s) REFERENCES ${parent.name} (h) ${action}`,
        ['old'],
      );
      expect(await parent.refused(Renamed)).toMatchObject([{ object: `foreign key ${child.name}_fk` }]);
      expect(await child.values()).toEqual(['old']);
      await parent.apply(enumOf('old', 'b', 'c'), {});
    });

    it('refuses a foreign key from it', async () => {
      const parent = await create('s VARCHAR(9) UNIQUE', ['old']);
      const child = await create(
        `${ENUM}, ${GENERATED}, CONSTRAINT $t_fk FOREIGN KEY (h) REFERENCES ${parent.name} (s)`,
        ['old'],
      );
      expect(await child.refused(Renamed)).toMatchObject([{ object: `foreign key ${child.name}_fk` }]);
    });

    it('counts what a merge would collide in, and what a CHECK would reject', async () => {
      const Merged = enumOf(['b', 'old']);
      const unique = await create(`${ENUM}, ${GENERATED}, UNIQUE u (h)`, ['old', 'b']);
      expect(await unique.refused(Merged)).toMatchObject([{ object: 'index u', rows: 2 }]);
      const checked = await create(`${ENUM}, ${GENERATED}, n INT, CONSTRAINT $t_c CHECK (h <> 'b' OR n IS NOT NULL)`, [
        'old',
      ]);
      expect(await checked.refused(Merged)).toMatchObject([{ object: `CHECK ${checked.name}_c`, rows: 1 }]);
    });

    it('does not let a stored one go stale behind a rename in place', async () => {
      const table = await create(`${ENUM}, g VARCHAR(9) AS (s) STORED, v VARCHAR(9) AS (s) VIRTUAL, KEY (v)`, ['old']);
      await table.apply(enumOf(['OLD', 'old'], 'b'));
      expect(await table.run('SELECT s, g FROM $t')).toEqual([{ s: 'OLD', g: 'OLD' }]);
      expect(await table.run("SELECT v FROM $t FORCE INDEX (v) WHERE v = 'OLD'")).toEqual([{ v: 'OLD' }]);
    });
  });

  it('keeps the members of a JSON set that it ignores as they were written, however many kinds there are', async () => {
    const others = Array.from({ length: 30 }, (_, at) => `x${at}`);
    const stored = [others, others, ['é😀', 'old', 7, null, { a: [1] }]];
    const table = await create(
      's JSON',
      stored.map((members) => JSON.stringify(members)),
    );
    await applyMigration(table.config(Renamed, 'json'), { ...CONTRACT, ignore: ['extra-label'] });
    expect((await table.values()).map((text) => JSON.parse(text))).toEqual([
      others,
      others,
      ['new', 'é😀', 7, null, { a: [1] }],
    ]);
  });

  it('counts the rows that collide only once two columns have both moved', async () => {
    const table = await create(`${ENUM}, other ENUM('old','b'), UNIQUE u (s, other)`);
    await table.run("INSERT INTO $t (s, other) VALUES ('old', 'b'), ('b', 'old')");
    const Merged = enumOf(['b', 'old']);
    const columns = { [`${table.name}.s`]: Merged, [`${table.name}.other`]: Merged };
    const { refusals } = await planMigration({ url: url(), columns }, CONTRACT);
    expect(refusals[0]).toMatchObject({ code: 'unique-collision', rows: 2 });
  });

  describe.each(['utf16', 'utf16le', 'utf32', 'ucs2', 'latin1', 'cp1250', 'gb2312'])('in %s', (charset) => {
    const TEXT = `s VARCHAR(9) CHARACTER SET ${charset}`;
    // Only after an ALTER does MySQL keep a literal in the column's character set.
    const alter = 'ALTER TABLE $t FORCE';

    it('reads, widens and replaces a CHECK that lists labels', async () => {
      const table = await create(`${TEXT}, CONSTRAINT $t_c CHECK (s IN ('old', 'é', 'it''s'))`, ['old', 'é']);
      await table.run(alter);
      const { drift } = await checkEnums(table.config(enumOf('old', 'é', "it's", 'c')));
      expect(drift[0]).toMatchObject({ code: 'missing-label', labels: ['c'], found: ['old', 'é', "it's"] });
      await table.apply(enumOf('old', 'é', "it's", 'c'), {});
      await table.run("INSERT INTO $t (s) VALUES ('c'), ('é')");
      await table.apply(enumOf('old', ['ü', 'é'], 'c'));
      expect(await table.values()).toEqual(['old', 'ü', 'c', 'ü']);
    });

    it('makes a CHECK follow, and finds the alias in a generated column', async () => {
      const table = await create(
        `${TEXT}, n INT, g INT AS (s = 'é'), CONSTRAINT $t_c CHECK (s <> 'old' OR n IS NOT NULL)`,
      );
      await table.run(alter);
      expect(await table.refused(enumOf('old', ['x', 'é']))).toMatchObject([{ object: 'column g' }]);
      await table.apply(enumOf(['new', 'old'], 'é'));
      await expect(table.run("INSERT INTO $t (s) VALUES ('new')")).rejects.toThrow(`${table.name}_c`);
    });
  });

  it('keeps the literals of a generated ENUM that it extends', async () => {
    const table = await create("w VARCHAR(9) CHARACTER SET utf16, s ENUM('a','b') AS (IF(w = 'é', 'a', 'b')) VIRTUAL");
    await table.run("INSERT INTO $t (w) VALUES ('é'), ('?')");
    await applyMigration(table.config(enumOf('a', 'b', 'c')));
    expect(await table.values()).toEqual(['a', 'b']);
  });

  describe('a CHECK with the right labels and a name of its own', () => {
    it.each([
      ['s INT', 's IN (1, 2)', enumOf(1, 2)],
      ['s VARCHAR(9) COLLATE utf8mb4_bin', "s IN ('a', 'b')", enumOf('a', 'b')],
      ['s VARCHAR(9)', "BINARY s IN ('a', 'b')", enumOf('a', 'b')],
    ])('is no drift and takes no step on %s: %s', async (column, check, enumeration) => {
      const table = await create(`${column}, CONSTRAINT $t_own CHECK (${check})`);
      expect(await checkEnums(table.config(enumeration), { strict: true })).toEqual({ ok: true, drift: [] });
      expect(await planMigration(table.config(enumeration), CONTRACT)).toEqual(NOTHING);
    });

    it('is drift, and is replaced, where it lets other letter cases in', async () => {
      const table = await create("s VARCHAR(9), CONSTRAINT $t_own CHECK (s IN ('a', 'b'))");
      const { drift } = await checkEnums(table.config(enumOf('a', 'b')), { strict: true });
      expect(drift).toMatchObject([{ code: 'check' }]);
      await table.apply(enumOf('a', 'b'));
      await expect(table.run("INSERT INTO $t (s) VALUES ('A')")).rejects.toThrow(/constraint/i);
    });

    it('lets other letter cases in through expansions, and is still replaced by the contraction', async () => {
      const table = await create("s VARCHAR(9), CONSTRAINT $t_own CHECK (s IN ('a', 'b'))");
      await table.apply(enumOf('a', 'b', 'c'), {});
      await table.apply(enumOf('a', 'b', 'c', 'd'), {});
      await table.run("INSERT INTO $t (s) VALUES ('A'); DELETE FROM $t");
      await table.apply(enumOf('a', 'b', 'c', 'd'));
      await expect(table.run("INSERT INTO $t (s) VALUES ('A')")).rejects.toThrow(/constraint/i);
    });
  });

  describe('a partitioning', () => {
    async function partitioned(type: string, clause: string, stored: unknown[] = []) {
      const table = await create(`s ${type} NOT NULL, n INT NOT NULL DEFAULT 1`, stored);
      await table.run(`ALTER TABLE $t DROP PRIMARY KEY, ADD KEY (id); ALTER TABLE $t PARTITION BY ${clause}`);
      return table;
    }

    it.each([
      [
        'VARCHAR(9)',
        "LIST COLUMNS (s) (PARTITION p VALUES IN ('a'), PARTITION q VALUES IN ('b'))",
        enumOf('a', 'b', 'c'),
        'c',
      ],
      ['INT', 'LIST (s) (PARTITION p VALUES IN (1, -2))', enumOf(1, -2, 3), '3'],
      ['INT', 'RANGE (s) (PARTITION p VALUES LESS THAN (2), PARTITION q VALUES LESS THAN (3))', enumOf(1, 2, 3), '3'],
    ])('fails the check where no partition of a %s takes a value: %s', async (type, clause, enumeration, label) => {
      const table = await partitioned(type, clause);
      const { ok, drift } = await checkEnums(table.config(enumeration));
      expect([ok, drift[0]]).toMatchObject([false, { code: 'missing-label', labels: [label] }]);
    });

    it.each([
      "LIST COLUMNS (s) (PARTITION p VALUES IN ('old'), PARTITION q VALUES IN ('b', 'new'))",
      "RANGE COLUMNS (s) (PARTITION p VALUES LESS THAN ('o'), PARTITION q VALUES LESS THAN (MAXVALUE))",
      "LIST COLUMNS (n, s) (PARTITION p VALUES IN ((1, 'old'), (1, 'new'), (1, 'b')))",
      'KEY (s) PARTITIONS 3',
    ])('lets rows move where the new value has a partition: %s', async (clause) => {
      const table = await partitioned('VARCHAR(9)', clause, ['old', 'b']);
      await applyMigration(table.config(Renamed), CONTRACT);
      expect(await table.values()).toEqual(['new', 'b']);
    });
  });

  describe('asking the server', () => {
    it("compares under the column's collation", async () => {
      const check = "CONSTRAINT $t_c CHECK (s NOT LIKE 'X%')";
      const loose = await create(`s VARCHAR(9) CHARACTER SET latin1, ${check}`);
      const exact = await create(`s VARCHAR(9) CHARACTER SET latin1 COLLATE latin1_bin, ${check}`);
      expect((await checkEnums(loose.config(enumOf('a', 'x')))).ok).toBe(false);
      expect((await checkEnums(exact.config(enumOf('a', 'x')))).ok).toBe(true);
    });

    it.each(['ELT(s, 10, 20)', 'FLOOR(s)', 'SIGN(s - 1)'])('never takes text for the position in %s', async (use) => {
      const table = await create(ENUM, ['old']);
      await table.run(`CREATE VIEW $t_v AS SELECT ${use} AS n FROM $t`);
      expect(await table.refused(Renamed, ONLINE)).toMatchObject([{ object: `view ${table.name}_v` }]);
    });

    it('lets no function write', async () => {
      const table = await create(ENUM, ['old']);
      await table.run(`CREATE TABLE $t_log (n INT);
        CREATE FUNCTION $t_f (v TEXT) RETURNS INT DETERMINISTIC BEGIN INSERT INTO $t_log VALUES (1); RETURN 1; END;
        CREATE VIEW $t_v AS SELECT id FROM $t WHERE $t_f(s) = 1`);
      expect(await table.refused(Renamed)).toMatchObject([{ object: `view ${table.name}_v` }]);
      expect(await table.run('SELECT * FROM $t_log')).toEqual([]);
    });
  });

  describe('a declared default', () => {
    const Letters = enumOf('a', 'b');
    const Numbers = enumOf(1, 2);
    const [A, B] = Letters.cases();

    it.each([
      ["ENUM('a','b')", Letters, undefined, B, 'b'],
      ["ENUM('a','b') NOT NULL DEFAULT (CONCAT('a', ''))", Letters, undefined, B, 'b'],
      ["ENUM('a','b') DEFAULT 'b'", Letters, undefined, null, null],
      ["SET('a','b') DEFAULT 'a'", Letters, 'set', [B, A], 'a,b'],
      ["SET('a','b') DEFAULT 'a'", Letters, 'set', [], ''],
      ['TEXT', Letters, undefined, B, 'b'],
      ["TEXT DEFAULT ('a')", Letters, undefined, null, null],
      ["VARCHAR(9) DEFAULT 'a'", Letters, 'native', B, 'b'],
      ['INT DEFAULT (0 + 1)', Numbers, undefined, null, null],
      ['INT DEFAULT 1', Numbers, 'native', Numbers.cases()[1], '2'],
      ['BIGINT NOT NULL', Numbers, 'bitmask', Numbers.cases(), '3'],
      ['JSON', Letters, 'json', [B], '["b"]'],
      [`JSON DEFAULT ('["a"]')`, Letters, 'json', null, null],
    ])('is set on %s, and goes back by the reverse (%#)', async (type, enumeration, storage, value, stored) => {
      const table = await create(`s ${type}`);
      const insert = async () => {
        await table.run('DELETE FROM $t; INSERT INTO $t () VALUES ()');
        return table.values();
      };
      const before = type.endsWith('NOT NULL') ? undefined : await insert();
      const steps = await table.apply(enumeration, { ...CONTRACT, storage, default: value });
      expect(await insert()).toEqual([stored]);
      for (const { setup = [], reverse, cleanup = [] } of steps.toReversed()) {
        await table.run([...setup, ...(reverse as { sql: string[] }).sql, ...cleanup].join(';\n'));
      }
      if (before) expect(await insert()).toEqual(before);
      else await expect(insert()).rejects.toThrow("doesn't have a default");
    });

    it('is dropped from a NOT NULL ENUM with a warning of what an INSERT then stores', async () => {
      const table = await create("s ENUM('a','b') NOT NULL DEFAULT 'b'");
      const steps = await table.apply(Letters, { ...CONTRACT, default: null });
      expect(steps).toMatchObject([{ cost: 'instant', warnings: [expect.stringContaining('will store "a"')] }]);
    });

    it('is accepted after every step, while a CHECK still lacks it', async () => {
      const table = await create("s VARCHAR(9) DEFAULT 'a' CHECK (s IN ('a', 'old'))", ['old']);
      const Merged = enumOf(['a', 'old'], 'c');
      const onProgress = () => table.run('INSERT INTO $t () VALUES ()');
      await table.apply(Merged, { ...CONTRACT, default: Merged.cases()[1], onProgress });
      expect((await table.values()).at(-1)).toBe('c');
    });

    it('is refused on a generated column', async () => {
      const table = await create("n INT, s ENUM('a','b') AS (IF(n, 'a', 'b')) VIRTUAL");
      expect(await table.refused(Letters, { ...CONTRACT, default: B })).toMatchObject([{ object: 'column s' }]);
    });
  });
});
