import { SERVERS, type ServerName } from '../../integration-tests/servers/catalogue.ts';
import { createServerDatabase, type TestDatabase } from '../../integration-tests/servers/databases.ts';
import { findServer } from '../../integration-tests/servers/find.ts';

/** Lends an empty database on a real server, found as the tests find theirs. Without one, it says so and skips. */
export async function withDatabase(name: ServerName, use: (database: TestDatabase) => Promise<void>): Promise<void> {
  const { found, stop } = await findServer(name);
  try {
    if (!('url' in found)) return console.log(`| SKIPPED: no ${name} server | | | | |`);
    const database = await createServerDatabase(SERVERS[name].dialect, found.url);
    await use(database).finally(database.drop);
  } finally {
    await stop();
  }
}
