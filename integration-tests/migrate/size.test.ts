import { planMigration } from 'enumkit/migrate';
import { expect, it } from 'vitest';
import { cannotRun, describeServers } from '../servers/index.ts';
import { CONTRACT, enumWith, isMysql, migrate, useDatabase, valuesOf } from './fixture.ts';

const renaming = (count: number) =>
  enumWith(...Array.from({ length: count }, (_, at) => [`b${at}`, `a${at}`] as const));

describeServers(['postgres', 'mysql', 'mariadb', 'sqlite'], 'an enum with very many aliases', (server) => {
  const db = useDatabase(server);

  async function setOf(aliases: number, storage: 'json' | 'array') {
    const table = db.freshName();
    const [type, row] = storage === 'json' ? ['json', '["a0", "a999"]'] : ['text[]', '{a0,a999}'];
    await db.query(
      `CREATE TABLE ${table} (id int PRIMARY KEY, status ${type}); INSERT INTO ${table} VALUES (1, '${row}')`,
    );
    return { table, config: { url: db.url, columns: { [`${table}.status`]: { enum: renaming(aliases), storage } } } };
  }
  const members = async (table: string) => JSON.stringify(await valuesOf(db, table)).match(/\w+\d/g);

  it('is moved in a JSON set', async () => {
    const { table, config } = await setOf(2500, 'json');
    await migrate(config);
    expect(await members(table)).toEqual(['b0', 'b999']);
  });

  if (isMysql(server.dialect) || server.dialect === 'sqlite') return;
  if (server.isPglite) return cannotRun('PGlite has too small a stack for 1,000 nested calls.');

  it('is moved in an array up to the limit, and refused briefly past it', async () => {
    const { table, config } = await setOf(1000, 'array');
    await migrate(config);
    expect(await members(table)).toEqual(['b0', 'b999']);
    const { refusals } = await planMigration((await setOf(2500, 'array')).config, CONTRACT);
    expect(refusals).toMatchObject([{ message: expect.stringMatching(/^.{0,120}the limit is 1,000/) }]);
  });
});
