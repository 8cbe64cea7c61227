import { type Check, isEnumkitCheck } from '@enumkit/storage';
import type { Phase } from '../../dialect.ts';
import { lets } from '../../found.ts';
import type { Step } from '../../model/step.ts';
import { checkAllowing } from '../../target.ts';
import { showLabels, showMoves } from '../../wording.ts';
import type { PostgresBatches } from './batches.ts';
import { addCheck, carryComment, dropChecks, restoreChecks, retiringCheck } from './checks.ts';
import { defaultsOf, moveDefault } from './defaults.ts';
import { name, tableName } from './quote.ts';
import { holdsAlias, movedValue } from './rows.ts';
import { labelsLostBy, type Survey, type SurveyedColumn } from './survey.ts';
import { warnOfFunctions } from './warnings.ts';

/**
 * Changes a column without rewriting its table: widen the CHECK, move the default and the rows, narrow the CHECK,
 * validate it. Only the changes to the catalogue block readers, and each is brief.
 */
export function planInPlace(column: SurveyedColumn, survey: Survey, phase: Phase): Step[] {
  const { key, found, narrows, keeps, counts } = column;
  const table = tableName(found);
  const base = { columns: [key], transaction: true, warnings: [] } as const;
  const steps: Step[] = [];

  let current: readonly { name: string; validated: boolean }[] = found.checks;
  let restore = restoreChecks(found);
  const replaceCheck = (check: Check | undefined, description: string, warnings: string[] = []): void => {
    const add = check ? [`ALTER TABLE ${table} ${addCheck(check)} NOT VALID`, ...carryComment(found, check)] : [];
    const sql = [...dropChecks(found, current), ...add];
    const reverse = { sql: [...dropChecks(found, check ? [check] : []), ...restore] };
    steps.push({ ...base, description, sql, cost: 'instant', locks: 'reads and writes', reverse, warnings });
    current = check ? [{ name: check.name, validated: false }] : [];
    restore = add;
  };

  const wider = widerCheck(column);
  if (wider) replaceCheck(wider.check, `Allow ${showLabels(wider.labels)} in ${key}`);
  steps.push(...planMoves(column, phase));

  const final = narrows ? finalCheck(column) : undefined;
  if (final && !(current.length === 1 && current[0]?.name === final.name && hasLabelsOf(column, wider !== undefined))) {
    const description = found.labels
      ? `Forbid ${showLabels(column.retires)} in ${key}`
      : `Allow only ${showLabels(keeps)} in ${key}`;
    replaceCheck(final, description, warnOfFunctions(survey, labelsLostBy(column)));
  }

  // An expansion must not fail on rows that an older NOT VALID let stay.
  const accepted = column.listed?.accepted ?? found.labels?.filter((label) => !column.retires.includes(label));
  const rowsFit = narrows || (!column.denied && counts.every(({ label }) => accepted?.includes(label)));
  for (const check of current) {
    if (check.validated || !rowsFit || !isEnumkitCheck(check.name)) continue;
    const sql = [`ALTER TABLE ${table} VALIDATE CONSTRAINT ${name(check.name)}`];
    const description = `Validate the CHECK of ${key}`;
    steps.push({ ...base, description, sql, cost: 'scan', locks: 'nothing', reverse: { sql: [] } });
  }
  return steps;
}

/** False for a CHECK that has the right name, but was edited by hand. */
function hasLabelsOf({ found, keeps, retires }: SurveyedColumn, isWidened: boolean): boolean {
  const wanted = found.labels ? retires : keeps;
  const labels = found.checks[0]?.labels ?? [];
  return isWidened || (labels.length === wanted.length && wanted.every((label) => labels.includes(label)));
}

/** What replaces the CHECKs so that every value can be written, if anything must. */
function widerCheck(column: SurveyedColumn): { check: Check | undefined; labels: string[] } | undefined {
  const { found, keeps, listed } = column;
  if (found.labels) {
    const isForbidden = (label: string): boolean => found.checks.some((it) => !lets(it, label));
    const labels = keeps.filter(isForbidden);
    const rest = found.labels.filter((label) => isForbidden(label) && !keeps.includes(label));
    return labels.length > 0 ? { check: rest.length > 0 ? retiringCheck(found, rest) : undefined, labels } : undefined;
  }
  if (!listed?.accepted || listed.missing.length === 0 || listed.target.isEncoded) return undefined;
  return {
    check: checkAllowing('postgres', found, found.kind, [...listed.accepted, ...keeps]),
    labels: [...listed.missing],
  };
}

function finalCheck({ found, target, keeps, retires }: SurveyedColumn): Check | undefined {
  if (found.labels) return retiringCheck(found, retires);
  return target.hasCheck ? checkAllowing('postgres', found, found.kind, keeps) : undefined;
}

function planMoves(column: SurveyedColumn, phase: Phase): Step[] {
  const { key, found, moves, counts, blockers, hooks } = column;
  const base = { columns: [key], transaction: true, warnings: [] } as const;
  const steps: Step[] = [];

  const respellings = new Map([...column.renames, ...moves]);
  const defaults = defaultsOf(column).filter((it) => moveDefault(column, it, moves));
  if (defaults.length > 0) {
    steps.push({
      ...base,
      description: `Respell the default of ${key}`,
      sql: defaults.flatMap((it) => moveDefault(column, it, respellings) ?? []),
      cost: 'instant',
      locks: 'reads and writes',
      reverse: {
        sql: defaults.map((it) => moveDefault(column, it, column.renames) ?? it.dependent.definition),
      },
    });
  }

  // A migration file may meet rows that this database lacks, so the UPDATE is planned without any. That cannot be
  // where only rows tell whether it has run, or where it would be refused.
  const needsRows = !finalCheck(column) || blockers.length > 0;
  if (moves.size === 0 || (needsRows && !counts.some(({ label }) => moves.has(label)))) return steps;

  // As in a rewrite, no trigger fires: a row's timestamps and history stay as they were. Deferred checks would stop
  // the triggers from being turned on again.
  const before = [
    'SET LOCAL row_security = off',
    ...(hooks.length > 0 ? ['SET CONSTRAINTS ALL IMMEDIATE'] : []),
    ...hooks.map((it) => it.disable),
  ];
  const after = hooks.map((it) => it.enable);
  const table = tableName(found);
  const batches: PostgresBatches = {
    table,
    set: `${name(found.column)} = ${movedValue(column)}`,
    where: holdsAlias(column),
    before,
    after,
  };
  steps.push({
    ...base,
    description: `Move ${showMoves(moves)} in ${key}`,
    sql: [...before, `UPDATE ${table} SET ${batches.set} WHERE ${batches.where}`, ...after],
    cost: 'scan',
    locks: hooks.some(({ object }) => object.startsWith('rule'))
      ? 'reads and writes'
      : hooks.length > 0
        ? 'writes'
        : 'rows',
    reverse: { impossible: 'Nothing tells the moved rows from those that had the value already.' },
    warnings: hooks.map(({ object }) => `The ${object} does not fire for the moved rows.`),
    batches: phase === 'online' ? batches : undefined,
  });
  return steps;
}
