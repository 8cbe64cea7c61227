import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { RunningServer } from './catalogue.ts';

/** An archive of an empty cluster. Loading it takes a fifth of the time that `initdb` does. */
export interface PgliteTemplate {
  readonly file: string;
  remove(): Promise<void>;
}

export async function createPgliteTemplate(): Promise<PgliteTemplate> {
  const { PGlite } = await import('@electric-sql/pglite');
  const db = await PGlite.create({ initDbStartParams: ['--wal-segsize=1'] });
  const archive = await db.dumpDataDir('none').finally(() => db.close());
  const folder = mkdtempSync(join(tmpdir(), 'enumkit-pglite-'));
  const file = join(folder, 'cluster.tar');
  writeFileSync(file, new Uint8Array(await archive.arrayBuffer()));
  return { file, remove: async () => rmSync(folder, { recursive: true }) };
}

/** Starts an instance in this process, behind a loopback socket. */
export async function startPglite(template: string): Promise<Pick<RunningServer, 'url' | 'stop'>> {
  // An instance lives for seconds, too short for optimising its WebAssembly to pay.
  setFlagsFromString('--wasm-tiering-budget=1000000000');
  const { PGlite } = await import('@electric-sql/pglite');
  const { PGLiteSocketServer } = await import('@electric-sql/pglite-socket');
  const db = await PGlite.create({ loadDataDir: new Blob([readFileSync(template)]) });
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 100 });
  await server.start();
  return {
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    stop: () => server.stop().then(() => db.close()),
  };
}
