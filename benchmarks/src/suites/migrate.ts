import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BackedEnum, type EnumLike } from 'enumkit';
import { applyMigration, type PlanOptions } from 'enumkit/migrate';
import { connect } from '../../../integration-tests/servers/connection.ts';
import type { TestDatabase } from '../../../integration-tests/servers/databases.ts';
import { withDatabase } from '../databases.ts';
import { BIN } from '../installed.ts';
import { compare, report } from '../measure.ts';

const ROWS = Number(process.env.ENUMKIT_BENCH_ROWS ?? 1_000_000);
const ROWS_TARGET = 1.2;
/** Less on MySQL, where every round copies the table four times or more. */
const SIZES = { postgres: { rows: ROWS, rounds: 7 }, mysql: { rows: ROWS / 4, rounds: 5 } };

type Server = 'postgres' | 'mysql';
type Storage = 'native' | 'varchar';

interface Change {
  readonly name: string;
  /** Each a value, then its aliases, apart by `<`. */
  readonly cases: string;
  readonly from?: Storage;
  readonly options?: PlanOptions;
  /** The quickest SQL that gets there, with no check beforehand. */
  readonly byHand: Record<Server, string>;
  /** Where no row is touched, the ratio shows only what reading the catalogue costs. */
  readonly instantOn?: readonly Server[];
}

const list = (labels: string): string => labels.replace(/\w+/g, "'$&'").replaceAll(' ', ', ');
const modify = (labels: string): string => `ALTER TABLE orders MODIFY status ENUM(${list(labels)}) NOT NULL;`;
const move = (to: string): string => `UPDATE orders SET status = '${to}' WHERE status = 'sent';`;

/** Maps label to label with the CASE that enumkit writes, which is quicker than a cast through text. */
function swap(cases: string): string {
  const declared = Object.values(declarationsOf(cases));
  const arms = declared.flatMap(({ value, aliases }) =>
    [value, ...aliases].map((label) => `WHEN '${label}' THEN '${value}'`),
  );
  return `ALTER TYPE status RENAME TO old; CREATE TYPE status AS ENUM (${list(declared.map(({ value }) => value).join(' '))});
    ALTER TABLE orders ALTER status TYPE status USING CASE status ${arms.join(' ')} ELSE status::text::status END;
    DROP TYPE old; ANALYZE orders (status)`;
}

/** A third of the rows hold each label but the last. */
const LABELS = 'pending paid sent void';

const CHANGES: readonly Change[] = [
  {
    name: 'append a label',
    cases: `${LABELS} lost`,
    byHand: { postgres: "ALTER TYPE status ADD VALUE 'lost'", mysql: modify(`${LABELS} lost`) },
    instantOn: ['postgres', 'mysql'],
  },
  {
    name: 'insert a label in the middle',
    cases: 'pending held paid sent void',
    byHand: {
      postgres: "ALTER TYPE status ADD VALUE 'held' BEFORE 'paid'",
      mysql: modify('pending held paid sent void'),
    },
    instantOn: ['postgres'],
  },
  {
    name: 'rename a label',
    cases: 'pending paid shipped<sent void',
    byHand: {
      postgres: "ALTER TYPE status RENAME VALUE 'sent' TO 'shipped'",
      mysql: modify(`${LABELS} shipped`) + move('shipped') + modify('pending paid shipped void'),
    },
    instantOn: ['postgres'],
  },
  {
    name: 'merge two labels',
    cases: 'pending paid<sent void',
    byHand: {
      postgres: swap('pending paid<sent void'),
      mysql: move('paid') + modify('pending paid void'),
    },
  },
  {
    name: 'merge two labels online',
    cases: 'pending paid<sent void',
    options: { online: true },
    // One UPDATE, not batches; but like ours it blocks no reader while it scans.
    byHand: {
      postgres: `${move('paid')} COMMIT; ALTER TABLE orders ADD CONSTRAINT live CHECK (status <> 'sent') NOT VALID;
        COMMIT; ALTER TABLE orders VALIDATE CONSTRAINT live`,
      mysql: `${move('paid')} ALTER TABLE orders ADD CONSTRAINT live CHECK (status <> 'sent') NOT ENFORCED`,
    },
  },
  {
    name: 'remove an unused label',
    cases: 'pending paid sent',
    byHand: { postgres: swap('pending paid sent'), mysql: modify('pending paid sent') },
  },
  {
    name: 'reorder the labels',
    cases: 'void sent paid pending',
    byHand: { postgres: swap('void sent paid pending'), mysql: modify('void sent paid pending') },
  },
  {
    name: 'convert varchar to native',
    cases: LABELS,
    from: 'varchar',
    byHand: {
      postgres: 'ALTER TABLE orders ALTER status TYPE status USING status::status; ANALYZE orders (status)',
      mysql: modify(LABELS),
    },
  },
];

function declarationsOf(cases: string): Record<string, { value: string; aliases: string[] }> {
  const spellings = cases.split(' ').map((spec) => spec.split('<') as [string, ...string[]]);
  return Object.fromEntries(spellings.map(([value, ...aliases]) => [value, { value, aliases }]));
}

/** A database at `url` whose table `orders` can be had afresh, again and again. */
interface Orders {
  readonly url: string;
  refill(from: Storage, rows: number): Promise<void>;
  drop(): Promise<void>;
}

const LABEL_OF_ID = "CASE id % 3 WHEN 0 THEN 'pending' WHEN 1 THEN 'paid' ELSE 'sent' END";

async function runOn(url: string, ...scripts: string[]): Promise<void> {
  const connection = await connect(url);
  try {
    for (const sql of scripts) await connection.query(sql);
  } finally {
    await connection.close();
  }
}

/** Fills each kind of table once, in a template database, and copies its files from then on. */
function postgresOrders({ url, name, query }: TestDatabase): Orders {
  const urlOf = (database: string): string => Object.assign(new URL(url), { pathname: `/${database}` }).href;
  const copy = `${name}_copy`;
  const templates = new Set<string>();
  return {
    url: urlOf(copy),
    async refill(from, rows) {
      const template = `${name}_${from}_${rows}`;
      if (!templates.has(template)) {
        const type = from === 'native' ? 'status' : 'varchar(20)';
        templates.add(template);
        await query(`CREATE DATABASE ${template}`);
        await runOn(
          urlOf(template),
          `CREATE TYPE status AS ENUM (${list(LABELS)});
          CREATE TABLE orders (id int, status ${type} NOT NULL, note text);
          INSERT INTO orders SELECT id, (${LABEL_OF_ID})::${type}, 'order ' || id FROM generate_series(1, ${rows}) id;
          ALTER TABLE orders ADD PRIMARY KEY (id)`,
          'VACUUM (FREEZE, ANALYZE) orders',
        );
      }
      await query(`DROP DATABASE IF EXISTS ${copy} WITH (FORCE)`);
      await query(`CREATE DATABASE ${copy} TEMPLATE ${template} STRATEGY FILE_COPY`);
      // The first session of a new database builds its caches, which neither side should pay for.
      await runOn(urlOf(copy), 'SELECT FROM orders LIMIT 1');
    },
    async drop() {
      for (const database of [copy, ...templates]) await query(`DROP DATABASE IF EXISTS ${database} WITH (FORCE)`);
    },
  };
}

/** MySQL has no templates, so the rows are made once and copied in the order of their key. */
async function mysqlOrders({ url, query }: TestDatabase): Promise<Orders> {
  const create = (table: string, from: Storage): string =>
    `CREATE TABLE ${table} (id int PRIMARY KEY, status ${from === 'native' ? `ENUM(${list(LABELS)})` : 'varchar(20)'} NOT NULL, note varchar(40));`;
  const most = SIZES.mysql.rows;
  await query(`SET cte_max_recursion_depth = ${most}; ${create('seed', 'native')}
    INSERT INTO seed WITH RECURSIVE ids(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM ids WHERE id < ${most})
    SELECT id, ${LABEL_OF_ID}, CONCAT('order ', id) FROM ids;
    SET SESSION transaction_isolation = 'READ-COMMITTED'`);
  return {
    url,
    async refill(from, rows) {
      await query(`DROP TABLE IF EXISTS orders; ${create('orders', from)}
        INSERT INTO orders SELECT * FROM seed WHERE id <= ${rows}`);
    },
    async drop() {},
  };
}

async function timeChange({ url, refill }: Orders, server: Server, change: Change): Promise<void> {
  const { name, cases, from = 'native', options, byHand, instantOn } = change;
  const Status = BackedEnum('Status', declarationsOf(cases) as never) as unknown as EnumLike;
  const columns = { 'orders.status': { enum: Status, storage: 'native', enumName: 'status' } } as const;
  const { rows, rounds } = SIZES[server];
  const prepare = (): Promise<void> => refill(from, rows);
  const isInstant = instantOn?.includes(server);
  await compare({
    work: `${server}: ${name}, ${rows.toLocaleString('en-US')} rows${isInstant ? ' (none touched)' : ''}`,
    against: 'SQL by hand',
    target: isInstant ? undefined : ROWS_TARGET,
    rounds: isInstant ? 3 : rounds,
    turnMs: 0,
    ours: {
      prepare,
      async run() {
        const { steps } = await applyMigration({ url, columns }, { contract: true, ...options });
        if (steps.length === 0) throw new Error(`There was nothing to do for "${name}".`);
      },
    },
    // Both sides pay for their connection.
    theirs: { prepare, run: () => runOn(url, byHand[server]) },
  });
}

/** The most memory that the CLI's process held while it merged two labels, in kilobytes. */
async function peakOfCli({ url, refill }: Orders, rows: number, flags: readonly string[]): Promise<number> {
  // Inside the package, where the config finds enumkit.
  const folder = fileURLToPath(new URL('.scratch/migrate', import.meta.url));
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'enumkit.config.mjs'),
    `import { BackedEnum } from 'enumkit';
    process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));
    const Status = BackedEnum('Status', ${JSON.stringify(declarationsOf('pending paid<sent void'))});
    export default { url: process.env.DATABASE_URL, columns: { 'orders.status': Status } };`,
  );
  await refill('native', rows);
  const { status, stderr } = spawnSync(process.execPath, [BIN, 'apply', '--yes', ...flags], {
    cwd: folder,
    env: { ...process.env, DATABASE_URL: url },
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error(stderr);
  return Number(/^peak (\d+)/m.exec(stderr)?.[1]);
}

async function measure(orders: Orders, server: Server): Promise<void> {
  for (const change of CHANGES) await timeChange(orders, server, change);
  for (const flags of [['--contract'], ['--contract', '--online']]) {
    const small = await peakOfCli(orders, SIZES[server].rows / 100, flags);
    const large = await peakOfCli(orders, SIZES[server].rows, flags);
    report({
      work: `${server}: peak memory of \`apply ${flags.join(' ')}\``,
      against: 'a hundredth of the rows',
      value: large / small,
      detail: `${Math.round(large / 1024)} ÷ ${Math.round(small / 1024)} MB`,
    });
  }
}

for (const server of ['postgres', 'mysql'] as const) {
  await withDatabase(server, async (database) => {
    const orders = server === 'postgres' ? postgresOrders(database) : await mysqlOrders(database);
    await measure(orders, server).finally(orders.drop);
  });
}
