import { BackedEnum } from 'enumkit';
import { enumPlugin } from 'enumkit/kysely';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { SERVERS, Speed, Status, StatusCode, Tag, Tier, tags, useShop } from './shop.ts';

const { Pending, Shipped, Done } = Status;

describeServers(SERVERS, 'writing through Kysely', (server) => {
  const shop = useShop(server);
  const { dialect } = server;
  const codes = async () =>
    (await shop.database.query('SELECT new_status FROM order_events ORDER BY event_id')).map((row) => row.new_status);

  it('inserts many rows, with gaps, literals and expressions', async () => {
    const rows = [
      { id: 5, status: Done, document: tags(Tag.Cold) },
      { id: 6, ship_speed: sql.lit(Speed.Fast), status: sql.val(Shipped), document: sql.lit(tags(Tag.Gift)) },
    ];
    await shop.db.insertInto('orders').values(rows).execute();
    const query = shop.db.selectFrom('orders').select(['status', 'document']).where('id', '>', 4).orderBy('id');
    expect(await query.execute()).toStrictEqual([
      { status: Done, document: tags(Tag.Cold) },
      { status: Shipped, document: tags(Tag.Gift) },
    ]);
  });

  it("writes a selected constant, and each arm of a CASE, as the target's view has it", async () => {
    const source = shop.db.selectFrom('orders').where('status', '=', Shipped);
    const into = shop.db.insertInto('order_events').columns(['event_id', 'new_status']);
    await into.expression(source.select([sql`id + 10`.as('n'), sql.lit(Done).as('s')])).execute();
    await shop.db
      .updateTable('order_events')
      .set((eb) => ({ new_status: eb.case('new_status').when(Pending).then(Shipped).else(eb.ref('new_status')).end() }))
      .execute();
    expect(await codes()).toEqual([2, 2, 3, 3]);
    await expect(into.expression(source.select(['id', 'status'])).execute()).rejects.toThrow('different values');
  });

  it('refuses to copy a constant from a subquery, which has been written for another column', async () => {
    const inner = shop.db.selectNoFrom([sql.lit(9).as('n'), sql.lit(Done).as('s')]).as('given');
    const into = shop.db.insertInto('order_events').columns(['event_id', 'new_status']);
    await expect(into.expression(shop.db.selectFrom(inner).select(['n', 's'])).execute()).rejects.toThrow(
      'different values',
    );
  });

  it('tells apart values that a collation takes for one', async () => {
    class Unit extends BackedEnum('Unit', { Metre: 'm', Mega: 'M' }) {}
    const plugin = enumPlugin({ 'users.status': { enum: Unit, storage: 'text' } });
    const db = shop.db.withoutPlugins().withPlugin(plugin);
    await shop.database.query(`UPDATE users SET status = CASE id WHEN 1 THEN 'm' ELSE 'M' END`);
    expect(
      await db
        .selectFrom('users')
        .select('id')
        .where('status', '=', Unit.Mega as never)
        .execute(),
    ).toEqual([{ id: 2 }]);
  });

  it('adds to a mask in place', async () => {
    await shop.db
      .updateTable('orders')
      .set((eb) => ({ mask: eb('mask', '|', tags(Tag.Bulky)) }))
      .execute();
    expect(await shop.database.query('SELECT mask FROM orders WHERE id = 1')).toEqual([{ mask: 3 }]);
  });

  it('upserts', async () => {
    const insert = shop.db.insertInto('order_events').values({ event_id: 1, order_id: 1, new_status: Shipped });
    const upsert =
      dialect === 'mysql'
        ? insert.onDuplicateKeyUpdate({ new_status: Done })
        : insert.onConflict((conflict) =>
            conflict
              .column('event_id')
              .doUpdateSet({ new_status: Done })
              .where('excluded.new_status', '=', Shipped)
              .where('order_events.new_status', '=', Pending),
          );
    await upsert.execute();
    expect(await codes()).toEqual([3, 2]);
  });

  it('takes a case as a default, and in a view', async () => {
    const db = shop.db.withPlugin(enumPlugin({ 'drafts.code': { enum: StatusCode, storage: 'integer' } }));
    await db.schema
      .createTable('drafts')
      .addColumn('id', 'integer')
      .addColumn('code', 'integer', (column) => column.defaultTo(Done))
      .execute();
    const shipped = shop.db.selectFrom('orders').select('id').where('status', '=', Shipped);
    await shop.db.schema.createView('shipped').as(shipped).execute();
    await shop.database.query('INSERT INTO drafts (id) SELECT id FROM shipped');
    expect(await shop.database.query('SELECT code FROM drafts')).toEqual([{ code: 3 }, { code: 3 }]);
  });

  it('refuses a case for a column that is not listed', async () => {
    const insert = shop.db.insertInto('users').values({ id: 3, status: Done as never, tier: Tier.Free });
    await expect(insert.execute()).rejects.toThrow('users.status is not an enum column');
    expect(shop.statements).toEqual([]);
  });

  if (dialect === 'mysql') return;

  it('gives cases from `returning`', async () => {
    const inserted = shop.db.insertInto('orders').values({ id: 5, status: Done }).returningAll();
    expect(await inserted.execute()).toMatchObject([{ status: Done, ship_speed: Speed.Slow }]);
    const updated = shop.db.updateTable('orders').set('status', Pending).where('id', '=', 5).returning('status as s');
    expect(await updated.execute()).toStrictEqual([{ s: Pending }]);
    const deleted = shop.db.deleteFrom('orders').where('id', '=', 3).returning('status');
    expect(await deleted.execute()).toStrictEqual([{ status: Shipped }]);
  });

  it('refuses an upsert whose key could be stored under an alias', async () => {
    const insert = shop.db.insertInto('orders').values({ id: 5, status: Shipped });
    const upsert = insert.onConflict((conflict) => conflict.columns(['user_id', 'status']).doNothing());
    await expect(upsert.execute()).rejects.toThrow('Cannot upsert by orders.status');
  });

  it('sets the column of the updated table, where another table has the name too', async () => {
    const update = shop.db.updateTable('users').from('orders').set({ status: 'sent' });
    await update.whereRef('user_id', '=', 'users.id').where('orders.status', '=', Pending).execute();
    expect(await shop.database.query('SELECT status FROM users WHERE id = 1')).toEqual([{ status: 'sent' }]);
  });

  if (dialect !== 'postgres') return;

  it('writes in a CTE, and appends to an array', async () => {
    const rows = await shop.db
      .with('moved', (db) =>
        db
          .updateTable('orders')
          .set((eb) => ({ history: eb.fn('array_append', ['history', eb.val(Shipped)]) }))
          .where('id', '=', 1)
          .returning('history'),
      )
      .selectFrom('moved')
      .selectAll()
      .execute();
    expect(rows).toStrictEqual([{ history: [Shipped] }]);
  });

  it('merges', async () => {
    await shop.db
      .mergeInto('order_events')
      .using('orders', 'orders.id', 'order_events.event_id')
      .whenMatchedAnd('orders.status', '=', Shipped)
      .thenUpdateSet({ new_status: Done })
      .whenNotMatchedAnd('orders.status', '=', Shipped)
      .thenInsertValues((eb) => ({ event_id: eb.ref('orders.id'), order_id: 1, new_status: Shipped }))
      .execute();
    expect(await codes()).toEqual([1, 3, 2]);
  });
});
