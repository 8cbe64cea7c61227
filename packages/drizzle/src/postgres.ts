import {
  type AnyCase,
  EnumDefinitionError,
  type EnumLike,
  type EnumSet,
  type OnUnknown,
  type Sibling,
} from '@enumkit/core';
import {
  bigint,
  check,
  integer,
  isPgEnum,
  jsonb,
  type PgColumnBuilder,
  type PgEnum,
  type PgSchema,
  pgEnum,
  pgSchema,
  smallint,
  varchar,
} from 'drizzle-orm/pg-core';
import { holdCases, refuseBuilder } from './build.ts';
import type { BuilderConfig, ColumnArguments, SetColumnArguments } from './builder-types.ts';
import { type ColumnPlan, planColumn, splitArguments } from './options.ts';

type Labels = [string, ...string[]];

/** A Postgres enum type whose columns hold the cases `C`. Call it to declare such a column. */
export interface PgEnumType<C extends AnyCase = AnyCase> {
  (name?: string): PgColumnBuilder<BuilderConfig<C>>;
  readonly enumName: string;
  readonly enumValues: Labels;
  readonly schema: string | undefined;
}

export interface PgEnumTypeOptions<Fallback extends AnyCase = AnyCase> {
  /** The schema of the type, as a `pgSchema` or by name. */
  readonly schema?: Pick<PgSchema, 'schemaName'> | string | undefined;
  /** What a label that no case has reads as, in each column of the type. */
  readonly onUnknown?: OnUnknown<Fallback> | undefined;
}

/** What a column needs of its type. */
interface TypeSource {
  readonly enumeration: unknown;
  readonly onUnknown: OnUnknown | undefined;
  readonly qualifiedName: string;
  readonly plain: PgEnum<Labels>;
}

const SOURCE = Symbol.for('enumkit.drizzle.type');

/**
 * Declares a Postgres enum type. Export it, as a `pgEnum`, for drizzle-kit to create it.
 *
 * @example
 * export const orderStatus = pgEnumType('order_status', OrderStatus);
 * export const orders = pgTable('orders', { status: orderStatus().notNull().default(OrderStatus.Pending) });
 */
export function pgEnumType<C extends AnyCase, Fallback extends Sibling<C> = never>(
  name: string,
  enumeration: EnumLike<C>,
  options: PgEnumTypeOptions<Fallback> = {},
): PgEnumType<C | NoInfer<Fallback>> {
  if (typeof name !== 'string' || !name) throw new EnumDefinitionError('pgEnumType takes the name of the type first.');
  const { schema, onUnknown, ...others } = options;
  const { codec, request } = planColumn('postgres', 'case', [name, enumeration, { storage: 'native', onUnknown }]);
  const [unknown] = Object.keys(others);
  if (unknown)
    refuseBuilder(request.declaration, `"${unknown}" is not an option of pgEnumType. Use schema or onUnknown.`);
  const schemaName = typeof schema === 'object' ? schema.schemaName : schema;
  const labels = [...codec.values] as Labels;
  // Drizzle refuses `pgSchema('public')`.
  const isScoped = schemaName !== undefined && schemaName !== 'public';
  const plain = isScoped ? pgSchema(schemaName).enum(name, labels) : pgEnum(name, labels);
  const qualifiedName = (isScoped ? [schemaName, name] : [name])
    .map((part) => (/[."]/.test(part) ? `"${part.replaceAll('"', '""')}"` : part))
    .join('.');
  const source: TypeSource = { enumeration, onUnknown, qualifiedName, plain };
  const type = Object.assign((column = '') => declare('case', [column, type]), plain, { [SOURCE]: source });
  return type as unknown as PgEnumType<C | Fallback>;
}

/**
 * Declares a Postgres column of one case: text or an integer with a CHECK, or a `pgEnumType` with options of its own.
 *
 * @example
 * pgTable('orders', { channel: pgEnumColumn(Channel, { storage: 'text' }), priority: pgEnumColumn(Priority) });
 */
export function pgEnumColumn<C extends AnyCase, Fallback extends Sibling<C> = never>(
  ...given: ColumnArguments<EnumLike<C> | PgEnumType<C>, Fallback>
): PgColumnBuilder<BuilderConfig<C | NoInfer<Fallback>>> {
  return declare('case', given) as never;
}

/**
 * Declares a Postgres column of an `EnumSet`. For storage `'array'` of labels, give it their `pgEnumType`.
 *
 * @example
 * pgTable('users', { roles: pgEnumSetColumn(role, { storage: 'array' }) });
 */
export function pgEnumSetColumn<C extends AnyCase, Fallback extends Sibling<C> = never>(
  ...given: SetColumnArguments<EnumLike<C> | PgEnumType<C>, Fallback>
): PgColumnBuilder<BuilderConfig<EnumSet<C | NoInfer<Fallback>>>> {
  return declare('set', given) as never;
}

function declare(holds: 'case' | 'set', given: readonly unknown[]): object {
  const [name, source, options] = splitArguments(given);
  const type = isPgEnum(source) ? (source as { [SOURCE]?: TypeSource })[SOURCE] : undefined;
  const inherited = type && { onUnknown: type.onUnknown, ...(holds === 'case' && { storage: 'native' as const }) };
  const plan = planColumn(
    'postgres',
    holds,
    [name, type?.enumeration ?? source, { ...inherited, ...options }],
    type?.qualifiedName,
  );
  const { storage, values } = plan.codec;
  const holdsLabels = storage === 'native' || (storage === 'array' && typeof values[0] === 'string');
  if (holdsLabels && !type) {
    const other = holds === 'set' ? 'json' : 'text';
    const problem = `storage '${storage}' needs an enum type. Export a pgEnumType and use that, or choose storage '${other}'.`;
    refuseBuilder(plan.request.declaration, problem);
  }
  if (type && !holdsLabels) {
    refuseBuilder(plan.request.declaration, `storage '${storage}' uses no enum type here. Give the enum itself.`);
  }
  const element = type ? type.plain(name) : builderFor(plan);
  return holdCases(storage === 'array' ? element.array() : element, plan.request, check);
}

function builderFor({ name, codec, length, integerType }: ColumnPlan): { array(): object } {
  if (integerType === 'bigint') return bigint(name, { mode: 'number' });
  if (integerType) return integerType === 'smallint' ? smallint(name) : integer(name);
  return codec.storage === 'json' ? jsonb(name) : varchar(name, length === undefined ? {} : { length });
}
