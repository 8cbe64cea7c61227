import { enumPlugin } from 'enumkit/kysely';
import { CamelCasePlugin, type Kysely, ParseJSONResultsPlugin, sql } from 'kysely';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { columns, helpersFor, pluginFor, SERVERS, Speed, Status, Tag, Tier, tags, useShop } from './shop.ts';

const { Pending, Shipped, Done } = Status;

describeServers(SERVERS, 'reading through Kysely', (server) => {
  const shop = useShop(server);
  const { jsonArrayFrom, jsonObjectFrom, jsonBuildObject } = helpersFor(server.dialect);
  const isPostgres = server.dialect === 'postgres';
  const order = (id: number) => shop.db.selectFrom('orders').where('orders.id', '=', id);
  const withUser = (id: number) => order(id).innerJoin('users', 'users.id', 'orders.user_id');

  it('follows aliases of tables and columns, and leaves a namesake alone', async () => {
    const rows = await shop.db
      .selectFrom('orders as o')
      .innerJoin('users as u', 'u.id', 'o.user_id')
      .select(['o.status as mine', 'u.status', 'tier', 'ship_speed as id'])
      .where('o.id', '=', 3)
      .execute();
    expect(rows).toStrictEqual([{ mine: Shipped, status: 'sent', tier: Tier.Paid, id: Speed.Fast }]);
    expectTypeOf(rows[0]!.mine).toEqualTypeOf<Status | null>();
  });

  describe('selectAll() over a join', () => {
    it('converts a column that no other table has, and adds none', async () => {
      const query = order(2).innerJoin('order_events', 'order_id', 'id').selectAll().orderBy('status', 'desc');
      const rows = await query.orderBy('event_id').execute();
      expect(rows).toMatchObject([
        { status: Shipped, mask: tags(Tag.Gift, Tag.Bulky), new_status: Pending },
        { status: Shipped, new_status: Shipped },
      ]);
      const plain = await shop.db.withoutPlugins().selectFrom(['orders', 'order_events']).selectAll().execute();
      expect(Object.keys(rows[0]!)).toEqual(Object.keys(plain[0]!));
    });

    it('gives the later of two namesakes, as Kysely does', async () => {
      expect(await withUser(1).selectAll().execute()).toMatchObject([{ status: 'done', ship_speed: Speed.Slow }]);
      expect(await withUser(1).select('orders.status').selectAll('users').execute()).toMatchObject([
        { status: 'done' },
      ]);
      expect(await withUser(1).selectAll('users').selectAll('orders').execute()).toMatchObject([
        { status: Pending, tier: Tier.Free },
      ]);
    });

    it('throws where it cannot find out whose column it is', async () => {
      const query = withUser(1).selectAll().orderBy(sql`2`);
      await expect(query.execute()).rejects.toThrow('selectAll() covers another table');
    });
  });

  it('follows subqueries and CTEs, also one that takes the name of a table', async () => {
    const rows = await shop.db
      .with('old(n, was)', (db) =>
        db.selectFrom('orders').select(['id', 'status']).$castTo<{ n: number; was: Status }>(),
      )
      .with('order_events', (db) => db.selectFrom('users').select('status as new_status').where('id', '=', 1))
      .selectFrom([(eb) => eb.selectFrom('old').selectAll().as('inner'), 'order_events'])
      .select(['was', 'new_status'])
      .select((eb) => eb.selectFrom('orders').select('ship_speed').whereRef('id', '=', 'inner.n').as('speed'))
      .where('was', '=', Shipped)
      .execute();
    expect(rows).toStrictEqual(Array(2).fill({ was: Shipped, new_status: 'done', speed: Speed.Fast }));
  });

  it('follows a recursive CTE', async () => {
    const rows = await shop.db
      .withRecursive('chain(id, status)', (db) =>
        db
          .selectFrom('orders')
          .select(['id', 'status'])
          .where('id', '=', 2)
          .unionAll(
            db
              .selectFrom('chain')
              .select([sql<number>`id + 1`.as('id'), 'status'])
              .where('id', '<', 3)
              .where('status', '=', Shipped),
          ),
      )
      .selectFrom('chain')
      .select('status')
      .execute();
    expect(rows).toStrictEqual([{ status: Shipped }, { status: Shipped }]);
  });

  it('reads a union, with a constant or NULL on one side', async () => {
    const events = shop.db.selectFrom('order_events').where('event_id', '=', 1);
    const rows = await events
      .select(sql.lit<Status | null>(Done).as('state'))
      .unionAll(events.select('new_status as state'))
      .unionAll(events.select(sql<Status>`null`.as('state')))
      .execute();
    expect(rows).toStrictEqual([{ state: Done }, { state: Pending }, { state: null }]);
  });

  it('throws for a union of an enum column and another', async () => {
    const query = shop.db.selectFrom('users').select('tier');
    const mixed = query.unionAll(shop.db.selectFrom('users').select('status as tier').$castTo<{ tier: Tier }>());
    await expect(mixed.execute()).rejects.toThrow('it mixes users.tier with users.status');
  });

  it('reads what max, coalesce and CASE pass on, and not a count or a cast', async () => {
    const rows = await order(4)
      .select((eb) => [
        eb.fn.coalesce('status', eb.val(Done)).as('fallback'),
        eb.case().when('id', '=', 4).then(Speed.Fast).else(eb.ref('ship_speed')).end().as('speed'),
        eb
          .selectFrom('order_events')
          .select(eb.fn.max(sql.ref('new_status')).as('last'))
          .as('last'),
        eb.cast('ship_speed', server.dialect === 'mysql' ? 'char' : 'text').as('text'),
        eb.selectFrom('order_events').select(sql<number>`count(new_status) > 0`.as('n')).as('any'),
        sql<Speed>`orders.ship_speed`.as('bare'),
        sql.lit(Tier.Paid).as('constant'),
      ])
      .execute();
    const any = isPostgres ? true : 1;
    expect(rows).toStrictEqual([
      { fallback: Done, speed: Speed.Fast, last: Shipped, text: 'Slow', any, bare: Speed.Slow, constant: Tier.Paid },
    ]);
  });

  it("throws for raw SQL that takes an enum column's place", async () => {
    const selected = order(1).select(sql<Status>`coalesce(status, 'done')`.as('status'));
    await expect(selected.execute()).rejects.toThrow('raw SQL under the name of orders.status');
    const from = shop.db.selectFrom(sql<{ id: number; status: Status }>`(select * from orders)`.as('o'));
    await expect(from.selectAll().execute()).rejects.toThrow('it comes from raw SQL, where it may be orders.status');
    expect(await from.select('id').execute()).toHaveLength(4);
  });

  it('gives stored values for a query that is raw throughout', async () => {
    expect((await sql`select status from orders where id = 3`.execute(shop.db)).rows).toEqual([{ status: 'sent' }]);
  });

  it('reads nested JSON at any depth', async () => {
    const rows = await shop.db
      .selectFrom('users')
      .where('id', '=', 2)
      .select((eb) => [
        jsonArrayFrom(
          eb
            .selectFrom('orders')
            .whereRef('user_id', '=', 'users.id')
            .where('orders.status', '=', Shipped)
            .select(['orders.status', 'mask', 'document'])
            .select((eb) =>
              jsonObjectFrom(
                eb.selectFrom('users as buyer').select(['status', 'tier']).whereRef('buyer.id', '=', 'user_id'),
              ).as('buyer'),
            ),
        ).as('orders'),
        jsonBuildObject({
          status: eb.ref('status'),
          plan: jsonBuildObject({ tier: eb.ref('tier'), speed: sql.lit(Speed.Fast) }),
        }).as('built'),
        jsonObjectFrom(eb.selectFrom('orders').select('orders.status').where('orders.id', '=', 9)).as('none'),
        jsonArrayFrom(eb.selectFrom('orders').select('orders.status').where('orders.id', '=', 9)).as('empty'),
      ])
      .execute();
    const set = tags(Tag.Gift, Tag.Bulky);
    expect(rows).toStrictEqual([
      {
        orders: [{ status: Shipped, mask: set, document: set, buyer: { status: 'sent', tier: Tier.Paid } }],
        built: { status: 'sent', plan: { tier: Tier.Paid, speed: Speed.Fast } },
        none: null,
        empty: [],
      },
    ]);
  });

  it("fails for a subquery's bare name that only the query around it has", async () => {
    const query = order(1).select((eb) => eb.selectFrom('order_events').select('status').limit(1).as('outer'));
    await expect(query.execute()).rejects.toThrow(/order_events\.status/);
  });

  it('keeps apart the queries that grow from one builder, and run at once', async () => {
    const base = withUser(3);
    const [mine, count, theirs, union, nested] = await Promise.all([
      base.select('orders.status').execute(),
      base.select((eb) => eb.fn.countAll().as('count')).execute(),
      base.select('users.status').execute(),
      base.select('users.status').unionAll(base.select('users.status')).execute(),
      shop.db.selectNoFrom(jsonObjectFrom(base.select('tier as status')).as('user')).execute(),
    ]);
    expect([mine, theirs, union, nested]).toStrictEqual([
      [{ status: Shipped }],
      [{ status: 'sent' }],
      [{ status: 'sent' }, { status: 'sent' }],
      [{ user: { status: Tier.Paid } }],
    ]);
    expect(Object.keys(count[0]!)).toEqual(['count']);
  });

  it('reads a query that was compiled earlier, a stream, and leaves EXPLAIN alone', async () => {
    const query = shop.db.selectFrom('orders').select(['status', 'ship_speed as id']).orderBy('orders.id');
    const compiled = query.compile();
    expect((await query.explain()).length).toBeGreaterThan(0);
    expect((await shop.db.executeQuery(compiled)).rows[0]).toStrictEqual({ status: Pending, id: Speed.Slow });
    const streamed = [];
    for await (const row of query.stream(2)) streamed.push(row.status);
    expect(streamed).toStrictEqual([Pending, Shipped, Shipped, null]);
  });

  it('leaves a column alone whose name only adds an underscore at the start', () => {
    const db = shop.db.withoutPlugins().withPlugin(enumPlugin({ 'pages.status': Status }));
    const query = (db as unknown as Kysely<{ pages: { _status: string } }>).selectFrom('pages');
    expect(query.selectAll().where('_status', '=', 'draft').compile().parameters).toEqual(['draft']);
  });

  interface Camel {
    orders: { id: number; shipSpeed: Speed; status: Status };
    orderEvents: { eventId: number; orderId: number; newStatus: Status };
  }
  it.each(['before', 'after'])('works %s CamelCasePlugin and ParseJSONResultsPlugin', async (position) => {
    const others = [new ParseJSONResultsPlugin(), new CamelCasePlugin()];
    const plugins =
      position === 'before' ? [pluginFor(server.dialect), ...others] : [...others, pluginFor(server.dialect)];
    const db = plugins.reduce(
      (db, plugin) => db.withPlugin(plugin),
      shop.db.withoutPlugins(),
    ) as unknown as Kysely<Camel>;
    await db.insertInto('orderEvents').values({ eventId: 3, orderId: 3, newStatus: Done }).execute();
    const events = db.selectFrom('orderEvents').select('newStatus as nextStatus').where('newStatus', '=', Done);
    const rows = await db
      .selectFrom('orders as myOrders')
      .innerJoin('orderEvents', 'orderId', 'id')
      .selectAll()
      .select((eb) => [
        jsonArrayFrom(events).as('allEvents'),
        jsonBuildObject({ theSpeed: eb.ref('shipSpeed') }).as('b'),
      ])
      .where('myOrders.status', '=', Shipped)
      .where('shipSpeed', '=', Speed.Fast)
      .where('eventId', '=', 3)
      .execute();
    const nested = { allEvents: [{ nextStatus: Done }], b: { theSpeed: Speed.Fast } };
    expect(rows).toMatchObject([{ shipSpeed: Speed.Fast, newStatus: Done, ...nested }]);
    expect(rows[0]!.status).toBe(Shipped);
    expect(Object.keys(rows[0]!).join()).not.toContain('enumkit');
  });

  if (!isPostgres) return;

  it("reads Postgres's aggregates, whole rows as JSON, and lateral joins", async () => {
    await shop.database.query(`UPDATE orders SET history = '{pending,sent}' WHERE id = 3`);
    const rows = await order(3)
      .innerJoinLateral(
        (eb) => eb.selectFrom('users').select('orders.status as seen').limit(1).as('side'),
        (join) => join.onTrue(),
      )
      .select((eb) => [
        eb.fn.agg('array_agg', ['seen']).as('all'),
        eb.fn.jsonAgg('orders').as('rows'),
        eb.fn('unnest', ['history']).as('step'),
        jsonObjectFrom(eb.selectFrom('users').selectAll().where('users.id', '=', 2)).as('user'),
      ])
      .groupBy('orders.id')
      .execute();
    expect(rows).toMatchObject([
      {
        all: [Shipped],
        rows: [{ history: [Pending, Shipped] }],
        step: Pending,
        user: { status: 'sent', tier: Tier.Paid },
      },
      { step: Shipped },
    ]);
  });

  it('finds a table by its schema', async () => {
    await shop.database.query(`CREATE SCHEMA other; CREATE TABLE other.users AS SELECT 'Fast' AS tier`);
    const tierWith = (map: Parameters<typeof enumPlugin>[0], schema?: string, covers?: boolean) => {
      const options = covers === undefined ? {} : { coversSchema: () => covers };
      const db = shop.db.withoutPlugins().withPlugin(enumPlugin(map, options));
      return (schema ? db.withSchema(schema) : db).selectFrom('users').select('tier').limit(1).execute();
    };
    const both = { 'users.tier': Tier, 'other.users.tier': columns['orders.ship_speed'] };
    expect(await tierWith(both, 'other')).toStrictEqual([{ tier: Speed.Fast }]);
    expect(await tierWith(both, 'public')).toStrictEqual([{ tier: Tier.Free }]);
    expect(await tierWith({ 'public.users.tier': Tier })).toStrictEqual([{ tier: Tier.Free }]);
    expect(await tierWith({ 'public.users.tier': Tier }, 'other')).toStrictEqual([{ tier: 'Fast' }]);
    const general = { 'users.tier': columns['orders.ship_speed'] };
    await expect(tierWith(general, 'other')).rejects.toThrow('coversSchema');
    expect(await tierWith(general, 'other', true)).toStrictEqual([{ tier: Speed.Fast }]);
    expect(await tierWith(general, 'other', false)).toStrictEqual([{ tier: 'Fast' }]);
    await expect(tierWith({ 'other.users.tier': Tier })).rejects.toThrow('the query names no schema');
  });
});
