import { applyMigration, type ColumnDeclaration } from 'enumkit/migrate';
import { expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { CONTRACT, enumWith } from './fixture.ts';
import { LABELS, NEWEST_SERVERS, useOrders } from './meanings-fixture.ts';
import { UNUSUAL_QUERIES } from './unusual-queries.ts';

/** The new label has another length, and another place in the alphabet. */
const RENAMED = enumWith('open', ['dispatched', 'sent'], 'held_a');
const CODES = [10, 20, 3];

const CHANGES: [string, 'native' | 'text' | 'integer', ColumnDeclaration][] = [
  ['a rename in text', 'text', { enum: RENAMED, storage: 'text' }],
  ['a rename in a native type', 'native', { enum: RENAMED }],
  ['a reorder', 'native', { enum: enumWith('sent', 'held_a', 'open') }],
  ['a new first label', 'native', { enum: enumWith('new', ...LABELS) }],
  ['text that becomes native', 'text', { enum: enumWith(...LABELS), storage: 'native' }],
  ['a native type that becomes text', 'native', { enum: enumWith(...LABELS), storage: 'text' }],
  ['integers that become native', 'integer', { enum: enumWith(...CODES), storage: 'native' }],
  ['integers that become text', 'integer', { enum: enumWith(...CODES), storage: 'text' }],
];

describeServers(NEWEST_SERVERS, 'SQL that is written in an unusual way', (server) => {
  const { dialect } = server;
  const { db, configOf, create, expectRefusedFor } = useOrders(server);
  const rowsOf = async (view: string) => (await db.lines(`SELECT * FROM ${view}`)).sort();

  async function createViews() {
    const views = new Map<string, { sql: string; rows: string[] }>();
    for (const [at, query] of UNUSUAL_QUERIES.entries()) {
      const [view, sql] = [
        `view_${at}_`,
        query.replaceAll('$text', dialect === 'postgres' ? 'status::text' : 'status'),
      ];
      try {
        await db.run(`CREATE VIEW ${view} AS ${sql}`);
        views.set(view, { sql, rows: await rowsOf(view) });
      } catch {
        await db.run(`DROP VIEW IF EXISTS ${view}`);
      }
    }
    return views;
  }

  const changes = CHANGES.filter(
    ([, from, { storage }]) => dialect !== 'sqlite' || (from !== 'native' && storage === 'text'),
  );
  it.each(changes)(
    'leaves a view its rows after %s, or stops the migration by name',
    async (_, from, declared) => {
      await create(from, from === 'integer' ? { labels: CODES } : {});
      const views = await createViews();
      expect(views.size).toBeGreaterThan(90);
      for (;;) {
        const error = await applyMigration(configOf(declared), CONTRACT).then(
          () => undefined,
          (thrown) => thrown,
        );
        if (!error) break;
        const named = new Set(`${error.message} ${JSON.stringify(error.refusals)}`.match(/view_\d+_/g));
        if (named.size === 0) throw error;
        for (const view of named) {
          await db.run(`DROP VIEW ${view}`);
          views.delete(view);
        }
      }
      expect(views.size).toBeGreaterThan(20);
      const changed = [];
      for (const [view, { sql, rows }] of views) if (`${await rowsOf(view)}` !== `${rows}`) changed.push(sql);
      expect(changed).toEqual([]);
    },
    120_000,
  );

  const escaped = dialect === 'postgres' ? [String.raw`status = E's\x65nt'`, String.raw`status = U&'s\0065nt'`] : [];
  it.runIf(dialect !== 'sqlite').each(["concat_ws('-', status, id) = 'sent-2'", ...escaped])(
    'refuses a rename for a function whose body has %s',
    async (condition) => {
      await create('text');
      const count = `RETURN (SELECT count(*) FROM orders WHERE ${condition})`;
      const body = dialect === 'postgres' ? `LANGUAGE plpgsql AS $$ BEGIN ${count}; END $$` : `READS SQL DATA ${count}`;
      await db.run(`CREATE FUNCTION counted() RETURNS integer ${body}`);
      expect(await db.lines('SELECT counted()')).toEqual(['1']);
      await expectRefusedFor('counted', configOf({ enum: RENAMED, storage: 'text' }));
    },
  );
});
