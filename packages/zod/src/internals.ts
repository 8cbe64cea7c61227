// The one file that touches `_zod`, the part of Zod that is meant for library authors and may change.
import * as z from 'zod';

/** How a codec converts. */
export interface Conversions<Inner, Output> {
  /** Gets what the input schema let through. */
  readonly decode: (checked: Inner) => Output;
  /** Gets anything. What it cannot convert it leaves as it is, for the input schema to refuse. */
  readonly encode: (output: unknown) => unknown;
  /** Each goes the whole way in one step, or gives `null` to leave the value to the schemas. */
  readonly shortcuts?: Shortcuts;
  /** Every scalar that it accepts. A discriminated union picks its branch by these. */
  readonly inputs?: readonly unknown[] | undefined;
}

interface Shortcuts {
  readonly decode: (input: unknown) => unknown;
  readonly encode: (output: unknown) => unknown;
}

interface Definition extends z.core.$ZodCodecDef {
  readonly shortcuts: Shortcuts;
  readonly inputs: readonly unknown[] | undefined;
}

const NO_SHORTCUTS: Shortcuts = { decode: () => null, encode: () => null };

let EnumCodec: z.core.$constructor<z.ZodCodec, Definition> | undefined;

// A subclass, because `.describe()` and `.refine()` rebuild a schema from its class and its definition.
function defineEnumCodec(): z.core.$constructor<z.ZodCodec, Definition> {
  const parent: { init(schema: z.ZodCodec, definition: Definition): void } = z.ZodCodec;
  if (typeof parent?.init !== 'function') refuseVersion();
  return z.core.$constructor<z.ZodCodec, Definition>('EnumkitCodec', (schema, definition) => {
    parent.init(schema, definition);
    const parseInSteps = schema._zod.parse ?? refuseVersion();
    if (definition.inputs) Object.defineProperty(schema._zod, 'values', { value: new Set(definition.inputs) });
    const { decode, encode } = definition.shortcuts;
    schema._zod.parse = (payload, context) => {
      const isEncoding = context.direction === 'backward';
      const converted = isEncoding ? encode(payload.value) : decode(payload.value);
      if (converted !== null) {
        payload.value = converted;
        return payload;
      }
      if (!isEncoding) return parseInSteps(payload, context);
      // The input schema judges, since its issue lists the values and the output schema's would not.
      payload.value = definition.reverseTransform(payload.value, payload);
      return definition.in._zod.run(payload, context);
    };
  });
}

function refuseVersion(): never {
  throw new Error('enumkit/zod does not know this version of Zod. It supports zod 4.1.0 and later 4.x.');
}

/** As `z.codec`, but with shortcuts, and encoding is judged by the input schema alone. */
export function createCodec<In extends z.ZodType, Out extends z.ZodType>(
  input: In,
  output: Out,
  { decode, encode, shortcuts = NO_SHORTCUTS, inputs }: Conversions<z.output<In>, z.input<Out>>,
): z.ZodCodec<In, Out> {
  EnumCodec ??= defineEnumCodec();
  const transform = decode as (checked: unknown) => unknown;
  const codec = new EnumCodec({
    type: 'pipe',
    in: input,
    out: output,
    transform,
    reverseTransform: encode,
    shortcuts,
    inputs,
  });
  return codec as z.ZodCodec<In, Out>;
}

/**
 * Tidies the input before a schema sees it. `z.preprocess` would throw on encoding, and a step in the subclass alone
 * would be missed by `z.compile`.
 */
export function tidied<Output, Input>(
  tidy: (input: unknown) => unknown,
  schema: z.ZodType<Output, Input>,
  describeInput: () => object,
  describeOutput: () => object = describeInput,
): z.ZodType<Output, Input> {
  if (typeof z.codec !== 'function') refuseVersion();
  // Both ends are described, not the codec: a copy of it, as `.describe()` makes, would lose that.
  const anything = withJsonSchema(z.unknown(), describeInput);
  const checked: z.ZodType = withJsonSchema(schema, describeOutput);
  // Discriminated unions and records read the values from here.
  anything._zod.values = schema._zod.values;
  const codec = z.codec(anything, checked, { decode: tidy, encode: (encoded) => encoded });
  return codec as z.ZodType<Output, Input>;
}

/** As `z.custom`, but with a JSON Schema that also survives `.describe()`. */
export function guarded<T>(guard: (given: unknown) => given is T, describe: () => object): z.ZodType<T, T> {
  return tidied((given) => given, z.custom<T>(guard), describe);
}

/** Tells `z.toJSONSchema` what to write for a schema. It changes what it gets, so `describe` must give a new object. */
function withJsonSchema<Schema extends z.ZodType>(schema: Schema, describe: () => object): Schema {
  schema._zod.toJSONSchema = describe;
  return schema;
}
