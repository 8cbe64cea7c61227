import { describe, expect, it } from 'vitest';
import { enumWith } from '../../../work.fixture.ts';
import { type SqliteScene, workOf } from '../work.fixture.ts';
import { write } from './plan.ts';

const RENAMED = enumWith('open', ['shipped', 'sent']);
const NAMED = "status text CONSTRAINT c CHECK (status IN ('open', 'sent'))";
const UNNAMED = "status text CHECK (status IN ('open', 'sent'))";

const stepsOf = (orders: string, scene: Partial<SqliteScene> = {}) =>
  write(workOf({ tables: { orders }, columns: { 'orders.status': RENAMED }, ...scene }));
const withoutGuards = (sql: readonly string[] = []) => sql.filter((statement) => !statement.includes('enumkit_guards'));
const verbsOf = (sql?: readonly string[]) => withoutGuards(sql).map((statement) => statement.split(' ', 2).join(' '));

describe('a contraction', () => {
  it('drops a named CHECK, moves the rows and adds the new one', () => {
    const [step] = stepsOf(NAMED);
    expect(step).toMatchObject({ description: 'Move "sent" to "shipped" in orders.status', cost: 'scan' });
    expect(verbsOf(step?.sql)).toEqual(['ALTER TABLE', 'UPDATE OR', 'ALTER TABLE']);
  });

  it.each([
    ['a CHECK without a name', UNNAMED, {}],
    ['a CHECK whose name another one has too', `${NAMED}, n CONSTRAINT C CHECK (n > 0)`, {}],
    ['a default that is an alias', `${NAMED} DEFAULT 'sent'`, {}],
    ['an older SQLite', NAMED, { altersChecks: false }],
  ])('rebuilds the table for %s, with foreign keys off', (_, orders, surroundings) => {
    const [step] = stepsOf(orders, { surroundings });
    expect(step).toMatchObject({ cost: 'rewrite', setup: expect.arrayContaining(['PRAGMA foreign_keys = OFF']) });
    expect(verbsOf(step?.sql)).toEqual(['CREATE TABLE', 'INSERT OR', 'DROP TABLE', 'ALTER TABLE']);
  });

  it('copies the rows back where no table can be renamed', () => {
    const [step] = stepsOf(UNNAMED, { surroundings: { tablesWithQuotedStrings: ['notes'] } });
    const copy = ['CREATE TABLE', 'INSERT OR', 'DROP TABLE'];
    expect(verbsOf(step?.sql)).toEqual([...copy, ...copy]);
  });

  it("writes a converted column's default as a constant of its new type", () => {
    const columns = { 'orders.status': { enum: enumWith(1, 2), storage: 'integer' } } as const;
    expect(withoutGuards(stepsOf("status text DEFAULT '1'", { columns })[0]?.sql)[0]).toContain('integer DEFAULT 1,');
  });

  it('can be undone after a rename, and not after a merge', () => {
    expect(stepsOf(NAMED)[0]?.reverse).toHaveProperty('sql');
    expect(stepsOf(NAMED.replace("'open'", "'open', 'shipped'"))[0]?.reverse).toHaveProperty('impossible');
  });

  it('plans nothing for a column that is as declared', () => {
    expect(stepsOf(UNNAMED.replace('sent', 'shipped'))).toEqual([]);
  });
});

describe('several tables', () => {
  const scene = {
    tables: { a: NAMED, b: NAMED, c: NAMED, d: NAMED },
    columns: { 'a.status': RENAMED, 'b.status': RENAMED, 'c.status': RENAMED, 'd.status': RENAMED },
  };
  const keyTo = (table: string, isOutgoing: boolean) => [
    { object: 'key', other: { table, column: 'status' }, isOutgoing },
  ];

  it('get a step each', () => {
    expect(write(workOf(scene))).toHaveLength(4);
  });

  it('share a step where foreign keys and edited views join them', () => {
    const query = "SELECT 1 AS one FROM c, d WHERE c.status = 'sent' AND d.status = 'sent'";
    const foreignKeys = { 'a.status': keyTo('d', true), 'd.status': keyTo('a', false) };
    const steps = write(workOf({ ...scene, foreignKeys, views: [{ name: 'v', columns: ['one'], query }] }));
    expect(steps.map(({ columns }) => columns)).toEqual([['a.status', 'c.status', 'd.status'], ['b.status']]);
    expect(steps[0]?.sql).toContain(`CREATE VIEW v AS ${query.replaceAll('sent', 'shipped')}`);
  });
});

describe('online', () => {
  it('widens the CHECK, moves the rows in batches, and narrows it', () => {
    const steps = stepsOf(NAMED, { phase: 'online' });
    expect(steps.map(({ batches }) => batches?.key)).toEqual([undefined, ['rowid'], undefined]);
    expect(steps[0]?.description).toBe('Add "shipped" to orders.status');
    const [added] = /enumkit_orders_\w+/.exec(steps[0]?.sql.at(-1) ?? '') ?? [];
    expect(withoutGuards(steps[2]?.sql)[0]).toBe(`ALTER TABLE "orders" DROP CONSTRAINT "${added}"`);
  });

  it('moves the rows in the one transaction that edits a view', () => {
    const views = [{ name: 'v', columns: ['one'], query: "SELECT 1 AS one FROM orders WHERE status = 'sent'" }];
    expect(stepsOf(NAMED, { phase: 'online', views }).map(({ batches }) => batches)).toEqual([undefined]);
  });
});

it('an expansion keeps every label, and moves no row', () => {
  const [step] = stepsOf(NAMED, { phase: 'expand' });
  expect(step?.sql).toEqual([expect.stringContaining('DROP'), expect.stringContaining("('open', 'sent', 'shipped')")]);
});
