import { BackedEnum, EnumDefinitionError } from '@enumkit/core';
import { expect, it } from 'vitest';
import { caseFilter, columnCheck, columnCodec, readColumnMap } from './index.ts';

class Status extends BackedEnum('Status', { Open: 'open', Done: { value: 'done', aliases: ['Open'] } }) {}
class Level extends BackedEnum('Level', { Low: 1, High: 2 }) {}

const name = { table: 't', column: 'c' };

it('gives a CHECK to text and integers, and to a native column only on SQLite', () => {
  const expressionOf = (declaration: Parameters<typeof columnCodec>[1], dialect: 'postgres' | 'sqlite') =>
    columnCheck(columnCodec('t.c', declaration), dialect, name)?.expression;
  expect(expressionOf(Status, 'postgres')).toBeUndefined();
  expect(expressionOf(Status, 'sqlite')).toBe(`"c" IN ('done', 'open')`);
  expect(expressionOf({ enum: Level, storage: 'text' }, 'postgres')).toBe(`"c" IN ('1', '2')`);
  expect(expressionOf({ enum: Level, storage: 'array' }, 'postgres')).toBe('"c"::bigint[] <@ ARRAY[1, 2]::bigint[]');
  expect(expressionOf({ enum: Level, storage: 'bitmask' }, 'sqlite')).toBeUndefined();
});

it('takes an entry of a column map as it is', () => {
  const [entry] = readColumnMap({ 'shop.t.c': { enum: Level, storage: 'native' } });
  expect(columnCodec('t.c', entry!)).toMatchObject({ storage: 'native', isArray: false, values: ['1', '2'] });
});

it('refuses what a server cannot hold only when it is told the server', () => {
  const list = { enum: Status, array: true };
  expect(columnCodec('t.c', list).isArray).toBe(true);
  expect(() => columnCodec('t.c', list, 'mysql')).toThrow(EnumDefinitionError);
});

it('counts aliases among the spellings that a collation takes for one', () => {
  expect([Status, Level].map((each) => columnCodec('t.c', each).hasLookalikes)).toEqual([true, false]);
});

it('writes a filter by thousands of cases without nesting them thousands deep', () => {
  const Many = BackedEnum('Many', Object.fromEntries(Array.from({ length: 5000 }, (_, at) => [`C${at}`, at])));
  const sql = (_: TemplateStringsArray, ...parts: unknown[]): { depth: number } => ({
    depth: 1 + Math.max(0, ...parts.map((part) => (part as { depth?: number }).depth ?? 0)),
  });
  const { depth } = caseFilter(columnCodec('t.c', Many), Many.cases(), { dialect: 'sqlite', sql, column: 'c' });
  expect(depth).toBeLessThan(20);
});
