// Changes a column without rewriting its table: widen the CHECK, move the default and the rows, narrow the CHECK,
// validate it. Only the changes to the catalogue block readers, and each is brief.

import { type Check, isEnumkitCheck } from '@enumkit/storage';
import { changeOf } from '../../../model/change.ts';
import type { Step } from '../../../model/step.ts';
import { showLabels } from '../../../wording.ts';
import { around, type ColumnChange, type PostgresWork } from '../catalogue.ts';
import { addCheck, allowingCheck, carryComment, dropChecks, restoreChecks, retiringCheck } from './checks.ts';
import { declaredDefault, defaultsOf, movedDefault, setDefault } from './defaults.ts';
import type { Part } from './part.ts';
import { name, tableName } from './quote.ts';
import { type Narrowing, validateOrTakeBack } from './take-back.ts';
import { labelsLostBy, warnOfFunctions } from './warnings.ts';

/** The steps that replace the column's CHECKs, before its rows move and afterwards. */
export function changeChecks(work: PostgresWork, column: ColumnChange): { before: Step[]; after: Step[] } {
  const { key, found, keeps } = column;
  const table = tableName(found);
  const base = { columns: [key], transaction: true, warnings: [] } as const;

  let current: readonly Listing[] = found.checks;
  let restore = restoreChecks(column);
  const replaceCheck = (next: NewCheck | undefined, description: string, warnings: string[] = []): Step => {
    const add = next ? [`ALTER TABLE ${table} ${addCheck(next)} NOT VALID`, ...carryComment(column, next)] : [];
    const sql = [...dropChecks(found, current), ...add];
    const reverse = { sql: [...dropChecks(found, next ? [next] : []), ...restore] };
    current = next ? [{ ...next, validated: false }] : [];
    restore = add;
    return { ...base, description, sql, cost: 'instant', locks: 'reads and writes', reverse, warnings };
  };

  const wider = widerCheck(column);
  const before = wider ? [replaceCheck(wider.check, `Allow ${showLabels(wider.labels)} in ${key}`)] : [];

  const after: Step[] = [];
  const final = finalCheck(column);
  let narrowing: Narrowing | undefined;
  if (final && !isOnly(current, final)) {
    // What has been widened still holds for each row that met the CHECKs before it.
    const isValid = (check: Listing): boolean => (wider ? found.checks.every((it) => it.validated) : check.validated);
    const earlier = wider ? restore : restoreChecks(column, { testsRows: false });
    const valid = current.filter(isValid).map((check) => check.name);
    narrowing = { check: final, undo: [...dropChecks(found, [final]), ...earlier], valid };
    const description = found.labels
      ? `Forbid ${showLabels(final.labels)} in ${key}`
      : `Allow only ${showLabels(keeps)} in ${key}`;
    after.push(replaceCheck(final, description, warnOfFunctions(work, labelsLostBy(column))));
  }
  for (const check of rowsFit(work, column) ? current : []) {
    if (check.validated || !isEnumkitCheck(check.name)) continue;
    const validation = narrowing
      ? validateOrTakeBack(work, column, narrowing)
      : { sql: [`ALTER TABLE ${table} VALIDATE CONSTRAINT ${name(check.name)}`] };
    const description = `Validate the CHECK of ${key}`;
    after.push({ ...base, description, ...validation, cost: 'scan', locks: 'nothing', reverse: { sql: [] } });
  }
  return { before, after };
}

interface Listing {
  readonly name: string;
  readonly labels: readonly string[];
  readonly validated: boolean;
  readonly isLoose?: boolean | undefined;
}

type NewCheck = Check & Omit<Listing, 'validated'>;

/** False too for a CHECK that has the right name, but was edited by hand or ignores letter case. */
function isOnly([check, ...others]: readonly Listing[], wanted: NewCheck): boolean {
  if (check?.name !== wanted.name || others.length > 0 || check.isLoose) return false;
  const labels = new Set(check.labels);
  return labels.size === wanted.labels.length && wanted.labels.every((label) => labels.has(label));
}

/** An expansion must not fail on rows that an older NOT VALID let stay. */
function rowsFit({ rows }: PostgresWork, { key, narrows, accepted }: ColumnChange): boolean {
  const counted = rows.get(key);
  if (narrows || !counted) return true;
  const allowed = new Set(accepted);
  return !counted.denied && counted.unknown.every(({ label }) => allowed.has(label));
}

/** What replaces the CHECKs so that every value can be written, if anything must. */
function widerCheck({
  found,
  target,
  keeps,
  accepted,
}: ColumnChange): { check: NewCheck | undefined; labels: string[] } | undefined {
  if (!accepted || target.isEncoded || found.checks.length === 0) return undefined;
  const allowed = new Set(accepted);
  const kept = new Set(keeps);
  if (found.labels) {
    const forbidden = found.labels.filter((label) => !allowed.has(label));
    const [labels, rest] = [
      forbidden.filter((label) => kept.has(label)),
      forbidden.filter((label) => !kept.has(label)),
    ];
    const check = rest.length > 0 ? { ...retiringCheck(found, rest), labels: rest } : undefined;
    return labels.length > 0 ? { check, labels } : undefined;
  }
  const labels = keeps.filter((label) => !allowed.has(label));
  if (labels.length === 0) return undefined;
  // Nothing that was accepted may be refused yet, and that includes other letter cases.
  const isLoose = found.checks.every((check) => check.isLoose);
  const all = [...accepted, ...labels];
  const check = allowingCheck(found, found.kind, all, found.ignoresCase === true && !isLoose);
  return { check: { ...check, labels: all, isLoose }, labels };
}

function finalCheck(column: ColumnChange): NewCheck | undefined {
  const { found } = column;
  const labels = changeOf(column, found.labels ? 'retire-labels' : 'set-check')?.labels;
  if (!labels) return undefined;
  const check = found.labels
    ? retiringCheck(found, labels)
    : allowingCheck(found, found.kind, labels, found.ignoresCase === true);
  return { ...check, labels };
}

/** Sets the declared default, and replaces the aliases in other constant ones. The type's renames have been made. */
export function changeDefaults(work: PostgresWork, column: ColumnChange): Part[] {
  const { key, moves, renames } = column;
  const both = new Map([...renames, ...moves]);
  const defaults = defaultsOf(column, around(work, column).tables).filter(
    (it) => it.isReplaced || movedDefault(column, it, moves) !== undefined,
  );
  if (defaults.length === 0) return [];
  const declared = changeOf(column, 'set-default')?.labels;
  const descriptions = {
    moved: `Replace the alias in the default of ${key}`,
    declared: declared
      ? `Set the default of ${key} to ${showLabels(declared) || 'no members'}`
      : `Drop the default of ${key}`,
  };
  return [
    {
      description:
        column.target.default === undefined || declared === undefined ? descriptions.moved : descriptions.declared,
      columns: [key],
      sql: defaults.map((it) =>
        setDefault(
          column,
          it.table,
          it.isReplaced ? declaredDefault(column) : (movedDefault(column, it, both) as string),
        ),
      ),
      cost: 'instant',
      locks: 'reads and writes',
      reverse: {
        sql: defaults.map((it) => setDefault(column, it.table, movedDefault(column, it, renames) ?? it.table.default)),
      },
      warnings: [],
    },
  ];
}
