import { BackedEnum, type EnumLike } from 'enumkit';
import { type ColumnMap, checkEnums, planMigration, pullEnums } from 'enumkit/migrate';
import { createSqliteDatabase, type TestDatabase } from '../../../integration-tests/servers/databases.ts';
import { withDatabase } from '../databases.ts';
import { report, sink } from '../measure.ts';

/** A schema, and the enums that a contraction is to bring it to. */
interface Schema {
  readonly sql: readonly string[];
  readonly columns: ColumnMap;
}

interface Shape {
  readonly what: string;
  readonly small: number;
  readonly needsTypes?: boolean;
  make(size: number, dialect: TestDatabase['dialect']): Schema;
}

const ROUNDS = 3;
const COLUMNS_PER_TABLE = 10;

const numbered = (count: number, prefix: string): string[] => Array.from({ length: count }, (_, at) => prefix + at);
const listOf = (labels: readonly string[]): string => labels.map((label) => `'${label}'`).join(', ');

function enumWith(cases: readonly (readonly string[])[]): EnumLike {
  const entries = cases.map(([value, ...aliases], at) => [`Case${at}`, { value, aliases }]);
  return BackedEnum('Status', Object.fromEntries(entries) as never) as unknown as EnumLike;
}

/** Tables of enum columns, each under a view that names the label which moves. */
function manyColumns(count: number, dialect: TestDatabase['dialect'], isShared: boolean): Schema {
  const labels = listOf(['new', 'sent', 'paid', 'void']);
  const Status = enumWith([['new'], ['paid', 'sent'], ['refunded']]);
  const names = numbered(COLUMNS_PER_TABLE, 's');
  const tables = numbered(count / COLUMNS_PER_TABLE, 't');
  const typeOf = (table: string, name: string): string => {
    if (dialect === 'postgres') return isShared ? 'status' : `${table}_${name}`;
    return dialect === 'sqlite' ? `text CHECK (${name} IN (${labels}))` : `enum(${labels})`;
  };
  const types = new Set(
    dialect === 'postgres' ? tables.flatMap((table) => names.map((name) => typeOf(table, name))) : [],
  );
  return {
    sql: [
      ...[...types].map((type) => `CREATE TYPE ${type} AS ENUM (${labels})`),
      ...tables.flatMap((table) => [
        `CREATE TABLE ${table} (id int PRIMARY KEY, ${names.map((name) => `${name} ${typeOf(table, name)}`).join(', ')})`,
        `CREATE VIEW ${table}_sent AS SELECT id FROM ${table} WHERE s0 = 'sent'`,
      ]),
    ],
    columns: Object.fromEntries(tables.flatMap((table) => names.map((name) => [`${table}.${name}`, Status]))),
  };
}

function oneColumn(
  labels: readonly string[],
  cases: readonly (readonly string[])[],
  dialect: TestDatabase['dialect'],
): Schema {
  const list = listOf(labels);
  const type =
    dialect === 'postgres' ? 'status' : dialect === 'sqlite' ? `text CHECK (s IN (${list}))` : `enum(${list})`;
  return {
    sql: [
      ...(dialect === 'postgres' ? [`CREATE TYPE status AS ENUM (${list})`] : []),
      `CREATE TABLE t (id int PRIMARY KEY, s ${type})`,
      `INSERT INTO t VALUES (1, '${labels[1]}')`,
      `CREATE VIEW listed AS SELECT id FROM t WHERE s IN (${listOf(labels.slice(1))})`,
    ],
    columns: { 't.s': enumWith(cases) },
  };
}

const SHAPES: readonly Shape[] = [
  { what: 'columns of separate types', small: 200, make: (size, dialect) => manyColumns(size, dialect, false) },
  {
    what: 'columns of one type',
    small: 200,
    needsTypes: true,
    make: (size, dialect) => manyColumns(size, dialect, true),
  },
  {
    what: 'cases',
    small: 2500,
    make(size, dialect) {
      const labels = numbered(size, 'a');
      return oneColumn(
        labels,
        [...labels.slice(1).reverse(), 'fresh'].map((label) => [label]),
        dialect,
      );
    },
  },
  {
    what: 'aliases',
    small: 2500,
    make(size, dialect) {
      const labels = numbered(size, 'a');
      return oneColumn(
        labels,
        labels.map((label, at) => [`b${at}`, label]),
        dialect,
      );
    },
  },
];

/**
 * The CPU time of this process for one run, in milliseconds: the least of a few rounds, as the first also compiles the
 * code. A small schema is run ten times in a round, so that it pays for its garbage as a large one does.
 */
async function cpuOf(work: () => Promise<unknown>, runs: number): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    globalThis.gc?.();
    const start = process.cpuUsage();
    for (let run = 0; run < runs; run++) sink.last = await work();
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1000 / runs);
  }
  return Math.min(...times);
}

async function measure(database: TestDatabase, shape: Shape, size: number): Promise<Record<string, number>> {
  const { url, dialect } = database;
  const { sql, columns } = shape.make(size, dialect);
  await database.query(dialect === 'sqlite' ? `BEGIN; ${sql.join(';\n')}; COMMIT` : sql.join(';\n'));
  const plan = async (): Promise<unknown> => {
    const { steps, refusals } = await planMigration({ url, columns }, { contract: true });
    if (steps.length === 0) throw new Error(`Nothing was planned for ${shape.what}: ${refusals[0]?.message}`);
    return steps;
  };
  const runs = size === shape.small ? 10 : 1;
  return {
    check: await cpuOf(() => checkEnums({ url, columns }), runs),
    plan: await cpuOf(plan, runs),
    pull: await cpuOf(() => pullEnums({ url }), runs),
  };
}

async function withEmpty(
  server: 'postgres' | 'mysql' | 'sqlite',
  use: (database: TestDatabase) => Promise<void>,
): Promise<void> {
  if (server !== 'sqlite') return withDatabase(server, use);
  const database = await createSqliteDatabase();
  await use(database).finally(database.drop);
}

for (const server of ['postgres', 'mysql', 'sqlite'] as const) {
  for (const shape of SHAPES.filter(({ needsTypes }) => !needsTypes || server === 'postgres')) {
    const results: Record<string, number>[] = [];
    // The large one goes first, so that the small one is not measured on colder code.
    for (const size of [shape.small * 10, shape.small]) {
      await withEmpty(server, async (database) => void results.push(await measure(database, shape, size)));
    }
    const [large = {}, small = {}] = results;
    for (const [command, time] of Object.entries(large)) {
      report({
        work: `${server}: ${command}, ${(shape.small * 10).toLocaleString('en-US')} ${shape.what}`,
        against: 'a tenth as many',
        value: time / (small[command] as number),
        target: 12,
        detail: `${time.toFixed(0)} ÷ ${small[command]?.toFixed(0)} ms of CPU`,
      });
    }
  }
}
