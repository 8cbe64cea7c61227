import { BackedEnum, byName, EnumSet, mapped, PureEnum } from 'enumkit';
import { enumPlugin } from 'enumkit/kysely';
import type { Generated, Kysely } from 'kysely';
import * as mysql from 'kysely/helpers/mysql';
import * as postgres from 'kysely/helpers/postgres';
import * as sqlite from 'kysely/helpers/sqlite';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import type { Dialect, TestDatabase, TestServer } from '../servers/index.ts';
import { connect } from './connect.ts';

export class Status extends BackedEnum('Status', {
  Pending: 'pending',
  Shipped: { value: 'shipped', aliases: ['sent'] },
  Done: 'done',
}) {}
export class Speed extends PureEnum('Speed', ['Slow', 'Fast']) {}
export class Tag extends BackedEnum('Tag', { Gift: 1, Bulky: { value: 2, aliases: [8] }, Cold: 4 }) {}
export class Tier extends BackedEnum('Tier', { Free: 'free', Paid: 'paid' }) {}
export const StatusCode = mapped(Status, { Pending: 1, Shipped: 2, Done: 3 });
export const tags = (...cases: Tag[]) => EnumSet.of(Tag, cases);

export interface Tables {
  orders: {
    id: number;
    user_id: Generated<number>;
    status: Generated<Status | null>;
    ship_speed: Generated<Speed>;
    mask: Generated<EnumSet<Tag>>;
    document: Generated<EnumSet<Tag> | null>;
    /** Only on Postgres. */
    history: Generated<Status[]>;
  };
  /** Its `status` is free text that looks like an order's. */
  users: { id: number; status: string; tier: Tier };
  order_events: { event_id: number; order_id: number; new_status: Status };
}

export const columns = {
  'orders.status': Status,
  'orders.ship_speed': byName(Speed),
  'orders.mask': { enum: Tag, storage: 'bitmask' },
  'orders.document': { enum: Tag, storage: 'json' },
  'users.tier': Tier,
  'order_events.new_status': { enum: StatusCode, storage: 'integer' },
} as const;

export function pluginFor(dialect: Dialect) {
  return enumPlugin({ ...columns, ...(dialect === 'postgres' && { 'orders.history': { enum: Status, array: true } }) });
}

export function helpersFor(dialect: Dialect): typeof postgres {
  return ({ postgres, sqlite }[dialect as string] ?? mysql) as typeof postgres;
}

function creationSql(dialect: Dialect): string {
  const labels = `('pending', 'shipped', 'sent', 'done')`;
  const isPostgres = dialect === 'postgres';
  const status = isPostgres ? 'status' : dialect === 'sqlite' ? 'text' : `ENUM${labels}`;
  return `${isPostgres ? `CREATE TYPE status AS ENUM ${labels};` : ''}
    CREATE TABLE orders (id integer PRIMARY KEY, user_id integer DEFAULT 1, status ${status},
      ship_speed varchar(9) DEFAULT 'Slow', mask integer DEFAULT 0, document ${dialect === 'sqlite' ? 'text' : 'json'}
      ${isPostgres ? `, history status[] DEFAULT '{}'` : ''});
    CREATE TABLE users (id integer PRIMARY KEY, status varchar(9), tier varchar(9));
    CREATE TABLE order_events (event_id integer PRIMARY KEY, order_id integer, new_status integer)`;
}

const ROWS = `DELETE FROM orders; DELETE FROM users; DELETE FROM order_events;
  INSERT INTO orders (id, user_id, status, ship_speed, mask, document) VALUES (1, 1, 'pending', 'Slow', 1, '[1]'),
    (2, 1, 'shipped', 'Fast', 3, '[1,2]'), (3, 2, 'sent', 'Fast', 9, '[8,1]'), (4, 2, NULL, 'Slow', 0, NULL);
  INSERT INTO users VALUES (1, 'done', 'free'), (2, 'sent', 'paid');
  INSERT INTO order_events VALUES (1, 2, 1), (2, 2, 2)`;

/** Orders 2 and 3 are shipped, under two spellings; 1 is pending, and 4 has no status. */
export function useShop(server: TestServer) {
  const shop = { statements: [] as string[] } as { db: Kysely<Tables>; database: TestDatabase; statements: string[] };
  beforeAll(async () => {
    shop.database = await server.createDatabase();
    if (server.dialect === 'sqlite') await shop.database.query('PRAGMA synchronous = OFF');
    await shop.database.query(creationSql(server.dialect));
    shop.db = connect(shop.database, [pluginFor(server.dialect)], shop.statements);
  });
  beforeEach(async () => {
    await shop.database.query(ROWS);
    shop.statements.length = 0;
  });
  afterAll(async () => {
    await shop.db?.destroy();
    await shop.database?.drop();
  });
  return shop;
}

export const SERVERS = [process.env.ENUMKIT_PEERS === 'oldest' ? 'postgres15' : 'postgres', 'mysql', 'sqlite'] as const;
