// Each test changes a private part of Drizzle as a later version might.
import { entityKind, eq, Param, SQL, sql, Table } from 'drizzle-orm';
import * as pg from 'drizzle-orm/pg-core';
import { drizzleColumns, pgEnumColumn } from 'enumkit/drizzle';
import { describe, expect, it, onTestFinished } from 'vitest';
import { isLine1, type Loose } from './dialects.ts';
import { Stage, StageCode } from './enums.ts';

const UNHOOKED = Object.getOwnPropertyDescriptors(SQL.prototype);

function replace(owner: Loose, name: string | symbol, value: unknown): void {
  const own = Object.getOwnPropertyDescriptor(owner, name);
  Object.defineProperty(owner, name, { value, configurable: true, writable: true });
  onTestFinished(() => void (own ? Object.defineProperty(owner, name, own) : delete owner[name]));
}

function expectRefusal(use: () => unknown, member: string): void {
  expect(use).toThrow(`has changed ${member}`);
  expect(use).toThrow('supports drizzle-orm 0.45');
}

const declare = (): Loose => pg.pgTable('parcels', { code: pgEnumColumn(StageCode) });
/** A table that Drizzle has not filled yet. */
const emptyTable = (): Loose => new (pg.PgTable as Loose)('parcels', undefined, 'parcels');

const named = (): Loose => pgEnumColumn('code', StageCode);

describe("a table's members", () => {
  it('refuses a table without a schema or an extra config', () => {
    const [withoutSchema, withoutConfig] = [emptyTable(), emptyTable()];
    delete withoutSchema[(Table as Loose).Symbol.Schema];
    delete withoutConfig[(Table as Loose).Symbol.ExtraConfigBuilder];
    expectRefusal(() => named().build(withoutSchema), "a table's schema");
    expectRefusal(() => named().build(withoutConfig), "a table's extra config");
    const table = declare();
    delete table[(Table as Loose).Symbol.Schema];
    expectRefusal(() => drizzleColumns({ table }), "a table's schema");
  });

  it('refuses a table that gives no SQL', () => {
    const table = emptyTable();
    replace(table, isLine1 ? Symbol.for('drizzle:Qualifier') : 'getSQL', undefined);
    expectRefusal(() => named().build(table), "a table's SQL");
  });

  it('refuses a table that builds the columns of its indexes first', () => {
    expectRefusal(() => named().buildExtraConfigColumn(emptyTable()), 'the order in which a table builds its columns');
  });
});

describe('printing', () => {
  /** A table whose SQL is of a class that enumkit has not met, as that of a second install is. */
  function declareWith(change: (prototype: Loose) => void): () => unknown {
    const prototype = Object.fromEntries(Object.entries(UNHOOKED).map(([name, { value }]) => [name, value]));
    change(prototype);
    const table = emptyTable();
    const own = Object.create(prototype);
    replace(table, isLine1 ? Symbol.for('drizzle:Qualifier') : 'getSQL', isLine1 ? own : () => own);
    return () => named().build(table);
  }
  const printer = isLine1 ? 'collectSQL' : 'buildQueryFromSourceParams';

  it.each(['toQuery', printer])('refuses SQL without %s', (method) => {
    expectRefusal(
      declareWith((prototype) => delete prototype[method]),
      `SQL's ${method}()`,
    );
  });

  it('refuses a printer that takes other arguments', () => {
    expectRefusal(
      declareWith((prototype) => Object.assign(prototype, { [printer]: (_: unknown) => {} })),
      `SQL's ${printer}()`,
    );
  });

  it('refuses a chunk of a new kind, and a subquery without its members', () => {
    const table = declare();
    const select = (where: Loose) => new pg.QueryBuilder().select().from(table).where(where);
    const unknown: Loose = { getSQL: () => new SQL([unknown]) };
    expectRefusal(() => select(sql`${unknown}`).toSQL(), 'the kinds of its chunks');
    const subquery: Loose = select(undefined).as('inner');
    const changed = Object.create(Object.getPrototypeOf(subquery), { _: { value: { alias: 'inner' } } });
    expectRefusal(() => select(sql`exists ${changed}`).toSQL(), "a subquery's members");
  });

  it(isLine1 ? 'refuses an aliased column without its original' : 'refuses a dialect without casing', () => {
    const table = declare();
    const dialect = Object.assign(new pg.PgDialect(), { casing: {} });
    const alias = Object.create(table.code, { isAlias: { value: true } });
    if (isLine1) replace(alias, Symbol.for('drizzle:OriginalColumn'), undefined);
    const query = sql`select ${isLine1 ? alias : sql.identifier('code')} from ${table} where ${eq(table.code, Stage.Packed)}`;
    expectRefusal(() => dialect.sqlToQuery(query), isLine1 ? "an alias's original column" : "a dialect's casing");
  });

  // Only with these peers do the tests and enumkit load the same copy of Drizzle.
  if (!process.env.ENUMKIT_PEERS) return;

  it.each<[string, () => void]>([
    ["SQL's shouldInlineParams", () => replace(SQL.prototype, 'inlineParams', () => sql``)],
    ['the kinds of its chunks', () => replace(Param, entityKind, 'Parameter')],
    // On 1.0 the operators share their text, so a test can change it.
    ...(isLine1
      ? [['the SQL of its operators', () => replace(eq(sql``, 1).queryChunks[1], 'value', ' equals ')] as Loose]
      : []),
  ])('refuses a change of %s', (member, change) => {
    const use = declareWith(() => {});
    change();
    expectRefusal(use, member);
  });
});

// Only with these peers do the tests and enumkit load the same copy of Drizzle.
if (process.env.ENUMKIT_PEERS)
  describe("a column builder's members", () => {
    const builders = pg.PgIntegerBuilder.prototype as Loose;

    it.each(['build', 'buildExtraConfigColumn'])('refuses a builder without %s', (method) => {
      replace(builders, method, undefined);
      expectRefusal(declare, `a column builder's ${method}()`);
    });

    it('refuses a builder that copies its config, or builds arrays another way', () => {
      const { build } = builders;
      replace(builders, 'build', function (this: Loose, table: unknown) {
        return build.call({ config: { ...this.config } }, table);
      });
      expectRefusal(declare, "a column's config");
      replace(builders, 'array', function (this: Loose) {
        this.config.dimensions = 1;
        return isLine1 ? { config: {} } : this;
      });
      expectRefusal(() => named().array(), "a column builder's array()");
    });

    it('refuses a column that does not say where its name comes from', () => {
      const builder = named();
      delete builder.config.keyAsName;
      expectRefusal(() => builder.build(emptyTable()), "a column's members");
    });
  });
