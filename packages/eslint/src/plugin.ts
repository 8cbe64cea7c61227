import { convertEnums } from './rules/convert-enums.ts';
import { exhaustiveSwitch } from './rules/exhaustive-switch.ts';
import { noCaseCopy } from './rules/no-case-copy.ts';
import { noCaseTruthiness } from './rules/no-case-truthiness.ts';
import { noEnumObject } from './rules/no-enum-object.ts';
import { noUnconvertedValue } from './rules/no-unconverted-value.ts';
import { noUntypedComparison } from './rules/no-untyped-comparison.ts';
import { requireConvertingDecorator } from './rules/require-converting-decorator.ts';
import { requireSetup } from './rules/require-setup.ts';
import { requireSpellings } from './rules/require-spellings.ts';
import { rewriteUses } from './rules/rewrite-uses.ts';
import { runAgain } from './rules/run-again.ts';

// These types import nothing from ESLint or typescript-eslint, because their config types are incompatible with each other.

interface Rule {
  create(context: unknown): { Program(): void };
}

interface Config {
  readonly name: string;
  readonly files: string[];
  readonly rules: Record<string, 'error'>;
}

interface Plugin {
  readonly meta: { readonly name: string };
  readonly rules: Record<string, Rule>;
  readonly configs: {
    /** Reports code that compiles but confuses cases with plain values. It has no fixes. */
    readonly recommended: Config;
    /** The recommended rules, and the fixes that turn TypeScript enums into enumkit's. */
    readonly adopt: Config;
  };
}

const checks = {
  'exhaustive-switch': exhaustiveSwitch,
  'no-case-copy': noCaseCopy,
  'no-case-truthiness': noCaseTruthiness,
  'no-enum-object': noEnumObject,
  'no-unconverted-value': noUnconvertedValue,
  'no-untyped-comparison': noUntypedComparison,
  'require-converting-decorator': requireConvertingDecorator,
  'require-setup': requireSetup,
  'require-spellings': requireSpellings,
};
const rules = { ...checks, 'convert-enums': convertEnums, 'rewrite-uses': rewriteUses, 'run-again': runAgain };

function configOf(name: string, enabled: object): Config {
  return {
    name: `enumkit/${name}`,
    files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
    rules: Object.fromEntries(Object.keys(enabled).map((rule) => [`enumkit/${rule}`, 'error'])),
  };
}

/**
 * The ESLint plugin. It needs typescript-eslint's parser, with type information.
 *
 * @example
 * export default [
 *   tseslint.configs.base,
 *   { languageOptions: { parserOptions: { projectService: true } } },
 *   enumkit.configs.recommended,
 * ];
 */
export const plugin: Plugin = {
  meta: { name: 'enumkit' },
  rules: rules as unknown as Plugin['rules'],
  configs: { recommended: configOf('recommended', checks), adopt: configOf('adopt', rules) },
};

for (const config of Object.values(plugin.configs)) Object.assign(config, { plugins: { enumkit: plugin } });
