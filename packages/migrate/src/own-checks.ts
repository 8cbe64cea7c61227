import type { Comparison } from './compare.ts';
import type { Phase } from './dialect.ts';
import { lets } from './found.ts';
import type { Plan } from './model/step.ts';
import { dependentObject, type Refusal } from './refusals.ts';
import { showLabels } from './wording.ts';

const FIX = 'Change that CHECK yourself, or declare the column with only the cases that it allows.';

export function barredBy(column: string, check: string, labels: readonly string[]): Refusal {
  return { ...dependentObject(column, `constraint ${check}`, `refuses ${showLabels(labels)}`, FIX), label: labels[0] };
}

/**
 * Tells of each CHECK of the user's own that refuses a value, and that no step mends. It is only a warning while its
 * column has steps, because a CHECK cannot name a label before the type has it.
 */
export function mindOwnChecks(plan: Plan, columns: readonly Comparison[], phase: Phase): Plan {
  const steps = [...plan.steps];
  const refusals = [...plan.refusals];
  for (const column of columns) {
    const index = steps.findLastIndex(({ columns }) => columns.includes(column.key));
    for (const { check, labels } of column.barred) {
      const left = labels.filter((value) => !isRespelt(column, check, value, phase));
      if (left.length === 0) continue;
      const step = steps[index];
      const warning = `The CHECK ${check} on ${column.key} refuses ${showLabels(left)}. ${FIX}`;
      if (step) steps[index] = { ...step, warnings: [...step.warnings, warning] };
      else if (plan.refusals.length === 0) refusals.push(barredBy(column.key, check, left));
    }
  }
  return { steps, refusals };
}

/** A CHECK on a native column follows a rename and a rebuild. */
function isRespelt({ found, moves }: Comparison, name: string, value: string, phase: Phase): boolean {
  if (!found.labels || phase === 'expand' || (phase === 'online' && found.labels.includes(value))) return false;
  const check = found.ownChecks?.find((own) => own.name === name);
  return [...moves].some(([alias, to]) => to === value && check && !check.forbids && lets(check, alias));
}
