import { defineConfig, type UserConfig } from 'tsdown';

const common: UserConfig = {
  root: 'packages',
  format: ['esm', 'cjs'],
  // Declarations come from the annotations alone, so a git install builds without any peer present.
  dts: { oxc: true },
  // An inlined constant leaves a bare import behind, which users' bundlers warn about.
  inputOptions: { optimization: { inlineConst: false } },
  target: 'node20.19',
  shims: true,
  report: false,
  checks: { legacyCjs: false },
  logLevel: 'warn',
};

const LIBRARIES = [/^(?!@enumkit\/)[@a-z][^:]*$/, /^node:/];

// Jest runs CommonJS in a sandbox that has no `import()`.
const FOR_JEST = { dynamicImportInCjs: false };

/** What the bundle imports from the other build, as its files in `dist/<package>/src` reach it. */
const SHARED: Readonly<Record<string, string>> = {
  '@enumkit/core': '../../core/src/index',
  '@enumkit/core/internal': '../../core/src/internal',
  '@enumkit/storage': '../../storage/src/index',
};

export default defineConfig([
  {
    ...common,
    entry: [
      'packages/*/src/index.ts',
      '!packages/{migrate,cli}/src/index.ts',
      'packages/core/src/internal.ts',
      'packages/storage/src/public/index.ts',
      'packages/drizzle/src/zod.ts',
    ],
    // One output file per source file, so that a user's bundler can drop whole unused files.
    unbundle: true,
    deps: { neverBundle: LIBRARIES },
    outputOptions: FOR_JEST,
  },
  // Node takes about a millisecond to load a module, and these two packages have hundreds.
  {
    ...common,
    // Without the dot, a path would pass for a library's name, and its declarations would be misplaced.
    entry: Object.fromEntries(
      ['migrate/src/index', 'cli/src/index', 'cli/src/config/import-hooks'].map((it) => [it, `./packages/${it}.ts`]),
    ),
    deps: { neverBundle: [...LIBRARIES, ...Object.keys(SHARED)] },
    outputOptions(options, format) {
      const extension = format === 'cjs' ? 'cjs' : 'mjs';
      return {
        ...options,
        ...FOR_JEST,
        chunkFileNames: `migrate/src/[name]-[hash].${extension}`,
        paths: (id) => (id in SHARED ? `${SHARED[id]}.${extension}` : id),
      };
    },
  },
]);
