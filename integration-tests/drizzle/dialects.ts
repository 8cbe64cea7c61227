// One set of tests serves three dialects and both lines of Drizzle, so these are typed loosely. types.test-d.ts is not.
import * as mysqlCore from 'drizzle-orm/mysql-core';
import * as pgCore from 'drizzle-orm/pg-core';
import * as sqliteCore from 'drizzle-orm/sqlite-core';
import * as enumkit from 'enumkit/drizzle';
import type { ColumnDeclaration } from 'enumkit/storage';
import type { Dialect, TestDatabase } from '../servers/index.ts';

// biome-ignore lint/suspicious/noExplicitAny: see above
export type Loose = any;

export const isLine1 = process.env.ENUMKIT_PEERS === 'drizzle-1';
const POSTGRES = process.env.ENUMKIT_PEERS === 'oldest' ? 'postgres15' : 'postgres';
export const SERVERS = [POSTGRES, 'mysql', 'mariadb', 'sqlite'] as const;

export function kitFor(dialect: Dialect): Record<'table' | 'integer' | 'alias' | 'union' | 'column' | 'set', Loose> {
  if (dialect === 'postgres')
    return { ...pgCore, table: pgCore.pgTable, column: enumkit.pgEnumColumn, set: enumkit.pgEnumSetColumn };
  if (dialect === 'sqlite') {
    const { sqliteEnumColumn: column, sqliteEnumSetColumn: set } = enumkit;
    return { ...sqliteCore, table: sqliteCore.sqliteTable, column, set };
  }
  const { mysqlEnumColumn: column, mysqlEnumSetColumn: set } = enumkit;
  return { ...mysqlCore, table: mysqlCore.mysqlTable, integer: mysqlCore.int, column, set };
}

/** The column builder that a declaration stands for. `enumName` counts on Postgres only. */
export function builderFor(dialect: Dialect, declaration: ColumnDeclaration): Loose {
  const { enum: enumeration, enumName, array, default: preset, ...options } = declaration;
  const { column, set } = kitFor(dialect);
  const source = enumName && dialect === 'postgres' ? enumkit.pgEnumType(enumName, enumeration) : enumeration;
  const isSet = ['array', 'set', 'json', 'bitmask'].includes(options.storage as string);
  const plain = (isSet ? set : column)(source, options);
  const builder = array ? plain.array() : plain;
  return preset === undefined ? builder : builder.default(preset);
}

export interface Opened {
  readonly db: Loose;
  readonly statements: string[];
  migrate(migrationsFolder: string): Promise<unknown>;
  close(): Promise<unknown>;
}

export async function openDrizzle({ dialect, url, name }: TestDatabase, config: object = {}): Promise<Opened> {
  const statements: string[] = [];
  const settings = { ...config, logger: { logQuery: (sql: string) => void statements.push(sql) } };
  const opened = (orm: Loose, migrator: Loose, client: Loose, more = {}): Opened => {
    const db = orm.drizzle({ client, ...settings, ...more });
    return {
      db,
      statements,
      migrate: async (migrationsFolder) => migrator.migrate(db, { migrationsFolder }),
      close: async () => (dialect === 'sqlite' ? client.close() : client.end()),
    };
  };
  if (dialect === 'postgres') {
    const pool = new (await import('pg')).default.Pool({ connectionString: url, max: 1 });
    return opened(await import('drizzle-orm/node-postgres'), await import('drizzle-orm/node-postgres/migrator'), pool);
  }
  if (dialect === 'sqlite') {
    const file = new (await import('better-sqlite3')).default(name);
    file.pragma('synchronous = OFF');
    return opened(
      await import('drizzle-orm/better-sqlite3'),
      await import('drizzle-orm/better-sqlite3/migrator'),
      file,
    );
  }
  const key = new URL(url).password && { allowPublicKeyRetrieval: true };
  const pool = (await import('mysql2')).createPool({ uri: url, connectionLimit: 1, ...key });
  const more = isLine1 ? {} : { mode: 'default' };
  return opened(await import('drizzle-orm/mysql2'), await import('drizzle-orm/mysql2/migrator'), pool, more);
}
