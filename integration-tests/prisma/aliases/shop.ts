// A shop whose enums are all being renamed, and its twin after the contraction, which says what each answer must be.
import { BackedEnum } from 'enumkit';
import { withEnums } from 'enumkit/prisma';
import type { Dialect, TestDatabase, TestServer } from '../../servers/index.ts';
import { adapterFor, generateClient } from '../clients.ts';

export const MODELS = `
enum Status {
  Pending @map("pending")
  Shipped @map("shipped")
  Sent    @map("sent")
  Done    @map("done")
  @@map("status")
}
model Customer {
  id     Int     @id
  rights Int     @default(0)
  tags   Json?
  orders Order[]
  quotas Quota[]
  // postgresql: history Status[]
  // postgresql: seen    Status[]
  // postgresql: levels  Int[]
  @@map("customers")
}
model Order {
  id         Int       @id
  status     Status?
  level      Int?
  code       String?
  total      Int       @default(0)
  price      Decimal   @default(0)
  note       String    @default("")
  customerId Int?      @map("customer_id")
  customer   Customer? @relation(fields: [customerId], references: [id])
  stageId    Int?      @map("stage_id")
  stage      Stage?    @relation(fields: [stageId], references: [id])
  @@map("orders")
}
model Quota {
  customerId Int      @map("customer_id")
  status     Status
  amount     Int
  customer   Customer @relation(fields: [customerId], references: [id])
  @@id([customerId, status])
  @@map("quotas")
}
model Stage {
  id     Int     @id
  status Status  @unique
  code   String  @unique
  level  Int     @unique
  orders Order[]
  @@map("stages")
}`;

export class Status extends BackedEnum('Status', {
  Pending: 'pending',
  Shipped: { value: 'shipped', aliases: ['sent'] },
  Done: 'done',
}) {}
/** The aliases lie on the far side of other cases. */
export class Level extends BackedEnum('Level', {
  Low: { value: 1, aliases: [9] },
  Mid: 3,
  High: { value: 5, aliases: [2] },
}) {}
export class Code extends BackedEnum('Code', {
  Air: { value: 'air', aliases: ['plane', 'zeppelin'] },
  Road: 'road',
  Sea: 'sea',
}) {}
class Right extends BackedEnum('Right', { Read: 1, Write: { value: 2, aliases: [8, 7] }, Share: 4 }) {}

const CURRENT = { Status, Level, Code, Right };
const CONTRACTED = {
  Status: BackedEnum('Status', { Pending: 'pending', Shipped: 'shipped', Done: 'done' }),
  Level: BackedEnum('Level', { Low: 1, Mid: 3, High: 5 }),
  Code: BackedEnum('Code', { Air: 'air', Road: 'road', Sea: 'sea' }),
  Right: BackedEnum('Right', { Read: 1, Write: 2, Share: 4 }),
};

export function fieldsOf(
  dialect: Dialect,
  { Status, Level, Code, Right }: Record<keyof typeof CURRENT, unknown> = CURRENT,
) {
  return {
    'Order.status': Status,
    'Order.level': Level,
    'Order.code': Code,
    'Quota.status': Status,
    'Stage.status': Status,
    'Stage.code': Code,
    'Stage.level': Level,
    'Customer.rights': { enum: Right, storage: 'bitmask' },
    'Customer.tags': { enum: Code, storage: 'json' },
    ...(dialect === 'postgres' && {
      'Customer.history': Status,
      'Customer.seen': { enum: Status, storage: 'array' },
      'Customer.levels': Level,
    }),
  };
}

/** Which of the two labels the database has: before the expansion, between the phases, or after the contraction. */
export type Phase = 'before' | 'between' | 'after';
const LABELS = { before: ['sent'], between: ['shipped', 'sent'], after: ['shipped'] };

export function tablesFor(dialect: Dialect, phase: Phase): string[] {
  const labels = ['pending', ...LABELS[phase], 'done'].map((label) => `'${label}'`).join(', ');
  const isPostgres = dialect === 'postgres';
  const status = isPostgres ? 'status' : dialect === 'sqlite' ? 'TEXT' : `ENUM(${labels})`;
  const json = isPostgres || dialect === 'sqlite' ? 'JSONB' : 'JSON';
  return [
    ...(isPostgres ? [`CREATE TYPE status AS ENUM (${labels})`] : []),
    `CREATE TABLE customers (id INT PRIMARY KEY, rights INT NOT NULL DEFAULT 0, tags ${json}
      ${isPostgres ? ', history status[], seen status[], levels INT[]' : ''})`,
    `CREATE TABLE orders (id INT PRIMARY KEY, status ${status}, level INT, code VARCHAR(20), total INT NOT NULL DEFAULT 0,
      price DECIMAL(10, 2) NOT NULL DEFAULT 0, note VARCHAR(20) NOT NULL DEFAULT '', customer_id INT, stage_id INT)`,
    `CREATE TABLE quotas (customer_id INT, status ${status}, amount INT NOT NULL, PRIMARY KEY (customer_id, status))`,
    `CREATE TABLE stages (id INT PRIMARY KEY, status ${status} NOT NULL UNIQUE, code VARCHAR(20) NOT NULL UNIQUE, level INT NOT NULL UNIQUE)`,
  ];
}

/** `<alias|value>` is the alias in the shop, and the value in its twin. */
const ROWS = `
  INSERT INTO customers (id, rights, tags) VALUES (1, <9|3>, '["<plane|air>","sea"]'), (2, 3, '["air","sea"]'),
    (3, <10|2>, '<["air","road","zeppelin"]|["air","road"]>'), (4, 4, '<["sea","zeppelin"]|["air","sea"]>'), (5, 0, NULL);
  INSERT INTO orders (id, status, level, code, total, price, note, customer_id) VALUES
    (1, '<sent|shipped>', <9|1>, '<plane|air>', 10, 0.25, 'a', 1), (2, 'shipped', 1, 'air', 20, 0.5, 'a', 1),
    (3, 'pending', 3, 'road', 30, 1, 'b', 1), (4, '<sent|shipped>', <2|5>, '<zeppelin|air>', 40, 2, 'b', 2),
    (5, 'done', 5, 'sea', 50, 3, 'a', 2), (6, NULL, NULL, NULL, 60, 4, 'b', 3), (7, 'pending', <2|5>, 'sea', 75, 5, 'a', 3),
    (8, 'shipped', 3, '<plane|air>', 80, 6, 'c', NULL), (9, 'pending', 1, 'road', 90, 7, 'c', 1);
  INSERT INTO quotas VALUES (1, '<sent|shipped>', 1), (1, 'pending', 2), (2, 'shipped', 3), (3, '<sent|shipped>', 4), (1, 'done', 5);
  INSERT INTO stages VALUES (1, 'pending', 'road', 3), (2, '<sent|shipped>', '<zeppelin|air>', <2|5>), (3, 'done', 'sea', 1)`;
const LISTS = `
  UPDATE customers SET history = '{pending,<sent|shipped>,shipped}', seen = '{pending,<sent|shipped>}', levels = '{<9|1>,3}' WHERE id = 1;
  UPDATE customers SET history = '{pending,shipped,<sent|shipped>}', seen = '{pending,shipped}', levels = '{1,<2|5>}' WHERE id = 2;
  UPDATE customers SET history = '{<sent|shipped>}', seen = '<{sent,pending,shipped}|{pending,shipped}>', levels = '{}' WHERE id = 3;
  UPDATE customers SET history = '{done}', seen = '{<sent|shipped>,done}' WHERE id = 4`;

// biome-ignore lint/suspicious/noExplicitAny: the client is generated when the tests run.
export type Db = any;
export const wrap = withEnums as (client: unknown, fields: unknown) => Db;

export interface Shop {
  readonly database: TestDatabase;
  readonly bare: Db;
  readonly db: Db;
  /** Each statement that the client has sent. */
  readonly log: { query: string; params: string }[];
  reset(): Promise<void>;
  close(): Promise<void>;
}

export async function openShop(server: TestServer, phase: Phase | 'twin'): Promise<Shop> {
  const { dialect } = server;
  const { PrismaClient } = await generateClient(dialect, MODELS);
  const database = await server.createDatabase();
  if (dialect === 'sqlite') await database.query('PRAGMA synchronous = OFF');
  await database.query(tablesFor(dialect, phase === 'twin' ? 'after' : phase).join(';'));
  const bare = new PrismaClient({ adapter: adapterFor(database), log: [{ level: 'query', emit: 'event' }] });
  const log: Shop['log'] = [];
  bare.$on('query', (event: Shop['log'][number]) => log.push(event));
  let rows = `${ROWS}${dialect === 'postgres' ? `;${LISTS}` : ''}`.replace(
    /<([^|<]*)\|([^>]*)>/g,
    phase === 'twin' ? '$2' : '$1',
  );
  if (phase === 'before') rows = rows.replaceAll('shipped', 'sent').replace('{sent,pending,sent}', '{pending,sent}');
  if (phase === 'after')
    rows = rows.replaceAll('sent', 'shipped').replace('{shipped,pending,shipped}', '{pending,shipped}');
  const reset = async () => {
    await database.query(
      `BEGIN; ${['customers', 'orders', 'quotas', 'stages'].map((table) => `DELETE FROM ${table};`).join('')}${rows}; COMMIT`,
    );
  };
  await reset();
  const db = wrap(bare, fieldsOf(dialect, phase === 'twin' ? CONTRACTED : CURRENT));
  return { database, bare, db, log, reset, close: () => bare.$disconnect().finally(database.drop) };
}

/** A result with its cases as values, or an error's code, in a form that two shops can be compared by. */
export function outcomeOf(query: PromiseLike<unknown>): PromiseLike<unknown> {
  return query.then(
    (result) => JSON.parse(JSON.stringify(result)),
    (error) => {
      if (!/^P20(02|17|18|25)$/.test(error.code)) throw error;
      return error.code;
    },
  );
}
