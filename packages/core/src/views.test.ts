import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import {
  aliasesOf,
  BackedEnum,
  byName,
  decode,
  EnumDefinitionError,
  type EnumLike,
  EnumValueError,
  encode,
  enumOf,
  except,
  isCase,
  isEnum,
  mapped,
  only,
  PureEnum,
  reflect,
} from './index.ts';

class Status extends BackedEnum('Status', {
  Pending: 'pending',
  Paid: 'paid',
  Shipped: { value: 'shipped', aliases: ['sent'] },
}) {}
class Direction extends PureEnum('Direction', ['Up', 'Down']) {}
const Legacy = mapped(Status, { Shipped: { value: 3, aliases: [-9] }, Pending: 0, Paid: 2 });

describe('views', () => {
  it('show the same cases under other scalars, in declaration order', () => {
    expect(Legacy.values()).toEqual([0, 2, 3]);
    expect(Legacy.from(2)).toBe(Status.Paid);
    expect(Legacy.Paid).toBe(Status.Paid);
    expect(Legacy.tryFrom('paid')).toBeNull();
    expect(byName(Direction).from('Up')).toBe(Direction.Up);
    expect(byName(Direction)).toBe(byName(Direction));
  });

  it('keep only some cases, with their aliases', () => {
    const Done = only(Status, 'Shipped', 'Paid');
    expect(Done.names()).toEqual(['Paid', 'Shipped']);
    expect(except(Status, 'Pending').cases()).toEqual(Done.cases());
    expect(decode(Done, 'sent')).toBe(Status.Shipped);
    expect([Done.is(Status.Pending), Done.tryFrom(Status.Pending), Done.tryFromName('Pending')]).toEqual([
      false,
      null,
      null,
    ]);
    expect(() => encode(Done, Status.Pending)).toThrow('Status.Pending is not a valid');
    expect(() => decode(except(Status, 'Shipped'), 'sent')).toThrow(EnumValueError);
  });

  it('stay pure when made from a pure enum', () => {
    expect(reflect(only(Direction, 'Up'))).toEqual({ name: 'Direction', backing: null, cases: [Direction.Up] });
  });

  it('are frozen, and leave the enum as it was', () => {
    expect(Object.isFrozen(Legacy)).toBe(true);
    expect(JSON.stringify(Legacy.Paid)).toBe('"paid"');
  });

  it.each([
    [() => only(Status, 'Lost' as never), '"Lost"'],
    [() => except(Status, 'Lost' as never), '"Lost"'],
    [() => only(Status), 'needs a case'],
    [() => mapped(Direction, { Up: 1 } as never), 'no scalar for Down'],
    [() => mapped(Direction, { Up: 1, Down: 2, Left: 3 } as never), '"Left"'],
    [() => mapped(Direction, { Up: 1, Down: 1 }), 'both have 1'],
    [() => mapped(Direction, { Up: 1, Down: { value: 2, alias: [3] } } as never), 'not alias'],
    [() => byName(undefined as never), 'cycle'],
    [() => encode(Direction as never, Direction.Up), 'byName(Direction)'],
    [() => decode(Direction as never, 'Up'), 'byName(Direction)'],
    [() => decode({ A: 'a' } as never, 'a'), 'Expected an enumkit enum'],
  ])('refuse a wrong declaration (%#)', (declare, message) => {
    expect(declare).toThrow(EnumDefinitionError);
    expect(declare).toThrow(message);
  });

  it('decode what they encode, however they are stacked', () => {
    const scalars = fc.oneof(
      fc.uniqueArray(fc.string(), { minLength: 16, maxLength: 16 }),
      fc.uniqueArray(fc.maxSafeInteger(), { minLength: 16, maxLength: 16 }),
    );
    const spell = (names: readonly string[], list: (string | number)[]) =>
      Object.fromEntries(names.map((name, index) => [name, { value: list[index]!, aliases: [list[index + 8]!] }]));
    const layer = fc.oneof(
      fc.constant((view: EnumLike): EnumLike => byName(view)),
      scalars.map(
        (list) =>
          (view: EnumLike): EnumLike =>
            mapped(view, spell(view.names(), list)),
      ),
      fc.nat(255).map(
        (bits) =>
          (view: EnumLike): EnumLike =>
            only(view, ...view.names().filter((_, i) => !i || (bits >> i) & 1)),
      ),
      fc.constant((view: EnumLike): EnumLike => except(view, ...view.names().slice(1, 2))),
    );
    const law = fc.property(scalars, fc.array(layer, { maxLength: 4 }), (list, layers) => {
      const base: EnumLike = BackedEnum('Random', spell([...'ABCDEFGH'], list));
      const view = layers.reduce((current, next) => next(current), base);
      for (const member of view.cases()) {
        for (const scalar of [encode(view, member), ...aliasesOf(view, member)]) {
          expect(decode(view, scalar)).toBe(member);
          expect(decode(view, String(scalar))).toBe(member);
        }
        expect(enumOf(member)).toBe(base);
      }
    });
    fc.assert(law, { seed: 4, numRuns: 200 });
  });
});

describe('decode', () => {
  it('takes aliases, which from does not', () => {
    expect(decode(Status, 'sent')).toBe(Status.Shipped);
    expect(Status.tryFrom('sent')).toBeNull();
  });

  it('takes an integer as text or as a bigint, but no junk for 0', () => {
    expect(['0', 2n, '-9'].map((stored) => decode(Legacy, stored))).toEqual(Status.cases());
    for (const junk of ['', ' ', '-0', '00', '2.0', false, null, undefined, []]) {
      expect(() => decode(Legacy, junk)).toThrow(EnumValueError);
    }
  });

  it('names the column, or falls back', () => {
    expect(() => decode(Status, 'lost', { column: 'orders.status' })).toThrow('orders.status');
    expect(decode(Status, 'lost', { onUnknown: Status.Pending })).toBe(Status.Pending);
    const onUnknown = vi.fn(() => Status.Paid);
    expect(decode(Status, 'lost', { onUnknown, column: 'orders.status' })).toBe(Status.Paid);
    expect(onUnknown.mock.calls).toEqual([['lost', 'orders.status']]);
  });

  it('never gives what is not a case, even if the fallback does', () => {
    expect(() => decode(Status, 'lost', { onUnknown: () => undefined as never })).toThrow(EnumValueError);
  });
});

describe('reflection', () => {
  it('describes enums and views', () => {
    expect([Status, Legacy, Direction].map((each) => reflect(each).backing)).toEqual(['string', 'int', null]);
    expect(aliasesOf(Legacy, Status.Shipped)).toEqual([-9]);
    expect(aliasesOf(byName(Status), Status.Shipped)).toEqual([]);
  });

  it('knows enums and cases from look-alikes', () => {
    expect([Status, Legacy, Direction].every(isEnum)).toBe(true);
    expect([Status.Paid, Date, {}, null, 'Status'].some(isEnum)).toBe(false);
    expect([Status.Paid, Direction.Up].every(isCase)).toBe(true);
    expect([{ ...Status.Paid }, Object.create(Status.Paid), Status, 'paid', null].some(isCase)).toBe(false);
    expect(() => enumOf({ ...Status.Paid })).toThrow(TypeError);
  });
});
