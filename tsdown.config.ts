import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: [
    'packages/*/src/index.ts',
    'packages/storage/src/public/index.ts',
    'packages/drizzle/src/zod.ts',
    'packages/cli/src/config/import-hooks.ts',
  ],
  root: 'packages',
  format: ['esm', 'cjs'],
  // One output file per source file, so that a user's bundler can drop whole unused files.
  unbundle: true,
  // Declarations come from the annotations alone, so a git install builds without any peer present.
  dts: { oxc: true },
  deps: { neverBundle: [/^(?!@enumkit\/)[@a-z][^:]*$/, /^node:/] },
  // An inlined constant leaves a bare import behind, which users' bundlers warn about.
  inputOptions: { optimization: { inlineConst: false } },
  // Jest runs CommonJS in a sandbox that has no `import()`.
  outputOptions: { dynamicImportInCjs: false },
  target: 'node20.19',
  shims: true,
  report: false,
  checks: { legacyCjs: false },
  logLevel: 'warn',
});
