import { BackedEnum, byName, EnumDefinitionError, EnumSet, only, PureEnum } from '@enumkit/core';
import { expect, it } from 'vitest';
import { readColumnDeclaration } from './declaration.ts';

class Status extends BackedEnum('Status', { Open: 'open', Done: 'done' }) {}
class Level extends BackedEnum('Level', { Low: 1, High: 3 }) {}
class Side extends PureEnum('Side', ['Up']) {}

it('takes an enum or a view for a declaration without options', () => {
  for (const given of [Status, byName(Side)])
    expect(readColumnDeclaration('t.c', given)).toStrictEqual({ enum: given });
});

it('takes options that are undefined', () => {
  const declaration = { enum: Status, storage: undefined, onUnknown: undefined, array: undefined, enumName: undefined };
  expect(readColumnDeclaration('t.c', declaration)).toStrictEqual(declaration);
});

it.each([
  { enum: only(Status, 'Open'), onUnknown: Status.Done },
  { enum: Status, default: Status.Open },
  { enum: Status, default: null },
  { enum: Status, array: true, default: [] },
  { enum: Status, storage: 'json', default: [Status.Open] },
  { enum: Status, storage: 'set', default: EnumSet.all(Status) },
] as const)('takes %o', (declaration) => {
  expect(readColumnDeclaration('t.c', declaration)).toBe(declaration);
});

it.each<[string, unknown]>([
  ['imported in a cycle', undefined],
  ['expected an enum', null],
  ['expected an enum', { enum: { Open: 'open' } }],
  ['expected an enum', Status.Open],
  ['Use byName(Side)', Side],
  ['"store" is no option', { enum: Status, store: 'text' }],
  ['"varchar" is no storage', { enum: Status, storage: 'varchar' }],
  ['Status has string values', { enum: Status, storage: 'integer' }],
  ['holds a set already', { enum: Status, storage: 'array', array: true }],
  ['"array" must be true or false', { enum: Status, array: 'false' }],
  ['"enumName" must be the name of a type', { enum: Status, enumName: '' }],
  ['onUnknown must be', { enum: Status, onUnknown: 'open' }],
  ['onUnknown must be', { enum: only(Status, 'Open'), onUnknown: Level.Low }],
  ['"default" must be one case', { enum: Status, default: 'open' }],
  ['"default" must be one case', { enum: Status, default: [Status.Open] }],
  ['"default" must be one case', { enum: only(Status, 'Open'), default: Status.Done }],
  ['"default" must be an array', { enum: Status, array: true, default: Status.Open }],
  ['"default" must be an array', { enum: Status, array: true, default: [null] }],
  ['"default" must be an array', { enum: Status, storage: 'json', default: EnumSet.none(Level) }],
  ['"default" must be an array', { enum: only(Status, 'Open'), storage: 'set', default: EnumSet.all(Status) }],
  ['a mask needs powers of two', { enum: Level, storage: 'bitmask' }],
])('names the column and says: %s', (advice, given) => {
  const read = () => readColumnDeclaration('t.c', given as never);
  expect(read).toThrow(EnumDefinitionError);
  expect(read).toThrow(/^Column t\.c: /);
  expect(read).toThrow(advice);
});
