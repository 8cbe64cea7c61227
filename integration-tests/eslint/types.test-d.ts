import enumkit from 'enumkit/eslint';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

// The plugin and its configs fit the config helpers of ESLint and of typescript-eslint.
defineConfig(enumkit.configs.recommended, { extends: [enumkit.configs.adopt], plugins: { enumkit } });
tseslint.config(enumkit.configs.recommended, { extends: [enumkit.configs.adopt] });

// @ts-expect-error there is no such config
enumkit.configs.strict;
