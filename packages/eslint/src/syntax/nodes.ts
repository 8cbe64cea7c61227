import ts from 'typescript';
import { cached } from '../cache.ts';

const indexes = new WeakMap<ts.SourceFile, Map<ts.SyntaxKind, ts.Node[]>>();

function indexByKind(source: ts.SourceFile): Map<ts.SyntaxKind, ts.Node[]> {
  const index = new Map<ts.SyntaxKind, ts.Node[]>();
  const pending: ts.Node[] = [source];
  // Not recursive, since a long chain of operators would overflow the stack.
  for (const node of pending) {
    const others = index.get(node.kind);
    if (others) others.push(node);
    else index.set(node.kind, [node]);
    ts.forEachChild(node, (child) => void pending.push(child));
  }
  return index;
}

/** Lists the nodes that pass one of TypeScript's tests of a node's kind. All rules share one walk of the file. */
export function nodesOf<Found extends ts.Node>(
  source: ts.SourceFile,
  isKind: (node: ts.Node) => node is Found,
): Found[] {
  const groups = [...cached(indexes, source, () => indexByKind(source)).values()];
  return groups.filter((group) => isKind(group[0] as ts.Node)).flat() as Found[];
}

export function hasDescendant(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || !!ts.forEachChild(node, (child) => hasDescendant(child, test));
}

export function withoutParentheses(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? withoutParentheses(node.expression) : node;
}

export function withParentheses(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node.parent) ? withParentheses(node.parent) : node;
}

/** Returns an expression without its parentheses and type assertions. */
export function withoutAssertions(node: ts.Expression): ts.Expression {
  const inner = withoutParentheses(node);
  return ts.isAssertionExpression(inner) ? withoutAssertions(inner.expression) : inner;
}

/** Returns the outermost of the parentheses and type assertions around an expression. */
export function withAssertions(node: ts.Expression): ts.Expression {
  const outer = withParentheses(node);
  return ts.isAssertionExpression(outer.parent) ? withAssertions(outer.parent) : outer;
}

export type Invocation = ts.CallExpression | ts.NewExpression;

/** Returns the call of which this is an argument. */
export function callTaking(node: ts.Node): Invocation | undefined {
  const { parent } = node;
  return ts.isCallOrNewExpression(parent) && parent.expression !== node ? parent : undefined;
}

/** Returns the call of which this is an argument, or a part of an argument that is an object or array literal. */
export function callAround(node: ts.Node): Invocation | undefined {
  const { parent } = node;
  const isPart =
    ts.isObjectLiteralElement(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isAssertionExpression(parent);
  return isPart ? callAround(parent) : callTaking(node);
}

/** Returns the call `node.name(…)`, if that is how the node is used. */
export function methodCallOn(node: ts.Node): { name: string; call: ts.CallExpression } | undefined {
  const { parent } = node;
  if (!ts.isPropertyAccessExpression(parent) || parent.expression !== node) return undefined;
  const call = parent.parent;
  return ts.isCallExpression(call) && call.expression === parent ? { name: parent.name.text, call } : undefined;
}

/** Returns the value of a string or a number that is written as a literal. */
export function scalarAt(node: ts.Node): string | number | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  const isNegative = ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken;
  return isNegative && ts.isNumericLiteral(node.operand) ? -Number(node.operand.text) : undefined;
}

export function keyOf({ name }: { readonly name?: ts.Node | undefined }): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
}

/** Returns the value of a property, if the object is a literal that has it. */
export function optionOf(options: ts.Node | undefined, key: string): ts.Expression | undefined {
  const property =
    options && ts.isObjectLiteralExpression(options) && options.properties.find((each) => keyOf(each) === key);
  if (!property) return undefined;
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

/** The brand keeps the compiler from concluding that a node which fails the test is no binary expression at all. */
type WithOperator = ts.BinaryExpression & { readonly _hasOperatorBrand: never };

export function hasOperator(node: ts.Node, ...operators: string[]): node is WithOperator {
  return ts.isBinaryExpression(node) && operators.includes(ts.tokenToString(node.operatorToken.kind) ?? '');
}

/** Tells whether an expression can be evaluated twice: a name, or a chain of properties. */
export function isReference(node: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node)) return isReference(node.expression);
  if (ts.isElementAccessExpression(node)) {
    const key = node.argumentExpression;
    return isReference(node.expression) && (ts.isLiteralExpression(key) || isReference(key));
  }
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

/** Tells whether a node is an expression whose value is read, not a declared name or a part of a type. */
export function isRead(node: ts.Node): boolean {
  const parent = node.parent as ts.Node & Partial<Record<'name' | 'propertyName' | 'label' | 'qualifier', ts.Node>>;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if ([parent.name, parent.propertyName, parent.label, parent.qualifier].includes(node)) return false;
  if (ts.isQualifiedName(parent) || ts.isTypeNode(parent) || ts.isExportAssignment(parent)) return false;
  return !(hasOperator(parent, '=', '??=', '||=', '&&=') && parent.left === node);
}

/** Returns an expression's text for a message, or `…` where it is long. */
export function shortText(node: ts.Node): string {
  const text = node.getText();
  return text.length > 40 || text.includes('\n') ? '…' : text;
}
