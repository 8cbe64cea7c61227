import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BackedEnum, type EnumLike } from 'enumkit';
import { applyMigration, type PlanOptions } from 'enumkit/migrate';
import { connect } from '../../../integration-tests/servers/connection.ts';
import type { TestDatabase } from '../../../integration-tests/servers/databases.ts';
import { withDatabase } from '../databases.ts';
import { compare, report } from '../measure.ts';

const ROWS = Number(process.env.ENUMKIT_BENCH_ROWS ?? 1_000_000);
const ROWS_TARGET = 1.2;

type Server = 'postgres' | 'mysql';
type Storage = 'native' | 'varchar';

interface Change {
  readonly name: string;
  /** Each a value, then its aliases, apart by `<`. */
  readonly cases: string;
  readonly from?: Storage;
  readonly options?: PlanOptions;
  /** The quickest SQL that gets there, with no check beforehand. */
  readonly byHand: Partial<Record<Server, string>>;
  /** Where no row is touched, the ratio shows only what reading the catalogue costs. */
  readonly instantOn?: readonly Server[];
}

const list = (labels: string): string => labels.replace(/\w+/g, "'$&'").replaceAll(' ', ', ');
const modify = (labels: string): string => `ALTER TABLE orders MODIFY status ENUM(${list(labels)}) NOT NULL;`;
const move = (to: string): string => `UPDATE orders SET status = '${to}' WHERE status = 'sent';`;
const swap = (labels: string, using = 'status::text'): string => `
  ALTER TYPE status RENAME TO old; CREATE TYPE status AS ENUM (${list(labels)});
  ALTER TABLE orders ALTER status TYPE status USING (${using})::status; DROP TYPE old; ANALYZE orders (status)`;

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
      postgres: swap('pending paid void', "CASE status WHEN 'sent' THEN 'paid' ELSE status::text END"),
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

async function refill(database: TestDatabase, from: Storage, rows: number): Promise<void> {
  const label = "CASE id % 3 WHEN 0 THEN 'pending' WHEN 1 THEN 'paid' ELSE 'sent' END";
  if (database.dialect === 'postgres') {
    const type = from === 'native' ? 'status' : 'varchar(20)';
    await database.query(`DROP TABLE IF EXISTS orders; DROP TYPE IF EXISTS status;
      CREATE TYPE status AS ENUM (${list(LABELS)});
      CREATE TABLE orders (id int, status ${type} NOT NULL, note text);
      INSERT INTO orders SELECT id, (${label})::${type}, 'order ' || id FROM generate_series(1, ${rows}) id;
      ALTER TABLE orders ADD PRIMARY KEY (id)`);
    await database.query('VACUUM ANALYZE orders');
    return;
  }
  await database.query(`DROP TABLE IF EXISTS orders; SET cte_max_recursion_depth = ${rows};
    CREATE TABLE orders (id int PRIMARY KEY, status ${from === 'native' ? `ENUM(${list(LABELS)})` : 'varchar(20)'} NOT NULL, note varchar(40));
    INSERT INTO orders WITH RECURSIVE ids(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM ids WHERE id < ${rows})
    SELECT id, ${label}, CONCAT('order ', id) FROM ids`);
}

async function timeChange(database: TestDatabase, server: Server, change: Change): Promise<void> {
  const { name, cases, from = 'native', options, byHand, instantOn } = change;
  const sql = byHand[server];
  if (!sql) return;
  const Status = BackedEnum('Status', declarationsOf(cases) as never) as unknown as EnumLike;
  const columns = { 'orders.status': { enum: Status, storage: 'native', enumName: 'status' } } as const;
  const prepare = (): Promise<void> => refill(database, from, ROWS);
  const isInstant = instantOn?.includes(server);
  await compare({
    work: `${server}: ${name}, ${ROWS.toLocaleString('en-US')} rows${isInstant ? ' (none touched)' : ''}`,
    against: 'SQL by hand',
    target: isInstant ? undefined : ROWS_TARGET,
    rounds: server === 'postgres' ? 5 : 3,
    turnMs: 0,
    ours: {
      prepare,
      async run() {
        const { steps } = await applyMigration({ url: database.url, columns }, { contract: true, ...options });
        if (steps.length === 0) throw new Error(`There was nothing to do for "${name}".`);
      },
    },
    theirs: {
      prepare,
      // Both sides pay for their connection.
      async run() {
        const connection = await connect(database.url);
        await connection.query(sql).finally(connection.close);
      },
    },
  });
}

/** The most memory that the CLI's process held while it merged two labels, in kilobytes. */
async function peakOfCli(database: TestDatabase, rows: number, flags: readonly string[]): Promise<number> {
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
  await refill(database, 'native', rows);
  const bin = join(dirname(createRequire(import.meta.url).resolve('enumkit/package.json')), 'bin/enumkit.js');
  const { status, stderr } = spawnSync(process.execPath, [bin, 'apply', '--yes', ...flags], {
    cwd: folder,
    env: { ...process.env, DATABASE_URL: database.url },
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error(stderr);
  return Number(/^peak (\d+)/m.exec(stderr)?.[1]);
}

for (const server of ['postgres', 'mysql'] as const) {
  await withDatabase(server, async (database) => {
    for (const change of CHANGES) await timeChange(database, server, change);
    for (const flags of [['--contract'], ['--contract', '--online']]) {
      const small = await peakOfCli(database, ROWS / 100, flags);
      const large = await peakOfCli(database, ROWS, flags);
      report({
        work: `${server}: peak memory of \`apply ${flags.join(' ')}\``,
        against: 'a hundredth of the rows',
        value: large / small,
        detail: `${Math.round(large / 1024)} ÷ ${Math.round(small / 1024)} MB`,
      });
    }
  });
}
