import { BackedEnum, byName, EnumDefinitionError, EnumSet, except, mapped, only, PureEnum } from '@enumkit/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createCodec } from '../codec.ts';
import { type ColumnMap, readColumnMap } from '../column-map.ts';
import { createBinder } from './binder.ts';

class Role extends BackedEnum('Role', { Admin: 'admin', User: 'user' }) {}
class Level extends BackedEnum('Level', { None: 0, Low: 1 }) {}
class Side extends PureEnum('Side', ['Up']) {}
const Bits = mapped(Role, { Admin: 1, User: 2 });

const bind = (columns: ColumnMap, parameter: unknown) => createBinder(readColumnMap(columns))(parameter);

describe('a case', () => {
  it("binds as the scalar of its columns' view", () => {
    expect(bind({ 'a.b': Bits, 'a.c': Level }, Role.User)).toBe(2);
    expect(bind({ 'a.b': byName(Side) }, Side.Up)).toBe('Up');
    expect(bind({ 'a.b': Level }, Level.None)).toBe(0);
  });

  it('binds as its own value where the map has no column of its enum, even beside a namesake', () => {
    expect(bind({ 'a.b': BackedEnum('Role', { User: 'u' }) }, Role.User)).toBe('user');
  });

  it('is refused where it is pure and the map has no column of its enum', () => {
    expect(() => bind({}, Side.Up)).toThrow('encode(byName(Side), Side.Up)');
  });

  it('is refused where two columns spell it differently, a set among them or not', () => {
    expect(() => bind({ 'a.b': Role, 'a.c': byName(Role) }, Role.User)).toThrow(
      'Cannot bind Role.User: a.b stores it as "user" but a.c stores it as "User"',
    );
    expect(() => bind({ 'a.b': Role, 'a.c': { enum: Bits, storage: 'bitmask' } }, Role.User)).toThrow(
      EnumDefinitionError,
    );
  });

  it('binds where the views differ only in other cases, or in 1 against "1"', () => {
    expect(bind({ 'a.b': Role, 'a.c': mapped(Role, { Admin: 'root', User: 'user' }) }, Role.User)).toBe('user');
    expect(bind({ 'a.b': Role, 'a.c': except(Bits, 'User') }, Role.User)).toBe('user');
    expect(bind({ 'a.b': Bits, 'a.c': mapped(Role, { Admin: '1', User: '2' }) }, Role.User)).toBe(2);
  });

  it('is refused where no column of its enum can hold it', () => {
    expect(() => bind({ 'a.b': only(Role, 'Admin') }, Role.User)).toThrow(
      expect.objectContaining({ name: 'EnumValueError', column: 'a.b' }),
    );
  });

  it('reads back as itself from every column that can hold it, whenever it binds', () => {
    const scalars = fc.uniqueArray(fc.constantFrom('admin', 'user', 'x'), { minLength: 2, maxLength: 2 });
    const views = fc.array(
      scalars.map(([Admin, User]) => mapped(Role, { Admin: Admin!, User: User! })),
      { maxLength: 3 },
    );
    fc.assert(
      fc.property(views, (all) => {
        const attempt = () => bind(Object.fromEntries(all.map((view, index) => [`t.c${index}`, view])), Role.User);
        if (new Set(all.map((view) => view.values()[1])).size > 1) expect(attempt).toThrow(EnumDefinitionError);
        else for (const view of all) expect(createCodec('t.c', { enum: view }).read(attempt())).toBe(Role.User);
      }),
      { seed: 1 },
    );
  });
});

describe('a set', () => {
  it.each([
    ['array', [1, 2], []],
    ['set', '1,2', ''],
    ['bitmask', 3, 0],
    ['json', '[1,2]', '[]'],
  ] as const)('binds for storage %s, whatever it was made from', (storage, full, empty) => {
    const columns = { 'a.b': { enum: Bits, storage }, 'a.c': Role };
    expect(bind(columns, EnumSet.all(Role))).toStrictEqual(full);
    expect(bind(columns, EnumSet.all(byName(Role)))).toStrictEqual(full);
    expect(bind(columns, EnumSet.none(Role))).toStrictEqual(empty);
  });

  it('is refused without a column that holds one', () => {
    expect(() => bind({ 'a.b': Role }, EnumSet.all(Role))).toThrow('bind [...set] for a list of cases');
  });

  it('is refused between two storages, empty or not', () => {
    const columns: ColumnMap = { 'a.b': { enum: Role, storage: 'array' }, 'a.c': { enum: Role, storage: 'json' } };
    for (const set of [EnumSet.all(Role), EnumSet.none(Role)]) expect(() => bind(columns, set)).toThrow('s.toMask()');
  });

  it('is refused with a case that its column cannot hold', () => {
    const columns: ColumnMap = { 'a.b': { enum: only(Role, 'Admin'), storage: 'json' } };
    expect(() => bind(columns, EnumSet.all(Role))).toThrow(expect.objectContaining({ received: Role.User }));
  });
});

it.each([[null], [undefined], ['user'], [1n], [new Date(0)], [[Role.User]], [{ ...Role.User }]])(
  'leaves %o alone',
  (value) => {
    expect(bind({ 'a.b': Bits }, value)).toBe(value);
  },
);
