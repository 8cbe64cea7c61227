import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import enumkit from 'enumkit/eslint';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import { PARSING } from './linting.ts';

const examples = fileURLToPath(new URL('../../examples', import.meta.url));

it.each(readdirSync(examples).filter((name) => existsSync(join(examples, name, 'src'))))(
  'finds nothing in examples/%s',
  async (name) => {
    const cwd = join(examples, name);
    const overrideConfig = [
      tseslint.configs.base,
      { languageOptions: { parserOptions: { ...PARSING, tsconfigRootDir: cwd } } },
      enumkit.configs.recommended,
    ];
    const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig }).lintFiles('src/**/*.ts');
    expect(results.length).toBeGreaterThan(0);
    expect(
      results.flatMap(({ filePath, messages }) =>
        messages.map(({ line, message }) => `${filePath}:${line} ${message}`),
      ),
    ).toEqual([]);
  },
  120_000,
);
