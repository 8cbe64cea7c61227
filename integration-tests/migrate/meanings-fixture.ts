import type { EnumLike } from 'enumkit';
import {
  type ApplyOptions,
  applyMigration,
  type ColumnDeclaration,
  type Config,
  checkEnums,
  MigrationRefusedError,
  planMigration,
} from 'enumkit/migrate';
import { beforeEach, expect } from 'vitest';
import type { TestServer } from '../servers/index.ts';
import { ALL_SERVERS, addsChecksOnline, CONTRACT, enumWith, quote } from './fixture.ts';
import { useWholeDatabase } from './whole-database.ts';

/** For suites whose SQL is the same on every version of a server. */
export const NEWEST_SERVERS = ALL_SERVERS.filter((name) => name !== 'postgres15');

export const LABELS = ['open', 'sent', 'held_a'];
export const RENAMED = enumWith('open', ['shipped', 'sent'], 'held_a');

interface Orders {
  readonly labels?: readonly (string | number)[];
  /** One of each label unless given. Ids count from 1. */
  readonly rows?: readonly (string | number | null)[];
  /** Follows the column's type. */
  readonly clauses?: string;
  /** More columns and constraints. */
  readonly rest?: string;
}

/** An empty database for each test, in which it makes `orders (id, status, n)`. */
export function useOrders(server: TestServer) {
  const db = useWholeDatabase(server);
  const { dialect } = server;
  beforeEach(() => db.empty());

  const configOf = (declared: EnumLike | ColumnDeclaration, ...others: string[]): Config => ({
    url: db.url,
    columns: Object.fromEntries(['orders.status', ...others].map((key) => [key, declared])),
  });

  /** Gives the column's type. */
  async function create(storage: 'native' | 'text' | 'integer', orders: Orders = {}): Promise<string> {
    const { labels = LABELS, rows = labels, clauses = '', rest } = orders;
    const list = labels.map((label) => quote(dialect, label)).join(', ');
    const native = dialect === 'postgres' ? 'order_status' : `enum(${list})`;
    const type = { native, text: 'varchar(40)', integer: 'integer' }[storage];
    const check = storage === 'native' ? undefined : `CONSTRAINT listed CHECK (status IN (${list}))`;
    const parts = ['id integer PRIMARY KEY', `status ${type} ${clauses}`, 'n integer', rest, check].filter(Boolean);
    await db.run(
      ...(type === 'order_status' ? [`CREATE TYPE order_status AS ENUM (${list})`] : []),
      `CREATE TABLE orders (${parts.join(', ')})`,
      ...rows.map((label, at) => `INSERT INTO orders (id, status) VALUES (${at + 1}, ${quote(dialect, label)})`),
    );
    if (check && !addsChecksOnline(dialect)) await applyMigration(configOf(enumWith(...labels)), CONTRACT);
    return type;
  }

  /** Applies, expects that nothing is left to do, and gives the steps. */
  async function applied(config: Config, options: ApplyOptions = CONTRACT) {
    const { steps } = await applyMigration(config, options);
    expect(await planMigration(config, options)).toEqual({ steps: [], refusals: [] });
    const strict = options.contract && !options.online;
    expect(await checkEnums(config, { strict, ignore: options.ignore })).toMatchObject({ ok: true });
    return steps;
  }

  /** Expects a refusal that changes nothing, and gives the reasons. */
  async function refused(config: Config, options: ApplyOptions = CONTRACT) {
    const before = await db.snapshot();
    const error = await applyMigration(config, options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(MigrationRefusedError);
    expect(await db.snapshot()).toEqual(before);
    return (error as MigrationRefusedError).refusals;
  }

  /** Expects that this object, and nothing else, is in the way. */
  async function expectRefusedFor(name: string, config: Config, options: ApplyOptions = CONTRACT) {
    const refusals = await refused(config, options);
    const expected = { code: 'dependent-object', object: expect.stringContaining(name) };
    expect(refusals).toMatchObject(refusals.map(() => expected));
    return refusals;
  }

  /** A trigger `audit`, which runs these statements after each INSERT into `table`. */
  function createTrigger(table: string, statements: string): Promise<void> {
    const head = `CREATE TRIGGER audit AFTER INSERT ON ${table} FOR EACH ROW`;
    if (dialect !== 'postgres') return db.run(`${head} BEGIN ${statements}; END`);
    return db.run(
      `CREATE FUNCTION audit() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${statements}; RETURN NEW; END $$`,
      `${head} EXECUTE FUNCTION audit()`,
    );
  }

  const stored = () => db.lines('SELECT status FROM orders ORDER BY id');
  const takes = (label: string, n: number | null = null) =>
    db
      .run(`INSERT INTO orders (id, status, n) VALUES (99, ${quote(dialect, label)}, ${n})`)
      .then(() => db.run('DELETE FROM orders WHERE id = 99'))
      .then(
        () => true,
        () => false,
      );

  return { db, configOf, create, createTrigger, applied, refused, expectRefusedFor, stored, takes };
}
