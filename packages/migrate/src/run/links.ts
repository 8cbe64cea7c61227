import type { Session } from '../dialects/session.ts';
import { groupBy } from '../group-by.ts';
import { changeOf } from '../model/change.ts';
import type { Survey } from '../model/work.ts';
import { linksIn, namesIn, type ObjectLink, type ResolvedLink, resolveLinks } from '../rules/neighbours.ts';
import type { Context } from '../rules/rule.ts';
import { trackedColumn } from '../sql/tracked-column.ts';
import { readUses } from '../sql/uses.ts';
import { findBarredValues } from './inspect.ts';

/** Reads what the dependents compare the changing columns with, copy them into and fill them from. */
export async function readLinks(session: Session, survey: Survey): Promise<Pick<Context, 'links' | 'barredInCopies'>> {
  const all = [...linksIn(survey.dependents, survey), ...(await readCopiesOfNewLabels(session, survey))];
  const names = namesIn(all);
  const isNamed = names.tables.length + names.routines.length > 0;
  const neighbours = isNamed ? await session.readNeighbours(names) : { tables: [], routines: [] };
  const links = resolveLinks(all, neighbours, survey.surroundings.defaultSchema);
  return { links, barredInCopies: await findBarredInCopies(session, links) };
}

/** A label that is only added changes no meaning, so the column's dependents need not have been read. */
async function readCopiesOfNewLabels(session: Session, survey: Survey): Promise<ObjectLink[]> {
  const { phase, capabilities, surroundings } = survey;
  const gaining = survey.columns.filter(
    (column) => changeOf(column, 'add-labels') && (phase === 'expand' || column.moves.size === 0),
  );
  if (gaining.length === 0) return [];
  const dependents = readUses(await session.readPrograms(gaining), {
    dialect: capabilities.dialect,
    columns: gaining.map((column) => trackedColumn(column, capabilities)),
    defaultSchema: surroundings.defaultSchema,
    prefersOwnSchema: true,
  });
  return linksIn(dependents, survey).filter(({ flow }) => flow === 'copied');
}

/** A copy's CHECKs are put to the test as the column's own are. */
async function findBarredInCopies(
  session: Session,
  links: readonly ResolvedLink[],
): Promise<Context['barredInCopies']> {
  const checked = links.filter(({ flow, other }) => flow === 'copied' && other.found?.userChecks?.length);
  const byCopy = groupBy(checked, ({ column, other }) => JSON.stringify([column, other.name]));
  const copies = [...byCopy].flatMap(([key, [link]]) =>
    link?.other.found ? [{ key, found: link.other.found, target: link.decided.target, isIncompatible: false }] : [],
  );
  const barred = await findBarredValues(session, copies, new Set());
  return new Map(
    [...byCopy].flatMap(([key, own]) => {
      const labels = (barred.get(key) ?? []).flatMap(({ values, aliases }) => [...values, ...aliases]);
      return own.map((link) => [link, labels]);
    }),
  );
}
