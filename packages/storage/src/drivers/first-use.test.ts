import { BackedEnum } from '@enumkit/core';
import { expect, it } from 'vitest';
import { readColumnMap } from '../column-map.ts';
import { isSetupStatement, refuseMissingColumns } from './first-use.ts';

it.each([
  'ROLLBACK',
  'begin;',
  '\uFEFF\r\n\r\n-- select\r\nCREATE TABLE a (b int)',
  '/* select\n */ # select\nSet x = 1',
])('lets %j run before the map is checked', (sql) => {
  expect(isSetupStatement(sql)).toBe(true);
});

it.each(['SELECT 1', '(SELECT 1)', '-- create\nDELETE FROM a', '/* create', 'created', '', undefined])(
  'checks the map before %j',
  (sql) => {
    expect(isSetupStatement(sql)).toBe(false);
  },
);

it('names every missing column, and where it looked', () => {
  const Side = BackedEnum('Side', ['up']);
  expect(() => refuseMissingColumns(readColumnMap({ 'a.b': Side, 'c.d': Side }), 'the database is shop')).toThrow(
    /^Column a\.b: .*\(the database is shop\).* Also missing: c\.d\.$/,
  );
});
