import ts from 'typescript';
import { isPlainName, literal } from '../../syntax/edits.ts';
import {
  callAround,
  hasOperator,
  isRead,
  nodesOf,
  scalarAt,
  withAssertions,
  withParentheses,
} from '../../syntax/nodes.ts';
import { originOf } from '../../syntax/origin.ts';
import {
  type CaseType,
  caseAt,
  caseNameAt,
  enumAt,
  isNumeric,
  isScalar,
  isUntyped,
  nonNullishMembers,
  someCase,
  unionMembers,
} from '../../types/cases.ts';
import { itemTypeOf } from '../../types/contents.ts';
import { contextOf } from '../../types/context.ts';
import { valuesByName } from '../../types/declarations.ts';
import { checksPlainValues } from '../../uses/validators.ts';
import { append, caseFor, type Rewrite, type Rewriter, rewrite, toValue, toValueLoosely } from '../rewrite.ts';

const ARITHMETIC = ['-', '*', '/', '%', '**', '-=', '*=', '/=', '%=', '**='];
const ORDERINGS = ['<', '<=', '>', '>='];

function isValueNode(node: ts.Node): node is ts.Expression {
  return (
    ts.isIdentifier(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isCallExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isConditionalExpression(node) ||
    ts.isBinaryExpression(node)
  );
}

/** `[Status.Paid.value]` would not compile: its type is that of every value, so a `Record` would miss its keys. */
function rewriteComputedKey(file: Rewriter, key: ts.ComputedPropertyName, found: CaseType): Rewrite {
  const value = valuesByName(file, found).get(caseNameAt(file.checker, key.expression) ?? '');
  if (value === undefined) return toValueLoosely(file, key.expression);
  const text = literal(file.source, value);
  if (value === '__proto__' || text.startsWith('-')) return rewrite(key, `[${text}]`);
  return rewrite(key, typeof value === 'string' && isPlainName(value) ? value : text);
}

/** Tells whether a library reads the case as a plain value: Swagger, a validator, or a decorator on a string or a number. */
function isPlainOption(file: Rewriter, node: ts.Expression): boolean {
  const call = callAround(node);
  const origin = call && originOf(file, call.expression);
  if (!call || !origin || origin.from === 'enumkit' || origin.from === 'project') return false;
  if (checksPlainValues(origin)) return true;
  const decorated = ts.isDecorator(call.parent) ? call.parent.parent : undefined;
  const held = decorated && ts.isPropertyDeclaration(decorated) ? file.checker.getTypeAtLocation(decorated) : undefined;
  return origin.from === '@nestjs/swagger' || (!!held && isScalar(itemTypeOf(file, held) ?? held));
}

function isWantedAsScalar(file: Rewriter, node: ts.Expression, { valueType }: CaseType): boolean {
  const { checker } = file;
  // The branches of these have the same context, and are rewritten themselves.
  if (ts.isConditionalExpression(node) || ts.isBinaryExpression(node) || ts.isNonNullExpression(node.parent))
    return false;
  if (hasOperator(node.parent, '&&') && node.parent.left === node) return false;
  const outer = withAssertions(node);
  if (outer !== withParentheses(node)) return isScalar(checker.getTypeAtLocation(outer));
  if (isPlainOption(file, node)) return true;
  const context = contextOf(checker, node);
  const fits = (type: ts.Type): boolean => context.some((wanted) => checker.isTypeAssignableTo(type, wanted));
  if (!valueType || context.some((wanted) => someCase(checker, wanted))) return false;
  return !fits(checker.getTypeAtLocation(node).getNonNullableType()) && unionMembers(valueType).some(fits);
}

/** Tells whether `status.length` or `status.match(/x/)` reads a member of the string or the number. */
function readsScalarMember({ checker }: Rewriter, access: ts.PropertyAccessExpression, found: CaseType): boolean {
  const member = access.name.text;
  const scalar = found.valueType && checker.getApparentType(checker.getBaseTypeOfLiteralType(found.valueType));
  if (!scalar?.getProperty(member) || member in {}) return false;
  if (member !== 'match') {
    // A case has `charAt` in its type only.
    return (
      member === 'charAt' || !checker.getTypeAtLocation(access.expression).getNonNullableType().getProperty(member)
    );
  }
  const pattern = ts.isCallExpression(access.parent) ? access.parent.arguments[0] : undefined;
  const type = pattern && checker.getTypeAtLocation(pattern);
  return !!type && (isScalar(type) || type.getSymbol()?.name === 'RegExp');
}

/** Tells whether an operator needs the value. Joining a case to a string, and ordering two cases, work as they are. */
function isScalarOperand(
  { checker }: Rewriter,
  node: ts.Expression,
  operation: ts.BinaryExpression,
  found: CaseType,
): boolean {
  const other = checker.getTypeAtLocation(operation.left === node ? operation.right : operation.left);
  if (hasOperator(operation, '+', '+=')) {
    return isUntyped(other)
      ? isNumeric(found)
      : !(checker.getBaseTypeOfLiteralType(other).flags & ts.TypeFlags.StringLike);
  }
  if (hasOperator(operation, ...ORDERINGS)) return isScalar(other);
  return hasOperator(operation, ...ARITHMETIC) || (hasOperator(operation, 'in') && operation.left === node);
}

function rewriteCase(file: Rewriter, inner: ts.Expression, found: CaseType): Rewrite | undefined {
  const node = withParentheses(inner);
  const { parent } = node;
  if (ts.isComputedPropertyName(parent)) return rewriteComputedKey(file, parent, found);
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === node) {
    return enumAt(file.checker, parent.expression) ? undefined : toValueLoosely(file, node);
  }
  if (ts.isPropertyAccessExpression(parent)) {
    if (!readsScalarMember(file, parent, found)) return undefined;
    return parent.questionDotToken ? toValueLoosely(file, node) : append(node, '.value');
  }
  if (ts.isBinaryExpression(parent) && !hasOperator(parent, '=', '??', '||', '&&')) {
    return isScalarOperand(file, node, parent, found) ? toValue(file, node) : undefined;
  }
  return isWantedAsScalar(file, inner, found) ? toValue(file, inner) : undefined;
}

/** `Status | string` was just `string`. `toString` gives that for both of its members. */
function rewriteCaseOrString(file: Rewriter, inner: ts.Expression): Rewrite | undefined {
  const { checker } = file;
  const members = nonNullishMembers(checker.getTypeAtLocation(inner));
  const others = members.filter(({ flags }) => !(flags & ts.TypeFlags.StringLike));
  const found = others.length === 1 && others[0] ? someCase(checker, others[0]) : undefined;
  const node = withParentheses(inner);
  const { parent } = node;
  if (!found || isNumeric(found) || !ts.isPropertyAccessExpression(parent)) return undefined;
  return readsScalarMember(file, parent, found)
    ? append(node, `${parent.questionDotToken ? '?' : ''}.toString()`)
    : undefined;
}

function rewriteLiteral(file: Rewriter, node: ts.Expression): Rewrite | undefined {
  const { checker } = file;
  if (scalarAt(node) === undefined || scalarAt(node.parent) !== undefined || !isRead(node)) return undefined;
  const outer = withAssertions(node);
  const isAsserted = outer !== withParentheses(node);
  const context = isAsserted ? nonNullishMembers(checker.getTypeAtLocation(outer)) : contextOf(checker, node);
  const found = context.map((type) => someCase(checker, type)).find(Boolean);
  const text = found && !context.some(isScalar) && caseFor(file, found, node);
  return text ? rewrite(isAsserted ? outer : node, text) : undefined;
}

/** Adds `.value` where a string or a number is expected, and replaces a literal where a case is expected. */
export function rewriteScalars(file: Rewriter): Rewrite[] {
  const cases = nodesOf(file.source, isValueNode).flatMap((node) => {
    if (!isRead(node)) return [];
    const found = caseAt(file.checker, node);
    return (found ? found.valueType && rewriteCase(file, node, found) : rewriteCaseOrString(file, node)) ?? [];
  });
  const literals = [
    ...nodesOf(file.source, ts.isStringLiteralLike),
    ...nodesOf(file.source, ts.isNumericLiteral),
    ...nodesOf(file.source, ts.isPrefixUnaryExpression),
  ];
  return [...cases, ...literals.flatMap((node) => rewriteLiteral(file, node) ?? [])];
}
