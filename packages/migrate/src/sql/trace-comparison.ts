import type { Comparison, Constant, Span } from '../model/dependent.ts';
import type { Counterpart } from '../model/link.ts';
import { constantsOf } from './constants.ts';
import { linkCompared, linkFields } from './links.ts';
import { addUse, isPosition, mayBeArgument, type Trace } from './trace.ts';
import { bare, type Expression, type Operation } from './tree.ts';
import { type Carried, oneCollected, type Value } from './value.ts';

/** An operand, traced. */
export type Operand = readonly [Expression, Value];

const EQUALITIES: Readonly<Record<string, { form: 'list' | 'null-safe'; negated: boolean }>> = {
  '=': { form: 'list', negated: false },
  in: { form: 'list', negated: false },
  '= any': { form: 'list', negated: false },
  '<>': { form: 'list', negated: true },
  'not in': { form: 'list', negated: true },
  '<> all': { form: 'list', negated: true },
  is: { form: 'null-safe', negated: false },
  'is not distinct from': { form: 'null-safe', negated: false },
  'is not': { form: 'null-safe', negated: true },
  'is distinct from': { form: 'null-safe', negated: true },
};

/** Each ordering operator, with the one that says the same from the other side. */
const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

const ARRAY_OPERATORS = ['&&', '@>', '<@'];

/** Notes the uses in a comparison. Tells whether the operation is one. */
export function traceComparison(trace: Trace, operation: Operation, operands: readonly Operand[]): boolean {
  const { operator } = operation;
  const [left, right, upper] = operands;
  if (!left || !right) return false;
  if (operator.endsWith('between') && upper) {
    traceOrdering(trace, operation, '>=', left, right);
    traceOrdering(trace, operation, '<=', left, upper);
  } else if (Object.hasOwn(MIRRORED, operator)) traceOrdering(trace, operation, operator, left, right);
  else if (/^[<>]=? (any|all)$/.test(operator)) traceOrdering(trace, operation, undefined, left, right);
  else if (Object.hasOwn(EQUALITIES, operator) || ARRAY_OPERATORS.includes(operator)) {
    const element = / (any|all)$/.test(operator) ? oneCollected(right[1]) : undefined;
    traceEquality(trace, operation, left, element ? [right[0], element] : right);
  } else return false;
  linkItems(trace, operator, left[1], right);
  return true;
}

/** For a column that is only an item of an operand, as in `(status, n) = (1, 2)` and in `n IN (status, 0)`. */
function linkItems(trace: Trace, operator: string, left: Value, [expression, right]: Operand): void {
  const isChoice = operator.endsWith('in') && expression.type === 'list';
  if (!left.items && !(isChoice && right.carries.length > 0)) return;
  for (const other of isChoice ? (right.items ?? []) : [right]) linkFields(trace, left, other);
}

function traceEquality(trace: Trace, operation: Operation, left: Operand, right: Operand): void {
  const { operator } = operation;
  const equality = EQUALITIES[operator];
  const takesList = /(in|any|all)$/.test(operator);
  for (const [[subject, value], other, isLeft] of [
    [left, right, true],
    [right, left, false],
  ] as const) {
    const isArray = !equality || (isLeft && / (any|all)$/.test(operator));
    const constants = constantsOf(other[0], isArray);
    if (!constants) compareValues(trace, operation, value, other);
    else if (!equality && !value.carries.every(({ column }) => column.shape === 'array')) {
      for (const carried of value.carries) addUse(trace, 'unknown', carried, operation, { constants });
    } else {
      // In `'a' = ANY (column)` the labels are not the list, so none can be added.
      const canGrow = equality !== undefined && (isLeft || !takesList);
      const text = trace.sql.slice(subject.start, subject.end);
      compareWithConstants(trace, operation, value, constants, canGrow ? { ...equality, subject: text } : undefined);
    }
  }
}

export function compareWithConstants(
  trace: Trace,
  span: Span,
  { carries }: Value,
  constants: readonly Constant[],
  comparison: Comparison | undefined,
): void {
  for (const carried of carries) {
    const shape = carried.isElement ? 'single' : carried.column.shape;
    if (constants.length === 0) addUse(trace, 'passes', carried, span);
    else if (isPosition(carried, constants)) addUse(trace, 'position', carried, span, { constants });
    else if (!carried.isExact || carries.length > 1 || shape === 'packed') {
      addUse(trace, 'unknown', carried, span, { constants, isMadeText: !carried.isExact });
    } else
      addUse(trace, 'equals', carried, span, { constants, comparison: shape === 'single' ? comparison : undefined });
  }
}

/** For a comparison with anything but constants: the column itself, another column, or an expression. */
export function compareValues(trace: Trace, span: Span, value: Value, [expression, other]: Operand): void {
  const { carries, template } = value;
  linkCompared(trace, value, other);
  const isFromColumn = other.isOtherColumn || other.counterparts?.some(isTableColumn);
  const [partner, ...more] = other.carries;
  for (const carried of carries) {
    const isAlike = more.length === 0 && partner?.isExact === carried.isExact && partner.isCertain && carried.isCertain;
    // Text that was made from a label is never true or false, so this tests the result of a function.
    const isTruthTest = bare(expression).type === 'keyword' && !carried.isExact;
    if (isTruthTest || (isAlike && partner.column === carried.column)) addUse(trace, 'passes', carried, span);
    else {
      const details = { constants: other.constants, partner: isAlike ? partner.column.key : undefined };
      // A whole row or document is compared to tell whether it has changed, and not to look a label up.
      const isJoin = isFromColumn && (carried.isExact || template !== undefined);
      addUse(trace, 'unknown', carried, span, { ...details, isJoin });
      if (mayBeArgument(other)) trace.reached.add(carried.column);
    }
  }
}

function isTableColumn(counterpart: Counterpart): boolean {
  return counterpart.kind === 'column' && counterpart.tables.length > 0;
}

/** A row or an array is ordered by the labels in it. Text that was made from a label is not. */
export function kindOfOrdering({ isExact, asText }: Carried): 'orders' | 'unknown' {
  return isExact || !asText ? 'orders' : 'unknown';
}

/** `operator` is absent where one side is several values, as after ANY. */
function traceOrdering(trace: Trace, span: Span, operator: string | undefined, left: Operand, right: Operand): void {
  for (const [[, value], [other, otherValue], seen] of [
    [left, right, operator],
    [right, left, operator && MIRRORED[operator]],
  ] as const) {
    if (!constantsOf(other)) linkCompared(trace, value, otherValue);
    const constants = constantsOf(other) ?? [];
    for (const carried of value.carries) {
      const kind = isPosition(carried, constants) ? 'position' : kindOfOrdering(carried);
      const isPlain = constants.length === 1 && carried.isExact && carried.column.shape === 'single';
      addUse(trace, kind, carried, span, { constants, operator: isPlain ? seen : undefined });
    }
  }
}
