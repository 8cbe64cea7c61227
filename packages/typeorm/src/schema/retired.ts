import { type Check, retiringCheckName, splitPostgresArray } from '@enumkit/storage';
import { renameIn, stringsIn } from '../statements/tokens.ts';
import type { ExistingColumn, FoundCheck } from './existing.ts';

/** The labels that an online contraction has left in a column's type, and the CHECKs that forbid them. */
export interface Retired {
  readonly labels: readonly string[];
  /** As they are to be, should the column be renamed. */
  readonly checks: readonly Check[];
}

/** A CHECK counts only if its name is the hash of the labels that were read from it. */
export function findRetired({ name, found, layout, retiringChecks }: ExistingColumn): Retired {
  const read = retiringChecks
    .map((check) => ({ check, labels: forbiddenBy(check, layout.isArray) }))
    .filter(({ check, labels }) => check.name === retiringCheckName(name.table, found.name, labels));
  return {
    labels: read.flatMap(({ labels }) => labels),
    checks: read.map(({ check, labels }) => ({
      name: retiringCheckName(name.table, name.column, labels),
      expression: renameIn(check.expression, layout.dialect, found.name, name.column),
    })),
  };
}

function forbiddenBy({ labels, expression }: FoundCheck, isArray: boolean): readonly string[] {
  if (labels) return labels;
  const strings = stringsIn(expression);
  const isArrayLiteral = isArray && !expression.includes('ARRAY[');
  return isArrayLiteral ? strings.flatMap((text) => splitPostgresArray(text) as string[]) : strings;
}
