import type { Scalar } from '@enumkit/core';
import {
  type Dialect,
  INTEGER_BITS,
  integerRange,
  isMysqlFamily,
  MYSQL_VARCHAR_LENGTH,
  SCALAR_STORAGES,
  type ScalarStorage,
  type Storage,
  TEXT_TYPES,
} from '@enumkit/storage';

/** How the scalars are stored in a column, or in the elements of an array. */
export type Kind = Exclude<Storage, 'array'>;

const JSON_TYPES = ['json', 'jsonb'] as const;

export type SqlType = 'enum' | (typeof TEXT_TYPES | typeof JSON_TYPES)[number] | keyof typeof INTEGER_BITS;

/** The part of a column that TypeORM can only change by dropping it. */
export interface Shape {
  readonly type: string;
  /** Empty where there is none, as TypeORM has it. */
  readonly length: string;
  readonly unsigned: boolean;
}

/** Lists the SQL types that keep such scalars exactly. */
export function typesFor(dialect: Dialect, kind: Kind): readonly string[] {
  switch (kind) {
    case 'native':
      return ['enum'];
    case 'set':
      return ['set'];
    case 'json':
      // SQLite's `jsonb` is a blob, and MariaDB's `json` is `longtext`.
      return dialect === 'postgres' ? JSON_TYPES : ['json', 'text', 'longtext'];
    case 'text':
      // A Postgres `char` pads its values with spaces.
      return dialect === 'postgres' ? ['varchar', 'character varying', 'text'] : TEXT_TYPES;
    default:
      return Object.keys(INTEGER_BITS);
  }
}

/** Returns the storage of single cases that a column of this type stands for, if any. */
export function scalarKindOf(dialect: Dialect, type: string): ScalarStorage | undefined {
  return SCALAR_STORAGES.find((kind) => typesFor(dialect, kind).includes(type));
}

/** The type of a new column, where none is named. */
export function defaultType(dialect: Dialect, kind: Kind, scalars: readonly Scalar[]): string {
  switch (kind) {
    case 'integer':
      return scalars.every((scalar) => fitsInteger(scalar as number, 'integer', false)) ? 'integer' : 'bigint';
    case 'bitmask':
      // Wide from the start, so that the 32nd flag needs no new column.
      return 'bigint';
    case 'json':
      return dialect === 'postgres' ? 'jsonb' : 'json';
    default:
      return typesFor(dialect, kind)[0] as string;
  }
}

/** Says which scalar is too big for the column, or gives `undefined`. */
export function findSizeProblem(
  dialect: Dialect,
  kind: Kind,
  shape: Shape,
  scalars: readonly Scalar[],
): string | undefined {
  if (dialect === 'sqlite') return undefined;
  const { type, unsigned } = shape;
  let tooLarge: Scalar | undefined;
  if (kind === 'integer' || kind === 'bitmask') {
    tooLarge = scalars.find((scalar) => !fitsInteger(scalar as number, type, unsigned));
  } else if (kind === 'text') {
    const implied = isMysqlFamily(dialect) ? { varchar: MYSQL_VARCHAR_LENGTH, char: 1 }[type] : undefined;
    const length = Number(shape.length) || (implied ?? Number.POSITIVE_INFINITY);
    // A `char` drops trailing spaces.
    tooLarge = scalars.find(
      (scalar) => [...`${scalar}`].length > length || (type === 'char' && / $/.test(`${scalar}`)),
    );
  }
  if (tooLarge === undefined) return undefined;
  return `the value ${JSON.stringify(tooLarge).slice(0, 80)} does not fit ${describeShape(shape)}.`;
}

export function describeShape({ type, length, unsigned }: Shape): string {
  return `${type}${length ? `(${length})` : ''}${unsigned ? ' unsigned' : ''}`;
}

function fitsInteger(value: number, type: string, unsigned: boolean): boolean {
  const range = integerRange(type, unsigned);
  return range !== undefined && value >= range[0] && value <= range[1];
}
