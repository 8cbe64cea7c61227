import { randomBytes } from 'node:crypto';
import { type Config, type PlanOptions, writeMigration } from 'enumkit/migrate';
import { onTestFinished } from 'vitest';
import { type Connection, connect, type TestDatabase, type TestServer } from '../servers/index.ts';

/** A database that lasts for one test. */
export async function databaseWith(server: Pick<TestServer, 'createDatabase'>, sql: string): Promise<TestDatabase> {
  const database = await server.createDatabase();
  onTestFinished(() => database.drop());
  await database.query(sql);
  return database;
}

export async function sessionOn(url: string): Promise<Connection> {
  const session = await connect(url);
  onTestFinished(() => session.close());
  return session;
}

/** Makes a MySQL account that has these privileges on the database. */
export async function accountWith(database: TestDatabase, privileges: string): Promise<{ name: string; url: string }> {
  const name = `enumkit_${randomBytes(6).toString('hex')}`;
  // A fresh MariaDB has an anonymous account for localhost, which would win over one for any host.
  for (const host of ['%', 'localhost'])
    await database.query(
      `CREATE USER ${name}@'${host}'; GRANT ${privileges} ON ${database.name}.* TO ${name}@'${host}'`,
    );
  onTestFinished(async () => void (await database.query(`DROP USER IF EXISTS ${name}@'%', ${name}@localhost`)));
  return { name, url: Object.assign(new URL(database.url), { username: name, password: '' }).href };
}

export async function fileFor(url: string, columns: Config['columns'], options: PlanOptions = { contract: true }) {
  return String((await writeMigration({ url, columns } as Config, { ...options, format: 'prisma' })).text);
}

export async function labelsIn(database: Pick<Connection, 'query'>, table = 't'): Promise<unknown[]> {
  return (await database.query(`SELECT s FROM ${table} ORDER BY id`)).map(({ s }) => s);
}
