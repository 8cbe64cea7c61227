import type { Dialect } from '@enumkit/storage';
import { parse as parseArray } from 'postgres-array';
import type { Constant } from '../model/dependent.ts';
import { parseExpression } from './parse.ts';
import { bare, type Expression } from './tree.ts';

/**
 * The constants that an expression consists of, whatever casts and brackets it has: one, a list, or none for NULL.
 * Anything else gives `undefined`. `isArray` says that a string stands for a Postgres array even without a cast.
 */
export function constantsOf(expression: Expression, isArray = false): Constant[] | undefined {
  switch (expression.type) {
    case 'group':
      return constantsOf(expression.operand, isArray);
    case 'cast': {
      const constants = constantsOf(expression.operand, isArray || expression.isArray);
      const { length } = expression;
      if (!length) return constants;
      return constants?.map((each) => ({ ...each, maxLength: Math.min(length, each.maxLength ?? length) }));
    }
    case 'keyword':
      return expression.text === 'null' ? [] : undefined;
    case 'list': {
      const items = expression.items.map((item) => constantsOf(item));
      return items.every((item) => item !== undefined) ? items.flat() : undefined;
    }
    case 'literal': {
      const { text, isNumber, start, end } = expression;
      const elements = isArray ? elementsOf(text) : undefined;
      return [{ start, end, labels: elements ?? [text], form: elements ? 'array' : isNumber ? 'number' : 'string' }];
    }
    default:
      return undefined;
  }
}

/** The elements of a Postgres array, in all its dimensions and without NULLs. Other text gives `undefined`. */
export function elementsOf(text: string): string[] | undefined {
  if (!/^\s*(\[[\d:[\]-]+\]=)?\{.*\}\s*$/s.test(text)) return undefined;
  try {
    const elements: unknown[] = (parseArray(text.trim()) as unknown[]).flat(Number.POSITIVE_INFINITY);
    return elements.filter((element) => typeof element === 'string');
  } catch {
    return undefined;
  }
}

/**
 * Reads a default, as `FoundColumn.defaultLabels` has it: the labels of a constant however it is cast, `null` for
 * NULL, and `undefined` for any other expression.
 *
 * @example
 * readConstant('postgres', "'{a,b}'::text[]", true); // ['a', 'b']
 */
export function readConstant(dialect: Dialect, sql: string, isArray = false): string[] | null | undefined {
  const expression = parseExpression(dialect, sql);
  const constants = constantsOf(expression, isArray);
  return constants && bare(expression).type === 'keyword' ? null : constants?.flatMap(({ labels }) => labels);
}
