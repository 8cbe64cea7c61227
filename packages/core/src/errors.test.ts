import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BackedEnum, EnumDefinitionError, EnumValueError, only } from './index.ts';

class Status extends BackedEnum('Status', { Paid: 'paid', Waiting: 'on_hold' }) {}
class Level extends BackedEnum('Level', { Low: 1, High: 2 }) {}

function errorOf(action: () => unknown): EnumValueError {
  try {
    action();
  } catch (error) {
    if (error instanceof EnumValueError) return error;
    throw error;
  }
  throw new Error('Nothing was thrown.');
}

describe('EnumValueError', () => {
  it('starts as PHP’s does, and carries its facts', () => {
    const error = errorOf(() => Status.from('X'));
    expect(error.message).toBe('"X" is not a valid backing value for enum Status. Expected one of: "paid", "on_hold"');
    expect(error).toMatchObject({
      enumName: 'Status',
      received: 'X',
      expected: ['paid', 'on_hold'],
      suggestion: undefined,
    });
    expect(error.stack).toMatch(/^EnumValueError: "X"/);
  });

  it.each([
    [Status, 'PAID', 'paid'],
    [Status, ' paid\n', 'paid'],
    [Status, 'on-hold', 'on_hold'],
    [Status, 'on hold', 'on_hold'],
    [Status, 'Waiting', 'on_hold'],
    [Level, '1', 1],
    [Level, 2n, 2],
    [Level, 'high', 2],
    [Level, -1, undefined],
    [Level, [1], undefined],
  ])('suggests for %o and %o the value %o', (enumeration, input, suggestion) => {
    expect(errorOf(() => enumeration.from(input)).suggestion).toBe(suggestion);
  });

  it('speaks of names when a name was looked up', () => {
    expect(errorOf(() => Status.fromName('paid')).message).toContain(
      'not a valid case name for enum Status. Did you mean "Paid"?',
    );
  });

  it('names a foreign case, and knows another copy of the enum from a subset', () => {
    const Reloaded = BackedEnum('Status', { Paid: 'paid' });
    expect(errorOf(() => Status.from(Level.Low)).message).toMatch(/^Level\.Low is not a valid/);
    expect(errorOf(() => Status.from(Reloaded.Paid)).message).toContain('another copy of Status');
    expect(errorOf(() => only(Status, 'Paid').from(Status.Waiting)).message).not.toContain('copy');
  });

  it('names the column or the path', () => {
    expect(new EnumValueError(Status, 'x', { column: 'orders.status' }).message).toContain('(in orders.status)');
    const error = new EnumValueError(Status, 'x', { path: ['lines', 0, 'status'] });
    expect(error.message).toContain('(in lines.0.status)');
    expect(error.path).toEqual(['lines', 0, 'status']);
  });

  it('stays on one short line, whatever came in', () => {
    const Wide = BackedEnum(
      'Wide',
      Array.from({ length: 300 }, (_, index) => `line\nbreak ${index}`),
    );
    const { proxy: revoked, revoke } = Proxy.revocable({}, {});
    revoke();
    const hostile = new Proxy({}, { get: () => expect.unreachable() });
    const examples = [
      'x'.repeat(10_000_000),
      '\u2028\u0085\u001b[2J',
      10n ** 600n,
      Symbol('a\nb'),
      revoked,
      hostile,
      () => {},
    ];
    const isShortLine = (input: unknown) =>
      /^[^\p{Cc}\u2028\u2029]{1,499}$/u.test(errorOf(() => Wide.from(input)).message);
    for (const example of examples) expect(isShortLine(example)).toBe(true);
    const anything = fc.anything({ withBigInt: true, withNullPrototype: true, stringUnit: 'binary' });
    fc.assert(fc.property(anything, isShortLine), { seed: 3 });
  });

  it('does not echo the content of an object', () => {
    expect(errorOf(() => Status.from({ password: 'secret' })).message).toMatch(/^an object is not/);
    expect(errorOf(() => Status.from(['paid'])).message).toMatch(/^an array is not/);
  });
});

it('tells the two errors, and their subclasses, apart', () => {
  class Special extends EnumDefinitionError {}
  expect(new EnumDefinitionError('x')).not.toBeInstanceOf(EnumValueError);
  expect(new EnumValueError(Status, 'x')).not.toBeInstanceOf(EnumDefinitionError);
  expect(new Special('x')).toBeInstanceOf(EnumDefinitionError);
  expect(new Special('x')).toBeInstanceOf(Special);
  expect(new EnumDefinitionError('x')).not.toBeInstanceOf(Special);
});
