import { BackedEnum, decode, type EnumLike, EnumSet, encode } from 'enumkit';

const STATES = 'pending paid shipped cancelled refunded failed draft open closed archived active expired'.split(' ');
const NOUNS = 'order invoice payment account parcel ticket review upload export import refund coupon'.split(' ');

/** Values as applications have them: single words first, then snake_case ones that share beginnings and endings. */
export function stringValues(count: number): string[] {
  const pairs = NOUNS.flatMap((noun) => STATES.map((state) => `${noun}_${state}`));
  return [...STATES, ...pairs, ...pairs.map((pair) => `${pair}_again`)].slice(0, count);
}

export function enumWith(name: string, values: readonly (string | number)[]): EnumLike {
  const cases = Object.fromEntries(values.map((value, index) => [`Case${index}`, value]));
  return class extends BackedEnum(name, cases) {};
}

/** Draws from the values in an order that is the same in every run, but that a branch predictor cannot learn. */
export function draw<T>(values: readonly T[], count: number): T[] {
  let state = 2026;
  return Array.from({ length: count }, () => {
    state = (state * 48_271) % 2_147_483_647;
    return values[state % values.length] as T;
  });
}

/** Works a dozen enums hard, as a real application would, so that no call site in enumkit has seen only one. */
export function useManyEnums(): void {
  for (let index = 0; index < 12; index++) {
    const strings = stringValues(3 + index * 4);
    const values = index % 3 ? strings : strings.map((_, position) => position + 1);
    const enumeration = enumWith(`Busy${index}`, values);
    let set = EnumSet.none(enumeration);
    for (const value of JSON.parse(JSON.stringify(draw<unknown>(values, 5000))) as unknown[]) {
      const member = decode(enumeration, encode(enumeration, enumeration.from(value)));
      if (enumeration.tryFrom(`${value}?`) === null && !set.has(member))
        set = set.union(EnumSet.of(enumeration, [member]));
    }
    enumeration.tryFrom(enumeration.cases()[0]);
  }
}
