// Query objects that the user makes: a `Query`, a pg-cursor or a pg-query-stream.

import type { EventEmitter } from 'node:events';
import { attempt } from '@enumkit/storage/drivers';
import type { Catalogue } from './catalogue.ts';
import type { Client, Cursor, OnRows, Query, Result, Submittable } from './driver.ts';
import { bindValues, changedMember, recognise, statementOf, wrapCallback } from './internals.ts';
import { convertResults, RowConverter } from './rows.ts';

/** A query object whose rows will be converted. */
export interface Adopted {
  /** Whether it is a cursor that was closed while it waited. Sending it now would block the connection for ever. */
  isClosed: boolean;
  /** Why its parameters cannot be sent. */
  readonly refusal: Error | undefined;
  /** Must be called after `client.query`, which may give the object a callback. */
  onSent?(): void;
}

/** Returns `undefined` for an object that receives no rows, such as a COPY stream. Throws for one that it cannot handle. */
export function adopt(client: Client, submittable: Submittable, catalogue: Catalogue): Adopted | undefined {
  const recognised = recognise(client, submittable);
  if (recognised.kind === 'cursor') return adoptCursor(recognised.cursor, catalogue);
  if (recognised.kind === 'query') return adoptQuery(recognised.query, catalogue);
  bindValues(submittable, catalogue.bind);
  return undefined;
}

/** Converts each row before the listeners of `row` get it. After a failure they get no more rows. */
function convertRowEvents(emitter: EventEmitter, converter: RowConverter): void {
  const emit = emitter.emit.bind(emitter);
  emitter.emit = (event, ...args) => {
    if (event !== 'row') return emit(event, ...args);
    converter.convert(args[0], args[1]);
    return !converter.failure && emit(event, ...args);
  };
}

function adoptCursor(cursor: Cursor, catalogue: Catalogue): Adopted {
  const { sql, parameters } = statementOf(cursor);
  const adopted: Adopted = { isClosed: false, refusal: attempt(() => catalogue.checkCursor(sql, parameters)) };
  const converter = new RowConverter(catalogue, false);
  convertRowEvents(cursor, converter);

  const read = cursor.read.bind(cursor);
  const readCases = (count: number, callback: OnRows): void => {
    read(count, (error, rows, result) => {
      if (error || !rows?.length) return callback(error, rows, result);
      const failure =
        converter.failure ??
        attempt(() => {
          if (!result?.fields) throw changedMember("the arguments of a cursor's read callback");
          if (!converter.hasConverted(result)) convertResults(catalogue, [{ fields: result.fields, rows }]);
        });
      // The caller may go on to the next batch.
      converter.failure = undefined;
      return failure ? callback(failure) : callback(null, rows, result);
    });
  };
  cursor.read = (count, callback) =>
    callback
      ? readCases(count, callback)
      : new Promise((resolve, reject) => readCases(count, (error, rows) => (error ? reject(error) : resolve(rows))));

  const close = cursor.close.bind(cursor);
  cursor.close = (callback) => {
    adopted.isClosed = true;
    return close(callback);
  };
  return adopted;
}

/** A failure is reported as pg reports its own: to the callback or else as `error`, and without `end`. */
function adoptQuery(query: Query, catalogue: Catalogue): Adopted {
  const converter = new RowConverter(catalogue, false);
  convertRowEvents(query, converter);
  const finish = (results: Result | Result[]): Error | undefined =>
    (converter.failure ??= attempt(() => convertResults(catalogue, converter.remaining(results))));

  let hasCallback = false;
  const emit = query.emit.bind(query);
  query.emit = (event, ...args) => {
    const failure = event === 'end' && finish(args[0]);
    if (!failure) return emit(event, ...args);
    return !hasCallback && emit('error', failure);
  };
  return {
    isClosed: false,
    refusal: attempt(() => bindValues(query, catalogue.bind)),
    onSent() {
      hasCallback = wrapCallback(query, (callback) => (error, results) => {
        const failure = !error && results && finish(results);
        return failure ? callback(failure) : callback(error, results);
      });
    },
  };
}
