import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { describeServers } from '../servers/index.ts';

const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
const cwd = import.meta.dirname;
const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' };

/** Starts the built application on a free loopback port, and gives its URL. */
function start(databaseUrl: string): Promise<string> {
  const server = spawn(process.execPath, [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd,
    env: { ...env, DATABASE_URL: databaseUrl },
  });
  const exited = once(server, 'exit');
  onTestFinished(async () => {
    server.kill('SIGKILL');
    await exited;
  });
  return new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const url = /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0];
        if (url && output.includes('Ready')) resolve(url);
      });
    }
    exited.then(() => reject(new Error(`next start ended:\n${output}`)), reject);
  });
}

describeServers(['postgres'], 'a production build of Next.js, with a pool on globalThis,', (server) => {
  it('has the same cases in a page and a route handler, but only with shared', { timeout: 240_000 }, async () => {
    const database = await server.createDatabase();
    onTestFinished(() => database.drop());
    await database.query(`CREATE TYPE status AS ENUM ('pending', 'paid');
      CREATE TABLE orders (status status, seen status[], unshared text)`);
    await promisify(execFile)(process.execPath, [next, 'build'], { cwd, env });
    const url = await start(database.url);

    const html = await (await fetch(url)).text();
    const page = JSON.parse(/<output>(.*?)<\/output>/.exec(html)![1]!.replaceAll('&quot;', '"'));
    const route = await (await fetch(`${url}/api`)).json();

    const right = { same: true, instance: true, method: true, set: true };
    expect([page, route]).toMatchObject([right, right]);
    // The pool has the enum of whichever bundle was loaded first.
    expect([page, route].filter(({ sameWithoutShared }) => sameWithoutShared)).toHaveLength(1);
  });
});
