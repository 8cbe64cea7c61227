import { startInstalled } from './binaries.ts';
import { type FoundServer, type RunningServer, SERVERS, type ServerName, type ServerSpec } from './catalogue.ts';
import { awaitVersion } from './connection.ts';
import { startContainer } from './container.ts';

export interface Finding {
  readonly found: FoundServer;
  stop(): Promise<void>;
}

const nothingToStop = async (): Promise<void> => {};

function report(name: ServerName, text: string): void {
  console.error(`[servers] ${name}: ${text}`);
}

/** Takes the first that can be had: a given URL, a container, an installed binary and, for Postgres, PGlite. */
export async function findServer(name: ServerName): Promise<Finding> {
  const spec: ServerSpec = SERVERS[name];
  const given = process.env[spec.urlVariable];
  if (given) {
    // A server that was asked for by name is never replaced by another.
    const version = await awaitVersion(given).catch((cause: unknown) => {
      throw new Error(`The server in ${spec.urlVariable} does not answer.`, { cause });
    });
    report(name, `${version}, from ${spec.urlVariable}`);
    return { found: { url: given }, stop: nothingToStop };
  }

  for (const start of [startContainer, startInstalled]) {
    let running: RunningServer | undefined;
    try {
      running = await start(spec);
      if (!running) continue;
      report(name, `${await awaitVersion(running.url)}, from ${running.source}`);
      return { found: { url: running.url }, stop: running.stop };
    } catch (error) {
      await running?.stop();
      report(name, `trying the next way after: ${(error as Error).message.trim()}`);
    }
  }

  const remedy = `Start Docker, run "sudo scripts/install-servers.sh", or set ${spec.urlVariable}.`;
  if (name === 'postgres') {
    report(name, `embedded PGlite. Tests that need several sessions are SKIPPED. ${remedy}`);
    return { found: { embedded: true }, stop: nothingToStop };
  }
  report(name, `NOT FOUND, its tests are SKIPPED. ${remedy}`);
  return { found: { missing: remedy }, stop: nothingToStop };
}
