import { BackedEnum } from 'enumkit';
import { checkEnums, planMigration } from 'enumkit/migrate';
import { describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { CONTRACT, defaultOf, enumWith, isMysql, ONLINE, storagesOf } from './fixture.ts';
import { NEWEST_SERVERS, RENAMED, useOrders } from './meanings-fixture.ts';

class Plan extends BackedEnum('Plan', { Basic: 'basic', Team: 'team' }) {}
class Level extends BackedEnum('Level', { Low: 1, Middle: 2, High: 4 }) {}

describeServers(NEWEST_SERVERS, "a column's default", (server) => {
  const { dialect } = server;
  const { db, configOf, create, applied, refused, takes } = useOrders(server);
  const fallback = () => defaultOf({ ...db, freshName: () => 'orders' }, 'orders');

  describe.each(storagesOf(dialect))('in %s storage', (storage) => {
    const createPlans = (clauses: string, labels = ['basic', 'team']) =>
      create(storage, { labels, rows: ['basic'], clauses });
    const lowered = (label: string) =>
      dialect === 'postgres' && storage === 'native' ? `lower('${label}')::order_status` : `(lower('${label}'))`;

    it('moves to the declared case, so that the label which it had can go', async () => {
      await createPlans("DEFAULT 'trial'", ['trial', 'basic', 'team']);
      expect(await refused(configOf(Plan))).toMatchObject([{ code: 'default-in-use', label: 'trial' }]);
      await applied(configOf({ enum: Plan, default: Plan.Basic }));
      expect([await fallback(), await takes('trial')]).toEqual(['basic', false]);
    });

    it.each([
      ['is changed', "DEFAULT 'basic'", Plan.Team],
      ['is added', '', Plan.Team],
      ['is removed', "DEFAULT 'basic'", null],
      ['replaces an expression', `DEFAULT ${lowered('BASIC')}`, Plan.Team],
    ])('%s by a contraction, and until then fails only a strict check', async (_, clauses, declared) => {
      await createPlans(clauses);
      const config = configOf({ enum: Plan, default: declared });
      expect(await checkEnums(config)).toMatchObject({ ok: true });
      const { ok, drift } = await checkEnums(config, { strict: true });
      expect([ok, drift.filter(({ code }) => code === 'default')]).toMatchObject([false, [{ blocking: false }]]);
      expect(await planMigration(config)).toEqual({ steps: [], refusals: [] });
      await applied(config);
      expect(await fallback()).toBe(declared?.value ?? null);
    });

    it('may be a case that the same run adds', async () => {
      await createPlans("NOT NULL DEFAULT 'basic'", ['basic']);
      await applied(configOf({ enum: Plan, default: Plan.Team }));
      expect(await fallback()).toBe('team');
      await expect(db.run('INSERT INTO orders (id, status) VALUES (9, NULL)')).rejects.toThrow(/null/i);
    });

    it('stays where none is declared, and takes no step where it is as declared', async () => {
      await createPlans("DEFAULT 'team'", ['basic', 'team', 'trial']);
      await applied(configOf(Plan));
      expect(await fallback()).toBe('team');
      expect(await applied(configOf({ enum: Plan, default: Plan.Team }))).toEqual([]);
    });

    it('changes online, unless the server has to rewrite the table for it', async () => {
      await createPlans("DEFAULT 'basic'");
      const config = configOf({ enum: Plan, default: Plan.Team });
      if (dialect === 'sqlite') return expect(await refused(config, ONLINE)).toMatchObject([{ code: 'needs-rewrite' }]);
      const steps = await applied(config, ONLINE);
      expect([await fallback(), steps.filter(({ cost }) => cost === 'rewrite')]).toEqual(['team', []]);
    });

    it('refuses a rename where an expression gives the alias, and a drop where it gives that label', async () => {
      await create(storage, { rows: ['open'], clauses: `DEFAULT ${lowered('SENT')}` });
      expect(await refused(configOf(RENAMED))).toMatchObject([{ code: 'dependent-object' }]);
      expect(await refused(configOf(enumWith('open', 'held_a')))).toHaveLength(1);
    });

    it('replaces an expression that gives a label which goes', async () => {
      await createPlans(`DEFAULT ${lowered('TRIAL')}`, ['trial', 'basic', 'team']);
      await applied(configOf({ enum: Plan, default: Plan.Basic }));
      expect([await fallback(), await takes('trial')]).toEqual(['basic', false]);
    });

    it('stays an expression where that gives a label which stays', async () => {
      await create(storage, { clauses: `DEFAULT ${lowered('OPEN')}` });
      await applied(configOf(RENAMED));
      expect(await fallback()).toBe('open');
    });
  });

  it('is set on an integer', async () => {
    await create('integer', { labels: [1, 2, 4], clauses: 'DEFAULT 1' });
    await applied(configOf({ enum: Level, default: Level.High }));
    expect(await fallback()).toBe(4);
  });

  it('is set on a bitmask', async () => {
    await db.run('CREATE TABLE orders (id integer PRIMARY KEY, status integer DEFAULT 2)');
    await applied(configOf({ enum: Level, storage: 'bitmask', default: [Level.High, Level.Low] }));
    expect(await fallback()).toBe(5);
    await applied(configOf({ enum: Level, storage: 'bitmask', default: [] }));
    expect(await fallback()).toBe(0);
  });

  it('is set on a JSON set, in the declared order', async () => {
    await db.run(`CREATE TABLE orders (id integer PRIMARY KEY, status ${dialect === 'postgres' ? 'jsonb' : 'json'})`);
    await applied(configOf({ enum: Plan, storage: 'json', default: [Plan.Team, Plan.Basic] }), CONTRACT);
    const stored = await fallback();
    expect(typeof stored === 'string' ? JSON.parse(stored) : stored).toEqual(['basic', 'team']);
  });

  it.runIf(dialect !== 'sqlite')("is set on the server's own kind of set", async () => {
    const [storage, type] = isMysql(dialect)
      ? (['set', "set('basic', 'team')"] as const)
      : (['array', 'text[]'] as const);
    await db.run(`CREATE TABLE orders (id integer PRIMARY KEY, status ${type})`);
    await applied(configOf({ enum: Plan, storage, default: [Plan.Basic, Plan.Team] }));
    expect(String(await fallback())).toBe('basic,team');
  });
});
