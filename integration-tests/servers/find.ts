import { startInstalled } from './binaries.ts';
import { type FoundServer, type RunningServer, SERVERS, type ServerName, type ServerSpec } from './catalogue.ts';
import { awaitVersion } from './connection.ts';
import { startContainer } from './container.ts';
import { createPgliteTemplate } from './pglite.ts';

export interface Finding {
  readonly found: FoundServer;
  /** Names the image or the binary of a server that was started here. */
  readonly source?: string;
  stop(): Promise<void>;
}

const nothingToStop = async (): Promise<void> => {};

function report(name: ServerName, text: string): void {
  console.error(`[servers] ${name}: ${text}`);
}

/** Where Postgres 15 is the only one installed, `postgres` is that one too, and its tests need not run twice. */
export function skipRepeatedPostgres(findings: Record<ServerName, Finding>): Record<ServerName, Finding> {
  const { postgres, postgres15 } = findings;
  if (!postgres.source || postgres.source !== postgres15.source) return findings;
  const missing = 'The postgres server is 15 as well. Run "sudo scripts/install-servers.sh" for a second version.';
  report('postgres15', `its tests are SKIPPED. ${missing}`);
  return { ...findings, postgres15: { found: { missing }, stop: postgres15.stop } };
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
      return { found: { url: running.url }, source: running.source, stop: running.stop };
    } catch (error) {
      await running?.stop();
      report(name, `trying the next way after: ${(error as Error).message.trim()}`);
    }
  }

  const remedy = `Start Docker, run "sudo scripts/install-servers.sh", or set ${spec.urlVariable}.`;
  if (name === 'postgres') {
    report(name, `embedded PGlite. Tests that need several sessions are SKIPPED. ${remedy}`);
    const template = await createPgliteTemplate();
    return { found: { pgliteTemplate: template.file }, stop: template.remove };
  }
  report(name, `NOT FOUND, its tests are SKIPPED. ${remedy}`);
  return { found: { missing: remedy }, stop: nothingToStop };
}
