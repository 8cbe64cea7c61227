import { createJiti } from 'jiti';
import { decoratedFields } from './decorated-fields.ts';
import { loadTypeormGlobsWith } from './typeorm-globs.ts';

/** Runs a file of the user's project, in TypeScript or JavaScript, ESM or CommonJS, and gives its exports. */
export function importFile(file: string): Promise<unknown> {
  const jiti = createJiti(file, {
    tsconfigPaths: true,
    // The cache is shared with every tool that uses jiti, and its keys know nothing of our plugin.
    fsCache: false,
    transformOptions: { babel: { plugins: [decoratedFields] } },
  });
  loadTypeormGlobsWith(jiti, file);
  return jiti.import(file);
}
