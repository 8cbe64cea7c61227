// Runs the application in app/ for a demonstration. Nothing in app/ depends on this file or on demo/.
import { parseArgs } from 'node:util';
import { createApi } from './app/api.js';
import { openDatabase } from './app/database.js';
import { startEmbeddedPostgres } from './demo/embedded-postgres.js';
import { runRename } from './demo/rename.js';
import { runTour } from './demo/tour.js';

/** What to undo at the end, the last thing first. */
const cleanUps: (() => Promise<unknown>)[] = [];

async function main(): Promise<void> {
  const { serve } = parseArgs({ options: { serve: { type: 'boolean' } } }).values;
  const port = serve ? Number(process.env.PORT || 3000) : 0;
  if (!Number.isInteger(port)) throw new Error(`PORT must be a number, but is "${process.env.PORT}".`);

  const givenUrl = process.env.DATABASE_URL?.trim();
  const embedded = givenUrl ? undefined : await startEmbeddedPostgres();
  if (embedded) cleanUps.unshift(embedded.stop);
  const url = embedded?.url ?? (givenUrl as string);
  // PGlite has one session, so the API gets one connection.
  const dataSource = await (embedded ? openDatabase(url, 1) : openDatabase(url));
  cleanUps.unshift(() => dataSource.destroy());
  console.log(
    embedded
      ? 'Database: embedded Postgres (PGlite). Set DATABASE_URL to use your own Postgres or MySQL.'
      : `Database: ${dataSource.options.type}, from DATABASE_URL.`,
  );

  const api = createApi(dataSource);
  cleanUps.unshift(() => api.close());
  const origin = await api.listen({ host: '127.0.0.1', port });
  await runTour(origin, dataSource);
  await runRename(url);

  if (!serve) return console.log('\nTo keep the API running: npm start -- --serve');
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  console.log(`\nServing ${origin}/orders until Ctrl+C.`);
  await stopped;
}

try {
  await main();
} catch (error) {
  // A refused connection to "localhost" is one error for each of its addresses, under an empty message.
  const { message } = (error instanceof AggregateError ? error.errors[0] : error) as Error;
  console.error(`The example failed: ${message}`);
  process.exitCode = 1;
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}
