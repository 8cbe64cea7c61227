// Node runs this file on its loader thread. It is an entry point of the build.
import type { InitializeHook, LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type CheckOptions, checkFile } from './check-file.ts';

let options: CheckOptions;

export const initialize: InitializeHook<CheckOptions> = (data) => {
  options = data;
};

/**
 * jiti leaves an ES module in JavaScript to Node, and compiles it only if that fails. Failing here, before any module
 * has run, makes it compile the importer, whose imports then lead to the sources.
 */
export const load: LoadHook = (url, context, nextLoad) => {
  if (url.startsWith('file:')) checkFile(fileURLToPath(url), options);
  return nextLoad(url, context);
};
