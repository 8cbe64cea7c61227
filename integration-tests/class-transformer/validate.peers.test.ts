import 'reflect-metadata';
import { plainToInstance } from 'class-transformer';
import { ArrayMinSize, IsOptional, type ValidationOptions, validateSync } from 'class-validator';
import { BackedEnum, EnumDefinitionError, type EnumLike, EnumSet } from 'enumkit';
import { EnumSetType, EnumType } from 'enumkit/class-transformer';
import { IsEnumCase } from 'enumkit/class-validator';
import { describe, expect, it } from 'vitest';
import { badValues, Country, Direction, Legacy, Level, Open, Status } from './enums.ts';

const ONE_OF = 'must be one of the following values: pending, paid, shipped';

function messagesOf(object: object, groups?: string[]) {
  return validateSync(object, { groups, forbidUnknownValues: false }).flatMap((error) =>
    Object.values(error.constraints ?? {}),
  );
}

function check(enumeration: EnumLike, value: unknown, options?: ValidationOptions, groups?: string[]) {
  class Dto {
    @IsEnumCase(enumeration, options) field = value;
  }
  return messagesOf(new Dto(), groups);
}

describe('@IsEnumCase', () => {
  it('accepts a case, also the one for 0 and under a view', () => {
    expect([check(Status, Status.Paid), check(Level, Level.Low), check(Legacy, Status.Paid)]).toEqual([[], [], []]);
  });

  it.each<[string, unknown]>([
    ...badValues,
    ['undefined', undefined],
    ['a bigint', 1n],
    ['a symbol', Symbol('paid')],
    ['a case of another enum', Level.Low],
    ['a copy of a case', Object.create(Status.Paid)],
  ])('refuses %s, and lists the values', (_, value) => {
    expect(check(Status, value)).toEqual([expect.stringContaining(`field ${ONE_OF}`)]);
  });

  it("lists a view's own values, and refuses a case outside it", () => {
    expect(check(Open, Status.Shipped)).toEqual(['field must be one of the following values: pending, paid']);
    expect(check(Legacy, 'paid!')).toEqual(['field must be one of the following values: 1, 2, 3']);
  });

  it('suggests the value for a near miss', () => {
    expect(check(Status, 'PAID')).toEqual([`field ${ONE_OF} (did you mean paid?)`]);
    expect(check(Level, '1')[0]).toMatch(/0, 1 \(did you mean the number 1\?\)$/);
  });

  it('points to @EnumType when a good value was never converted', () => {
    expect(check(Status, 'paid')[0]).toContain('convert it with @EnumType');
    expect(check(Status, ['paid'], { each: true })[0]).toMatch(/^field\.0 .*@EnumType/);
  });

  it('takes groups, a context and a message with the name and the values', () => {
    const options = { groups: ['edit'], message: '$property: no $constraint1 ($constraint2)' };
    expect(check(Level, 7, options, ['edit'])).toEqual(['field: no Level (0, 1)']);
    expect(check(Level, 7, options, ['create'])).toEqual([]);
    class Coded {
      @IsEnumCase(Level, { context: { code: 7 } }) level: unknown;
    }
    expect(validateSync(new Coded())[0]?.contexts).toEqual({ isEnumCase: { code: 7 } });
  });

  it("works beside class-validator's own decorators", () => {
    class Dto {
      @IsOptional() @IsEnumCase(Status) status?: Status;
      @ArrayMinSize(1) @IsEnumCase(Level, { each: true }) levels: Level[] = [];
    }
    expect(messagesOf(new Dto())).toEqual(['levels must contain at least 1 elements']);
  });

  it('refuses a pure enum, an import cycle and standard decorators where it is declared', () => {
    expect(() => IsEnumCase(Direction as never)).toThrow('use byName(Direction)');
    expect(() => IsEnumCase(undefined as never)).toThrow(EnumDefinitionError);
    expect(() => IsEnumCase(Status)(undefined as never, { kind: 'field' } as never)).toThrow('experimentalDecorators');
  });
});

describe('@IsEnumCase with each', () => {
  const each = { each: true };

  it.each([[[]], [[Status.Paid]], [new Set([Status.Paid])], [new Map([['a', Status.Paid]])], [EnumSet.all(Status)]])(
    'accepts the collection %o',
    (value) => expect(check(Status, value, each)).toEqual([]),
  );

  it.each([[Status.Paid], ['paid'], [''], [null], [undefined], [{ 0: Status.Paid, length: 1 }]])(
    'does not take %o for a collection',
    (value) => {
      expect(check(Status, value, each)).toEqual([
        'field must be an array of the following values: pending, paid, shipped',
      ]);
    },
  );

  it('names the position of the first bad value, also for a hole', () => {
    expect(check(Status, [Status.Paid, 'lost', 'gone'], each)).toEqual([`field.1 ${ONE_OF}`]);
    expect(check(Status, new Array(1), each)).toEqual([`field.0 ${ONE_OF}`]);
  });

  it('refuses a set with a case outside the view or of another enum', () => {
    expect(check(Open, EnumSet.all(Status), each)).toHaveLength(1);
    expect(check(Status, EnumSet.all(Level), each)).toEqual([`field ${ONE_OF}`]);
  });

  it('reports what @EnumType and @EnumSetType have left', () => {
    class Dto {
      @EnumType(Status, each) @IsEnumCase(Status, each) list!: Status[];
      @EnumSetType(Status) @IsEnumCase(Status, each) set!: EnumSet<Status>;
    }
    expect(messagesOf(plainToInstance(Dto, { list: ['paid'], set: ['paid', 'paid'] }))).toEqual([]);
    expect(messagesOf(plainToInstance(Dto, { list: ['paid', 'sent'], set: ['paid', { ...Status.Paid }] }))).toEqual([
      `list.1 ${ONE_OF}`,
      `set.1 ${ONE_OF}`,
    ]);
  });
});

describe('a message', () => {
  it('stays short for 300 cases, and says how many it leaves out', () => {
    const [message] = check(Country, 'COUNTRY_299');
    const listed = message!.match(/country-\d+,/g)!.length;
    expect(message).toMatch(/^field must be one of the following values: country-0, country-1, /);
    expect(message).toContain(`, and ${300 - listed} more (did you mean country-299?)`);
    expect(message!.length).toBeLessThan(500);
  });

  it('stays short and on one line for huge input and for long values', () => {
    const Long = BackedEnum('Long', { A: `a\n${'😀'.repeat(500)}`, B: 'b'.repeat(5000) });
    for (const message of [...check(Long, 'x'.repeat(1e6)), ...check(Long, Array(1e5).fill('x'), { each: true })]) {
      expect(message).toMatch(/^[^\n\p{Cs}]{50,499}$/u);
    }
  });

  it('quotes values that could be misread, and never lets one pull in the input', () => {
    const Odd = BackedEnum('Odd', { Digit: '1', Empty: '', Pair: 'a, b', Token: '$value', Word: 'été' });
    expect(check(Odd, 'secret')).toEqual([
      String.raw`field must be one of the following values: "1", "", "a, b", "\u0024value", été`,
    ]);
  });
});
