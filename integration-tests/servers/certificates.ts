import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';

export const HAS_OPENSSL: boolean = spawnSync('openssl', ['version']).status === 0;

/** Protects `client.locked.key` and `client.p12`. */
export const KEY_PASSWORD = 'open-sesame';

export interface Certificates {
  readonly folder: string;
  path(name: string): string;
  /** What a server needs: `ca.pem`, `server.pem` and `server.key`. */
  serverFiles(): Record<string, Buffer>;
}

/**
 * Makes, for one test file, a private authority (`ca.pem`), an unrelated one (`other-ca.pem`), a client's certificate
 * for the account `certified`, and a server's certificate for 127.0.0.1. The name `localhost` is not in it.
 */
export function useCertificates(): Certificates {
  let folder: string;
  const path = (name: string): string => join(folder, name);
  const read = (name: string): Buffer => readFileSync(path(name));
  const openssl = (command: string): unknown =>
    execFileSync('openssl', command.split(' '), { cwd: folder, stdio: 'pipe' });
  const issue = (name: string, subject: string, more = ''): unknown =>
    openssl(
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${subject} ` +
        `-keyout ${name}.key -out ${name}.pem${more}`,
    );

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'enumkit-certificates-'));
    const signed = ' -CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE';
    issue('ca', 'authority');
    issue('other-ca', 'other');
    issue('server', 'database', `${signed} -addext subjectAltName=IP:127.0.0.1`);
    issue('client', 'certified', signed);
    openssl(`pkey -in client.key -aes256 -passout pass:${KEY_PASSWORD} -out client.locked.key`);
    openssl(`pkcs12 -export -in client.pem -inkey client.key -passout pass:${KEY_PASSWORD} -out client.p12`);
    openssl('x509 -in ca.pem -outform DER -out ca.der');
    writeFileSync(path('client.both.pem'), Buffer.concat([read('client.pem'), read('client.key')]));
    writeFileSync(path('ca.windows.pem'), `\uFEFF${read('ca.pem').toString().replaceAll('\n', '\r\n')}`);
    mkdirSync(path('prisma'));
    writeFileSync(path('prisma/beside-schema.pem'), read('ca.pem'));
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    get folder() {
      return folder;
    },
    path,
    serverFiles: () => Object.fromEntries(['ca.pem', 'server.pem', 'server.key'].map((name) => [name, read(name)])),
  };
}
