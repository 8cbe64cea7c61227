import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as Generated from '#prisma/postgresql';
import type { Dialect, TestDatabase, TestServer } from '../servers/index.ts';
import { runGenerate } from './run-generate.ts';

export const isOldest = process.env.ENUMKIT_PEERS === 'oldest';

/** The oldest Prisma runs on one server that needs the labels read, and on one that does not. */
export const SERVERS: readonly TestServer['name'][] = isOldest
  ? ['postgres', 'sqlite']
  : ['postgres', 'mysql', 'mariadb', 'sqlite'];

const home = new URL(isOldest ? '../prisma-oldest/' : '../', import.meta.url);
const require = createRequire(new URL('package.json', home));
const PROVIDERS = { postgres: 'postgresql', mysql: 'mysql', mariadb: 'mysql', sqlite: 'sqlite' };

/** Every provider's client has the types of the Postgres one, so that one suite serves all. */
export function importClient(dialect: Dialect): Promise<typeof Generated> {
  return import(fileURLToPath(new URL(`generated/.prisma/${PROVIDERS[dialect]}/client/client.ts`, home)));
}

/** The schema of these models and enums, without the lines that `// provider: ` keeps for another provider. */
export function schemaFor(dialect: Dialect, models: string, schemas?: readonly string[]): string {
  return `generator client {
  provider            = "prisma-client"
  output              = "client"
  importFileExtension = "ts"
}
datasource db {
  provider = "${PROVIDERS[dialect]}"${schemas ? `\n  schemas  = ${JSON.stringify(schemas)}` : ''}
}
${models.replaceAll(`// ${PROVIDERS[dialect]}: `, '')}`;
}

/** Generates a client, without types, for a schema of one suite's own. It is kept for the next run. */
export async function generateClient(dialect: Dialect, models: string, schemas?: readonly string[]) {
  const schema = schemaFor(dialect, models, schemas);
  const version = require('@prisma/client/package.json').version;
  const hash = createHash('sha256').update(`${version}${schema}`).digest('hex').slice(0, 12);
  const folder = fileURLToPath(new URL(`generated/.prisma/${hash}`, home));
  if (!existsSync(folder)) {
    // Two test files may ask for the same client at once.
    const draft = `${folder}-${randomUUID()}`;
    mkdirSync(draft, { recursive: true });
    try {
      writeFileSync(join(draft, 'schema.prisma'), schema);
      await runGenerate(draft);
      if (!existsSync(folder)) renameSync(draft, folder);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return import(join(folder, 'client/client.ts'));
}

export function adapterFor(
  { dialect, url, name }: Pick<TestDatabase, 'dialect' | 'url' | 'name'>,
  options?: { schema: string },
) {
  if (dialect === 'postgres')
    return new (require('@prisma/adapter-pg').PrismaPg)({ connectionString: url, max: 2 }, options);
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
