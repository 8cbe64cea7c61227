import { enumColumn, withEnums } from 'enumkit/typeorm';
import { DataSource, type DataSourceOptions, EntitySchema, type EntitySchemaColumnOptions } from 'typeorm';
import { createSqliteDatabase, type TestDatabase } from '../../../integration-tests/servers/databases.ts';
import { withDatabase } from '../databases.ts';
import { compare, report, retainedBytes } from '../measure.ts';
import { draw, enumWith, stringValues, useManyEnums } from '../workload.ts';

useManyEnums();

const ROWS = 20_000;
const statuses = stringValues(8);
const channels = stringValues(32);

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

async function measure(server: string, database: TestDatabase): Promise<void> {
  const { dialect, name, url } = database;
  const connection = dialect === 'sqlite' ? { type: 'better-sqlite3', database: name } : { type: dialect, url };
  const sourceOf = (entity: EntitySchema, synchronize: boolean): DataSource =>
    new DataSource({ ...connection, entities: [entity], synchronize } as DataSourceOptions);
  const type = dialect === 'sqlite' ? 'simple-enum' : 'enum';
  const cases = ordersWith(enumColumn(enumWith('Status', statuses)), enumColumn(enumWith('Channel', channels)));
  const ours = await withEnums(sourceOf(cases, true)).initialize();
  const theirs = await sourceOf(ordersWith({ type, enum: statuses }, { type, enum: channels }), false).initialize();
  const against = 'TypeORM’s own enum column';
  const sides = {
    ours: { run: () => ours.manager.find('orders') },
    theirs: { run: () => theirs.manager.find('orders') },
  };
  try {
    let filled = 0;
    for (const rows of [ROWS, ROWS * 10]) {
      await fill(database, filled, rows);
      filled = rows;
      const work = `TypeORM \`find\`, ${rows.toLocaleString('en')} rows, ${server}`;
      await compare({ work, against, target: 1.1, ...sides, ...(rows > ROWS && { rounds: 5, turnMs: 0 }) });
      const [ourBytes, theirBytes] = [await retainedBytes(sides.ours.run), await retainedBytes(sides.theirs.run)];
      const detail = `${Math.round(ourBytes / rows)} ÷ ${Math.round(theirBytes / rows)} bytes a row`;
      report({ work: `${work}: memory kept`, against, value: ourBytes / theirBytes, detail });
    }
  } finally {
    await Promise.all([ours.destroy(), theirs.destroy()]);
  }
}

await withDatabase('postgres', (database) => measure('Postgres', database));
await withDatabase('mysql', (database) => measure('MySQL', database));
const sqlite = await createSqliteDatabase();
await measure('SQLite', sqlite).finally(sqlite.drop);
