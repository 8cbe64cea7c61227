import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';

/** Starts Postgres in this process's memory, behind a free loopback port, and gives its URL. */
export async function startEmbeddedDatabase(): Promise<string> {
  const server = new PGLiteSocketServer({ db: await PGlite.create(), host: '127.0.0.1', port: 0, maxConnections: 10 });
  await server.start();
  return `postgres://postgres@${server.getServerConn()}/postgres`;
}
