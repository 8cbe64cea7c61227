import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { mysqlOptionsOf } from './mysql-options.ts';

const driverOptionsOf = (url: string) => mysqlOptionsOf(url).driver;
const URL_START = 'mysql://app@127.0.0.1/shop';

it.each([
  ['', undefined],
  ['?ssl-mode=DISABLED', undefined],
  ['?ssl-mode=REQUIRED', { rejectUnauthorized: false, verifyIdentity: false }],
  ['?sslaccept=accept_invalid_certs', { rejectUnauthorized: false, verifyIdentity: false }],
  ['?ssl-mode=VERIFY_CA', { rejectUnauthorized: true, verifyIdentity: false }],
  ['?sslaccept=strict', { rejectUnauthorized: true, verifyIdentity: true }],
  ['?sslMode=REQUIRED&ssl=true', { rejectUnauthorized: true, verifyIdentity: true }],
  ['?sslaccept=misspelt', { rejectUnauthorized: true, verifyIdentity: true }],
])('uses TLS as "%s" asks', (parameters, ssl) => {
  expect(driverOptionsOf(URL_START + parameters)).toEqual({ uri: URL_START, charset: 'utf8mb4', ssl });
});

it('trusts the authority in the named file', () => {
  const file = fileURLToPath(import.meta.url);
  const { ssl } = driverOptionsOf(`${URL_START}?sslcert=${encodeURIComponent(file)}`);
  expect(ssl).toMatchObject({ rejectUnauthorized: true, ca: readFileSync(file) });
});

it("passes the driver's own parameters on, and finds Prisma's socket", () => {
  expect(driverOptionsOf(`${URL_START}?pool_timeout=2&connectTimeout=5&socket=/run/db.sock`)).toMatchObject({
    uri: `${URL_START}?connectTimeout=5`,
    socketPath: '/run/db.sock',
  });
});
