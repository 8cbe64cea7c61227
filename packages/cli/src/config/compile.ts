import type { JitiOptions, TransformOptions, TransformResult } from 'jiti';
import { assertDecoratorsWork, decoratedFields } from './decorated-fields.ts';
import { unsupportedJiti } from './jiti.ts';
import { type Redirect, redirectImports } from './source-imports.ts';

export interface Compiled extends TransformResult {
  /** Each specifier that the file imports, and what the code imports in its place. */
  readonly imports: readonly (readonly [specifier: string, target: string])[];
}

export type Compile = (options: TransformOptions & { filename: string }) => Compiled;

/** Adds enumkit's plugins to jiti's compiler, and makes sure that they have their effect. */
export function createCompiler(transform: JitiOptions['transform'], redirect: Redirect): Compile {
  if (typeof transform !== 'function') throw unsupportedJiti('does not lend its compiler');
  const compile: Compile = (options) => {
    const imports = new Map<string, string>();
    const noting: Redirect = (specifier, importer) => {
      const target = redirect(specifier, importer);
      imports.set(specifier, target);
      return target;
    };
    let hasRun = false;
    const witness = (): object => ({
      pre() {
        hasRun = true;
      },
    });
    const plugins = [decoratedFields, redirectImports(noting, options.filename), witness];
    const result = transform({ ...options, babel: { ...options.babel, plugins } });
    // Without them, an old build would silently take the place of its source.
    if (!hasRun && !result.error) throw unsupportedJiti('ignores Babel plugins');
    return { ...result, imports: [...imports] };
  };

  let decoratorsWork = false;
  return (options) => {
    if (!decoratorsWork && options.source.includes('@')) {
      assertDecoratorsWork((source) => compile({ ...options, source, ts: true, async: false }).code);
      decoratorsWork = true;
    }
    return compile(options);
  };
}
