import { once } from 'node:events';
import { createRequire } from 'node:module';
import { type AddressInfo, createServer } from 'node:net';
import { inspect } from 'node:util';
import {
  applyMigration,
  assertEnumsInSync,
  checkEnums,
  EnumDriftError,
  MigrationError,
  planMigration,
} from 'enumkit/migrate';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { CONTRACT, createTable, enumWith, useDatabase, valuesOf } from './fixture.ts';

const columns = { 'orders.status': enumWith('paid') };

it.each(['postgres', 'mysql'])(
  'a %s server that hangs up is named, and the password is nowhere in the error',
  async (scheme) => {
    const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const address = `127.0.0.1:${(server.address() as AddressInfo).port}/shop`;
    const error = await checkEnums({ url: `${scheme}://app:hunter2@${address}`, columns }).catch((caught) => caught);
    expect(error).toMatchObject({
      code: 'connection-failed',
      message: expect.stringContaining(`${scheme}://${address}`),
    });
    expect(inspect(error, { depth: null })).not.toContain('hunter2');
  },
);

it("the CommonJS build's errors are instances of the ES module's classes", async () => {
  const error = await createRequire(import.meta.url)('enumkit/migrate')
    .checkEnums({ columns })
    .catch((caught: unknown) => caught);
  expect([error instanceof MigrationError, error instanceof EnumDriftError]).toEqual([true, false]);
});

describe.each([
  ['enumkit', 'EnumDefinitionError'],
  ['enumkit', 'EnumValueError'],
  ['enumkit/json', 'EnumJsonError'],
  ['enumkit/migrate', 'MigrationError'],
  ['enumkit/migrate', 'MigrationRefusedError'],
  ['enumkit/migrate', 'EnumDriftError'],
  ['enumkit/prisma', 'StoredAliasError'],
])('%s: %s', (entry, name) => {
  it('is known to the other build, and is no instance of a subclass', async () => {
    const [Imported, Required] = [(await import(entry))[name], createRequire(import.meta.url)(entry)[name]];
    class Special extends Imported {}
    const [own, other, special] = [Imported, Required, Special].map(({ prototype }) => Object.create(prototype));
    const samples = [own, other, special, new Error(name), null, name];
    expect(Imported).not.toBe(Required);
    expect(samples.map((error) => error instanceof Imported)).toEqual([true, true, true, false, false, false]);
    expect(samples.map((error) => error instanceof Required)).toEqual([true, true, true, false, false, false]);
    expect(samples.map((error) => error instanceof Special)).toEqual([false, false, true, false, false, false]);
  });
});

describeServers(['postgres', 'mysql', 'sqlite'], 'checking', (server) => {
  const db = useDatabase(server);
  const arrange = () => createTable(db, { storage: 'text', labels: ['paid', 'sent'], rows: ['sent'] });

  it('names every column that matches nothing', async () => {
    const table = await arrange();
    await db.query(`CREATE VIEW ${table}_view AS SELECT * FROM ${table}`);
    const keys = [`${table}.state`, 'nowhere.status', `${table}_view.status`];
    const config = { url: db.url, columns: Object.fromEntries(keys.map((key) => [key, enumWith('paid')])) };
    await expect(checkEnums(config)).rejects.toMatchObject({
      code: 'missing-column',
      message: expect.stringContaining(keys.join(', ')),
    });
  });

  it('stops new code that the column would refuse, but not old code', async () => {
    const table = await arrange();
    const configOf = (...cases: string[]) => ({ url: db.url, columns: { [`${table}.status`]: enumWith(...cases) } });
    await assertEnumsInSync(configOf('paid'));
    await expect(assertEnumsInSync(configOf('paid'), { strict: true })).rejects.toThrow('accepts "sent"');
    const error = await assertEnumsInSync(configOf('paid', 'new')).catch((caught) => caught);
    expect(error).toBeInstanceOf(EnumDriftError);
    expect(error.drift).toMatchObject([{ code: 'missing-label', labels: ['new'], found: ['paid', 'sent'] }]);
  });

  it('never adds a label that was misread', async () => {
    const label = 'pay\ufffd';
    const table = await arrange();
    const config = { url: db.url, columns: { [`${table}.status`]: enumWith('paid', 'sent', label) } };
    await expect(applyMigration(config)).rejects.toMatchObject({
      refusals: expect.arrayContaining([expect.objectContaining({ code: 'unsupported-label', label })]),
    });
  });

  it('mends a misread label that the column has, by an alias', async () => {
    const table = await createTable(db, { storage: 'plain', labels: [], rows: ['pay\ufffd'] });
    await applyMigration({ url: db.url, columns: { [`${table}.status`]: enumWith(['payé', 'pay\ufffd']) } }, CONTRACT);
    expect(await valuesOf(db, table)).toEqual(['payé']);
  });

  it('keeps a refusal short, however many labels the rows hold', async () => {
    const rows = Array.from({ length: 300 }, (_, index) => `junk ${index}`);
    const table = await createTable(db, { storage: 'plain', labels: [], rows });
    const { refusals } = await planMigration(
      { url: db.url, columns: { [`${table}.status`]: enumWith('paid') } },
      CONTRACT,
    );
    expect(refusals).toHaveLength(20);
  });

  it("passes on what a caller's callback throws, as it is", async () => {
    const table = await arrange();
    const config = { url: db.url, columns: { [`${table}.status`]: enumWith(['paid', 'sent']) } };
    const stop = Object.assign(new Error('Stop'), { code: 'ABORT_ERR' });
    const fail = () => Promise.reject(stop);
    await expect(applyMigration(config, { ...CONTRACT, confirm: fail })).rejects.toBe(stop);
    await expect(applyMigration(config, { ...CONTRACT, onProgress: fail })).rejects.toBe(stop);
    expect(await valuesOf(db, table)).toEqual(['sent']);
  });
});
