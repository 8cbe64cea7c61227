import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { findBinary, INSTALL_MARIADB, startInstalled } from './binaries.ts';
import { SERVERS } from './catalogue.ts';
import { freePort, type Supervised } from './supervisor.ts';

const PROVIDERS = ['/usr/lib/galera/libgalera_smm.so', '/usr/lib64/galera-4/libgalera_smm.so'];

/**
 * Gives a joining node the donor's files, which on one machine is a plain copy. MariaDB's own scripts for that come in
 * a package that starts a service. The joiner's address ends in its folder.
 */
const TRANSFER = `#!/bin/sh
await() { while [ -d "$FOLDER" ] && [ ! -s "$1" ]; do sleep 0.1; done; }
while [ $# -gt 0 ]; do
  case $1 in --role) role=$2 ;; --address) address=$2 ;; esac
  shift
done
if [ "$role" = joiner ]; then
  echo "ready $address$FOLDER"
  await "$FOLDER/position"
  cat "$FOLDER/position"
else
  joiner=/\${address#*/}
  echo 'flush tables'
  await "$FOLDER/data/tables_flushed"
  position=$(cat "$FOLDER/data/tables_flushed")
  rm "$FOLDER/data/tables_flushed"
  cp -R "$FOLDER/data/." "$joiner/data" || exit 1
  echo continue
  echo "$position" >"$joiner/position"
  echo "done $position"
fi
`;

/** Galera's library, where both it and MariaDB are installed. */
export async function findGalera(): Promise<string | undefined> {
  return (await findBinary(SERVERS.mariadb)) && PROVIDERS.find(existsSync);
}

/** Starts a MariaDB Galera cluster of three nodes, with every port on loopback. */
export async function startGalera(provider: string): Promise<Supervised[]> {
  const seed = await freePort();
  const first = await startNode(provider, seed, '');
  const joining = await Promise.allSettled(
    [1, 2].map(async () => startNode(provider, await freePort(), `127.0.0.1:${seed}`)),
  );
  const nodes = [first, ...joining.flatMap((node) => (node.status === 'fulfilled' ? [node.value] : []))];
  try {
    for (const node of joining) if (node.status === 'rejected') throw node.reason;
    for (const node of nodes) await awaitSynced(node);
    return nodes;
  } catch (error) {
    await Promise.all(nodes.map((node) => node.stop()));
    throw error;
  }
}

async function startNode(provider: string, groupPort: number, peer: string): Promise<Supervised> {
  const [istPort, sstPort] = [await freePort(), await freePort()];
  const options = [
    `gmcast.listen_addr=tcp://127.0.0.1:${groupPort}`,
    `ist.recv_addr=127.0.0.1:${istPort}`,
    `ist.recv_bind=127.0.0.1:${istPort}`,
    'gcache.size=16M',
    // A busy machine must not pass for a node that has failed.
    'evs.suspect_timeout=PT60S',
    'evs.inactive_timeout=PT120S',
    'evs.install_timeout=PT60S',
  ];
  const node = await startInstalled(SERVERS.mariadb, ({ folder, port }) => ({
    files: { wsrep_sst_copy: TRANSFER },
    init: `${peer ? 'mkdir data' : INSTALL_MARIADB} && chmod +x wsrep_sst_copy && PATH="$FOLDER:$PATH"`,
    args: [
      '--wsrep-on=ON',
      `--wsrep-data-home-dir=${folder}`,
      `--wsrep-provider=${provider}`,
      `--wsrep-provider-options=${options.join(';')}`,
      `--wsrep-cluster-name=enumkit`,
      `--wsrep-cluster-address=gcomm://${peer}`,
      `--wsrep-node-address=127.0.0.1:${groupPort}`,
      `--wsrep-node-incoming-address=127.0.0.1:${port}`,
      `--wsrep-sst-receive-address=127.0.0.1:${sstPort}`,
      '--wsrep-sst-method=copy',
      '--binlog-format=ROW',
      '--innodb-log-file-size=16M',
      '--innodb-autoinc-lock-mode=2',
    ],
  }));
  return node as Supervised;
}

async function awaitSynced({ readLog }: Supervised): Promise<void> {
  const deadline = Date.now() + 120_000;
  while (!readLog().includes('Synchronized with group')) {
    if (Date.now() > deadline || readLog().includes('enumkit-ended'))
      throw new Error(`A Galera node did not join:\n${readLog().slice(-2000)}`);
    await sleep(100);
  }
}
