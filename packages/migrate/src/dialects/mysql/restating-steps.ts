import type { Phase } from '../../dialect.ts';
import type { Step } from '../../model/step.ts';
import { dependentObject, needsRewrite, type Refusal, uniqueCollision } from '../../refusals.ts';
import { showMoves, showRows } from '../../wording.ts';
import { guardSql } from './guards.ts';
import { nameSql, stringSql } from './quote.ts';
import { placeOf, type Reader, type Restatement } from './restatements.ts';
import { COLLATION, type Settings } from './settings.ts';

export function refuseRestatement({ object, handle, readers, conflicts }: Restatement, phase: Phase): Refusal[] {
  const { key, moves } = readers[0] as Reader;
  if (phase === 'online' && handle.type !== 'view') return [needsRewrite(key, `respelling ${object}`)];
  if (conflicts === 0) return [];
  if (handle.type === 'index') return [uniqueCollision(key, object, moves, conflicts)];
  const problem = `would reject ${showRows(conflicts)} once it follows ${showMoves(moves)}`;
  return [{ ...dependentObject(key, object, problem, 'Change those rows, or the CHECK.'), rows: conflicts }];
}

/** The step before any row moves, and the one after all have. */
export function restatingSteps(restatement: Restatement, settings: Settings): { before: Step[]; after: Step[] } {
  const { object, handle, readers, original, widened, final, fingerprint } = restatement;
  const step = (description: string, from: string, to: string, expected: string): Step => ({
    description,
    columns: readers.map(({ key }) => key),
    sql: [
      ...guardSql([
        {
          failsWhen: `NOT (${fingerprint.sql} <=> ${expected})`,
          problem: `${object} is not defined as it was when this step was planned`,
        },
      ]),
      ...restateSql(restatement, to),
    ],
    transaction: false,
    ...settings,
    cost: handle.type === 'view' ? 'instant' : 'rewrite',
    locks: handle.type === 'view' ? 'nothing' : 'writes',
    reverse: { sql: restateSql(restatement, from) },
    warnings: [],
  });
  const asPlanned = stringSql(fingerprint.value);
  const narrowing = (expected: string): Step[] =>
    final === widened ? [] : [step(`Take the old labels out of ${object}`, widened, final, expected)];
  if (widened === original) return { before: [], after: narrowing(asPlanned) };

  const widening = step(`Make ${object} take the new labels too`, original, widened, asPlanned);
  // Only the server knows how it will print the widened definition.
  const remembered = `@enumkit_${fingerprint.value.slice(0, 16)}`;
  const after = narrowing(remembered);
  const sql = [...widening.sql, ...after.map(() => `SET ${remembered} = ${fingerprint.sql}`)];
  const warnings = [`Afterwards ${object} treats rows that hold a new label already like those that hold its alias.`];
  return { before: [{ ...widening, sql, warnings }], after };
}

function restateSql(restatement: Restatement, definition: string): string[] {
  const { handle, collation = '' } = restatement;
  const use = (name: string): string => `SET SESSION collation_connection = ${stringSql(name)}`;
  if (handle.type === 'view') return [use(collation), definition, use(COLLATION)];
  const name = nameSql(handle.name);
  const clauses =
    handle.type === 'check'
      ? `DROP CONSTRAINT ${name}, ADD CONSTRAINT ${name} CHECK (${definition})`
      : `DROP INDEX ${name}, ADD ${definition}`;
  return [`ALTER TABLE ${placeOf(restatement)} ${clauses}`];
}
