import type { AnyEnum } from '@enumkit/core';
import { type ColumnMap, type DeclaredColumn, readColumnMap } from '@enumkit/storage';
import { MigrationError } from './errors.ts';
import { findExcess } from './size-limits.ts';
import { familyOf } from './url/family.ts';

// Exported by way of this file, or the bundled declarations would import it under a second name.
export type { ColumnMap };

/** What `enumkit lock` and `enumkit breaking` need: columns, enums or both. */
export interface LockConfig {
  /** Starts with `postgres:`, `mysql:`, `mariadb:` or `sqlite:`. The CLI's `--url` overrides it. */
  readonly url?: string | undefined;
  readonly columns?: ColumnMap | Promise<ColumnMap> | undefined;
  /** Enums and views that are kept outside a column, as in a queue. Use keys where two have the same name. */
  readonly enums?: readonly AnyEnum[] | Readonly<Record<string, AnyEnum>> | undefined;
}

/** Which database to look at, and which enum each of its columns holds. */
export interface Config extends LockConfig {
  readonly columns: ColumnMap | Promise<ColumnMap>;
}

/**
 * Types the default export of `enumkit.config.ts`. The config is checked when it is used.
 *
 * @example
 * export default defineConfig({ url: process.env.DATABASE_URL, columns: { 'orders.status': OrderStatus } });
 */
export function defineConfig(config: Config): Config;
export function defineConfig(config: LockConfig & { readonly enums: object }): LockConfig;
export function defineConfig(config: LockConfig): LockConfig {
  return config;
}

export interface CheckedConfig {
  readonly url: string;
  readonly columns: readonly DeclaredColumn[];
}

/** Throws `MigrationError`, or `EnumDefinitionError` for a bad column. */
export async function readConfig(config: Config): Promise<CheckedConfig> {
  checkOptions(config);
  if (!config.columns) refuseConfig("The config has no columns. Add such as { 'orders.status': OrderStatus }.");
  const columns = readColumnMap(await config.columns);
  if (columns.length === 0) refuseConfig('The config lists no columns, so there is nothing to compare.');
  const excess = findExcess(columns);
  if (excess) refuseConfig(excess);
  return { url: readUrl(config.url), columns };
}

export function checkOptions(config: LockConfig): void {
  if (typeof config !== 'object' || config === null) refuseConfig('Expected a config such as { url, columns }.');
  const unknown = Object.keys(config).find((key) => !['url', 'columns', 'enums'].includes(key));
  if (unknown) {
    refuseConfig(`The config has no option ${JSON.stringify(unknown)}. Its options are url, columns and enums.`);
  }
}

export function readUrl(given: unknown): string {
  const url = typeof given === 'string' ? given.trim() : given;
  if (url === undefined || url === null || url === '') {
    refuseConfig('There is no database URL. Set "url" in the config (is its variable set?), or pass --url.');
  }
  if (typeof url !== 'string') refuseConfig(`The database URL must be a string, but is of type ${typeof url}.`);
  familyOf(url);
  return url;
}

export function refuseConfig(message: string): never {
  throw new MigrationError('invalid-config', message);
}
