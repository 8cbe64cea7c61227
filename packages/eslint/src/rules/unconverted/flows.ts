import ts from 'typescript';
import { hasOperator, nodesOf, shortText, withoutAssertions, withParentheses } from '../../syntax/nodes.ts';
import { lastNameOf } from '../../syntax/origin.ts';
import { isAny, someCase } from '../../types/cases.ts';
import { holdsAny, itemTypeOf } from '../../types/contents.ts';
import { requiresPromise } from '../../types/conversions.ts';
import { hasMismatch } from '../../types/mismatches.ts';
import { isSchema } from '../../types/schemas.ts';
import { validatedCaseAt } from '../../uses/comparisons.ts';
import { flowsOf } from '../../uses/flows.ts';
import { hidesContents, underlyingTypeOf } from '../../uses/hidden-cases.ts';
import { isListOfCases, isSafeAny } from '../../uses/safe-any.ts';
import { isCheckedByCallee, isUnconverted } from './checks.ts';
import { checkNamedFunction } from './functions.ts';
import { checkHiddenFlow } from './hidden-cases.ts';
import { describe, type File } from './messages.ts';
import { checkSchema } from './schemas.ts';

export function checkFlows(file: File): void {
  const { checker } = file;
  for (const flow of flowsOf(file.source)) {
    const value = ts.isSpreadElement(flow) ? flow.expression : flow;
    const whole = checker.getTypeAtLocation(value);
    if (isSchema(whole)) {
      checkSchema(file, value, whole, checker.getContextualType(flow));
      continue;
    }
    if (hidesContents(file, whole) && checkHiddenFlow(file, value)) continue;
    if (!ts.isCallOrNewExpression(value)) checkNamedFunction(file, value, whole);
    const source = value === flow ? whole : (itemTypeOf(file, whole) ?? whole);
    if (!holdsAny(file, source) || validatedCaseAt(checker, value)) continue;
    const target = checker.getContextualType(flow);
    if (!target || !hasMismatch(file, source, target, isAny) || isCheckedByCallee(file, value)) continue;
    if (isSafeAny(file, value, target)) continue;
    // `order as any` still holds the cases that `order` held.
    if (ts.isAssertionExpression(value) && !isUnconverted(file, value, target)) continue;
    const wanted = value === flow ? target : (checker.getContextualType(flow.parent as ts.Expression) ?? target);
    const prefix = whole.getProperty('then') && !requiresPromise(wanted) ? 'await ' : '';
    const input = { text: prefix + shortText(value), bare: prefix + shortText(withoutAssertions(value)) };
    const { parent } = withParentheses(value);
    const hasFallback = hasOperator(parent, '??', '||') && parent.left === withParentheses(value);
    const type = hasFallback ? checker.getNullableType(wanted, ts.TypeFlags.Undefined) : wanted;
    file.report(value, 'fromAny', describe(file, type, input));
  }
}

/** Checks `for (status of values)`, where the variable was declared, with its type, before the loop. */
export function checkLoops(file: File): void {
  const { checker } = file;
  for (const { initializer, expression } of nodesOf(file.source, ts.isForOfStatement)) {
    if (ts.isVariableDeclarationList(initializer)) continue;
    const isPattern = ts.isObjectLiteralExpression(initializer) || ts.isArrayLiteralExpression(initializer);
    const list = checker.getTypeAtLocation(expression);
    const item = isPattern ? checker.getTypeOfAssignmentPattern(initializer) : (itemTypeOf(file, list) ?? list);
    const target = checker.getTypeAtLocation(initializer);
    if (!hasMismatch(file, checker.getAwaitedType(item) ?? item, target, isAny)) continue;
    if (isListOfCases(file, expression, target)) continue;
    file.report(expression, 'loop', describe(file, target, { text: 'item' }));
  }
}

/** Checks the writes that the compiler does not: `Object.assign(order, body)`, and `(order as any).status = 'paid'`. */
export function checkUncheckedWrites(file: File): void {
  const { checker, source } = file;
  for (const { expression: callee, arguments: given } of nodesOf(source, ts.isCallExpression)) {
    const [first, ...values] = given;
    if (!first || lastNameOf(callee) !== 'assign' || callee.getText() !== 'Object.assign') continue;
    const target = checker.getTypeAtLocation(first);
    const held = checker.getBaseConstraintOfType(target) ?? target;
    // A result that is `any` has its own report, where it is used.
    const isResultChecked =
      !ts.isExpressionStatement(callee.parent.parent) && isAny(checker.getTypeAtLocation(callee.parent));
    const value =
      !isResultChecked && !someCase(checker, held) && values.find((each) => isUnconverted(file, each, held));
    if (!value) continue;
    const text = shortText(value);
    const input = isAny(checker.getTypeAtLocation(value)) ? { text } : { text, typed: text };
    file.report(value, 'assigned', describe(file, held, input));
  }
  for (const node of nodesOf(source, ts.isBinaryExpression)) {
    if (!hasOperator(node, '=') || !isAny(checker.getTypeAtLocation(node.left))) continue;
    const held = underlyingTypeOf(file, node.left);
    if (!isUnconverted(file, node.right, held)) continue;
    file.report(node.right, 'assigned', describe(file, held, { text: shortText(node.right) }));
  }
}
