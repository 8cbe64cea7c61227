import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Config } from '@enumkit/migrate';
import { CliError } from '../errors.ts';
import { importFile } from './import-file.ts';
import { explainLoadFailure } from './load-failure.ts';

/** The flags of every command. */
export interface SourceOptions {
  readonly config?: string | undefined;
  readonly url?: string | undefined;
  readonly configTimeout?: number | undefined;
  /** Only of the commands that migrate. */
  readonly contract?: boolean | undefined;
}

export const DEFAULT_CONFIG_TIMEOUT = 120_000;

const NAMES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `enumkit.config.${extension}`);

const EXAMPLE = `
  import { defineConfig } from 'enumkit/migrate';
  export default defineConfig({ url: process.env.DATABASE_URL, columns: { 'orders.status': Status } });`;

/** Finds and runs the config, and puts `--url` in it. The library checks the rest. */
export async function loadConfig(options: SourceOptions): Promise<Config> {
  const file = findConfig(options.config);
  let config: Config | undefined;
  try {
    const loading = importFile(resolve(file), { refusesOldBuild: options.contract === true }, settle);
    config = await Promise.race([loading, giveUpAfter(options.configTimeout)]);
  } catch (cause) {
    throw new CliError('invalid-config', `Cannot load ${file}: ${explainLoadFailure(cause)}`, cause);
  }
  if (!config) throw new CliError('invalid-config', `${file} exports no config. It should be like this:${EXAMPLE}`);
  // An empty --url is an unset variable. Falling back to the config's would migrate another database.
  return options.url === undefined ? config : { ...config, url: options.url };
}

/** With `--url` alone the config is not run: it may import the very file that `pull` is to write. */
export async function loadUrl(options: SourceOptions): Promise<Config['url']> {
  if (options.url !== undefined) return options.url;
  if (options.config === undefined && !NAMES.some((name) => existsSync(name))) {
    throw new CliError('invalid-config', 'There is no database URL. Pass --url, or create enumkit.config.ts.');
  }
  return (await loadConfig(options)).url;
}

/** With a pool or a timer open, Node cannot tell that what the config awaits will never come. */
async function giveUpAfter(milliseconds: number = DEFAULT_CONFIG_TIMEOUT): Promise<never> {
  await sleep(Math.min(milliseconds, 2 ** 31 - 1), undefined, { ref: false });
  throw new Error(`it has not finished after ${milliseconds} ms. If it needs longer, raise --config-timeout.`);
}

function findConfig(given: string | undefined): string {
  const file = given ?? NAMES.find((name) => existsSync(name));
  if (file === undefined) {
    const advice = `Pass --config, or create it:${EXAMPLE}\n"enumkit pull" writes the enums of an existing database.`;
    throw new CliError('invalid-config', `There is no enumkit.config.ts in ${process.cwd()}. ${advice}`);
  }
  if (statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
  throw new CliError('invalid-config', `There is no config file ${JSON.stringify(file)}.`);
}

/** Takes a default export or `module.exports`, and awaits it and its columns, which a CommonJS project cannot. */
async function settle(exports: unknown): Promise<Config | undefined> {
  let config = await exports;
  while (isObject(config) && 'default' in config && config.default !== config) config = await config.default;
  if (!isObject(config) || !('url' in config || 'columns' in config || 'enums' in config)) return undefined;
  return { ...config, columns: await config.columns } as Config;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
