import { BackedEnum, type EnumLike } from 'enumkit';
import { applyMigration, checkEnums } from 'enumkit/migrate';
import { enumColumn, enumSetColumn, typeormColumns } from 'enumkit/typeorm';
import type { DataSource } from 'typeorm';
import { afterEach, describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { pendingSql, SERVERS, table, useDatabase } from './data-sources.ts';

const size = (cases: object): EnumLike => BackedEnum('Size', cases as { S: 's' });
const medium = { value: 'medium', aliases: ['m'] };
const First = size({ S: 's', M: 'm', L: 'l' });
const Renamed = size({ S: 's', M: medium, L: 'l' });

describeServers(SERVERS, 'TypeORM’s own migrations', (server) => {
  const db = useDatabase(server);
  const { dialect } = server;
  const [isPostgres, isMysql] = [dialect === 'postgres', dialect.startsWith('m')];
  let count = 0;
  let name = 'p0';
  afterEach(async () => {
    name = `p${++count}`;
    await db.closeAll();
  });

  const configOf = async (source: DataSource) => ({ url: db.database.url, columns: await typeormColumns(source) });
  const definitionOf = async () => JSON.stringify(await db.query(`SHOW CREATE TABLE ${name}`));

  /** Runs what `migration:generate` would write, and shows that it copies no table. */
  async function generateCheaply(source: DataSource): Promise<string[]> {
    const statements = await pendingSql(source);
    for (const sql of statements) await db.query(isMysql ? `${sql}, ALGORITHM=INSTANT` : sql);
    if (isPostgres) for (const sql of statements) expect(sql).toMatch(/^ALTER TYPE \S+ ADD VALUE /);
    expect(await pendingSql(source)).toEqual([]);
    return statements;
  }

  describe.runIf(dialect !== 'sqlite').each(['case', 'set'])('of a column that holds a %s', (holds) => {
    const literal = (label: string) => (holds === 'set' && isPostgres ? `'{${label}}'` : `'${label}'`);
    const entityOf = (sizes: EnumLike) => {
      const column =
        holds === 'set' ? enumSetColumn(sizes, { storage: isPostgres ? 'array' : 'set' }) : enumColumn(sizes);
      const partial = isPostgres ? [{ name: `${name}_small`, columns: ['id'], where: `size = ${literal('s')}` }] : [];
      return table(
        name,
        { size: column },
        { indices: [...partial, { name: `${name}_both`, columns: ['size', 'id'] }] },
      );
    };
    const open = (sizes: EnumLike) => db.open([entityOf(sizes)]);
    const insert = (id: number, label: string) => db.query(`INSERT INTO ${name} VALUES (${id}, ${literal(label)})`);

    it('only add a label after an online contraction, for a new case and for a later rename', async () => {
      await db.sync([entityOf(First)]);
      await insert(1, 'm');
      const config = await configOf(await open(Renamed));
      await applyMigration(config);
      await applyMigration(config, { contract: true, online: true });

      const Grown = size({ XS: 'xs', S: 's', M: 'medium', L: 'l' });
      expect(await generateCheaply(await open(Grown))).toHaveLength(1);
      const Again = size({ XS: 'xs', S: 's', M: medium, L: { value: 'large', aliases: ['l'] } });
      expect(await generateCheaply(await open(Again))).toHaveLength(1);
      for (const [index, label] of ['xs', 'l', 'large'].entries()) await insert(index + 2, label);
      // MySQL has the CHECK only as a mark, and does not enforce it.
      if (dialect !== 'mysql') await expect(insert(9, 'm')).rejects.toThrow();

      const Merged = size({ S: { value: 's', aliases: ['xs'] }, M: 'medium', L: { value: 'large', aliases: ['l'] } });
      const merged = await open(Merged);
      expect(await pendingSql(merged)).toEqual([]);
      await applyMigration(await configOf(merged), { contract: true, online: true });
      expect(await pendingSql(merged)).toEqual([]);
      const last = await open(size({ S: 's', M: 'medium', L: 'large', XL: 'xl' }));
      expect(await generateCheaply(last)).toHaveLength(1);
      expect((await checkEnums(await configOf(last))).ok).toBe(true);
    });

    it('only add a label for a rename, and for a new case between its phases', async () => {
      await db.sync([entityOf(First)]);
      expect(await generateCheaply(await open(Renamed))).toHaveLength(1);
      expect(await generateCheaply(await open(size({ XS: 'xs', S: 's', M: medium, L: 'l' })))).toHaveLength(1);
    });
  });

  it.runIf(isPostgres)('put a new label in its declared place', async () => {
    await db.sync([table(name, { size: enumColumn(First) })]);
    const Grown = size({ XS: 'xs', S: 's', Half: 'half', M: 'm', L: 'l', XL: 'xl' });
    const source = await db.sync([table(name, { size: enumColumn(Grown) })]);
    expect((await checkEnums(await configOf(source), { strict: true })).drift).toEqual([]);
  });

  it.runIf(isPostgres)(
    'rename a column that has an enumName, also a shared one or one with retired labels',
    async () => {
      const entities = (column: string, sizes: EnumLike, enumName = `${name}_size`) => [
        table(name, { [column]: enumColumn(sizes, { enumName }) }),
        table(`${name}_other`, { size: enumColumn(sizes, { enumName }) }),
      ];
      await db.sync(entities('first', First));
      await db.query(`INSERT INTO ${name} VALUES (1, 'm')`);
      expect(await pendingSql(await db.sync(entities('second', First)))).toEqual([]);
      const config = await configOf(await db.open(entities('second', Renamed)));
      await applyMigration(config);
      await applyMigration(config, { contract: true, online: true });
      expect(await pendingSql(await db.sync(entities('third', Renamed)))).toEqual([]);
      expect(await db.query(`SELECT third FROM ${name}`)).toEqual([{ third: 'medium' }]);
      await expect(db.query(`INSERT INTO ${name} VALUES (2, 'm')`)).rejects.toThrow('enumkit_retired');
    },
  );

  it.runIf(isMysql).each(['native', 'text'] as const)(
    'keep what the entity cannot declare of a %s column',
    async (storage) => {
      const type = storage === 'native' ? "enum('s','m','l')" : 'varchar(255)';
      const check = dialect === 'mariadb' ? " CHECK (size <> 'l')" : ' COLUMN_FORMAT FIXED';
      await db.query(
        `CREATE TABLE ${name} (id int PRIMARY KEY, ` +
          `size ${type} CHARACTER SET latin1 COLLATE latin1_bin NOT NULL DEFAULT 's' INVISIBLE COMMENT 'CHECK (INVISIBLE)'${check})`,
      );
      const Grown = size({ S: 's', M: 'm', L: 'l', XL: 'xl' });
      const entityOf = (column: string) =>
        table(name, {
          [column]: enumColumn(Grown, { storage, default: Grown.from('m'), comment: 'CHECK (INVISIBLE)' }),
        });
      const expectKept = async (column: string) => {
        const line = (await definitionOf())
          .split('\\n')
          .find((each) => each.trim().startsWith(`\`${column}\``)) as string;
        expect(line).toContain('CHARACTER SET latin1 COLLATE latin1_bin');
        expect(line.replace("'CHECK (INVISIBLE)'", '')).toContain('INVISIBLE');
        expect(line).toContain(dialect === 'mariadb' ? `CHECK (\`${column}\` <> 'l')` : 'COLUMN_FORMAT FIXED');
      };
      const source = await db.open([entityOf('size')]);
      const { upQueries, downQueries } = await source.driver.createSchemaBuilder().log();
      const before = await definitionOf();
      for (const { query } of upQueries) await source.query(query);
      await expectKept('size');
      expect(await pendingSql(source)).toEqual([]);
      for (const { query } of downQueries.toReversed()) await source.query(query);
      expect(await definitionOf()).toBe(before);

      await source.synchronize();
      expect(await pendingSql(await db.sync([entityOf('renamed')]))).toEqual([]);
      await expectKept('renamed');
    },
  );

  it('add no CHECK to a column that is declared without one', async () => {
    await db.sync([table(name, { size: { type: 'varchar' } })]);
    const source = await db.open([table(name, { size: enumColumn(First, { storage: 'text', check: false }) })]);
    expect(await pendingSql(source)).toEqual([]);
    expect(Object.keys(await typeormColumns(source))).toEqual([`${name}.size`]);
  });
});
