import { createJiti, type Jiti } from 'jiti';
import { decoratedFields } from './decorated-fields.ts';
import { loadTypeormGlobsWith } from './typeorm-globs.ts';

/** Runs a file of the user's project, in TypeScript or JavaScript, ESM or CommonJS, and gives its exports. */
export function importFile(file: string): Promise<unknown> {
  const jiti = createLoader(file);
  loadTypeormGlobsWith(jiti, file);
  return jiti.import(file);
}

function createLoader(file: string): Jiti {
  try {
    return createJiti(file, {
      tsconfigPaths: true,
      // The cache is shared with every tool that uses jiti, and its keys know nothing of our plugin.
      fsCache: false,
      transformOptions: { babel: { plugins: [decoratedFields] } },
    });
  } catch (cause) {
    // It reads no other file here, and its errors do not name that one.
    throw new Error(`the nearest tsconfig.json is at fault: ${(cause as Error).message}`, { cause });
  }
}
