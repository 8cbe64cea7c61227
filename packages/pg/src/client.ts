import { attempt, createQueue, isSetupStatement } from '@enumkit/storage/drivers';
import type { Catalogue } from './catalogue.ts';
import type { Callback, Client, QueryConfig, Send } from './driver.ts';
import { adoptSubmittable, defaultTimeoutOf, isSubmittable, type Submittable } from './internals.ts';
import { convertResults, lookUpBefore } from './lookups.ts';
import { answerWithin, deferEnd } from './waiting.ts';

/**
 * Replaces one client's `query`. Its statements take turns here rather than in pg's own queue, so that a look-up
 * directly follows the statement that it explains, before a later one can fail the transaction.
 */
export function convertQueries(client: Client, currentCatalogue: () => Catalogue | undefined): void {
  const query = client.query.bind(client);
  const send: Send = query;
  const enqueue = createQueue();
  const holdEnd = client.pipeline ? deferEnd(client) : undefined;

  function run(statement: string | QueryConfig, values: unknown, callback: Callback): void {
    const catalogue = currentCatalogue();
    let bound = values;
    const refusal = attempt(() => {
      if (catalogue && Array.isArray(values)) bound = catalogue.bind(values);
    });
    if (refusal) {
      process.nextTick(callback, refusal);
      return;
    }

    const config = typeof statement === 'string' ? { text: statement } : statement;
    const answer = answerWithin(config.query_timeout || defaultTimeoutOf(client), callback);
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
        if (error || !result || !catalogue) return finish(error, result);
        convertResults(send, catalogue, Array.isArray(result) ? result : [result], (failure) =>
          failure ? finish(failure) : finish(null, result),
        );
      });
      const start = (error?: Error): void => {
        if (error || answer.isGiven) finish(error);
        else query(statement, bound, onResult);
        // A pipeline's point is not to wait. There, a look-up queues behind what has been sent meanwhile.
        if (client.pipeline) release();
      };
      if (!catalogue || catalogue.isVerified || isSetupStatement(config.text)) start();
      else lookUpBefore(send, catalogue, start);
    });
  }

  function submit(submittable: Submittable, values: unknown, callback: unknown): void {
    const catalogue = currentCatalogue();
    const adopted = catalogue && adoptSubmittable(submittable, catalogue);
    const allowEnd = holdEnd?.();
    enqueue((done) => {
      const start = (error?: Error): void => {
        try {
          if (error) adopted?.fail(error, typeof values === 'function' ? values : callback);
          else if (!adopted?.isClosed) query(submittable, values, callback);
        } finally {
          done();
          allowEnd?.();
        }
      };
      // Its rows arrive while the connection is taken, so the look-up cannot wait until they show a need for one.
      if (adopted) lookUpBefore(send, catalogue, (error) => start(error ?? attempt(adopted.bind)));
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
      // As pg does: the stack then leads to the caller instead of the socket.
      if (error instanceof Error) Error.captureStackTrace(error);
      throw error;
    });
  };
}

/** The user may change their config while the statement waits, and older versions of pg write into it. */
function copyOf(config: QueryConfig): QueryConfig {
  // SQL template libraries give these two through getters, which a spread leaves out.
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
