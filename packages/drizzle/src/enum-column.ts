import type { ColumnDeclaration, Dialect, EnumColumnCodec } from '@enumkit/storage/public';

/** MariaDB shares MySQL's columns. */
export type DrizzleDialect = Exclude<Dialect, 'mariadb'>;

/** What a column builder knows before it has a table. */
export interface ColumnRequest {
  readonly dialect: DrizzleDialect;
  readonly declaration: ColumnDeclaration;
  readonly wantsCheck: boolean;
}

/** What a column of a table knows. */
export interface EnumColumn extends ColumnRequest {
  /** As `table.column`, for messages. */
  readonly name: string;
  readonly codec: EnumColumnCodec;
}

/** Registered, because the ESM and the CommonJS build of enumkit may meet in one process. */
export const ENUM_COLUMN: unique symbol = Symbol.for('enumkit.drizzle.column');

/** Also sees through the proxies that Drizzle makes for aliases, subqueries and views. */
export function enumColumnOf(candidate: unknown): EnumColumn | undefined {
  return typeof candidate === 'object' && candidate !== null
    ? (candidate as { [ENUM_COLUMN]?: EnumColumn })[ENUM_COLUMN]
    : undefined;
}

/** Whether `=` with some case's value could miss a row of that case, or find one of another. */
export function needsFilters({ dialect, codec }: EnumColumn): boolean {
  return codec.hasAliases || (dialect === 'mysql' && codec.hasLookalikes);
}

/** The same for one case. Throws for a case that the column cannot hold. */
export function needsFilter({ dialect, codec }: EnumColumn, member: unknown): boolean {
  return codec.spellings(member).length > 1 || (dialect === 'mysql' && codec.hasLookalikes);
}

export function holdsOneCase({ codec }: EnumColumn): boolean {
  return !codec.isArray && ['native', 'text', 'integer'].includes(codec.storage);
}
