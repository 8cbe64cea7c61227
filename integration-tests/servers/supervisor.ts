import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { awaitVersion } from './connection.ts';

const NOBODY = 65534;

export const IS_ROOT: boolean = process.getuid?.() === 0;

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

/** Where one program runs: a temporary folder and a free loopback port. */
export interface Place {
  readonly folder: string;
  readonly port: number;
}

export interface Recipe {
  /** A shell command that prepares the folder. It has `$FOLDER`, and the program's own folder as `$BIN`. */
  readonly init: string;
  readonly args: readonly string[];
  /** The signal that ends the program at once. */
  readonly signal: string;
  /** Answers a query once the program is ready. */
  readonly url: string;
  /** Written into the folder first, and readable by the program alone, as a TLS key must be. */
  readonly files?: Readonly<Record<string, string | Uint8Array>> | undefined;
  readonly refusesRoot?: boolean;
}

export interface Supervised extends Place {
  readonly url: string;
  readLog(): string;
  stop(): Promise<void>;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Starts a server or a pooler, and waits until it answers. It ends, and its folder goes, with this process. */
export async function supervise(binary: string, recipeFor: (place: Place) => Recipe): Promise<Supervised> {
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), 'enumkit-server-'));
  const { init, args, signal, url, files = {}, refusesRoot } = recipeFor({ folder, port });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content, { mode: 0o600 });
  const account = IS_ROOT && refusesRoot ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (account) for (const name of ['.', ...Object.keys(files)]) chownSync(join(folder, name), NOBODY, NOBODY);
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
  return { url, folder, port, readLog, stop };
}
