import { active, byName, type EnumLike, except, mapped, only, PureEnum, withAliases } from 'enumkit';
import { findBreakingChanges, type LockConfig, lockOf } from 'enumkit/migrate';
import { describe, expect, it } from 'vitest';
import { enumFrom as status } from './declare.ts';

const column = (enumeration: EnumLike, options = {}, key = 'orders.status') => ({
  columns: { [key]: { enum: enumeration, ...options } },
});
const holding = (cases: object, options = {}) => column(status(cases), options);

/** Locks each release in turn, as a team would, and compares the last with the one before. */
async function compare(...releases: LockConfig[]) {
  let lock: string | undefined;
  for (const release of releases.slice(0, -1)) lock = JSON.stringify(await lockOf(release, lock));
  return findBreakingChanges(lock as string, releases.at(-1) as LockConfig);
}

/** A blocking finding starts with `!`. */
async function findings(...releases: LockConfig[]) {
  const result = await compare(...releases);
  expect(result.ok).toBe(!result.findings.some(({ blocking }) => blocking));
  return result.findings.map(({ blocking, code, value }) => `${blocking ? '!' : ''}${code} ${value ?? ''}`.trim());
}

const A = 'a';
const B = 'b';
const upcoming = (value: string | number, aliases: string[] = []) => ({ value, aliases, upcoming: true });
const deprecated = (value: string, aliases: string[] = []) => ({ value, aliases, deprecated: 'Use A' });
const also = (value: string, ...aliases: string[]) => ({ value, aliases });

describe('a history of cases', () => {
  it.each([
    [
      'no change',
      [
        { A, B },
        { A, B },
      ],
      [],
    ],
    [
      'a reorder',
      [
        { A, B },
        { B, A },
      ],
      [],
    ],
    ['a case that is written at once', [{ A }, { A, B }], ['!value-unreadable b']],
    ['a new case that is deprecated', [{ A }, { A, B: deprecated(B) }], ['!value-unreadable b']],
    ['an upcoming case', [{ A }, { A, B: upcoming(B) }], []],
    [
      'an upcoming case that comes into use',
      [
        { A, B: upcoming(B) },
        { A, B },
      ],
      [],
    ],
    [
      'one that comes into use under another value',
      [
        { A, B: upcoming(B) },
        { A, B: 'c' },
      ],
      ['!value-unreadable c'],
    ],
    [
      'one that comes into use under its alias alone',
      [
        { A, B: upcoming(B, ['c']) },
        { A, B: 'c' },
      ],
      ['!value-removed b'],
    ],
    ['an upcoming case that is withdrawn', [{ A, B: upcoming(B) }, { A }], []],
    [
      'a case in use that is marked upcoming, then dropped',
      [{ A, B }, { A, B: upcoming(B) }, { A, B: upcoming(B) }, { A }],
      ['needs-contraction b'],
    ],
    [
      'the same, given another value',
      [
        { A, B },
        { A, B: upcoming(B) },
        { A, B: upcoming('x') },
      ],
      ['!value-unreadable x', '!value-removed b'],
    ],
    ['a case that is dropped at once', [{ A, B }, { A }], ['!value-removed b']],
    [
      'a deprecation',
      [
        { A, B },
        { A, B: deprecated(B) },
      ],
      [],
    ],
    ['a deprecated case that is dropped', [{ A, B: deprecated(B) }, { A }], ['needs-contraction b']],
    ['a new alias', [{ A }, { A: also(A, 'x') }], []],
    ['an alias that becomes the value', [{ A: also(A, 'x') }, { A: also('x', A) }], []],
    ['an alias that is dropped', [{ A: also('x', A) }, { A: 'x' }], ['needs-contraction a']],
    ['a rename without its first release', [{ A }, { A: also('x', A) }], ['!value-unreadable x']],
    ['the same, marked upcoming', [{ A }, { A: upcoming('x', [A]) }], ['!value-unreadable x']],
    ['a rename without its second release', [{ A: also(A, 'x') }, { A: 'x' }], ['!value-removed a']],
    ['the same, of a deprecated case', [{ A: deprecated(A, ['x']) }, { A: deprecated('x') }], ['!value-removed a']],
    ['a rename without an alias', [{ A }, { A: 'x' }], ['!value-unreadable x', '!value-removed a']],
    ['a merge', [{ A, B }, { A: also(A, B) }], []],
    [
      'a merge into a new value',
      [{ A, B }, { C: also('c', A, B) }],
      ['!value-unreadable c', 'name-changed a', 'name-changed b'],
    ],
    ["a merge that writes the other case's value", [{ A, B }, { A: also(B, A) }], ['!value-reused b']],
    [
      "a merge that writes the other case's alias",
      [{ A, B: also(B, 'x') }, { A: also('x', A, B) }],
      ['!value-reused x'],
    ],
    [
      "an upcoming case on a dropped one's value",
      [
        { A, B },
        { A, C: upcoming(B) },
      ],
      ['!value-reused b'],
    ],
    ['a merge that is undone', [{ A: also(A, B) }, { A, B }], ['!value-reused b']],
    [
      'an alias that moves',
      [
        { A: also(A, 'x'), B },
        { A, B: also(B, 'x') },
      ],
      ['!value-reused x'],
    ],
    [
      'a swap',
      [
        { A, B },
        { A: B, B: A },
      ],
      ['!value-reused a', '!value-reused b'],
    ],
    [
      'a case with a new name',
      [
        { A, B },
        { A, C: B },
      ],
      ['name-changed b'],
    ],
    ['a new name and spelling at once', [{ A: also(A, 'x') }, { X: also('x', A) }], ['name-changed a']],
    [
      "a new case on a deprecated one's value",
      [
        { A, B: deprecated(B) },
        { A, C: B },
      ],
      ['!value-reused b'],
    ],
    ['a retired value under another name', [{ A, B }, { A }, { A }, { A, C: upcoming(B) }], ['!value-reused b']],
    ['a retired value under its own name', [{ A, B }, { A }, { A, B: upcoming(B) }], []],
    [
      'a retired alias of a case that was renamed since',
      [{ A: also(A, 'x') }, { A }, { C: A }, { C: also(A, 'x') }],
      [],
    ],
    [
      'a retired alias of another case',
      [
        { A: also(A, 'x'), B },
        { A, B },
        { A, B: also(B, 'x') },
      ],
      ['!value-reused x'],
    ],
    ['a late merge of a retired case', [{ A, B }, { A }, { A: also(A, B) }], []],
    [
      'a retired value that is written again',
      [{ A, B }, { A }, { A: also(A, B) }, { A: also(B, A) }],
      ['!value-reused b'],
    ],
    ['a reuse that has shipped', [{ A, B }, { A }, { A, C: upcoming(B) }, { A, C: B }], []],
    [
      'integers that shift',
      [
        { A: 0, B: 1 },
        { Z: 0, A: 1, B: 2 },
      ],
      ['!value-unreadable 2', '!value-reused 0', '!value-reused 1'],
    ],
    [
      'awkward values',
      [
        { A: '__proto__', B: '' },
        { A: 'constructor', B: '' },
      ],
      ['!value-unreadable constructor', '!value-removed __proto__'],
    ],
  ])('%s', async (_, history, expected) => {
    expect(await findings(...history.map((cases) => holding(cases)))).toEqual(expected);
    expect(await findings(...history.map((cases) => ({ enums: [status(cases)] })))).toEqual(expected);
  });

  it('gives each finding its place, and a fix that names the release to ship first', async () => {
    expect(await compare(holding({ A }), holding({ A: also('x', A) }))).toEqual({
      ok: false,
      findings: [
        {
          code: 'value-unreadable',
          blocking: true,
          enumName: 'Status',
          column: 'orders.status',
          value: 'x',
          message: 'This code writes A as "x", which the locked release cannot read.',
          fix: 'First ship a release in which A is { value: "a", aliases: ["x"] }. Swap the two in the next.',
        },
      ],
    });
  });

  it('reports what is allowed, and blocks on the rest', async () => {
    const [lock, config] = [await lockOf(holding({ A })), holding({ A: 'x' })];
    expect(await findBreakingChanges(lock, config, { allow: ['value-removed'] })).toMatchObject({
      ok: false,
      findings: [{ blocking: true }, { code: 'value-removed', blocking: false }],
    });
    expect((await findBreakingChanges(lock, config, { allow: ['value-removed', 'value-unreadable'] })).ok).toBe(true);
    await expect(findBreakingChanges(lock, config, { allow: ['removed' as never] })).rejects.toThrow('value-removed');
  });
});

describe('a default', () => {
  it('is written, however its case is marked', async () => {
    const [Next, Last] = [status({ A, B: upcoming(B) }), status({ A, B: deprecated(B) })];
    expect(await findings(holding({ A }), column(Next, { default: Next.fromName('B') }))).toEqual([
      '!value-unreadable b',
    ]);
    const asSet = { storage: 'json' };
    expect(await findings(column(Last, { ...asSet, default: [Last.fromName('B')] }), holding({ A }, asSet))).toEqual([
      '!value-removed b',
    ]);
  });
});

describe('a fallback', () => {
  const Old = status({ A, Unknown: 'unknown' });
  const readOnly = (options = {}) => column(except(Old, 'Unknown'), { onUnknown: Old.fromName('Unknown'), ...options });

  it('excuses a new case if it can never be written', async () => {
    expect(await findings(readOnly(), holding({ A, B }))).toEqual([]);
  });

  it.each([
    ['a case that can be written back', column(Old, { onUnknown: Old.fromName('Unknown') }), {}, 'destroys the value'],
    ['a function', column(Old, { onUnknown: () => Old.fromName('Unknown') }), {}, 'a function may give'],
    ['in a set', readOnly({ storage: 'json' }), { storage: 'json' }, 'a list or a set'],
  ])('does not if it is %s', async (_, locked, options, reason) => {
    expect((await compare(locked, holding({ A, B, Unknown: upcoming('unknown') }, options))).findings[0]).toMatchObject(
      {
        code: 'value-unreadable',
        value: B,
        message: expect.stringContaining(reason),
      },
    );
  });

  it('does not excuse a new spelling, which would hide rows of a known case', async () => {
    expect(await findings(readOnly(), holding({ A: also('x', A) }))).toEqual(['!value-unreadable x']);
  });

  it('does not excuse a case that this code drops', async () => {
    expect(await findings(holding({ A, B }), readOnly())).toEqual(['!value-removed b']);
  });
});

describe('a view', () => {
  const Letter = status({ A, B, C: 'c' });

  it('is compared by its own scalars', async () => {
    const numbered = (source: EnumLike) => column(mapped(source, { A: 1, B: 2 }));
    expect(await findings(numbered(status({ A, B })), numbered(status({ A: 'x', B: A })))).toEqual([]);
    expect(await findings(column(Letter), column(withAliases(Letter)))).toEqual([]);
  });

  it('breaks when it widens or narrows', async () => {
    const narrow = column(only(Letter, 'A', 'B'));
    expect(await findings(narrow, column(Letter))).toEqual(['!value-unreadable c']);
    expect(await findings(column(Letter), narrow)).toEqual(['!value-removed c']);
  });

  it('does not take another case of the enum for a renamed one', async () => {
    const [before, after] = [
      mapped(only(Letter, 'A', 'B'), { A: 1, B: 2 }),
      mapped(only(Letter, 'A', 'C'), { A: 1, C: 2 }),
    ];
    expect(await findings(column(before), column(after))).toEqual(['!value-reused 2']);
  });

  it('by name makes the name of a case a stored value', async () => {
    const [Before, After] = [class extends PureEnum('Way', ['Up']) {}, class extends PureEnum('Way', ['High']) {}];
    const expected = ['!value-unreadable High', '!value-removed Up'];
    expect(await findings(column(byName(Before)), column(byName(After)))).toEqual(expected);
    expect(await findings({ enums: [Before] }, { enums: [After] })).toEqual(expected);
    const bridge = column(mapped(After, { High: also('Up', 'High') }));
    expect(await findings(column(byName(Before)), bridge)).toEqual(['name-changed Up']);
  });

  it('that gives a value to another name is told what a new meaning would do', async () => {
    const { findings } = await compare(column(status({ A, B })), column(status({ A, C: B })));
    expect(findings).toMatchObject([{ code: 'name-changed', fix: expect.stringContaining('as B would read as C') }]);
  });

  it('made by active() cannot read what it leaves out', async () => {
    const [inUse, announced, retiring] = [B, upcoming(B), deprecated(B)].map((B) => column(active(status({ A, B }))));
    for (const pair of [
      [announced, inUse],
      [inUse, retiring],
    ]) {
      expect(await compare(...(pair as LockConfig[]))).toMatchObject({
        ok: false,
        findings: [{ fix: expect.stringContaining('active()') }],
      });
    }
  });
});

describe('a storage', () => {
  const bits = { A: 1, B: 2 };
  const stored = (before: object, after: object) => findings(holding(bits, before), holding(bits, after));

  it.each([
    [{ storage: 'native' }, { storage: 'text' }, ['storage-changed']],
    [{ storage: 'native' }, { storage: 'integer' }, ['!storage-changed']],
    [{ storage: 'bitmask' }, { storage: 'json' }, ['!storage-changed']],
    [{ storage: 'integer' }, { storage: 'bitmask' }, ['!storage-changed']],
    [{ storage: 'text' }, { storage: 'text', array: true }, ['!storage-changed']],
    [{ storage: 'native', array: true }, { storage: 'array' }, ['!storage-changed']],
    [{}, { storage: 'json' }, ['!storage-changed']],
    [{}, { storage: 'integer' }, ['storage-changed']],
    [{}, { array: true }, ['storage-changed']],
    [{ storage: 'text' }, {}, []],
    [{ enumName: 'a' }, { enumName: 'b' }, ['type-renamed']],
    [{ enumName: 'a' }, { enumName: 'public.a' }, []],
    [{}, { enumName: 'a' }, []],
  ])('%j, then %j', async (before, after, expected) => {
    expect(await stored(before, after)).toEqual(expected);
  });

  it('on Postgres cannot change while a case has aliases, though the name of its type can', async () => {
    const [locked, cases] = [holding({ A }, { storage: 'native', enumName: 'a' }), { A: also(A, 'x') }];
    expect(await findings(locked, holding(cases, { storage: 'text' }))).toEqual(['!storage-changed']);
    expect(await findings(locked, holding(cases, { storage: 'native', enumName: 'b' }))).toEqual(['type-renamed']);
  });

  it('tells 1 from "1" only where the column does', async () => {
    const retyped = (storage?: string) => findings(holding({ A: 1 }, { storage }), holding({ A: '1' }, { storage }));
    expect(await retyped('text')).toEqual([]);
    for (const storage of ['json', undefined]) {
      expect(await retyped(storage)).toEqual(['!value-unreadable 1', '!value-removed 1']);
    }
  });

  it('guards the bits of a mask', async () => {
    const history = [bits, { A: 1 }, { A: 1, C: upcoming(2) }].map((cases) => holding(cases, { storage: 'bitmask' }));
    expect((await compare(...history)).findings).toMatchObject([
      { blocking: true, value: 2, message: 'The bit 2 was retired as B, and is back as C.' },
    ]);
  });
});

describe('a column', () => {
  const [One, Two] = [status({ A }), status({ A, B })];

  it('may appear, and is told of when it goes', async () => {
    const both = { columns: { 'orders.status': One, 'users.role': Two } };
    expect(await findings(column(One), both)).toEqual([]);
    expect(await findings(both, column(One))).toEqual(['storage-changed']);
    expect(await findings(both, column(One), column(One))).toEqual([]);
  });

  it('keeps its retired values while it is not listed', async () => {
    const other = column(status({ X: 'x' }, 'Role'), {}, 'users.role');
    const back = { columns: { ...other.columns, ...holding({ A, C: B }).columns } };
    expect(await findings(column(Two), other, other, back)).toEqual(['!value-reused b']);
  });

  it.each([
    ['"orders"."status"', []],
    ['public.orders.status', []],
    ['Orders.Status', ['name-changed']],
    ['purchases.status', ['name-changed']],
    ['orders.state', ['name-changed']],
  ])('is still compared when keyed as %s', async (key, notes) => {
    expect(await findings(column(One), column(Two, {}, key))).toEqual(['!value-unreadable b', ...notes]);
    const reuse = column(status({ A, C: upcoming(B) }), {}, key);
    expect(await findings(column(Two), column(One, {}, key), reuse)).toEqual(['!value-reused b']);
  });

  it('is compared with its namesake when a whole schema gets a new name', async () => {
    const inSchema = (name: string) => ({ columns: { [`${name}.a.status`]: One, [`${name}.b.status`]: Two } });
    expect(await findings(inSchema('old'), inSchema('new'))).toEqual(['name-changed', 'name-changed']);
  });

  it('is still compared when it takes a key that was dropped before', async () => {
    const both = { columns: { 'orders.status': One, 'orders.state': One } };
    expect(await findings(both, column(One, {}, 'orders.state'), column(Two))).toEqual([
      '!value-unreadable b',
      'name-changed',
    ]);
  });

  it('is the identity, so two enums may share a name and one may get a new one', async () => {
    const both = (first: EnumLike, second: EnumLike) => ({ columns: { 'a.s': first, 'b.s': second } });
    expect((await compare(both(One, Two), both(Two, Two))).findings).toMatchObject([{ column: 'a.s', value: B }]);
    expect(await findings(column(One), column(status({ A }, 'State')))).toEqual(['name-changed']);
  });
});

describe("the config's enums", () => {
  const [One, Two] = [status({ A }), status({ A, B })];

  it('are followed to a new name', async () => {
    expect((await compare({ enums: [One] }, { enums: [status({ A, B }, 'State')] })).findings).toMatchObject([
      { code: 'value-unreadable', enumName: 'State', column: null },
      { code: 'name-changed' },
    ]);
  });

  it('need keys where two share a name', async () => {
    await expect(lockOf({ enums: [One, Two] })).rejects.toThrow('two different enums or views named "Status"');
    expect((await lockOf({ enums: [One, One] })).enums).toHaveLength(1);
    const keyed = (second: EnumLike) => ({ enums: { one: One, ['__proto__']: second } });
    expect(await findings(keyed(One), keyed(Two))).toEqual(['!value-unreadable b']);
  });

  it.each([
    [{}, 'no columns and no enums'],
    [{ enums: One }, 'must be a list'],
    [{ enums: [One, undefined] }, 'enums[1] is not an enum'],
    [{ enum: [One] }, 'no option "enum"'],
  ])('are checked: %o', async (config, message) => {
    await expect(lockOf(config as never)).rejects.toThrow(message);
  });
});
