import { BackedEnum, byName } from '@enumkit/core';
import { expect, it } from 'vitest';
import { checkDialect, defaultStorage, SCALAR_STORAGES, SET_STORAGES } from './kinds.ts';

it("chooses the default storage by the scalars, which may be a view's", () => {
  class Level extends BackedEnum('Level', { Low: 1 }) {}
  expect([Level, byName(Level)].map(defaultStorage)).toStrictEqual(['integer', 'native']);
});

it.each([
  ['postgres', ['set']],
  ['mysql', ['array']],
  ['mariadb', ['array']],
  ['sqlite', ['array', 'set']],
] as const)('refuses on %s only %j', (dialect, lacking: readonly string[]) => {
  for (const storage of [...SCALAR_STORAGES, ...SET_STORAGES]) {
    const check = expect(() => checkDialect('t.c', storage, dialect));
    if (lacking.includes(storage)) check.toThrow(`Column t.c: ${dialect} has no storage '${storage}'`);
    else check.not.toThrow();
  }
});
