import { EnumDefinitionError } from '@enumkit/core';
import { connect as connectMysql } from '../dialects/mysql/index.ts';
import { connect as connectPostgres } from '../dialects/postgres/index.ts';
import type { Connect, Session, SessionOptions } from '../dialects/session.ts';
import { connect as connectSqlite } from '../dialects/sqlite/index.ts';
import { MigrationError, MigrationRefusedError } from '../errors.ts';
import { messageOf } from '../url/advice.ts';
import { type Family, familyOf } from '../url/family.ts';
import { hidePasswords, showUrl } from '../url/passwords.ts';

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
    // Drivers' errors have a code, except some for a lost connection. Any other is a fault, and should keep its stack.
    if ((cause as { code?: unknown } | undefined)?.code === undefined && (await answers(session))) throw cause;
    if (session.classify(cause) === 'lock-timeout') {
      const message = `Gave up reading ${showUrl(url)} after ${options.lockTimeout} ms: another session holds a lock.`;
      throw new MigrationError('lock-timeout', message, { cause });
    }
    throw new MigrationError('query-failed', `Cannot read ${showUrl(url)}: ${explain(cause, url)}`, { cause });
  } finally {
    await session.close().catch(() => {});
  }
}

function answers(session: Session): Promise<boolean> {
  return session.execute('SELECT 1').then(
    () => true,
    () => false,
  );
}

/** A driver's error in words, without passwords. */
export function explain(error: unknown, url: string): string {
  return hidePasswords(messageOf(error), url);
}
