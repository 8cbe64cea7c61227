// Reads what a statement does with a parameter. Whatever is not plainly one of the known forms is `unknown`.

import type { Span, Statement } from './statement.ts';
import { nameOf } from './tokens.ts';

export type Test = 'in' | '<' | '<=' | '>' | '>=' | 'between' | '@>' | '<@' | '&&';

/** A whole condition such as `o.status NOT IN (:a, :b)`, which can be replaced by another. */
export interface Comparison {
  readonly kind: 'comparison';
  readonly span: Span;
  readonly operand: Span;
  /** `=` is `in` with one item. */
  readonly test: Test;
  readonly isNegated: boolean;
  /** Each is one token. */
  readonly items: readonly number[];
  /** The item's value is a list of items, as in `= ANY(:list)`. */
  readonly isSpread?: boolean;
}

/** `SET column = :value`, or a value of an INSERT. */
export interface Write {
  readonly kind: 'write';
  readonly column: string;
  /** What the same row gets in each column. */
  readonly row: () => ReadonlyMap<string, Span>;
}

/** `value` is passed on or stored. `unknown` may be compared, in a way that cannot be rewritten. */
export type Use = Comparison | Write | { readonly kind: 'value' | 'null-test' | 'unknown' };

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** What binds more loosely than a comparison, before and after it. */
const BEFORE = words('( , AND OR NOT WHERE ON HAVING WHEN THEN ELSE SELECT DISTINCT BY RETURNING');
const AFTER = words(
  ') , ; AND OR THEN WHEN ELSE END AS FROM WHERE GROUP HAVING WINDOW ORDER ASC DESC LIMIT OFFSET FETCH FOR LOCK ' +
    'UNION INTERSECT EXCEPT RETURNING ON JOIN LEFT RIGHT INNER FULL CROSS',
);
const POSTFIXES = words(':: -> ->> #> #>>');
const CONDITION_CLAUSES = words('WHERE ON HAVING');
/** Shows that an expression outside those clauses compares. */
const COMPARING = words('= != <> <=> < <= > >= @> <@ && & IN LIKE ILIKE BETWEEN WHEN IS FIND_IN_SET FIELD NULLIF');

const TESTS: Readonly<Record<string, readonly [test: Test, mirrored: Test]>> = {
  '=': ['in', 'in'],
  '==': ['in', 'in'],
  '!=': ['in', 'in'],
  '<>': ['in', 'in'],
  '<': ['<', '>'],
  '<=': ['<=', '>='],
  '>': ['>', '<'],
  '>=': ['>=', '<='],
  '@>': ['@>', '<@'],
  '<@': ['<@', '@>'],
  '&&': ['&&', '&&'],
};

export function readUse(statement: Statement, index: number): Use {
  return (
    readAssignment(statement, index) ??
    readInserted(statement, index) ??
    readOperator(statement, index) ??
    readList(statement, index) ??
    readBetween(statement, index) ??
    readOther(statement, index)
  );
}

function isAssignment(statement: Statement, equals: number): boolean {
  const { key, clause, parent } = statement.tokens[equals] ?? {};
  if (key !== '=' || (clause !== 'SET' && clause !== 'UPDATE')) return false;
  const before = statement.tokens[(operandBefore(statement, equals)?.[0] ?? 0) - 1];
  // A comma inside the brackets of a function starts no assignment.
  return before?.key === clause || (before?.key === ',' && statement.tokens[parent as number]?.clause !== clause);
}

function readAssignment(statement: Statement, index: number): Write | undefined {
  if (!isAssignment(statement, index - 1) || !ends(statement, index)) return undefined;
  const row = (): Map<string, Span> => {
    const assigned = new Map<string, Span>();
    for (const at of statement.values.keys()) {
      if (!isAssignment(statement, at - 1) || !ends(statement, at)) continue;
      assigned.set(nameOf(statement.tokens[at - 2]) ?? '', [at, at]);
    }
    return assigned;
  };
  return { kind: 'write', column: nameOf(statement.tokens[index - 2]) ?? '', row };
}

function readInserted(statement: Statement, index: number): Write | undefined {
  const { clause, parent } = statement.at(index);
  if (clause !== 'VALUES' || !['VALUES', 'VALUE', ','].includes(statement.keyAt(parent - 1))) return undefined;
  const keyword = statement.tokens.findIndex((token) => token.clause === 'VALUES') - 1;
  if (statement.keyAt(keyword - 1) !== ')' || statement.at(parent).parent !== statement.at(keyword).parent)
    return undefined;
  const columns = statement.itemsIn(statement.at(keyword - 1).partner).map(([first]) => nameOf(statement.at(first)));
  const items = statement.itemsIn(parent);
  const column = columns[items.findIndex(([first, last]) => first === index && last === index)];
  if (column === undefined || columns.length !== items.length) return undefined;
  return { kind: 'write', column, row: () => new Map(items.map((item, at) => [columns[at] ?? '', item])) };
}

function readOperator(statement: Statement, index: number): Comparison | undefined {
  const [before, after] = [statement.keyAt(index - 1), statement.keyAt(index + 1)];
  const isNegated = (operator: string): boolean => operator === '!=' || operator === '<>';
  const right = Object.hasOwn(TESTS, before) && TESTS[before];
  if (right) {
    const operand = operandBefore(statement, index - 1);
    return compare(statement, operand, index, { test: right[0], isNegated: isNegated(before), items: [index] });
  }
  const left = Object.hasOwn(TESTS, after) && TESTS[after];
  const operand = left && statement.pathFrom(index + 2);
  if (!left || !operand || !begins(statement, index) || !ends(statement, operand[1])) return undefined;
  const span = [index, operand[1]] as const;
  return { kind: 'comparison', span, operand, test: left[1], isNegated: isNegated(after), items: [index] };
}

function readList(statement: Statement, index: number): Comparison | undefined {
  const { parent } = statement.at(index);
  const keyword = statement.keyAt(parent - 1);
  if (statement.keyAt(parent) !== '(' || !['IN', 'ANY', 'ALL'].includes(keyword)) return undefined;
  const spans = statement.itemsIn(parent);
  if (spans.length === 0 || spans.some(([first, last]) => first !== last)) return undefined;
  const [items, last, operator] = [
    spans.map(([first]) => first),
    statement.at(parent).partner,
    statement.keyAt(parent - 2),
  ];
  if (keyword === 'IN') {
    const isNegated = operator === 'NOT';
    const operand = operandBefore(statement, parent - (isNegated ? 2 : 1));
    return compare(statement, operand, last, { test: 'in', isNegated, items, isSpread: true });
  }
  if (!(keyword === 'ANY' ? ['='] : ['!=', '<>']).includes(operator)) return undefined;
  const form = { test: 'in', isNegated: keyword === 'ALL', items, isSpread: true } as const;
  return compare(statement, operandBefore(statement, parent - 2), last, form);
}

function readBetween(statement: Statement, index: number): Comparison | undefined {
  const keyword = [index - 1, index - 3].find((at) => statement.keyAt(at) === 'BETWEEN');
  if (keyword === undefined || statement.keyAt(keyword + 2) !== 'AND') return undefined;
  const isNegated = statement.keyAt(keyword - 1) === 'NOT';
  const operand = operandBefore(statement, keyword - (isNegated ? 1 : 0));
  return compare(statement, operand, keyword + 3, { test: 'between', isNegated, items: [keyword + 1, keyword + 3] });
}

function readOther(statement: Statement, index: number): Use {
  const test = [1, 2, 3].map((offset) => statement.keyAt(index + offset)).join(' ');
  if (/^IS (NOT )?NULL/.test(test)) return { kind: 'null-test' };
  if (CONDITION_CLAUSES.has(statement.at(index).clause)) return { kind: 'unknown' };
  // Outwards through casts and calls, until something shows what becomes of the value.
  for (let span: Span = [index, index]; ; ) {
    const [before, after] = [statement.keyAt(span[0] - 1), statement.keyAt(span[1] + 1)];
    if (isAssignment(statement, span[0] - 1) || before === 'THEN' || before === 'ELSE') return { kind: 'value' };
    if (COMPARING.has(before) || COMPARING.has(after)) return { kind: 'unknown' };
    const { parent } = statement.at(span[0]);
    const closing = statement.tokens[parent]?.partner ?? -1;
    if (closing < 0 || statement.keyAt(parent + 1) === 'SELECT') return { kind: 'value' };
    const name = statement.keyAt(parent - 1);
    if (COMPARING.has(name) && !isAssignment(statement, parent - 1)) return { kind: 'unknown' };
    span = [statement.tokens[parent - 1]?.kind === 'word' && !BEFORE.has(name) ? parent - 1 : parent, closing];
  }
}

function compare(
  statement: Statement,
  operand: Span | undefined,
  last: number,
  form: Omit<Comparison, 'kind' | 'span' | 'operand'>,
): Comparison | undefined {
  if (!operand || !begins(statement, operand[0]) || !ends(statement, last)) return undefined;
  return { kind: 'comparison', span: [operand[0], last], operand, ...form };
}

/** A column, a call or something in brackets, with any `::casts` and JSON paths. */
export function operandBefore(statement: Statement, operator: number): Span | undefined {
  let first = operator - 1;
  while (POSTFIXES.has(statement.keyAt(first - 1))) first -= 2;
  if (statement.keyAt(first) === ')') {
    first = statement.at(first).partner;
    if (first < 0) return undefined;
    if (statement.tokens[first - 1]?.kind !== 'word' || BEFORE.has(statement.keyAt(first - 1)))
      return [first, operator - 1];
    first--;
  }
  if (nameOf(statement.tokens[first]) === undefined || statement.keyAt(first) === 'END') return undefined;
  while (statement.keyAt(first - 1) === '.') first -= 2;
  return [first, operator - 1];
}

export function begins(statement: Statement, first: number): boolean {
  return BEFORE.has(statement.keyAt(first - 1));
}

export function ends(statement: Statement, last: number): boolean {
  return last === statement.tokens.length - 1 || AFTER.has(statement.keyAt(last + 1));
}
