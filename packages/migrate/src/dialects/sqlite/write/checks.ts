import { checkAllowing } from '../../../model/target.ts';
import type { SqliteColumn } from '../catalogue.ts';
import { quote } from './quote.ts';

/** A CHECK that lists a column's labels. */
export interface ListCheck {
  readonly found: SqliteColumn;
  readonly name: string;
  readonly labels: readonly string[];
  readonly expression: string;
}

/** Enumkit's CHECK. `kind` is the column's once the step has run. */
export function listCheckFor(found: SqliteColumn, labels: readonly string[], kind: string = found.kind): ListCheck {
  const { name, expression } = checkAllowing('sqlite', found, kind, labels);
  const column = quote(found.column);
  // Under NOCASE it would let in 'PAID', which reads as no case.
  const isFolded = found.ignoresCase && kind !== 'integer';
  return {
    found,
    name,
    labels,
    expression: isFolded ? `${column} COLLATE BINARY${expression.slice(column.length)}` : expression,
  };
}

/** The column's CHECKs as they are, for the way back. */
export function presentChecks(found: SqliteColumn): ListCheck[] {
  return found.checks.map(({ name, labels, isLoose }) => ({
    ...listCheckFor(isLoose ? { ...found, ignoresCase: false } : found, labels),
    name,
  }));
}
