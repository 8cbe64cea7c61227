import { EnumDefinitionError, EnumValueError } from '@enumkit/core';
import { attempt, createQueue, isSetupStatement } from '@enumkit/storage/drivers';
import type { Catalogue } from './catalogue.ts';
import type { Command, Connection } from './driver.ts';
import { type Inspection, inspectionQuery, readInspection, type Session } from './inspect.ts';
import {
  abandon,
  bindParameters,
  type CommandKind,
  changedMember,
  hookQueue,
  kindOf,
  queryCommand,
  refuse,
  watchChunks,
} from './internals.ts';
import { bindForExecute, bindForQuery } from './parameters.ts';
import { RowConverter } from './rows.ts';

/** Matches a whole statement, so that neither `USE INDEX` nor a value such as 'Broken; use the stairs' causes a look-up. */
const USE = /(?:^|;|\*\/|\n)\s{0,200}use\b\s*(?:\/\*|--|#|[`"]|[\w$\u0080-\uffff]+\s*(?:$|;|\/\*|--|#))/i;

/** A property of the command, because a WeakMap would keep every command alive until a full garbage collection. */
const CONVERTER = Symbol('enumkit.converter');

interface Converted extends Command {
  [CONVERTER]?: RowConverter;
}

function isStatement(kind: CommandKind): boolean {
  return kind === 'query' || kind === 'execute';
}

function mayChangeDatabase({ sql = '' }: Command, kind: CommandKind): boolean {
  // The short pattern rules out most statements much faster.
  return kind === 'changeUser' || (kind === 'query' && /use\b/i.test(sql) && USE.test(sql));
}

/**
 * Takes over one connection's command queue. Every way to run a statement ends there, with callbacks or with promises,
 * so commands keep their order while a catalogue look-up goes ahead of them.
 */
export function convertCommands(connection: Connection, currentCatalogue: () => Catalogue | undefined): void {
  const query = connection.query.bind(connection);
  const execute = connection.execute.bind(connection);
  const format = connection.format.bind(connection);
  const queue = hookQueue(connection, addCommand);
  const enqueue = createQueue();
  const refusals = new WeakMap<Command, Error>();
  const watchStream = watchChunks(connection, (command, rows, fields) =>
    (command as Converted)[CONVERTER]?.catchUp(rows, fields),
  );
  let session: Session | undefined;
  let connectionLoss: Error | undefined;
  // These show whether mysql2 still calls the two hooks.
  let isAwaitingFormat = false;
  let statementCount = 0;

  // `query` calls this after it has resolved named placeholders.
  connection.format = (sql, values, ...rest) => {
    isAwaitingFormat = false;
    const catalogue = currentCatalogue();
    return format(sql, catalogue ? bindForQuery(values, catalogue.bind) : values, ...rest);
  };

  connection.query = (sql, values, callback) => {
    const command = queryCommand(connection, sql, values, callback);
    const countBefore = statementCount;
    isAwaitingFormat = true;
    try {
      return checkQueued(query(command), countBefore);
    } catch (error) {
      if (!(error instanceof EnumDefinitionError || error instanceof EnumValueError)) throw error;
      // Reported like any failed query. Throwing it from inside an older pool would end the process.
      refusals.set(command, error);
      isAwaitingFormat = false;
      queue.add(command);
      return command;
    } finally {
      isAwaitingFormat = false;
    }
  };

  connection.execute = (...args) => {
    const countBefore = statementCount;
    return checkQueued(execute(...args), countBefore);
  };

  function checkQueued(command: Command, countBefore: number): Command {
    if (statementCount === countBefore && queue.isHooked()) throw changedMember('how a statement reaches addCommand');
    return command;
  }

  function addCommand(command: Command): Command {
    const catalogue = currentCatalogue();
    const kind = kindOf(command);
    if (kind === 'query' && isAwaitingFormat) throw changedMember('how query calls format');
    if (isStatement(kind)) statementCount++;
    const refusal =
      catalogue && kind === 'execute'
        ? attempt(() => bindParameters(command, (parameters) => bindForExecute(parameters, catalogue.bind)))
        : refusals.get(command);
    enqueue((done) => {
      const start = (error?: Error): void => {
        try {
          if (connectionLoss) abandon(connection, command, connectionLoss);
          else dispatch(command, kind, catalogue, error);
        } finally {
          done();
        }
      };
      // A tick later, so that the caller can listen for the error first.
      if (refusal) process.nextTick(start, refusal);
      else if (connectionLoss || !catalogue || !isStatement(kind)) start();
      else inspectBefore(command, catalogue, start);
    });
    return command;
  }

  function dispatch(command: Command, kind: CommandKind, catalogue?: Catalogue, error?: Error): void {
    if (error) refuse(command, error);
    else if (catalogue && session && isStatement(kind)) {
      (command as Converted)[CONVERTER] = new RowConverter(command, catalogue, session);
      watchStream();
    }
    if (mayChangeDatabase(command, kind)) session = undefined;
    queue.send(command);
  }

  /** Reads the session and checks the column map, unless both have been done. */
  function inspectBefore(command: Command, catalogue: Catalogue, start: (error?: Error) => void): void {
    const mustVerify = !catalogue.isVerified && !isSetupStatement(command.sql);
    if (session && !mustVerify) {
      start();
      return;
    }
    // The columns are read even before a BEGIN, which does not need them. On MySQL, reading them inside the transaction
    // would take its snapshot before the user's locks are held.
    const columns = catalogue.isVerified ? undefined : catalogue.columns;
    const apply = (inspection: Inspection): void => {
      session = inspection.session;
      const mismatch = columns && attempt(() => catalogue.verify(inspection));
      if (mismatch && mustVerify) throw mismatch;
    };
    const onResult = (error: (Error & { fatal?: boolean }) | null, rows: unknown[][]): void => {
      if (error?.fatal) connectionLoss = error;
      start(error ?? attempt(() => apply(readInspection(rows))));
    };
    queue.send(queryCommand(connection, inspectionQuery(columns ?? []), undefined, onResult));
  }
}
