import type { TestProject } from 'vitest/node';
import { type FoundServer, SERVERS, type ServerName } from './catalogue.ts';
import { type Finding, findServer } from './find.ts';

declare module 'vitest' {
  interface ProvidedContext {
    servers: Record<ServerName, FoundServer>;
  }
}

// Each Vitest project loads this file anew, and they all share one set of servers.
const shared = globalThis as { enumkitServers?: Promise<Finding[]> };

export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const names = Object.keys(SERVERS) as ServerName[];
  shared.enumkitServers ??= findAll(names);
  const findings = await shared.enumkitServers;
  const servers = Object.fromEntries(names.map((name, index) => [name, findings[index]?.found]));
  project.provide('servers', servers as Record<ServerName, FoundServer>);

  return async () => {
    if (!shared.enumkitServers) return;
    shared.enumkitServers = undefined;
    await Promise.all(findings.map((finding) => finding.stop()));
  };
}

async function findAll(names: ServerName[]): Promise<Finding[]> {
  const results = await Promise.allSettled(names.map(findServer));
  const findings = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  const failure = results.find((result) => result.status === 'rejected');
  if (!failure) return findings;
  await Promise.all(findings.map((finding) => finding.stop()));
  throw failure.reason;
}
