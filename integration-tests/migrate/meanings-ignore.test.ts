import { BackedEnum } from 'enumkit';
import { type Config, checkEnums, type PlanOptions, planMigration } from 'enumkit/migrate';
import { expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { enumWith, storagesOf } from './fixture.ts';
import { LABELS, NEWEST_SERVERS, RENAMED, useOrders } from './meanings-fixture.ts';

type Code = NonNullable<PlanOptions['ignore']>[number];

describeServers(NEWEST_SERVERS, 'ignored drift', (server) => {
  const { dialect } = server;
  const { db, configOf, create, applied, stored, takes } = useOrders(server);
  const [usual] = storagesOf(dialect) as ['native' | 'text'];
  const hasNative = usual === 'native';

  /** The drift fails a strict check unless it is ignored, and then a contraction leaves it as it is. */
  async function expectIgnorable(code: Code, config: Config) {
    const { ok, drift } = await checkEnums(config, { strict: true });
    expect([ok, drift.map((it) => it.code)]).toEqual([false, expect.arrayContaining([code])]);
    expect(await checkEnums(config, { strict: true, ignore: [code] })).toMatchObject({ ok: true });
    expect(await planMigration(config, { contract: true, ignore: [code] })).toEqual({ steps: [], refusals: [] });
  }

  it.runIf(hasNative)('order: no table is rewritten for the order alone', async () => {
    await create('native');
    await expectIgnorable('order', configOf(enumWith('held_a', 'sent', 'open')));
    const steps = await applied(configOf(enumWith('held_a', 'new', 'sent', 'open')), {
      contract: true,
      ignore: ['order'],
    });
    expect(steps.map(({ cost }) => cost)).toEqual(['instant']);
    expect([await takes('new'), await db.lines('SELECT id FROM orders ORDER BY status')]).toEqual([
      true,
      ['1', '2', '3'],
    ]);
  });

  it('extra-label: the label and its rows stay, while an alias moves', async () => {
    await create(usual);
    await expectIgnorable('extra-label', configOf(enumWith('open', 'sent')));
    await applied(configOf(enumWith('open', ['shipped', 'sent'])), { contract: true, ignore: ['extra-label'] });
    expect([await stored(), await takes('held_a'), await takes('sent')]).toEqual([
      ['open', 'shipped', 'held_a'],
      true,
      false,
    ]);
  });

  it('extra-label: a set keeps the members that the enum lacks, in a row whose alias moves', async () => {
    await db.run(
      `CREATE TABLE orders (id integer PRIMARY KEY, status ${dialect === 'postgres' ? 'jsonb' : 'json'}, n integer)`,
      `INSERT INTO orders VALUES (1, '["sent", "lost"]', 9)`,
    );
    const columns = {
      'orders.status': { enum: RENAMED, storage: 'json' },
      'orders.n': { enum: enumWith([2, 1]), storage: 'bitmask' },
    } as const;
    await applied({ url: db.url, columns }, { contract: true, ignore: ['extra-label'] });
    const members = JSON.parse((await stored())[0]!).sort();
    expect([members, await db.lines('SELECT n FROM orders')]).toEqual([['lost', 'shipped'], ['10']]);
  });

  it('stored-alias: the alias and its rows stay, while an unused label goes', async () => {
    await create(usual, { labels: ['open', 'shipped', 'sent', 'held_a'], rows: ['open', 'sent'] });
    await expectIgnorable('stored-alias', configOf(RENAMED));
    await applied(configOf(enumWith('open', ['shipped', 'sent'])), { contract: true, ignore: ['stored-alias'] });
    expect([await stored(), await takes('sent'), await takes('held_a')]).toEqual([['open', 'sent'], true, false]);
  });

  it('missing-label: the label is not added', async () => {
    await create(usual);
    const config = configOf(enumWith(...LABELS, 'new'));
    await expectIgnorable('missing-label', config);
    expect(await applied(config, { ignore: ['missing-label'] })).toEqual([]);
  });

  it('check: a bare column gets no CHECK, and its aliases still move', async () => {
    await db.run('CREATE TABLE orders (id integer PRIMARY KEY, status varchar(40), n integer)');
    await expectIgnorable('check', configOf(enumWith(...LABELS)));
    await db.run("INSERT INTO orders (id, status) VALUES (1, 'sent')");
    await applied(configOf(RENAMED), { contract: true, ignore: ['check'] });
    expect([await stored(), await takes('anything')]).toEqual([['shipped'], true]);
  });

  it('storage: the column keeps its type, and its aliases still move', async () => {
    await create('integer', { labels: [1, 2] });
    await expectIgnorable('storage', configOf({ enum: enumWith(1, 2), storage: 'text' }));
    await applied(configOf({ enum: enumWith(1, [3, 2]), storage: 'text' }), { contract: true, ignore: ['storage'] });
    expect(await db.query('SELECT status FROM orders ORDER BY id')).toEqual([{ status: 1 }, { status: 3 }]);
  });

  it('default: the column keeps its default', async () => {
    class Status extends BackedEnum('Status', { Open: 'open', Sent: 'sent', Held: 'held_a' }) {}
    await create(usual, { clauses: "DEFAULT 'open'" });
    await expectIgnorable('default', configOf({ enum: Status, default: Status.Sent }));
  });

  it.runIf(dialect === 'postgres')('type-name: the type keeps its name', async () => {
    await create('native');
    await expectIgnorable('type-name', configOf({ enum: enumWith(...LABELS), enumName: 'other_name' }));
  });

  it.runIf(dialect !== 'postgres')('enumName means nothing to a server whose types have no names', async () => {
    await create(usual);
    expect(await applied(configOf({ enum: enumWith(...LABELS), enumName: 'other_name' }))).toEqual([]);
  });

  it('incompatible-type: the column is left out', async () => {
    await db.run('CREATE TABLE orders (status date)');
    await expectIgnorable('incompatible-type', configOf(RENAMED));
  });

  it.runIf(dialect !== 'sqlite')('value-does-not-fit: the other values are still added', async () => {
    await create('text');
    const config = configOf(enumWith(...LABELS, 'new', 'x'.repeat(41)));
    expect((await planMigration(config)).refusals).toMatchObject([{ code: 'value-does-not-fit' }]);
    await applied(config, { ignore: ['value-does-not-fit'] });
    expect(await takes('new')).toBe(true);
  });

  it('missing-column: the other columns go on', async () => {
    await create(usual);
    const config = configOf(RENAMED, 'orders.later', 'parcels.status');
    await expect(checkEnums(config)).rejects.toMatchObject({ code: 'missing-column' });
    expect(await checkEnums(config, { ignore: ['missing-column'] })).toMatchObject({ ok: false });
    await applied(config, { contract: true, ignore: ['missing-column'] });
    expect(await stored()).toEqual(['open', 'shipped', 'held_a']);
  });

  it('is an error where the code is misspelt, which would otherwise rewrite a table', async () => {
    await create(usual);
    const options = { contract: true, ignore: ['ordre' as Code] };
    await expect(planMigration(configOf(RENAMED), options)).rejects.toThrow(/ordre/);
  });
});
