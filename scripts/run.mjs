// The entry point of every npm script that must work in a fresh clone, with nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : undefined);
const toolFolders = ['.tools', '.', 'lint'].map((folder) => join(root, folder, 'node_modules/.bin'));
const env = {
  ...process.env,
  PATH: [...toolFolders, process.env.PATH].join(delimiter),
  JOBS: 'max',
  CHECKPOINT_DISABLE: '1',
  DO_NOT_TRACK: '1',
  SCARF_ANALYTICS: 'false',
  TURBO_TELEMETRY_DISABLED: '1',
};

function run(command, ...args) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    env,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function ensurePnpm() {
  const { packageManager } = JSON.parse(read('package.json'));
  const installed = JSON.parse(read('.tools/node_modules/pnpm/package.json') ?? '{}');
  if (`pnpm@${installed.version}` === packageManager) return;
  run('npm', 'install', '--prefix', '.tools', '--no-save', '--no-audit', '--no-fund', packageManager);
}

/** Installs once per lockfile. Only `native` builds better-sqlite3, which can take minutes where it must be compiled. */
function install({ native }) {
  ensurePnpm();
  const inputs = [read('pnpm-lock.yaml'), read('pnpm-workspace.yaml'), process.versions.modules].join();
  const fingerprint = createHash('sha256').update(inputs).digest('hex');
  const stamp = (name) => `node_modules/.enumkit-${name}`;
  const once = (name, ...args) => {
    if (read(stamp(name)) === fingerprint) return;
    run('pnpm', ...args);
    writeFileSync(join(root, stamp(name)), fingerprint);
  };
  once('installed', 'install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false');
  if (native) once('native', '--filter', '@enumkit/integration-tests', 'rebuild', 'better-sqlite3');
}

const turbo = (...args) => run('turbo', 'run', '--output-logs=errors-only', ...args);

const tasks = {
  start(args) {
    install({ native: false });
    turbo('build', '--filter=@enumkit/example-orders');
    run('node', 'examples/orders/dist/main.js', ...args);
  },
  test(args) {
    install({ native: true });
    // The type tests are checked by the compiler.
    turbo('build', 'typecheck');
    run('vitest', 'run', ...args);
  },
  bench(args) {
    install({ native: true });
    turbo('build');
    run('node', 'benchmarks/dist/benchmarks/src/main.js', ...args);
  },
  update(args) {
    install({ native: false });
    run('pnpm', 'update', '--recursive', '--include-workspace-root', '--ignore-scripts', ...args);
  },
  build() {
    install({ native: false });
    turbo('build');
  },
  lint() {
    install({ native: false });
    run('biome', 'ci', '--error-on-warnings');
    // The tests import the built package, and ESLint needs its types.
    turbo('build');
    run('knip', '--config', 'lint/knip.jsonc', '--no-progress');
    // One process for all folders would hold every TypeScript program in memory at once.
    for (const folder of ['packages', 'integration-tests', 'examples', 'benchmarks'])
      run('eslint', '--config', 'lint/eslint.config.js', folder);
  },
  typecheck() {
    install({ native: false });
    turbo('typecheck');
  },
};

const [task, ...args] = process.argv.slice(2);
tasks[task](args);
