import { attempt, createQueue, isSetupStatement } from '@enumkit/storage/drivers';
import type { Catalogue } from './catalogue.ts';
import type { Callback, Client, QueryConfig, Send, Submittable } from './driver.ts';
import { defaultTimeoutOf, failSubmittable, isSubmittable, queryFactoryOf } from './internals.ts';
import { lookUpAndConvert, lookUpBefore } from './lookups.ts';
import { RowConverter } from './rows.ts';
import { adopt } from './submittables.ts';
import { answerWithin, deferEnd } from './waiting.ts';

/**
 * Replaces one client's `query`. Statements wait in the adapter's queue rather than in pg's, so that a catalogue look-up
 * directly follows the statement that needs it, before a later one can abort the transaction.
 */
export function convertQueries(client: Client, currentCatalogue: () => Catalogue | undefined): void {
  const createQuery = queryFactoryOf(client);
  const query = client.query.bind(client);
  const send: Send = query;
  const enqueue = createQueue();
  const holdEnd = client.pipeline ? deferEnd(client) : undefined;

  function run(statement: string | QueryConfig, values: unknown, callback: Callback): void {
    const catalogue = currentCatalogue();
    const config = typeof statement === 'string' ? { text: statement } : statement;
    let bound = values;
    let timeout: number | false | undefined;
    const refusal = attempt(() => {
      timeout = config.query_timeout || defaultTimeoutOf(client);
      if (catalogue && Array.isArray(values)) bound = catalogue.bind(values);
    });
    if (refusal) {
      process.nextTick(callback, refusal);
      return;
    }

    const converter = catalogue && new RowConverter(catalogue, true);
    const answer = answerWithin(timeout, callback);
    const allowEnd = holdEnd?.();
    enqueue((done) => {
      const release = once(done);
      const finish: Callback = (error, result) => {
        try {
          answer.give(error, result);
        } finally {
          release();
          allowEnd?.();
        }
      };
      // pg calls back a second time after a parameter that it could not serialise.
      const onResult: Callback = once((error, result) => {
        if (error || !result || !converter) return finish(error, result);
        if (converter.failure) return finish(converter.failure);
        const remaining = converter.remaining(result);
        if (!remaining.length) return finish(null, result);
        lookUpAndConvert(send, catalogue, remaining, (failure) => (failure ? finish(failure) : finish(null, result)));
      });
      const start = (error?: Error): void => {
        if (error || answer.isGiven) finish(error);
        else if (converter && createQuery) {
          query(createQuery(statement, bound, onResult).on('row', (row, result) => converter.convert(row, result)));
        } else query(statement, bound, onResult);
        // A pipeline must not wait for answers, so there a look-up queues behind the statements sent meanwhile.
        if (client.pipeline) release();
      };
      if (!catalogue || catalogue.isVerified || isSetupStatement(config.text)) start();
      else lookUpBefore(send, catalogue, start);
    });
  }

  function submit(submittable: Submittable, values: unknown, callback: unknown): void {
    const catalogue = currentCatalogue();
    const adopted = catalogue && adopt(client, submittable, catalogue);
    const allowEnd = holdEnd?.();
    enqueue((done) => {
      const start = (error?: Error): void => {
        try {
          if (error) failSubmittable(submittable, error, typeof values === 'function' ? values : callback);
          else if (!adopted?.isClosed) {
            query(submittable, values, callback);
            adopted?.onSent?.();
          }
        } finally {
          done();
          allowEnd?.();
        }
      };
      // The connection is busy while these rows arrive, so the look-up cannot wait until a field turns out to be new.
      if (adopted) lookUpBefore(send, catalogue, (error) => start(error ?? adopted.refusal));
      else start();
    });
  }

  client.query = (given, values, lastArgument) => {
    if (given === null || given === undefined) return query(given);
    if (isSubmittable(given)) {
      submit(given, values, lastArgument);
      return given;
    }
    const config: QueryConfig = typeof given === 'string' ? {} : given;
    const statement = typeof given === 'string' ? given : copyOf(config);
    const callback = lastArgument || (typeof values === 'function' ? values : config.callback);
    const parameters = (typeof values !== 'function' && values) || config.values;
    if (typeof callback === 'function') return run(statement, parameters, callback as Callback);
    if (callback) throw new TypeError('callback is not a function');
    return new Promise((resolve, reject) => {
      run(statement, parameters, (error, result) => (error ? reject(error) : resolve(result)));
    }).catch((error) => {
      // pg does this too, so that the stack leads to the caller instead of the socket.
      if (error instanceof Error) Error.captureStackTrace(error);
      throw error;
    });
  };
}

/** The user may change their config while the statement waits, and older versions of pg write into it. */
function copyOf(config: QueryConfig): QueryConfig {
  // SQL template libraries provide these two through getters, which a spread leaves out.
  return { ...config, text: config.text, name: config.name };
}

function once<Args extends unknown[]>(action: (...args: Args) => void): (...args: Args) => void {
  let hasRun = false;
  return (...args) => {
    if (hasRun) return;
    hasRun = true;
    action(...args);
  };
}
