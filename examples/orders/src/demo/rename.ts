import { type AnyCase, BackedEnum, type EnumLike } from 'enumkit';
import { applyMigration, type Config, findBreakingChanges, lockOf } from 'enumkit/migrate';
import { enumColumn, typeormColumns, withEnums } from 'enumkit/typeorm';
import { DataSource, EntitySchema, Not, type Repository } from 'typeorm';
import { connectionOptions } from '../app/database.js';
import { show } from './show.js';

const TABLE = 'enumkit_example_parcels';

// One enum, as each of four releases declares it.
class Before extends BackedEnum('ParcelStatus', { Packed: 'packed', Shipped: 'sent' }) {}
class First extends BackedEnum('ParcelStatus', {
  Packed: 'packed',
  Shipped: { value: 'sent', aliases: ['shipped'] },
}) {}
class Second extends BackedEnum('ParcelStatus', {
  Packed: 'packed',
  Shipped: { value: 'shipped', aliases: ['sent'] },
}) {}
class Third extends BackedEnum('ParcelStatus', { Packed: 'packed', Shipped: 'shipped' }) {}

interface Parcel {
  id: number;
  status: AnyCase;
}

/** One version of a service: its own enum, entity and connection. */
interface Release {
  readonly name: string;
  readonly status: EnumLike & Record<'Packed' | 'Shipped', AnyCase>;
  readonly dataSource: DataSource;
  readonly config: Config;
}

function build(url: string, name: string, status: Release['status']): Release {
  const entity = new EntitySchema<Parcel>({
    name: TABLE,
    columns: { id: { type: 'int', primary: true, generated: true }, status: enumColumn(status) },
  });
  const dataSource = withEnums(new DataSource({ ...connectionOptions(url, 1), entities: [entity] }));
  return { name, status, dataSource, config: { url, columns: typeormColumns(dataSource) } };
}

function parcelsOf({ dataSource }: Release): Repository<Parcel> {
  return dataSource.getRepository(TABLE);
}

async function dropTable({ dataSource }: Release): Promise<void> {
  await dataSource.query(`DROP TABLE IF EXISTS ${TABLE}`);
  if (dataSource.options.type === 'postgres') await dataSource.query(`DROP TYPE IF EXISTS ${TABLE}_status_enum`);
}

/** Does what `enumkit breaking` does in CI. */
async function showGate(title: string, deployed: Release, next: Release, expected: boolean): Promise<void> {
  const { ok, findings } = await findBreakingChanges(await lockOf(deployed.config), next.config);
  const reasons = findings.filter(({ blocking }) => blocking).flatMap(({ message, fix }) => [message, fix]);
  show(title, `enumkit breaking: ${ok ? 'passes' : 'fails'}`, ...reasons);
  if (ok !== expected) throw new Error(`Expected enumkit breaking to ${expected ? 'pass' : 'fail'}.`);
}

/** Shows what the table holds, and what each running release counts. Throws for a wrong count. */
async function showCounts(title: string, running: [Release, ...Release[]], expected: number): Promise<void> {
  const rows = await running[0].dataSource.query<{ status: string }[]>(`SELECT status FROM ${TABLE} ORDER BY id`);
  show(title, `stored: ${rows.map(({ status }) => status).join(', ')}`);
  for (const release of running) {
    const shipped = await parcelsOf(release).countBy({ status: release.status.Shipped });
    const others = await parcelsOf(release).countBy({ status: Not(release.status.Shipped) });
    console.log(`  ${release.name} counts ${shipped} shipped and ${others} not shipped`);
    if (shipped !== expected || others !== rows.length - expected) throw new Error(`${release.name} counts wrongly.`);
  }
}

/** Renames a value while two versions of a service share a table, which it creates and drops again. */
export async function runRename(url: string): Promise<void> {
  const before = build(url, 'release 0', Before);
  const first = build(url, 'release 1', First);
  const second = build(url, 'release 2', Second);
  const third = build(url, 'release 3', Third);
  const ship = (release: Release): Promise<unknown> => parcelsOf(release).insert({ status: release.status.Shipped });
  try {
    await before.dataSource.initialize();
    await dropTable(before); // An interrupted run may have left it.
    await before.dataSource.synchronize();
    await parcelsOf(before).insert([{ status: Before.Packed }, { status: Before.Shipped }]);

    await showGate('Renaming "sent" to "shipped" in one release', before, second, false);

    await showGate('Release 1 writes "sent", and also reads "shipped"', before, first, true);
    await first.dataSource.initialize();
    await showCounts('Releases 0 and 1 run', [before, first], 1);
    await before.dataSource.destroy();

    await showGate('Release 2 writes "shipped", and also reads "sent"', first, second, true);
    await applyMigration(second.config);
    await second.dataSource.initialize();
    await ship(first);
    await ship(second);
    await showCounts('After enumkit apply, releases 1 and 2 each ship a parcel', [first, second], 3);
    await first.dataSource.destroy();

    await applyMigration(second.config, { contract: true });
    await showCounts('Release 1 has stopped, and enumkit apply --contract runs under release 2', [second], 3);

    await showGate('Release 3 knows only "shipped"', second, third, true);
    await third.dataSource.initialize();
    await showCounts('Releases 2 and 3 run', [second, third], 3);
    await dropTable(third);
  } finally {
    for (const { dataSource } of [before, first, second, third])
      if (dataSource.isInitialized) await dataSource.destroy();
  }
}
