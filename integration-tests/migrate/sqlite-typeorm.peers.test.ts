import 'reflect-metadata';
import { BackedEnum } from 'enumkit';
import { applyMigration } from 'enumkit/migrate';
import { enumColumn, typeormColumns, withEnums } from 'enumkit/typeorm';
import { DataSource, EntitySchema, type EntitySchemaColumnOptions } from 'typeorm';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';

class Before extends BackedEnum('Status', ['pending', 'sent']) {}
class After extends BackedEnum('Status', { Pending: 'pending', Shipped: { value: 'shipped', aliases: ['sent'] } }) {}

describeServers(['sqlite'], "TypeORM's own diff after a contraction", (server) => {
  let db: TestDatabase;
  beforeEach(async () => {
    db = await server.createDatabase();
  });
  afterEach(() => db.drop());

  function sourceWith(status: EntitySchemaColumnOptions, withoutRowid: boolean) {
    const id = { type: 'integer', primary: true, generated: withoutRowid ? undefined : true } as const;
    const order = new EntitySchema<Record<string, unknown>>({
      name: 'orders',
      withoutRowid,
      columns: { id, status, code: { type: 'varchar', nullable: true, unique: true } },
      relations: { parent: { type: 'many-to-one', target: 'orders', onDelete: 'CASCADE' } },
      indices: [{ columns: ['status'] }],
      checks: [{ expression: '"id" > 0' }],
    });
    return withEnums(new DataSource({ type: 'better-sqlite3', database: db.name, entities: [order] }));
  }

  const simpleEnum = { type: 'simple-enum', enum: ['pending', 'sent'] } as const;
  const nullable = { nullable: true };

  it.each([
    ['simple-enum', { ...simpleEnum, default: 'sent' }, { default: After.Shipped }, false],
    ['a nullable simple-enum', { ...simpleEnum, ...nullable }, nullable, false],
    ['a plain varchar', { type: 'varchar' }, {}, false],
    ['an enum column', enumColumn(Before), {}, false],
    ['a nullable enum column', enumColumn(Before, nullable), nullable, false],
    ['an enum column with a default', enumColumn(Before, { default: Before.sent }), { default: After.Shipped }, false],
    ['an enum column of a table without rowids', enumColumn(Before), {}, true],
  ])('is empty for what began as %s', async (_, before, options, withoutRowid) => {
    const old = await sourceWith(before as EntitySchemaColumnOptions, withoutRowid).initialize();
    await old.synchronize().finally(() => old.destroy());
    await db.query("INSERT INTO orders (id, status, parentId) VALUES (1, 'sent', NULL), (2, 'pending', 1)");

    const source = sourceWith(enumColumn(After, options), withoutRowid);
    const config = { url: db.url, columns: await typeormColumns(source) };
    await applyMigration(config);
    await applyMigration(config, { contract: true });

    await source.initialize();
    const { upQueries } = await source.driver.createSchemaBuilder().log();
    const rows = await source.getRepository('orders').find({ order: { id: 'ASC' } });
    await source.destroy();
    expect(upQueries.map(({ query }) => query)).toEqual([]);
    expect(rows.map(({ status }) => status)).toEqual([After.Shipped, After.Pending]);
  });
});
