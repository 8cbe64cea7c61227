// What becomes of a definition when a column that it reads changes between enum, text and integer.

import type { ColumnChange } from './changes.ts';
import { comparisonsIn, type ListComparison, type Use, usesOf, withoutTypes } from './definitions.ts';
import type { Dependent } from './dependents.ts';

/** Functions that take any type, and give the same for a label whichever it is. */
const INDIFFERENT_CALLS = /^(count|array_agg|concat(_ws)?|format|to_jsonb?|jsonb?_(agg|build_\w+))$/;

/** In a view, text may be compared with another table's column of the same name, and has to stay as it is. */
export function respellsIn({ kind }: Dependent, { found }: ColumnChange): boolean {
  return found.kind === 'native' || (kind !== 'view' && kind !== 'rule');
}

/** The comparisons of the column with labels that are valid in the new type, as they will be. */
export function convertible(dependent: Dependent, change: ColumnChange): ListComparison[] {
  const { found, target, keeps, moves } = change;
  const respell = (label: string): string => (respellsIn(dependent, change) ? (moves.get(label) ?? label) : label);
  const isValid = (label: string): boolean =>
    target.element === 'text' || (target.element === 'integer' ? /^-?\d+$/.test(label) : keeps.includes(label));
  return comparisonsIn(dependent.definition)
    .map((comparison) => ({ ...comparison, labels: comparison.labels.map(respell) }))
    .filter(({ column, labels }) => column === found.column && labels.every(isValid));
}

export function convertDefinition(dependent: Dependent, change: ColumnChange): string {
  return withoutTypes(dependent.definition, convertible(dependent, change));
}

/** Whether it means the same afterwards. */
export function survivesConversion(dependent: Dependent, change: ColumnChange): boolean {
  const uses = usesOf(dependent.definition, change.found.column, convertible(dependent, change));
  const isIndexed = dependent.kind === 'index' || dependent.kind === 'constraint';
  return uses.every((use) => (isIndexed ? isPlainKey(use) : use.isCast || !isOperand(use)));
}

/** An index takes no cast of an enum, and no operator class or collation of another type. */
function isPlainKey(use: Use): boolean {
  if (use.isCast || isOperand(use)) return false;
  return use.after?.kind === 'symbol' || /^(ASC|DESC|NULLS|IS|WITH|USING|ON)$/.test(use.after?.text ?? '');
}

/** A function, or an operator other than a comparison with labels, may not take the new type, or may order it otherwise. */
function isOperand({ before, after, call }: Use): boolean {
  if (call !== undefined && !INDIFFERENT_CALLS.test(call)) return true;
  return [before, after].some((token) =>
    token?.kind === 'symbol'
      ? !'(),'.includes(token.text)
      : token?.kind === 'word' && /^(CASE|THEN|ELSE|COLLATE)$/.test(token.text),
  );
}
