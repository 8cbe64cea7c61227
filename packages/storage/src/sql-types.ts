// The servers' names for the types that can hold an enum's scalars.

export const TEXT_TYPES = [
  'varchar',
  'character varying',
  'text',
  'char',
  'tinytext',
  'mediumtext',
  'longtext',
] as const;

export const INTEGER_BITS = {
  tinyint: 8,
  smallint: 16,
  int2: 16,
  mediumint: 24,
  int: 32,
  integer: 32,
  int4: 32,
  bigint: 64,
  int8: 64,
} as const;

/** The length that TypeORM gives a MySQL `varchar`. A converted column gets it too, so that TypeORM finds no change. */
export const MYSQL_VARCHAR_LENGTH = 255;

/** The least and the greatest value of an integer type, or `undefined` for any other type. */
export function integerRange(type: string, unsigned = false): [number, number] | undefined {
  if (!Object.hasOwn(INTEGER_BITS, type)) return undefined;
  const bits = INTEGER_BITS[type as keyof typeof INTEGER_BITS];
  return unsigned ? [0, 2 ** bits - 1] : [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
}
