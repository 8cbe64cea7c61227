import { writeSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findNewerSource, findSource, isProjectFile } from './build-output.ts';
import { assertUtf8 } from './encoding.ts';

/** enumkit's own build, which is outside node_modules where it is linked. This file is built into `dist/<package>/src`. */
const OWN_FOLDER = fileURLToPath(new URL('../..', import.meta.url));

export interface CheckOptions {
  /** A contraction drops what an old build lacks. Otherwise a warning will do, as a file's time is only a hint. */
  readonly refusesOldBuild: boolean;
}

let hasWarned = false;

export function isOwnFile(path: string): boolean {
  return path.startsWith(OWN_FOLDER);
}

/** Looks at a file that is about to run, whichever loader runs it. */
export function checkFile(path: string, { refusesOldBuild }: CheckOptions): void {
  if (!isProjectFile(path) || isOwnFile(path) || !/\.([cm]?[jt]sx?|json)$/.test(path)) return;
  const beside = findSource(path);
  if (beside) throw new Error(`${path} may be an old build of ${beside}. Import that file, or delete this one.`);
  assertUtf8(path);
  const source = hasWarned ? undefined : findNewerSource(path);
  if (!source) return;
  const [built, edited] = [path, source].map((file) => relative(process.cwd(), file));
  const problem = `${built} is older than ${edited}`;
  if (refusesOldBuild) {
    throw new Error(`${problem}, and a contraction drops what it lacks. Make a clean build, or import the source.`);
  }
  hasWarned = true;
  // On the loader thread, `process.stderr` writes later, and perhaps never.
  writeSync(2, `warning: ${problem}. Build again, or import the source.\n`);
}
