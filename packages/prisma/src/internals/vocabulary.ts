// The operations, arguments and operators of the supported versions. A later Prisma may add one that takes or returns
// a listed field, and passing it on would skip the conversion. So anything else is refused.
import { SUPPORTED_VERSIONS } from './members.ts';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** Prisma itself refuses the last two, which are for MongoDB. */
export const MODEL_OPERATIONS: ReadonlySet<string> = words(`findUnique findUniqueOrThrow findFirst findFirstOrThrow
  findMany create createMany createManyAndReturn update updateMany updateManyAndReturn upsert delete deleteMany count
  aggregate groupBy findRaw aggregateRaw`);

export const RAW_OPERATIONS: ReadonlySet<string> = words('queryRaw executeRaw');

/** The arguments that name fields, but hold no value of one. */
export const FIELD_LISTS: ReadonlySet<string> = words('orderBy distinct by omit _count _sum _avg _min _max');

/** The operators on a listed field whose operands are not cases. */
export const OTHER_OPERATORS: ReadonlySet<string> = words(`contains startsWith endsWith search mode isEmpty _count _avg
  _sum path array_starts_with array_ends_with string_contains string_starts_with string_ends_with`);

/** Starts as Prisma's own message does, because a misspelling is the likelier cause. */
export function refuseUnknown(kind: 'operation' | 'argument', name: string, place: string): never {
  throw new TypeError(
    `Unknown ${kind} \`${name}\` for ${place}. Check its spelling. If a newer Prisma has added it, update enumkit or ` +
      `use the client that withEnums was given. ${SUPPORTED_VERSIONS}`,
  );
}
