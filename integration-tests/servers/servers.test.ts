import { expect, it } from 'vitest';
import { connect, describeServers } from './index.ts';
import { describePrivateServers } from './private.ts';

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

describePrivateServers(
  ['postgres'],
  'settings and files',
  ({ folder }) => ({
    args: ['-c', `hba_file=${folder}/hba`],
    files: { hba: 'host all postgres 127.0.0.1/32 trust\n' },
  }),
  (server) => {
    it('reach the server', async () => {
      const db = await server.createDatabase();
      const rules = await db.query('SELECT user_name::text FROM pg_hba_file_rules').finally(db.drop);
      expect(rules).toEqual([{ user_name: '{postgres}' }]);
    });
  },
);
