import { EnumSet, encode, isCase } from 'enumkit';
import { jsonSchema, parseTagged, stringifyTagged } from 'enumkit/json';
import fastJson from 'fast-json-stringify';
import lodash from 'lodash';
import { pino } from 'pino';
import { SuperJSON } from 'superjson';
import { describe, expect, it } from 'vitest';
import { Direction, LegacyStatus, Level, Status } from '../zod/enums.ts';

// Each row of the table "Copiers and serialisers" in docs/json.md, limits included, with its workaround.

const order = { status: Status.Paid, levels: EnumSet.of(Level, [Level.Low]) };

describe('JSON.stringify', () => {
  it("writes the enum's own scalar, so a view needs encode", () => {
    expect(JSON.stringify(order)).toBe('{"status":"paid","levels":[1]}');
    expect(JSON.stringify(LegacyStatus.from(20))).toBe('"paid"');
    expect(JSON.stringify(encode(LegacyStatus, Status.Paid))).toBe('20');
  });

  it('throws for a pure case', () => {
    expect(() => JSON.stringify([Direction.Up])).toThrow('byName');
  });
});

describe('structuredClone', () => {
  it('makes plain objects, which no lookup takes for cases', () => {
    const copy = structuredClone(order);
    expect(isCase(copy.status)).toBe(false);
    expect(Status.tryFrom(copy.status)).toBeNull();
    expect(copy.levels).not.toBeInstanceOf(EnumSet);
  });

  it('carries tagged text', () => {
    expect(parseTagged(structuredClone(stringifyTagged(order)), [Status, Level])).toStrictEqual(order);
  });
});

describe('lodash', () => {
  it('keeps nested cases and sets in cloneDeep and merge', () => {
    for (const copy of [lodash.cloneDeep(order), lodash.merge({}, order), lodash.merge({ status: Level.Off }, order)]) {
      expect(copy.status).toBe(Status.Paid);
      expect((copy as typeof order).levels).toBe(order.levels);
    }
  });

  it('makes an empty object of a lone case', () => {
    expect(lodash.cloneDeep(Status.Paid)).toStrictEqual({});
  });
});

describe('superjson', () => {
  it('gives the scalar', () => {
    const superjson = new SuperJSON();
    expect(superjson.parse(superjson.stringify(order))).toEqual({ status: 'paid', levels: [1] });
  });

  it('gives the case once its enum is registered', () => {
    const superjson = new SuperJSON();
    superjson.registerCustom<Status, string>(
      { isApplicable: Status.is, serialize: (status) => status.name, deserialize: Status.fromName },
      'Status',
    );
    expect(superjson.parse<typeof order>(superjson.stringify(order)).status).toBe(Status.Paid);
  });
});

describe('pino', () => {
  function logged(entry: object): unknown {
    let line = '';
    pino({ base: null, timestamp: false }, { write: (text) => (line += text) }).info(entry);
    return JSON.parse(line);
  }

  it('logs the scalar', () => {
    expect(logged({ ...order, nested: [order] })).toMatchObject({ status: 'paid', nested: [{ levels: [1] }] });
  });

  it('logs the fields of a case that is the whole entry', () => {
    expect(logged(Status.Paid)).toMatchObject({ enumName: 'Status', name: 'Paid', value: 'paid' });
  });
});

describe('fast-json-stringify', () => {
  const write = (schema: object, value: unknown): string =>
    fastJson({ type: 'object', properties: { value: schema } } as never)({ value });

  it('writes the scalar for a string, an integer and a nullable string', () => {
    expect(write(jsonSchema(Status), Status.Paid)).toBe('{"value":"paid"}');
    expect(write(jsonSchema(Level), Level.Off)).toBe('{"value":0}');
    expect(write({ type: ['string', 'null'] }, Status.Paid)).toBe('{"value":"paid"}');
  });

  it.each([{ anyOf: [jsonSchema(Level), { type: 'null' }] }, { type: ['integer', 'null'] }])(
    'needs the case encoded for %j',
    (schema) => {
      expect(() => write(schema, Level.Low)).toThrow('does not match schema');
      expect(write(schema, encode(Level, Level.Low))).toBe('{"value":1}');
    },
  );

  it('needs a set as an array', () => {
    const schema = { type: 'array', items: jsonSchema(Level) };
    expect(() => write(schema, order.levels)).toThrow('does not match schema');
    expect(write(schema, order.levels.toJSON())).toBe('{"value":[1]}');
  });
});
