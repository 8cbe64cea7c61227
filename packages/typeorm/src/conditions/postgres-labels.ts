// Postgres rejects a label that the enum type lacks, and a failed statement aborts its transaction. An alias comes and
// goes while the application runs, so the statement itself looks it up. The server does that once, before the scan.

import type { Scalar } from '@enumkit/core';
import type { Operand } from './operand.ts';

export function isPostgresEnum({ column: { layout, nativeType } }: Pick<Operand, 'column'>): boolean {
  return layout.dialect === 'postgres' && layout.kind === 'native' && nativeType !== 'other';
}

/** The label of the column's type, or NULL while the type lacks it. */
export function labelOrNull(operand: Operand, label: Scalar): string {
  return `(${selectLabels(operand)} = ${operand.bind(label)})`;
}

/** An array of those of the labels that the column's type has. */
export function existingLabels(operand: Operand, labels: readonly Scalar[]): string {
  return `ARRAY(${selectLabels(operand)} = ANY(${operand.bind(labels)}))`;
}

/**
 * The CASE is a NULL of the column's type, which the planner folds to a constant. Naming the type instead would fail
 * for a view, and for a type that has another name than the entity says.
 */
function selectLabels({ column, sql }: Operand): string {
  const typedNull = `(CASE WHEN false THEN ${sql} END)${column.layout.isArray ? '[1]' : ''}`;
  return `SELECT enumkit_label FROM unnest(enum_range(${typedNull})) enumkit_label WHERE CAST(enumkit_label AS text)`;
}
