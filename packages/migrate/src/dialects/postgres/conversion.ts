// What becomes of a definition when a column that it reads changes between enum, text and integer.

import { tokenize } from '../../sql/tokens.ts';
import type { ColumnChange } from './changes.ts';
import {
  changeTestsIn,
  comparisonsIn,
  isOfType,
  isWithin,
  type ListComparison,
  literalsIn,
  type Use,
  usesOf,
  withoutTypes,
} from './definitions.ts';
import type { Dependent } from './dependents.ts';

/** Functions that take any type, and give the same for a label whichever it is. */
const INDIFFERENT_CALLS = /^(count|array_agg|concat(_ws)?|format|to_jsonb?|jsonb?_(agg|build_\w+))$/;

type Definition = Pick<Dependent, 'kind' | 'definition'>;

export interface Convertible extends ListComparison {
  /** It is surely about this column, so its aliases have moved. */
  readonly isRespelt: boolean;
}

/**
 * The comparisons of the column with labels that are valid in the new type, as they will be. A query may compare
 * another table's column of the same name: there, only a literal of the column's own enum type tells them apart.
 */
export function convertible({ kind, definition }: Definition, change: ColumnChange): Convertible[] {
  const { found, target, keeps, moves } = change;
  const hasQuery =
    kind === 'rule' || tokenize('postgres', definition).some((it) => it.kind === 'word' && it.text === 'SELECT');
  const typed = literalsIn(definition).filter((it) => isOfType(it, found.enumType));
  const isValid = (label: string): boolean =>
    target.element === 'text' || (target.element === 'integer' ? /^-?\d+$/.test(label) : keeps.includes(label));
  return comparisonsIn(definition)
    .map((comparison) => {
      const isRespelt = !hasQuery || typed.some((it) => isWithin(it, comparison));
      const labels = comparison.labels.map((label) => (isRespelt ? (moves.get(label) ?? label) : label));
      return { ...comparison, labels, isRespelt };
    })
    .filter(({ column, labels }) => column === found.column && labels.every(isValid));
}

export function convertDefinition(dependent: Definition, change: ColumnChange): string {
  return withoutTypes(dependent.definition, convertible(dependent, change));
}

/** Whether it means the same afterwards. */
export function survivesConversion(dependent: Definition, change: ColumnChange): boolean {
  const { kind, definition } = dependent;
  const { column } = change.found;
  const uses = usesOf(definition, column, [...convertible(dependent, change), ...changeTestsIn(definition, column)]);
  const isIndexed = kind === 'index' || kind === 'constraint';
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
