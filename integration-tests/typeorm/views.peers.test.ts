import { active, BackedEnum, EnumSet, EnumValueError, except, withAliases } from 'enumkit';
import { enumColumn, enumSetColumn } from 'enumkit/typeorm';
import { In, type Repository } from 'typeorm';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { type AnyRow, idsOf, pendingSql, SERVERS, table, useDatabase } from './data-sources.ts';

class Plan extends BackedEnum('Plan', {
  Legacy: { value: 'legacy', deprecated: true },
  Solo: 'solo',
  Team: { value: 'team', aliases: ['group'] },
  Unknown: 'unknown',
}) {}
class Bit extends BackedEnum('Bit', { One: 1, Two: 2, Unknown: 1024 }) {}

describeServers(SERVERS, 'a view as a column', (server) => {
  const db = useDatabase(server);

  it('holds only the active cases, or takes its aliases, and writes values', async () => {
    const columns = {
      offered: enumColumn(active(Plan)),
      sent: enumColumn(withAliases(Plan), { storage: 'text', check: false }),
    };
    const source = await db.sync([table('accounts', columns)]);
    const accounts = source.getRepository<AnyRow>('accounts');
    expect(await pendingSql(source)).toEqual([]);
    await accounts.insert({ id: 1, offered: Plan.Team, sent: Plan.Team });
    await db.query("INSERT INTO accounts VALUES (2, 'solo', 'group')");
    expect(await db.query('SELECT offered, sent FROM accounts WHERE id = 1')).toEqual([
      { offered: 'team', sent: 'team' },
    ]);
    expect(await idsOf(accounts.findBy({ sent: Plan.Team }))).toEqual([1, 2]);
    expect(await idsOf(accounts.findBy({ offered: Plan.Team }))).toEqual([1]);
    await expect(accounts.insert({ id: 3, offered: Plan.Legacy, sent: Plan.Solo })).rejects.toThrow(EnumValueError);
    await expect(db.query("INSERT INTO accounts VALUES (3, 'legacy', 'solo')")).rejects.toThrow();
  });

  describe('with a fallback that it leaves out', () => {
    const [known, onUnknown] = [except(Plan, 'Unknown'), Plan.Unknown];
    const isPostgres = server.dialect === 'postgres';
    const columns = {
      plan: enumColumn(known, { storage: 'text', check: false, onUnknown }),
      plans: enumSetColumn(known, { storage: 'json', onUnknown: () => onUnknown }),
      mask: enumSetColumn(except(Bit, 'Unknown'), { storage: 'bitmask', onUnknown: Bit.Unknown }),
      ...(isPostgres && {
        list: enumColumn(known, { storage: 'text', check: false, array: true, onUnknown }),
        set: enumSetColumn(known, { storage: 'array', type: 'text', check: false, onUnknown }),
      }),
      seats: { type: 'int' as const },
    };
    let rows: Repository<AnyRow>;
    let before: AnyRow | undefined;
    const stored = async () => (await db.query('SELECT * FROM newer'))[0];
    beforeAll(async () => {
      rows = (await db.sync([table('newer', columns)])).getRepository('newer');
    });
    beforeEach(async () => {
      await db.query('DELETE FROM newer');
      await db.query(
        `INSERT INTO newer VALUES (1, 'scale', '["solo","scale"]', 5, ${isPostgres ? "'{scale}', '{scale}', " : ''}1)`,
      );
      before = await stored();
    });

    it('keeps the stored scalars when a loaded entity is saved', async () => {
      const row = await rows.findOneByOrFail({ id: 1 });
      expect(row).toMatchObject({ plan: Plan.Unknown, plans: EnumSet.of(Plan, [Plan.Solo, Plan.Unknown]) });
      expect(await db.writesOf(() => rows.save(row))).toEqual([]);
      await rows.save({ ...row, seats: 2 });
      expect(await stored()).toEqual({ ...before, seats: 2 });
    });

    it('never writes the fallback, nor filters by it', async () => {
      const row = await rows.findOneByOrFail({ id: 1 });
      const attempts = [
        () => rows.insert({ ...row, id: 2 }),
        () => rows.upsert(row, ['id']),
        () => rows.save({ ...row, id: 2 }),
        () => rows.save({ id: 1, plans: row.plans.with(Plan.Team) }),
        () => rows.findBy({ plan: In([Plan.Unknown]) }),
        ...Object.keys(columns)
          .filter((name) => name !== 'seats')
          .flatMap((name) => [() => rows.update(1, { [name]: row[name] }), () => rows.findBy({ [name]: row[name] })]),
      ];
      for (const attempt of attempts) await expect(attempt(), String(attempt)).rejects.toThrow(EnumValueError);
      expect(await db.query('SELECT * FROM newer')).toEqual([before]);
    });

    it('lets save replace it with a real case', async () => {
      await rows.save({
        id: 1,
        plan: Plan.Solo,
        plans: EnumSet.of(Plan, [Plan.Solo]),
        mask: EnumSet.of(Bit, [Bit.One]),
      });
      const { plan, plans, mask } = await rows.findOneByOrFail({ id: 1 });
      expect([plan, [...plans], [...mask]]).toEqual([Plan.Solo, [Plan.Solo], [Bit.One]]);
    });
  });
});
