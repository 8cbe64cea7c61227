import ts from 'typescript';
import { hasOperator, nodesOf } from '../syntax/nodes.ts';

/** Gives the expressions of which one becomes the value. Literals are left out, as their parts are flows themselves. */
function sourcesOf(node: ts.Expression | undefined): ts.Expression[] {
  if (!node) return [];
  if (ts.isParenthesizedExpression(node)) return sourcesOf(node.expression);
  if (ts.isConditionalExpression(node)) return [...sourcesOf(node.whenTrue), ...sourcesOf(node.whenFalse)];
  if (hasOperator(node, '??', '||')) return [...sourcesOf(node.left), ...sourcesOf(node.right)];
  if (hasOperator(node, '&&', ',')) return sourcesOf(node.right);
  const isWrittenOut =
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node) ||
    ts.isOmittedExpression(node);
  return isWrittenOut ? [] : [node];
}

/** Lists the expressions whose value goes to a place that may have a type of its own. */
export function flowsOf(source: ts.SourceFile): ts.Expression[] {
  const annotated = [
    ...nodesOf(source, ts.isVariableDeclaration),
    ...nodesOf(source, ts.isPropertyDeclaration),
    ...nodesOf(source, ts.isParameter),
  ].filter(({ type }) => type);
  return [
    ...annotated.map(({ initializer }) => initializer),
    ...nodesOf(source, ts.isBindingElement).map(({ initializer }) => initializer),
    ...nodesOf(source, ts.isBinaryExpression)
      .filter((node) => hasOperator(node, '=', '??=', '||=', '&&='))
      .map(({ right }) => right),
    ...nodesOf(source, ts.isCallOrNewExpression).flatMap((call) => call.arguments ?? []),
    ...nodesOf(source, ts.isReturnStatement).map(({ expression }) => expression),
    ...nodesOf(source, ts.isYieldExpression).map(({ expression }) => expression),
    ...nodesOf(source, ts.isArrowFunction).map(({ body }) => (ts.isBlock(body) ? undefined : body)),
    ...nodesOf(source, ts.isPropertyAssignment).map(({ initializer }) => initializer),
    ...nodesOf(source, ts.isShorthandPropertyAssignment).map(({ name }) => name),
    ...nodesOf(source, ts.isSpreadAssignment).map(({ expression }) => expression),
    ...nodesOf(source, ts.isArrayLiteralExpression).flatMap(({ elements }) => elements),
    ...nodesOf(source, ts.isSatisfiesExpression).map(({ expression }) => expression),
    ...nodesOf(source, ts.isJsxExpression).map(({ expression }) => expression),
  ].flatMap(sourcesOf);
}
