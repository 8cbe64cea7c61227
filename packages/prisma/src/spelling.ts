import type { ColumnCodec } from '@enumkit/storage';
import type { SchemaEnum } from './schema.ts';

/** Converts between the program's cases and the values of Prisma's client. */
export interface FieldCodec {
  read(given: unknown): unknown;
  write(value: unknown): unknown;
}

/** Converts between a column's stored value and the value of Prisma's client. */
export interface ClientNames {
  toScalar(clientValue: unknown): unknown;
  fromScalar(scalar: unknown): unknown;
}

const unchanged = (value: unknown): unknown => value;

/** With `Paid @map("paid")` the column holds `paid`, while the client uses `Paid`. */
export function clientNamesOf(type: string, prismaEnum: SchemaEnum | undefined): ClientNames {
  if (!prismaEnum) return { toScalar: unchanged, fromScalar: type === 'String' ? String : unchanged };
  const labels: ReadonlyMap<unknown, string> = prismaEnum.labels;
  const members = new Map(Array.from(labels, ([member, label]) => [label, member]));
  return {
    toScalar: (clientValue) => labels.get(clientValue) ?? clientValue,
    fromScalar: (scalar) => members.get(String(scalar)),
  };
}

/** Writing accepts Prisma's own values too, because an extension that was added before `withEnums` uses them. */
export function fieldCodec(codec: ColumnCodec, { toScalar, fromScalar }: ClientNames): FieldCodec {
  return {
    read: toScalar === unchanged ? codec.read : (given) => codec.read(convertEach(given, toScalar)),
    write: (value) => convertEach(codec.write(convertEach(value, toScalar)), fromScalar),
  };
}

function convertEach(value: unknown, convert: (scalar: unknown) => unknown): unknown {
  if (value === null || value === undefined) return value;
  return Array.isArray(value) ? value.map((item) => convertEach(item, convert)) : convert(value);
}
