import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';

// Biome does the rest of the linting. These rules need the compiler's types, which Biome only approximates.
export default [
  { ignores: ['**/{dist,generated,.scratch,.next,.tools}/**', '**/*.{js,mjs,cjs}'] },
  // Type tests never run, and the examples' config files belong to no TypeScript project.
  { ignores: ['**/*.test-d.ts', 'examples/*/*.config.ts'] },
  {
    files: ['**/*.{ts,mts,cts}'],
    linterOptions: { reportUnusedDisableDirectives: false },
    plugins: { '@typescript-eslint': tseslint.plugin },
    languageOptions: {
      parser: tseslint.parser,
      parserOptions: { projectService: true, tsconfigRootDir: fileURLToPath(new URL('..', import.meta.url)) },
    },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
];
