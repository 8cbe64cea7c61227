import { EnumDefinitionError, EnumValueError } from '@enumkit/core';
import { attempt, type Binder, createQueue, isSetupStatement } from '@enumkit/storage/drivers';
import type { Catalogue } from './catalogue.ts';
import {
  abandon,
  type Command,
  type Connection,
  convertResults,
  isStatement,
  mayChangeDatabase,
  queryCommand,
  refuse,
} from './driver.ts';
import { type Inspection, inspectionQuery, readInspection, type Session } from './inspect.ts';
import { bindForExecute, bindForQuery } from './parameters.ts';

/**
 * Takes over one connection's command queue. Every way to run a statement ends there, in both flavours, so commands
 * keep their order while a look-up goes ahead of them.
 */
export function convertCommands(connection: Connection, catalogue: Catalogue, bind: Binder): void {
  const query = connection.query.bind(connection);
  const format = connection.format.bind(connection);
  const send = connection.addCommand.bind(connection);
  const enqueue = createQueue();
  const refusals = new WeakMap<Command, Error>();
  let session: Session | undefined;
  let connectionLoss: Error | undefined;

  // `query` calls this after it has resolved named placeholders.
  connection.format = (sql, values, ...rest) => format(sql, bindForQuery(values, bind), ...rest);

  connection.query = (sql, values, callback) => {
    const command = queryCommand(connection, sql, values, callback);
    try {
      return query(command);
    } catch (error) {
      if (!(error instanceof EnumDefinitionError || error instanceof EnumValueError)) throw error;
      // Reported like any failed query. Thrown, it would end the process from inside an older pool.
      refusals.set(command, error as Error);
      connection.addCommand(command);
      return command;
    }
  };

  connection.addCommand = (command) => {
    const refusal =
      refusals.get(command) ??
      attempt(() => {
        if (command.parameters) command.parameters = bindForExecute(command.parameters, bind);
      });
    enqueue((done) => {
      const start = (error?: Error): void => {
        try {
          if (connectionLoss) abandon(connection, command, connectionLoss);
          else dispatch(command, error);
        } finally {
          done();
        }
      };
      // A tick later, so that the caller can listen for the error first.
      if (refusal) process.nextTick(start, refusal);
      else if (connectionLoss || !isStatement(command)) start();
      else prepareFor(command, start);
    });
    return command;
  };

  function prepareFor(command: Command, start: (error?: Error) => void): void {
    const mustVerify = !catalogue.isVerified && !isSetupStatement(command.sql);
    const takeIn = (inspection: Inspection): void => {
      session = inspection.session;
      if (mustVerify) catalogue.verify(inspection);
    };
    const onResult = (error: (Error & { fatal?: boolean }) | null, rows: unknown[][]): void => {
      if (error?.fatal) connectionLoss = error;
      start(error ?? attempt(() => takeIn(readInspection(rows))));
    };
    if (session && !mustVerify) start();
    else send(queryCommand(connection, inspectionQuery(mustVerify ? catalogue.columns : []), undefined, onResult));
  }

  function dispatch(command: Command, error: Error | undefined): void {
    const current = session;
    if (error) refuse(command, error);
    else if (current && isStatement(command)) {
      convertResults(command, (fields, shape) => catalogue.cellsOf(fields, shape, current));
    }
    if (mayChangeDatabase(command)) session = undefined;
    send(command);
  }
}
