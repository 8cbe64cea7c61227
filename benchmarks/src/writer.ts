// A worker that updates one row after another until it gets a message, and answers with when each write began and ended.
// It has a thread of its own, since SQLite's driver blocks the thread that waits for a lock.
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { connect } from '../../integration-tests/servers/connection.ts';

/** In milliseconds since 1970, which all threads agree on. */
export type Write = readonly [start: number, end: number];

const { url, rows } = workerData as { url: string; rows: number };
const now = (): number => performance.timeOrigin + performance.now();

const connection = await connect(url);
const writes: Write[] = [];
let isRunning = true;
parentPort?.once('message', () => {
  isRunning = false;
});
parentPort?.postMessage('ready');
for (let turn = 0; isRunning; turn++) {
  const start = now();
  await connection.query(`UPDATE orders SET note = 'seen' WHERE id = ${((turn * 7919) % rows) + 1}`);
  writes.push([start, now()]);
  await sleep(1);
}
await connection.close();
parentPort?.postMessage(writes);
