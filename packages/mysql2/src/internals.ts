// The one file that uses private parts of mysql2: a connection's queue, and the commands in it. Each is checked before it
// is used, so that a version which has changed one throws instead of returning plain values.

import { EventEmitter } from 'node:events';
import type { Command, Connection, Field, OnResult, Pool, RowShape } from './driver.ts';

export type AddCommand = (command: Command) => Command;

interface PrivateCommand extends Command {
  /** Set when the command starts. */
  readonly options?: RowShape;
  /** Only an execute has them. A query has its values in its text by the time it is queued. */
  parameters?: unknown;
  onResult?: OnResult;
  start?(): unknown;
  readonly _rows?: unknown;
  readonly _fields?: unknown;
}

interface PrivateConnection extends Connection {
  addCommand?: AddCommand;
  readonly _pool?: Pool | null;
  readonly _command?: Command;
  readonly stream?: EventEmitter;
}

interface ConnectionClass {
  createQuery(sql: unknown, values: unknown, callback: unknown, config: object): Command;
}

const VERSIONS = 'It supports mysql2 3.11 and later 3.x versions.';

/** The error for a member of the driver that is missing, or that does not behave as it does in supported versions. */
export function changedMember(member: string): TypeError {
  return new TypeError(`enumkit/mysql2 cannot work with this driver, which has changed ${member}. ${VERSIONS}`);
}

/** Finds the pool or connection of the callback API, which does all the work for the promise API. */
export function unwrap(target: unknown): Pool | Connection {
  const wrapper = target as { pool?: unknown; connection?: unknown } | null | undefined;
  const core = (wrapper?.pool ?? wrapper?.connection ?? target) as Partial<Pool & Connection> | null | undefined;
  // A pool of the promise API has the same methods, but no `promise`.
  if (core?.getConnection && core.releaseConnection && 'promise' in core) return core as Pool;
  if (core?.execute && core.format && 'promise' in core) return core as Connection;
  const hint = target instanceof Promise ? ' This is a promise: await it.' : '';
  throw new TypeError(
    `withEnums from enumkit/mysql2 takes a pool or a connection of mysql2 3.11 or a later 3.x, but no pool cluster.${hint}`,
  );
}

export function checkConnection(connection: PrivateConnection): void {
  if (typeof connection.addCommand !== 'function') throw changedMember('Connection.addCommand');
  if (!('createQuery' in connection.constructor)) throw changedMember('Connection.createQuery');
}

/** Returns `undefined` unless the connection belongs to a pool. */
export function poolOf(connection: PrivateConnection): Pool | undefined {
  if (connection.release && !('_pool' in connection)) throw changedMember('PoolConnection._pool');
  return connection._pool ?? undefined;
}

export interface CommandQueue {
  /** Adds a command to mysql2's own queue. */
  readonly send: AddCommand;
  /** Adds a command as mysql2 would: through the hook or, once the connection is closed, by failing it. */
  readonly add: AddCommand;
  /** False once mysql2 has replaced the hook, which it does when the connection is closed. */
  isHooked(): boolean;
}

/** Passes every command that the connection would queue to `hook` instead. */
export function hookQueue(connection: PrivateConnection, hook: AddCommand): CommandQueue {
  const send = (connection.addCommand as AddCommand).bind(connection);
  connection.addCommand = hook;
  return {
    send,
    add: (command) => (connection.addCommand as AddCommand)(command),
    isHooked: () => connection.addCommand === hook,
  };
}

/** Returns the command for the arguments of `query`. A pool passes one that it has made already. */
export function queryCommand(connection: Connection, sql: unknown, values: unknown, callback: unknown): Command {
  if (sql instanceof EventEmitter) return sql;
  const command = (connection.constructor as unknown as ConnectionClass).createQuery(
    sql,
    values,
    callback,
    connection.config,
  );
  if (!(command instanceof EventEmitter)) throw changedMember('Connection.createQuery');
  return command;
}

/** `other` is a command that sends no values and receives no rows, such as a ping or a prepare. */
export type CommandKind = 'query' | 'execute' | 'changeUser' | 'other';

/** Commands are recognised by their methods, because bundlers rename classes. These methods read the server's reply. */
const ROWLESS_REPLIES = ['prepareHeader', 'pingResponse', 'resetConnectionResponse', 'registerResponse', 'binlogData'];

/** Throws for a command that the adapter does not know, since it might carry values or rows. */
export function kindOf(command: Command): CommandKind {
  if ('stream' in command) {
    const kind = 'statement' in command ? 'execute' : 'query';
    if (!('sql' in command)) throw changedMember(`sql of the ${kind} command`);
    if (!('onResult' in command)) throw changedMember(`onResult of the ${kind} command`);
    if (!('start' in command)) throw changedMember(`start of the ${kind} command`);
    if (kind === 'execute' && !('parameters' in command)) throw changedMember('parameters of the execute command');
    return kind;
  }
  if (ROWLESS_REPLIES.some((method) => method in command)) return 'other';
  if ('handshakeResult' in command) return 'changeUser';
  // The commands that quit and that close a statement read no reply, so they have no other method.
  const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(command));
  if (methods.join() === 'constructor,start') return 'other';
  throw new TypeError(
    `enumkit/mysql2 does not recognise the command ${command.constructor.name}, and cannot convert its values or rows. ` +
      `Run it on a connection without withEnums. ${VERSIONS}`,
  );
}

export function bindParameters(execute: PrivateCommand, bind: (parameters: unknown) => unknown): void {
  execute.parameters = bind(execute.parameters);
}

/** Only for a query or an execute that has started. */
export function rowShapeOf({ options }: PrivateCommand): RowShape {
  if (!options) throw changedMember('options of a command');
  return options;
}

/** Replaces the command's callback, if it has one. Returns whether it has. */
export function wrapCallback(command: PrivateCommand, wrap: (callback: OnResult) => OnResult): boolean {
  if (!command.onResult) return false;
  command.onResult = wrap(command.onResult.bind(command));
  return true;
}

/** Makes a command report this error when its turn comes, and send nothing. */
export function refuse(command: PrivateCommand, error: Error): void {
  // mysql2 cancels an execute in the same way when its prepare fails, and has then reported that error.
  if (Object.hasOwn(command, 'start')) return;
  command.start = () => {
    if (command.onResult) command.onResult(error);
    else command.emit('error', error);
    return null;
  };
}

/** Reports a lost connection to a command that never reached mysql2's queue. */
export function abandon(connection: Connection, command: PrivateCommand, error: Error): void {
  if (command.onResult) command.onResult(error);
  else (command.listenerCount('error') ? command : connection).emit('error', error);
}

/**
 * Returns a function to call before each statement. From then on, whenever mysql2 has parsed a chunk of data, `onRows`
 * gets the rows that the running command has collected so far. This only saves time: if the members that it uses are
 * missing, `onRows` is not called, and the rows are converted at the end.
 */
export function watchChunks(
  connection: PrivateConnection,
  onRows: (command: Command, rows: readonly unknown[], fields: readonly Field[]) => void,
): () => void {
  let watched: EventEmitter | undefined;
  function onChunk(): void {
    const command: PrivateCommand | undefined = connection._command;
    if (!command || !Array.isArray(command._rows) || !Array.isArray(command._fields)) return;
    const [rows, fields] = [command._rows.at(-1), command._fields.at(-1)];
    if (Array.isArray(rows) && Array.isArray(fields) && rows.length) onRows(command, rows, fields);
  }
  return () => {
    // The stream changes when TLS starts. A listener must not make a stream flow that mysql2 does not read itself.
    const { stream } = connection;
    if (stream === watched || !stream?.listenerCount?.('data')) return;
    watched = stream.on('data', onChunk);
  };
}

/**
 * mysql2 decodes a field's names only on demand. Until then they are one range of bytes in the server's packet: the
 * catalog, the schema, the table, its real name, the column and its real name, with a length between each two.
 */
interface PrivateField extends Field {
  readonly _buf: Buffer;
  readonly _catalogStart: number;
  readonly _orgNameStart: number;
  readonly _orgNameLength: number;
}

function rawLengthOf(field: PrivateField): number {
  return field._orgNameStart + field._orgNameLength - field._catalogStart;
}

/** This only saves time, so it returns `undefined` if the bytes are not where they are expected, or are not UTF-8. */
export function copyRawNames(fields: readonly Field[]): Uint8Array[] | undefined {
  const copies: Uint8Array[] = [];
  for (const field of fields as readonly PrivateField[]) {
    if (!Buffer.isBuffer(field._buf)) return undefined;
    const bytes = field._buf.subarray(field._catalogStart, field._catalogStart + rawLengthOf(field));
    const names = [field.schema, field.table, field.orgTable, field.name, field.orgName];
    const expected = Buffer.from(
      `def${names.map((name) => String.fromCharCode(Buffer.byteLength(`${name}`)) + name).join('')}`,
    );
    if (!bytes.equals(expected)) return undefined;
    copies.push(Uint8Array.from(bytes));
  }
  return copies;
}

export function hashRawNames(fields: readonly Field[]): number {
  let hash = 0;
  for (const field of fields as readonly PrivateField[]) {
    const length = rawLengthOf(field);
    const lastByte = field._buf?.[field._catalogStart + length - 1] ?? 0;
    hash = (hash * 31 + length * 256 + lastByte) & 0xffffff;
  }
  return hash;
}

export function hasRawNames(fields: readonly Field[], rawNames: readonly Uint8Array[]): boolean {
  if (fields.length !== rawNames.length) return false;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as PrivateField;
    const expected = rawNames[index] as Uint8Array;
    if (rawLengthOf(field) !== expected.length) return false;
    const { _buf: packet, _catalogStart: start } = field;
    for (let at = 0; at < expected.length; at++) if (packet[start + at] !== expected[at]) return false;
  }
  return true;
}
