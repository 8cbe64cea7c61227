import type { Phase } from '../../dialect.ts';
import type { Plan, Step } from '../../model/step.ts';
import { findObstacles } from './obstacles.ts';
import { planInPlace } from './plan-in-place.ts';
import { planLabels } from './plan-labels.ts';
import { planRewrites } from './plan-rewrite.ts';
import type { Survey } from './survey.ts';

/** Does no I/O. */
export function plan(survey: Survey, phase: Phase): Plan {
  const refusals = findObstacles(survey);
  if (refusals.length > 0) return { steps: [], refusals };
  const staying = survey.types.filter(({ found, isRebuilt }) => found && !isRebuilt);
  const steps = [
    // First, because they restate definitions as they were read, and a rename would change those.
    ...planRewrites(survey),
    ...staying.flatMap((type) => planLabels(type, survey)),
    ...survey.columns.flatMap((column) => (column.isRewritten ? [] : planInPlace(column, survey, phase))),
  ];
  return { steps: steps.map((step) => withLockTimeout(step, survey.lockTimeout)), refusals };
}

/** A statement that waits for a table queues every reader behind it, also when it runs from a migration file. */
function withLockTimeout(step: Step, lockTimeout: number): Step {
  if (step.locks === 'nothing' && step.cost === 'instant') return step;
  const set = `SET LOCAL lock_timeout = ${lockTimeout}`;
  const { reverse } = step;
  const hasReverse = 'sql' in reverse && reverse.sql.length > 0;
  return { ...step, sql: [set, ...step.sql], reverse: hasReverse ? { sql: [set, ...reverse.sql] } : reverse };
}
