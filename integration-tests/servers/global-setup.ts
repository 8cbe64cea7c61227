import type { TestProject } from 'vitest/node';
import { type FoundServer, SERVERS, type ServerName } from './catalogue.ts';
import { type Finding, findServer, skipRepeatedPostgres } from './find.ts';

declare module 'vitest' {
  interface ProvidedContext {
    servers: Record<ServerName, FoundServer>;
  }
}

type Findings = Record<ServerName, Finding>;

// Each Vitest project loads this file anew, and they all share one set of servers.
const shared = globalThis as { enumkitServers?: Promise<Findings> };

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  shared.enumkitServers ??= findAll().then(skipRepeatedPostgres);
  const findings = await shared.enumkitServers;
  const servers = Object.fromEntries(Object.entries(findings).map(([name, { found }]) => [name, found]));
  project.provide('servers', servers as Record<ServerName, FoundServer>);

  return async () => {
    if (!shared.enumkitServers) return;
    shared.enumkitServers = undefined;
    await Promise.all(Object.values(findings).map((finding) => finding.stop()));
  };
}

async function findAll(): Promise<Findings> {
  const names = Object.keys(SERVERS) as ServerName[];
  const results = await Promise.allSettled(names.map(async (name) => [name, await findServer(name)] as const));
  const entries = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  const failure = results.find((result) => result.status === 'rejected');
  if (!failure) return Object.fromEntries(entries) as Findings;
  await Promise.all(entries.map(([, finding]) => finding.stop()));
  throw failure.reason;
}
