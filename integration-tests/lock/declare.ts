import { type AnyCase, BackedEnum, type EnumLike } from 'enumkit';

/** An enum whose cases are known only when the test runs. */
export function enumFrom(cases: object, name = 'Status'): EnumLike<AnyCase> {
  return class extends BackedEnum(name, cases as Record<string, string>) {} as unknown as EnumLike<AnyCase>;
}
