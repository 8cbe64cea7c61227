import { applyMigration, checkEnums, planMigration } from 'enumkit/migrate';
import { describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { CONTRACT, enumOf, ONLINE, useTables } from './mysql-fixture.ts';

const costsOf = (steps: readonly { cost: string }[]) => steps.map(({ cost }) => cost);
const numbered = (length: number) => Array.from({ length }, (_, at) => `m${at}`);
const listOf = (labels: string[]) => labels.map((label) => `'${label}'`).join(',');

const AWKWARD = ["o'clock's", 'back\\slash\\', 'a,b', 'line\nbreak', '"; DROP --', 'café', '😀', '😎', '?', 'NULL', ''];

describeServers(['mysql', 'mariadb'], 'changing a column', (server) => {
  const { create, query } = useTables(server);
  const isMysql = server.dialect === 'mysql';

  describe('an ENUM', () => {
    it('appends when expanding, whatever the declared order, and reorders when contracting', async () => {
      const table = await create("s ENUM('a','c')", ['a', 'c', null]);
      expect(costsOf(await table.apply(enumOf('a', 'b', 'c'), {}))).toEqual(['instant']);
      expect(await table.definition()).toContain("enum('a','c','b')");
      expect(costsOf(await table.apply(enumOf('a', 'b', 'c')))).toEqual(['rewrite']);
      expect(await table.definition()).toContain("enum('a','b','c')");
      expect(await table.values()).toEqual(['a', 'c', null]);
    });

    it('renames, merges and drops, and changes nothing else in the table', async () => {
      const table = await create(
        `s ENUM('old','x','y','unused') CHARACTER SET latin1 COLLATE latin1_bin NOT NULL DEFAULT 'old' INVISIBLE
           COMMENT 'it''s \\\\ DEFAULT é, CHECK (', n INT CHECK (n > 0), KEY (s, n), CONSTRAINT $t_both CHECK (s <> 'x' OR n IS NULL),
         at TIMESTAMP(3) DEFAULT '2001-02-03 04:05:06' ON UPDATE CURRENT_TIMESTAMP(3),
         upper_s VARCHAR(9) AS (UPPER(s)) VIRTUAL`,
        ['old', 'x', 'y'],
      );
      const [before, times] = [await table.definition(), await table.run('SELECT at FROM $t')];
      const steps = await table.apply(enumOf(['new', 'old'], ['x', 'y']));
      // MySQL copies the table for any change to a column that a CHECK names.
      expect(costsOf(steps)).toEqual([isMysql ? 'rewrite' : 'instant', 'scan', 'rewrite']);
      expect(await table.values()).toEqual(['new', 'x', 'x']);
      expect(await table.run('SELECT at FROM $t')).toEqual(times);
      // MySQL prints a CHECK's literal in the column's character set once it has compared them.
      expect((await table.definition()).replace("_latin1'x'", "_utf8mb4'x'")).toBe(
        before.replace("'old','x','y','unused'", "'new','x'").replace("DEFAULT 'old'", "DEFAULT 'new'"),
      );
    });

    it('keeps a CHECK that is written in the column', async () => {
      const table = await create("s ENUM('a','b') CHECK (s <> 'b')", ['a']);
      await applyMigration(table.config(enumOf('c', 'a', 'b')), CONTRACT);
      expect(await table.definition()).toContain("enum('c','a','b')");
      await expect(table.run("INSERT INTO $t (s) VALUES ('b')")).rejects.toThrow(/constraint/i);
    });

    it.each([
      ['letter case', 'PAID'],
      ['an accent', 'páid'],
    ])('renames by %s alone in an instant', async (_, value) => {
      const table = await create("s ENUM('paid','b') DEFAULT 'paid'", ['b', 'paid']);
      expect(costsOf(await table.apply(enumOf([value, 'paid'], 'b')))).toEqual(['instant']);
      expect(await table.values()).toEqual(['b', value]);
      expect(await table.definition()).toContain(`DEFAULT '${value}'`);
    });

    it('respells while it reorders, and while it merges into the respelt label', async () => {
      const table = await create("s ENUM('paid','b','c')", ['b', 'paid', 'c']);
      await table.apply(enumOf('c', 'b', ['Paid', 'paid']));
      await table.apply(enumOf('c', ['PAID', 'Paid', 'b']));
      expect(await table.values()).toEqual(['PAID', 'PAID', 'c']);
    });

    it('tells twins apart under a binary collation', async () => {
      const table = await create("s ENUM('a','A') COLLATE utf8mb4_bin", ['a', 'A']);
      await table.apply(enumOf('A', ['b', 'a']));
      expect(await table.values()).toEqual(['b', 'A']);
    });

    it('never takes a numeric label for a position', async () => {
      const table = await create("s ENUM('3','1','2','9') DEFAULT '1', KEY (s)", ['3', '1', '2']);
      await table.apply(enumOf([10, 1], 2, [4, 3]));
      expect(await table.values()).toEqual(['4', '10', '2']);
      expect(await table.definition()).toContain("enum('10','2','4') DEFAULT '10'");
    });

    it('keeps awkward labels and such a default exactly, also those that the catalogue prints as ?', async () => {
      const table = await create("s ENUM('x','😎') COLLATE utf8mb4_bin NOT NULL DEFAULT '😎'", ['x']);
      await table.apply(enumOf('x', ...AWKWARD), {});
      await query(`INSERT INTO ${table.name} (s) VALUES ?`, [AWKWARD.map((label) => [label])]);
      await table.apply(enumOf(...AWKWARD.toReversed(), 'x'));
      await table.apply(enumOf('x', ...AWKWARD.map((label) => [`${label}\\'🎉`, label])));
      await table.run('INSERT INTO $t () VALUES ()');
      expect(await table.values()).toEqual(['x', ...[...AWKWARD, '😎'].map((label) => `${label}\\'🎉`)]);
    });

    it.each(['latin1', 'utf16', 'utf8mb3', 'binary'])('renames in a column of %s', async (charset) => {
      const table = await create(`s ENUM('é','b') CHARACTER SET ${charset} DEFAULT 'é'`, ['é', 'b']);
      await table.apply(enumOf(['ü', 'é', '日本'], 'b'));
      await table.run('INSERT INTO $t () VALUES ()');
      expect(await table.values()).toEqual(['ü', 'b', 'ü']);
    });

    it("moves rows at position 0 where '' is an alias", async () => {
      const table = await create("s ENUM('a','b'), KEY (s)", ['a']);
      await table.run("INSERT IGNORE INTO $t (s) VALUES ('junk')");
      await table.apply(enumOf('a', ['b', '']));
      expect(await table.values()).toEqual(['a', 'b']);
    });

    it('says that the 256th label copies the table', async () => {
      const table = await create(`s ENUM(${listOf(numbered(255))})`, ['m254']);
      expect(costsOf(await table.apply(enumOf(...numbered(256)), {}))).toEqual(['rewrite']);
    });

    it('warns when a NOT NULL column without a default gets another first label', async () => {
      const table = await create("s ENUM('a','b') NOT NULL");
      const { steps } = await planMigration(table.config(enumOf('b', 'a')), CONTRACT);
      expect(steps[0]!.warnings).toEqual([expect.stringContaining('will store "b"')]);
    });

    it('copies a table that holds zero dates and an id of 0', async () => {
      const table = await create("s ENUM('a','b'), day DATE DEFAULT NULL");
      await table.run(`SET @mode = @@sql_mode, sql_mode = 'NO_AUTO_VALUE_ON_ZERO';
        INSERT INTO $t VALUES (0, 'a', '0000-00-00'); SET sql_mode = @mode`);
      await table.apply(enumOf('b', ['c', 'a']));
      expect(await table.run('SELECT id, s, CONCAT(day) AS day FROM $t')).toEqual([
        { id: 0, s: 'c', day: '0000-00-00' },
      ]);
    });
  });

  describe('a SET', () => {
    it('renames and merges members, in rows and in the default', async () => {
      const stored = ['', 'a', 'a,ab', 'ab,b,c', 'c', null];
      const table = await create("s SET('a','ab','b','c','unused') DEFAULT 'a,b,c'", stored);
      await table.apply(enumOf(['c', 'b'], ['z😀', 'a'], 'ab'));
      await table.run('INSERT INTO $t () VALUES ()');
      expect(await table.values()).toEqual(['', 'z😀', 'z😀,ab', 'c,ab', 'c', null, 'c,z😀']);
    });

    it('keeps every member of a wide one', async () => {
      const table = await create(`s SET(${listOf(numbered(63))})`, ['m0,m1,m62']);
      await table.apply(enumOf(['first', 'm0'], ...numbered(63).slice(1)));
      expect(await table.values()).toEqual(['first,m1,m62']);
    });

    it('says that the 9th member copies the table', async () => {
      const table = await create(`s SET(${listOf(numbered(7))})`, ['m6']);
      expect(costsOf(await table.apply(enumOf(...numbered(8)), {}))).toEqual(['instant']);
      expect(costsOf(await table.apply(enumOf(...numbered(9)), {}))).toEqual(['rewrite']);
    });

    it('never takes a numeric member for a mask', async () => {
      const table = await create("s SET('2','1','3')", ['1', '2,1', '3']);
      await table.apply(enumOf([4, 1], 2, 3));
      expect(await table.values()).toEqual(['4', '4,2', '3']);
    });
  });

  describe('text and integers', () => {
    it('adds a CHECK that takes awkward labels and no other spelling', async () => {
      const table = await create('s VARCHAR(20)', [...AWKWARD, 'paid']);
      expect(await table.apply(enumOf('paid', ...AWKWARD), {})).toEqual([]);
      await table.apply(enumOf('paid', ...AWKWARD));
      await table.apply(enumOf('paid', ...AWKWARD, "é'\\"), {});
      await query(`INSERT INTO ${table.name} (s) VALUES ?`, [[...AWKWARD, "é'\\"].map((label) => [label])]);
      for (const label of ['PAID', 'paid ', 'cafe', '🎉']) {
        await expect(table.run(`INSERT INTO $t (s) VALUES ('${label}')`)).rejects.toThrow(/constraint/i);
      }
    });

    it('widens a CHECK, on MariaDB without a copy', async () => {
      const table = await create("s VARCHAR(9) NOT NULL DEFAULT 'a' COMMENT 'kept'", ['a']);
      await table.apply(enumOf('a'));
      expect(costsOf(await table.apply(enumOf('b'), {}))).toEqual([isMysql ? 'rewrite' : 'instant']);
      await table.run("INSERT INTO $t (s) VALUES ('a'), ('b')");
      await expect(table.run("INSERT INTO $t (s) VALUES ('c')")).rejects.toThrow(/constraint/i);
      expect(await table.definition()).toContain("NOT NULL DEFAULT 'a' COMMENT 'kept'");
    });

    it("widens a user's CHECK without refusing a spelling that it took", async () => {
      const table = await create("s VARCHAR(9), CONSTRAINT $t_own CHECK (s IN ('a','é'))", ['A', 'é']);
      await table.apply(enumOf(['a', 'A'], 'é', 'c'), {});
      await table.run("INSERT INTO $t (s) VALUES ('A'), ('c')");
      await table.apply(enumOf(['a', 'A'], 'é', 'c'));
      expect(await table.values()).toEqual(['a', 'é', 'a', 'c']);
      expect((await table.definition()).match(/CHECK/g)).toHaveLength(1);
    });

    it.each([
      ["VARCHAR(9) DEFAULT 'old'", "DEFAULT 'new'"],
      ["TEXT DEFAULT ('old')", "'new'"],
    ])('renames in a %s with one copy', async (type, ending) => {
      const table = await create(`s ${type}`, ['old', 'b']);
      await table.apply(enumOf('old', 'b'));
      const steps = await table.apply(enumOf(['new', 'old'], 'b'));
      expect(costsOf(steps)).toEqual(['instant', 'scan', 'rewrite']);
      expect(await table.values()).toEqual(['new', 'b']);
      expect(await table.definition()).toContain(ending);
    });

    it('moves integers, negative and wide ones too', async () => {
      const table = await create('s BIGINT DEFAULT -1 CHECK (s IN (-1, 0, 2))', [-1, 0, 2]);
      await table.apply(enumOf([-7, -1], 0, [2 ** 53 - 1, 2]));
      await table.run('INSERT INTO $t () VALUES ()');
      expect(await table.values()).toEqual(['-7', '0', '9007199254740991', '-7']);
    });
  });

  describe('a bitmask and JSON', () => {
    it('moves bits, in rows and in the default', async () => {
      const table = await create('s BIGINT NOT NULL DEFAULT 3', [0, 1, 3, 6, 7]);
      await table.apply(enumOf([2 ** 52, 1], [2, 4]), { ...CONTRACT, storage: 'bitmask' });
      await table.run('INSERT INTO $t () VALUES ()');
      const top = 2 ** 52;
      expect(await table.values()).toEqual([0, top, top + 2, 2, top + 2, top + 2].map(String));
    });

    it.each(["JSON DEFAULT (JSON_ARRAY('é', 'b'))", `VARCHAR(99) DEFAULT '["é","b"]'`])(
      'moves members of a %s however they are escaped, without repeats',
      async (type) => {
        const table = await create(`s ${type}`, ['["\\u00e9"]', '["b", "c", "é"]', '["c"]', '[]', null]);
        await table.apply(enumOf(['c', 'b'], ['"😀\\', 'é']), { ...CONTRACT, storage: 'json' });
        await table.run('INSERT INTO $t () VALUES ()');
        const odd = '"😀\\';
        const documents = (await table.values()).map((text) => JSON.parse(text));
        expect(documents).toEqual([[odd], ['c', odd], ['c'], [], null, [odd, 'c']]);
      },
    );

    it('keeps integer members numbers', async () => {
      const table = await create('s JSON', ['[1, 2]', '[2]', '["1"]']);
      await table.apply(enumOf([10, 1], 2), { ...CONTRACT, storage: 'json' });
      expect((await table.values()).map((text) => JSON.parse(text))).toEqual([[10, 2], [2], [10]]);
    });
  });

  describe('converting in place', () => {
    it('turns a varchar into an ENUM and back, keeping all else', async () => {
      const table = await create("s VARCHAR(255) CHARACTER SET latin1 NOT NULL DEFAULT 'b' COMMENT 'kept', KEY (s)", [
        'b',
        'é',
      ]);
      await table.apply(enumOf('é', 'b'));
      const before = await table.snapshot();
      expect(costsOf(await table.apply(enumOf('é', 'b'), { ...CONTRACT, storage: 'native' }))).toEqual(['rewrite']);
      expect(await table.definition()).toMatch(
        /enum\('é','b'\) CHARACTER SET latin1 .*NOT NULL DEFAULT 'b' COMMENT 'kept'/,
      );
      expect(await table.definition()).not.toContain('CHECK');
      expect(costsOf(await table.apply(enumOf('é', 'b'), { ...CONTRACT, storage: 'text' }))).toEqual(['rewrite']);
      expect(await table.snapshot()).toEqual(before);
    });

    it('moves aliases on the way, even to a value too long for the varchar', async () => {
      const table = await create("s CHAR(1) DEFAULT 'p'", ['p', 'P', 'x']);
      await table.apply(enumOf(['paid', 'p', 'P'], 'x'), { ...CONTRACT, storage: 'native' });
      await table.apply(enumOf(['paid ', 'paid'], 'x'), { ...CONTRACT, storage: 'text' });
      await table.run('INSERT INTO $t () VALUES ()');
      expect(await table.values()).toEqual(['paid ', 'paid ', 'x', 'paid ']);
    });

    it('keeps numbers, not positions, between integer, ENUM and text', async () => {
      const table = await create('s TINYINT UNSIGNED DEFAULT 1', [1, 2, 3, null]);
      for (const storage of ['native', 'integer', 'text', 'native', 'text', 'integer']) {
        await table.apply(enumOf(3, 1, 2), { ...CONTRACT, storage });
        expect(await table.values(), storage).toEqual(['1', '2', '3', null]);
      }
      expect(await table.definition()).toMatch(/`s` int(\(11\))? DEFAULT '?1/);
    });

    it('turns integers into words that have them as aliases', async () => {
      const table = await create('s INT DEFAULT 2', [1, 2]);
      await table.apply(enumOf(['on', '2'], ['off', '1']), { ...CONTRACT, storage: 'native' });
      expect(await table.values()).toEqual(['off', 'on']);
      expect(await table.definition()).toContain("DEFAULT 'on'");
    });
  });

  describe('online', () => {
    it.each([
      ['an ENUM', "ENUM('old','b','unused') DEFAULT 'old'"],
      ['a SET', "SET('old','b','unused') DEFAULT 'old'"],
      ['text', "VARCHAR(9) DEFAULT 'old'"],
    ])('retires the labels of %s without a copy, and a later change still works', async (_, type) => {
      const table = await create(`s ${type}`, ['old', 'b']);
      await table.apply(enumOf('old', 'b', 'unused'));
      await table.apply(enumOf('b', ['new', 'old']), {});
      const steps = await table.apply(enumOf('b', ['new', 'old']), ONLINE);
      expect(costsOf(steps)).not.toContain('rewrite');
      expect(await table.values()).toEqual(['new', 'b']);

      const lateWrite = table.run("INSERT INTO $t (s) VALUES ('old')");
      if (isMysql) {
        await lateWrite;
        expect(steps.flatMap(({ warnings }) => warnings)).toEqual([expect.stringContaining('still accepts')]);
        await table.apply(enumOf('b', ['new', 'old']), ONLINE);
        expect(await table.values()).toEqual(['new', 'b', 'new']);
      } else await expect(lateWrite).rejects.toThrow(/constraint/i);

      expect((await checkEnums(table.config(enumOf('b', 'new', 'unused')))).ok).toBe(false);
      expect(costsOf(await table.apply(enumOf('b', 'new', 'unused'), {}))).toEqual(['instant']);
      await table.run("INSERT INTO $t (s) VALUES ('unused')");
      await table.apply(enumOf('b', 'new', 'unused'));
      expect(await table.definition()).not.toMatch(/'old'|retired/);
    });

    it("retires a value of a user's own CHECK", async () => {
      const table = await create('s INT CHECK (s IN (1, 2, 3))', [1, 2]);
      expect(costsOf(await table.apply(enumOf([1, 2], 3), ONLINE))).not.toContain('rewrite');
      expect(await table.values()).toEqual(['1', '1']);
    });

    it.each([
      ['an integer key', ''],
      ['a key of text and a wide integer', 'DROP PRIMARY KEY, ADD PRIMARY KEY (tenant, wide)'],
      ['a key that starts with the column', 'DROP PRIMARY KEY, ADD PRIMARY KEY (s, id)'],
      ['no key', 'DROP PRIMARY KEY'],
    ])('moves every row in batches along %s', async (_, change) => {
      const table = await create("s ENUM('old','b') NOT NULL, tenant VARCHAR(9), wide BIGINT UNSIGNED");
      await table.run(`ALTER TABLE $t MODIFY id INT NOT NULL;
        INSERT INTO $t WITH RECURSIVE d (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM d WHERE n < 109)
        SELECT a.n * 110 + b.n, IF(b.n % 10, 'old', 'b'), ELT(a.n % 3 + 1, 'é', 'B', 'a'), ~0 - a.n * 110 - b.n FROM d a, d b;
        ALTER TABLE $t ${change}`);
      const moved: number[] = [];
      await table.apply(enumOf(['new', 'old'], 'b'), {
        ...ONLINE,
        onProgress: ({ event, index, rows }) => event === 'batch' && index === 1 && moved.push(rows),
      });
      expect(moved).toHaveLength(3);
      expect(moved.at(-1)).toBe(10_890);
      expect(await table.run("SELECT COUNT(*) AS n FROM $t WHERE s = 'new'")).toEqual([{ n: 10_890 }]);
    });
  });
});
