import { setTimeout as sleep } from 'node:timers/promises';
import mysql from 'mysql2/promise';
import pg from 'pg';

export type Row = Record<string, unknown>;

/** A bare connection, for arranging and inspecting behind the product's back. */
export interface Connection {
  /** Takes the driver's own placeholders. Without parameters, it takes several statements. */
  query(sql: string, parameters?: unknown[]): Promise<Row[]>;
  close(): Promise<void>;
}

export async function connect(url: string): Promise<Connection> {
  if (url.startsWith('sqlite:')) return connectSqlite(url.slice('sqlite:'.length));
  if (url.startsWith('postgres')) {
    const client = new pg.Client(url);
    await client.connect();
    // A connection that the server ends fails its next query; unheard, the event would end the process.
    client.on('error', () => {});
    return {
      query: async (sql, parameters) => [await client.query(sql, parameters)].flat().at(-1)?.rows ?? [],
      close: () => client.end(),
    };
  }
  const connection = await mysql.createConnection({
    uri: url,
    multipleStatements: true,
    charset: 'utf8mb4',
    // Without TLS, an account's first login to MySQL 8.4 needs the server's key. Later ones are served from its cache.
    ...(new URL(url).password && { allowPublicKeyRetrieval: true }),
  });
  return {
    async query(sql, parameters) {
      const [rows] = await connection.query(sql, parameters);
      return Array.isArray(rows) ? (rows as Row[]) : [];
    },
    close: () => connection.end(),
  };
}

async function connectSqlite(file: string): Promise<Connection> {
  const { default: Sqlite } = await import('better-sqlite3');
  const database = new Sqlite(file);
  return {
    async query(sql, parameters) {
      if (/^\s*(select|pragma|with)\b/i.test(sql)) {
        const statement = database.prepare(sql);
        if (statement.reader) return statement.all(parameters ?? []) as Row[];
      }
      if (parameters) database.prepare(sql).run(parameters);
      else database.exec(sql);
      return [];
    },
    close: async () => void database.close(),
  };
}

/** Waits up to two minutes for a starting server, and gives its version. */
export async function awaitVersion(url: string, hasEnded: () => boolean = () => false): Promise<string> {
  const deadline = Date.now() + 120_000;
  for (;;) {
    try {
      const connection = await connect(url);
      const [row] = await connection.query('SELECT version() AS version').finally(connection.close);
      return /\d[\d.]*/.exec(String(row?.version))?.[0] ?? 'unknown';
    } catch (error) {
      if (Date.now() > deadline || hasEnded()) throw error;
      await sleep(200);
    }
  }
}
