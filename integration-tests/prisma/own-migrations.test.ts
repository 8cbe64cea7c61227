// The order of steps in docs/prisma.md, "Changing an enum".
import { BackedEnum, type EnumLike } from 'enumkit';
import { applyMigration, checkEnums } from 'enumkit/migrate';
import { expect, it, onTestFinished } from 'vitest';
import { describeServers, type TestServer } from '../servers/index.ts';
import { schemaFor } from './clients.ts';
import { prismaDiff } from './schema-engine.ts';

const Renamed = BackedEnum('Status', {
  Pending: 'pending',
  Shipped: { value: 'shipped', aliases: ['sent'] },
  Done: 'done',
});
const Extended = BackedEnum('Status', { Pending: 'pending', Shipped: 'shipped', Done: 'done', Lost: 'lost' });

const schemaWith = (...members: string[]) =>
  schemaFor(
    'postgres',
    `enum Status {
      ${members.join('\n')}
    }
    model orders {
      id      Int      @id
      status  Status   @default(pending)
      history Status[]
      code    String
      @@index([status])
    }`,
  );

async function databaseOn(server: TestServer) {
  const database = await server.createDatabase();
  onTestFinished(database.drop);
  return database;
}

describeServers(
  ['postgres', 'postgres15'],
  "Prisma's own migrations",
  (server) => {
    async function expanded() {
      const { url, query } = await databaseOn(server);
      const configOf = (status: EnumLike) => ({
        url,
        columns: {
          'orders.status': { enum: status, storage: 'native', enumName: 'Status' },
          'orders.history': { enum: status, storage: 'native', enumName: 'Status', array: true },
          'orders.code': { enum: status, storage: 'text' },
        } as const,
      });
      const diff = (...members: string[]) => prismaDiff(url, schemaWith(...members));
      await query(await diff('pending', 'sent', 'done'));
      await query(`INSERT INTO orders VALUES (1, 'sent', '{pending,sent}', 'sent')`);
      await applyMigration(configOf(Renamed));
      return { query, configOf, diff };
    }

    it('have nothing to do after an expansion, nor after a contraction with the member removed', async () => {
      const { configOf, diff } = await expanded();
      expect(await diff('pending', 'sent', 'done', 'shipped')).toBe('');
      await applyMigration(configOf(Renamed), { contract: true });
      expect(await diff('pending', 'shipped', 'done')).toBe('');
    });

    it('stay cheap after an online contraction while the member stays, until a plain contraction drops it', async () => {
      const { query, configOf, diff } = await expanded();
      await applyMigration(configOf(Renamed), { contract: true, online: true });
      expect(await diff('pending', 'shipped', 'done', 'sent')).toBe('');

      const addition = await diff('pending', 'shipped', 'done', 'lost', 'sent');
      expect(addition).toBe(`ALTER TYPE "Status" ADD VALUE 'lost';`);
      await query(addition);
      await applyMigration(configOf(Extended));
      await query(`INSERT INTO orders VALUES (2, 'lost', '{}', 'lost')`);

      await applyMigration(configOf(Extended), { contract: true });
      expect(await diff('pending', 'shipped', 'done', 'lost')).toBe('');
      expect(await checkEnums(configOf(Extended), { strict: true })).toMatchObject({ ok: true });
      expect(await query('SELECT status, history::text FROM orders WHERE id = 1')).toEqual([
        { status: 'shipped', history: '{pending,shipped}' },
      ]);

      // No CHECK is left in the way of Prisma's own rebuild.
      await query('DELETE FROM orders WHERE id = 2');
      await query(await diff('pending', 'shipped', 'done'));
      expect(await diff('pending', 'shipped', 'done')).toBe('');
    });

    it('fail and change nothing if a member is removed while a CHECK retires a label, which a contraction mends', async () => {
      const { query, configOf, diff } = await expanded();
      await applyMigration(configOf(Renamed), { contract: true, online: true });
      await expect(query(await diff('pending', 'shipped', 'done'))).rejects.toThrow('operator does not exist');
      await query('ROLLBACK');
      expect(await diff('pending', 'shipped', 'done', 'sent')).toBe('');
      await applyMigration(configOf(Renamed), { contract: true });
      expect(await diff('pending', 'shipped', 'done')).toBe('');
    });
  },
  { sessions: true },
);

// Prisma restates an ENUM whose labels are in another order than the members. Its engine cannot show that here, since
// the WebAssembly build has no MySQL, so this pins the order that the manual tells the members to have.
describeServers(['mysql', 'mariadb'], 'the order of labels that Prisma finds', (server) => {
  it('has an added label last, through an online contraction too, and is that of the cases after a plain one', async () => {
    const { url, query } = await databaseOn(server);
    await query(`CREATE TABLE orders (id INT PRIMARY KEY, status ENUM('pending', 'sent', 'done') NOT NULL)`);
    const typeAfter = async (options: object) => {
      await applyMigration({ url, columns: { 'orders.status': Renamed } }, options);
      return (await query(`SHOW COLUMNS FROM orders LIKE 'status'`))[0]?.Type;
    };
    expect(await typeAfter({})).toBe("enum('pending','sent','done','shipped')");
    expect(await typeAfter({ contract: true, online: true })).toBe("enum('pending','sent','done','shipped')");
    expect(await typeAfter({ contract: true })).toBe("enum('pending','shipped','done')");
  });
});
