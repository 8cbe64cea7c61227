// The manual warns of `drizzle-kit push`. If one of these fails, drizzle-kit has changed, and so must the warning.
import { expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { isLine1 } from './dialects.ts';
import { createDrizzleProject } from './project.ts';

describeServers(['postgres'], 'drizzle-kit push', (server) => {
  it('takes an alias for a label to remove, fails on its rows, and leaves the column as text', async () => {
    const { database, writeSchema, push } = await createDrizzleProject(server);
    await database.query(`CREATE TYPE status AS ENUM ('sent', 'shipped');
      CREATE TABLE orders (status status); INSERT INTO orders VALUES ('sent')`);
    writeSchema(`const Status = BackedEnum('Status', { Shipped: { value: 'shipped', aliases: ['sent'] } });
      export const status = pgEnumType('status', Status), orders = table('orders', { status: status() });`);
    expect(await push()).toContain('invalid input value for enum');
    expect(await database.query('SELECT pg_typeof(status)::text AS type FROM orders')).toEqual([{ type: 'text' }]);
  });
});

if (!isLine1) {
  describeServers(['mysql'], 'drizzle-kit 0.31 push --force', (server) => {
    it('empties the table to append one label', async () => {
      const { database, writeSchema, push } = await createDrizzleProject(server);
      await database.query(`CREATE TABLE orders (status ENUM('sent')); INSERT INTO orders VALUES ('sent')`);
      writeSchema(`export const orders = table('orders', { status: column(BackedEnum('Status', ['sent', 'lost'])) });`);
      expect(await push()).toContain('Changes applied');
      expect(await database.query('SELECT status FROM orders')).toEqual([]);
    });
  });
}
