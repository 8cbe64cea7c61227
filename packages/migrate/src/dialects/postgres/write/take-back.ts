// A CHECK is added as NOT VALID and validated afterwards. A row that breaks it, written after the count or held by
// another database, could not be updated any more. So the CHECK that was there before takes its place again.

import type { Step } from '../../../model/step.ts';
import type { ColumnChange, PostgresWork } from '../catalogue.ts';
import { allowingCheck, retiringCheck } from './checks.ts';
import { doBlock, literal, name, tableName } from './quote.ts';

export interface Narrowing {
  readonly check: { readonly name: string; readonly labels: readonly string[] };
  /** Drops it, and adds the earlier CHECKs without testing the rows. */
  readonly undo: readonly string[];
  /** Those of the earlier CHECKs that every row is known to meet. */
  readonly valid: readonly string[];
}

/** What the step that validates the CHECK runs, and what it cleans up with. */
export function validateOrTakeBack(
  { surroundings }: PostgresWork,
  column: ColumnChange,
  { check, undo, valid }: Narrowing,
): Pick<Step, 'sql' | 'cleanup'> {
  const table = tableName(column.found);
  const has = (constraint: string, condition = ''): string =>
    `EXISTS (SELECT FROM pg_constraint WHERE conrelid = to_regclass(${literal(table)}) AND conname = ${literal(constraint)}${condition})`;
  const isPending = (constraint: string): string => has(constraint, ' AND NOT convalidated');
  const validate = (constraint: string): string => `ALTER TABLE ${table} VALIDATE CONSTRAINT ${name(constraint)}`;
  const when = (conditions: readonly string[], statements: readonly string[]): string =>
    doBlock(
      [
        'BEGIN',
        `  SET LOCAL lock_timeout = ${surroundings.lockTimeout};`,
        ...conditions.map((condition) => `  IF NOT ${condition} THEN RETURN; END IF;`),
        ...statements.map((statement) => `  ${statement};`),
        'END',
      ].join('\n'),
    );
  // In a transaction of its own, so that the scan blocks nobody.
  const revalidate = valid.filter((it) => it !== check.name).map((it) => when([isPending(it)], [validate(it)]));

  if (!surroundings.file) {
    // Where rows hold only aliases, `apply` moves them and goes on. The CHECK then stays, and keeps more from coming.
    const strays = strayRows(column, check.labels);
    if (strays === undefined) return { sql: [validate(check.name)] };
    const takeBack = when([isPending(check.name), `EXISTS (SELECT FROM ${table} WHERE ${strays})`], undo);
    return { sql: [validate(check.name)], cleanup: [takeBack, ...revalidate] };
  }
  // A script ends at its first error, so this one waits until the CHECK has been taken back.
  const message = `Rows of ${column.key} hold a label that this migration removes. Run "enumkit plan --contract" against this database to see them.`;
  const stop = `RAISE check_violation USING MESSAGE = ${literal(message)}`;
  return {
    sql: [doBlock(`BEGIN\n  ${validate(check.name)};\nEXCEPTION WHEN check_violation THEN NULL;\nEND`)],
    cleanup: [
      when([isPending(check.name)], undo),
      ...revalidate,
      when([`(NOT ${has(check.name, ' AND convalidated')})`], [stop]),
    ],
  };
}

/** True for the rows that would break the CHECK even after their aliases have moved. */
function strayRows({ found, moves }: ColumnChange, labels: readonly string[]): string | undefined {
  if (!found.labels) {
    return `NOT (${allowingCheck(found, found.kind, [...labels, ...moves.keys()], found.ignoresCase === true).expression})`;
  }
  const dead = labels.filter((label) => !moves.has(label));
  return dead.length > 0 ? `NOT (${retiringCheck(found, dead).expression})` : undefined;
}
