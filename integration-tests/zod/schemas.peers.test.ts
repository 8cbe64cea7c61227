import { Ajv } from 'ajv';
import { BackedEnum, byName, EnumDefinitionError, EnumSet, except, only } from 'enumkit';
import { zEnum, zEnumSet } from 'enumkit/zod';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { Direction, Invoice, LegacyStatus, Level, Status } from './enums.ts';

const isOldest = process.env.ENUMKIT_PEERS === 'oldest';
const statuses = ['pending', 'paid', 'shipped'];
const issuesOf = (result: { error?: { issues: unknown[] } }) => result.error?.issues;
const describeJson = (schema: z.ZodType, options?: Parameters<typeof z.toJSONSchema>[1]) => {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, options);
  return rest;
};

const badStatuses: [string, unknown][] = [
  ['an unknown value', 'refunded'],
  ['a name', 'Paid'],
  ['an alias', 'sent'],
  ['a number', 1],
  ['a bigint', 1n],
  ['a boolean', true],
  ['a symbol', Symbol('paid')],
  ['null', null],
  ['undefined', undefined],
  ['an array', ['paid']],
  ['an imitation', { ...Status.Paid }],
  ["another enum's case", Invoice.Paid],
  ['__proto__', '__proto__'],
  ['constructor', 'constructor'],
  ['10 MB of text', 'x'.repeat(10_000_000)],
];

describe('zEnum', () => {
  it('parses a value to the singleton, and encodes it back', () => {
    expect(zEnum(Status).parse('paid')).toBe(Status.Paid);
    expect(z.encode(zEnum(Status), Status.Paid)).toBe('paid');
  });

  it('takes 0 and the empty string as values like any other', () => {
    class Mark extends BackedEnum('Mark', { None: '', Cross: 'x' }) {}
    expect(zEnum(Level).parse(0)).toBe(Level.Off);
    expect(z.encode(zEnum(Level), Level.Off)).toBe(0);
    expect(zEnum(Mark, { coerce: true }).parse('')).toBe(Mark.None);
    expect(z.encode(zEnum(Mark), Mark.None)).toBe('');
  });

  it.each(badStatuses)('reports %s exactly as z.enum does, in both directions', (_, bad) => {
    const expected = issuesOf(z.object({ status: z.enum(statuses) }).safeParse({ status: bad }));
    expect(expected).toMatchObject([{ code: 'invalid_value', path: ['status'], values: statuses }]);
    for (const coerce of [false, true]) {
      const schema = z.object({ status: zEnum(Status, { coerce }) });
      expect(issuesOf(schema.safeParse({ status: bad }))).toEqual(expected);
      expect(issuesOf(z.safeEncode(schema, { status: bad as never }))).toEqual(expected);
    }
  });

  it('reports an absent field with the allowed values', () => {
    expect(issuesOf(z.object({ status: zEnum(Status) }).safeParse({}))).toMatchObject([
      { code: 'invalid_value', path: ['status'], values: statuses },
    ]);
  });

  it('agrees with tryFrom on any input, and never throws', () => {
    const schema = zEnum(Level);
    fc.assert(
      fc.property(fc.oneof(fc.anything({ withBigInt: true }), fc.integer({ min: -1, max: 3 })), (input) => {
        expect(schema.safeParse(input).data ?? null).toBe(Level.tryFrom(input));
      }),
      { seed: 2, numRuns: 300 },
    );
  });

  it('parses its own output again', () => {
    const schema = z.object({ status: zEnum(LegacyStatus) });
    expect(schema.parse(schema.parse({ status: 20 })).status).toBe(Status.Paid);
  });

  it('lets the exact scalar through z.encode, but no text for an integer', () => {
    expect(z.encode(zEnum(Status), 'paid' as never)).toBe('paid');
    expect(z.safeEncode(zEnum(Level, { coerce: true }), '1' as never).success).toBe(false);
  });

  it('spells the cases as a view does', () => {
    expect(zEnum(LegacyStatus).parse(20)).toBe(Status.Paid);
    expect(z.encode(zEnum(LegacyStatus), Status.Paid)).toBe(20);
    expect(zEnum(LegacyStatus).safeParse('paid').success).toBe(false);
    expect(zEnum(LegacyStatus).safeParse(31).success).toBe(false);
    expect(zEnum(byName(Direction)).parse('Up')).toBe(Direction.Up);
  });

  it('refuses a case outside a subset, in both directions', () => {
    const open = zEnum(except(Status, 'Shipped'));
    const refusal = [{ code: 'invalid_value', values: ['pending', 'paid'] }];
    expect(issuesOf(open.safeParse(Status.Shipped))).toMatchObject(refusal);
    expect(issuesOf(z.safeEncode(open, Status.Shipped as never))).toMatchObject(refusal);
  });

  it('refuses a pure enum, or no enum, where the schema is declared', () => {
    for (const make of [zEnum, zEnumSet]) {
      expect(() => make(Direction as never)).toThrow('use byName(Direction)');
      expect(() => make({ A: 'a' } as never)).toThrow(EnumDefinitionError);
      expect(() => make(undefined as never)).toThrow('cycle');
    }
  });

  it('takes a message or an error map', () => {
    expect(issuesOf(zEnum(Status, { error: 'No such status' }).safeParse('x'))).toMatchObject([
      { message: 'No such status' },
    ]);
    const mapped = zEnum(Level, { error: (issue) => `${issue.input} is not in ${issue.values}` });
    expect(issuesOf(mapped.safeParse(7))).toMatchObject([{ message: '7 is not in 0,1,2' }]);
  });

  it("speaks Zod's locales", () => {
    const inFrench = { error: z.locales.fr().localeError };
    const issues = issuesOf(zEnum(Status).safeParse('x', inFrench));
    expect(issues).toEqual(issuesOf(z.enum(statuses).safeParse('x', inFrench)));
    expect(issues).not.toEqual(issuesOf(zEnum(Status).safeParse('x')));
  });
});

describe('zEnum with coerce', () => {
  const level = zEnum(Level, { coerce: true });

  it('reads integers from text, which it otherwise refuses', () => {
    expect(level.parse('0')).toBe(Level.Off);
    expect(level.parse(2)).toBe(Level.High);
    expect(z.encode(level, Level.High)).toBe(2);
    expect(zEnum(Level).safeParse('0').success).toBe(false);
  });

  it.each(['', ' ', '1.0', '0x1', '01', ' 1', true, false, null, [], ['1']])('does not take %j for a number', (bad) => {
    expect(issuesOf(level.safeParse(bad))).toMatchObject([{ code: 'invalid_value', values: [0, 1, 2] }]);
  });

  it('ignores letter case only when asked', () => {
    expect(zEnum(Status, { coerce: { ignoreCase: true } }).parse(' PAID ')).toBe(Status.Paid);
    expect(zEnum(Status, { coerce: true }).safeParse('PAID').success).toBe(false);
  });
});

describe('zEnum among other schemas', () => {
  const status = zEnum(Status);

  it('works inside wrappers and collections', () => {
    const schema = z.object({
      optional: status.optional(),
      nullable: status.nullable(),
      list: status.array(),
      pair: z.tuple([status, zEnum(Level)]),
      frozen: status.readonly(),
      either: z.union([z.boolean(), status]),
    });
    const plain = { nullable: null, list: ['paid'], pair: ['pending', 0], frozen: 'paid', either: 'shipped' };
    const parsed = schema.parse(plain);
    expect(parsed).toStrictEqual({
      nullable: null,
      list: [Status.Paid],
      pair: [Status.Pending, Level.Off],
      frozen: Status.Paid,
      either: Status.Shipped,
    });
    expect(z.encode(schema, parsed)).toStrictEqual(plain);
  });

  it('keeps its behaviour after describe, meta and refine', () => {
    const derived = zEnum(LegacyStatus, { coerce: true })
      .describe('Where the order is')
      .meta({ title: 'Status' })
      .refine((each) => !each.isFinal(), 'Too late');
    expect(derived.parse('20')).toBe(Status.Paid);
    expect(z.encode(derived, Status.Paid)).toBe(20);
    expect(issuesOf(derived.safeParse(30))).toMatchObject([{ message: 'Too late' }]);
    expect(issuesOf(z.safeEncode(derived, Status.Shipped))).toMatchObject([{ message: 'Too late' }]);
  });

  it('never hands a bad value to a refinement or a transform', () => {
    const refined = status.refine((each) => each.isFinal());
    expect(issuesOf(refined.safeParse('x'))).toMatchObject([{ code: 'invalid_value' }]);
    expect(issuesOf(z.safeEncode(refined, 'x' as never))).toMatchObject([{ code: 'invalid_value' }]);
    expect(status.transform((each) => each.isFinal()).safeParse(null).success).toBe(false);
  });

  it('parses and encodes asynchronously', async () => {
    const checked = status.refine(async (each) => !each.isFinal());
    expect(await checked.parseAsync('paid')).toBe(Status.Paid);
    expect(await z.encodeAsync(checked, Status.Paid)).toBe('paid');
  });

  it('gives the singleton from default, prefault and catch', () => {
    expect(status.default(Status.Pending).parse(undefined)).toBe(Status.Pending);
    expect(status.prefault('pending').parse(undefined)).toBe(Status.Pending);
    expect(status.catch(Status.Pending).parse('x')).toBe(Status.Pending);
  });

  it('keeps the singleton where both sides of an intersection parse it', () => {
    const both = z.intersection(z.object({ status }), z.object({ status, id: z.number() }));
    expect(both.parse({ status: 'paid', id: 1 }).status).toBe(Status.Paid);
  });

  it('fits in a zod/mini object', () => {
    expect(mini.parse(mini.object({ status }), { status: 'paid' }).status).toBe(Status.Paid);
  });

  it('works without generated code, as under a content security policy', () => {
    expect(z.object({ status }).parse({ status: 'paid' }, { jitless: true }).status).toBe(Status.Paid);
  });

  it('checks only scalars on its in side, and only cases on its out side', () => {
    expect(status.in.parse('paid')).toBe('paid');
    expect(status.out.parse(Status.Paid)).toBe(Status.Paid);
    expect(status.out.safeParse('paid').success).toBe(false);
    expect(z.object({ status: status.out }).safeParse({}).success).toBe(false);
  });

  it('keys a record by its in side', () => {
    const counts = z.record(status.in, z.number());
    const all = { pending: 1, paid: 2, shipped: 3 };
    expect(z.encode(counts, counts.parse(all))).toEqual(all);
    expect(issuesOf(counts.safeParse({ pending: 1, paid: 2 }))).toMatchObject([{ path: ['shipped'] }]);
    expect(counts.safeParse({ ...all, sent: 4 }).success).toBe(false);
    const some = z.partialRecord(status.in, z.number());
    expect(some.parse({ paid: 2 })).toEqual({ paid: 2 });
    expect(some.safeParse({ sent: 2 }).success).toBe(false);
  });

  // Zod 4.1 has neither integer record keys nor `z.compile`.
  if (isOldest) return;

  it("keys a record by a view's integers", () => {
    const counts = z.record(zEnum(LegacyStatus).in, z.number());
    expect(z.encode(counts, counts.parse({ 10: 1, 20: 2, 30: 3 }))).toEqual({ 10: 1, 20: 2, 30: 3 });
  });

  it('refuses a bad or absent value under z.compile, and when inverted', () => {
    const compiled = z.compile(z.object({ status, set: zEnumSet(Status).optional() }), { strict: true });
    for (const bad of [{}, { status: 'x' }, { status: 'paid', set: ['x'] }, { status: 'paid', set: 'paid' }]) {
      expect(compiled.safeParse(bad).success).toBe(false);
    }
    const inverted = z.invertCodec(zEnum(LegacyStatus));
    expect(inverted.parse(Status.Paid)).toBe(20);
    expect(z.encode(inverted, 20)).toBe(Status.Paid);
    expect(inverted.safeParse(Invoice.Paid).success).toBe(false);
    expect(z.safeEncode(inverted, 21 as never).success).toBe(false);
  });

  it('gives the same results under z.compile, in a union too', () => {
    const compiled = z.compile(z.object({ level: z.union([zEnum(Level, { coerce: true }), z.string()]), status }));
    expect(compiled.parse({ level: '2', status: Status.Paid })).toStrictEqual({
      level: Level.High,
      status: Status.Paid,
    });
    expect(compiled.parse({ level: '9', status: 'paid' }).level).toBe('9');
    expect(issuesOf(compiled.safeParse({ level: 1, status: 'x' }))).toMatchObject([{ values: statuses }]);
    const set = z.compile(z.union([zEnumSet(Level, { coerce: true }), z.string()]));
    expect(set.parse('2')).toStrictEqual(EnumSet.of(Level, [Level.High]));
  });
});

describe('zEnum as a discriminator', () => {
  const options = [
    z.object({ status: zEnum(only(Status, 'Pending', 'Paid')), due: z.number() }),
    z.object({ status: zEnum(only(Status, 'Shipped')), carrier: z.string() }),
  ] as const;
  const event = z.discriminatedUnion('status', options);

  it('picks the option by the scalar, and reports only its issues', () => {
    expect(event.parse({ status: 'shipped', carrier: 'DHL' }).status).toBe(Status.Shipped);
    expect(issuesOf(event.safeParse({ status: 'paid', carrier: 'DHL' }))).toMatchObject([{ path: ['due'] }]);
    expect(issuesOf(event.safeParse({ status: 'sent' }))).toMatchObject([{ path: ['status'] }]);
  });

  it('takes a case or a coerced tag only with unionFallback', () => {
    const parsed = event.parse({ status: 'paid', due: 1 });
    expect(event.safeParse(parsed).success).toBe(false);
    expect(z.discriminatedUnion('status', options, { unionFallback: true }).parse(parsed).status).toBe(Status.Paid);
    const levels = [
      z.object({ level: zEnum(only(Level, 'Off'), { coerce: true }) }),
      z.object({ level: zEnum(except(Level, 'Off'), { coerce: true }) }),
    ] as const;
    expect(z.discriminatedUnion('level', levels, { unionFallback: true }).parse({ level: '2' }).level).toBe(Level.High);
  });

  it('encodes', () => {
    const plain = { status: 'shipped', carrier: 'DHL' };
    const union = isOldest ? z.discriminatedUnion('status', options, { unionFallback: true }) : event;
    expect(z.encode(union, union.parse(plain))).toEqual(plain);
  });
});

describe('zEnumSet', () => {
  const set = zEnumSet(Status);
  const paidOrShipped = EnumSet.of(Status, [Status.Paid, Status.Shipped]);

  it('parses an array to a set, and encodes it in declaration order', () => {
    expect(set.parse(['shipped', 'paid', 'shipped'])).toStrictEqual(paidOrShipped);
    expect(set.parse([])).toStrictEqual(EnumSet.none(Status));
    expect(z.encode(set, paidOrShipped)).toEqual(['paid', 'shipped']);
  });

  it('parses its own output again, and encodes an array of cases or scalars', () => {
    expect(set.parse(paidOrShipped)).toStrictEqual(paidOrShipped);
    expect(z.encode(set, [Status.Paid, 'shipped'] as never)).toEqual(['paid', 'shipped']);
  });

  it.each(badStatuses)('reports %s at its position, with the allowed values', (_, bad) => {
    expect(issuesOf(z.object({ set }).safeParse({ set: ['paid', bad] }))).toMatchObject([
      { code: 'invalid_value', path: ['set', 1], values: statuses },
    ]);
  });

  it.each(['paid', null, undefined, {}, { 0: 'paid' }, new Set(['paid']), EnumSet.none(Invoice)])(
    'refuses %o, which is not an array',
    (bad) => {
      expect(issuesOf(set.safeParse(bad))).toMatchObject([{ code: 'invalid_type', expected: 'array' }]);
      expect(z.safeEncode(set, bad as never).success).toBe(false);
    },
  );

  it('names the allowed values for what is not an array, in the configured language', () => {
    const messageOf = () => set.safeParse('paid').error?.issues[0]?.message;
    expect(messageOf()).toBe('Invalid input: expected ("pending"|"paid"|"shipped")[], received string');
    try {
      z.config(z.locales.de());
      expect(messageOf()).toContain('erwartet ("pending"|"paid"|"shipped")[]');
      z.config({ customError: (issue) => `No ${issue.expected}` });
      expect(messageOf()).toBe('No array');
    } finally {
      z.config({ ...z.locales.en(), customError: undefined });
    }
  });

  it('reports the first ten bad members of a huge array', () => {
    const issues = issuesOf(set.safeParse(['paid', ...Array(100_000).fill('x')]));
    expect(issues).toMatchObject(Array.from({ length: 10 }, (_, index) => ({ path: [index + 1] })));
  });

  it('gives a set of the enum itself, and encodes it through the view', () => {
    const parsed = zEnumSet(LegacyStatus).parse([20, 30]);
    expect(parsed.toJSON()).toEqual(['paid', 'shipped']);
    expect(z.encode(zEnumSet(LegacyStatus), parsed)).toEqual([20, 30]);
  });

  it('refuses a set with a member outside a subset', () => {
    const open = zEnumSet(except(Status, 'Shipped'));
    expect(issuesOf(open.safeParse(paidOrShipped))).toMatchObject([{ path: [1], values: ['pending', 'paid'] }]);
    expect(issuesOf(z.safeEncode(open, paidOrShipped as never))).toMatchObject([{ path: [1] }]);
    expect(open.out.safeParse(paidOrShipped).success).toBe(false);
  });

  it('reads every form that a query parser gives, under coerce', () => {
    const levels = zEnumSet(Level, { coerce: true });
    expect([...levels.parse('0')]).toEqual([Level.Off]);
    expect([...levels.parse(Level.Low)]).toEqual([Level.Low]);
    expect([...levels.parse(['2', '0'])]).toEqual([Level.Off, Level.High]);
    expect([...levels.parse({ 0: '2', 1: '1' })]).toEqual([Level.Low, Level.High]);
    for (const bad of ['', '0,1', {}, { x: '1' }, { 1: '1' }, null, undefined]) {
      expect(levels.safeParse(bad).success).toBe(false);
    }
  });

  it('takes a message, a refinement and a default', () => {
    const worded = zEnumSet(Status, { error: 'Pick statuses' });
    expect(issuesOf(worded.safeParse(['x']))).toMatchObject([{ message: 'Pick statuses' }]);
    expect(issuesOf(worded.safeParse(7))).toMatchObject([{ message: 'Pick statuses' }]);
    expect(set.refine((each) => each.size > 0).safeParse([]).success).toBe(false);
    expect(set.default(paidOrShipped).parse(undefined)).toBe(paidOrShipped);
    expect(set.prefault([]).parse(undefined).size).toBe(0);
  });
});

describe('z.toJSONSchema', () => {
  const status = { type: 'string', enum: statuses };

  describe.each(['input', 'output'] as const)('for %s', (io) => {
    it.each(['draft-2020-12', 'draft-7', 'openapi-3.0'] as const)('lists the scalars in %s', (target) => {
      const schema = z.object({ status: zEnum(Status), legacy: zEnum(LegacyStatus, { coerce: true }).optional() });
      const { properties, required } = describeJson(schema, { io, target });
      expect(properties).toEqual({ status, legacy: { type: 'integer', enum: [10, 20, 30] } });
      expect(required).toEqual(['status']);
    });

    it('keeps a description to the schema that was given it', () => {
      const plain = zEnum(Status);
      const schema = z.object({ plain, described: plain.describe('Where it is') });
      expect(describeJson(schema, { io }).properties).toEqual({
        plain: status,
        described: { ...status, description: 'Where it is' },
      });
    });

    it.each(['in', 'out'] as const)('describes the %s side alone, also after describe', (side) => {
      const schema = describeJson(zEnum(Level)[side].describe('How loud'), { io });
      expect(schema).toEqual({ type: 'integer', enum: [0, 1, 2], description: 'How loud' });
      expect(describeJson(zEnumSet(Level)[side].describe('Which'), { io })).toMatchObject({ type: 'array' });
    });

    it('describes a set so that Ajv takes what Zod encodes', () => {
      const validate = new Ajv().compile(describeJson(zEnumSet(LegacyStatus), { io }));
      expect(validate(z.encode(zEnumSet(LegacyStatus), EnumSet.all(Status)))).toBe(true);
      expect(validate([31])).toBe(false);
      expect(validate([10, 10])).toBe(io === 'input');
    });

    it('refers to a named schema, which carries the case names', () => {
      const metadata = z.registry<Record<string, unknown>>();
      const level = zEnum(Level).register(metadata, { id: 'Level', 'x-enumNames': Level.names() });
      const { properties, $defs } = describeJson(z.object({ from: level, to: level }), { io, metadata });
      expect(properties).toEqual({ from: { $ref: '#/$defs/Level' }, to: { $ref: '#/$defs/Level' } });
      expect($defs?.Level).toMatchObject({ type: 'integer', enum: [0, 1, 2], 'x-enumNames': ['Off', 'Low', 'High'] });
    });
  });

  it("shows a prefault as the view's scalar", () => {
    expect(describeJson(zEnum(LegacyStatus).prefault(10), { io: 'input' })).toMatchObject({ default: 10 });
  });
});
