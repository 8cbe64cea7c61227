import { isSameName } from '@enumkit/sql';
import type { Dialect } from '@enumkit/storage';
import { constantsOf } from './constants.ts';
import { parseExpression } from './parse.ts';
import { bare, type Expression, termsOf, withoutBrackets } from './tree.ts';

export interface LabelCheck {
  readonly labels: string[];
  readonly forbids: boolean;
}

/** Whether each operator forbids the labels that it lists, and whether a string beside it is an array. */
const LISTING: Readonly<Record<string, { forbids: boolean; takesArray: boolean }>> = {
  '=': { forbids: false, takesArray: false },
  in: { forbids: false, takesArray: false },
  '= any': { forbids: false, takesArray: true },
  '<@': { forbids: false, takesArray: true },
  '<>': { forbids: true, takesArray: false },
  'not in': { forbids: true, takesArray: false },
  '<> all': { forbids: true, takesArray: true },
};

/**
 * Reads a CHECK that only lists what one column may hold, or may not, in any form that a server prints it in.
 * Any other expression gives `undefined`.
 *
 * @example
 * readLabelCheck('postgres', "(s = ANY (ARRAY['a'::text, 'b'::text]))", 's'); // { labels: ['a', 'b'], forbids: false }
 */
export function readLabelCheck(dialect: Dialect, sql: string, column: string): LabelCheck | undefined {
  return listOf(dialect, parseExpression(dialect, sql), column);
}

/** As {@link readLabelCheck}, for an expression that has been parsed. */
export function listOf(dialect: Dialect, expression: Expression, column: string): LabelCheck | undefined {
  const isColumn = (operand: Expression | undefined): boolean => namesColumn(dialect, operand, column);
  const readTerm = (term: Expression): LabelCheck | undefined => {
    if (term.type !== 'operation') return undefined;
    const [left, right] = term.operands;
    const inner = term.operator === 'not' && left ? withoutBrackets(left) : undefined;
    if (inner?.type === 'operation') {
      // No element may be among the labels, just where every element must be outside them.
      const list = readTerm(inner.operator === '&&' ? { ...inner, operator: '= any' } : inner);
      return list && inner.operator !== '<@' ? { ...list, forbids: !list.forbids } : undefined;
    }
    const listing = Object.hasOwn(LISTING, term.operator) ? LISTING[term.operator] : undefined;
    const constants = listing && right && isColumn(left) ? constantsOf(right, listing.takesArray) : undefined;
    if (!listing || !constants?.length) return undefined;
    // A jsonb document or a range is no array, and an array that is compared whole is no list.
    const isArray = constants.some(({ form }) => form === 'array') || bare(right as Expression).type === 'list';
    if (listing.takesArray ? !isArray || isDocument(right as Expression) : isArray && !/in$/.test(term.operator)) {
      return undefined;
    }
    return { labels: constants.flatMap(({ labels }) => labels), forbids: listing.forbids };
  };

  // NULL passes every CHECK anyway.
  const isNullTest = (term: Expression): boolean =>
    term.type === 'operation' && term.operator === 'is null' && isColumn(term.operands[0]);
  const lists = termsOf(expression, 'or')
    .filter((term) => !isNullTest(term))
    .map(readTerm);
  const [first] = lists;
  if (!first || !lists.every((list) => list && (lists.length === 1 || !list.forbids))) return undefined;
  return { labels: [...new Set(lists.flatMap((list) => list?.labels ?? []))], forbids: first.forbids };
}

/** Reads a CHECK that only keeps members out of a MySQL SET, each by `find_in_set(label, column) = 0`. */
export function readForbiddenMembers(dialect: Dialect, sql: string, column: string): LabelCheck | undefined {
  const labels = termsOf(parseExpression(dialect, sql), 'and').map((term) => {
    const [call, zero] = term.type === 'operation' && term.operator === '=' ? term.operands : [];
    const isAbsent =
      call?.type === 'call' && call.path[0] === 'find_in_set' && zero?.type === 'literal' && zero.text === '0';
    const [label, set] = isAbsent ? call.args : [];
    return label?.type === 'literal' && namesColumn(dialect, set, column) ? label.text : undefined;
  });
  return labels.every((label) => label !== undefined) ? { labels, forbids: true } : undefined;
}

function namesColumn(dialect: Dialect, operand: Expression | undefined, column: string): boolean {
  const inner = operand && bare(operand);
  const name = inner?.type === 'name' ? (inner.path.at(-1) as string) : undefined;
  if (name === undefined) return false;
  // Postgres prints the subject of a domain's CHECK as the keyword VALUE.
  return dialect === 'postgres' && column !== 'VALUE' ? name === column : isSameName(name, column);
}

function isDocument(expression: Expression): boolean {
  return expression.type === 'cast' && !expression.isArray;
}
