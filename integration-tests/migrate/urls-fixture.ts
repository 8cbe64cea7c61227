import { inspect } from 'node:util';
import { checkEnums } from 'enumkit/migrate';
import { afterAll, beforeAll, describe, expect, vi } from 'vitest';
import { type Certificates, HAS_OPENSSL, KEY_PASSWORD, useCertificates } from '../servers/certificates.ts';
import { cannotRun } from '../servers/index.ts';
import { enumWith } from './fixture.ts';

export const PASSWORD = 'hunter2';

/** As people paste them into a URL. */
export const RAW_PASSWORDS = [
  '100%',
  'a%zzb',
  '%80%ff',
  'p#ss',
  '12#34',
  'p?ss',
  'p/ss',
  '1/2',
  'p@ss',
  'p@ss#1',
  'a b/c%',
  'é:&=+[]',
];

/** The suite runs in the folder of its certificates, so that its URLs can name them briefly. */
export function describeWithCertificates(title: string, suite: (certificates: Certificates) => void): void {
  describe(title, () => {
    if (!HAS_OPENSSL) return cannotRun('openssl is not installed.');
    const certificates = useCertificates();
    const home = process.cwd();
    beforeAll(() => {
      process.chdir(certificates.folder);
      vi.stubEnv('PGSSLMODE', undefined);
    });
    afterAll(() => process.chdir(home));
    suite(certificates);
  });
}

export const CREATE_TABLE = "CREATE TABLE orders (status varchar(9) CHECK (status IN ('paid')))";

const columns = { 'orders.status': enumWith('paid') };

export async function expectToConnect(url: string): Promise<void> {
  expect(await checkEnums({ url, columns })).toMatchObject({ ok: true });
}

export async function expectToFail(url: string, message: RegExp, secrets = [PASSWORD, KEY_PASSWORD]): Promise<void> {
  const error = await checkEnums({ url, columns }).catch((caught) => caught);
  expect(error).toMatchObject({ code: 'connection-failed', message: expect.stringMatching(message) });
  for (const secret of secrets) expect(inspect(error, { depth: null })).not.toContain(secret);
}
