import { statSync } from 'node:fs';
import { extname } from 'node:path';

/** The sources that TypeScript compiles to each extension. */
const SOURCES: Readonly<Record<string, readonly string[]>> = {
  '.js': ['.ts', '.tsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
};
const EVERY_SOURCE = ['.ts', '.tsx', '.mts', '.cts'];

export function isProjectFile(path: string): boolean {
  return !/[\\/]node_modules[\\/]/.test(path);
}

/**
 * The TypeScript file that is meant by an import which led to this JavaScript file, if there is one. An import without
 * an extension may mean any source of that name, or a folder's index.
 */
export function findSource(path: string, specifier: string = path): string | undefined {
  const extension = extname(path);
  const own = SOURCES[extension];
  if (!own || !isProjectFile(path)) return undefined;
  const others = specifier.endsWith(extension) ? [] : [...EVERY_SOURCE, ...EVERY_SOURCE.map((end) => `/index${end}`)];
  const stem = path.slice(0, -extension.length);
  return [...own, ...others].map((end) => stem + end).find((source) => modifiedAt(source) !== undefined);
}

/** The source of a file in a build folder, if it was saved after that file was built. */
export function findNewerSource(path: string): string | undefined {
  const [, root, inside] = /^(.*[\\/])(?:dist|build|out|lib)([\\/].*)\.[cm]?js$/.exec(path) ?? [];
  if (root === undefined || !isProjectFile(path)) return undefined;
  const builtAt = modifiedAt(path) ?? Infinity;
  return [`${root}src${inside}`, root.slice(0, -1) + inside]
    .flatMap((stem) => EVERY_SOURCE.map((end) => stem + end))
    .find((source) => (modifiedAt(source) ?? 0) > builtAt);
}

function modifiedAt(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.mtimeMs : undefined;
  } catch {
    return undefined;
  }
}
