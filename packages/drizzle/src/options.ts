import { type AnyCase, EnumDefinitionError, type EnumLike, isEnum, type OnUnknown, type Scalar } from '@enumkit/core';
import {
  type ColumnDeclaration,
  columnCodec,
  type EnumColumnCodec,
  type ScalarStorage,
  type SetStorage,
} from '@enumkit/storage/public';
import { describeBuilder, refuseBuilder } from './build.ts';
import type { ColumnRequest, DrizzleDialect } from './enum-column.ts';

type IntegerType = 'tinyint' | 'smallint' | 'integer' | 'bigint';

interface CommonOptions<Fallback extends AnyCase> {
  /** What a stored scalar that no case has reads as. Without it, reading one throws `EnumValueError`. */
  readonly onUnknown?: OnUnknown<Fallback> | undefined;
  /** The SQL type of a column of integers, on Postgres and MySQL. The default is `integer`, or `bigint` for a mask. */
  readonly type?: IntegerType | undefined;
  /** `false` leaves out the CHECK of a text or integer column. */
  readonly check?: boolean | undefined;
}

export interface EnumColumnOptions<Fallback extends AnyCase = AnyCase> extends CommonOptions<Fallback> {
  readonly storage?: ScalarStorage | undefined;
  /** The length of the `varchar` of storage `'text'`. MySQL's is 255 unless told. */
  readonly length?: number | undefined;
}

export interface EnumSetColumnOptions<Fallback extends AnyCase = AnyCase> extends CommonOptions<Fallback> {
  readonly storage: SetStorage;
}

/** The arguments of a column function, checked. */
export interface ColumnPlan {
  /** Empty where the property's key names the column. */
  readonly name: string;
  readonly request: ColumnRequest;
  readonly codec: EnumColumnCodec;
  readonly length: number | undefined;
  /** Present for a column of integers. */
  readonly integerType: IntegerType | undefined;
}

type Options = Omit<EnumColumnOptions, 'storage'> & Pick<ColumnDeclaration, 'storage'>;

const OPTIONS = ['storage', 'onUnknown', 'type', 'check', 'length'];
const STORAGES: Record<'case' | 'set', string[]> = {
  case: ['native', 'text', 'integer'],
  set: ['array', 'set', 'bitmask', 'json'],
};
const BITS: Record<IntegerType, number> = { tinyint: 8, smallint: 16, integer: 32, bigint: 64 };
const MYSQL_LENGTH = 255;

/** As in Drizzle's own column functions, a name may come first. */
export function splitArguments(given: readonly unknown[]): [name: string, source: unknown, options: Options] {
  const [name, source, options = {}] = typeof given[0] === 'string' ? given : ['', ...given];
  return [name as string, source, options as Options];
}

/** Throws `EnumDefinitionError` for a column that could not hold every case. */
export function planColumn(
  dialect: DrizzleDialect,
  holds: keyof typeof STORAGES,
  [name, source, options]: ReturnType<typeof splitArguments>,
  enumName?: string,
): ColumnPlan {
  if (!isEnum(source)) {
    const subject = name ? `Column ${name}` : 'An enum column';
    throw new EnumDefinitionError(`${subject}: expected an enum or a view. Is the enum imported in a cycle?`);
  }
  const { storage, onUnknown, check = true } = options;
  const given = { enum: source as EnumLike, storage, ...(onUnknown && { onUnknown }), ...(enumName && { enumName }) };
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) refuseBuilder(given, `"${unknown}" is not an option. The options are ${OPTIONS.join(', ')}.`);
  const codec = columnCodec(describeBuilder(given), given, dialect);
  if (!STORAGES[holds].includes(codec.storage)) {
    const subject = holds === 'set' ? 'a set' : 'one case';
    refuseBuilder(given, `the storage of ${subject} is one of ${STORAGES[holds].join(', ')}.`);
  }
  const declaration = { ...given, storage: codec.storage };
  return {
    name,
    request: { dialect, declaration, wantsCheck: check },
    codec,
    length: lengthOf(dialect, declaration, codec, options.length),
    integerType: integerTypeOf(dialect, declaration, codec, options.type),
  };
}

function lengthOf(
  dialect: DrizzleDialect,
  declaration: ColumnDeclaration,
  { storage, values }: EnumColumnCodec,
  given: number | undefined,
): number | undefined {
  if (storage !== 'text')
    return given === undefined ? given : refuseBuilder(declaration, `"length" needs storage 'text'.`);
  const length = given ?? (dialect === 'mysql' ? MYSQL_LENGTH : undefined);
  if (length === undefined) return length;
  if (!Number.isInteger(length) || length < 1) refuseBuilder(declaration, '"length" must be a positive integer.');
  refuseMisfit(declaration, values, (value) => [...String(value)].length <= length, `varchar(${length})`);
  return length;
}

function integerTypeOf(
  dialect: DrizzleDialect,
  declaration: ColumnDeclaration,
  { storage, values }: EnumColumnCodec,
  given: IntegerType | undefined,
): IntegerType | undefined {
  const holdsIntegers = typeof values[0] === 'number' && storage !== 'json';
  if (!holdsIntegers)
    return given === undefined ? given : refuseBuilder(declaration, '"type" needs a column of integers.');
  const fits = (type: IntegerType) => (value: Scalar) =>
    Number(value) >= -(2 ** (BITS[type] - 1)) && Number(value) < 2 ** (BITS[type] - 1);
  const type = given ?? (storage !== 'bitmask' && values.every(fits('integer')) ? 'integer' : 'bigint');
  const types = Object.keys(BITS).filter((each) => each !== 'tinyint' || dialect !== 'postgres');
  if (!types.includes(type)) refuseBuilder(declaration, `"type" must be one of ${types.join(', ')}.`);
  refuseMisfit(declaration, values, fits(type), type);
  return type;
}

function refuseMisfit(
  declaration: ColumnDeclaration,
  values: readonly Scalar[],
  fits: (value: Scalar) => boolean,
  type: string,
): void {
  const misfit = values.find((value) => !fits(value));
  if (misfit === undefined) return;
  refuseBuilder(declaration, `the value ${JSON.stringify(misfit).slice(0, 80)} does not fit ${type}.`);
}
