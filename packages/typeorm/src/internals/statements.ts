import type { Driver, QueryRunner } from 'typeorm';
import type { Read } from '../statements/reading.ts';
import type { Parameters } from '../statements/statement.ts';
import { wrap } from './guard.ts';

/** Turns a statement's parameters into a list for the server's own placeholders. */
export type Flatten = (sql: string, parameters: Parameters) => [sql: string, parameters: readonly unknown[]];

export interface PreparedStatement {
  readonly sql: string;
  readonly parameters: unknown[];
  /** Reads what the statement depends on, just before it runs. Gives the final parameters, or throws. */
  readonly complete?: (read: Read) => Promise<unknown[]>;
}

export interface StatementHooks {
  /** Sees a builder's SQL while its parameters still have names, and that of `query()` with its list. */
  prepare(sql: string, parameters: Parameters, flatten: Flatten): PreparedStatement;
  bind(parameter: unknown): unknown;
}

type Send = (sql: string, parameters?: unknown, ...rest: unknown[]) => Promise<unknown>;

/** Returns a test of whether a builder's list of parameters has passed the hooks. */
export function hookStatements(driver: Driver, hooks: () => StatementHooks): (parameters: unknown[]) => boolean {
  /** A builder hands its list of parameters to the runner as it got it, which ties the two calls together. */
  const built = new WeakMap<object, PreparedStatement>();
  let flattenNamed: (sql: string, parameters: Parameters) => [string, unknown[]];
  wrap(driver, 'escapeQueryWithParameters', (flatten) => {
    // TypeORM 0.3 takes a third argument, of parameters that have no names.
    const call = flatten as (...args: unknown[]) => [string, unknown[]];
    flattenNamed = (sql, parameters) => call(sql, parameters, {});
    return (sql, parameters, ...rest) => {
      const statement = hooks().prepare(sql, parameters ?? {}, (...edited) => call(...edited, ...rest));
      built.set(statement.parameters, statement);
      return [statement.sql, statement.parameters];
    };
  });

  const readWith =
    (query: Send): Read =>
    (write) => {
      const parameters: Record<string, unknown> = {};
      let count = 0;
      const sql = write((value) => {
        parameters[`enumkit_${++count}`] = hooks().bind(value);
        return `:enumkit_${count}`;
      });
      return query(...flattenNamed(sql, parameters)) as Promise<[]>;
    };

  function sendThrough(send: Send, query: Send): Send {
    return async (sql, given, ...rest) => {
      if (!Array.isArray(given)) return send(sql, hooks().bind(given), ...rest);
      const known = built.get(given);
      const statement = known?.sql === sql ? known : hooks().prepare(sql, given, (...edited) => edited as [string, []]);
      const parameters = statement.complete ? await statement.complete(readWith(query)) : statement.parameters;
      return send(statement.sql, parameters, ...rest);
    };
  }

  // SQLite's driver gives the same runner every time.
  const hooked = new WeakSet<QueryRunner>();
  wrap(driver, 'createQueryRunner', (create) => (mode) => {
    const runner = create(mode);
    if (hooked.has(runner)) return runner;
    hooked.add(runner);
    wrap(runner, 'query', (query) => {
      wrap(runner, 'stream', (stream) => sendThrough(stream as Send, query as Send));
      return sendThrough(query as Send, query as Send);
    });
    return runner;
  });
  return (parameters) => built.has(parameters);
}
