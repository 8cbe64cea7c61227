import ts from 'typescript';
import { cached } from '../cache.ts';
import { hasOperator, nodesOf } from '../syntax/nodes.ts';

/** Splits conditionals and logical operators into the expressions that may become their value. */
export function branchesOf(node: ts.Expression | undefined): ts.Expression[] {
  if (!node) return [];
  if (ts.isParenthesizedExpression(node)) return branchesOf(node.expression);
  if (ts.isConditionalExpression(node)) return [...branchesOf(node.whenTrue), ...branchesOf(node.whenFalse)];
  if (hasOperator(node, '??', '||')) return [...branchesOf(node.left), ...branchesOf(node.right)];
  return hasOperator(node, '&&', ',') ? branchesOf(node.right) : [node];
}

function isLiteral(node: ts.Expression): boolean {
  return (
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node) ||
    ts.isOmittedExpression(node)
  );
}

function findFlows(source: ts.SourceFile): ts.Expression[] {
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
  ]
    .flatMap(branchesOf)
    .filter((node) => !isLiteral(node));
}

const flows = new WeakMap<ts.SourceFile, Set<ts.Expression>>();

/** Lists the expressions that are assigned, passed or returned. An object or array literal is listed by its parts. */
export function flowsOf(source: ts.SourceFile): ReadonlySet<ts.Expression> {
  return cached(flows, source, () => new Set(findFlows(source)));
}

/** Lists the expressions that a function may return. */
export function returnedBy(callee: ts.FunctionLikeDeclaration): ts.Expression[] {
  if (callee.body && !ts.isBlock(callee.body)) return branchesOf(callee.body);
  return nodesOf(callee.getSourceFile(), ts.isReturnStatement)
    .filter((statement) => ts.findAncestor(statement, ts.isFunctionLike) === callee)
    .flatMap(({ expression }) => branchesOf(expression));
}
