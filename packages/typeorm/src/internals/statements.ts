import type { Driver, QueryRunner } from 'typeorm';
import type { Read } from '../statements/reading.ts';
import type { Parameters } from '../statements/statement.ts';
import { wrap } from './guard.ts';

/** Turns a statement's parameters into a list for the server's own placeholders. */
export type Flatten = (sql: string, parameters: Parameters) => [sql: string, parameters: readonly unknown[]];

export interface PreparedStatement {
  readonly sql: string;
  readonly parameters: unknown[];
  /** Reads what the statement depends on, just before it runs. Returns the final parameters, or throws. */
  readonly complete?: (read: Read) => Promise<unknown[]>;
}

export interface StatementHooks {
  /** Sees a builder's SQL while its parameters still have names, and that of `query()` with its list. */
  prepare(sql: string, parameters: Parameters, flatten: Flatten): PreparedStatement;
  bind(parameter: unknown): unknown;
}

/** Tells whether the list of parameters that `build` gets from a builder is the one that the hooks have made. */
export type PassesHooks = (build: () => unknown[]) => boolean;

type Send = (sql: string, parameters?: unknown, ...rest: unknown[]) => Promise<unknown>;

export function hookStatements(driver: Driver, hooks: () => StatementHooks): PassesHooks {
  /** A builder hands its list of parameters to the runner as it got it, which ties the two calls together. */
  const unfinished = new WeakMap<object, PreparedStatement>();
  let isTrial = false;
  let flattenNamed: (sql: string, parameters: Parameters) => [string, unknown[]];
  wrap(driver, 'escapeQueryWithParameters', (flatten) => {
    // TypeORM 0.3 takes a third argument, of parameters that have no names.
    const call = flatten as (...args: unknown[]) => [string, unknown[]];
    flattenNamed = (sql, parameters) => call(sql, parameters, {});
    return (sql, parameters, ...rest) => {
      const statement = hooks().prepare(sql, parameters ?? {}, (...edited) => call(...edited, ...rest));
      // Any other statement has no case left in it, and preparing it again is cheaper than remembering it.
      if (statement.complete || isTrial) unfinished.set(statement.parameters, statement);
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
    // Not `async`, whose extra turns of the promise queue show in the time of a small query.
    return (sql, given, ...rest) => {
      try {
        if (!Array.isArray(given)) return send(sql, hooks().bind(given), ...rest);
        const known = unfinished.get(given);
        const statement =
          known?.sql === sql ? known : hooks().prepare(sql, given, (...edited) => edited as [string, []]);
        if (!statement.complete) return send(statement.sql, statement.parameters, ...rest);
        return statement.complete(readWith(query)).then((parameters) => send(statement.sql, parameters, ...rest));
      } catch (error) {
        return Promise.reject(error);
      }
    };
  }

  let lastRunner: QueryRunner | undefined;
  wrap(driver, 'createQueryRunner', (create) => (mode) => {
    const runner = create(mode);
    // SQLite's driver gives the same runner every time.
    if (runner === lastRunner) return runner;
    lastRunner = runner;
    wrap(runner, 'query', (query) => {
      wrap(runner, 'stream', (stream) => sendThrough(stream as Send, query as Send));
      return sendThrough(query as Send, query as Send);
    });
    return runner;
  });

  return (build) => {
    isTrial = true;
    try {
      return unfinished.has(build());
    } finally {
      isTrial = false;
    }
  };
}
