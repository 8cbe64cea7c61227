import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';

/** In your own project, `prisma migrate` makes these from the schema. */
const TABLES = `
  CREATE TYPE ticket_status AS ENUM ('open', 'on_hold', 'closed');
  CREATE TABLE agents (id serial PRIMARY KEY, name text NOT NULL, skills integer NOT NULL);
  CREATE TABLE tickets (
    id serial PRIMARY KEY,
    title text NOT NULL,
    status ticket_status NOT NULL DEFAULT 'open',
    priority integer NOT NULL,
    agent_id integer NOT NULL REFERENCES agents
  )`;

/** Starts Postgres in memory, on a free loopback port. */
export async function startPostgres(): Promise<{ url: string; stop(): Promise<void> }> {
  const db = await PGlite.create();
  await db.exec(TABLES);
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 10 });
  await server.start();
  return {
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    stop: () => server.stop().then(() => db.close()),
  };
}
