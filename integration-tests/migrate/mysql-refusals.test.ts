import { applyMigration, checkEnums, planMigration } from 'enumkit/migrate';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { CONTRACT, enumOf, ONLINE, useTables } from './mysql-fixture.ts';

const Renamed = enumOf(['new', 'old'], 'b');
const numbered = (length: number) => Array.from({ length }, (_, at) => `m${at}`);
const inUse = (label: string, rows: number) => ({ code: 'label-in-use', label, rows });

describeServers(['mysql', 'mariadb'], 'refusing a change', (server) => {
  const { create, url, name: databaseName } = useTables(server);
  const isMysql = server.dialect === 'mysql';

  describe('for its rows', () => {
    it.each([
      ["ENUM('a','gone')", undefined, ['gone', 'a', 'gone'], enumOf('a'), [inUse('gone', 2)]],
      ["ENUM('1','2','3')", undefined, ['2'], enumOf(1, 3), [inUse('2', 1)]],
      ["ENUM('paid')", undefined, ['paid'], enumOf('PAID'), [inUse('paid', 1)]],
      ["SET('a','gone')", undefined, ['a,gone', 'gone', 'a'], enumOf('a'), [inUse('gone', 2)]],
      ['VARCHAR(9)', 'native', ['a', 'A', 'a ', '1'], enumOf('a'), [inUse('1', 1), inUse('A', 1), inUse('a ', 1)]],
      ["VARCHAR(9) CHECK (s IN ('a'))", undefined, ['A'], enumOf('a'), [inUse('A', 1)]],
      ['VARCHAR(9)', 'integer', ['7', '07'], enumOf(7), [inUse('07', 1)]],
      ['INT', undefined, [1, -2, -2], enumOf(1), [inUse('-2', 2)]],
      ['BIGINT', 'bitmask', [1, 5, 2 ** 40 + 4], enumOf(1, 2), [inUse('4', 2), inUse(String(2 ** 40), 1)]],
      ['JSON', 'json', ['["a", "A"]', '[null]'], enumOf('a'), [inUse('A', 1), inUse('null', 1)]],
      ['TEXT', 'json', ['["a"]', 'a,b'], enumOf('a'), [inUse('not an array: a,b', 1)]],
    ])('counts those of a %s (as %s) that no case reads', async (type, storage, stored, enumeration, expected) => {
      const table = await create(`s ${type}`, stored);
      expect(await table.refused(enumeration, { ...CONTRACT, storage })).toMatchObject(expected);
    });

    it('counts those at position 0', async () => {
      const table = await create("s ENUM('old','b')");
      await table.run("INSERT IGNORE INTO $t (s) VALUES ('junk')");
      expect(await table.refused(Renamed)).toMatchObject([inUse('', 1)]);
    });

    it('names only so many labels of a free-text column', async () => {
      const table = await create('s VARCHAR(9)', numbered(500));
      expect(await table.refused(enumOf('a'))).toHaveLength(20);
    });

    it.each([
      ["ENUM('a','gone') DEFAULT 'gone'", undefined, enumOf('a')],
      ["VARCHAR(9) DEFAULT 'gone'", undefined, enumOf('a')],
      ['INT DEFAULT 3', 'bitmask', enumOf(1)],
      [`JSON DEFAULT ('["gone"]')`, 'json', enumOf('a')],
    ])('keeps the default of a %s from losing its label', async (type, storage, enumeration) => {
      const table = await create(`s ${type}`);
      expect(await table.refused(enumeration, { ...CONTRACT, storage })).toMatchObject([{ code: 'default-in-use' }]);
    });

    it.each([
      ["ENUM('a','b')", ['a', 'b']],
      ["SET('a','x','b')", ['a,x', 'x,b']],
      ['VARCHAR(9)', ['a', 'b']],
    ])('finds a merge in a %s that a unique key would reject', async (type, stored) => {
      const table = await create(`s ${type}, owner INT, UNIQUE KEY one_each (owner, s)`, [...stored, ...stored]);
      await table.run('UPDATE $t SET owner = 1 WHERE id <= 2');
      const Merged = enumOf(['a', 'b'], 'x');
      expect(await table.refused(Merged)).toMatchObject([
        { code: 'unique-collision', object: 'index one_each', rows: 2 },
      ]);
      await table.run('UPDATE $t SET owner = 2 WHERE id = 2');
      await table.apply(Merged);
    });
  });

  describe('for its labels', () => {
    it.each([
      ["ENUM('a')", enumOf('a', 'A'), /cannot tell "A" from "a"/],
      ["ENUM('e')", enumOf('e', 'é'), /cannot tell "é" from "e"/],
      ["ENUM('a') COLLATE utf8mb4_general_ci", enumOf('a', '😀', '😎'), /cannot tell "😎" from "😀"/],
      ["ENUM('paid')", enumOf(['PAID', 'paid']), /cannot list both/],
      ["ENUM('a') CHARACTER SET latin1", enumOf('a', '日本'), /latin1 has no "日本"/],
      ["VARCHAR(9) CHARACTER SET utf8mb3 CHECK (s IN ('a'))", enumOf('a', '😀'), /utf8mb3 has no "😀"/],
      ["ENUM('a')", enumOf('a', 'b '), /ends in a space/],
      ["CHAR(9) CHECK (s IN ('a'))", enumOf('a', 'b '), /cuts the space/],
      ["ENUM('a')", enumOf('a', 'x'.repeat(256)), /longer than 255/],
      ["SET('a')", enumOf('a', 'b,c'), /comma/],
      ["SET('m0')", enumOf(...numbered(65)), /at most 64/],
    ])('does not expand a %s by what it could not keep exactly (%#)', async (type, enumeration, message) => {
      const table = await create(`s ${type}`);
      expect(await table.refused(enumeration, {})).toMatchObject([
        { code: 'unsupported-label', message: expect.stringMatching(message) },
      ]);
    });

    it("does not give a case the position that holds another case's rows", async () => {
      const table = await create("s ENUM('a','x')", ['a', 'x']);
      expect(await table.refused(enumOf(['A', 'x'], ['b', 'a']))).toMatchObject([{ code: 'unsupported-label' }]);
    });

    it('does not rename in a full SET', async () => {
      const table = await create(`s SET('${numbered(64).join("','")}')`, ['m0']);
      const [refusal] = await table.refused(enumOf(['first', 'm0'], ...numbered(64).slice(1)));
      expect(refusal!.message).toContain('more than the 64');
    });

    it('restates an expression only where the server prints its 4-byte characters', async () => {
      const table = await create("s ENUM('😀','b') COLLATE utf8mb4_bin DEFAULT (CONCAT('😀', ''))");
      const Wider = enumOf('😀', 'b', 'c');
      if (isMysql) expect(await table.refused(Wider, {})).toMatchObject([{ object: 'column s' }]);
      else await table.apply(Wider, {});
      await table.run('INSERT INTO $t () VALUES ()');
      expect(await table.values()).toEqual(['😀']);
    });
  });

  describe('for what depends on the column', () => {
    const ENUM = "s ENUM('old','b')";
    it.each([
      ['view $t_v', "CREATE VIEW $t_v AS SELECT id FROM $t o WHERE UPPER(o.s) = 'OLD'"],
      [
        'view $t_w',
        "CREATE VIEW $t_v AS SELECT s AS state FROM $t; CREATE VIEW $t_w AS SELECT * FROM $t_v WHERE state LIKE '%OLD%'",
      ],
      ['view $t_v', 'CREATE VIEW $t_v AS SELECT s + 0 AS place FROM $t'],
      ['column flag', "ALTER TABLE $t ADD flag INT AS (s = 'old') STORED"],
      ['CHECK $t_c', "ALTER TABLE $t ADD n INT, ADD CONSTRAINT $t_c CHECK (s LIKE 'old' OR n > 0)"],
      ['trigger $t_i', `CREATE TRIGGER $t_i BEFORE INSERT ON $t FOR EACH ROW SET NEW.s = "old"`],
      ['trigger $t_u', 'CREATE TRIGGER $t_u BEFORE UPDATE ON $t FOR EACH ROW SET @touched = 1'],
      ['procedure $t_p', "CREATE PROCEDURE $t_p () BEGIN # it's\n INSERT INTO $t VALUES (NULL, 'old'); END"],
      ['event $t_e', "CREATE EVENT $t_e ON SCHEDULE EVERY 1 YEAR DISABLE DO DELETE FROM $t WHERE s = 'old'"],
      ...(isMysql ? [['index by_age', "CREATE INDEX by_age ON $t ((s LIKE 'old'))"]] : []),
      ...(isMysql ? [] : [['table $t', 'ALTER TABLE $t ADD SYSTEM VERSIONING']]),
    ])('names the %s (%#)', async (object, sql) => {
      const table = await create(ENUM, ['old']);
      await table.run(sql);
      expect(await table.refused(Renamed)).toMatchObject([
        { code: 'dependent-object', object: object.replace('$t', table.name) },
      ]);
    });

    it('names a view in another database, but not one over a table of the same name there', async () => {
      const table = await create(ENUM, ['old']);
      const other = await server.createDatabase();
      onTestFinished(() => other.drop());
      await other.query(`CREATE TABLE ${table.name} (${ENUM});
        CREATE VIEW own AS SELECT s FROM ${table.name} WHERE s = 'old';
        CREATE VIEW far AS SELECT s FROM ${databaseName()}.${table.name} WHERE s LIKE 'old'`);
      expect(await table.refused(Renamed)).toMatchObject([{ object: `view ${other.name}.far` }]);
    });

    it('names a view that compares an integer, and partitions that list a label', async () => {
      const numbers = await create('s INT', [-2, 1]);
      await numbers.run('CREATE VIEW $t_v AS SELECT id FROM $t WHERE s BETWEEN -2 AND 1 AND id > 3');
      expect(await numbers.refused(enumOf(1, [3, -2]))).toMatchObject([{ object: `view ${numbers.name}_v` }]);
      await numbers.apply(enumOf([1, 3], -2));

      const parted = await create('s VARCHAR(9) NOT NULL', ['old']);
      await parted.run(`ALTER TABLE $t DROP PRIMARY KEY, ADD PRIMARY KEY (id, s);
        ALTER TABLE $t PARTITION BY LIST COLUMNS (s) (PARTITION p VALUES IN ('old', 'b'))`);
      expect(await parted.refused(Renamed)).toMatchObject([{ object: `the partitioning of ${parted.name}` }]);
    });

    it('lets pass a view that names no alias, or both spellings', async () => {
      const table = await create(ENUM, ['old', 'b']);
      await table.run(`CREATE VIEW $t_all AS SELECT id, s FROM $t WHERE s <> 'b';
        CREATE VIEW $t_both AS SELECT id, s FROM $t WHERE s = 'old' OR s = 'new'`);
      const steps = await table.apply(Renamed);
      expect(steps.flatMap(({ warnings }) => warnings)).toEqual([
        expect.stringContaining(`${table.name}_both still names`),
      ]);
      expect(await table.run('SELECT s FROM $t_all UNION ALL SELECT s FROM $t_both')).toEqual([
        { s: 'new' },
        { s: 'new' },
      ]);
    });

    it('lets pass an UPDATE trigger once no row has to move', async () => {
      const table = await create(ENUM, ['b']);
      await table.run("CREATE TRIGGER $t_u BEFORE UPDATE ON $t FOR EACH ROW SIGNAL SQLSTATE '45000'");
      await table.apply(Renamed);
      await expect(table.run("UPDATE $t SET s = 'new'")).rejects.toMatchObject({ sqlState: '45000' });
    });

    it("warns of a user's CHECK that keeps a new label out of an ENUM", async () => {
      const table = await create(`${ENUM}, CONSTRAINT $t_c CHECK (s IN ('old', 'b'))`);
      const { steps } = await planMigration(table.config(enumOf('old', 'b', 'c')));
      expect(steps[0]!.warnings).toEqual([expect.stringContaining('keeps "c" out')]);
    });

    it('appends across a foreign key only where positions stay the same, and copies neither end', async () => {
      const parent = await create(`${ENUM} UNIQUE`, ['old', 'b']);
      const key = `CONSTRAINT $t_fk FOREIGN KEY (s) REFERENCES ${parent.name} (s) ON UPDATE CASCADE`;
      const child = await create(`${ENUM}, ${key}`, ['b']);
      const named = [{ object: `foreign key ${child.name}_fk` }];
      expect(await parent.refused(Renamed)).toMatchObject(named);
      expect(await child.refused(enumOf('b', 'old'))).toMatchObject(named);

      await parent.apply(enumOf('old', 'b', 'c'), {});
      expect(await child.refused(enumOf('old', 'b', 'd'), {})).toMatchObject(named);
      const Longer = enumOf('old', 'b', 'c', 'd');
      await applyMigration({ url: url(), columns: { [`${child.name}.s`]: Longer, [`${parent.name}.s`]: Longer } });
      await child.run(`INSERT INTO ${parent.name} (s) VALUES ('d'); INSERT INTO $t (s) VALUES ('d')`);
      expect(await child.values()).toEqual(['b', 'd']);
    });

    it('adds a CHECK beside a foreign key, unless the key may write to the column', async () => {
      const parent = await create('s VARCHAR(9) UNIQUE', ['a']);
      const key = `s VARCHAR(9), CONSTRAINT $t_fk FOREIGN KEY (s) REFERENCES ${parent.name} (s)`;
      const [plain, cascading] = [await create(key, ['a']), await create(`${key} ON UPDATE CASCADE`, ['a'])];
      await plain.apply(enumOf('a'));
      await plain.apply(enumOf('a', 'b'), {});
      await parent.apply(enumOf('a'));
      expect(await plain.definition()).toContain('FOREIGN KEY');
      expect(await cascading.refused(enumOf('a'))).toMatchObject([{ object: `foreign key ${cascading.name}_fk` }]);
    });

    it.each([
      ['s VARCHAR(9), KEY head (s(2))', 'index head'],
      ['s INT(3) ZEROFILL', 'column s'],
    ])('does not convert %s', async (columns, object) => {
      const table = await create(columns);
      expect(await table.refused(enumOf(1), { ...CONTRACT, storage: 'native' })).toMatchObject([{ object }]);
    });
  });

  it('does nothing online that copies the table', async () => {
    const full = await create(`s SET('${numbered(8).join("','")}')`);
    expect(await full.refused(enumOf(...numbered(9)), ONLINE)).toMatchObject([{ code: 'needs-rewrite' }]);
    const text = await create(isMysql ? 's VARCHAR(9)' : 's VARCHAR(9) CHECK (LENGTH(s) > 0)');
    expect(await text.refused(enumOf('a'), ONLINE)).toMatchObject([{ code: 'needs-rewrite' }]);
  });

  it('takes no view for a table', async () => {
    const table = await create("s ENUM('a')");
    await table.run('CREATE VIEW $t_v AS SELECT s FROM $t');
    const columns = { [`${table.name}_v.s`]: enumOf('a') };
    await expect(checkEnums({ url: url(), columns })).rejects.toMatchObject({ code: 'missing-column' });
  });
});
