import { type LockConfig, readUrl, refuseConfig } from '../config.ts';
import { writeNewFile } from '../new-file.ts';
import { READ_ONLY, withSession } from '../run/session.ts';
import { type PulledEnum, writeSource } from './source.ts';

export interface PullOptions {
  /** A new file: TypeScript, or JavaScript if it ends in `.js` or `.mjs`. Without it, only the text is returned. */
  readonly out?: string | undefined;
}

export interface PullResult {
  readonly enums: readonly PulledEnum[];
  /** A sentence for each column that is left out. */
  readonly notes: readonly string[];
  /** An ES module with a class for each enum, and their column map as `columns`. */
  readonly text: string;
  /** The file that was written. Where the database has no enum, none is. */
  readonly file: string | null;
}

export function canHoldPulledEnums(out: string): boolean {
  return /\.([cm]?ts|m?js)$/.test(out);
}

/**
 * Writes the code for the enums that a database has, as `enumkit pull` does. It reads the catalogue only, and
 * overwrites no file.
 *
 * @example
 * const { enums } = await pullEnums({ url: process.env.DATABASE_URL }, { out: 'src/enums.ts' });
 */
export async function pullEnums(config: Pick<LockConfig, 'url'>, { out }: PullOptions = {}): Promise<PullResult> {
  if (typeof config !== 'object' || config === null) refuseConfig('Expected a config such as { url }.');
  if (out !== undefined && (typeof out !== 'string' || !canHoldPulledEnums(out))) {
    refuseConfig('The option "out" names a TypeScript file or an ES module, such as src/enums.ts.');
  }
  const found = await withSession(readUrl(config.url), READ_ONLY, (session) => session.listEnumColumns());
  const { enums, notes, source: text } = writeSource(found, out?.endsWith('js') ? 'javascript' : 'typescript');
  const file = enums.length > 0 ? (out ?? null) : null;
  if (file !== null) writeNewFile(file, text);
  return { enums, notes, text, file };
}
