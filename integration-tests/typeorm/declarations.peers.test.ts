import { BackedEnum, byName, EnumDefinitionError, EnumSet, EnumValueError, mapped, only } from 'enumkit';
import { EnumColumn, enumColumn, enumSetColumn, typeormColumns, withEnums } from 'enumkit/typeorm';
import { DataSource, type DataSourceOptions, DefaultNamingStrategy, EntitySchema, ViewEntity } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { type AnyRow, type Entities, table } from './data-sources.ts';
import { Direction, Flag, Level, Other, Role, Rotated, Status } from './enums.ts';

type Type = 'postgres' | 'mysql' | 'mariadb' | 'better-sqlite3';

/** Nothing here connects, except to SQLite in memory. */
function sourceOf(type: Type, entities: Entities, more = {}): DataSource {
  const database = type === 'better-sqlite3' ? ':memory:' : 'shop';
  return new DataSource({ type, database, entities, ...more } as DataSourceOptions);
}

const labelled = (...labels: string[]) =>
  class extends BackedEnum('Labelled', Object.fromEntries(labels.map((label, index) => [`Case${index}`, label]))) {};

describe('typeormColumns', () => {
  const orders = table('orders', {
    orderStatus: enumColumn(Status, { onUnknown: Status.Pending }),
    review: enumColumn(Status, { storage: 'text', name: 'review.state' }),
    level: enumColumn(Level),
    roles: enumSetColumn(Role, { storage: 'json' }),
  });

  it('gives each storage, and the Postgres type that TypeORM uses, without connecting', async () => {
    const lists = table(
      'lists',
      { all: enumColumn(Role, { array: true, enumName: 'role' }), set: enumSetColumn(Role, { storage: 'array' }) },
      { schema: 'crm' },
    );
    const source = withEnums(sourceOf('postgres', [orders, lists]));
    expect(await typeormColumns(source)).toStrictEqual({
      'orders.orderStatus': {
        enum: Status,
        storage: 'native',
        enumName: 'orders_orderstatus_enum',
        onUnknown: Status.Pending,
      },
      'orders."review.state"': { enum: Status, storage: 'text' },
      'orders.level': { enum: Level, storage: 'integer' },
      'orders.roles': { enum: Role, storage: 'json' },
      'crm.lists.all': { enum: Role, storage: 'native', array: true, enumName: 'role' },
      'crm.lists.set': { enum: Role, storage: 'array', enumName: 'lists_set_enum' },
    });
    expect(source.isInitialized).toBe(false);
  });

  it('follows the naming strategy, the prefix and an entity’s own MySQL database', async () => {
    class Shouting extends DefaultNamingStrategy {
      override columnName(property: string): string {
        return property.toUpperCase();
      }
    }
    const entity = table('logs', { status: enumColumn(Status, { enumName: 'unused' }) }, { database: 'audit' });
    const source = sourceOf('mysql', [entity], { namingStrategy: new Shouting(), entityPrefix: 'app_' });
    expect(await typeormColumns(source)).toStrictEqual({
      'audit.app_logs.STATUS': { enum: Status, storage: 'native' },
    });
  });

  it('leaves the data source fit to start, and to start again', async () => {
    const source = sourceOf('better-sqlite3', [orders], { synchronize: true });
    expect((await typeormColumns(source))['orders.orderStatus']).toMatchObject({ storage: 'text' });
    for (const id of [1, 2]) {
      await withEnums(source).initialize();
      const row = { id, orderStatus: Status.Paid, review: Status.Paid, level: Level.Low, roles: EnumSet.all(Role) };
      await source.manager.insert(orders, row);
      expect(await source.manager.find(orders)).toEqual([row]);
      await source.destroy();
    }
  });

  it('prefers the entity that manages a table to one that only reads it', async () => {
    const reader = table(
      'reader',
      { level: enumColumn(only(Level, 'Low')) },
      { tableName: 'orders', synchronize: false },
    );
    for (const entities of [
      [reader, orders],
      [orders, reader],
    ]) {
      expect((await typeormColumns(sourceOf('postgres', entities)))['orders.level']).toMatchObject({ enum: Level });
    }
  });
});

describe('a data source', () => {
  async function expectRefusal(type: Type, entities: Entities, message: string): Promise<void> {
    const error = await typeormColumns(sourceOf(type, entities)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(EnumDefinitionError);
    expect(error.message).toContain(message);
  }

  const wrong = (value: unknown) => value as never;
  const transformer = { to: String, from: String };

  it.each<[string, Type, object]>([
    ['expected an enum', 'postgres', enumColumn(wrong(undefined))],
    ['Direction is a pure enum', 'postgres', enumColumn(wrong(Direction))],
    ['"onUnkown" is no option', 'postgres', enumColumn(Status, wrong({ onUnkown: Status.Paid }))],
    ['"transformer" is no option', 'postgres', enumColumn(Status, wrong({ transformer }))],
    ['an enum column takes no transformer', 'postgres', { ...enumColumn(Status), transformer }],
    ['"txt" is no storage', 'postgres', enumColumn(Status, wrong({ storage: 'txt' }))],
    ["storage 'json' holds an EnumSet", 'postgres', enumColumn(Status, wrong({ storage: 'json' }))],
    ['a set needs a storage', 'postgres', enumSetColumn(Role, wrong(undefined))],
    ["postgres has no storage 'set'", 'postgres', enumSetColumn(Role, { storage: 'set' })],
    ["mysql has no storage 'array'", 'mysql', enumSetColumn(Role, { storage: 'array' })],
    ['sqlite has no arrays', 'better-sqlite3', enumColumn(Role, { array: true })],
    ['onUnknown must be', 'postgres', enumColumn(Status, { onUnknown: wrong(Other.Paid) })],
    ["storage 'native' on postgres takes the type enum", 'postgres', enumColumn(Status, { type: 'varchar' })],
    ["storage 'text' on postgres takes the type", 'postgres', enumColumn(Status, { storage: 'text', type: 'char' })],
    ['type "int" needs an enum of integers', 'postgres', enumSetColumn(Role, { storage: 'array', type: 'int' })],
    ['"length" needs', 'mysql', enumColumn(Status, { length: 20 })],
    ['"charset" and "collation" need', 'mysql', enumColumn(Status, { collation: 'utf8mb4_bin' })],
    ['the value "pending" does not fit varchar(4)', 'postgres', enumColumn(Status, { storage: 'text', length: 4 })],
    ['the value 2147483648 does not fit int', 'mysql', enumSetColumn(Flag, { storage: 'bitmask', type: 'int' })],
    ['the value -1 does not fit integer unsigned', 'mariadb', enumColumn(Level, { unsigned: true })],
    [
      `the value "o'clock's" has "'", which TypeORM misreads on mysql. Use storage 'text'`,
      'mysql',
      enumColumn(labelled("o'clock's")),
    ],
    ['the value "a)," has "),", which TypeORM misreads on sqlite', 'better-sqlite3', enumColumn(labelled('a),'))],
    [
      `the values "m" and "M" are equal under the column's collation. Use storage 'text' with`,
      'mysql',
      enumColumn(labelled('m', 'M')),
    ],
    ['the default "a\\\\b" has', 'mysql', enumColumn(labelled('a\\b'), { storage: 'text', default: wrong('a\\b') })],
    ['the type name "éé', 'postgres', enumColumn(Status, { enumName: 'é'.repeat(32) })],
    ['the type name "a.b"', 'postgres', enumColumn(Status, { enumName: 'a.b' })],
    ['a key must store the enum’s own values', 'postgres', enumColumn(Rotated, { primary: true })],
    ['a key must store the enum’s own values', 'postgres', enumColumn(byName(Direction), { primary: true })],
    ['a key takes no onUnknown', 'postgres', enumColumn(Status, { primary: true, onUnknown: Status.Paid })],
    ['a key holds one case', 'postgres', enumSetColumn(Flag, { storage: 'bitmask', primary: true })],
  ])('refuses a column by name: %s', (message, type, column) =>
    expectRefusal(type, [table('orders', { status: wrong(column) })], `Column orders.status: ${message}`),
  );

  it('refuses a default that the column cannot hold', async () => {
    const entity = table('orders', { status: enumColumn(only(Status, 'Paid'), { default: Status.Pending }) });
    await expect(typeormColumns(sourceOf('postgres', [entity]))).rejects.toThrow(EnumValueError);
  });

  it('refuses a derived type name that Postgres would cut', () =>
    expectRefusal('postgres', [table('t'.repeat(58), { status: enumColumn(Status) })], 'Give a shorter enumName'));

  it('refuses one type, or one column, with two lists of values', async () => {
    const [status, role] = [enumColumn(Status, { enumName: 'e' }), enumColumn(Role, { enumName: 'e' })];
    await expectRefusal('postgres', [table('a', { status }), table('b', { role })], 'shares the type e with a.status');
    await expectRefusal('mysql', [table('a', { status, role: { ...role, name: 'status' } })], 'declared twice');
  });

  it('refuses a relation whose two ends would not match', async () => {
    const keyed = (key: object) => new EntitySchema<AnyRow>({ name: 'keys', columns: { key: wrong(key) } });
    const relations = { to: { type: 'many-to-one', target: 'keys', joinColumn: { name: 'status' } } };
    const pointing = (columns = {}, more = {}) => table('orders', columns, { relations, ...more });
    const statusKey = keyed(enumColumn(Status, { primary: true }));
    const mismatch = 'it joins to keys.key, so both must be enum columns of the same enum';
    await expectRefusal('postgres', [statusKey, pointing({ status: enumColumn(Role) })], mismatch);
    const textKey = keyed({ type: 'varchar', primary: true });
    await expectRefusal('postgres', [textKey, pointing({ status: enumColumn(Status) })], mismatch);
    await expectRefusal('postgres', [statusKey, pointing({}, { schema: 'crm' })], 'from another schema');
  });

  it('takes a subset, or a view that keeps the values, as a key', async () => {
    const same = mapped(Other, { Paid: { value: 'paid', aliases: ['settled'] } });
    const columns = { a: enumColumn(only(Status, 'Paid'), { primary: true }), b: enumColumn(same, { primary: true }) };
    expect(Object.keys(await typeormColumns(sourceOf('mysql', [table('t', columns)])))).toEqual(['t.a', 't.b']);
  });

  it('keeps its own column types where another of another dialect shares the entity', async () => {
    const entity = table('t', { status: enumColumn(Status), roles: enumSetColumn(Role, { storage: 'json' }) });
    const sources = (['postgres', 'better-sqlite3', 'mysql'] as const).map((type) => sourceOf(type, [entity]));
    for (const source of sources) await typeormColumns(source);
    expect(sources.map((source) => source.getMetadata(entity).columns.map(({ type }) => type))).toEqual([
      ['int', 'enum', 'jsonb'],
      ['int', 'varchar', 'json'],
      ['int', 'enum', 'json'],
    ]);
  });
});

describe('withEnums', () => {
  it('returns the data source that it was given, and changes no other', async () => {
    const source = sourceOf('better-sqlite3', []);
    expect(withEnums(withEnums(source))).toBe(source);
    const [hooked, bare] = [await source.initialize(), await sourceOf('better-sqlite3', []).initialize()];
    expect(await hooked.query('SELECT ? AS status', [Status.Paid])).toEqual([{ status: 'paid' }]);
    await expect(bare.query('SELECT ? AS status', [Status.Paid])).rejects.toThrow();
    expect(() => withEnums(bare)).toThrow('before initialize()');
    await Promise.all([hooked.destroy(), bare.destroy()]);
  });

  it('is asked for by a view entity too, which TypeORM does not check at the start', async () => {
    @ViewEntity('paid', { expression: "SELECT 'paid' AS status" })
    class Paid {
      @EnumColumn(Status) status!: Status;
    }
    const source = await sourceOf('better-sqlite3', [Paid], { synchronize: true }).initialize();
    await expect(source.manager.find(Paid)).rejects.toThrow('call withEnums(dataSource)');
    await source.destroy();
  });

  it('refuses what is no data source, and a kind of server that it does not know', () => {
    expect(() => withEnums({ type: 'postgres' } as never)).toThrow('withEnums(new DataSource(options))');
    expect(() => withEnums(Promise.resolve() as never)).toThrow('This is a promise');
    expect(() => withEnums(sourceOf('cockroachdb' as Type, []))).toThrow('not "cockroachdb"');
  });

  it('names the supported versions where TypeORM lacks a method that it needs', () => {
    const source = Object.assign(sourceOf('postgres', []), { buildMetadatas: undefined });
    expect(() => withEnums(source as never)).toThrow('supports TypeORM ^0.3.27 and ^1.0.0');
  });
});
