// The entry point of every npm script that must work in a fresh clone.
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

/** Runs an install step, unless it has run for this lockfile, this Node and this variant. */
function once(name, step, variant = '') {
  const inputs = [read('pnpm-lock.yaml'), read('pnpm-workspace.yaml'), process.versions.modules, variant].join();
  const fingerprint = createHash('sha256').update(inputs).digest('hex');
  const stamp = `node_modules/.enumkit-${name}`;
  if (read(stamp) === fingerprint) return;
  step();
  writeFileSync(join(root, stamp), fingerprint);
}

function install() {
  ensurePnpm();
  once('installed', () =>
    run('pnpm', 'install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'),
  );
}

/** Compiles better-sqlite3. Optimising takes several times as long, and only the benchmarks need it. */
function compileSqlite(optimisation) {
  const compile = () => {
    // Without the first, its install script would download a binary from outside the registry.
    Object.assign(env, { npm_config_build_from_source: 'true', CFLAGS: optimisation, CXXFLAGS: optimisation });
    run('pnpm', '--filter', '@enumkit/integration-tests', 'rebuild', 'better-sqlite3');
  };
  once('native', compile, optimisation);
}

const turbo = (...args) => run('turbo', 'run', '--output-logs=errors-only', ...args);

const ALL_VERSIONS = '--all-versions';
/** The workspace packages that compile the tests against other versions of the peers. */
const OTHER_VERSIONS = ['drizzle-1', 'prisma-oldest', 'typescript-oldest'];

const tasks = {
  start(args) {
    install();
    turbo('build', '--filter=@enumkit/example-orders');
    run('node', 'examples/orders/dist/main.js', ...args);
  },
  test(args) {
    install();
    compileSqlite('-O0');
    const everyVersion = args.includes(ALL_VERSIONS) || Boolean(process.env.CI);
    const forVitest = args.filter((arg) => arg !== ALL_VERSIONS);
    // The type tests are checked by the compiler.
    turbo('build', 'typecheck', ...(everyVersion ? [] : OTHER_VERSIONS.map((name) => `--filter=!@enumkit/${name}`)));
    if (everyVersion) return run('vitest', 'run', ...forVitest);
    run('vitest', 'run', '--project=unit', '--project=integration', ...forVitest);
    console.log(`The peers' other supported versions were SKIPPED. To test them too: npm test -- ${ALL_VERSIONS}`);
  },
  bench(args) {
    install();
    compileSqlite('-O3');
    turbo('build');
    run('node', 'benchmarks/dist/benchmarks/src/main.js', ...args);
  },
  update(args) {
    install();
    run('pnpm', 'update', '--recursive', '--include-workspace-root', '--ignore-scripts', ...args);
  },
  build() {
    install();
    turbo('build');
  },
  lint() {
    install();
    run('biome', 'ci', '--error-on-warnings');
    // The tests import the built package, and ESLint needs its types.
    turbo('build');
    run('knip', '--config', 'lint/knip.jsonc', '--no-progress');
    // One process for all folders would hold every TypeScript program in memory at once.
    for (const folder of ['packages', 'integration-tests', 'examples', 'benchmarks'])
      run('eslint', '--config', 'lint/eslint.config.js', folder);
  },
  typecheck() {
    install();
    turbo('typecheck');
  },
};

const [task, ...args] = process.argv.slice(2);
tasks[task](args);
