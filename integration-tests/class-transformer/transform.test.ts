import 'reflect-metadata';
import {
  type ClassTransformOptions,
  Exclude,
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToClassFromExist,
  plainToInstance,
  Transform,
  Type,
} from 'class-transformer';
import { byName, EnumDefinitionError, EnumSet, EnumValueError, mapped } from 'enumkit';
import { EnumSetType, EnumType, enableEnumCases } from 'enumkit/class-transformer';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { badValues, Direction, Legacy, Level, Open, Status } from './enums.ts';

class Line {
  @EnumType(Level) level!: Level;
}

class Order {
  @EnumType(Status) status!: Status;
  @EnumType(Legacy) legacy!: Status;
  @EnumType(Open) open!: Status;
  @EnumType(byName(Direction)) direction!: Direction;
  @EnumType(Status, { each: true }) history!: Status[];
  @EnumType(Status, { each: true }) seen!: Set<Status>;
  @EnumType(Status, { each: true }) byParcel!: Map<string, Status>;
  @EnumSetType(Legacy) flags!: EnumSet<Status>;
  @Type(() => Line) lines!: Line[];
}

class Entity {
  status = Status.Paid;
  levels = [Level.Low];
  flags = EnumSet.of(Status, [Status.Shipped]);
}

const plain = {
  status: 'paid',
  legacy: 3,
  open: 'pending',
  direction: 'Up',
  history: ['pending', 'paid', 'pending'],
  seen: ['paid'],
  byParcel: { a: 'shipped' },
  flags: [1, 3],
  lines: [{ level: 0 }],
};

function expectCases(order: Order) {
  expect(order.status).toBe(Status.Paid);
  expect(order.legacy).toBe(Status.Shipped);
  expect(order.open).toBe(Status.Pending);
  expect(order.direction).toBe(Direction.Up);
  expect(order.history.map(Status.is)).toEqual([true, true, true]);
  expect(order.history).toEqual([Status.Pending, Status.Paid, Status.Pending]);
  expect(order.seen.has(Status.Paid)).toBe(true);
  expect(order.byParcel.get('a')).toBe(Status.Shipped);
  expect(order.flags.equals(EnumSet.of(Status, [Status.Pending, Status.Shipped]))).toBe(true);
  expect(order.lines[0]!.level).toBe(Level.Low);
}

const optionSets: [string, ClassTransformOptions][] = [
  ['no options', {}],
  ['enableImplicitConversion', { enableImplicitConversion: true }],
  ['exposeDefaultValues', { exposeDefaultValues: true, exposeUnsetFields: false }],
  ['enableCircularCheck', { enableCircularCheck: true }],
  ['ignoreDecorators', { ignoreDecorators: true }],
  ['groups and a version', { groups: ['admin'], version: 2 }],
];

function decoratedFields() {
  describe.each(optionSets)('with %s', (_, options) => {
    const read = (source: object) => plainToInstance(Order, source, options);

    it('turns scalars into the singletons', () => expectCases(read(plain)));

    it('turns cases back into the scalars of their enum or view', () => {
      expect(instanceToPlain(read(plain), options)).toStrictEqual(plain);
    });

    it('keeps the singletons in instanceToInstance', () => expectCases(instanceToInstance(read(plain), options)));

    it('takes cases as input, as when an entity becomes a response', () => {
      // class-transformer cannot read any Map as plain input.
      expectCases(read({ ...read(plain), byParcel: { a: Status.Shipped } }));
    });

    it.each(badValues)('leaves %s as it came, in both directions', (_, value) => {
      const source = { status: value, history: [value], flags: [1, value === 1 ? 9 : value] };
      const order = read(source);
      expect(order.status).toStrictEqual(value);
      expect(order.history).toStrictEqual([value]);
      expect(order.flags).toStrictEqual([Status.Pending, source.flags[1]]);
      expect(instanceToPlain(order, options)).toStrictEqual(source);
    });

    it('does not take text for an integer, or a lone value for a list, unless asked to', () => {
      const source = { legacy: '1', history: 'paid', flags: 1 };
      expect({ ...read(source) }).toEqual(source);
    });
  });

  it('gives a case for nothing but its value, and never throws, whatever JSON comes', () => {
    fc.assert(
      fc.property(fc.oneof(fc.jsonValue(), fc.constantFrom(...Status.values())), (value) => {
        const source = { status: value, history: value, seen: value, byParcel: value, flags: value };
        const order = plainToInstance(Order, source, { enableImplicitConversion: true });
        expect(order.status).toEqual(Status.tryFrom(value) ?? value);
      }),
      { seed: 4, numRuns: 300 },
    );
  });

  it('leaves the input and the declared type of the field as they were', () => {
    const source = structuredClone(plain);
    plainToInstance(Order, source);
    expect(source).toEqual(plain);
    expect(Reflect.getMetadata('design:type', Order.prototype, 'status')).toBe(Status);
  });

  it('gives a field declared as a Map a Map, also when an array is sent', () => {
    expect(plainToInstance(Order, { byParcel: ['paid'] }).byParcel).toStrictEqual(new Map([['0', Status.Paid]]));
    expect(plainToInstance(Order, { byParcel: [] }).byParcel).toStrictEqual(new Map());
  });

  it('makes a set from the enum itself, also under a view', () => {
    expect(plainToInstance(Order, plain).flags.toJSON()).toEqual(['pending', 'shipped']);
  });

  it.each([
    ['a case outside the view', { open: Status.Shipped }, 'open'],
    ['a case of another enum', { history: [Level.Low] }, 'history'],
  ])('refuses to send %s, and names the field', (_, fields, key) => {
    const send = () => instanceToPlain(Object.assign(new Order(), fields));
    expect(send).toThrow(EnumValueError);
    expect(send).toThrow(`(in ${key})`);
  });

  it('follows a renamed field, for scalars, cases and imitations', () => {
    class Renamed {
      @Expose({ name: 'order_status' }) @EnumType(Status) status!: Status;
    }
    const read = (value: unknown) => plainToInstance(Renamed, { order_status: value });
    expect(read('paid').status).toBe(Status.Paid);
    expect(read(Status.Paid).status).toBe(Status.Paid);
    expect(Status.is(read({ ...Status.Paid }).status)).toBe(false);
    expect(instanceToPlain(read('paid'))).toEqual({ order_status: 'paid' });
  });

  it('converts a field in the groups that expose it', () => {
    class Grouped {
      @Expose({ groups: ['admin'] }) @EnumType(Status) status!: Status;
    }
    const grouped = plainToInstance(Grouped, { status: 'paid' }, { groups: ['admin'] });
    expect(grouped.status).toBe(Status.Paid);
    expect(instanceToPlain(grouped, { groups: ['admin'] })).toEqual({ status: 'paid' });
    expect(instanceToPlain(grouped)).toEqual({});
  });

  it('needs @Expose under excludeExtraneousValues, and then exposeDefaultValues for a default', () => {
    class Strict {
      @EnumType(Level) level!: Level;
      @Expose() @EnumType(Status) status: Status = Status.Pending;
    }
    const options = { excludeExtraneousValues: true };
    expect(plainToInstance(Strict, { level: 1, status: 'paid' }, options)).toEqual({ status: Status.Paid });
    expect(plainToInstance(Strict, {}, options).status).toBeUndefined();
    expect(plainToInstance(Strict, {}, { ...options, exposeDefaultValues: true }).status).toBe(Status.Pending);
  });

  it('sends the case of an exposed getter as its scalar', () => {
    @Exclude()
    class Computed {
      @Expose() @EnumType(Legacy) get status(): Status {
        return Status.Paid;
      }
    }
    expect(instanceToPlain(new Computed())).toEqual({ status: 2 });
  });

  it('runs after a @Transform that stands above it', () => {
    class Tolerant {
      @Transform(({ value }) => (value === 'sent' ? 'shipped' : value)) @EnumType(Status) status!: Status;
    }
    expect(plainToInstance(Tolerant, { status: 'sent' }).status).toBe(Status.Shipped);
  });

  it("uses only the subclass's view where a subclass redeclares the field", () => {
    class Swapped extends Line {
      @EnumType(mapped(Level, { Low: 1, High: 0 })) override level: Level = Level.Low;
    }
    const source = { level: 0 };
    const swapped = plainToInstance(Swapped, source);
    expect(swapped.level).toBe(Level.High);
    expect(instanceToPlain(swapped)).toEqual(source);
    expect(plainToInstance(Line, source).level).toBe(Level.Low);
  });

  describe('under coerce', () => {
    class Search {
      @EnumType(Level, { coerce: true }) level!: Level;
      @EnumType(Status, { coerce: { ignoreCase: true } }) status!: Status;
      @EnumType(Level, { each: true, coerce: true }) levels!: Level[];
      @EnumSetType(Level, { coerce: true }) set!: EnumSet<Level>;
    }

    it('reads integers from text, and other letter case if asked to', () => {
      expect(plainToInstance(Search, { level: '0', status: ' PAID' })).toEqual({
        level: Level.Low,
        status: Status.Paid,
      });
    });

    it.each(['', '0.0', '0x1', ' 1', false])('does not read %j as an integer', (level) => {
      expect(plainToInstance(Search, { level }).level).toBe(level);
    });

    it.each([['1'], [['1']], [{ 0: '1' }], [Level.High]])('reads %j as a list of one', (value) => {
      const search = plainToInstance(Search, { levels: value, set: value });
      expect(search.levels).toEqual([Level.High]);
      expect([...search.set]).toEqual([Level.High]);
    });

    it.each([[{}], [{ 1: '1' }], [{ 0: '1', x: '1' }], [null]])('does not read %j as a list', (levels) => {
      expect(plainToInstance(Search, { levels }).levels).toEqual(levels);
    });
  });
}

describe('a wrong declaration', () => {
  it.each([EnumType, EnumSetType])('is refused at once for a pure enum or an import cycle', (decorator) => {
    expect(() => decorator(Direction as never)).toThrow('use byName(Direction)');
    expect(() => decorator(undefined as never)).toThrow(EnumDefinitionError);
  });

  it('names experimentalDecorators when it is applied as a standard decorator', () => {
    const context = { kind: 'field', name: 'status' };
    expect(() => EnumType(Status)(undefined as never, context as never)).toThrow('experimentalDecorators');
  });
});

describe('decorated fields', decoratedFields);

describe('undecorated fields', () => {
  it('are left to class-transformer until enableEnumCases() is called', () => {
    expect(instanceToPlain(new Entity()).status).toEqual({ enumName: 'Status', name: 'Paid', value: 'paid' });
    expect(() => instanceToInstance(new Entity())).toThrow(EnumDefinitionError);
  });
});

it('fails loudly where plainToClassFromExist would write an object into a case', () => {
  const existing = plainToInstance(Order, plain);
  expect(plainToClassFromExist(existing, { status: 'shipped' }).status).toBe(Status.Shipped);
  expect(() => plainToClassFromExist(existing, { status: { name: 'Paid' } })).toThrow(TypeError);
});

// The patch cannot be undone, so these come last.
describe('after enableEnumCases()', () => {
  beforeAll(enableEnumCases);

  describe('decorated fields', decoratedFields);

  it("sends an entity's cases and sets as scalars", () => {
    expect(instanceToPlain(new Entity())).toStrictEqual({ status: 'paid', levels: [0], flags: ['shipped'] });
  });

  it('sends a lone case, a list of cases and a Map of them as scalars', () => {
    expect(instanceToPlain(Status.Paid)).toBe('paid');
    expect(instanceToPlain(Level.cases())).toEqual([0, 1]);
    expect(instanceToPlain({ map: new Map([['a', Level.High]]) })).toEqual({ map: { a: 1 } });
  });

  it('refuses to send a pure case, as JSON.stringify does', () => {
    expect(() => instanceToPlain({ direction: Direction.Up })).toThrow('byName(Direction)');
  });

  it('never copies a case or a set', () => {
    const entity = new Entity();
    for (const copy of [instanceToInstance(entity), plainToInstance(Entity, { ...entity })]) {
      expect(copy.status).toBe(Status.Paid);
      expect(copy.levels[0]).toBe(Level.Low);
      expect(copy.flags).toBe(entity.flags);
    }
  });

  it('never constructs an enum or a set, nor makes a case of an imitation', () => {
    class Typed {
      @Expose() status!: Status;
      @Type(() => Status) listed!: Status;
      @Expose() flags!: EnumSet<Status>;
    }
    const source = { status: { ...Status.Paid }, listed: ['paid'], flags: {} };
    expect({ ...plainToInstance(Typed, source, { enableImplicitConversion: true }) }).toStrictEqual(source);
  });

  it('gives the scalar to a field that is declared as a string or a number', () => {
    class Flat {
      @Type(() => String) status!: string;
      @Type(() => Number) level!: number;
    }
    expect(plainToInstance(Flat, { status: Status.Paid, level: Level.High })).toEqual({ status: 'paid', level: 1 });
  });

  it('replaces the case of an existing object in plainToClassFromExist', () => {
    const update = (status: unknown) => plainToClassFromExist(plainToInstance(Order, plain), { status }).status;
    expect(update('shipped')).toBe(Status.Shipped);
    expect(update(Status.Shipped)).toBe(Status.Shipped);
    expect(update({ name: 'Shipped' })).toStrictEqual({ name: 'Shipped' });
  });

  it('copies other objects as before, and leaves nothing on Object.prototype', () => {
    const source = { at: new Date(0), nested: { value: 'paid' } };
    const copy = instanceToInstance(source);
    expect(copy).toEqual(source);
    expect(copy.nested).not.toBe(source.nested);
    expect('transformationType' in {}).toBe(false);
  });

  it('can be called any number of times', () => {
    // Enough to overflow the stack, if each call added a layer.
    for (let call = 0; call < 20_000; call++) enableEnumCases();
    expect(instanceToPlain({ id: 1, status: Status.Paid })).toEqual({ id: 1, status: 'paid' });
  });
});
