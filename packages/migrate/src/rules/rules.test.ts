import { describe, expect, it } from 'vitest';
import { enumWith, type Scene, stage } from '../work.fixture.ts';
import { linkedColumns } from './foreign-keys.ts';
import { plannedMoves } from './rows.ts';

const NATIVE = { labels: ['new', 'sent'] };
const Renamed = enumWith('new', ['shipped', 'sent']);
const NONE_HELD = { unknown: [], heldAliases: [] };

const one = (more: Partial<Scene>) =>
  stage({ dialect: 'mysql', columns: { 't.s': Renamed }, found: { 't.s': NATIVE }, ...more });
const codes = (more: Partial<Scene>) => one(more).refusals.map(({ code }) => code);

describe('rows', () => {
  it('are refused with their counts where they would be stranded, collide or be rejected', () => {
    const rows = {
      unknown: [{ label: 'x', rows: 3 }],
      collisions: [{ object: 'index u', rows: 2 }],
      rejections: [{ object: 'CHECK c', rows: 0 }],
    };
    expect(one({ rows: { 't.s': rows } }).refusals).toMatchObject([
      { code: 'label-in-use', label: 'x', rows: 3 },
      { code: 'unique-collision', object: 'index u', rows: 2 },
    ]);
  });

  it('are not moved past a trigger that the server cannot suspend, unless none has to move', () => {
    const around = { 't.s': { updateTriggers: ['trigger t'] } };
    expect(codes({ around })).toEqual(['dependent-object']);
    expect(codes({ around, dialect: 'sqlite', found: { 't.s': {} } })).toEqual([]);
    const { work, refusals } = one({ around, rows: { 't.s': NONE_HELD } });
    expect([refusals, plannedMoves(work, work.columns[0]!).size]).toEqual([[], 0]);
  });

  it("get an UPDATE for a migration file's sake only where the catalogue will show that it ran", () => {
    const planned = (more: Partial<Scene>) => {
      const { work } = one({ rows: { 't.s': NONE_HELD }, ...more });
      return plannedMoves(work, work.columns[0]!).size;
    };
    expect(planned({})).toBe(1);
    expect(
      planned({ columns: { 't.s': { enum: Renamed, storage: 'json' } }, found: { 't.s': { kind: 'json' } } }),
    ).toBe(0);
  });
});

it('refuses to drop the default, unless another is declared', () => {
  const Shrunk = enumWith('new');
  const found = { 't.s': { ...NATIVE, defaultLabels: ['sent'] } };
  expect(codes({ found, columns: { 't.s': Shrunk } })).toEqual(['default-in-use']);
  expect(codes({ found, columns: { 't.s': { enum: Shrunk, default: Shrunk.from('new') } } })).toEqual([]);
});

describe('a foreign key', () => {
  const key = (table: string, isOutgoing: boolean) => ({
    foreignKeys: [{ object: 'key k', other: { table, column: 's' }, isOutgoing }],
  });
  const family = {
    found: { 'child.s': NATIVE, 'parent.s': NATIVE },
    around: { 'child.s': key('parent', true), 'parent.s': key('child', false) },
  };

  it('moves with both ends listed, the parent first', () => {
    const { work, refusals } = one({ ...family, columns: { 'child.s': Renamed, 'parent.s': Renamed } });
    expect([refusals, linkedColumns(work).map((group) => group.map(({ key }) => key))]).toEqual([
      [],
      [['parent.s', 'child.s']],
    ]);
  });

  it('is warned of online, where it cannot move in batches', () => {
    const { warnings } = one({ ...family, phase: 'online', columns: { 'child.s': Renamed, 'parent.s': Renamed } });
    expect(warnings).toEqual([expect.stringContaining('move in one transaction')]);
  });

  it('lets a child move alone only to parents that exist, and a parent never', () => {
    const alone = (rows: number) => ({
      ...family,
      columns: { 'child.s': Renamed },
      rows: { 'child.s': { unknown: [], orphans: [{ object: 'key k', rows }] } },
    });
    expect([codes(alone(0)), codes(alone(1))]).toEqual([[], ['dependent-object']]);
    expect(codes({ ...family, columns: { 'parent.s': Renamed } })).toEqual(['dependent-object']);
  });

  it('is refused on a column that is generated from the one that moves', () => {
    const foreignKeys = [{ object: 'key k', other: { table: 'x', column: 's' }, isOutgoing: false, through: 'copy' }];
    expect(one({ around: { 't.s': { foreignKeys } } }).refusals).toMatchObject([
      { message: expect.stringContaining('copy') },
    ]);
  });
});

describe("a user's CHECK that bars a value", () => {
  const barring = (sql: string, isDependent = true) => ({
    't.s': { ...NATIVE, userChecks: [{ object: 'CHECK c', sql, isDependent }] },
  });

  it('is a warning while the label is still to be added, and then a refusal', () => {
    const found = barring("s IN ('new')");
    expect(one({ found, columns: { 't.s': enumWith('new', 'sent', 'x') } })).toMatchObject({
      refusals: [],
      warnings: [expect.stringContaining('keeps "sent", "x" out')],
    });
    expect(codes({ found, columns: { 't.s': enumWith('new', 'sent') } })).toEqual(['dependent-object']);
  });

  it('stops rows from moving to that value, unless it follows them', () => {
    expect(codes({ found: barring("s IN ('new', 'sent')") })).toEqual([]);
    expect(codes({ found: barring("s IN ('new', 'sent')", false) })).toEqual(['dependent-object']);
    expect(codes({ found: barring("s <> 'shipped' AND s <> 'sent'") })).toEqual(['dependent-object']);
  });
});

it('refuses online what rewrites a table', () => {
  const online = { phase: 'online', dialect: 'postgres' } as const;
  expect(codes({ ...online, columns: { 't.s': { enum: Renamed, storage: 'text' } } })).toEqual(['needs-rewrite']);
  const leaving = { columns: { 't.s': { enum: Renamed, enumName: 'own' } } };
  expect(codes({ ...online, ...leaving })).toEqual([]);
  expect(codes({ ...online, ...leaving, found: { 't.s': NATIVE, 'u.s': NATIVE } })).toEqual(['needs-rewrite']);
  expect(codes({ ...online, dialect: 'sqlite', found: { 't.s': { defaultLabels: ['sent'] } } })).toEqual([
    'needs-rewrite',
  ]);
});

it('refuses enums that read a label of their shared type differently', () => {
  const scene = { dialect: 'postgres', found: { 't.s': NATIVE, 'u.s': NATIVE } } as const;
  expect(one({ ...scene, columns: { 't.s': Renamed, 'u.s': enumWith('new', 'sent') } }).refusals).toMatchObject([
    { code: 'conflicting-declarations', column: 't.s', label: 'sent' },
  ]);
  expect(codes({ ...scene, columns: { 't.s': Renamed, 'u.s': enumWith('new') } })).toEqual([]);
});

it('lets an account plan what it could not run, and refuses it when it applies', () => {
  const around = {
    't.s': { missingPrivileges: [{ need: 'alter', problem: 'the account may not alter t', fix: 'Grant it.' }] },
  } as const;
  expect([codes({ around }), codes({ around, isApplying: true })]).toEqual([[], ['not-permitted']]);
});
