import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type * as Generated from '#prisma/postgresql';
import type { Dialect, TestDatabase } from '../servers/index.ts';

export const isOldest = process.env.ENUMKIT_PEERS === 'oldest';

const home = new URL(isOldest ? '../prisma-oldest/' : '../', import.meta.url);
const require = createRequire(new URL('package.json', home));
const PROVIDERS = { postgres: 'postgresql', mysql: 'mysql', mariadb: 'mysql', sqlite: 'sqlite' };

/** Every provider's client has the types of the Postgres one, so that one suite serves all. */
export function importClient(dialect: Dialect): Promise<typeof Generated> {
  return import(fileURLToPath(new URL(`generated/.prisma/${PROVIDERS[dialect]}/client/client.ts`, home)));
}

export function adapterFor({ dialect, url, name }: Pick<TestDatabase, 'dialect' | 'url' | 'name'>) {
  if (dialect === 'postgres') return new (require('@prisma/adapter-pg').PrismaPg)({ connectionString: url, max: 2 });
  if (dialect === 'sqlite') return new (require('@prisma/adapter-better-sqlite3').PrismaBetterSqlite3)({ url: name });
  const { hostname: host, port, username: user, password } = new URL(url);
  return new (require('@prisma/adapter-mariadb').PrismaMariaDb)({
    host,
    port: Number(port || 3306),
    user,
    password: decodeURIComponent(password),
    database: name,
    connectionLimit: 2,
    allowPublicKeyRetrieval: true,
  });
}

/** A client that fails if anything makes it connect. */
export async function unconnectedClient(dialect: Dialect) {
  const { PrismaClient } = await importClient(dialect);
  const adapter = {
    adapterName: 'none',
    provider: dialect === 'mariadb' ? ('mysql' as const) : dialect,
    connect: () => Promise.reject(new Error('The client connected.')),
  };
  return new PrismaClient({ adapter });
}
