import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadDriver } from '../../../driver.ts';

export interface Statement {
  all(...parameters: unknown[]): unknown[];
  run(...parameters: unknown[]): { readonly changes: number };
}

/** What is used of a better-sqlite3 connection. */
export interface Database {
  prepare(sql: string): Statement;
  exec(sql: string): unknown;
  close(): unknown;
}

export type Driver = new (file: string, options: { timeout: number }) => Database;

export async function loadSqlite(): Promise<Driver> {
  // In a variable, because the package has no types of its own.
  const name = 'better-sqlite3';
  return (await loadDriver<{ default: Driver }>(name, () => import(name))).default;
}

/** Takes `sqlite:FILE`, `sqlite://FILE`, and Prisma's `file:FILE?options`. It must exist: a typo creates no database. */
export function findFile(url: string): string {
  const isUri = /^file:\/\//i.test(url);
  const path = isUri ? fileURLToPath(url) : url.replace(/^\w+:(\/\/)?/, '');
  const file = resolve(existsSync(path) ? path : path.replace(/\?.*/s, ''));
  if (path === '' || !existsSync(file)) throw new Error(`there is no file ${file}.`);
  return file;
}

export function select<Row>(database: Database, sql: string, ...parameters: unknown[]): Row[] {
  return database.prepare(sql).all(...parameters) as Row[];
}

/** The first column of the first row. */
export function selectValue<Value>(database: Database, sql: string, ...parameters: unknown[]): Value {
  return Object.values(select<object>(database, sql, ...parameters)[0] ?? {})[0] as Value;
}

export function isBusy(error: unknown): boolean {
  return /^SQLITE_(BUSY|LOCKED)/.test(String((error as { code?: unknown } | undefined)?.code));
}

/** The statement is at fault, as when it calls a function that only the application's connections have. */
export function isRejected(error: unknown): boolean {
  return /^SQLITE_(ERROR|TOOBIG)/.test(String((error as { code?: unknown } | undefined)?.code));
}

/** Gives `undefined` where SQLite rejects the query. */
export function trySelect<Row>(database: Database, sql: string, ...parameters: unknown[]): Row[] | undefined {
  try {
    return select<Row>(database, sql, ...parameters);
  } catch (error) {
    if (isRejected(error)) return undefined;
    throw error;
  }
}
