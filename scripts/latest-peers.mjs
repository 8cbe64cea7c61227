// Runs the adapters' suites against the newest published peers. It works in a copy, so the lockfile stays as it is.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Packages that are no peers of enumkit, but that must move together with one, or that a suite tests it through. */
const COMPANIONS = ['@nestjs/*', '@pothos/core', 'drizzle-kit', 'drizzle-zod', 'pg-*', 'prisma', 'typescript-eslint'];
const PRISMA_PARTS = ['@prisma/adapter-*', '@prisma/client-runtime-utils', '@prisma/driver-adapter-utils'];
/** These workspace packages hold old versions on purpose. */
const PINNED = ['oldest-peers', 'prisma-oldest', 'typescript-oldest', 'typeorm-1', 'drizzle-1'];
/** better-sqlite3 13 needs a newer Node than we support, and TypeScript 7 lacks the API that the tests use. */
const KEPT_IN_RANGE = ['better-sqlite3', 'typescript'];
/** Every suite that has "peers" in its name, and the folders whose other suites depend on a peer too. */
const SUITES = ['.peers.test.ts', ...['drizzle', 'kysely', 'prisma'].map((name) => `integration-tests/${name}/`)];

const root = fileURLToPath(new URL('..', import.meta.url));
const args = process.argv.slice(2);
const crossesMajors = args.includes('--major');
const filters = args.filter((arg) => arg !== '--major');
const peers = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).peerDependencies);
const copy = mkdtempSync(join(tmpdir(), 'enumkit-latest-'));

function copyWorkingTree() {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of execFileSync('git', listing, { cwd: root, encoding: 'utf8' }).split('\0'))
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
}

function runTask(...task) {
  return spawnSync(process.execPath, ['scripts/run.mjs', ...task], { cwd: copy, stdio: 'inherit' }).status ?? 1;
}

function printVersions() {
  for (const name of peers) {
    const manifest = join(copy, 'integration-tests/node_modules', name, 'package.json');
    console.log(`${name} ${JSON.parse(readFileSync(manifest, 'utf8')).version}`);
  }
}

try {
  copyWorkingTree();
  process.exitCode = runTask(
    'update',
    ...(crossesMajors ? ['--latest'] : []),
    ...PINNED.map((name) => `--filter=!@enumkit/${name}`),
    ...peers.filter((name) => !crossesMajors || !KEPT_IN_RANGE.includes(name)),
    ...COMPANIONS,
    ...PRISMA_PARTS,
  );
  if (process.exitCode === 0) {
    process.exitCode = runTask('test', '--project=integration', ...(filters.length > 0 ? filters : SUITES));
    printVersions();
  }
} finally {
  rmSync(copy, { recursive: true, force: true });
}
