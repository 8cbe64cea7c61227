import { checkEnums, planMigration } from 'enumkit/migrate';
import { describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { ALL_SERVERS, CONTRACT, enumWith, isMysql, storagesOf } from './fixture.ts';
import { LABELS, RENAMED, useOrders } from './meanings-fixture.ts';

describeServers(ALL_SERVERS, "a CHECK of the user's", (server) => {
  const { dialect } = server;
  const { db, configOf, create, applied, expectRefusedFor, takes } = useOrders(server);
  const text = dialect === 'postgres' ? 'status::text' : 'status';
  const addCheck = (condition: string) => db.run(`ALTER TABLE orders ADD CONSTRAINT own CHECK (${condition})`);

  describe.each(storagesOf(dialect))('in %s storage', (storage) => {
    it.each([
      "status NOT IN ('held_a')",
      "status <> 'held_a'",
      "status IS NOT NULL AND status IN ('open', 'sent')",
      "(n IS NULL OR n > 0) AND status <> 'held_a'",
      `length(${text}) < 5`,
      `${text} NOT LIKE 'held%'`,
    ])('fails the check where it bars a value: %s', async (condition) => {
      await create(storage, { rows: ['open'] });
      await addCheck(condition);
      expect(await takes('held_a')).toBe(false);
      const { ok, drift } = await checkEnums(configOf(enumWith(...LABELS)));
      expect(ok).toBe(false);
      expect(drift.filter(({ blocking }) => blocking)).toMatchObject([{ code: 'missing-label', labels: ['held_a'] }]);
    });

    it.each(["n > 0 OR status <> 'held_a'", `length(${text}) > 2`, 'status IS NOT NULL'])(
      'passes the check where every value can be written: %s',
      async (condition) => {
        await create(storage, { rows: ['open'] });
        await addCheck(condition);
        expect(await checkEnums(configOf(enumWith(...LABELS)), { strict: false })).toMatchObject({ ok: true });
      },
    );

    it('refuses a rename to a value that it would reject', async () => {
      await create(storage);
      await addCheck(`length(${text}) < 7`);
      await expectRefusedFor('own', configOf(RENAMED));
    });
  });

  it('is left alone under any name where it lists the right labels', async () => {
    await db.run('CREATE TABLE orders (status integer, CONSTRAINT by_hand CHECK (status IN (2, 1)))');
    const config = configOf(enumWith(1, 2));
    expect(await checkEnums(config, { strict: true })).toEqual({ ok: true, drift: [] });
    expect(await planMigration(config, CONTRACT)).toEqual({ steps: [], refusals: [] });
  });

  it('is drift exactly where a contraction would replace it', async () => {
    await db.run("CREATE TABLE orders (status varchar(9), CONSTRAINT by_hand CHECK (status IN ('a', 'b')))");
    const config = configOf(enumWith('a', 'b'));
    const { ok } = await checkEnums(config, { strict: true });
    // MySQL's usual collations ignore letter case, so this CHECK lets in 'A' too.
    expect(ok).toBe(!isMysql(dialect));
    expect((await applied(config)).length === 0).toBe(ok);
  });
});

// The build of Postgres 15 that the tests start has no ICU, and so no such collation.
describeServers(
  ['postgres', 'mysql', 'mariadb', 'sqlite'],
  'a text column that ignores letter case',
  (server) => {
    const { dialect } = server;
    const { db, configOf, applied, refused, stored, takes } = useOrders(server);

    async function create(check: string, ...rows: string[]) {
      const collation = { postgres: 'folding', sqlite: 'NOCASE' }[dialect as string] ?? 'utf8mb4_general_ci';
      if (dialect === 'postgres') {
        await db.run("CREATE COLLATION folding (provider = icu, locale = 'und-u-ks-level2', deterministic = false)");
      }
      await db.run(
        `CREATE TABLE orders (id integer PRIMARY KEY, status varchar(9) COLLATE ${collation}, n integer${check})`,
        ...rows.map((row, at) => `INSERT INTO orders (id, status) VALUES (${at + 1}, '${row}')`),
      );
    }

    it.each(['', ", CONSTRAINT listed CHECK (status IN ('m', 'M'))"])(
      'moves only the rows that hold the alias letter for letter, given "%s"',
      async (check) => {
        await create(check, 'm', 'M');
        await applied(configOf(enumWith(['metre', 'm'], 'M')));
        expect(await stored()).toEqual(['metre', 'M']);
        const written = [await takes('metre'), await takes('M'), await takes('m'), await takes('METRE')];
        expect(written).toEqual([true, true, false, false]);
      },
    );

    it('counts a row in another letter case, which its CHECK let in', async () => {
      await create(", CONSTRAINT listed CHECK (status IN ('m', 'km'))", 'm', 'KM');
      const refusals = await refused(configOf(enumWith(['metre', 'm'], 'km')));
      expect(refusals).toMatchObject([{ code: 'label-in-use', label: 'KM', rows: 1 }]);
    });

    it('never empties a view that spells the alias in another letter case', async () => {
      await create('', 'open', 'sent');
      await db.run("CREATE VIEW picked AS SELECT id FROM orders WHERE status = 'SENT'");
      const config = configOf(RENAMED);
      if ((await planMigration(config, CONTRACT)).refusals.length === 0) await applied(config);
      else expect(await refused(config)).toMatchObject([{ object: expect.stringContaining('picked') }]);
      expect(await db.lines('SELECT id FROM picked')).toEqual(['2']);
    });
  },
  { sessions: true },
);
