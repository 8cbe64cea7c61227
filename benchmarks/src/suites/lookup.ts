import { Enum as enumPlus } from 'enum-plus';
import type { Scalar } from 'enumkit';
import { $enum } from 'ts-enum-util';
import jenum from 'ts-jenum';
import { compare, type Side } from '../measure.ts';
import { draw, enumWith, stringValues, useManyEnums } from '../workload.ts';

const BATCH = 10_000;

useManyEnums();

/**
 * Looks up inputs fresh from `JSON.parse`. Each side gets a loop compiled for it alone, as each call site in an
 * application is; a shared loop would time the call more than the lookup.
 */
function lookingUp(values: readonly Scalar[], subject: unknown, call: string): Side {
  const text = JSON.stringify(draw(values, BATCH));
  const source = `return (inputs) => {
    let found = 0;
    for (let index = 0; index < inputs.length; index++) {
      const input = inputs[index];
      if (subject.${call}) found++;
    }
    return found;
  }; // ${loops++}`;
  const loop = new Function('subject', source)(subject) as (inputs: unknown[]) => number;
  if (loop(JSON.parse(text)) !== BATCH) throw new Error(`${call} missed a value.`);
  let inputs: unknown[] = [];
  return {
    prepare() {
      inputs = JSON.parse(text);
    },
    run: () => loop(inputs),
  };
}
let loops = 0;

function jenumWith(values: readonly Scalar[]): unknown {
  class Rival extends jenum.EnumType<Rival>() {
    constructor(readonly value: Scalar) {
      super();
    }
  }
  for (const [index, value] of values.entries()) Object.assign(Rival, { [`Case${index}`]: new Rival(value) });
  return jenum.Enum<Rival>('value')(Rival) ?? Rival;
}

const integers = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

for (const [kind, valuesFor, target] of [
  ['strings', stringValues, 0.8],
  ['integers', integers, 0.5],
] as const) {
  for (const count of [4, 32, 250]) {
    const values: Scalar[] = valuesFor(count);
    const named = Object.fromEntries(values.map((value, index) => [`Case${index}`, value]));
    const work = `\`tryFrom\`, ${count} ${kind}`;
    const ours = lookingUp(values, enumWith('Subject', values), 'tryFrom(input)');
    const map = new Map(values.map((value) => [value, { value }]));
    await compare({ work, against: '`Map.get`', target, ours, theirs: lookingUp(values, map, 'get(input)') });

    const rivals: Record<string, Side> = {
      'ts-enum-util': lookingUp(values, $enum(named), 'getKeyOrDefault(input)'),
      'ts-jenum': lookingUp(values, jenumWith(values), 'valueOf(input)'),
      'enum-plus': lookingUp(values, enumPlus(named), "findBy('value', input)"),
    };
    for (const [against, theirs] of Object.entries(rivals))
      await compare({ work, against, target: 1, ours, theirs, rounds: 9 });
  }
}
