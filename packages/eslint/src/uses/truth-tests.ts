import ts from 'typescript';
import type { LintedFile } from '../rule.ts';
import { callTaking, hasOperator, nodesOf, withoutParentheses, withParentheses } from '../syntax/nodes.ts';
import { lastNameOf } from '../syntax/origin.ts';
import { type CaseType, caseNameAt, someCase } from '../types/cases.ts';
import { valuesByName } from '../types/declarations.ts';

/** An expression that is used as a condition, although it may be the case for 0 or the empty string. */
export interface TruthTest {
  readonly node: ts.Expression;
  readonly found: CaseType;
}

const METHODS_WITH_PREDICATES = ['filter', 'find', 'findIndex', 'findLast', 'some', 'every'];

export function hasFalsyValue({ values }: CaseType): boolean {
  return values.some((value) => !value);
}

/** Tells whether an expression is used only as a condition. */
export function isCondition(given: ts.Expression): boolean {
  const node = withParentheses(given);
  const { parent } = node;
  if (hasOperator(parent, '&&', '||')) return isCondition(parent);
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent)) return true;
  if (!ts.isArrowFunction(parent)) return callTaking(node)?.expression.getText() === 'Boolean';
  const call = callTaking(parent);
  return !!call && METHODS_WITH_PREDICATES.includes(lastNameOf(call.expression));
}

/** `level || Level.Off` gives the same whether or not `Off` counts as false. */
function fallsBackToFalsy(file: LintedFile, { node, found }: TruthTest): boolean {
  const { parent } = withParentheses(node);
  const name = hasOperator(parent, '||', '||=') && !isCondition(parent) && caseNameAt(file.checker, parent.right);
  const value = name ? valuesByName(file, found).get(name) : undefined;
  return value === 0 || value === '';
}

/** `level && level.value` only guards against `null` and `undefined`. */
function guardsItsValue({ node }: TruthTest): boolean {
  const { parent } = node;
  return hasOperator(parent, '&&') && parent.right.getText() === `${node.getText()}.value`;
}

export function truthTestsOf(file: LintedFile): TruthTest[] {
  const { checker, source } = file;
  const logical = nodesOf(source, ts.isBinaryExpression).filter((node) => hasOperator(node, '&&', '||', '&&=', '||='));
  const conditions = [
    ...nodesOf(source, ts.isIfStatement).map(({ expression }) => expression),
    ...nodesOf(source, ts.isWhileStatement).map(({ expression }) => expression),
    ...nodesOf(source, ts.isDoStatement).map(({ expression }) => expression),
    ...nodesOf(source, ts.isForStatement).flatMap(({ condition }) => condition ?? []),
    ...nodesOf(source, ts.isConditionalExpression).map(({ condition }) => condition),
    ...nodesOf(source, ts.isPrefixUnaryExpression).map(({ operand }) => operand),
    ...nodesOf(source, ts.isCallExpression).flatMap((call) =>
      lastNameOf(call.expression) === 'Boolean' ? call.arguments : [],
    ),
    ...nodesOf(source, ts.isArrowFunction).flatMap(({ body }) => (ts.isBlock(body) ? [] : body)),
    ...logical.map(({ right }) => right),
  ].filter(isCondition);
  return [...conditions, ...logical.map(({ left }) => left)]
    .map(withoutParentheses)
    .filter(
      (node) => !ts.isPrefixUnaryExpression(node) && (!ts.isBinaryExpression(node) || hasOperator(node, '??', '=')),
    )
    .flatMap((node) => {
      const found = someCase(checker, checker.getTypeAtLocation(node));
      return found && hasFalsyValue(found) ? { node, found } : [];
    })
    .filter((test) => !fallsBackToFalsy(file, test) && !guardsItsValue(test));
}
