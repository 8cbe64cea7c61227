import type { ColumnCodec } from '@enumkit/storage';
import type { SchemaEnum } from './schema.ts';

/** Between what the program holds and what Prisma's client takes and gives. */
export interface FieldCodec {
  read(given: unknown): unknown;
  write(value: unknown): unknown;
}

/** Between a column's scalar and the way in which Prisma's client spells it. */
export interface Spelling {
  toScalar(spelt: unknown): unknown;
  fromScalar(scalar: unknown): unknown;
}

const unchanged = (value: unknown): unknown => value;

/** With `Paid @map("paid")` the column holds `paid`, while the client speaks `Paid`. */
export function spellingOf(type: string, prismaEnum: SchemaEnum | undefined): Spelling {
  if (!prismaEnum) return { toScalar: unchanged, fromScalar: type === 'String' ? String : unchanged };
  const labels: ReadonlyMap<unknown, string> = prismaEnum.labels;
  const members = new Map(Array.from(labels, ([member, label]) => [label, member]));
  return {
    toScalar: (spelt) => labels.get(spelt) ?? spelt,
    fromScalar: (scalar) => members.get(String(scalar)),
  };
}

/** Writing takes Prisma's spelling too, because an extension that was typed before `withEnums` speaks it. */
export function respell(codec: ColumnCodec, { toScalar, fromScalar }: Spelling): FieldCodec {
  return {
    read: (given) => codec.read(convertEach(given, toScalar)),
    write: (value) => convertEach(codec.write(convertEach(value, toScalar)), fromScalar),
  };
}

function convertEach(value: unknown, convert: (scalar: unknown) => unknown): unknown {
  if (value === null || value === undefined) return value;
  return Array.isArray(value) ? value.map((item) => convertEach(item, convert)) : convert(value);
}
