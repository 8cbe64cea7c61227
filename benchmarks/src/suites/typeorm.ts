import { BackedEnum } from 'enumkit';
import { enumColumn, withEnums } from 'enumkit/typeorm';
import { DataSource, type DataSourceOptions, EntitySchema, type EntitySchemaColumnOptions } from 'typeorm';
import type { TestDatabase } from '../../../integration-tests/servers/databases.ts';
import { withDatabase } from '../databases.ts';
import { compare, report, retainedBytes, type Side } from '../measure.ts';
import { compareQueries } from '../orm-queries.ts';
import { draw, enumWith, stringValues, useManyEnums } from '../workload.ts';

useManyEnums();

const ROWS = 20_000;
const statuses = stringValues(8);
const channels = stringValues(32);
const Status = enumWith('Status', statuses);
const Channel = enumWith('Channel', channels);
const against = 'TypeORM’s own enum column';

/** Two of the six columns are enums. */
function ordersWith(status: EntitySchemaColumnOptions, channel: EntitySchemaColumnOptions): EntitySchema {
  const [id, customer, number] = [{ type: 'int', primary: true }, { type: 'varchar' }, { type: 'int' }] as const;
  return new EntitySchema({ name: 'orders', columns: { id, customer, total: number, items: number, status, channel } });
}

async function fill(database: TestDatabase, from: number, to: number): Promise<void> {
  const [status, channel] = [draw(statuses, to), draw(channels, to)];
  for (let start = from; start < to; start += 5000) {
    const rows = Array.from({ length: 5000 }, (_, offset) => start + offset).map(
      (id) => `(${id}, 'customer ${id % 997}', ${id % 5000}, ${id % 7}, '${status[id]}', '${channel[id]}')`,
    );
    await database.query(`INSERT INTO orders (id, customer, total, items, status, channel) VALUES ${rows.join(',')}`);
  }
}

const INSERTED_ROWS = 10_000;
/** Keeps a statement under SQLite's limit on parameters. */
const ROWS_PER_INSERT = 2000;

/** Leaves the table empty. */
async function measureInsertsAndLookups(server: string, ours: DataSource, theirs: DataSource): Promise<void> {
  const [status, channel] = [draw(statuses, INSERTED_ROWS), draw(channels, INSERTED_ROWS)];
  const plainRows = status.map((each, id) => {
    return {
      id,
      customer: `customer ${id % 997}`,
      total: id % 5000,
      items: id % 7,
      status: each,
      channel: channel[id],
    };
  });
  const caseRows = plainRows.map((row) => ({
    ...row,
    status: Status.from(row.status),
    channel: Channel.from(row.channel),
  }));
  const empty = (): Promise<void> => theirs.manager.clear('orders');
  const inserting = ({ manager }: DataSource, rows: readonly object[]): Side => ({
    prepare: empty,
    async run() {
      for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
        await manager.insert('orders', rows.slice(start, start + ROWS_PER_INSERT));
      }
    },
  });
  await compare({
    work: `TypeORM \`insert\`, 10,000 rows, ${server}`,
    against,
    target: 1.05,
    ours: inserting(ours, caseRows),
    theirs: inserting(theirs, plainRows),
    rounds: 15,
  });

  const finding =
    ({ manager }: DataSource, rows: readonly { status: string | object }[]) =>
    (index: number) => {
      const id = index % INSERTED_ROWS;
      return manager.findOneByOrFail('orders', { id, status: rows[id]?.status });
    };
  await compareQueries(
    { work: `TypeORM, 10,000 queries of one row, by its id and a case, ${server}`, against, target: 1.05 },
    finding(ours, caseRows),
    finding(theirs, plainRows),
  );
  await empty();
}

async function measure(server: string, database: TestDatabase): Promise<void> {
  const { dialect, name, url } = database;
  const connection = dialect === 'sqlite' ? { type: 'better-sqlite3', database: name } : { type: dialect, url };
  const sourceOf = (entity: EntitySchema, synchronize: boolean): DataSource =>
    new DataSource({ ...connection, entities: [entity], synchronize } as DataSourceOptions);
  const type = dialect === 'sqlite' ? 'simple-enum' : 'enum';
  const cases = ordersWith(enumColumn(Status), enumColumn(Channel));
  const ours = await withEnums(sourceOf(cases, true)).initialize();
  const theirs = await sourceOf(ordersWith({ type, enum: statuses }, { type, enum: channels }), false).initialize();
  const sides = {
    ours: { run: () => ours.manager.find('orders') },
    theirs: { run: () => theirs.manager.find('orders') },
  };
  try {
    await measureInsertsAndLookups(server, ours, theirs);
    let filled = 0;
    for (const rows of [ROWS, ROWS * 10]) {
      await fill(database, filled, rows);
      filled = rows;
      const work = `TypeORM \`find\`, ${rows.toLocaleString('en')} rows, ${server}`;
      await compare({ work, against, target: 1.05, ...sides, ...(rows > ROWS && { rounds: 11, turnMs: 0 }) });
      const [ourBytes, theirBytes] = [await retainedBytes(sides.ours.run), await retainedBytes(sides.theirs.run)];
      const detail = `${Math.round(ourBytes / rows)} ÷ ${Math.round(theirBytes / rows)} bytes a row`;
      report({ work: `${work}: memory kept`, against, value: ourBytes / theirBytes, detail });
    }
  } finally {
    await Promise.all([ours.destroy(), theirs.destroy()]);
  }
}

const FILTERED_ROWS = 300_000;
const MATCHING_ROWS = 300;

/** One table, filtered by a case that has an alias and by the same case without it. */
async function measureFilter(server: string, database: TestDatabase): Promise<void> {
  const { dialect, name, url } = database;
  const connection = dialect === 'sqlite' ? { type: 'better-sqlite3', database: name } : { type: dialect, url };
  const common = { A: 'a', B: 'b', C: 'c', D: 'd' } as const;
  const open = async (Shipped: string | { value: string; aliases: string[] }) => {
    const stages = BackedEnum('Stage', { ...common, Shipped });
    const columns = { id: { type: 'int', primary: true }, total: { type: 'int' }, stage: enumColumn(stages) } as const;
    const entities = [new EntitySchema({ name: 'parcels', columns, indices: [{ columns: ['stage'] }] })];
    const options = { ...connection, entities, synchronize: true } as DataSourceOptions;
    const source = await withEnums(new DataSource(options)).initialize();
    const where = { stage: stages.Shipped };
    const page = { run: () => source.manager.find('parcels', { where, order: { id: 'ASC' }, take: 500 } as object) };
    return { source, page, run: () => source.manager.findBy('parcels', where) };
  };
  const theirs = await open('shipped');
  const ours = await open({ value: 'shipped', aliases: ['sent'] });
  try {
    const stageOf = (id: number): string => (id % (FILTERED_ROWS / MATCHING_ROWS) ? 'abcd'.charAt(id % 4) : 'shipped');
    for (let start = 0; start < FILTERED_ROWS; start += 10_000) {
      const rows = Array.from(
        { length: 10_000 },
        (_, offset) => `(${start + offset}, 1, '${stageOf(start + offset)}')`,
      );
      await database.query(`INSERT INTO parcels (id, total, stage) VALUES ${rows.join(',')}`);
    }
    await database.query(dialect === 'mysql' ? 'ANALYZE TABLE parcels' : 'ANALYZE parcels');
    const work = `TypeORM \`findBy\` a case with an alias, ${MATCHING_ROWS} of 300,000 indexed rows, ${server}`;
    const pair = { against: 'the same case without the alias', target: 1.2, rounds: 101 };
    await compare({ work, ...pair, ours, theirs });
    // Only on Postgres does a LIMIT change how the filter is written.
    if (dialect !== 'postgres') return;
    await compare({ work: `${work}, with \`order\` and \`take\``, ...pair, ours: ours.page, theirs: theirs.page });
  } finally {
    await Promise.all([ours.source.destroy(), theirs.source.destroy()]);
  }
}

async function measureAll(server: string, database: TestDatabase): Promise<void> {
  await measureFilter(server, database);
  await measure(server, database);
}

await withDatabase('postgres', (database) => measureAll('Postgres', database));
await withDatabase('mysql', (database) => measureAll('MySQL', database));
await withDatabase('sqlite', (database) => measureAll('SQLite', database));
