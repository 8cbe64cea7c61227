// Serves the dialects that still make their own decisions.
import { checkDialect, type DeclaredColumn } from '@enumkit/storage';
import { type Comparison, compare } from './compare.ts';
import { refuseConfig } from './config.ts';
import type { Phase, Session } from './dialect.ts';
import { MigrationError } from './errors.ts';
import type { FoundColumn } from './found.ts';
import type { Plan } from './model/step.ts';
import { mindOwnChecks } from './own-checks.ts';
import { refuseDeclarations } from './refusals.ts';

export async function makeLegacyPlan(
  session: Session,
  columns: readonly DeclaredColumn[],
  phase: Phase,
): Promise<Plan> {
  const all = await inspectAndCompare(session, columns);
  const early = all.map((comparison) => refuseDeclarations(session.dialect, comparison, all, phase));
  // The others are still planned, so that one run names all that is in the way.
  const rest = all.filter((_, index) => early[index]?.every(({ code }) => code === 'default-in-use'));
  const plan = mindOwnChecks(session.plan(rest, await session.survey(rest, phase), phase), rest, phase);
  const refusals = new Map([...plan.refusals, ...early.flat()].map((refusal) => [refusal.message, refusal]));
  return { steps: refusals.size > 0 ? [] : plan.steps, refusals: [...refusals.values()] };
}

/** Reads the catalogue and compares it with the declarations. */
export async function inspectAndCompare(session: Session, columns: readonly DeclaredColumn[]): Promise<Comparison[]> {
  for (const { key, storage } of columns) if (storage) checkDialect(key, storage, session.dialect);
  const found = await session.inspect(columns);
  const absent = columns.filter((_, index) => !found[index]).map(({ key }) => key);
  if (absent.length > 0) {
    const message =
      `No table of the database has the column ${absent.join(', ')}. ` +
      'Check the spelling and letter case, and create tables before migrating their enums.';
    throw new MigrationError('missing-column', message);
  }
  const comparisons = compare(session.dialect, columns, found as FoundColumn[]);
  const keys = new Map<string, string>();
  for (const { key, found } of comparisons) {
    const identity = JSON.stringify([found.schema, found.table, found.column]);
    if (keys.has(identity)) refuseConfig(`${keys.get(identity)} and ${key} are the same column. List it once.`);
    keys.set(identity, key);
  }
  return comparisons;
}
