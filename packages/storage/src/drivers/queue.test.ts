import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { createQueue } from './queue.ts';

it('starts a task at once, and holds any number of others in order until it is done', () => {
  const enqueue = createQueue();
  const started: number[] = [];
  let finishFirst = () => {};
  enqueue((done) => {
    finishFirst = done;
  });
  const numbers = Array.from({ length: 20_000 }, (_, index) => index);
  for (const number of numbers) {
    enqueue((done) => {
      started.push(number);
      done();
    });
  }
  expect(started).toStrictEqual([]);
  finishFirst();
  expect(started).toStrictEqual(numbers);
});

it('goes on after a task that throws', async () => {
  const enqueue = createQueue();
  let hasRun = false;
  const failing = () => {
    enqueue(() => {
      hasRun = true;
    });
    throw new Error('from a callback');
  };
  expect(() => enqueue(failing)).toThrow('from a callback');
  await nextTurn();
  expect(hasRun).toBe(true);
});
