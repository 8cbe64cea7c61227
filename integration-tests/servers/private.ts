import { afterAll, beforeAll, describe } from 'vitest';
import { findBinary, startInstalled, type Variation } from './binaries.ts';
import { PRIVATE_ONLY_SERVERS, type PrivateServerName, SERVERS, type ServerName } from './catalogue.ts';
import { createServerDatabase } from './databases.ts';
import { cannotRun, type TestServer } from './index.ts';
import type { Supervised } from './supervisor.ts';

/** A server that one suite has to itself, so that it may change server-wide settings and accounts. */
export interface PrivateServer extends TestServer {
  /** Its URL, port, folder and log. It is there from the suite's first hook on. */
  readonly running: Supervised;
}

/**
 * Declares one suite for each of the named servers, on a server of its own, started from the installed binary.
 *
 * @example
 * describePrivateServers(['postgres'], 'a publisher', () => ({ args: ['-c', 'wal_level=logical'] }), (server) => { … });
 */
export function describePrivateServers(
  names: readonly PrivateServerName[],
  title: string,
  vary: Variation,
  suite: (server: PrivateServer) => void,
): void {
  for (const name of names) {
    describe(`${title} on a private ${name}`, async () => {
      const spec = { ...SERVERS, ...PRIVATE_ONLY_SERVERS }[name];
      if (!(await findBinary(spec)))
        return cannotRun(`${name} is not installed. Run "sudo scripts/install-servers.sh".`);
      let running: Supervised | undefined;
      beforeAll(async () => {
        running = await startInstalled(spec, vary);
      });
      afterAll(() => running?.stop());
      const server: PrivateServer = {
        // Tests tell servers apart by this name, and none treats Postgres 16 or 17 differently from the newest.
        name: name in SERVERS ? (name as ServerName) : spec.dialect,
        dialect: spec.dialect,
        get running() {
          if (!running) throw new Error(`The private ${name} has not started. Use it in a hook or a test.`);
          return running;
        },
        createDatabase: () => createServerDatabase(spec.dialect, server.running.url),
      };
      suite(server);
    });
  }
}
