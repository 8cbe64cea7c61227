// The one file that touches `_zod`, the part of Zod that is meant for library authors and may change.
import * as z from 'zod';

/** How a codec converts, and how it is described. */
export interface Conversions<Inner, Output> {
  /** Gets what the input schema has accepted. */
  readonly decode: (checked: Inner) => Output;
  /** Gets anything. What it cannot convert it leaves as it is, for the input schema to refuse. */
  readonly encode: (output: unknown) => unknown;
  readonly shortcuts?: Shortcuts;
  /** Every scalar that it accepts. A discriminated union picks its branch by these. */
  readonly inputs?: readonly unknown[] | undefined;
  readonly describeInput: () => object;
  readonly describeOutput: () => object;
}

/** Each converts a value in one step, or gives `null` to leave it to the schemas. */
interface Shortcuts {
  readonly decode: (input: unknown) => unknown;
  readonly encode: (output: unknown) => unknown;
}

interface Definition extends z.core.$ZodCodecDef {
  readonly shortcuts: Shortcuts;
  /** What users get as `.in` and `.out`. */
  readonly sides: { readonly in: z.ZodType; readonly out: z.ZodType };
}

const NO_SHORTCUTS: Shortcuts = { decode: () => null, encode: () => null };

let EnumCodec: z.core.$constructor<z.ZodCodec, Definition> | undefined;

// A subclass, because `.describe()` and `.refine()` rebuild a schema from its class and its definition.
function defineEnumCodec(): z.core.$constructor<z.ZodCodec, Definition> {
  const parent: { init(schema: z.ZodCodec, definition: Definition): void } = z.ZodCodec;
  return z.core.$constructor<z.ZodCodec, Definition>('EnumkitCodec', (schema, definition) => {
    parent.init(schema, definition);
    Object.assign(schema, definition.sides);
    const parseInSteps = schema._zod.parse;
    const { decode, encode } = definition.shortcuts;
    schema._zod.parse = (payload, context) => {
      const converted = context.direction === 'backward' ? encode(payload.value) : decode(payload.value);
      if (converted === null) return parseInSteps(payload, context);
      payload.value = converted;
      return payload;
    };
  });
}

/** Tries each member of `_zod` that this file uses. If Zod ignored one, a schema would accept or describe anything. */
function checkZod(): void {
  const describe = (): object => ({ enum: ['a'] });
  const input = normalized((given) => given, z.literal('a'), describe);
  const codec = createCodec(input, z.number(), {
    decode: () => 1,
    encode: (given) => (given === 1 ? 'a' : given),
    inputs: ['a'],
    describeInput: describe,
    describeOutput: describe,
  }).describe('a copy');
  const checks: Record<string, () => boolean> = {
    'a codec does not convert': () => codec.parse('a') === 1 && z.encode(codec, 1) === 'a',
    'a codec accepts a bad value': () => !codec.safeParse('b').success && !z.safeEncode(codec, 2).success,
    '_zod.values is ignored': () => !z.record(input, z.number()).safeParse({}).success,
    '_zod.toJSONSchema is ignored': () => z.toJSONSchema(codec).enum?.[0] === 'a',
  };
  for (const [problem, holds] of Object.entries(checks)) if (!holds()) throw new Error(problem);
}

/** Call it before anything else in this file. */
export function setUpZod(): void {
  if (EnumCodec) return;
  try {
    EnumCodec = defineEnumCodec();
    checkZod();
  } catch (error) {
    EnumCodec = undefined;
    throw new Error(
      `enumkit/zod does not work with this version of Zod (${(error as Error).message}). It supports zod 4.1.0 and ` +
        'later 4.x. Upgrade enumkit, or go back to a version of zod that worked.',
      { cause: error },
    );
  }
}

/** Runs a schema within another's parse, so that its issues get their path and language from there. */
function runWithin(
  { issues }: z.core.ParsePayload,
  schema: z.ZodType,
  value: unknown,
  direction: 'forward' | 'backward',
): unknown {
  return (schema._zod.run({ value, issues }, { direction }) as z.core.ParsePayload).value;
}

/**
 * As `z.codec`, but the input schema validates both directions, since its issue lists the values. It runs inside the
 * transforms, and only when the shortcut fails: `z.compile` would run a schema of the definition for every value.
 */
export function createCodec<In extends z.ZodType, Out extends z.ZodType>(
  input: In,
  output: Out,
  conversions: Conversions<z.output<In>, z.input<Out>>,
): z.ZodCodec<In, Out> {
  const { decode, encode, shortcuts = NO_SHORTCUTS, inputs, describeInput, describeOutput } = conversions;
  const findOutput = shortcuts.decode;
  const decodeInSteps = (value: unknown, payload: z.core.ParsePayload): unknown => {
    const checked = runWithin(payload, input, value, 'forward') as z.output<In>;
    return payload.issues.length ? value : decode(checked);
  };
  const codec = new (EnumCodec as NonNullable<typeof EnumCodec>)({
    type: 'pipe',
    in: anything(describeInput, inputs),
    out: anything(describeOutput),
    transform: (value, payload) => findOutput(value) ?? decodeInSteps(value, payload),
    reverseTransform: (value, payload) => runWithin(payload, input, encode(value), 'backward'),
    shortcuts,
    sides: { in: input, out: output },
  });
  return codec as z.ZodCodec<In, Out>;
}

/** Normalizes the input before a schema sees it. `z.preprocess` would throw on encoding. */
export function normalized<Output, Input>(
  normalize: (input: unknown) => unknown,
  schema: z.ZodType<Output, Input>,
  describeInput: () => object,
  describeOutput: () => object = describeInput,
): z.ZodType<Output, Input> {
  // Both ends are described, not the codec: a copy of it, as `.describe()` makes, would lose that.
  const checked: z.ZodType = withJsonSchema(schema, describeOutput);
  const codec = z.codec(anything(describeInput, schema._zod.values), checked, {
    decode: normalize,
    encode: (encoded) => encoded,
  });
  return codec as z.ZodType<Output, Input>;
}

/** As `z.custom`, but with a JSON Schema that also survives `.describe()`. */
export function guarded<T>(guard: (given: unknown) => given is T, describe: () => object): z.ZodType<T, T> {
  return normalized((given) => given, z.custom<T>(guard), describe);
}

/** Checks nothing, but has a JSON Schema, and the values that discriminated unions and records read. */
function anything(describe: () => object, values?: Iterable<unknown>): z.ZodType {
  const schema = withJsonSchema(z.unknown(), describe);
  if (values) schema._zod.values = new Set(values as Iterable<z.core.util.Primitive>);
  return schema;
}

/** Tells `z.toJSONSchema` what to write for a schema. It changes what it gets, so `describe` must give a new object. */
function withJsonSchema<Schema extends z.ZodType>(schema: Schema, describe: () => object): Schema {
  schema._zod.toJSONSchema = describe;
  return schema;
}
