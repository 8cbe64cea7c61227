import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { RunningServer, ServerSpec } from './catalogue.ts';
import { awaitVersion } from './connection.ts';

/** Folders that hold one installation each: `scripts/install-servers.sh`'s, Debian's and Homebrew's. */
const INSTALL_ROOTS = ['/opt/enumkit', '/usr/lib/postgresql', '/opt/homebrew/opt'];
const NOBODY = 65534;

/**
 * Runs `$INIT`, then the server, until standard input closes. The kernel closes it however the test run ends, so not
 * even SIGKILL leaves a server or its files behind.
 */
const SUPERVISOR = `
  exec >"$FOLDER/log" 2>&1 3<&0
  trap 'rm -rf "$FOLDER"' EXIT
  eval "$INIT" </dev/null || { echo enumkit-ended; read -r _; exit; }
  "$@" </dev/null & server=$!
  { read -r _ <&3; kill -"$SIGNAL" "$server"; } & watcher=$!
  wait "$server"; echo enumkit-ended; wait "$watcher"
`;

async function findBinary({ binary, version }: ServerSpec): Promise<string | undefined> {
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

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function recipe({ dialect }: ServerSpec, folder: string, port: number, isRoot: boolean) {
  if (dialect === 'postgres') {
    const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'fsync=off', 'max_connections=300'];
    return {
      init: '"$BIN/initdb" -D "$FOLDER/data" -U postgres -A trust -E UTF8 --locale=C --no-sync',
      args: ['-D', `${folder}/data`, '-p', `${port}`, ...settings.flatMap((setting) => ['-c', setting])],
      signal: 'QUIT',
      url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    };
  }
  const user = isRoot ? '--user=root' : '';
  const common = `--no-defaults ${user} --datadir="$FOLDER/data"`;
  return {
    init:
      dialect === 'mysql'
        ? `"$BIN/mysqld" ${common} --initialize-insecure`
        : `PATH="$BIN:$BIN/../bin:$PATH" mariadb-install-db ${common} --auth-root-authentication-method=normal --skip-test-db`,
    args: [
      ...['--no-defaults', user, `--datadir=${folder}/data`, `--socket=${folder}/socket`].filter(Boolean),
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
export async function startInstalled(spec: ServerSpec): Promise<RunningServer | undefined> {
  const binary = process.platform === 'win32' ? undefined : await findBinary(spec);
  if (!binary) return undefined;

  const folder = mkdtempSync(join(tmpdir(), 'enumkit-server-'));
  const isRoot = process.getuid?.() === 0;
  // Postgres refuses to run as root.
  const account = isRoot && spec.dialect === 'postgres' ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (account) chownSync(folder, NOBODY, NOBODY);
  const { init, args, signal, url } = recipe(spec, folder, await freePort(), isRoot);
  const supervisor = spawn('sh', ['-c', SUPERVISOR, 'sh', binary, ...args], {
    ...account,
    cwd: folder,
    // In a group of its own, so that Ctrl-C does not end it before it has cleaned up.
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { PATH: process.env.PATH, FOLDER: folder, BIN: dirname(binary), INIT: init, SIGNAL: signal },
  });
  const ended = once(supervisor, 'exit');
  const stop = async (): Promise<void> => {
    supervisor.stdin.end();
    await ended;
  };
  const readLog = (): string => (existsSync(`${folder}/log`) ? readFileSync(`${folder}/log`, 'utf8') : '');

  try {
    await awaitVersion(url, () => readLog().includes('enumkit-ended'));
  } catch {
    const log = readLog().slice(-1000);
    await stop();
    throw new Error(`${binary} did not start:\n${log}`);
  }
  return { url, source: `installed binary ${binary}`, stop };
}
