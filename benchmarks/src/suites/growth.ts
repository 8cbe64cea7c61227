import { BackedEnum, type EnumLike } from 'enumkit';
import { type ColumnMap, checkEnums, planMigration, pullEnums } from 'enumkit/migrate';
import { createSqliteDatabase, type TestDatabase } from '../../../integration-tests/servers/databases.ts';
import { withDatabase } from '../databases.ts';
import { reportRounds, sink } from '../measure.ts';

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

const ROUNDS = 7;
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

type Command = () => Promise<unknown>;

/** The CPU time that this process takes for one run, in milliseconds. */
async function cpuOf(command: Command, runs: number): Promise<number> {
  globalThis.gc?.();
  const start = process.cpuUsage();
  for (let run = 0; run < runs; run++) sink.last = await command();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / runs;
}

async function commandsOn(database: TestDatabase, shape: Shape, size: number): Promise<Record<string, Command>> {
  const { url, dialect } = database;
  const { sql, columns } = shape.make(size, dialect);
  await database.query(dialect === 'sqlite' ? `BEGIN; ${sql.join(';\n')}; COMMIT` : sql.join(';\n'));
  const plan = async (): Promise<unknown> => {
    const { steps, refusals } = await planMigration({ url, columns }, { contract: true });
    if (steps.length === 0) throw new Error(`Nothing was planned for ${shape.what}: ${refusals[0]?.message}`);
    return steps;
  };
  return { check: () => checkEnums({ url, columns }), plan, pull: () => pullEnums({ url }) };
}

/**
 * The two sizes take turns, after a round that only compiles the code. The small one runs ten times in a turn, so that
 * it pays for its garbage as the large one does.
 */
async function compareSizes(row: { work: string; target?: number }, large: Command, small: Command): Promise<void> {
  const [ofLarge, ofSmall]: [number[], number[]] = [[], []];
  for (let round = -1; round < ROUNDS; round++) {
    const [largeCpu, smallCpu] = [await cpuOf(large, 1), await cpuOf(small, 10)];
    if (round < 0) continue;
    ofLarge.push(largeCpu);
    ofSmall.push(smallCpu);
  }
  reportRounds({ ...row, against: 'a tenth as many' }, ofLarge, ofSmall, 'ms of CPU');
}

async function measure(shape: Shape, largeDatabase: TestDatabase, smallDatabase: TestDatabase): Promise<void> {
  const large = await commandsOn(largeDatabase, shape, shape.small * 10);
  const small = await commandsOn(smallDatabase, shape, shape.small);
  for (const [name, command] of Object.entries(large)) {
    const work = `${largeDatabase.dialect}: ${name}, ${(shape.small * 10).toLocaleString('en-US')} ${shape.what}`;
    await compareSizes({ work, target: 12 }, command, small[name] as Command);
  }
}

/** Work that is linear by construction. What it takes beyond 10× comes from the runtime and the machine. */
function linearControl(size: number): Command {
  const labels = numbered(size, 'a');
  return async () => Array.from({ length: 10 }, () => new Set(listOf(labels).split(', ')).size);
}

async function withEmpty(
  server: 'postgres' | 'mysql' | 'sqlite',
  use: (database: TestDatabase) => Promise<void>,
): Promise<void> {
  if (server !== 'sqlite') return withDatabase(server, use);
  const database = await createSqliteDatabase();
  await use(database).finally(database.drop);
}

await compareSizes(
  { work: 'no enumkit: joining 25,000 labels, splitting them and making a `Set`' },
  linearControl(25_000),
  linearControl(2500),
);
for (const server of ['postgres', 'mysql', 'sqlite'] as const) {
  for (const shape of SHAPES.filter(({ needsTypes }) => !needsTypes || server === 'postgres')) {
    await withEmpty(server, (large) => withEmpty(server, (small) => measure(shape, large, small)));
  }
}
