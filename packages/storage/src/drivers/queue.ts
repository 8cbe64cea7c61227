/** Calls `done` once, at once or later, to let the next task start. */
export type Task = (done: () => void) => void;

/**
 * Makes a function that runs tasks one at a time, in order. With nothing to wait for, a task starts in the same tick,
 * as a query does on the bare driver; a chain of promises would not.
 */
export function createQueue(): (task: Task) => void {
  const waiting: Task[] = [];
  let isBusy = false;
  let isDraining = false;

  function done(): void {
    isBusy = false;
    drain();
  }

  // A loop, so that thousands of tasks that finish at once do not overflow the stack.
  function drain(): void {
    if (isDraining) return;
    isDraining = true;
    try {
      while (!isBusy && waiting.length) {
        isBusy = true;
        (waiting.shift() as Task)(done);
      }
    } catch (error) {
      isBusy = false;
      process.nextTick(drain);
      throw error;
    } finally {
      isDraining = false;
    }
  }

  return (task) => {
    waiting.push(task);
    drain();
  };
}
