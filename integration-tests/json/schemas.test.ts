import { sValidator } from '@hono/standard-validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { Ajv, type JSONSchemaType } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { byName, type EnumLike, only } from 'enumkit';
import { jsonSchema, standardSchema } from 'enumkit/json';
import fc from 'fast-check';
import { Hono } from 'hono';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { Direction, Invoice, LegacyStatus, Level, Status } from '../zod/enums.ts';

const enums: EnumLike[] = [Status, Level, LegacyStatus, only(Status, 'Paid'), byName(Direction)];
const nearMisses = fc.constantFrom<unknown>(...enums.flatMap((each) => each.values()), 'sent', 31, '0', 'Paid', 1.5);

describe('jsonSchema', () => {
  it('lists the scalars under their type, in its own type too', () => {
    expect(jsonSchema(Status)).toEqual({ type: 'string', enum: ['pending', 'paid', 'shipped'] });
    expect(jsonSchema(LegacyStatus)).toEqual({ type: 'integer', enum: [10, 20, 30] });
    expectTypeOf(jsonSchema(Level)).toEqualTypeOf<{ type: 'integer'; enum: (0 | 1 | 2)[] }>();
    expectTypeOf(jsonSchema(Status)).toExtend<JSONSchemaType<'pending' | 'paid' | 'shipped'>>();
  });

  it.each([Ajv, Ajv2020])('makes strict Ajv accept exactly what tryFrom does (%#)', (Validator) => {
    for (const enumeration of enums) {
      const validate = new Validator({ strict: true }).compile(jsonSchema(enumeration));
      fc.assert(
        fc.property(fc.oneof(nearMisses, fc.jsonValue()), (input) => validate(input) === !!enumeration.tryFrom(input)),
        { seed: 4 },
      );
    }
  });

  it('gives an object that the caller may change', () => {
    jsonSchema(Level).enum.pop();
    expect(jsonSchema(Level).enum).toEqual([0, 1, 2]);
  });
});

describe('standardSchema', () => {
  const status = standardSchema(Status);
  const { validate } = status['~standard'];

  it('fits the types of Standard Schema and Standard JSON Schema', () => {
    const standard: StandardSchemaV1<string, Status> & StandardJSONSchemaV1<string, Status> = status;
    expect(standard['~standard']).toMatchObject({ version: 1, vendor: 'enumkit' });
    expect(standard['~standard'].jsonSchema.input({ target: 'draft-07' })).toEqual(jsonSchema(Status));
    expectTypeOf<StandardSchemaV1.InferInput<typeof status>>().toEqualTypeOf<'pending' | 'paid' | 'shipped'>();
    expectTypeOf<StandardSchemaV1.InferOutput<typeof status>>().toEqualTypeOf<Status>();
  });

  it.each([['sent'], ['Paid'], [1], [null], [undefined], [['paid']], [{ ...Status.Paid }], [Invoice.Paid], [Symbol()]])(
    'reports %o with the allowed values',
    (bad) => {
      expect(validate(bad)).toEqual({ issues: [{ message: expect.stringContaining('"pending", "paid", "shipped"') }] });
    },
  );

  it('reads text only under coerce', () => {
    expect(standardSchema(Level)['~standard'].validate('0').issues).toHaveLength(1);
    expect(standardSchema(Level, { coerce: true })['~standard'].validate('0')).toEqual({ value: Level.Off });
    const lenient = standardSchema(Status, { coerce: { ignoreCase: true } });
    expect(lenient['~standard'].validate('PAID')).toEqual({ value: Status.Paid });
  });

  it("gives a Hono handler the singleton, and Hono's client a 400", async () => {
    const app = new Hono().put('/status', sValidator('json', status), (c) =>
      c.json(c.req.valid('json') === Status.Paid),
    );
    const put = (body: string) =>
      app.request('/status', { method: 'PUT', headers: { 'content-type': 'application/json' }, body });
    expect(await (await put('"paid"')).json()).toBe(true);
    const refused = await put('"sent"');
    expect(refused.status).toBe(400);
    expect(await refused.json()).toMatchObject({ error: [{ message: expect.stringContaining('Expected one of') }] });
  });
});

it.each([jsonSchema, standardSchema])('refuses a pure enum where the schema is declared (%#)', (make) => {
  expect(() => make(Direction as never)).toThrow('use byName(Direction)');
});
