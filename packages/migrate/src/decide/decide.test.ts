import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { FoundColumn } from '../model/catalogue.ts';
import { enumWith, type Scene, stage } from '../work.fixture.ts';
import { describeChange, describeChanges } from './describe.ts';

const LABELS = ['new', 'sent', 'paid'];
const NATIVE = { labels: LABELS };
const CHECKED = { holds: LABELS, checks: [{ name: 'own', labels: LABELS, forbids: false, validated: true }] };
const Same = enumWith(...LABELS);
const Renamed = enumWith('new', ['shipped', 'sent'], 'paid');
const Merged = enumWith('new', ['paid', 'sent']);

const changesIn = (scene: Scene) =>
  stage(scene).work.columns.map(({ changes }) => changes.map(describeChange).join('; '));
const changesOf = (found: Partial<FoundColumn>, declared: Scene['columns'][string], more: Partial<Scene> = {}) =>
  changesIn({ columns: { 't.s': declared }, found: { 't.s': found }, ...more })[0];

describe('one column', () => {
  it.each<[string, Partial<FoundColumn>, Scene['columns'][string], Partial<Scene>, string]>([
    ['an expansion only adds', NATIVE, enumWith(['x', 'new']), { phase: 'expand' }, 'add "x"'],
    ['a type that can rename a label does', NATIVE, Renamed, {}, 'rename "sent" to "shipped"'],
    ['any other moves its rows', NATIVE, Renamed, { dialect: 'mysql' }, 'add "shipped"; move "sent" to "shipped"'],
    ['a merge online retires the alias', NATIVE, Merged, { phase: 'online' }, 'move "sent" to "paid"; forbid "sent"'],
    ['a contraction drops and reorders', NATIVE, enumWith('paid', 'new'), {}, 'drop "sent"; reorder the labels'],
    ['online leaves the order', NATIVE, enumWith('paid', 'new', 'sent'), { phase: 'online' }, ''],
    ['a CHECK with the right labels stays under any name', CHECKED, Same, { dialect: 'sqlite' }, ''],
    ['a CHECK is narrowed', CHECKED, Merged, {}, 'move "sent" to "paid"; allow only "new", "paid"'],
    ['a conversion waits for the contraction', CHECKED, { enum: Same, storage: 'native' }, { phase: 'expand' }, ''],
    [
      'a default follows its alias',
      { ...NATIVE, defaultLabels: ['sent'] },
      Merged,
      {},
      'set the default "paid"; move "sent" to "paid"',
    ],
    [
      'a default follows a rename by itself',
      { ...NATIVE, defaultLabels: ['sent'] },
      Renamed,
      {},
      'rename "sent" to "shipped"',
    ],
    [
      'a default is dropped',
      { ...NATIVE, defaultLabels: ['new'] },
      { enum: Same, default: null },
      {},
      'drop the default',
    ],
    [
      "a mask's default is taken apart",
      { kind: 'integer', defaultLabels: ['5'] },
      { enum: enumWith([2, 1, 3], 4), storage: 'bitmask' },
      {},
      'set the default "2", "4"; move "1" to "2"',
    ],
  ])('%s', (_, found, declared, more, expected) => {
    expect(changesOf(found, declared, more)).toBe(expected);
  });

  it('is described by its changes', () => {
    const { changes } = stage({ dialect: 'mysql', columns: { 't.s': Renamed }, found: { 't.s': NATIVE } }).work
      .columns[0]!;
    expect(describeChanges('t.s', changes)).toBe('In t.s, add "shipped", move "sent" to "shipped"');
    expect(describeChanges('t.s', changes.slice(0, 1))).toBe('Add "shipped" to t.s');
  });
});

describe.each(['postgres', 'mysql'] as const)('ignored drift on %s', (dialect) => {
  it.each<[NonNullable<Scene['ignore']>[number], Scene['columns'][string], string, string[]]>([
    ['order', enumWith('x', 'paid', 'new', 'sent'), 'add "x"', [...LABELS, 'x']],
    ['order', enumWith('paid', 'new'), 'drop "sent"', ['new', 'paid']],
    ['extra-label', enumWith('new', 'paid', 'x'), 'add "x"', [...LABELS, 'x']],
    ['stored-alias', Merged, '', LABELS],
    ['missing-label', Renamed, '', LABELS],
    ['storage', { enum: Same, storage: 'text' }, '', LABELS],
    ['type-name', { enum: Same, enumName: 'other' }, '', LABELS],
    ['default', { enum: Same, default: Same.from('new') }, '', LABELS],
  ])('%s is not mended (%#)', (code, declared, changes, keeps) => {
    const scene = { dialect, ignore: [code], columns: { 't.s': declared }, found: { 't.s': NATIVE } };
    const { work, drift } = stage(scene);
    expect([changesIn(scene)[0], work.columns[0]!.keeps]).toEqual([changes, keeps]);
    expect(drift.map((each) => each.code)).not.toContain(code);
  });
});

describe('a named type', () => {
  const named = (enumName?: string) => ({ enum: Same, enumName });
  const typed = (name: string) => ({ ...NATIVE, enumType: { schema: 'public', name } });
  const routes = (columns: Scene['columns'], found: Scene['found']) =>
    stage({ columns, found }).work.columns.map(
      ({ from, to }) =>
        `${from?.name.name} > ${to?.name.name}${to?.newName ? ` as ${to.newName.schema}.${to.newName.name}` : ''}`,
    );
  const shared = { 'a.s': typed('old'), 'b.s': typed('old') };

  it('is renamed or moved where all of its columns agree', () => {
    expect(routes({ 'a.s': named('app.fresh'), 'b.s': named() }, shared)).toEqual(
      Array(2).fill('old > old as app.fresh'),
    );
  });

  it('is left by a column where another keeps the name, or is not listed', () => {
    expect(routes({ 'a.s': named('fresh'), 'b.s': named('old') }, shared)).toEqual(['old > fresh', 'old > old']);
    expect(routes({ 'a.s': named('fresh') }, shared)).toEqual(['old > fresh']);
  });

  it('is joined by the columns of a second type that is given the same name', () => {
    const found = { 'a.s': typed('one'), 'b.s': typed('two') };
    const both = (name: string) => ({ 'a.s': named(name), 'b.s': named(name) });
    expect(routes(both('fresh'), found)).toEqual(['one > one as public.fresh', 'two > one as public.fresh']);
    expect(routes(both('two'), found)).toEqual(['one > two', 'two > two']);
  });

  it('takes the columns that are not listed along', () => {
    expect(changesIn({ columns: { 'a.s': Merged }, found: shared })).toEqual(Array(2).fill('move "sent" to "paid"'));
  });
});

it('finds drift exactly where a contraction has a change, for a column that lists its labels', () => {
  const labels = fc.shuffledSubarray(['a', 'b', 'c', 'd', 'e'], { minLength: 1 });
  const dialects = fc.constantFrom('postgres' as const, 'mysql' as const);
  const property = fc.property(
    dialects,
    fc.boolean(),
    labels,
    labels,
    fc.boolean(),
    (dialect, isNative, has, [first, ...rest], merges) => {
      const declared = merges ? enumWith([first!, ...rest.slice(0, 1)], ...rest.slice(1)) : enumWith(first!, ...rest);
      const check = { name: 'own', labels: has, forbids: false, validated: true };
      const found = isNative ? { labels: has } : { holds: has, checks: [check] };
      const { work, drift } = stage({ dialect, columns: { 't.s': declared }, found: { 't.s': found } });
      expect(drift.length > 0).toBe(work.columns[0]!.changes.length > 0);
    },
  );
  fc.assert(property, { seed: 11, numRuns: 500 });
});
