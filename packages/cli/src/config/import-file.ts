import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin, register } from 'node:module';
import { dirname, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Jiti } from 'jiti';
import { findSource, isProjectFile } from './build-output.ts';
import { type CheckOptions, checkFile, isOwnFile } from './check-file.ts';
import { createCompiler } from './compile.ts';
import { findCacheFolder, withCache } from './compile-cache.ts';
import { createJitiAt } from './jiti.ts';
import { type Redirect, serveComputedImports } from './source-imports.ts';
import { loadTypeormGlobsWith } from './typeorm-globs.ts';

const ES_MODULE = /^\s*(import\b\s*[\w{*'"]|export\b)/m;

/** Is told of each file before it runs, or of `undefined` where that is not known. */
type BeforeRunning = (path: string | undefined) => void;

/**
 * Runs a file of the user's project, in TypeScript or JavaScript, ESM or CommonJS, and settles its exports. Where a
 * JavaScript file has its TypeScript source beside it, the source runs: an old build would plan for old enums.
 */
export async function importFile<Result>(
  file: string,
  checks: CheckOptions,
  settle: (exports: unknown) => Promise<Result>,
): Promise<Result> {
  let beforeRunning: BeforeRunning | undefined = guardImportWhenNeeded(checks);
  const redirect = createRedirect((path) => beforeRunning?.(path));
  const jiti = createLoader(file, redirect, checks);
  loadTypeormGlobsWith(jiti, file);
  guardRequire(jiti, checks, (path) => beforeRunning?.(path));
  const source = findSource(file) ?? file;
  beforeRunning(source);
  try {
    return await settle(await jiti.import(source));
  } finally {
    // What is loaded from here on is the database's driver.
    beforeRunning = undefined;
  }
}

function createLoader(file: string, redirect: Redirect, checks: CheckOptions): Jiti {
  const compiler = createCompiler(createJitiAt(file, { tsconfigPaths: false }).options.transform, redirect);
  const folder = findCacheFolder(file);
  const compile = folder ? withCache(compiler, folder, redirect) : compiler;
  serveComputedImports(redirect);
  return createJitiAt(file, {
    transform({ filename = file, ...options }) {
      checkFile(filename, checks);
      return compile({ ...options, filename });
    },
  });
}

function createRedirect(beforeRunning: BeforeRunning): Redirect {
  // One for each folder, because the nearest tsconfig.json gives the path aliases.
  const resolvers = new Map<string, Jiti>();
  return (specifier, importer) => {
    if (isBuiltin(specifier) || !isProjectFile(importer)) return specifier;
    const resolver = resolvers.get(dirname(importer)) ?? createJitiAt(importer);
    resolvers.set(dirname(importer), resolver);
    const url = resolver.esmResolve(specifier, { try: true });
    const path = url?.startsWith('file:') ? fileURLToPath(url) : undefined;
    const source = path && findSource(path, specifier);
    beforeRunning(source ?? path);
    return source ?? specifier;
  };
}

/**
 * Node's `import` would take an old build, or misread a file. Guarding it starts a thread, which doubles the time of a
 * check. So that waits until a file comes that could use it: any but enumkit's, jiti's, and the project's TypeScript.
 */
function guardImportWhenNeeded(checks: CheckOptions): BeforeRunning {
  const jitiFolder = dirname(createRequire(import.meta.url).resolve('jiti/package.json')) + sep;
  const isCompiled = (path: string): boolean => isProjectFile(path) && /\.[cm]?tsx?$/.test(path);
  let isGuarded = false;
  return (path) => {
    if (isGuarded || (path && (isCompiled(path) || isOwnFile(path) || path.startsWith(jitiFolder)))) return;
    isGuarded = true;
    register('./config/import-hooks.mjs', import.meta.url, { data: checks });
  };
}

/** JavaScript files are mostly left to Node, whose `require` needs the same care. */
function guardRequire(jiti: Jiti, checks: CheckOptions, beforeRunning: BeforeRunning): void {
  const { extensions } = createRequire(import.meta.url);
  // The handler for .js also gets .cjs files.
  for (const extension of ['.js', '.json'] as const) {
    const original = extensions[extension];
    extensions[extension] = (module, path) => {
      const source = findSource(path);
      if (source) {
        module.exports = jiti(source);
        return;
      }
      checkFile(path, checks);
      if (extension === '.js') beforeRunning(path);
      const text =
        extension === '.js' && isProjectFile(path) && !path.endsWith('.cjs') ? readFileSync(path, 'utf8') : '';
      if (!ES_MODULE.test(text)) return original(module, path);
      // Node follows the imports of a required ES module past both guards.
      module.exports = jiti.evalModule(text, { filename: path, forceTranspile: true });
    };
  }
}
