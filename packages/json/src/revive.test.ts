import {
  BackedEnum,
  byName,
  EnumDefinitionError,
  EnumSet,
  EnumValueError,
  mapped,
  only,
  PureEnum,
} from '@enumkit/core';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { EnumJsonError, maybe, parseJson, type ReviveOptions, recordOf, revive, type Shape, setOf } from './index.ts';

class Status extends BackedEnum('Status', { Open: 'open', Done: { value: 'done', aliases: ['closed'] }, Odd: '' }) {}
class Unit extends BackedEnum('Unit', { Piece: 0, Box: { value: 1, aliases: [9] } }) {}
class Direction extends PureEnum('Direction', ['Up', 'Down']) {}

const order = { status: Status, lines: [{ unit: Unit }], seen: setOf(Status) };
const tree: Shape = {
  status: Status,
  get child() {
    return tree;
  },
};
const nested = (levels: number): string =>
  `${'{"child":'.repeat(levels - 1)}{"status":"open"}${'}'.repeat(levels - 1)}`;
const thrown = (fields: object) => expect.objectContaining(fields);

describe.each<[string, (text: string, shape: Shape, options?: ReviveOptions) => unknown]>([
  ['parseJson', parseJson],
  ['revive', (text, shape, options) => revive(JSON.parse(text), shape, options)],
])('%s', (_, readText) => {
  const read = (data: unknown, shape: Shape, options?: ReviveOptions) => readText(JSON.stringify(data), shape, options);

  it('follows objects, arrays, sets and records, and passes the rest through', () => {
    const stored = { id: 'open', status: 'open', lines: [{ unit: 0, n: 1 }], seen: ['done', '', 'done'] };
    expect(read(stored, order)).toStrictEqual({
      id: 'open',
      status: Status.Open,
      lines: [{ unit: Unit.Piece, n: 1 }],
      seen: EnumSet.of(Status, [Status.Done, Status.Odd]),
    });
    expect(read({ a: [[1]], b: [] }, recordOf([[Unit]]))).toStrictEqual({ a: [[Unit.Box]], b: [] });
    expect(read('', Status)).toBe(Status.Odd);
  });

  it('takes aliases, and integers stored as text', () => {
    expect(read({ status: 'closed', lines: [{ unit: 9 }, { unit: '1' }], seen: ['closed'] }, order)).toStrictEqual({
      status: Status.Done,
      lines: [{ unit: Unit.Box }, { unit: Unit.Box }],
      seen: EnumSet.of(Status, [Status.Done]),
    });
  });

  it('reads through views, and gives sets of the enum itself', () => {
    const Legacy = mapped(Unit, { Piece: 'pc', Box: 'bx' });
    expect(read('Up', byName(Direction))).toBe(Direction.Up);
    expect(JSON.stringify(read(['bx'], setOf(Legacy)))).toBe('[1]');
    expect(() => read(['done'], setOf(only(Status, 'Open')))).toThrow(EnumValueError);
  });

  it('leaves null as null, and adds no absent field', () => {
    for (const stored of [{}, { status: null, lines: null, seen: null }, { lines: [null, {}, { unit: null }] }]) {
      expect(read(stored, order)).toStrictEqual(stored);
    }
  });

  it('refuses null and absence under strict, unless the shape says maybe', () => {
    const strict = { strict: true };
    expect(() => read({}, { status: Status }, strict)).toThrow(thrown({ name: 'EnumValueError', path: ['status'] }));
    expect(() => read([null], [Unit], strict)).toThrow(thrown({ received: null, path: [0] }));
    expect(() => read({}, { lines: [Unit] }, strict)).toThrow('Expected an array, but found undefined (in lines).');
    expect(() => read(null, order, strict)).toThrow('Expected an object, but found null (at the top).');
    const loose = { status: maybe(Status), lines: maybe([Unit]), unit: maybe(Unit) };
    expect(read({ lines: null, unit: 0 }, loose, strict)).toStrictEqual({ lines: null, unit: Unit.Piece });
  });

  it('names the path and the allowed values of an unknown scalar', () => {
    const bad = () => read({ lines: [{ unit: 0 }, { unit: 7 }] }, order);
    expect(bad).toThrow(thrown({ path: ['lines', 1, 'unit'], received: 7, expected: [0, 1] }));
    expect(bad).toThrow('7 is not a valid backing value for enum Unit (in lines.1.unit).');
    expect(() => read({ lines: [], seen: ['open', null] }, order)).toThrow(thrown({ path: ['seen', 1] }));
  });

  it.each([
    [{ lines: {} }, ['lines'], 'Expected an array, but found an object (in lines).'],
    [{ lines: [[]] }, ['lines', 0], 'Expected an object, but found an array (in lines.0).'],
    [{ seen: 'open' }, ['seen'], 'Expected an array, but found a string (in seen).'],
    [{ seen: 0 }, ['seen'], 'Expected an array, but found a number (in seen).'],
    ['{}', [], 'Expected an object, but found a string (at the top).'],
  ])('refuses %j, which is built otherwise than the shape', (stored, path, message) => {
    expect(() => read(stored, order)).toThrow(EnumJsonError);
    expect(() => read(stored, order)).toThrow(thrown({ code: 'wrong-type', path, message }));
  });

  it('keeps a message short and on one line, whatever the keys are', () => {
    const key = '\n'.repeat(100_000);
    for (const shape of [Unit, [Unit]]) expect(() => read({ [key]: 'x' }, recordOf(shape))).toThrow(/^.{1,499}$/);
  });

  it('gives a fallback case only to the fields of its enum', () => {
    const stored = { status: 'new', lines: [{ unit: 7 }], seen: ['new'] };
    expect(() => read(stored, order, { onUnknown: Status.Odd })).toThrow(thrown({ path: ['lines', 0, 'unit'] }));
    expect(read(stored, order, { onUnknown: [Unit.Piece, Status.Odd] })).toStrictEqual({
      status: Status.Odd,
      lines: [{ unit: Unit.Piece }],
      seen: EnumSet.of(Status, [Status.Odd]),
    });
  });

  it('asks a fallback function about unknown scalars, and only those', () => {
    const onUnknown = vi.fn(() => Unit.Box);
    expect(read([0, 9, null, 7], [Unit], { onUnknown })).toEqual([Unit.Piece, Unit.Box, null, Unit.Box]);
    expect(() => read([{ ...Unit.Box }], [Unit], { onUnknown })).toThrow(EnumValueError);
    expect(onUnknown.mock.calls).toEqual([[7, [3], 'Unit']]);
    expect(() => read([7], [Unit], { onUnknown: () => undefined })).toThrow(thrown({ received: 7, path: [0] }));
  });

  it('keeps a __proto__ key as plain data, inside the shape and outside it', () => {
    const text = '{"__proto__":{"status":"open"}}';
    const outside = readText(text, { status: Status }) as { status?: unknown };
    const inside = readText(text, recordOf({ status: Status })) as object;
    expect(outside.status).toBeUndefined();
    expect(Object.entries(outside)).toEqual([['__proto__', { status: 'open' }]]);
    expect(Object.entries(inside)).toEqual([['__proto__', { status: Status.Open }]]);
    expect([outside, inside].map(Object.getPrototypeOf)).toEqual([Object.prototype, Object.prototype]);
  });

  it('does not take an inherited member for a field', () => {
    expect(readText('{}', { constructor: Status, ['__proto__']: { toString: Status } })).toEqual({});
  });

  it('follows a shape that contains itself for 1,000 levels, and refuses more', () => {
    let deepest = readText(nested(1000), tree) as { child?: object; status?: unknown };
    while (deepest.child) deepest = deepest.child;
    expect(deepest.status).toBe(Status.Open);
    for (const levels of [1001, 100_000]) {
      expect(() => readText(nested(levels), tree)).toThrow(thrown({ code: 'too-deep' }));
    }
  });

  it('does not look into what lies outside the shape, however deep', () => {
    expect(readText(nested(100_000), { status: Status })).toHaveProperty('child');
  });

  it('restores any document that JSON.stringify wrote', () => {
    const documents = fc.array(
      fc.record(
        {
          status: fc.constantFrom(null, ...Status.cases()),
          lines: fc.array(fc.record({ unit: fc.constantFrom(...Unit.cases()), note: fc.string() })),
          seen: fc.subarray([...Status.cases()]).map((cases) => EnumSet.of(Status, cases)),
        },
        { requiredKeys: [] },
      ),
    );
    fc.assert(
      fc.property(documents, (document) => void expect(read(document, [order])).toEqual(document)),
      { seed: 4 },
    );
  });

  it.each<[string, unknown, string]>([
    ['a pure enum', { going: Direction }, 'use byName(Direction)'],
    ['a set of a pure enum', setOf(Direction as never), 'use byName(Direction)'],
    ['undefined', { lines: [{ unit: undefined }] }, 'undefined (in lines.0.unit). Is an enum imported in a cycle?'],
    ['a TypeScript enum', { status: { Open: 'open' } }, 'a string (in status.Open)'],
    ['a case', { status: Status.Open }, 'an EnumCase (in status)'],
    ['a set', { seen: EnumSet.none(Status) }, 'setOf'],
    ['a tuple', [Status, Unit], 'an array of 2 shapes'],
    ['an empty array', { lines: [] }, 'an array of 0 shapes (in lines)'],
  ])('refuses %s in a shape, even where the document has nothing', (_, shape, message) => {
    expect(() => read(null, shape as Shape)).toThrow(EnumDefinitionError);
    expect(() => read(null, shape as Shape)).toThrow(message);
  });

  it('refuses a shape without an end', () => {
    const endless = (): Shape => ({
      get child() {
        return endless();
      },
    });
    expect(() => read(null, endless())).toThrow('The shape has no end');
  });
});

describe('revive', () => {
  it('leaves its input as it was, and shares what lies outside the shape', () => {
    const stored = { status: 'open', lines: [{ unit: 1 }], seen: ['open'], at: new Date(0) };
    const before = structuredClone(stored);
    expect(revive(stored, order).at).toBe(stored.at);
    expect(stored).toStrictEqual(before);
    expect(revive(Object.freeze({ status: 'open' }), order).status).toBe(Status.Open);
  });

  it('changes nothing when run twice', () => {
    const once = revive({ status: 'open', lines: [{ unit: 1 }], seen: ['open'] }, order);
    expect(revive(once, order)).toStrictEqual(once);
  });

  it("refuses another enum's case or set", () => {
    expect(() => revive({ status: Unit.Box }, order)).toThrow(EnumValueError);
    expect(() => revive({ seen: EnumSet.none(Unit) }, order)).toThrow('found an EnumSet (in seen)');
  });

  it('keeps the class of a row, and refuses what a copy would empty', () => {
    class Row {
      status = 'open';
    }
    expect(revive(new Row(), order)).toStrictEqual(Object.assign(new Row(), { status: Status.Open }));
    expect(revive(Object.assign(Object.create(null), { status: 'open' }), order)?.status).toBe(Status.Open);
    expect(() => revive(new Map([['a', 0]]), recordOf(Unit))).toThrow('Expected an object, but found a Map');
  });

  it("revives a model's getter, which would go on giving the scalar", () => {
    class Model {
      #status = 'open';
      get status() {
        return this.#status;
      }
    }
    const model = new Model();
    expect(revive(model, { status: Status }).status).toBe(Status.Open);
    expect(model.status).toBe('open');
  });

  it('leaves null as null, as from a nullable column', () => {
    expect(revive(null, order)).toBeNull();
  });

  it('refuses a cycle where it closes, but takes one object twice', () => {
    const loop = { child: { child: {} } };
    loop.child.child = loop;
    expect(() => revive(loop, tree)).toThrow(thrown({ code: 'cycle', path: ['child', 'child'] }));
    const line = { unit: 1 };
    expect(revive([line, line], [{ unit: Unit }])).toEqual([{ unit: Unit.Box }, { unit: Unit.Box }]);
  });
});

describe('parseJson', () => {
  it('refuses a document that is null, unless the shape says maybe', () => {
    expect(() => parseJson('null', order)).toThrow('Expected an object, but found null (at the top).');
    expect(parseJson('null', maybe(order))).toBeNull();
  });

  it('reads text with a byte order mark, CRLF and blank lines like clean text', () => {
    expect(parseJson('\uFEFF\r\n{\r\n"status": "open"\r\n}\r\n\r\n', order)).toStrictEqual({ status: Status.Open });
  });

  it("throws JSON.parse's own error for text that is not JSON", () => {
    for (const text of ['', '{"status":']) expect(() => parseJson(text, order)).toThrow(SyntaxError);
  });

  it('refuses what is not text, such as a cache miss', () => {
    expect(() => parseJson(null as never, order)).toThrow('Expected JSON text as a string, but got null.');
    expect(() => parseJson(new Uint8Array() as never, order)).toThrow('got a Uint8Array');
  });
});
