// Node runs this file on its loader thread. It is an entry point of the build.
import type { LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { checkFile } from './check-file.ts';

/**
 * jiti leaves an ES module in JavaScript to Node, and compiles it only if that fails. Failing here, before any module
 * has run, makes it compile the importer, whose imports then lead to the sources.
 */
export const load: LoadHook = (url, context, nextLoad) => {
  if (url.startsWith('file:')) checkFile(fileURLToPath(url));
  return nextLoad(url, context);
};
