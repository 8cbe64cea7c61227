import { BackedEnum, byName, EnumDefinitionError, EnumValueError, mapped, only, spellings } from 'enumkit';
import { enumColumn, enumSetColumn, HasAll } from 'enumkit/typeorm';
import { type DataSource, EntitySchema, In, LessThan, Like, MoreThan, Not } from 'typeorm';
import { beforeAll, describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { type AnyRow, idsOf, QUERY_SERVERS, table, useDatabase } from './data-sources.ts';
import { Level, Role, Status } from './enums.ts';

class Both extends BackedEnum('Status', { Pending: 'pending', Paid: 'paid', Shipped: 'shipped', Sent: 'sent' }) {}
class Size extends BackedEnum('Size', { Small: 's', Large: 'l' }) {}
const Swapped = mapped(Size, { Small: 'l', Large: 's' });

describeServers(QUERY_SERVERS, 'a case as a parameter', (server) => {
  const db = useDatabase(server);
  const isPostgres = server.dialect === 'postgres';
  const isMysql = server.dialect.startsWith('m');
  const { Paid, Pending, Shipped } = Status;
  let source: DataSource;
  /** Takes SQL with `$1`, `$2`… in order. */
  const query = (sql: string, ...parameters: unknown[]) =>
    source.query(isPostgres ? sql : sql.replace(/\$\d/g, '?'), parameters);
  const where = (sql: string, parameters: object, name = 'orders') =>
    idsOf(source.getRepository<AnyRow>(name).createQueryBuilder('o').where(sql, parameters).getMany());

  const entitiesOf = (statuses: typeof Status) => [
    table('orders', { status: enumColumn(statuses, { nullable: true }), note: { type: 'varchar', nullable: true } }),
    table('moved', { status: enumColumn(statuses, { storage: 'text' }) }),
    table('boxes', { own: enumColumn(Size), swapped: enumColumn(Swapped), small: enumColumn(only(Size, 'Small')) }),
    table('crates', { size: enumColumn(byName(Size)) }),
    table('users', {
      role: enumColumn(Role),
      level: enumColumn(Level),
      roles: enumSetColumn(Role, { storage: 'json' }),
    }),
  ];

  beforeAll(async () => {
    await (await db.sync(entitiesOf(Both as never), { cache: true, poolSize: 4 })).destroy();
    await db.query(
      "INSERT INTO orders VALUES (1, 'sent', 'sent'), (2, 'shipped', 'a ? $1'), (3, 'paid', ''), (4, NULL, '')",
    );
    await db.query("INSERT INTO moved VALUES (1, 'shipped'), (2, 'paid')");
    await db.query("INSERT INTO boxes VALUES (1, 's', 'l', 's'), (2, 'l', 's', 's')");
    source = await db.open(entitiesOf(Status), { cache: true, poolSize: 4 });
  });

  it.each<[string, number[]]>([
    ['o.status = :s', [1, 2]],
    ['o.status=:s', [1, 2]],
    [':s = o.status', [1, 2]],
    ['status = :s', [1, 2]],
    ['o.status <> :s', [3]],
    ['NOT o.status = :s', [3]],
    ['o.status IN (:s, :other)', [1, 2, 3]],
    ["o.status NOT IN (:s, 'pending')", [3]],
    ['o.status IN (:...list)', [1, 2]],
    ['o.status = :s OR :s IS NULL', [1, 2]],
    ["COALESCE(o.status, 'paid') != :s", [3, 4]],
    ['CASE WHEN o.status = :s THEN 1 ELSE 0 END = 1', [1, 2]],
    ['o.id IN (SELECT x.id FROM orders x WHERE x.status = :s)', [1, 2]],
    ["o.note <> 'status = x' /* it's */ AND o.status = :s -- or not\n", [1, 2]],
    ['o.note = :s', [1]],
  ])('matches every spelling in %j', async (sql, ids) => {
    expect(await where(sql, { s: Shipped, other: Paid, list: [Shipped, Pending] })).toEqual(ids);
  });

  it('matches every spelling in query(), and leaves the other parameters in their places', async () => {
    const rows = query('SELECT id FROM orders WHERE id > $1 AND status = $2 AND id < $3', 0, Shipped, 9);
    expect(await idsOf(rows)).toEqual([1, 2]);
    if (isPostgres) {
      expect(await idsOf(query('SELECT id FROM orders WHERE status = ANY($1)', [Shipped]))).toEqual([1, 2]);
      expect(await idsOf(query('SELECT id FROM orders WHERE status <> ALL($1)', [Shipped]))).toEqual([3]);
      const reused = "SELECT id FROM orders WHERE status::text = $2 AND id >= $1 AND id = $1 AND note <> '$1'";
      expect(await idsOf(query(reused, 1, Shipped))).toEqual([1]);
    }
    if (isMysql)
      expect(await idsOf(query('SELECT id FROM ?? WHERE status IN (?)', 'orders', [Shipped]))).toEqual([1, 2]);
  });

  it('writes the value, in a statement that also filters', async () => {
    await query('INSERT INTO orders (id, status) VALUES (5, $1)', Shipped);
    await query('INSERT INTO orders VALUES (6, $1, NULL)', Shipped);
    await query("INSERT INTO orders VALUES (7, 'sent', NULL)");
    await query('UPDATE orders SET note = $1, status = $2 WHERE status = $3 AND id > 4', 'x', Shipped, Shipped);
    expect(await db.query("SELECT status FROM orders WHERE note = 'x'")).toEqual(Array(3).fill({ status: 'shipped' }));
    await db.query('DELETE FROM orders WHERE id > 4');
  });

  it('does not take a column of an unmapped table for an entity’s of the same name', async () => {
    await db.query('CREATE TABLE audit (order_id int, status varchar(10))');
    await db.query("INSERT INTO audit VALUES (3, 'sent'), (4, 'shipped'), (1, 'paid')");
    const rows = query('SELECT id FROM orders WHERE id IN (SELECT order_id FROM audit WHERE status = $1)', Shipped);
    expect(await idsOf(rows)).toEqual([3, 4]);
  });

  it('keeps a scalar to the one spelling that it is', async () => {
    expect(await where('o.status = :s', { s: 'sent' })).toEqual([1]);
    expect(await where('o.status IN (:...all)', { all: spellings(Status, Shipped) })).toEqual([1, 2]);
  });

  describe('in a form that cannot be rewritten', () => {
    const sql = "CASE o.status WHEN :s THEN 'yes' ELSE 'no' END = 'yes'";

    it('throws while a row holds an alias, and names the way out', async () => {
      const error = await where(sql, { s: Shipped }).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(EnumDefinitionError);
      expect(error.message).toMatch(/orders\.status hold Status\.Shipped under an alias \("sent"\).*spellings\(Status/);
      await expect(query('SELECT CASE status WHEN $1 THEN 1 END FROM orders', Shipped)).rejects.toThrow('an alias');
    });

    it('works where no row does, for another case, and where the statement names the alias', async () => {
      expect(await where(sql, { s: Shipped }, 'moved')).toEqual([1]);
      expect(await where(sql, { s: Paid })).toEqual([3]);
      expect(await where(`${sql} OR o.status = 'sent'`, { s: Shipped })).toEqual([1, 2]);
    });
  });

  it('is told apart from other cases by the query cache', async ({ skip }) => {
    skip(db.isEmbedded(), 'the cache needs a second connection');
    const cached = (status: unknown) =>
      idsOf(source.manager.find<AnyRow>('orders', { where: { status } as AnyRow, cache: 60_000 }));
    for (const _ of [1, 2]) {
      expect([await cached(Shipped), await cached(Not(Shipped)), await cached(Paid)]).toEqual([[1, 2], [3], [3]]);
    }
    expect(await db.query('SELECT id FROM "query-result-cache"')).toHaveLength(3);
  });

  describe('against a view’s column', () => {
    it('binds the view’s scalar', async () => {
      expect(await where('o.swapped = :s AND o.own = :s', { s: Size.Small }, 'boxes')).toEqual([1]);
      expect(await where('o.swapped IN (:...s)', { s: [Size.Large] }, 'boxes')).toEqual([2]);
      expect(await where('o.small IN (:...s)', { s: [Size.Small] }, 'boxes')).toEqual([1, 2]);
      await query('INSERT INTO boxes (id, own, swapped, small) VALUES (3, $1, $2, $3)', ...Array(3).fill(Size.Small));
      await query('UPDATE boxes SET swapped = $1 WHERE id = 3 AND swapped = $2', Size.Large, Size.Small);
      expect(await db.query('SELECT own, swapped FROM boxes WHERE id = 3')).toEqual([{ own: 's', swapped: 's' }]);
      await query('INSERT INTO crates VALUES (1, $1)', Size.Large);
      expect(await db.query('SELECT size FROM crates')).toEqual([{ size: 'Large' }]);
    });

    it('throws where the statement does not show the column, or the view lacks the case', async () => {
      const unclear = where("COALESCE(o.swapped, 's') = :s", { s: Size.Small }, 'boxes');
      await expect(unclear).rejects.toThrow('boxes.own stores it as "s" but boxes.swapped stores it as "l"');
      await expect(query('UPDATE boxes SET small = $1', Size.Large)).rejects.toThrow(EnumValueError);
    });
  });

  it('sends the SQL of a plain column for a case without aliases, also beside one that has some', async () => {
    const plain = (name: string, ...columns: string[]) =>
      table(`plain ${name}`, Object.fromEntries(columns.map((each) => [each, { type: 'varchar' }])), {
        tableName: name,
      });
    const other = await db.open([plain('orders', 'status', 'note'), plain('users', 'role')] as EntitySchema[]);
    const sqlOf = (from: DataSource, name: string, filter: object) => {
      const rows = from.getRepository(name).createQueryBuilder('o').select('o.id');
      return [rows.clone().where(filter), rows.clone().setFindOptions({ where: filter })].map((each) =>
        each.getQueryAndParameters(),
      );
    };
    for (const operator of [(value: unknown) => value, Not, (value: unknown) => In([value, value])]) {
      expect(sqlOf(source, 'orders', { status: operator(Paid) })).toEqual(
        sqlOf(other, 'plain orders', { status: operator('paid') }),
      );
    }
    expect(sqlOf(source, 'users', { role: LessThan(Role.Reader) })).toEqual(
      sqlOf(other, 'plain users', { role: LessThan('reader') }),
    );
    const [[sql, parameters]] = sqlOf(source, 'users', { roles: HasAll([Role.Admin]) }) as [[string, unknown[]]];
    expect(sql.match(/@>|JSON_CONTAINS|json_each/g)).toHaveLength(1);
    expect(parameters).toEqual([server.dialect === 'sqlite' ? 'admin' : '["admin"]']);
  });
});

describeServers(QUERY_SERVERS, 'an alias that the server could misread', (server) => {
  const db = useDatabase(server);

  it('is not taken for a position, nor for a value in another letter case', async () => {
    class Rank extends BackedEnum('Rank', { Ten: { value: 10, aliases: [2] }, Twenty: 20 }) {}
    class Prefix extends BackedEnum('Prefix', { Milli: 'm', Mega: { value: 'mega', aliases: ['M'] } }) {}
    const columns = {
      rank: enumColumn(Rank, { storage: 'native' }),
      prefix: enumColumn(Prefix, {
        storage: 'text',
        check: false,
        ...(server.dialect === 'sqlite' && { collation: 'NOCASE' }),
      }),
    };
    const { manager } = await db.sync([
      table('odd', columns, { indices: [{ columns: ['rank'] }, { columns: ['prefix'] }] }),
    ]);
    await db.query("INSERT INTO odd VALUES (1, '10', 'm'), (2, '20', 'M'), (3, '20', 'mega')");
    expect(await idsOf(manager.findBy('odd', { rank: Rank.Ten }))).toEqual([1]);
    expect(await idsOf(manager.findBy('odd', { prefix: Prefix.Mega }))).toEqual([2, 3]);
    expect(await idsOf(manager.findBy('odd', { prefix: Prefix.Milli }))).toEqual([1]);
  });

  it('is found in a view entity, and in a table whose type is not the declared one', async () => {
    await db.query('CREATE TABLE legacy (id int PRIMARY KEY, status varchar(10))');
    await db.query("INSERT INTO legacy VALUES (1, 'sent'), (2, 'shipped'), (3, 'paid')");
    await db.query('CREATE VIEW report AS SELECT * FROM legacy');
    const columns = { status: enumColumn(Status) };
    const view = table('report', columns, { type: 'view', expression: 'SELECT * FROM legacy' });
    const { manager } = await db.open([table('legacy', columns, { synchronize: false }), view]);
    for (const name of ['legacy', 'report']) expect(await manager.countBy(name, { status: Status.Shipped })).toBe(2);
  });

  it('keeps the index of its column', async () => {
    const entity = table(
      'big',
      { status: enumColumn(Status), pad: { type: 'varchar' } },
      { indices: [{ name: 'by_status', columns: ['status'] }] },
    );
    const source = await db.sync([entity]);
    const rows = Array.from(
      { length: 4000 },
      (_, id) => `(${id}, '${id % 500 ? ['paid', 'pending'][id % 2] : 'shipped'}', '${'x'.repeat(100)}')`,
    );
    await db.query(`INSERT INTO big VALUES ${rows.join()}`);
    await db.query(server.dialect.startsWith('m') ? 'ANALYZE TABLE big' : 'ANALYZE big');
    const [sql, parameters] = source
      .createQueryBuilder(entity, 'b')
      .where({ status: Status.Shipped })
      .getQueryAndParameters();
    const plan = await source.query(`EXPLAIN ${server.dialect === 'sqlite' ? 'QUERY PLAN ' : ''}${sql}`, parameters);
    expect(JSON.stringify(plan)).toMatch(/(Scan using|Index Scan on|USING INDEX) by_status|"key":"by_status"/);
    // A SubPlan would look the alias up again for each row.
    expect(JSON.stringify(plan)).not.toContain('SubPlan');

    if (server.dialect !== 'postgres') return;
    // A planner that expected a third of the rows to match would walk the primary key to fill a page.
    const page = source.createQueryBuilder(entity, 'b').where({ status: Status.Shipped }).orderBy('b.id').limit(20);
    const [pageSql, pageParameters] = page.getQueryAndParameters();
    const pagePlan = JSON.stringify(await source.query(`EXPLAIN ${pageSql}`, pageParameters));
    expect(pagePlan).toContain('by_status');
    expect(pagePlan).not.toContain('SubPlan');
  });

  it('answers a repeated statement by the case and the other values that it is given each time', async () => {
    const entity = table('repeated', { status: enumColumn(Status, { storage: 'text', check: false }) });
    const { manager } = await db.sync([entity]);
    await db.query("INSERT INTO repeated VALUES (1, 'sent'), (2, 'shipped'), (3, 'paid'), (4, 'pending')");
    const find = (from: number, ...cases: Status[]) =>
      idsOf(manager.findBy(entity, { id: MoreThan(from), status: In(cases) }));
    expect(await find(0, Status.Shipped, Status.Paid)).toEqual([1, 2, 3]);
    expect(await find(1, Status.Shipped, Status.Paid)).toEqual([2, 3]);
    expect(await find(0, Status.Shipped, Status.Pending)).toEqual([1, 2, 4]);
    expect(await find(0, Status.Pending, Status.Shipped)).toEqual([1, 2, 4]);

    const like = (other: string) =>
      manager
        .createQueryBuilder(entity, 'r')
        .where({ status: Like(Status.Shipped) })
        .orWhere('LOWER(r.status) = :other', { other })
        .getMany();
    expect(await idsOf(like('sent'))).toEqual([1, 2]);
    await expect(like('paid')).rejects.toThrow('under an alias');
  });
});
