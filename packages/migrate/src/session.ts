import { EnumDefinitionError } from '@enumkit/core';
import { checkDialect, type DeclaredColumn } from '@enumkit/storage';
import { type Comparison, compare } from './compare.ts';
import { refuseConfig } from './config.ts';
import type { Connect, Session, SessionOptions } from './dialect.ts';
import { connect as connectMysql } from './dialects/mysql/index.ts';
import { connect as connectPostgres } from './dialects/postgres/index.ts';
import { connect as connectSqlite } from './dialects/sqlite/index.ts';
import { MigrationError, MigrationRefusedError } from './errors.ts';
import type { FoundColumn } from './found.ts';
import { type Family, familyOf, hidePasswords, showUrl } from './url.ts';

export const DEFAULT_LOCK_TIMEOUT = 5000;

export const READ_ONLY: SessionOptions = { lockTimeout: DEFAULT_LOCK_TIMEOUT, readOnly: true };

const CONNECT: Record<Family, Connect> = { postgres: connectPostgres, mysql: connectMysql, sqlite: connectSqlite };

/** Carries what a caller's callback threw out of a session, so that it is not taken for the driver's. */
export class CallbackFailure extends Error {}

/** Connects, does the work and closes. Whatever the driver throws comes out as a `MigrationError`. */
export async function withSession<Result>(
  url: string,
  options: SessionOptions,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const session = await CONNECT[familyOf(url)](url, options).catch((error: unknown) => {
    if (error instanceof MigrationError) throw error;
    // No `cause`: an error about a malformed URL carries the URL, and loggers print causes.
    throw new MigrationError('connection-failed', `Cannot connect to ${showUrl(url)}: ${explain(error, url)}`);
  });
  try {
    return await work(session);
  } catch (cause) {
    if (cause instanceof CallbackFailure) throw cause.cause;
    if ([MigrationError, MigrationRefusedError, EnumDefinitionError].some((own) => cause instanceof own)) throw cause;
    // Drivers' errors have a code. One without is a fault, and should keep its stack.
    if ((cause as { code?: unknown } | undefined)?.code === undefined) throw cause;
    if (session.classify(cause) === 'lock-timeout') {
      const message = `Gave up reading ${showUrl(url)} after ${options.lockTimeout} ms: another session holds a lock.`;
      throw new MigrationError('lock-timeout', message, { cause });
    }
    throw new MigrationError('query-failed', `Cannot read ${showUrl(url)}: ${explain(cause, url)}`, { cause });
  } finally {
    await session.close().catch(() => {});
  }
}

/** A driver's error in words, without passwords. */
export function explain(error: unknown, url: string): string {
  // Node tries each address of a host, and reports them together with no message.
  const { message, code } = (error instanceof AggregateError ? error.errors[0] : error) as NodeJS.ErrnoException;
  return hidePasswords(message || code || String(error), url);
}

/** Reads the catalogue and compares it with the declarations. */
export async function inspectAndCompare(session: Session, columns: readonly DeclaredColumn[]): Promise<Comparison[]> {
  for (const { key, storage } of columns) if (storage) checkDialect(key, storage, session.dialect);
  const found = await session.inspect(columns);
  const absent = columns.filter((_, index) => !found[index]).map(({ key }) => key);
  if (absent.length > 0) {
    const message =
      `No table of the database has the column ${absent.join(', ')}. ` +
      'Check the spelling and letter case, and create tables before migrating their enums.';
    throw new MigrationError('missing-column', message);
  }
  const comparisons = compare(session.dialect, columns, found as FoundColumn[]);
  const keys = new Map<string, string>();
  for (const { key, found } of comparisons) {
    const identity = JSON.stringify([found.schema, found.table, found.column]);
    if (keys.has(identity)) refuseConfig(`${keys.get(identity)} and ${key} are the same column. List it once.`);
    keys.set(identity, key);
  }
  return comparisons;
}
