import { expect, it } from 'vitest';
import { connect, describeServers } from './index.ts';

describeServers(['postgres', 'postgres15', 'mysql', 'mariadb', 'sqlite'], 'test databases', (server) => {
  it('are apart from each other, and gone once dropped', async () => {
    const first = await server.createDatabase();
    const second = await server.createDatabase();
    try {
      await first.query('CREATE TABLE marks (id int); INSERT INTO marks VALUES (1)');
      expect(await first.query('SELECT id FROM marks')).toEqual([{ id: 1 }]);
      await expect(second.query('SELECT id FROM marks')).rejects.toThrow(/marks/);
    } finally {
      await first.drop();
      await second.drop();
    }
    await expect(connect(first.url)).rejects.toThrow();
  });
});
