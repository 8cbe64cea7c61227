import { expect, it, onTestFinished } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { isLine1 } from './dialects.ts';
import { createDrizzleProject } from './project.ts';

const PLAN = ['plan', '--format', 'drizzle', '--out', 'drizzle'];
const SLOW = 240_000;

// Each run of drizzle-kit takes a second or two. It knows no difference between MySQL and MariaDB.
describeServers(['postgres', isLine1 ? 'mariadb' : 'mysql', 'sqlite'], 'plan --format drizzle', (server) => {
  const { dialect } = server;
  const isPostgres = dialect === 'postgres';

  function schemaWith({ shipped = "'sent'", code = '8', more = '', preset = 'Shipped', columns = '', rest = '' }) {
    const native = isPostgres ? 'status()' : 'column(Status)';
    const members = { postgres: "set(status, { storage: 'array' })", sqlite: "set(Status, { storage: 'json' })" }[
      dialect as string
    ];
    return `class Status extends BackedEnum('Status', { Held: "it's held", Shipped: ${shipped}, ${more} }) {}
      const Code = mapped(Status, { Held: 1, Shipped: ${code}, ${more && 'Lost: 4'} });
      ${isPostgres ? "export const shop = core.pgSchema('shop'), status = pgEnumType('OrderStatus', Status, { schema: shop });" : ''}
      export const orders = table('orders', {
        id: int().primaryKey(),
        status: ${native}.notNull().default(Status.${preset}),
        words: column(Status, { storage: 'text' }).default(Status.Held),
        code: column(Code).default(Status.Shipped),
        members: ${members ?? "set(Status, { storage: 'set' })"}.default(EnumSet.of(Status, [Status.Held, Status.Shipped])),
        document: set(Status, { storage: 'json' }).default([Status.Held]),
        mask: set(Code, { storage: 'bitmask' }).default([Status.Held]),
        ${columns}
      });
      export const notes = table('notes', { sale: int().references(() => orders.id, { onDelete: 'cascade' }) });
      export const shipped = view('shipped').as((query) => query.select({ id: orders.id }).from(orders).where(eq(orders.status, Status.Shipped)));
      ${rest}`;
  }

  async function start(schema = schemaWith({})) {
    const project = await createDrizzleProject(server);
    project.writeSchema(schema);
    expect(await project.generate()).toContain('Your SQL migration');
    await project.migrate();
    return project;
  }

  /** It writes nothing, so the project can go on. On SQLite it adds a change that drizzle-kit would ask about. */
  async function expectRefusalsByName(project: Awaited<ReturnType<typeof start>>) {
    const files = project.files();
    const rest = "export const extra = table('extra', { id: int() });";
    const schema = schemaWith({ more: "Lost: 'lost'", preset: 'Lost', columns: 'total: int()', rest });
    project.writeSchema(isPostgres ? schema : schema.replace('sale: int()', 'purchase: int()'));
    const { status, refusals } = await project.enumkit(...PLAN);
    expect(status).toBe(1);
    const fixes = Object.fromEntries(refusals.map(({ object, fix }: Record<string, string>) => [object, fix]));
    const expected = {
      'column orders.status': expect.stringContaining('--contract'),
      'column orders.total': expect.stringContaining('drizzle-kit generate'),
      'table extra': expect.stringContaining('drizzle-kit generate'),
    };
    expect(fixes).toEqual(isPostgres ? expected : expect.objectContaining(expected));
    if (!isPostgres) expect(JSON.stringify(refusals)).toContain('drops the column notes.sale');
    expect(project.files()).toEqual(files);
  }

  it('refuses other changes by name, and takes a rename and a default to the end', { timeout: SLOW }, async () => {
    const project = await start();
    const { query } = project.database;
    expect(await project.enumkit('check', '--strict')).toMatchObject({ status: 0, drift: [] });
    await query("INSERT INTO orders (id, words) VALUES (1, 'sent'); INSERT INTO notes VALUES (1)");
    async function release(...flags: string[]) {
      const result = await project.enumkit(...PLAN, ...flags);
      expect(result).toMatchObject({ status: 0, file: expect.stringContaining('enumkit_') });
      await project.migrate();
      return result;
    }

    if (isPostgres || dialect === 'sqlite') await expectRefusalsByName(project);

    const renamed = { shipped: "{ value: 'shipped', aliases: ['sent'] }", code: '{ value: 2, aliases: [8] }' };
    project.writeSchema(schemaWith(renamed));
    await release();
    await query("INSERT INTO orders (id, status, words, code) VALUES (2, 'shipped', 'shipped', 2)");

    // The label is added and used in one run of Drizzle's migrator.
    project.writeSchema(schemaWith({ ...renamed, more: "Lost: 'lost'", preset: 'Lost' }));
    await release('--contract');
    expect(await project.generate()).toContain('No schema changes');
    await query('INSERT INTO orders (id) VALUES (3)');
    expect(await query('SELECT status, words, code FROM orders ORDER BY id')).toEqual([
      { status: 'shipped', words: 'shipped', code: 2 },
      { status: 'shipped', words: 'shipped', code: 2 },
      { status: 'lost', words: "it's held", code: 2 },
    ]);
    expect(await query('SELECT id FROM shipped ORDER BY id')).toEqual([{ id: 1 }, { id: 2 }]);
    expect(await query('SELECT sale FROM notes')).toEqual([{ sale: 1 }]);

    const fresh = await server.createDatabase();
    onTestFinished(fresh.drop);
    await project.migrate(fresh);
    expect(await project.enumkit('check', '--strict', '--url', fresh.url)).toMatchObject({ status: 0, drift: [] });
  });

  // What follows does not depend on the server.
  if (dialect !== 'sqlite') return;

  it('writes a migration where only the snapshot or only the database changes', { timeout: SLOW }, async () => {
    const project = await start(schemaWith({ more: "Lost: 'lost'" }));
    const files = project.files();
    expect(await project.enumkit(...PLAN)).toMatchObject({ status: 0, steps: [] });
    expect(project.files()).toEqual(files);

    // An expansion drops no label, so only the snapshot changes. The contraction then finds the snapshot up to date.
    project.writeSchema(schemaWith({}));
    expect(await project.enumkit(...PLAN)).toMatchObject({
      steps: [],
      file: expect.stringContaining('enumkit_expand'),
    });
    await project.migrate();
    expect(await project.enumkit(...PLAN, '--contract')).toMatchObject({
      file: expect.stringContaining('enumkit_contract'),
    });

    // These two refusals are read from enumkit's own SQL, which is the same on both lines.
    if (!isLine1) {
      expect((await project.enumkit(...PLAN, '--contract')).refusals[0].message).toContain('holds these steps already');
    }
    await project.migrate();
    if (!isLine1) {
      project.writeSchema(schemaWith({ more: "Found: 'found'" }).replace('Lost: 4', 'Found: 16'));
      await project.enumkit('apply', '--yes');
      expect((await project.enumkit(...PLAN)).refusals[0].message).toContain('already, but no migration adds it');
    }

    project.write('drizzle.config.ts', "throw new Error('broken config');");
    expect(await project.enumkit(...PLAN)).toMatchObject({
      status: 2,
      error: { message: expect.stringContaining('broken config') },
    });
  });
});
