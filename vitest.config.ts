import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from 'vitest/config';

const oldestManifest = fileURLToPath(new URL('integration-tests/oldest/package.json', import.meta.url));
const oldestPeers = Object.keys(JSON.parse(readFileSync(oldestManifest, 'utf8')).devDependencies);

/** Makes the tests, and the built package under them, import the oldest supported version of each peer. */
const useOldestPeers: Plugin = {
  name: 'oldest-peers',
  enforce: 'pre',
  resolveId(id) {
    const isPeer = oldestPeers.some((peer) => id === peer || id.startsWith(`${peer}/`));
    return isPeer ? this.resolve(id, oldestManifest, { skipSelf: true }) : null;
  },
};

const builtPackage = /\/dist\/[^/]+\/src\//;
const exclude = ['**/node_modules/**', '**/.scratch/**'];
const onServers: TestProjectInlineConfiguration['test'] = {
  exclude,
  globalSetup: 'integration-tests/servers/global-setup.ts',
  testTimeout: 60_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { name: 'unit', include: ['packages/*/src/**/*.test.ts'], exclude, testTimeout: 30_000 } },
      {
        test: {
          ...onServers,
          name: 'integration',
          include: ['integration-tests/**/*.test.ts'],
          setupFiles: process.env.ENUMKIT_PLANS ? ['integration-tests/migrate/record-plans.ts'] : [],
          server: { deps: { external: [builtPackage] } },
        },
      },
      {
        plugins: [useOldestPeers],
        test: {
          ...onServers,
          name: 'oldest',
          include: ['integration-tests/**/*.peers.test.ts'],
          env: { ENUMKIT_PEERS: 'oldest' },
          server: { deps: { inline: [builtPackage] } },
        },
      },
    ],
  },
});
