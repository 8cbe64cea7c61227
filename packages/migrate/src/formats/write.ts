import { type Config, refuseConfig } from '../config.ts';
import { MigrationRefusedError } from '../errors.ts';
import type { Step } from '../model/step.ts';
import { writeNewFile } from '../new-file.ts';
import type { PlanOptions } from '../run/options.ts';
import { writeDrizzleMigration } from './drizzle/write.ts';
import { DRIZZLE_ADVICE, FORMATS, type Format, objectionTo, renderMigration } from './file.ts';
import { planForFile } from './migration.ts';

export interface WriteOptions extends PlanOptions {
  /** The tool that will run the migration. */
  readonly format: Format;
  /** A new file, or the folder in which to name one as the tool would. Without it, only the text is returned. */
  readonly out?: string | undefined;
  /** For `'drizzle'`, which runs drizzle-kit in the working directory: its config, if that is not `drizzle.config.ts`. */
  readonly drizzleConfig?: string | undefined;
}

export interface WriteResult {
  readonly steps: readonly Step[];
  /** `null` where there is nothing to do. */
  readonly text: string | null;
  /** The file that was written, if one was. */
  readonly file: string | null;
}

/**
 * Writes the plan as a migration for another tool, as `enumkit plan --format` does. It changes no database and
 * overwrites no file. Throws `MigrationRefusedError` where `applyMigration` would.
 *
 * @example
 * const { file } = await writeMigration(config, { format: 'prisma', out: 'prisma/migrations' });
 */
export async function writeMigration(config: Config, options: WriteOptions): Promise<WriteResult> {
  checkDestination(options);
  const { format, out } = options;
  if (format === 'drizzle') return writeDrizzleMigration(config, options, out ?? refuseConfig(DRIZZLE_ADVICE));
  const migration = await planForFile(config, options);
  const { steps, refusals } = migration;
  if (refusals.length > 0) throw new MigrationRefusedError(refusals);
  if (steps.length === 0) return { steps, text: null, file: null };
  const { path, text } = renderMigration(migration, format, out ?? '', new Date());
  if (out !== undefined) writeNewFile(path, text);
  return { steps, text, file: out === undefined ? null : path };
}

/** Runs before planning, so that a script fails on its first run, and not on the day that an enum changes. */
function checkDestination(options: WriteOptions | undefined): void {
  const { format, out } = options ?? {};
  if (!format || !FORMATS.includes(format)) refuseConfig(`The option "format" must be one of ${FORMATS.join(', ')}.`);
  if (out === undefined) return;
  if (typeof out !== 'string') refuseConfig('The option "out" must be the path of a file or a folder.');
  const objection = objectionTo(out, format);
  if (objection) refuseConfig(objection);
}
