// pg applies `query_timeout` and `end` to the statements in its own queue. This does the same for the adapter's queue.

import type { Callback, Client } from './driver.ts';

/** Reports a statement's outcome, at most once. */
export interface Answer {
  isGiven: boolean;
  give: Callback;
}

/** `query_timeout` counts from the call. A statement that has timed out while it waited must not be sent. */
export function answerWithin(timeout: number | false | undefined, callback: Callback): Answer {
  const timer = timeout ? setTimeout(() => answer.give(new Error('Query read timeout')), timeout) : undefined;
  const answer: Answer = {
    isGiven: false,
    give(error, result) {
      if (answer.isGiven) return;
      answer.isGiven = true;
      clearTimeout(timer);
      callback(error, result);
    },
  };
  return answer;
}

/**
 * In pipeline mode, `end` lets the statements before it finish. Returns a function that delays `end` until the
 * function that it returns in turn is called.
 */
export function deferEnd(client: Client): () => () => void {
  const end = client.end.bind(client);
  const holds = new Set<Promise<void>>();
  client.end = (callback) => {
    if (!holds.size) return end(callback);
    const ended = Promise.all(holds).then(() => end(callback));
    return callback ? undefined : ended;
  };
  return () => {
    let resolve: () => void;
    const hold = new Promise<void>((settle) => {
      resolve = settle;
    });
    holds.add(hold);
    return () => {
      holds.delete(hold);
      resolve();
    };
  };
}
