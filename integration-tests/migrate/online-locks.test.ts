// No lock of an online run grows with the table: rows move in bounded batches, or the run is refused beforehand.
import { applyMigration, type ColumnMap, type Config, planMigration, writeMigration } from 'enumkit/migrate';
import { expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { ALL_SERVERS, enumWith, expectSettled, migrate, ONLINE, useDatabase, type Workspace } from './fixture.ts';

/** One more than may be read under one lock. */
const LARGE = 50_001;
const Merged = enumWith('new', ['paid', 'sent']);
const LABELS = "'new', 'paid', 'sent'";

/** A table of `id` from 0 and `s`, in which one row in ten holds the alias. */
function rows(count: number): string {
  const digits = `(${Array.from({ length: 10 }, (_, digit) => `SELECT ${digit} AS n`).join(' UNION ALL ')})`;
  const places = Array.from(String(count - 1), (_, place) => place);
  const id = places.map((place) => `d${place}.n * ${10 ** place}`).join(' + ');
  return `(SELECT ${id} AS id, CASE d0.n WHEN 0 THEN 'sent' ELSE 'new' END AS s
    FROM ${places.map((place) => `${digits} d${place}`).join(', ')} WHERE ${id} < ${count}) source`;
}

function toolsFor(db: Workspace) {
  const configOf = (...tables: string[]): Config => ({
    url: db.url,
    columns: Object.fromEntries(tables.map((table) => [`${table}.s`, Merged])) as ColumnMap,
  });
  const aliasesIn = async (table: string) =>
    Number((await db.query(`SELECT count(*) AS n FROM ${table} WHERE s = 'sent'`))[0]?.n);

  /** Expects `apply` to refuse before any step, and gives the options that pass the refusal. */
  async function expectRefused(config: Config, table: string, message: RegExp) {
    const object = `lock on ${table}.s`;
    const fix = expect.stringContaining(`--accept '${object}'`);
    await expect(applyMigration(config, ONLINE)).rejects.toMatchObject({
      applied: [],
      refusals: [{ code: 'needs-rewrite', object, message: expect.stringMatching(message), fix }],
    });
    return { ...ONLINE, accept: [object] };
  }

  /** Applies, and gives how many rows each batch moved, leaving out those that moved none. */
  async function batchesOf(config: Config) {
    const sizes: number[] = [];
    let before = 0;
    await applyMigration(config, {
      ...ONLINE,
      onProgress({ event, rows }) {
        if (event === 'batch' && rows > before) sizes.push(rows - before);
        before = rows;
      },
    });
    await expectSettled(config, ONLINE);
    return sizes;
  }
  return { configOf, aliasesIn, expectRefused, batchesOf };
}

describeServers(
  ALL_SERVERS.filter((name) => name !== 'postgres15'),
  'an online run with a foreign key',
  (server) => {
    const db = useDatabase(server);
    const { configOf, aliasesIn, expectRefused, batchesOf } = toolsFor(db);
    const type = server.dialect === 'postgres' || server.dialect === 'sqlite' ? 'text' : `enum(${LABELS})`;

    async function family() {
      const [parent, child] = [db.freshName(), db.freshName()];
      await db.query(`CREATE TABLE ${parent} (s ${type} PRIMARY KEY); INSERT INTO ${parent} VALUES ('new'), ('sent');
        CREATE TABLE ${child} (id integer PRIMARY KEY, s ${type}, FOREIGN KEY (s) REFERENCES ${parent} (s));
        INSERT INTO ${child} SELECT id, s FROM ${rows(LARGE)}`);
      return { parent, child };
    }

    it('is refused where a large table would move in one transaction, but moves a child alone in batches', async () => {
      const { parent, child } = await family();
      const both = configOf(child, parent);
      const accepting = await expectRefused(both, child, /foreign key joins .* more than 50,000 rows/);
      const { steps, refusals } = await planMigration(both, accepting);
      expect(refusals).toEqual([]);
      expect(steps.flatMap(({ warnings }) => warnings)).toContainEqual(expect.stringMatching(/^Accepted: a foreign/));

      await db.query(`DELETE FROM ${child} WHERE id = 1`);
      expect((await planMigration(both, ONLINE)).refusals).toEqual([]);
      await db.query(`INSERT INTO ${child} VALUES (1, 'new'); INSERT INTO ${parent} VALUES ('paid')`);

      expect(await batchesOf(configOf(child))).not.toEqual([]);
      await db.query(`DELETE FROM ${parent} WHERE s = 'sent'`);
      await migrate(both, ONLINE);
      expect(await aliasesIn(child)).toBe(0);
    });

    it('is not refused for a migration file, which says that it has no batches', async () => {
      const { parent, child } = await family();
      const { text } = await writeMigration(configOf(child, parent), { ...ONLINE, format: 'sql' });
      expect(text).toContain('-- A migration file moves rows in one statement');
    });

    it('uses no batches where the key leads from the column to itself', async () => {
      const table = db.freshName();
      await db.query(`CREATE TABLE ${table} (id integer PRIMARY KEY, up integer, s ${type}, UNIQUE (id, s),
          FOREIGN KEY (up, s) REFERENCES ${table} (id, s));
        INSERT INTO ${table} VALUES (1, NULL, 'sent'), (2, 1, 'sent')`);
      const { steps } = await migrate(configOf(table), ONLINE);
      expect(steps.filter(({ batches }) => batches)).toEqual([]);
      expect(await aliasesIn(table)).toBe(0);
    });
  },
);

describeServers(
  ['postgres'],
  'an online run',
  (server) => {
    const db = useDatabase(server);
    const { configOf, aliasesIn, batchesOf } = toolsFor(db);
    /** With one row to a page, a batch has 500 rows. */
    const WIDE = "note char(900) DEFAULT ''";
    const SPARSE = 'WITH (fillfactor = 10, autovacuum_enabled = false)';

    it('reads no more pages in a batch because the table has more partitions', async () => {
      const table = db.freshName();
      const partitions = [0, 1, 2, 3].map(
        (at) => `CREATE TABLE ${table}_${at} PARTITION OF ${table} FOR VALUES IN (${at}) ${SPARSE};`,
      );
      await db.query(`CREATE TABLE ${table} (part int, s text, ${WIDE}) PARTITION BY LIST (part); ${partitions.join('')}
        INSERT INTO ${table} SELECT least(id / 300, 3), 'sent' FROM generate_series(0, 1699) id`);
      const sizes = await batchesOf(configOf(table));
      expect(Math.max(...sizes)).toBe(500);
      expect(await aliasesIn(table)).toBe(0);
    });

    /** Moves rows while old code writes `alias` into the first and the last pages after every batch. */
    async function outrun(column: string, alias: string, declared: ColumnMap[string]) {
      const table = db.freshName();
      await db.query(`CREATE TABLE ${table} (id int, s ${column}, ${WIDE}) ${SPARSE};
        INSERT INTO ${table} SELECT id, ${alias} FROM generate_series(1, 700) id`);
      const sizes: number[] = [];
      let before = 0;
      const run = applyMigration(
        { url: db.url, columns: { [`${table}.s`]: declared } },
        {
          ...ONLINE,
          async onProgress({ event, rows }) {
            if (event === 'batch') {
              sizes.push(rows - before);
              // It fails once the CHECK is there.
              await db.query(`UPDATE ${table} SET s = ${alias} WHERE id % 100 = 50`).catch(() => {});
            }
            before = rows;
          },
        },
      );
      return { table, run, sizes };
    }

    it('keeps to batches when old code outruns every sweep, until its CHECK stops that code', async () => {
      const { table, run, sizes } = await outrun('text', "'sent'", Merged);
      await run;
      // Five of the seven rows are in the first batch. A statement for the whole table would move all seven.
      expect(Math.max(...sizes.slice(2))).toBe(5);
      expect(await aliasesIn(table)).toBe(0);
    });

    it('fails, and says why, where no CHECK would stop that code', async () => {
      const { run } = await outrun('int', '1', { enum: enumWith([2, 1]), storage: 'bitmask' });
      await expect(run).rejects.toMatchObject({
        code: 'step-failed',
        message: expect.stringContaining('Stop the code that writes it'),
      });
    });
  },
  { sessions: true },
);

describeServers(['mysql', 'mariadb'], 'an online run in a large table', (server) => {
  const db = useDatabase(server);
  const { configOf, aliasesIn, expectRefused, batchesOf } = toolsFor(db);
  async function create(keys = '', options = '') {
    const table = db.freshName();
    await db.query(`CREATE TABLE ${table} (tenant int NOT NULL DEFAULT 0, id int NOT NULL, s enum(${LABELS}) NOT NULL ${keys}) ${options};
      INSERT INTO ${table} (id, s) SELECT id, s FROM ${rows(LARGE)}`);
    return table;
  }

  it('is refused until there is a key that tells the rows apart, and that the optimiser may use', async () => {
    const table = await create();
    const config = configOf(table);
    await expectRefused(config, table, /no key to walk along/);
    await db.query(`ALTER TABLE ${table} ADD UNIQUE by_tenant (tenant, s, id)`);
    await expectRefused(config, table, /only along `tenant`/);
    await db.query(`ALTER TABLE ${table} DROP KEY by_tenant, ADD UNIQUE by_id (id, s)`);
    await db.query(
      `ALTER TABLE ${table} ADD UNIQUE hidden (tenant, id) ${server.dialect === 'mysql' ? 'INVISIBLE' : 'IGNORED'}`,
    );
    const { steps } = await planMigration(config, ONLINE);
    expect(steps.find(({ batches }) => batches)?.batches?.key).toEqual(['`id`']);
    expect(Math.max(...(await batchesOf(config)))).toBe(500);
  });

  it('is refused where the engine locks the table for each scan, unless that is accepted', async () => {
    const table = await create(', PRIMARY KEY (id)', 'ENGINE = MyISAM');
    await applyMigration(configOf(table), await expectRefused(configOf(table), table, /uses MyISAM/));
    expect(await aliasesIn(table)).toBe(0);
  });
});

describeServers(['sqlite'], 'an online run', (server) => {
  const db = useDatabase(server);
  const { configOf, aliasesIn, expectRefused, batchesOf } = toolsFor(db);

  it.each([
    [
      'text and a wide integer',
      "CASE id % 3 WHEN 0 THEN 'é' ELSE 'a' || char(0) || id END",
      '9223372036854775807 - id',
    ],
    ['blobs and fractions', 'CAST(id % 2 AS BLOB)', 'id / 7.0'],
  ])('walks a table without a rowid along a primary key of %s', async (_, first, second) => {
    const table = db.freshName();
    await db.query(`CREATE TABLE ${table} (b, a, s text, PRIMARY KEY (a, b)) WITHOUT ROWID;
      INSERT INTO ${table} SELECT ${second}, ${first}, 'sent' FROM ${rows(25_000)}`);
    expect(await batchesOf(configOf(table))).toEqual([10_000, 10_000, 5000]);
  });

  it('is refused where a large table would move together with a view, until the view names both labels', async () => {
    const table = db.freshName();
    const view = (labels: string) => `CREATE VIEW v AS SELECT id FROM ${table} WHERE s IN (${labels})`;
    await db.query(`CREATE TABLE ${table} (id integer PRIMARY KEY, s text);
      INSERT INTO ${table} SELECT id, s FROM ${rows(LARGE)}; ${view("'sent'")}`);
    await expectRefused(configOf(table), table, /edits view v/);
    await db.query(`DROP VIEW v; ${view("'sent', 'paid'")}`);
    expect(Math.max(...(await batchesOf(configOf(table))))).toBe(1000);
    expect(await aliasesIn(table)).toBe(0);
  });

  it('says for which scans writers wait', async () => {
    const table = db.freshName();
    await db.query(`CREATE TABLE ${table} (s text CONSTRAINT c CHECK (s IN ('new', 'sent')))`);
    const plan = async () => (await planMigration(configOf(table), ONLINE)).steps;
    expect((await plan())[1]?.warnings).toEqual([expect.stringContaining('Without a write-ahead log')]);
    await db.query('PRAGMA journal_mode = WAL');
    const warning = expect.stringContaining('grows with the table');
    expect((await plan()).map(({ locks, warnings }) => [locks, ...warnings])).toEqual([
      ['writes', warning],
      ['writes'],
      ['writes', warning],
    ]);
  });
});
