import { createRequire } from 'node:module';
import type { Jiti, JitiOptions } from 'jiti';

// An import would have Node search all of jiti's text for its exports, also for --help.
const load: NodeJS.Require = createRequire(import.meta.url);

export function jitiVersion(): string {
  return (load('jiti/package.json') as { version: string }).version;
}

export function createJitiAt(file: string, options?: JitiOptions): Jiti {
  const { createJiti } = load('jiti') as typeof import('jiti');
  try {
    // The cache is shared with every tool that uses jiti, and its keys know nothing of our plugins.
    return createJiti(file, { tsconfigPaths: true, fsCache: false, tryNative: false, ...options });
  } catch (cause) {
    // It reads no other file here, and its errors do not name that one.
    throw new Error(`the nearest tsconfig.json is at fault: ${(cause as Error).message}`, { cause });
  }
}

export function unsupportedJiti(problem: string, cause?: unknown): Error {
  const advice =
    'enumkit is tested with jiti 2.7. Update enumkit, or pin jiti to 2.7 in the overrides of package.json.';
  return new Error(`jiti ${jitiVersion()} ${problem}. ${advice}`, { cause });
}
