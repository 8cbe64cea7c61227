import { EnumDefinitionError, EnumValueError } from '@enumkit/core';
import { attempt, createQueue, isSetupStatement } from '@enumkit/storage/drivers';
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
export function convertCommands(connection: Connection, currentCatalogue: () => Catalogue | undefined): void {
  const query = connection.query.bind(connection);
  const format = connection.format.bind(connection);
  const send = connection.addCommand.bind(connection);
  const enqueue = createQueue();
  const refusals = new WeakMap<Command, Error>();
  let session: Session | undefined;
  let connectionLoss: Error | undefined;

  // `query` calls this after it has resolved named placeholders.
  connection.format = (sql, values, ...rest) => {
    const catalogue = currentCatalogue();
    return format(sql, catalogue ? bindForQuery(values, catalogue.bind) : values, ...rest);
  };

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
    const catalogue = currentCatalogue();
    const refusal =
      refusals.get(command) ??
      attempt(() => {
        if (catalogue && command.parameters) command.parameters = bindForExecute(command.parameters, catalogue.bind);
      });
    enqueue((done) => {
      const start = (error?: Error): void => {
        try {
          if (connectionLoss) abandon(connection, command, connectionLoss);
          else dispatch(command, catalogue, error);
        } finally {
          done();
        }
      };
      // A tick later, so that the caller can listen for the error first.
      if (refusal) process.nextTick(start, refusal);
      else if (connectionLoss || !catalogue || !isStatement(command)) start();
      else prepareFor(command, catalogue, start);
    });
    return command;
  };

  function prepareFor(command: Command, catalogue: Catalogue, start: (error?: Error) => void): void {
    const mustVerify = !catalogue.isVerified && !isSetupStatement(command.sql);
    // Even ahead of a BEGIN, which would not wait for it: on MySQL, reading the catalogue within the transaction would
    // take its snapshot before the user's locks are held.
    const columns = catalogue.isVerified ? undefined : catalogue.columns;
    const takeIn = (inspection: Inspection): void => {
      session = inspection.session;
      const mismatch = columns && attempt(() => catalogue.verify(inspection));
      if (mismatch && mustVerify) throw mismatch;
    };
    const onResult = (error: (Error & { fatal?: boolean }) | null, rows: unknown[][]): void => {
      if (error?.fatal) connectionLoss = error;
      start(error ?? attempt(() => takeIn(readInspection(rows))));
    };
    if (session && !mustVerify) start();
    else send(queryCommand(connection, inspectionQuery(columns ?? []), undefined, onResult));
  }

  function dispatch(command: Command, catalogue: Catalogue | undefined, error: Error | undefined): void {
    const current = session;
    if (error) refuse(command, error);
    else if (catalogue && current && isStatement(command)) {
      convertResults(command, (fields, shape) => catalogue.cellsOf(fields, shape, current));
    }
    if (mayChangeDatabase(command)) session = undefined;
    send(command);
  }
}
