import { createRequire } from 'node:module';
import type { Jiti } from 'jiti';
import { findSource } from './build-output.ts';

interface TypeormImports {
  importOrRequireFile?: (path: string) => Promise<[unknown, string]>;
}

/**
 * TypeORM hands the files of `entities: ['src/*.entity.ts']` to Node, which cannot run their decorators. This sends
 * them through the config's loader. It is private API of TypeORM 0.3 and 1; without it, Node's own error names the file.
 */
export function loadTypeormGlobsWith(jiti: Jiti, configFile: string): void {
  const imports = findTypeormImports(configFile);
  const original = imports?.importOrRequireFile;
  if (!imports || !original) return;
  let previous: Promise<unknown> = Promise.resolve();
  const compile = async (path: string): Promise<[unknown, string]> => {
    // One at a time: jiti gives a second importer a module that has not finished running.
    const loading = previous.then(() => jiti.import(path));
    previous = loading;
    return [await loading, 'esm'];
  };
  imports.importOrRequireFile = async (path) => {
    const source = findSource(path) ?? path;
    // Node cannot run a JavaScript file that imports a source, either.
    return /\.[cm]?tsx?$/.test(source) ? compile(source) : original(path).catch(() => compile(path));
  };
}

function findTypeormImports(configFile: string): TypeormImports | undefined {
  try {
    return createRequire(configFile)('typeorm/util/ImportUtils.js');
  } catch {
    return undefined;
  }
}
