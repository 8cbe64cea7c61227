import { applyMigration, checkEnums, MigrationRefusedError, planMigration } from 'enumkit/migrate';
import { enumColumn, enumSetColumn, typeormColumns, withEnums } from 'enumkit/typeorm';
import { DataSource, type DataSourceOptions, EntitySchema, type EntitySchemaColumnOptions } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeServers } from '../servers/index.ts';
import {
  ALL_SERVERS,
  accepts,
  addsChecksOnline,
  type CaseSpec,
  CONTRACT,
  createTable,
  defaultOf,
  enumWith,
  isMysql,
  migrate,
  ONLINE,
  quote,
  stateOf,
  storagesOf,
  useDatabase,
  valuesOf,
} from './fixture.ts';

const BEFORE = ['pending', 'paid', 'sent', 'void'];
const ROWS = ['pending', 'paid', 'sent', null, 'sent'];

interface Change {
  readonly name: string;
  readonly cases: readonly CaseSpec<string>[];
  /** Where the rows that held `sent` end up. */
  readonly sent?: string;
}

const CHANGES: readonly Change[] = [
  { name: 'appends a label', cases: [...BEFORE, 'refunded'] },
  { name: 'inserts labels first and in the middle', cases: ['draft', 'pending', 'paid', 'packed', 'sent', 'void'] },
  { name: 'renames a label', cases: ['pending', 'paid', ['shipped', 'sent'], 'void'], sent: 'shipped' },
  { name: 'renames by letter case', cases: ['pending', 'paid', ['SENT', 'sent'], 'void'], sent: 'SENT' },
  { name: 'merges two labels', cases: ['pending', ['paid', 'sent'], 'void'], sent: 'paid' },
  { name: 'removes an unused label', cases: ['pending', 'paid', 'sent'] },
  { name: 'reorders', cases: ['void', 'sent', 'paid', 'pending'] },
];

const valuesIn = (cases: readonly CaseSpec<string>[]) => cases.map((spec) => [spec].flat()[0]!);
const rowsAfter = (sent = 'sent') => ROWS.map((label) => (label === 'sent' ? sent : label));

describeServers(ALL_SERVERS, 'changing an enum', (server) => {
  const db = useDatabase(server);
  const { dialect } = server;

  async function dataSource(tables: Record<string, Record<string, EntitySchemaColumnOptions>>) {
    const entities = Object.entries(tables).map(
      ([name, columns]) => new EntitySchema({ name, columns: { id: { type: 'integer', primary: true }, ...columns } }),
    );
    const connection =
      dialect === 'sqlite'
        ? { type: 'better-sqlite3', database: db.url.slice('sqlite:'.length) }
        : { type: dialect, url: db.url, installExtensions: false };
    const source = await withEnums(new DataSource({ ...connection, entities } as DataSourceOptions)).initialize();
    onTestFinished(() => source.destroy());
    return source;
  }

  async function fill(table: string, column = 'status', rows: readonly (string | number | null)[] = ROWS) {
    const values = rows.map((label, index) => `(${index + 1}, ${quote(dialect, label)})`);
    await db.query(`INSERT INTO ${table} (id, ${column}) VALUES ${values.join(', ')}`);
  }

  /** Contracts to what the entities declare. TypeORM must then find nothing to change either. */
  async function contractTo(source: DataSource) {
    const config = { url: db.url, columns: await typeormColumns(source) };
    await migrate(config);
    const { upQueries } = await source.driver.createSchemaBuilder().log();
    expect(upQueries.map(({ query }) => query)).toEqual([]);
    return config;
  }

  describe.each(storagesOf(dialect))('in %s storage', (storage) => {
    const status = (cases: readonly CaseSpec[], options: { default?: string; enumName?: string } = {}) => {
      const Status = enumWith(...cases);
      const fallback = options.default === undefined ? {} : { default: Status.from(options.default) };
      return { status: enumColumn(Status, { storage, nullable: true, enumName: options.enumName, ...fallback }) };
    };

    it.each(CHANGES)('$name, and TypeORM agrees', async ({ cases, sent }) => {
      const table = db.freshName();
      await (await dataSource({ [table]: status(BEFORE) })).synchronize();
      await fill(table);
      await contractTo(await dataSource({ [table]: status(cases) }));

      expect(await valuesOf(db, table)).toEqual(rowsAfter(sent));
      for (const label of new Set([...BEFORE, ...valuesIn(cases)])) {
        expect(await accepts(db, table, label), label).toBe(valuesIn(cases).includes(label));
      }
      if (storage === 'text') return;
      await db.query(`DELETE FROM ${table}`);
      await fill(table, 'status', valuesIn(cases).toSorted());
      const sorted = await db.query(`SELECT status FROM ${table} ORDER BY status`);
      expect(sorted.map((row) => row.status)).toEqual(valuesIn(cases));
    });

    it.each(CHANGES.filter(({ sent }) => sent !== 'SENT'))('$name by expanding, then online', async (change) => {
      const table = await createTable(db, { storage, labels: BEFORE, rows: ROWS });
      const config = { url: db.url, columns: { [`${table}.status`]: enumWith(...change.cases) } };
      const values = valuesIn(change.cases);

      await migrate(config, {});
      expect(await valuesOf(db, table)).toEqual(ROWS);
      for (const label of new Set([...BEFORE, ...values])) expect(await accepts(db, table, label), label).toBe(true);

      await applyMigration(config, ONLINE);
      expect(await planMigration(config, ONLINE)).toEqual({ steps: [], refusals: [] });
      expect(await valuesOf(db, table)).toEqual(rowsAfter(change.sent));
      for (const label of BEFORE) {
        expect(await accepts(db, table, label), label).toBe(values.includes(label) || !addsChecksOnline(dialect));
      }
      if (BEFORE.some((label) => !values.includes(label))) {
        expect(await checkEnums(config, { strict: true })).toEqual({ ok: true, drift: [] });
      }

      await migrate(config);
      expect(await valuesOf(db, table)).toEqual(rowsAfter(change.sent));
    });

    it.each([CONTRACT, ONLINE])('refuses to remove a used label, with its count, given %o', async (options) => {
      const table = await createTable(db, { storage, labels: BEFORE, rows: ROWS });
      const config = { url: db.url, columns: { [`${table}.status`]: enumWith('pending', 'paid', 'new') } };
      const before = await stateOf(db, table);

      const error = await applyMigration(config, options).catch((caught) => caught);
      expect(error).toBeInstanceOf(MigrationRefusedError);
      expect(error.refusals[0]).toMatchObject({ code: 'label-in-use', label: 'sent', rows: 2 });
      expect(error.message).toContain(`Cannot drop "sent": 2 rows of ${table}.status hold it.`);
      expect(await stateOf(db, table)).toEqual(before);
    });

    it('refuses to remove the label that is the default', async () => {
      const table = await createTable(db, { storage, labels: BEFORE, rows: ROWS, default: 'void' });
      const config = { url: db.url, columns: { [`${table}.status`]: enumWith('pending', 'paid', 'sent') } };
      expect((await planMigration(config, CONTRACT)).refusals).toMatchObject([
        { code: 'default-in-use', label: 'void' },
      ]);
    });

    it('renames the label that is the default', async () => {
      const table = db.freshName();
      await (await dataSource({ [table]: status(BEFORE, { default: 'sent' }) })).synchronize();
      await fill(table);
      const cases = ['pending', 'paid', ['shipped', 'sent'], 'void'] as const;
      await contractTo(await dataSource({ [table]: status(cases, { default: 'shipped' }) }));
      expect(await valuesOf(db, table)).toEqual(rowsAfter('shipped'));
      expect(await defaultOf(db, table)).toBe('shipped');
    });

    it.each(['at once', 'after expanding'])('renames in two tables of one type, under a view, %s', async (when) => {
      const [one, other] = [db.freshName(), db.freshName()];
      const shared = storage === 'native' && dialect === 'postgres' ? { enumName: `${one}_shared` } : {};
      const tables = (cases: readonly CaseSpec[]) => ({ [one]: status(cases, shared), [other]: status(cases, shared) });
      await (await dataSource(tables(BEFORE))).synchronize();
      await fill(one);
      await fill(other);
      await db.query(`CREATE VIEW ${one}_view AS SELECT id, status FROM ${one} WHERE status <> 'pending'`);

      const source = await dataSource(tables(['pending', 'paid', ['shipped', 'sent'], 'void']));
      if (when === 'after expanding') await migrate({ url: db.url, columns: typeormColumns(source) }, {});
      await contractTo(source);
      expect(await valuesOf(db, one)).toEqual(rowsAfter('shipped'));
      expect(await valuesOf(db, other)).toEqual(rowsAfter('shipped'));
      expect(await valuesOf(db, `${one}_view`)).toEqual(['paid', 'shipped', 'shipped']);
    });

    it('takes a label back that an online contraction retired', async () => {
      const table = await createTable(db, { storage, labels: BEFORE, rows: ['paid'] });
      const configFor = (...cases: string[]) => ({ url: db.url, columns: { [`${table}.status`]: enumWith(...cases) } });
      await migrate(configFor('pending', 'paid'), ONLINE);
      expect((await checkEnums(configFor('pending', 'paid', 'sent'))).ok).toBe(false);
      await migrate(configFor('pending', 'paid', 'sent'), {});
      expect([await accepts(db, table, 'sent'), await accepts(db, table, 'void')]).toEqual([
        true,
        !addsChecksOnline(dialect),
      ]);
    });
  });

  it('moves an integer to its new value', async () => {
    const table = db.freshName();
    const level = (...cases: CaseSpec[]) => ({
      [table]: { status: enumColumn(enumWith(...cases), { nullable: true }) },
    });
    await (await dataSource(level(-1, 0, 1, 2))).synchronize();
    await fill(table, 'status', [-1, 0, 1, null]);
    await contractTo(await dataSource(level([-5, -1], [1, 0], 7)));
    expect(await valuesOf(db, table)).toEqual([-5, 1, 1, null]);
    expect([await accepts(db, table, 7), await accepts(db, table, 2)]).toEqual([true, false]);
  });

  it('passes the check of a rename by letter case exactly where the new value can be written', async () => {
    for (const storage of storagesOf(dialect)) {
      const table = await createTable(db, { storage, labels: BEFORE, rows: [] });
      const config = { url: db.url, columns: { [`${table}.status`]: enumWith(...BEFORE) } };
      await migrate(config);
      const renamed = {
        ...config,
        columns: { [`${table}.status`]: enumWith('pending', 'paid', ['SENT', 'sent'], 'void') },
      };
      const isWritten = await fill(table, 'status', ['SENT']).then(
        () => true,
        () => false,
      );
      expect(isWritten).toBe(isMysql(dialect) && storage === 'native');
      expect((await checkEnums(renamed)).ok).toBe(isWritten);
      expect((await checkEnums(renamed, { strict: true })).ok).toBe(false);
    }
  });

  const ownSet = dialect === 'postgres' ? (['array'] as const) : isMysql(dialect) ? (['set'] as const) : [];
  describe.each([...ownSet, 'json', 'bitmask'] as const)('a set stored as %s', (storage) => {
    const [read, write, edit, admin, own] = storage === 'bitmask' ? [1, 2, 4, 8, 2 ** 40] : ['r', 'w', 'e', 'a', 'o'];
    const encode = (members: readonly unknown[]) =>
      ({
        array: `{${members.join(',')}}`,
        set: members.join(','),
        json: JSON.stringify(members),
        bitmask: members.reduce((mask: number, bit) => mask + Number(bit), 0),
      })[storage];
    const members = async (table: string) =>
      (await valuesOf(db, table, 'roles')).map((stored) => {
        if (stored === null) return null;
        return storage === 'bitmask' ? Number(stored) : (JSON.stringify(stored).match(/\w/g) ?? []).sort().join('');
      });
    const expected = (...rows: (unknown[] | null)[]) =>
      rows.map((row) => row && (storage === 'bitmask' ? encode(row) : row.sort().join('')));
    const roles = (table: string, ...cases: unknown[]) =>
      dataSource({
        [table]: { roles: enumSetColumn(enumWith(...(cases as CaseSpec[])), { storage, nullable: true }) },
      });

    async function filled() {
      const table = db.freshName();
      await (await roles(table, read, write, edit, admin)).synchronize();
      await fill(table, 'roles', [
        encode([read, write, edit]),
        encode([edit]),
        encode([]),
        null,
        encode([write, admin]),
      ]);
      return table;
    }

    it('has a member renamed', async () => {
      const table = await filled();
      await contractTo(await roles(table, read, write, edit, [own, admin]));
      expect(await members(table)).toEqual(expected([read, write, edit], [edit], [], null, [write, own]));
    });

    it('has members merged without repeats', async () => {
      const table = await filled();
      await contractTo(await roles(table, read, [write, edit, admin]));
      expect(await members(table)).toEqual(expected([read, write], [write], [], null, [write]));
    });

    it('has members merged online', async () => {
      const table = await filled();
      await migrate(
        { url: db.url, columns: typeormColumns(await roles(table, read, [own, write, edit, admin])) },
        ONLINE,
      );
      expect(await members(table)).toEqual(expected([read, own], [own], [], null, [own]));
    });

    it('refuses to lose a member that rows hold', async () => {
      const table = await filled();
      const config = { url: db.url, columns: typeormColumns(await roles(table, read, write, admin)) };
      expect(await planMigration(config, CONTRACT)).toMatchObject({
        steps: [],
        refusals: [{ code: 'label-in-use', label: String(edit), rows: 2 }],
      });
    });
  });

  it('gives a bare text column its CHECK, unless a row fits no case', async () => {
    const table = await createTable(db, { storage: 'plain', labels: [], rows: [...ROWS, 'PAID', 'paid '] });
    const config = { url: db.url, columns: { [`${table}.status`]: enumWith(...BEFORE) } };
    expect(await checkEnums(config)).toMatchObject({ ok: true, drift: [{ code: 'check' }] });
    const { refusals } = await planMigration(config, CONTRACT);
    expect(refusals.map(({ label, rows }) => [label, rows]).sort()).toEqual([
      ['PAID', 1],
      ['paid ', 1],
    ]);

    await db.query(`DELETE FROM ${table} WHERE id > ${ROWS.length}`);
    await migrate(config);
    expect([await accepts(db, table, 'paid'), await accepts(db, table, 'PAID')]).toEqual([true, false]);
  });

  if (dialect === 'sqlite') return;

  describe('converting in place', () => {
    const Status = enumWith('pending', 'paid', ['shipped', 'sent'], 'void');
    const declared = (storage: 'native' | 'text') => ({
      status: enumColumn(Status, { storage, nullable: true, default: Status.from('shipped') }),
    });

    async function filledVarchar(rows = ROWS) {
      const table = db.freshName();
      await (
        await dataSource({ [table]: { status: { type: 'varchar', nullable: true, default: 'sent' } } })
      ).synchronize();
      await fill(table, 'status', rows);
      return table;
    }

    it('takes a filled varchar to native and back', async () => {
      const table = await filledVarchar();
      for (const storage of ['native', 'text', 'native'] as const) {
        await contractTo(await dataSource({ [table]: declared(storage) }));
        expect(await valuesOf(db, table)).toEqual(rowsAfter('shipped'));
        expect(await defaultOf(db, table)).toBe('shipped');
        expect(await accepts(db, table, 'sent')).toBe(false);
      }
    });

    it('refuses, with counts, where a row fits no case', async () => {
      const table = await filledVarchar([...ROWS, 'lost', 'lost', '']);
      const config = { url: db.url, columns: { [`${table}.status`]: { enum: Status, storage: 'native' as const } } };
      const before = await stateOf(db, table);
      const error = await applyMigration(config, CONTRACT).catch((caught) => caught);
      expect(error.refusals.map(({ label, rows }: never) => [label, rows]).sort()).toEqual([
        ['', 1],
        ['lost', 2],
      ]);
      expect(await stateOf(db, table)).toEqual(before);
    });

    it('waits for a contraction that may rewrite', async () => {
      const table = await filledVarchar();
      const config = { url: db.url, columns: { [`${table}.status`]: { enum: Status, storage: 'native' as const } } };
      expect(await planMigration(config)).toEqual({ steps: [], refusals: [] });
      expect(await checkEnums(config)).toMatchObject({ ok: true, drift: [{ code: 'storage' }] });
      expect((await planMigration(config, ONLINE)).refusals).toMatchObject([{ code: 'needs-rewrite' }]);
    });
  });
});
