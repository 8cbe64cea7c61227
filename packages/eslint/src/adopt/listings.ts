import ts from 'typescript';
import { methodCallOn, withAssertions, withoutParentheses } from '../syntax/nodes.ts';

/** The usual ways to keep the names, or the values, of a numeric enum. `x` is the callback's parameter. */
const KEEPS_NAMES = /^(typeofx===?'string'|typeofx!==?'number'|(Number\.)?isNaN\((Number\(x\)|\+x)\))$/;
const KEEPS_VALUES = /^(typeofx===?'number'|typeofx!==?'string'|!(Number\.)?isNaN\((Number\(x\)|\+x)\))$/;

/**
 * A numeric TypeScript enum also maps each value to its name, so `Object.values` and `Object.keys` list both. This
 * recognises the `filter` after such a call that keeps the values of the one, or the names of the other.
 */
export function filterOfReverseMappings(listing: ts.CallExpression, kind: string): ts.CallExpression | undefined {
  const { name, call } = methodCallOn(withAssertions(listing)) ?? {};
  const test = name === 'filter' && call?.arguments[0];
  if (!test || !ts.isArrowFunction(test) || ts.isBlock(test.body) || !test.parameters[0]) return undefined;
  const parameter = test.parameters[0].name.getText();
  const text = withoutParentheses(test.body)
    .getText()
    .replace(/[\w$]+/g, (word) => (word === parameter ? 'x' : word))
    .replaceAll('"', "'")
    .replace(/\s/g, '');
  // Every key is a string, so `typeof` tells nothing about those.
  const isKept = kind === 'values' ? KEEPS_VALUES.test(text) : KEEPS_NAMES.test(text) && !text.startsWith('typeof');
  return isKept && kind !== 'entries' ? call : undefined;
}

/** An object lists its integer keys first, in ascending order. With such values, that is the order of the cases. */
export function listsInOrder(values: readonly unknown[]): boolean {
  return values.every(
    (value, position) => Number(value) > Number(values[position - 1] ?? -1) && Number(value) < 2 ** 32 - 1,
  );
}

/** Recognises `Object.values(Status).includes(value)`, and returns the outer call. */
export function membershipTestOn(listing: ts.CallExpression): ts.CallExpression | undefined {
  const { name, call } = methodCallOn(withAssertions(listing)) ?? {};
  return name === 'includes' && call?.arguments.length === 1 ? call : undefined;
}
