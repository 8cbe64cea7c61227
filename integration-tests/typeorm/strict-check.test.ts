import { BackedEnum, byName, EnumSet } from 'enumkit';
import { checkEnums, planMigration } from 'enumkit/migrate';
import { enumColumn, enumSetColumn, typeormColumns } from 'enumkit/typeorm';
import { EntitySchema } from 'typeorm';
import { expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { type AnyRow, type Entities, SERVERS, table, useDatabase } from './data-sources.ts';
import { Code, Direction, Flag, Level, Role, Status } from './enums.ts';

class Awkward extends BackedEnum('Awkward', { Space: 'a b', Braces: '{a "b"}', Null: 'NULL', Accent: 'é' }) {}

describeServers(SERVERS, 'a database that TypeORM has made', (server) => {
  const db = useDatabase(server);
  const isPostgres = server.dialect === 'postgres';

  async function expectInSync(entities: Entities, more = {}) {
    const config = { url: db.database.url, columns: await typeormColumns(await db.sync(entities, more)) };
    expect((await checkEnums(config, { strict: true })).drift).toEqual([]);
    expect(await planMigration(config, { contract: true })).toMatchObject({ steps: [], refusals: [] });
  }

  it('passes the strict check with any default', async () => {
    const roles = [[], [Role.OnHold, Role.Admin]].map((members) => EnumSet.of(Role, members));
    const setStorages = ['json', ...(isPostgres ? ['array'] : server.dialect === 'sqlite' ? [] : ['set'])];
    const columns = [
      ...[Status, Level, Code, Awkward, byName(Direction)].flatMap((E: AnyRow) =>
        [...E.cases(), null].flatMap((initial) =>
          [undefined, 'native', 'text'].map((storage) =>
            enumColumn(E as never, { storage, nullable: true, default: initial } as never),
          ),
        ),
      ),
      ...setStorages.flatMap((storage) => roles.map((set) => enumSetColumn(Role, { storage, default: set } as never))),
      enumSetColumn(Flag, { storage: 'bitmask', default: EnumSet.all(Flag) }),
      enumSetColumn(Flag, { storage: 'json', default: EnumSet.all(Flag) }),
      enumColumn(Status, { default: () => "'paid'" }),
      ...(isPostgres
        ? [
            enumColumn(Awkward, { array: true, default: Awkward.cases().toReversed() }),
            enumColumn(Level, { array: true, default: [Level.Debt, Level.Debt] }),
            enumColumn(Role, { array: true, storage: 'text', default: [] }),
          ]
        : []),
    ];
    await expectInSync([table('defaults', Object.fromEntries(columns.map((column, index) => [`c${index}`, column])))]);
  });

  it.runIf(isPostgres)('passes it with any name of a type, in any schema', async () => {
    await db.query('CREATE SCHEMA "Shop"; CREATE SCHEMA tenant');
    const columns = {
      camelCase: enumColumn(Status, { default: Status.Paid }),
      shared: enumColumn(Role, { enumName: 'Role Name' }),
      many: enumSetColumn(Role, { storage: 'array', enumName: 'Role Name' }),
      longest: enumColumn(Status, { enumName: 'n'.repeat(62) }),
    };
    const stages = new EntitySchema({ name: 'stages', columns: { code: enumColumn(Status, { primary: true }) } });
    const relations = { stage: { type: 'many-to-one', target: 'stages' } };
    await expectInSync([
      stages,
      table('Orders', columns, { relations }),
      table('shop orders', columns, { tableName: 'Orders', schema: 'Shop' }),
    ]);
    await expectInSync([table('orders', columns)], { schema: 'tenant', entityPrefix: 'app_' });
  });
});
