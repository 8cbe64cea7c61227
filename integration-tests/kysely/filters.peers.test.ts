import { type Expression, type ExpressionBuilder, type SqlBool, sql } from 'kysely';
import { expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { SERVERS, Speed, Status, type Tables, Tag, Tier, tags, useShop } from './shop.ts';

const { Pending, Shipped, Done } = Status;
const { Gift, Bulky, Cold } = Tag;
type Condition = (eb: ExpressionBuilder<Tables, 'orders'>) => Expression<SqlBool>;

describeServers(SERVERS, 'filtering through Kysely', (server) => {
  const shop = useShop(server);
  const { dialect } = server;
  const select = (condition: Condition) => shop.db.selectFrom('orders').select('id').where(condition).orderBy('id');
  const idsOf = async (condition: Condition) => (await select(condition).execute()).map(({ id }) => id);
  const same = dialect === 'mysql' ? '<=>' : 'is not distinct from';

  it.each<[string, Condition, number[]]>([
    ['=', (eb) => eb('status', '=', Shipped), [2, 3]],
    ['<>', (eb) => eb('status', '<>', Shipped), [1]],
    ['not', (eb) => eb.not(eb('status', '=', Shipped)), [1]],
    ['an object', (eb) => eb.and({ status: Shipped, user_id: 2 }), [3]],
    ['the operands swapped', (eb) => eb(eb.val<Status | null>(Shipped), '=', eb.ref('status')), [2, 3]],
    ['a literal', (eb) => eb(sql.ref('orders.status'), '=', sql.lit(Shipped)), [2, 3]],
    ['the exact scalar', (eb) => eb('status', '=', 'shipped' as never), [2, 3]],
    ['in, with an expression', (eb) => eb('status', 'in', [Shipped, sql<Status>`'pending'`]), [1, 2, 3]],
    ['not in, with NULL', (eb) => eb('status', 'not in', [Shipped, null]), []],
    ['a NULL-safe test', (eb) => eb.not(eb('status', same, Shipped)), [1, 4]],
    ['is null', (eb) => eb('status', 'is', null), [4]],
    ['coalesce', (eb) => eb(eb.fn.coalesce('status', sql.lit(Shipped)), '=', Shipped), [2, 3, 4]],
    ['a simple CASE', (eb) => eb(eb.case('status').when(Shipped).then(1).else(0).end(), '=', 1), [2, 3]],
    [
      'tuples',
      (eb) => eb(eb.refTuple('user_id', 'status'), 'in', [eb.tuple(2, Shipped), eb.tuple(1, Pending)]),
      [1, 3],
    ],
    ['tuples without aliases', (eb) => eb(eb.refTuple('id', 'ship_speed'), '=', eb.tuple(2, Speed.Fast)), [2]],
    ['between', (eb) => eb.between('ship_speed', Speed.Fast, Speed.Fast), [2, 3]],
    ['like', (eb) => eb('ship_speed', 'like', 'F%' as never), [2, 3]],
    ['a case with one spelling in raw SQL', () => sql`ship_speed = ${Speed.Slow}`, [1, 4]],
  ])('finds the right rows by %s', async (_, condition, ids) => {
    expect(await idsOf(condition)).toEqual(ids);
  });

  it.each(['mask', 'document'] as const)('compares the set in %s by its members', async (column) => {
    const empty = column === 'mask' ? [4] : [];
    expect(await idsOf((eb) => eb(column, '&&', tags(Bulky, Cold)))).toEqual([2, 3]);
    expect(await idsOf((eb) => eb(column, '@>', tags(Gift, Bulky)))).toEqual([2, 3]);
    expect(await idsOf((eb) => eb(column, '@>', tags()))).toEqual([1, 2, 3, ...empty]);
    expect(await idsOf((eb) => eb(column, '<@', tags(Gift, Cold)))).toEqual([1, ...empty]);
    expect(await idsOf((eb) => eb(column, '=', tags(Gift, Bulky)))).toEqual([2, 3]);
    expect(await idsOf((eb) => eb(column, '!=', tags(Gift)))).toEqual([2, 3, ...empty]);
    expect(await idsOf((eb) => eb(column, 'in', [tags(Gift), tags(Gift, Bulky)]))).toEqual([1, 2, 3]);
  });

  it('sends the plain SQL for a case without aliases, and for a namesake', () => {
    const build = (db: typeof shop.db, pending: Status, done: Status) =>
      db
        .selectFrom('orders')
        .innerJoin('users', (join) => join.on('users.status', '=', 'sent'))
        .selectAll('orders')
        .where('orders.status', '=', pending)
        .where('orders.status', 'not in', [pending, done])
        .compile();
    const { sql, parameters } = build(shop.db.withoutPlugins(), 'pending' as never, 'done' as never);
    expect(build(shop.db, Pending, Done)).toMatchObject({ sql, parameters });
  });

  it('converts a subquery that is built from the instance, and refers to the query around it', async () => {
    const outer = sql.ref<Status>('orders.status');
    const inner = shop.db
      .selectFrom('order_events')
      .select('event_id')
      .where('new_status', '=', Shipped)
      .where(outer, '=', Shipped);
    expect(await idsOf((eb) => eb.exists(inner))).toEqual([2, 3]);
    const shipped = shop.db.selectFrom('orders').select('id').where('status', '=', Shipped);
    expect(await idsOf((eb) => eb('id', 'not in', shipped))).toEqual([1, 4]);
  });

  it('compares two enum columns by every spelling', async () => {
    type Both = ExpressionBuilder<{ a: Tables['orders']; b: Tables['orders'] }, 'a' | 'b'>;
    const matching = async (id: number, condition: (eb: Both) => Expression<SqlBool>) => {
      const pairs = shop.db.selectFrom(['orders as a', 'orders as b']).select('a.id').where('b.id', '=', id);
      // As a subquery, it passes through the plugin twice.
      return idsOf((eb) =>
        eb(
          'id',
          'in',
          pairs.where((both) => condition(both as never)),
        ),
      );
    };
    expect(await matching(2, (eb) => eb('a.status', '=', eb.ref('b.status')))).toEqual([2, 3]);
    expect(await matching(1, (eb) => eb('a.status', '=', eb.ref('b.status')))).toEqual([1]);
    expect(await matching(3, (eb) => eb('a.status', '!=', eb.ref('b.status')))).toEqual([1]);
    expect(await matching(3, (eb) => eb.not(eb('a.status', same, eb.ref('b.status'))))).toEqual([1, 4]);
    expect(await matching(4, (eb) => eb('a.status', same, eb.ref('b.status')))).toEqual([4]);
    expect(await matching(3, (eb) => eb('a.status', 'in', [eb.ref('b.status'), Pending]))).toEqual([1, 2, 3]);
    const tuples = (eb: Both) =>
      eb(eb.refTuple('a.ship_speed', 'a.status'), '=', eb.refTuple('b.ship_speed', 'b.status'));
    expect(await matching(3, tuples)).toEqual([2, 3]);
    await expect(matching(3, (eb) => eb('a.mask', '=', eb.ref('b.mask')))).rejects.toThrow('have aliases');
    await expect(matching(3, (eb) => eb('a.status', '<', eb.ref('b.status')))).rejects.toThrow('have aliases');
  });

  it('matches every spelling in a join, a HAVING and a DELETE', async () => {
    const joined = shop.db
      .selectFrom('users')
      .innerJoin('orders', (join) => join.onRef('user_id', '=', 'users.id').on('orders.status', '=', Shipped))
      .select(['orders.id', 'orders.status'])
      .groupBy(['orders.id', 'orders.status'])
      .having('orders.status', 'in', [Shipped]);
    expect(await joined.execute()).toHaveLength(2);
    await shop.db.deleteFrom('orders').where('status', '=', Shipped).execute();
    expect(await idsOf(() => sql`1 = 1`)).toEqual([1, 4]);
  });

  it.each<[string, Condition, string]>([
    ['a case with several stored forms in raw SQL', () => sql`status = ${Shipped}`, 'several stored forms'],
    ['a case that two columns store differently', () => sql`status = ${Pending}`, 'several stored forms'],
    ['a column that is not listed', (eb) => eb('user_id', '=', Tier.Free as never), 'orders.user_id is not an enum'],
    ['an order that aliases break', (eb) => eb('status', '>', Pending), 'while Status.Shipped has aliases'],
    [
      'a bit test that misses an alias',
      (eb) => eb(eb('mask', '&', tags(Bulky)), '!=', tags()),
      'Tag.Bulky has aliases',
    ],
    [
      'a subquery of spellings',
      (eb) => eb('status', 'in', eb.selectFrom('orders as o').select('o.status')),
      'exists()',
    ],
    ['an alias', (eb) => eb('status', '=', 'sent' as never), 'orders.status'],
    [
      'a name that two queries could have',
      (eb) => eb.exists(eb.selectFrom('users').select('users.id').where('status', '=', Pending)),
      'Put its table before it',
    ],
    [
      'two columns that store an enum differently',
      (eb) => eb('status', 'in', eb.selectFrom('order_events').select('new_status')),
      'store the same cases as different values',
    ],
  ])('refuses %s before any SQL', async (_, condition, message) => {
    await expect(idsOf(condition)).rejects.toThrow(message);
    expect(shop.statements).toEqual([]);
  });

  if (dialect !== 'postgres') return;

  it('searches an array by every spelling', async () => {
    await shop.database.query(`UPDATE orders SET history = ARRAY['pending', status] WHERE id < 4`);
    expect(await idsOf((eb) => eb('history', '&&', [Shipped]))).toEqual([2, 3]);
    expect(await idsOf((eb) => eb('history', '@>', eb.val([Pending, Shipped])))).toEqual([2, 3]);
    expect(await idsOf((eb) => eb('history', '<@', [Pending]))).toEqual([1, 4]);
    expect(await idsOf((eb) => eb('history', '=', [Pending, Pending]))).toEqual([1]);
    expect(await idsOf((eb) => eb(eb.val(Shipped), '=', eb.fn.any('history')))).toEqual([2, 3]);
    expect(await idsOf((eb) => eb(eb.val(Pending), '=', eb.fn.any('history')))).toEqual([1, 2, 3]);
    expect(await idsOf((eb) => eb('status', '=', eb.fn.any(eb.val([Shipped]))))).toEqual([2, 3]);
    expect(await idsOf((eb) => eb('status', '=', eb.fn.any(eb.val([Pending]))))).toEqual([1]);
    await expect(idsOf((eb) => eb('history', '=', [Pending, Shipped]))).rejects.toThrow('has aliases');
  });

  it('uses the index for a case with aliases', async () => {
    await shop.database.query(`INSERT INTO orders (id, status) SELECT n, 'done' FROM generate_series(5, 20000) n;
      CREATE INDEX by_status ON orders (status); ANALYZE orders`);
    const query = shop.db.selectFrom('orders').selectAll().where('status', '=', Shipped);
    expect(JSON.stringify(await query.explain())).toContain('by_status');
  });
});
