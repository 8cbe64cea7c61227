import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mysqlOptionsOf } from './mysql-options.ts';
import { splitUrl } from './parts.ts';
import { showUrl } from './passwords.ts';
import { postgresOptionsOf } from './postgres-options.ts';

const passwordIn = (url: string | undefined): string => decodeURIComponent(new URL(url ?? '').password);
const passwords = fc.string({ unit: fc.constantFrom(...'a1F%#?/@:&+ é[],'), minLength: 1, maxLength: 12 });
const queries = fc.constantFrom('', '?application_name=a', '?user=me@corp');

it('finds the server behind any raw password, and shows only the server', () => {
  const law = fc.property(passwords, queries, (password, query) => {
    const url = `postgres://app:${password}@db:5432/shop${query}`;
    expect(splitUrl(url)).toMatchObject({ user: 'app', password, address: 'db:5432', path: '/shop' });
    expect(showUrl(url)).toBe('postgres://db:5432/shop');
  });
  fc.assert(law, { seed: 1, numRuns: 2000 });
});

it('gives the driver an encoded password as it is', () => {
  const law = fc.property(passwords, (password) => {
    const rest = `://app:${encodeURIComponent(password)}@db/shop`;
    expect(postgresOptionsOf(`postgres${rest}`).connectionString).toBe(`postgres${rest}`);
    expect(passwordIn(mysqlOptionsOf(`mysql${rest}`).driver.uri)).toBe(password);
  });
  fc.assert(law, { seed: 1 });
});

it.each([
  ['postgres://db:5432/shop?user=me@corp&password=p@ss/x', { user: undefined, address: 'db:5432', path: '/shop' }],
  ['postgres://app:secret@db:5432/shop@eu', { password: 'secret', address: 'db:5432', path: '/shop@eu' }],
  ['postgres://db:5432/shop@eu', { user: undefined, address: 'db:5432', path: '/shop@eu' }],
  ['postgres://me@corp:secret@[::1]:5432/shop', { user: 'me@corp', password: 'secret', address: '[::1]:5432' }],
  ['postgres://app:x?a=b@db/shop?schema=s', { password: 'x?a=b', address: 'db', query: 'schema=s' }],
  ['postgres:///shop?host=/run/postgresql', { user: undefined, address: '', path: '/shop' }],
])('reads %s', (url, parts) => {
  expect(splitUrl(url)).toMatchObject(parts);
});

it.each([
  ['postgres://app:hunter2@a:5432,b:5432/shop', /several hosts/],
  ['postgres://app:hunter2/shop', /host or the port/],
  ['postgres://app:hunter2@db:99999/shop', /host or the port/],
  ['postgres:app:hunter2@db', /needs "\/\/"/],
  ['postgres://?service=shop', /"service" is not read/],
])('says what is wrong with %s', (url, message) => {
  expect(() => postgresOptionsOf(url)).toThrow(message);
  expect(() => postgresOptionsOf(url)).not.toThrow('hunter2');
});
