import type { Capabilities } from '../model/capabilities.ts';
import type { UserCheck } from '../model/catalogue.ts';
import type { Answer, Question } from '../model/dependent.ts';
import { type LabelCheck, listOf } from '../sql/label-check.ts';
import { parseExpression } from '../sql/parse.ts';
import { trackedColumn } from '../sql/tracked-column.ts';
import { termsOf } from '../sql/tree.ts';
import { probeOf } from '../sql/uses.ts';
import { type Comparison, fits } from './compare.ts';
import { among, without } from './labels.ts';

/** What one of the user's own conditions refuses in every row, whatever the other columns hold. */
export interface Barred {
  readonly check: UserCheck;
  readonly values: readonly string[];
  readonly aliases: readonly string[];
}

export type Checked = Pick<Comparison, 'key' | 'found' | 'target' | 'isIncompatible'>;

/** One operand of a condition's AND that reads the column alone. */
export interface Term<Column extends Checked = Checked> {
  readonly column: Column;
  readonly check: UserCheck;
  readonly list: LabelCheck | undefined;
  /** Its answer is 1 for each label that the term refuses. Absent where the list tells all. */
  readonly question: Question<Column> | undefined;
}

export function termsOfUserChecks<Column extends Checked>(column: Column, can: Capabilities): Term<Column>[] {
  const { found, target } = column;
  if (target.isEncoded || column.isIncompatible) return [];
  return (found.userChecks ?? []).flatMap((check) => {
    const subject = check.subject ?? found.column;
    const name = check.subject?.toLowerCase() ?? found.column;
    const tracked = { ...trackedColumn(column, can), name };
    return termsOf(parseExpression(can.dialect, check.sql), 'and').flatMap((term): Term<Column>[] => {
      const list = listOf(can.dialect, term, subject);
      // Whether a set passes depends on all of its members, so only a list can tell of one.
      const needsServer = tracked.shape === 'single' && (!list || found.ignoresCase);
      const probe = needsServer ? probeOf(can.dialect, check.sql.slice(term.start, term.end), tracked) : undefined;
      if (!list && !probe) return [];
      const pieces = probe?.pieces.map(
        (piece, at, all) =>
          `${at === 0 ? 'CASE WHEN NOT (' : ''}${piece}${at === all.length - 1 ? ') THEN 1 ELSE 0 END' : ''}`,
      );
      const spellings = [...target.values, ...target.aliases.keys()].filter((label) => fits(found, label));
      const labels = found.enumType ? among(spellings, found.labels ?? []) : spellings;
      const question = pieces && {
        column,
        probe: { pieces },
        values: labels.map((label) => [label]),
        as: 'found' as const,
      };
      return [{ column, check, list, question }];
    });
  });
}

/** `answers` has one for each term that has a question. */
export function findBarred(terms: readonly Term[], answers: ReadonlyMap<Term, Answer>): Map<string, Barred[]> {
  const refused = new Map<UserCheck, { column: Checked; labels: string[] }>();
  for (const term of terms) {
    const { column, check, list, question } = term;
    const answer = answers.get(term);
    const asked = answer ? (question?.values ?? []).flat() : [];
    const rest = without([...column.target.values, ...column.target.aliases.keys()], asked);
    const labels = [
      ...asked.filter((_, at) => answer?.[at] === '1'),
      ...(list ? (list.forbids ? among : without)(rest, list.labels) : []),
    ];
    refused.set(check, { column, labels: [...(refused.get(check)?.labels ?? []), ...labels] });
  }
  const barred = new Map<string, Barred[]>();
  for (const [check, { column, labels }] of refused) {
    const { key, target } = column;
    const values = among(target.values, labels);
    if (values.length === 0) continue;
    barred.set(key, [
      ...(barred.get(key) ?? []),
      { check, values, aliases: among([...target.aliases.keys()], labels) },
    ]);
  }
  return barred;
}
