import { BackedEnum, EnumDefinitionError, type EnumLike, EnumSet } from 'enumkit';
import { applyMigration } from 'enumkit/migrate';
import { type EnumColumnOptions, enumColumn, enumSetColumn, typeormColumns } from 'enumkit/typeorm';
import { DataSource, EntitySchema } from 'typeorm';
import { afterEach, describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { type AnyRow, type Entities, optionsFor, pendingSql, SERVERS, table, useDatabase } from './data-sources.ts';
import { Flag, Level, Role, Status } from './enums.ts';

class Two extends BackedEnum('Size', { Small: 's', Medium: 'm' }) {}
class Three extends BackedEnum('Size', { Small: 's', Medium: 'm', Large: 'l' }) {}
class Reordered extends BackedEnum('Size', { Medium: 'm', Small: 's' }) {}
class Renamed extends BackedEnum('Size', { Small: 's', Medium: { value: 'medium', aliases: ['m'] } }) {}
class Smallest extends BackedEnum('Size', { Small: 's' }) {}

describeServers(SERVERS, 'the schema', (server) => {
  const db = useDatabase(server);
  const { dialect } = server;
  const isPostgres = dialect === 'postgres';
  const isMysql = dialect === 'mysql' || dialect === 'mariadb';
  const hasEnums = dialect !== 'sqlite';
  let count = 0;
  let name = 't0';
  afterEach(async () => {
    name = `t${++count}`;
    await db.closeAll();
  });

  const sized = (sizes: EnumLike, options: EnumColumnOptions = {}) => table(name, { size: enumColumn(sizes, options) });
  const plain = (size: object) => table(name, { size } as never);
  const fill = (values = "(1, 's'), (2, 'm')") => db.query(`INSERT INTO ${name} (id, size) VALUES ${values}`);
  const stored = async () => (await db.query(`SELECT size FROM ${name} ORDER BY id`)).map((row) => row.size);

  /** Synchronizes, and shows that doing so again would change nothing. */
  async function settle(entities: Entities, more = {}): Promise<DataSource> {
    const source = await db.sync(entities, more);
    expect(await pendingSql(source)).toEqual([]);
    return source;
  }

  /** Runs what `migration:generate` would write, and gives the way back. */
  async function migrate(entities: Entities): Promise<() => Promise<void>> {
    const source = await db.open(entities);
    const { upQueries, downQueries } = await source.driver.createSchemaBuilder().log();
    const run = async (queries: typeof upQueries) => {
      for (const { query, parameters } of queries) await source.query(query, parameters);
    };
    await run(upQueries);
    expect(await pendingSql(source)).toEqual([]);
    return () => run(downQueries.toReversed());
  }

  async function expectRefusal(entities: Entities, message: string | RegExp): Promise<void> {
    const source = await db.open(entities);
    const writes = await db.writesOf(async () => {
      const error = await source.synchronize().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(EnumDefinitionError);
      expect(error.message).toMatch(message);
    });
    expect(writes).toEqual([]);
  }

  it('has a real enum type for a native column, where the server has those', async () => {
    await settle([sized(Two)]);
    const sql = isPostgres
      ? `SELECT enum_range(NULL::${name}_size_enum)::text AS "Type"`
      : isMysql
        ? `SHOW COLUMNS FROM ${name} LIKE 'size'`
        : `SELECT sql AS "Type" FROM sqlite_master WHERE name = '${name}'`;
    const expected = isPostgres ? '{s,m}' : isMysql ? "enum('s','m')" : `CHECK ("size" IN ('m', 's'))`;
    expect((await db.query(sql))[0]?.Type).toContain(expected);
  });

  it('settles at once with every option, and again after they change', async () => {
    const columnsWith = (more: { nullable?: boolean; comment?: string }, index: number) => {
      const [status, level] = [Status.cases()[index], Level.cases()[index + 2]];
      const roles = Role.cases().slice(0, index * 2);
      return {
        Mixed: enumColumn(Status, { default: status, ...more }),
        named: enumColumn(Status, { name: 'other name', enumName: 'État Type', default: status, ...more }),
        derived: enumColumn(Status, { enumName: `${name}_derived_enum`, default: () => "'paid'", ...more }),
        once: enumColumn(Status, { unique: true, ...more }),
        short: enumColumn(Status, { storage: 'text', length: 10, default: status, ...more }),
        usual: enumColumn(Status, { storage: 'text', length: 255, ...more }),
        long: enumColumn(Status, { storage: 'text', type: 'text', default: status, ...more }),
        small: enumColumn(Level, { type: 'smallint', default: level, ...more }),
        big: enumColumn(Level, { type: 'bigint', default: level, ...more }),
        wide: enumColumn(Flag, { unsigned: true, default: Flag.Own, ...more }),
        json: enumSetColumn(Role, { storage: 'json', default: roles, ...more }),
        mask: enumSetColumn(Flag, { storage: 'bitmask', default: Flag.cases().slice(index), ...more }),
        ...(hasEnums && { own: enumSetColumn(Role, { storage: isMysql ? 'set' : 'array', default: roles, ...more }) }),
      };
    };
    await settle([table(name, columnsWith({}, 0))]);
    const written = { id: 1, once: Status.Paid, usual: Status.Paid, json: EnumSet.all(Role), mask: EnumSet.none(Flag) };
    const before = await (await db.open([table(name, columnsWith({}, 0))])).manager.save(name, written);

    const { manager } = await settle([table(name, columnsWith({ nullable: true, comment: 'It’s a note' }, 1))]);
    expect(await manager.find(name)).toEqual([before]);
    expect(await manager.save(name, { id: 2 })).toMatchObject({
      named: Status.Paid,
      long: Status.Paid,
      big: Level.Debt,
      json: EnumSet.of(Role, [Role.Admin, Role.OnHold]),
    });
  });

  describe.each(['native', 'text'] as const)('of a %s column', (storage) => {
    it('takes a new case, keeps the rows, and ignores the order of the cases', async () => {
      await settle([sized(Two, { storage })]);
      await fill();
      expect(await pendingSql(await db.open([sized(Reordered, { storage })]))).toEqual([]);
      await settle([sized(Three, { storage })]);
      await fill("(3, 'l')");
      await expect(fill("(4, 'xl')")).rejects.toThrow();
      expect(await stored()).toEqual(['s', 'm', 'l']);
    });

    it('is generated as a migration that runs up and down', async () => {
      const dropTable = await migrate([sized(Two, { storage })]);
      await fill();
      const dropCase = await migrate([sized(Three, { storage })]);
      await dropCase();
      await expect(fill("(3, 'l')")).rejects.toThrow();
      expect(await pendingSql(await db.open([sized(Two, { storage })]))).toEqual([]);
      expect(await stored()).toEqual(['s', 'm']);
      await dropTable();
      await expect(stored()).rejects.toThrow(name);
    });

    it('drops a case only when no row holds it', async () => {
      await settle([sized(Three, { storage })]);
      await fill("(1, 's'), (2, 'm'), (3, 'm')");
      await expectRefusal([sized(Smallest, { storage })], `${name}.size: rows hold values that no case has ("m" in 2)`);
      await settle([sized(Two, { storage })]);
      await expect(fill("(4, 'l')")).rejects.toThrow();
    });

    it('takes a renamed value beside its alias, so that old rows and old code keep working', async () => {
      await settle([sized(Two, { storage })]);
      await fill();
      const { manager } = await settle([sized(Renamed, { storage })]);
      await manager.insert(name, { id: 3, size: Renamed.Medium });
      await fill("(4, 'm')");
      expect(await stored()).toEqual(['s', 'm', 'medium', 'm']);
      expect(await manager.findOneBy(name, { id: 2 })).toEqual({ id: 2, size: Renamed.Medium });
    });

    it('agrees with migrate after each phase of a rename', async () => {
      await settle([sized(Two, { storage })]);
      await fill();
      const source = await db.open([sized(Renamed, { storage })]);
      const config = { url: db.database.url, columns: await typeormColumns(source) };
      for (const phase of [{}, { contract: true, online: true }, { contract: true }]) {
        await applyMigration(config, phase);
        expect(await pendingSql(source), JSON.stringify(phase)).toEqual([]);
      }
      expect(await stored()).toEqual(['s', 'medium']);
    });

    it('takes over from migrate: a case added after an expansion, a retired one taken back', async () => {
      const apply = async (sizes: EnumLike, phase = {}) => {
        const columns = await typeormColumns(await db.open([sized(sizes, { storage })]));
        await applyMigration({ url: db.database.url, columns }, phase);
      };
      await settle([sized(Smallest, { storage })]);
      await apply(Two);
      const revert = await migrate([sized(Three, { storage })]);
      await fill("(1, 'l')");
      await db.query(`DELETE FROM ${name}`);
      await revert();
      await expect(fill("(1, 'l')")).rejects.toThrow();

      await apply(Three);
      await settle([sized(Three, { storage, nullable: true })]);
      await expect(fill("(1, 'xl')")).rejects.toThrow();

      await apply(Two, { contract: true, online: true });
      expect(await pendingSql(await db.open([sized(Two, { storage, nullable: true })]))).toEqual([]);
      await settle([sized(Three, { storage, nullable: true })]);
      await fill("(1, 'l')");
    });

    it('never gains an alias that it does not have', async () => {
      class Grown extends BackedEnum('Size', { S: 's', M: { value: 'medium', aliases: ['m'] }, L: 'l' }) {}
      await settle([sized(Renamed, { storage })]);
      await settle([sized(Grown, { storage })]);
      await expect(fill("(1, 'm')")).rejects.toThrow();
    });

    it('follows a renamed column, and goes with a dropped one', async () => {
      await settle([table(name, { former: enumColumn(Two, { storage }) })]);
      await db.query(`INSERT INTO ${name} VALUES (1, 'm')`);
      await settle([sized(Two, { storage })]);
      expect(await stored()).toEqual(['m']);
      await expect(fill("(2, 'l')")).rejects.toThrow();
      await settle([table(name, {})]);
    });

    it('takes a new case as a key with relations', async () => {
      const model = (sizes: EnumLike) => [
        new EntitySchema<AnyRow>({ name, columns: { size: enumColumn(sizes, { storage, primary: true }) } }),
        table(`${name}_shirts`, {}, { relations: { fit: { type: 'many-to-one', target: name } } }),
      ];
      await migrate(model(Two));
      const { manager } = await settle(model(Three));
      await manager.insert(name, { size: Three.Large });
      await manager.insert(`${name}_shirts`, { id: 1, fit: { size: Three.Large } });
      expect(await db.query(`SELECT "fitSize" FROM ${name}_shirts`)).toEqual([{ fitSize: 'l' }]);
    });
  });

  it.each([
    ['integers', [-1, 0], -20],
    ['awkward text', ["it's", 'é\\'], '😀, not in ('],
  ])('knows a CHECK of %s that migrate has widened', async (_title, values, added) => {
    const entity = (...all: (string | number)[]) => {
      class Size extends BackedEnum('Size', Object.fromEntries(all.map((value, index) => [`Case${index}`, value]))) {}
      return sized(Size, { storage: typeof added === 'number' ? 'integer' : 'text' });
    };
    await settle([entity(...values)]);
    const source = await db.open([entity(...values, added)]);
    await applyMigration({ url: db.database.url, columns: await typeormColumns(source) });
    expect(await pendingSql(source)).toEqual([]);
    await source.manager.insert(name, { id: 1, size: added });
    expect(await stored()).toEqual([added]);
  });

  describe('of an adopted column', () => {
    it('is left as it is where TypeORM made the enum', async () => {
      await settle([plain({ type: 'simple-enum', enum: ['s', 'm'], default: 's' })]);
      await fill();
      const adopted = sized(Two, { default: Two.Small });
      if (hasEnums) expect(await pendingSql(await db.open([adopted]))).toEqual([]);
      await settle([sized(Three, { default: Three.Small })]);
      await fill("(3, 'l')");
      expect(await stored()).toEqual(['s', 'm', 'l']);
    });

    it.each([{ type: 'varchar', length: 6 }, { type: 'text' }])(
      'keeps its rows and its %o, and gains a CHECK',
      async (type) => {
        await settle([plain(type)]);
        await fill();
        await settle([sized(Renamed, { storage: 'text', default: Renamed.Small })]);
        expect(await stored()).toEqual(['s', 'm']);
        await expect(fill("(3, 'l')")).rejects.toThrow(/check|constraint/i);
        await settle([plain(type)]);
        await fill("(3, 'l')");
        expect(await stored()).toEqual(['s', 'm', 'l']);
      },
    );

    it('keeps a narrow integer type, also in a new relation to it', async () => {
      await db.sync([new EntitySchema<AnyRow>({ name, columns: { size: { type: 'smallint', primary: true } } })]);
      await db.query(`INSERT INTO ${name} VALUES (-1)`);
      const { manager } = await settle([
        new EntitySchema<AnyRow>({ name, columns: { size: enumColumn(Level, { primary: true }) } }),
        table(`${name}_shirts`, {}, { relations: { fit: { type: 'many-to-one', target: name } } }),
      ]);
      expect(await manager.find(name)).toEqual([{ size: Level.Debt }]);
    });

    it('is refused, with counts, while rows hold what no case has', async () => {
      await settle([plain({ type: 'varchar' })]);
      await fill("(1, 's'), (2, 'S'), (3, 'xl'), (4, 'xl')");
      await expectRefusal([sized(Two, { storage: 'text' })], '("xl" in 2, "S" in 1)');
    });

    it('is never dropped to change between text and an integer', async () => {
      await settle([plain({ type: 'varchar' })]);
      await fill("(1, '1')");
      await expectRefusal([sized(Level)], /by dropping it.*storage 'text'.*enumkit apply --contract/);
    });

    if (!hasEnums) return;

    it('is never dropped to change between varchar and enum, by synchronize or by a generated migration', async () => {
      await settle([plain({ type: 'varchar' })]);
      await fill();
      await expectRefusal([sized(Two)], /to enum by dropping it.*storage 'text'.*enumkit apply --contract/);
      await expect(pendingSql(await db.open([sized(Two)]))).rejects.toThrow('by dropping it');
      await expect(db.sync([table(name, { renamed: enumColumn(Two) })])).rejects.toThrow('by dropping it');
      expect(await stored()).toEqual(['s', 'm']);
    });

    it('is never dropped to change from enum to text, or to a set', async () => {
      await settle([sized(Two)]);
      await fill();
      await expectRefusal([sized(Two, { storage: 'text' })], /from enum to.*storage 'native'/);
      await expectRefusal([table(name, { size: enumSetColumn(Two, { storage: 'json' }) })], 'under another name');
      expect(await stored()).toEqual(['s', 'm']);
    });

    it('is never dropped to change its length, and is refused where a value would not fit', async () => {
      await settle([sized(Two, { storage: 'text', length: 2 })]);
      await expectRefusal([sized(Two, { storage: 'text', length: 9 })], 'alter it in a migration first');
      await expectRefusal([sized(Renamed, { storage: 'text' })], /"medium" does not fit.*\(2\)\. Widen/);
    });
  });

  it('takes a new case from migrate under a view, which TypeORM may not get past', async () => {
    await settle([sized(Two)]);
    await db.query(`CREATE VIEW ${name}_view AS SELECT size FROM ${name}`);
    const source = await db.open([sized(Three)]);
    await applyMigration({ url: db.database.url, columns: await typeormColumns(source) });
    expect(await pendingSql(source)).toEqual([]);
    await fill("(1, 'l')");
    expect(await db.query(`SELECT size FROM ${name}_view`)).toEqual([{ size: 'l' }]);
    await db.query(`DROP VIEW ${name}_view`);
  });

  it('is left alone for an entity that is not synchronized', async () => {
    await settle([plain({ type: 'varchar' })]);
    const source = await settle([table(name, { size: enumColumn(Two) }, { synchronize: false })]);
    expect(await db.writesOf(() => source.synchronize())).toEqual([]);
  });

  it('is not touched by a data source that lacks withEnums: that refuses to start, and says what to add', async () => {
    const source = new DataSource(optionsFor(db.database, [sized(Two)], { synchronize: true }));
    await expect(source.initialize()).rejects.toThrow(
      `call withEnums(dataSource) before initialize()" in "${name}.size"`,
    );
    await expect(stored()).rejects.toThrow(name);
  });

  if (hasEnums) {
    it('drops a case from a set only when no row holds it', async () => {
      const sets = (sizes: EnumLike) => [
        table(name, { size: enumSetColumn(sizes, { storage: isMysql ? 'set' : 'array' }) }),
      ];
      await (await settle(sets(Three))).manager.insert(name, { id: 1, size: [Three.Small, Three.Medium] });
      await expectRefusal(sets(Smallest), 'rows hold values that no case has');
      const { manager } = await settle(sets(Two));
      expect(await manager.find(name)).toEqual([{ id: 1, size: EnumSet.all(Two) }]);
    });
  }

  if (isMysql) {
    it('never drops a numeric label, which would relabel its rows', async () => {
      class Stars extends BackedEnum('Stars', { One: 1, Two: 2, Three: 3 }) {}
      class Fewer extends BackedEnum('Stars', { One: 1, Three: 3 }) {}
      await settle([sized(Stars, { storage: 'native' })]);
      const source = await db.open([sized(Fewer, { storage: 'native' })]);
      await expect(pendingSql(source)).rejects.toThrow(/"2".*position.*enumkit apply --contract/);
    });

    it('never drops a generated column to make it an ordinary one', async () => {
      await settle([sized(Two, { storage: 'text', asExpression: "'m'", generatedType: 'VIRTUAL' })]);
      await db.query(`INSERT INTO ${name} (id) VALUES (1)`);
      await expect(db.sync([sized(Two, { storage: 'text' })])).rejects.toThrow('by dropping it');
      expect(await stored()).toEqual(['m']);
    });

    it('keeps a CHECK that is not enumkit’s', async () => {
      await settle([sized(Two, { storage: 'text' })]);
      await db.query(`ALTER TABLE ${name} ADD CONSTRAINT ${name}_positive CHECK (id > 0)`);
      await settle([sized(Three, { storage: 'text' })]);
      await expect(fill("(0, 's')")).rejects.toThrow(`${name}_positive`);
    });
  }

  if (!isPostgres) return;

  describe('of a shared type', () => {
    const sharing = (sizes: EnumLike, columns = ['size', 'spare']) => {
      const column = enumColumn(sizes, { enumName: `${name}_size`, nullable: true });
      return [table(name, Object.fromEntries(columns.map((each) => [each, column]))), table(`${name}_b`, { column })];
    };
    const types = () => db.query(`SELECT typname FROM pg_type WHERE typtype = 'e' AND typname ~ '^${name}_'`);

    it('is created once by a generated migration, and dropped once on the way down', async () => {
      const revert = await migrate(sharing(Two));
      expect(await types()).toEqual([{ typname: `${name}_size` }]);
      await revert();
      expect(await types()).toEqual([]);
    });

    it('may also serve an enum column of TypeORM’s own', async () => {
      const mixed = (sizes: EnumLike) => {
        const enumName = `${name}_size`;
        const spare = { type: 'enum', enum: [...sizes.values()], enumName, nullable: true } as const;
        return [table(name, { spare, size: enumColumn(sizes, { enumName }) })];
      };
      await migrate(mixed(Two));
      await settle(mixed(Three));
      await fill("(1, 'l')");
      expect(await types()).toEqual([{ typname: `${name}_size` }]);
    });

    it('is not joined or left by an existing column, until the statement in the refusal has run', async () => {
      const pair = (first: string, second: string) => [
        table(name, {
          spare: enumColumn(Two, { enumName: `${name}_${first}`, nullable: true }),
          size: enumColumn(Two, { enumName: `${name}_${second}` }),
        }),
      ];
      await settle(pair('a', 'b'));
      await fill();
      const statement = `ALTER TABLE "${name}" ALTER "size" TYPE "${name}_a" USING "size"::text::"${name}_a"`;
      await expectRefusal(pair('a', 'a'), statement);
      await db.query(statement);
      await settle(pair('a', 'a'));
      await expectRefusal(pair('a', 'c'), `shares one of them with ${name}.spare`);
      expect(await stored()).toEqual(['s', 'm']);
    });

    it('takes a new case, outlives a dropped column, and leaves the dropping of a case to migrate', async () => {
      await settle(sharing(Two));
      await settle(sharing(Three));
      await fill("(1, 'l')");
      await settle(sharing(Three, ['size']));
      const narrowed = await db.open(sharing(Two, ['size']));
      await expect(pendingSql(narrowed)).rejects.toThrow(/cannot drop "l".*enumkit apply --contract/);
    });
  });

  it('works in another Postgres schema', async () => {
    await db.query('CREATE SCHEMA "Shop"');
    const model = (sizes: EnumLike) => {
      const options = { enumName: 'size', default: sizes.cases()[0] };
      const columns = { size: enumColumn(sizes, options), spare: enumColumn(sizes, options) };
      return [table(name, { ...columns, text: enumColumn(sizes, { storage: 'text' }) })];
    };
    await settle(model(Two), { schema: 'Shop' });
    const source = await settle(model(Three), { schema: 'Shop' });
    expect(Object.keys(await typeormColumns(source))).toContain(`Shop.${name}.size`);
  });

  it('keeps a text array that a set adopts, once its type is named', async () => {
    await settle([plain({ type: 'text', array: true })]);
    await fill("(1, '{m,s}')");
    await expectRefusal([table(name, { size: enumSetColumn(Two, { storage: 'array' }) })], "Declare type 'text'");
    const { manager } = await settle([table(name, { size: enumSetColumn(Two, { storage: 'array', type: 'text' }) })]);
    expect(await manager.find(name)).toEqual([{ id: 1, size: EnumSet.all(Two) }]);
  });

  it('takes a new case and makes it the default in two steps', async () => {
    await settle([sized(Two, { default: Two.Small })]);
    const atOnce = (await db.open([sized(Three, { default: Three.Large })])).synchronize();
    // TypeORM 0.3 rebuilds the type instead of adding to it.
    if (process.env.ENUMKIT_PEERS === 'oldest') await atOnce;
    else await expect(atOnce).rejects.toThrow('unsafe use of new value');
    await settle([sized(Three, { default: Three.Small })]);
    const { manager } = await settle([sized(Three, { default: Three.Large })]);
    expect(await manager.save(name, { id: 1 })).toEqual({ id: 1, size: Three.Large });
  });

  it('notices a changed default that differs only after a "::"', async () => {
    class Kind extends BackedEnum('Kind', { User: 'App::User', Team: 'App::Team' }) {}
    await settle([sized(Kind, { default: Kind.User })]);
    const { manager } = await settle([sized(Kind, { default: Kind.Team })]);
    expect(await manager.save(name, { id: 1 })).toEqual({ id: 1, size: Kind.Team });
  });
});
