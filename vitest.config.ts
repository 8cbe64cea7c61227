import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from 'vitest/config';

/** Makes the tests, and the built package under them, import each peer that this workspace package has from there. */
function usePeersOf(folder: string): Plugin {
  const manifest = fileURLToPath(new URL(`integration-tests/${folder}/package.json`, import.meta.url));
  const { enumkit, ...installed } = JSON.parse(readFileSync(manifest, 'utf8')).devDependencies;
  const peers = Object.keys(installed);
  return {
    name: `peers-of-${folder}`,
    enforce: 'pre',
    resolveId(id) {
      const isPeer = peers.some((peer) => id === peer || id.startsWith(`${peer}/`));
      return isPeer ? this.resolve(id, manifest, { skipSelf: true }) : null;
    },
  };
}

/** graphql-js refuses the types of its other builds, so tests import the one that Node gives to their libraries. */
function useNodesGraphql(folder: string): Plugin {
  const { resolve } = createRequire(new URL(`integration-tests/${folder}/package.json`, import.meta.url));
  return { name: 'node-graphql', enforce: 'pre', resolveId: (id) => (id === 'graphql' ? resolve(id) : null) };
}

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
        plugins: [useNodesGraphql('.')],
        test: {
          ...onServers,
          name: 'integration',
          include: ['integration-tests/**/*.test.ts'],
          server: { deps: { external: [builtPackage] } },
        },
      },
      {
        plugins: [useNodesGraphql('oldest'), usePeersOf('oldest')],
        test: {
          ...onServers,
          name: 'oldest',
          include: ['integration-tests/**/*.peers.test.ts'],
          env: { ENUMKIT_PEERS: 'oldest' },
          server: { deps: { inline: [builtPackage] } },
        },
      },
      {
        plugins: [usePeersOf('drizzle-1')],
        test: {
          ...onServers,
          name: 'drizzle-1',
          include: ['integration-tests/drizzle/*.test.ts', 'integration-tests/contract/drizzle.peers.test.ts'],
          env: { ENUMKIT_PEERS: 'drizzle-1' },
          server: { deps: { inline: [builtPackage] } },
        },
      },
      {
        plugins: [usePeersOf('typeorm-1')],
        test: {
          ...onServers,
          name: 'typeorm-1',
          include: [
            'integration-tests/typeorm/*.peers.test.ts',
            'integration-tests/contract/typeorm.peers.test.ts',
            'integration-tests/versions.peers.test.ts',
          ],
          env: { ENUMKIT_PEERS: 'typeorm-1' },
          server: { deps: { inline: [builtPackage] } },
        },
      },
    ],
  },
});
