// Schemas at two sizes, one ten times the other, for the benchmarks of growth.
import type { TestDatabase } from '../../integration-tests/servers/databases.ts';
import { listOf, withDatabase } from './databases.ts';

/** The enum that a contraction is to bring a schema's columns to. */
export interface Wanted {
  readonly cases: Readonly<Record<string, { readonly value: string; readonly aliases: readonly string[] }>>;
  readonly columns: readonly string[];
}

interface Schema extends Wanted {
  readonly sql: readonly string[];
}

interface Shape {
  readonly what: string;
  readonly small: number;
  readonly needsTypes?: boolean;
  make(size: number, dialect: TestDatabase['dialect']): Schema;
}

const COLUMNS_PER_TABLE = 10;

export const numbered = (count: number, prefix: string): string[] =>
  Array.from({ length: count }, (_, at) => prefix + at);

function casesOf(spellings: readonly (readonly string[])[]): Wanted['cases'] {
  return Object.fromEntries(spellings.map(([value = '', ...aliases], at) => [`Case${at}`, { value, aliases }]));
}

/** Tables of enum columns, each under a view that names the label which moves. */
function manyColumns(count: number, dialect: TestDatabase['dialect'], isShared: boolean): Schema {
  const labels = listOf(['new', 'sent', 'paid', 'void']);
  const names = numbered(COLUMNS_PER_TABLE, 's');
  const tables = numbered(count / COLUMNS_PER_TABLE, 't');
  const typeOf = (table: string, name: string): string => {
    if (dialect === 'postgres') return isShared ? 'status' : `${table}_${name}`;
    return dialect === 'sqlite' ? `text CHECK (${name} IN (${labels}))` : `enum(${labels})`;
  };
  const types = new Set(
    dialect === 'postgres' ? tables.flatMap((table) => names.map((name) => typeOf(table, name))) : [],
  );
  return {
    sql: [
      ...[...types].map((type) => `CREATE TYPE ${type} AS ENUM (${labels})`),
      ...tables.flatMap((table) => [
        `CREATE TABLE ${table} (id int PRIMARY KEY, ${names.map((name) => `${name} ${typeOf(table, name)}`).join(', ')})`,
        `CREATE VIEW ${table}_sent AS SELECT id FROM ${table} WHERE s0 = 'sent'`,
      ]),
    ],
    cases: casesOf([['new'], ['paid', 'sent'], ['refunded']]),
    columns: tables.flatMap((table) => names.map((name) => `${table}.${name}`)),
  };
}

function oneColumn(
  count: number,
  dialect: TestDatabase['dialect'],
  spellingsFor: (labels: readonly string[]) => string[][],
): Schema {
  const labels = numbered(count, 'a');
  const list = listOf(labels);
  const type =
    dialect === 'postgres' ? 'status' : dialect === 'sqlite' ? `text CHECK (s IN (${list}))` : `enum(${list})`;
  return {
    sql: [
      ...(dialect === 'postgres' ? [`CREATE TYPE status AS ENUM (${list})`] : []),
      `CREATE TABLE t (id int PRIMARY KEY, s ${type})`,
      `INSERT INTO t VALUES (1, '${labels[1]}')`,
      `CREATE VIEW listed AS SELECT id FROM t WHERE s IN (${listOf(labels.slice(1))})`,
    ],
    cases: casesOf(spellingsFor(labels)),
    columns: ['t.s'],
  };
}

const reordered = (labels: readonly string[]): string[][] =>
  [...labels.slice(1).reverse(), 'fresh'].map((label) => [label]);
const renamed = (labels: readonly string[]): string[][] => labels.map((label, at) => [`b${at}`, label]);

const SHAPES: readonly Shape[] = [
  { what: 'columns of separate types', small: 200, make: (size, dialect) => manyColumns(size, dialect, false) },
  {
    what: 'columns of one type',
    small: 200,
    needsTypes: true,
    make: (size, dialect) => manyColumns(size, dialect, true),
  },
  { what: 'cases', small: 2500, make: (size, dialect) => oneColumn(size, dialect, reordered) },
  { what: 'aliases', small: 2500, make: (size, dialect) => oneColumn(size, dialect, renamed) },
];

/** A schema that stands in a database. */
export interface Sized extends Wanted {
  readonly url: string;
}

async function create({ url, dialect, query }: TestDatabase, shape: Shape, size: number): Promise<Sized> {
  const { sql, ...wanted } = shape.make(size, dialect);
  await query(dialect === 'sqlite' ? `BEGIN; ${sql.join(';\n')}; COMMIT` : sql.join(';\n'));
  return { url, ...wanted };
}

/** Lends each shape of schema on each server, at both sizes. */
export async function forEachPair(use: (what: string, large: Sized, small: Sized) => Promise<void>): Promise<void> {
  for (const server of ['postgres', 'mysql', 'sqlite'] as const) {
    for (const shape of SHAPES.filter(({ needsTypes }) => !needsTypes || server === 'postgres')) {
      const size = shape.small * 10;
      const what = `${server}, ${size.toLocaleString('en-US')} ${shape.what}`;
      await withDatabase(server, (large) =>
        withDatabase(server, async (small) =>
          use(what, await create(large, shape, size), await create(small, shape, shape.small)),
        ),
      );
    }
  }
}
