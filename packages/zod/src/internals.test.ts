import { BackedEnum } from '@enumkit/core';
import { afterEach, expect, it, vi } from 'vitest';
import * as z from 'zod';

class Suit extends BackedEnum('Suit', { Hearts: 'H' }) {}

afterEach(() => vi.doUnmock('zod'));

/** Loads the adapter on a Zod in which some exports have changed. */
async function loadWith(changes: object) {
  vi.resetModules();
  vi.doMock('zod', () => ({ ...z, ...changes }));
  return import('./index.ts');
}

const ignoring = (member: string) => ({
  unknown() {
    const schema = z.unknown();
    Object.defineProperty(schema._zod, member, { get() {}, set() {} });
    return schema;
  },
});

const runningAs = (run: (payload: object) => unknown) => ({
  codec: (...args: Parameters<typeof z.codec>) => {
    const schema = z.codec(...args);
    Object.assign(schema._zod, { run });
    return schema;
  },
});

it('works on the Zod that is installed', async () => {
  expect((await loadWith({})).zEnum(Suit).parse('H')).toBe(Suit.Hearts);
});

it.each([
  ['has no codec class', { ZodCodec: undefined }, 'init'],
  ['ignores _zod.values', ignoring('values'), '_zod.values is ignored'],
  ['ignores _zod.toJSONSchema', ignoring('toJSONSchema'), '_zod.toJSONSchema is ignored'],
  ['gives its result elsewhere', runningAs(() => ({})), 'a codec does not convert'],
  ['reports its issues elsewhere', runningAs((payload) => payload), 'a codec accepts a bad value'],
])('refuses every schema on a Zod that %s', async (_, changes, problem) => {
  const { zEnum, zEnumSet } = await loadWith(changes);
  for (const make of [zEnum, zEnumSet]) {
    expect(() => make(Suit)).toThrow(problem);
    expect(() => make(Suit)).toThrow(/this version of Zod.*Upgrade enumkit/);
  }
});
