// What becomes of a definition when a column that it reads changes between enum, text and integer.

import type { ColumnChange } from './changes.ts';
import { comparisonsIn, type ListComparison, type Use, usesOf, withoutTypes } from './definitions.ts';
import type { Dependent } from './dependents.ts';

/** The comparisons with labels that are valid in the new type. Others would fail to parse. */
function convertible(sql: string, { found, target, keeps }: ColumnChange): ListComparison[] {
  const isValid = (label: string): boolean =>
    target.element === 'text' || (target.element === 'integer' ? /^-?\d+$/.test(label) : keeps.includes(label));
  return comparisonsIn(sql).filter(({ column, labels }) => column === found.column && labels.every(isValid));
}

export function convertDefinition(sql: string, change: ColumnChange): string {
  return withoutTypes(sql, convertible(sql, change));
}

/** Whether it means the same afterwards. `sql` is the definition with its enum literals already respelled. */
export function survivesConversion({ kind }: Dependent, sql: string, change: ColumnChange): boolean {
  const uses = usesOf(sql, change.found.column, convertible(sql, change));
  const isIndexed = kind === 'index' || kind === 'constraint';
  return uses.every((use) => (isIndexed ? isPlainKey(use) : use.isCast || !isOperand(use)));
}

/** An index takes no cast of an enum, and no operator class or collation of another type. */
function isPlainKey({ before, after, isCast }: Use): boolean {
  if (isCast || isOperand({ before, after, isCast })) return false;
  return after?.kind === 'symbol' || /^(ASC|DESC|NULLS|IS|WITH|USING|ON)$/.test(after?.text ?? '');
}

/** An operator other than a comparison with labels may not exist for the new type, or may order it differently. */
function isOperand({ before, after }: Use): boolean {
  return [before, after].some((token) =>
    token?.kind === 'symbol'
      ? !'(),'.includes(token.text)
      : token?.kind === 'word' && /^(CASE|COLLATE)$/.test(token.text),
  );
}
