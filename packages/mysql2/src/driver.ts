// The one file that knows the insides of mysql2: the commands that a connection queues, and how they report.

import { EventEmitter } from 'node:events';
import { type Cell, convertRows, type IsReturned } from '@enumkit/storage/drivers';

export interface Field {
  readonly name: string;
  /** The alias of the table, if it has one. */
  readonly table: string;
  readonly schema: string;
  readonly orgTable: string;
  readonly orgName: string;
}

export interface RowShape {
  readonly rowsAsArray?: boolean;
  readonly nestTables?: boolean | string;
}

/** Several statements give a list of results and a list of field lists, with a gap for each that has no rows. */
type Fields = readonly Field[] | readonly (readonly Field[] | undefined)[];

type OnResult = (error: Error | null, rows?: unknown, fields?: Fields) => void;

export interface Command extends EventEmitter {
  readonly sql?: string;
  /** Known once the command has started. */
  readonly options?: RowShape;
  /** Only `execute` has them: `query` has its values in its text by the time it is queued. */
  parameters?: unknown;
  onResult?: OnResult;
  start(): unknown;
}

export interface Connection extends EventEmitter {
  readonly config: object;
  readonly _pool?: Lender | null;
  query(sql: unknown, values?: unknown, callback?: unknown): Command;
  format(sql: string, values: unknown, ...rest: unknown[]): string;
  addCommand(command: Command): Command;
}

export interface Pool {
  getConnection(callback: (error: Error | null, connection?: Connection) => void): unknown;
}

/** On a pool: how often each connection has come back. Registered, so that both builds share one count. */
const RELEASES = Symbol.for('enumkit.mysql2.releases');

interface Lender extends EventEmitter {
  [RELEASES]?: WeakMap<Connection, number>;
  releaseConnection(connection: Connection): void;
}

interface ConnectionClass {
  createQuery(sql: unknown, values: unknown, callback: unknown, config: object): Command;
}

/** Finds the pool or connection of the callback flavour, to which the promise flavour hands all its work. */
export function unwrap(target: unknown): Pool | Connection {
  const wrapper = target as { pool?: unknown; connection?: unknown } | null | undefined;
  const core = (wrapper?.pool ?? wrapper?.connection ?? target) as Partial<Pool & Connection> | null | undefined;
  if (core?.getConnection && 'releaseConnection' in core) return core as Pool;
  if (core?.addCommand && 'createQuery' in core.constructor) return core as Connection;
  const hint = target instanceof Promise ? ' This is a promise: await it.' : '';
  throw new TypeError(
    `withEnums from enumkit/mysql2 takes a pool or a connection of mysql2 3.11 or a later 3.x, but no pool cluster.${hint}`,
  );
}

/** Gives nothing unless the connection belongs to a pool. */
export function watchLoan(connection: Connection): IsReturned | undefined {
  const pool = connection._pool;
  if (!pool) return undefined;
  const releases = pool[RELEASES] ?? countReleases(pool);
  const before = releases.get(connection);
  // In a listener for the pool's 'connection' event, the loan has yet to begin: there, the user means it for good.
  let isForGood = false;
  const onAcquire = (acquired: Connection): void => {
    isForGood ||= acquired === connection && releases.get(connection) === before;
  };
  if (before === undefined && pool.listenerCount('connection')) {
    pool.on('acquire', onAcquire);
    process.nextTick(() => pool.off('acquire', onAcquire));
  }
  return () => !isForGood && releases.get(connection) !== before;
}

/** No event announces a connection that goes straight to the next in line, but every way back passes here. */
function countReleases(pool: Lender): WeakMap<Connection, number> {
  const releases = new WeakMap<Connection, number>();
  const releaseConnection = pool.releaseConnection.bind(pool);
  pool.releaseConnection = (connection) => {
    releases.set(connection, (releases.get(connection) ?? 0) + 1);
    releaseConnection(connection);
  };
  Object.defineProperty(pool, RELEASES, { value: releases });
  return releases;
}

/** Gives the command for the arguments of `query`. A pool has made it already. */
export function queryCommand(connection: Connection, sql: unknown, values: unknown, callback: unknown): Command {
  if (sql instanceof EventEmitter) return sql as Command;
  return (connection.constructor as unknown as ConnectionClass).createQuery(sql, values, callback, connection.config);
}

/** Tells a `query` or an `execute` from a ping, a prepare and the like. */
export function isStatement(command: Command): boolean {
  return 'stream' in command;
}

/** A whole statement, so that neither `USE INDEX` nor a value such as 'Broken; use the stairs' sets off a look-up. */
const USE = /(?:^|;|\*\/|\n)\s{0,200}use\b\s*(?:\/\*|--|#|[`"]|[\w$\u0080-\uffff]+\s*(?:$|;|\/\*|--|#))/i;

export function mayChangeDatabase(command: Command): boolean {
  return 'currentConfig' in command || USE.test(command.sql ?? '');
}

/** Makes a command report this error when its turn comes, and send nothing. */
export function refuse(command: Command, error: Error): void {
  // mysql2 cancels an `execute` in the same way when its prepare fails, and has then reported that.
  if (Object.hasOwn(command, 'start')) return;
  command.start = () => {
    if (command.onResult) command.onResult(error);
    else command.emit('error', error);
    return null;
  };
}

/** Tells a command that never reached mysql2's queue that the connection is lost. */
export function abandon(connection: Connection, command: Command, error: Error): void {
  if (command.onResult) command.onResult(error);
  else (command.listenerCount('error') ? command : connection).emit('error', error);
}

/** Converts a statement's rows on their way to its callback or, without one, to its listeners and its stream. */
export function convertResults(command: Command, cellsOf: (fields: readonly Field[], shape: RowShape) => Cell[]): void {
  const cellsFor = (fields: unknown): Cell[] => (fields ? cellsOf(fields as Field[], command.options ?? {}) : []);
  if (command.onResult) command.onResult = convertingResults(command.onResult.bind(command), cellsFor);
  else convertEvents(command, cellsFor);
}

function convertingResults(onResult: OnResult, cellsFor: (fields: unknown) => Cell[]): OnResult {
  return (error, rows, fields) => {
    if (error || !fields) return onResult(error, rows, fields);
    try {
      const isSingle = fields[0] !== undefined && !Array.isArray(fields[0]);
      const results = (isSingle ? [rows] : rows) as unknown[][];
      for (const [index, each] of (isSingle ? [fields] : fields).entries()) {
        convertRows(results[index] as unknown[], cellsFor(each));
      }
    } catch (failure) {
      return onResult(failure as Error);
    }
    onResult(error, rows, fields);
  };
}

function convertEvents(command: Command, cellsFor: (fields: unknown) => Cell[]): void {
  const emit = command.emit.bind(command);
  let cells: Cell[] = [];
  let hasFailed = false;
  command.emit = (event, ...args) => {
    if (event === 'fields') cells = cellsFor(args[0]);
    if (event !== 'result') return emit(event, ...args);
    // The rest is read and dropped, which leaves the connection usable.
    if (hasFailed) return false;
    try {
      convertRows([args[0]], cells);
    } catch (failure) {
      hasFailed = true;
      return emit('error', failure);
    }
    return emit(event, ...args);
  };
}
