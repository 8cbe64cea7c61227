import { execFile } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import type { BinarySpec, RunningServer } from './catalogue.ts';
import { IS_ROOT, type Place, type Recipe, type Supervised, supervise } from './supervisor.ts';

/** Folders that hold one installation each: `scripts/install-servers.sh`'s, Debian's and Homebrew's. */
const INSTALL_ROOTS = ['/opt/enumkit', '/usr/lib/postgresql', '/opt/homebrew/opt'];

const USER = IS_ROOT ? '--user=root' : '';
// A server that starts deletes the temporary tables in its `tmpdir`, also those of another server.
const INSTALL_OPTIONS = `--no-defaults ${USER} --datadir="$FOLDER/data" --tmpdir="$FOLDER"`;

/** The usual `init` of each, for a variation to add to. */
export const INSTALL_MYSQL: string = `"$BIN/mysqld" ${INSTALL_OPTIONS} --initialize-insecure`;
export const INSTALL_MARIADB: string = `PATH="$BIN:$BIN/../bin:$PATH" mariadb-install-db ${INSTALL_OPTIONS} --auth-root-authentication-method=normal --skip-test-db`;

/** What sets one server apart. Its `args` come after the usual ones, and so override them. */
export type Variation = (place: Place) => Partial<Pick<Recipe, 'args' | 'files' | 'init' | 'url'>>;

export async function findBinary({
  binary,
  version,
}: Pick<BinarySpec, 'binary' | 'version'>): Promise<string | undefined> {
  if (process.platform === 'win32') return undefined;
  const installed = INSTALL_ROOTS.filter(existsSync).flatMap((root) =>
    readdirSync(root)
      .sort()
      .reverse()
      .map((name) => join(root, name, 'bin')),
  );
  for (const folder of [...installed, ...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']) {
    const path = join(folder, binary);
    if (!existsSync(path)) continue;
    const printed = await promisify(execFile)(path, ['--version']).catch(() => undefined);
    if (printed && version.test(printed.stdout)) return realpathSync(path);
  }
  return undefined;
}

function recipe({ dialect }: BinarySpec, { folder, port }: Place): Recipe {
  if (dialect === 'postgres') {
    const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'fsync=off', 'max_connections=300'];
    return {
      init: '"$BIN/initdb" -D "$FOLDER/data" -U postgres -A trust -E UTF8 --locale=C --no-sync',
      args: ['-D', `${folder}/data`, '-p', `${port}`, ...settings.flatMap((setting) => ['-c', setting])],
      signal: 'QUIT',
      refusesRoot: true,
      url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    };
  }
  return {
    init: dialect === 'mysql' ? INSTALL_MYSQL : INSTALL_MARIADB,
    args: [
      ...['--no-defaults', USER, `--datadir=${folder}/data`, `--socket=${folder}/socket`].filter(Boolean),
      `--tmpdir=${folder}`,
      ...[`--port=${port}`, '--bind-address=127.0.0.1', '--max-connections=300', '--character-set-server=utf8mb4'],
      ...[
        '--skip-log-bin',
        '--innodb-flush-log-at-trx-commit=0',
        '--skip-innodb-doublewrite',
        '--innodb-flush-method=nosync',
      ],
      ...(dialect === 'mysql' ? ['--mysqlx=OFF'] : ['--debug-no-sync']),
    ],
    signal: 'KILL',
    url: `mysql://root@127.0.0.1:${port}`,
  };
}

/** Starts a throwaway server on a free loopback port, or gives `undefined` where none is installed. */
export async function startInstalled(
  spec: BinarySpec,
  vary?: Variation,
): Promise<(RunningServer & Supervised) | undefined> {
  const binary = await findBinary(spec);
  if (!binary) return undefined;
  const server = await supervise(binary, (place) => {
    const usual = recipe(spec, place);
    const { args = [], ...rest } = vary?.(place) ?? {};
    return { ...usual, ...rest, args: [...usual.args, ...args] };
  });
  return { ...server, source: `installed binary ${binary}` };
}
