import { SERVERS, type ServerName } from '../../integration-tests/servers/catalogue.ts';
import {
  createServerDatabase,
  createSqliteDatabase,
  type TestDatabase,
} from '../../integration-tests/servers/databases.ts';
import { findServer } from '../../integration-tests/servers/find.ts';

export const listOf = (labels: readonly string[]): string => labels.map((label) => `'${label}'`).join(', ');

/** Lends an empty SQLite file, or a database on a server found as the tests find theirs. Without one, it says so and skips. */
export async function withDatabase(
  name: ServerName | 'sqlite',
  use: (database: TestDatabase) => Promise<void>,
): Promise<void> {
  if (name === 'sqlite') {
    const file = await createSqliteDatabase();
    return use(file).finally(file.drop);
  }
  const { found, stop } = await findServer(name);
  try {
    if (!('url' in found)) return console.log(`| SKIPPED: no ${name} server | | | | |`);
    const database = await createServerDatabase(SERVERS[name].dialect, found.url);
    await use(database).finally(database.drop);
  } finally {
    await stop();
  }
}
