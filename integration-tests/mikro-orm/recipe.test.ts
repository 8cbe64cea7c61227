import { readFileSync } from 'node:fs';
import { EntitySchema, MikroORM } from '@mikro-orm/core';
import { MySqlDriver } from '@mikro-orm/mysql';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { Level, Payment, Stage, Status, StatusCode } from '../contract/enums.ts';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { enumProperty } from './enum-property.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

it('is the recipe of the manual, in at most 40 lines', () => {
  expect(read('../../docs/mikro-orm.md')).toContain(read('enum-property.ts'));
  expect(read('enum-property.ts').trimEnd().split('\n').length).toBeLessThanOrEqual(40);
});

describeServers(['postgres', 'mysql'], 'the MikroORM recipe', (server) => {
  const { dialect } = server;
  const columns = {
    status: enumProperty('things.status', { enum: Status, enumName: 'status' }, dialect),
    level: enumProperty('things.level', { enum: Level, storage: 'native', enumName: 'level' }, dialect),
    code: enumProperty('things.code', { enum: StatusCode, storage: 'integer' }, dialect),
    stage: enumProperty('things.stage', { enum: Stage, enumName: 'stage' }, dialect),
    words: enumProperty('things.words', { enum: Stage, storage: 'text' }, dialect),
  };
  const Thing = new EntitySchema<Record<string, unknown>>({
    name: 'Thing',
    tableName: 'things',
    properties: {
      id: { type: 'number', primary: true, autoincrement: false },
      ...Object.fromEntries(
        Object.entries(columns).map(([name, each]) => [name, { ...each.property, nullable: true }]),
      ),
    } as never,
  });
  const first = { id: 1, status: Status.Held, level: Level.Low, code: Status.Paid, stage: Stage.Shipped };
  const statements: string[] = [];
  let database: TestDatabase;
  let orm: MikroORM;
  const idsOf = async (where: object) => (await orm.em.fork().find(Thing, where)).map(({ id }) => id).sort();

  beforeAll(async () => {
    database = await server.createDatabase();
    const driver = (dialect === 'postgres' ? PostgreSqlDriver : MySqlDriver) as never;
    const logging = { debug: ['query' as const], logger: (line: string) => void statements.push(line) };
    orm = await MikroORM.init({ driver, clientUrl: database.url, entities: [Thing], ...logging });
    await orm.schema.createSchema();
  });
  beforeEach(async () => {
    await database.query('DELETE FROM things');
    const em = orm.em.fork();
    em.create(Thing, { ...first, words: Stage.Shipped });
    em.create(Thing, { id: 2, status: Status.Paid, stage: Stage.Done, words: Stage.Done });
    await em.flush();
  });
  afterAll(async () => {
    await orm?.close();
    await database?.drop();
  });

  it('creates real enums, and stores each storage and view as declared', async () => {
    const [row] = await database.query('SELECT status, level, code FROM things WHERE id = 1');
    expect(row).toEqual({ status: 'on hold', level: '1', code: 10 });
    await expect(database.query(`UPDATE things SET status = 'lost'`)).rejects.toThrow();
    expect(await orm.schema.getUpdateSchemaSQL({ wrap: false })).toBe('');
  });

  it('loads the cases themselves, and updates only what has changed', async () => {
    const em = orm.em.fork();
    const thing = await em.findOneOrFail(Thing, { id: 1 });
    for (const [name, member] of Object.entries(first)) expect(thing[name]).toBe(member);
    statements.length = 0;
    await em.flush();
    expect(statements).toEqual([]);
    em.assign(thing, { status: Status.Pending });
    await em.flush();
    expect(await idsOf({ status: Status.Pending })).toEqual([1]);
  });

  it('filters by cases, and refuses one of another enum', async () => {
    expect(await idsOf({ code: Status.Paid, level: { $in: [Level.Low] } })).toEqual([1]);
    expect(await idsOf({ status: { $ne: Status.Held }, stage: Stage.Done })).toEqual([2]);
    await expect(idsOf({ status: Payment.Paid })).rejects.toThrow('things.status');
  });

  it('finds every spelling with oneOf, and refuses a filter that would miss one', async () => {
    await database.query(`INSERT INTO things (id, words) VALUES (3, 'sent')`);
    expect(await idsOf(columns.words.oneOf(Stage.Shipped))).toEqual([1, 3]);
    expect(await idsOf({ $not: columns.words.oneOf(Stage.Shipped) })).toEqual([2]);
    expect(await idsOf(columns.stage.oneOf(Stage.Shipped, Stage.Done))).toEqual([1, 2]);
    expect((await orm.em.fork().findOneOrFail(Thing, { id: 3 })).words).toBe(Stage.Shipped);
    for (const words of [Stage.Shipped, [Stage.Shipped], { $ne: Stage.Shipped }]) {
      await expect(idsOf({ words })).rejects.toThrow('with oneOf()');
    }
  });

  it('writes a case with aliases in a flush and in nativeUpdate', async () => {
    const em = orm.em.fork();
    (await em.findOneOrFail(Thing, { id: 2 })).words = Stage.Shipped;
    await em.flush();
    await em.nativeUpdate(Thing, { id: 2 }, { stage: Stage.Shipped });
    expect(await database.query('SELECT stage, words FROM things WHERE id = 2')).toEqual([
      { stage: 'shipped', words: 'shipped' },
    ]);
  });

  it('throws in an upsert, which copies the case', async () => {
    await expect(orm.em.fork().upsert(Thing, { id: 1, status: Status.Paid })).rejects.toThrow('things.status');
  });
});
