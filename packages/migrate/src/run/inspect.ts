import { checkDialect, type DeclaredColumn } from '@enumkit/storage';
import { refuseConfig } from '../config.ts';
import { type Comparison, compare } from '../decide/compare.ts';
import { typeNamesOf } from '../decide/types.ts';
import { type Barred, type Checked, findBarred, termsOfUserChecks } from '../decide/user-checks.ts';
import type { Session } from '../dialects/session.ts';
import { MigrationError } from '../errors.ts';
import { type FoundType, identityOf } from '../model/catalogue.ts';
import type { Phase } from '../model/change.ts';
import type { Ignored } from '../model/drift.ts';
import { showSome } from '../wording.ts';

/** Reads the listed columns from the catalogue, and sets each beside its declaration. */
export async function compareColumns(
  session: Session,
  columns: readonly DeclaredColumn[],
  ignored: Ignored,
): Promise<Comparison[]> {
  const { capabilities } = session;
  for (const { key, storage } of columns) if (storage) checkDialect(key, storage, capabilities.dialect);
  const all = await session.readColumns(columns);
  const absent = columns.filter((_, index) => !all[index]).map(({ key }) => key);
  if (absent.length > 0 && !ignored.has('missing-column')) {
    const message =
      `No table of the database has the column ${showSome(absent, String)}. ` +
      'Check the spelling and letter case, and create tables before migrating their enums. ' +
      'To go on with the other columns, pass --ignore missing-column.';
    throw new MigrationError('missing-column', message);
  }
  const keys = new Map<string, string>();
  const listed = columns.flatMap((declared, index) => {
    const found = all[index];
    if (!found) return [];
    const earlier = keys.get(identityOf(found));
    if (earlier) refuseConfig(`${earlier} and ${declared.key} are the same column. List it once.`);
    keys.set(identityOf(found), declared.key);
    return { declared, found };
  });
  return compare(listed, capabilities, ignored);
}

/** The named types that the columns have or are to have, as far as they exist. */
export async function readTypes(session: Session, columns: readonly Comparison[], phase: Phase): Promise<FoundType[]> {
  const names = typeNamesOf(columns, phase);
  const types = names.length > 0 ? await session.readTypes?.(names) : [];
  return (types ?? []).filter((type) => type !== undefined);
}

/** By column, the values that the user's own CHECKs refuse. */
export async function findBarredValues(
  session: Session,
  columns: readonly Checked[],
  ignored: Ignored,
): Promise<Map<string, Barred[]>> {
  if (ignored.has('missing-label')) return new Map();
  const terms = columns.flatMap((column) => termsOfUserChecks(column, session.capabilities));
  const asking = terms.filter(({ question }) => question && question.values.length > 0);
  const answers = asking.length > 0 ? await session.ask(asking.flatMap(({ question }) => question ?? [])) : [];
  return findBarred(terms, new Map(asking.map((term, at) => [term, answers[at]])));
}
