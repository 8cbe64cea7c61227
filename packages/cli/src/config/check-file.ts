import { writeSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findNewerSource, findSource, isProjectFile } from './build-output.ts';
import { assertUtf8 } from './encoding.ts';

/** enumkit's own build, which is outside node_modules where it is linked. */
const OWN_FOLDER = fileURLToPath(new URL('../../..', import.meta.url));

let hasWarned = false;

/** Looks at a file that is about to run, whichever loader runs it. */
export function checkFile(path: string): void {
  if (!isProjectFile(path) || path.startsWith(OWN_FOLDER) || !/\.([cm]?[jt]sx?|json)$/.test(path)) return;
  const beside = findSource(path);
  if (beside) throw new Error(`${path} may be an old build of ${beside}. Import that file, or delete this one.`);
  assertUtf8(path);
  // A build folder is imported on purpose, and a file's time is only a hint, so this is no refusal.
  const source = hasWarned ? undefined : findNewerSource(path);
  if (!source) return;
  hasWarned = true;
  const [built, edited] = [path, source].map((file) => relative(process.cwd(), file));
  // On the loader thread, `process.stderr` writes later, and perhaps never.
  writeSync(2, `warning: ${built} is older than ${edited}. Build again, or import the source.\n`);
}
