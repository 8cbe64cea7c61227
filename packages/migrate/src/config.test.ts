import { BackedEnum } from '@enumkit/core';
import { describe, expect, it } from 'vitest';
import { type Config, readConfig } from './config.ts';
import { loadDriver } from './driver.ts';
import { applyMigration } from './run/apply.ts';
import { planMigration } from './run/plan.ts';
import { hidePasswords, showUrl } from './url/passwords.ts';

const columns = { 'orders.status': BackedEnum('Status', ['paid']) };
const url = 'sqlite::memory:';

describe('a config', () => {
  it.each([
    [undefined, 'Expected a config'],
    [{ columns }, 'There is no database URL'],
    [{ url: ' ', columns }, 'There is no database URL'],
    [{ url: 5432, columns }, 'must be a string'],
    [{ url: 'mssql://sa:secret@db/shop', columns }, /^The database URL must start with postgres:, .* or sqlite:\.$/],
    [{ url }, 'has no columns'],
    [{ url, columns: {} }, 'lists no columns'],
    [{ url, colums: columns }, 'no option "colums"'],
  ])('is refused with its fault: %j', async (config, message) => {
    await expect(readConfig(config as Config)).rejects.toThrow(message);
  });

  it('takes promised columns, and a URL with the line end of a secrets file', async () => {
    const read = await readConfig({ url: `${url}\r\n`, columns: Promise.resolve(columns) });
    expect(read).toMatchObject({ url, columns: [{ table: 'orders', column: 'status' }] });
  });

  it.each([0, -1, 1.5, Number.NaN, 2 ** 31, '5'])('takes no lock timeout of %s', async (lockTimeout) => {
    await expect(applyMigration({ url, columns }, { lockTimeout } as never)).rejects.toThrow('whole number');
  });

  it('does not contract for "online" alone', async () => {
    await expect(planMigration({ url, columns }, { online: true })).rejects.toThrow('give "contract" as well');
  });
});

describe('a password', () => {
  it.each([
    'postgres://app:hunter2@db:5432/shop',
    'postgres://app:hunter2@x/#?@db:5432/shop?sslmode=require',
    'postgres://db:5432/shop?user=app&password=hunter2@x',
  ])('is left out of %s', (given) => {
    expect(showUrl(given)).toBe('postgres://db:5432/shop');
  });

  it('is left out where the host was forgotten', () => {
    expect(showUrl('postgres://app:hunter2/shop')).toBe('the database');
  });

  it("is taken out of a driver's message, as written and as decoded", () => {
    expect(hidePasswords('a(%2Fb or a(/b', 'mysql://app:a(%2Fb@db/shop')).toBe('*** or ***');
  });
});

describe('a driver that is not installed', () => {
  const importing = (name: string) => () => import(/* @vite-ignore */ name);

  it('is named with its install command', async () => {
    await expect(loadDriver('enumkit-absent', importing('enumkit-absent'))).rejects.toMatchObject({
      code: 'missing-driver',
      message: expect.stringContaining('npm install enumkit-absent'),
    });
  });

  it('is not blamed for a missing dependency of its own', async () => {
    await expect(loadDriver('pg', importing('enumkit-absent'))).rejects.toMatchObject({ code: 'ERR_MODULE_NOT_FOUND' });
  });
});
