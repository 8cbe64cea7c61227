import { Enum as enumPlus } from 'enum-plus';
import type { Scalar } from 'enumkit';
import { $enum } from 'ts-enum-util';
import jenum from 'ts-jenum';
import { compare, type Side } from '../measure.ts';
import { draw, enumWith, stringValues, useManyEnums } from '../workload.ts';

/** A branch predictor learns a batch of 10,000 by heart, which can make either side three times as fast. */
const BATCH = 50_000;

useManyEnums();

interface Inputs {
  readonly name: string;
  valuesFor(count: number): Scalar[];
  /** Fresh inputs are decoded for every batch, as by a driver. The others are looked up again, so their hashes are known. */
  readonly areFresh?: boolean;
  /** Turns a value into an input that the enum does not have. */
  toMiss?(value: Scalar): Scalar;
}

const integers = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
const lookAlikes = (count: number): string[] => integers(count).map((code) => `HTTP_${400 + code}_RESPONSE_SEEN`);
/** Keeps the length and both ends, so that only a full comparison can tell the miss from the value. */
const misspell = (value: Scalar): string => `${value}`.replace(/(?<=^.)./, '#');

const KINDS: readonly Inputs[] = [
  { name: 'fresh strings', valuesFor: stringValues, areFresh: true },
  { name: 'reused strings', valuesFor: stringValues },
  { name: 'fresh look-alike strings', valuesFor: lookAlikes, areFresh: true },
  { name: 'reused look-alike strings', valuesFor: lookAlikes },
  { name: 'fresh strings that miss', valuesFor: stringValues, areFresh: true, toMiss: misspell },
  { name: 'reused strings that miss', valuesFor: stringValues, toMiss: misspell },
  { name: 'integers', valuesFor: integers },
  { name: 'integers far apart', valuesFor: (count) => integers(count).map((value) => value * 4096) },
  { name: 'integers that miss', valuesFor: integers, toMiss: (value) => Number(value) + 1000 },
];

let loops = 0;

/**
 * Each side gets a loop compiled for it alone, as each call site in an application is; a shared loop would time the
 * call more than the lookup.
 */
function lookingUp({ areFresh, toMiss }: Inputs, values: readonly Scalar[], subject: unknown, call: string): Side {
  let inputs = draw(toMiss ? values.map(toMiss) : values, BATCH);
  const encoded = areFresh ? inputs.map((input) => Buffer.from(`${input}`)) : [];
  const source = `return (inputs) => {
    let found = 0;
    for (let index = 0; index < inputs.length; index++) {
      const input = inputs[index];
      if (subject.${call}) found++;
    }
    return found;
  }; // ${loops++}`;
  const loop = new Function('subject', source)(subject) as (inputs: unknown[]) => number;
  if (loop(inputs) !== (toMiss ? 0 : BATCH)) throw new Error(`${call} gave a wrong answer.`);
  return {
    prepare() {
      if (areFresh) inputs = encoded.map((bytes) => bytes.toString());
    },
    run: () => loop(inputs),
  };
}

function jenumWith(values: readonly Scalar[]): unknown {
  class Rival extends jenum.EnumType<Rival>() {
    constructor(readonly value: Scalar) {
      super();
    }
  }
  for (const [index, value] of values.entries()) Object.assign(Rival, { [`Case${index}`]: new Rival(value) });
  return jenum.Enum<Rival>('value')(Rival) ?? Rival;
}

for (const kind of KINDS) {
  for (const count of [4, 32, 250]) {
    // Like the literals in a program's source, and unlike joined strings, these are flat and interned.
    const values = kind.valuesFor(count).map((value) => (typeof value === 'string' ? intern(value) : value));
    const named = Object.fromEntries(values.map((value, index) => [`Case${index}`, value]));
    const side = (subject: unknown, call: string): Side => lookingUp(kind, values, subject, call);
    const ours = side(enumWith('Subject', values), 'tryFrom(input)');
    const pair = { work: `\`tryFrom\`, ${count} cases, ${kind.name}`, target: 1.1, ours, turnMs: 2, rounds: 11 };

    const map = new Map(values.map((value) => [value, { value }]));
    await compare({ ...pair, against: '`Map.get`', theirs: side(map, 'get(input)'), rounds: 31 });
    await compare({ ...pair, against: 'ts-enum-util', theirs: side($enum(named), 'getKeyOrDefault(input)') });
    // ts-jenum throws on a miss, which would flatter enumkit.
    if (!kind.toMiss)
      await compare({ ...pair, against: 'ts-jenum', theirs: side(jenumWith(values), 'valueOf(input)') });
    // enum-plus searches a list, so it is slow to measure, and closest on the smallest enum.
    if (count === 4) {
      await compare({
        ...pair,
        against: 'enum-plus',
        theirs: side(enumPlus(named), "findBy('value', input)"),
        rounds: 9,
      });
    }
  }
}

function intern(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}
