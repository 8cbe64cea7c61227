import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin, register } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createJiti, type Jiti, type JitiOptions } from 'jiti';
import { findSource, isProjectFile } from './build-output.ts';
import { checkFile } from './check-file.ts';
import { decoratedFields } from './decorated-fields.ts';
import { type Redirect, redirectImports } from './source-imports.ts';
import { loadTypeormGlobsWith } from './typeorm-globs.ts';

const ES_MODULE = /^\s*(import\b\s*[\w{*'"]|export\b)/m;

/**
 * Runs a file of the user's project, in TypeScript or JavaScript, ESM or CommonJS, and gives its exports. Where a
 * JavaScript file has its TypeScript source beside it, the source runs: an old build would plan for old enums.
 */
export function importFile(file: string): Promise<unknown> {
  const jiti = createLoader(file);
  guardNodeLoaders(jiti);
  loadTypeormGlobsWith(jiti, file);
  return jiti.import(findSource(file) ?? file);
}

function createLoader(file: string): Jiti {
  const { transform } = createJitiAt(file).options;
  const redirect = createRedirect();
  return createJitiAt(file, {
    transform(options) {
      const { filename = file } = options;
      checkFile(filename);
      const babel = { ...options.babel, plugins: [decoratedFields, redirectImports(redirect, filename)] };
      return (transform as NonNullable<typeof transform>)({ ...options, babel });
    },
  });
}

function createJitiAt(file: string, options?: JitiOptions): Jiti {
  try {
    // The cache is shared with every tool that uses jiti, and its keys know nothing of our plugins.
    return createJiti(file, { tsconfigPaths: true, fsCache: false, tryNative: false, ...options });
  } catch (cause) {
    // It reads no other file here, and its errors do not name that one.
    throw new Error(`the nearest tsconfig.json is at fault: ${(cause as Error).message}`, { cause });
  }
}

function createRedirect(): Redirect {
  // One for each folder, because the nearest tsconfig.json gives the path aliases.
  const resolvers = new Map<string, Jiti>();
  return (specifier, importer) => {
    if (isBuiltin(specifier) || !isProjectFile(importer)) return specifier;
    const resolver = resolvers.get(dirname(importer)) ?? createJitiAt(importer);
    resolvers.set(dirname(importer), resolver);
    const url = resolver.esmResolve(specifier, { try: true });
    if (!url?.startsWith('file:')) return specifier;
    return findSource(fileURLToPath(url), specifier) ?? specifier;
  };
}

/** JavaScript files are mostly left to Node, whose two loaders would take an old build, or misread a file. */
function guardNodeLoaders(jiti: Jiti): void {
  register('./import-hooks.mjs', import.meta.url);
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
      checkFile(path);
      const text =
        extension === '.js' && isProjectFile(path) && !path.endsWith('.cjs') ? readFileSync(path, 'utf8') : '';
      if (!ES_MODULE.test(text)) return original(module, path);
      // Node follows the imports of a required ES module past both guards.
      module.exports = jiti.evalModule(text, { filename: path, forceTranspile: true });
    };
  }
}
