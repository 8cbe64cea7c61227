import { readUrl } from '../config.ts';
import { READ_ONLY, withSession } from '../run/session.ts';
import { type Pulled, writeSource } from './source.ts';

/** Writes the code for the enums that a database has. It reads the catalogue only. */
export async function pullEnums(url: unknown, language: 'typescript' | 'javascript'): Promise<Pulled> {
  return withSession(readUrl(url), READ_ONLY, async (session) =>
    writeSource(await session.listEnumColumns(), language),
  );
}
