import ts from 'typescript';
import { briefly, hasOperator, nodesOf, withoutAssertions } from '../../syntax/nodes.ts';
import { lastNameOf } from '../../syntax/origin.ts';
import { isAny, someCase } from '../../types/cases.ts';
import { holdsAny, itemTypeOf } from '../../types/contents.ts';
import { hasGap } from '../../types/gaps.ts';
import { validatedCaseAt } from '../../uses/comparisons.ts';
import { flowsOf } from '../../uses/flows.ts';
import { isHarmlessAny } from '../../uses/harmless-any.ts';
import { typeBehind } from '../../uses/hidden-cases.ts';
import { isAssertedOver, isCheckedByCallee } from './evidence.ts';
import { checkNamedFunction } from './functions.ts';
import { describe, type File } from './messages.ts';

export function checkFlows(file: File): void {
  const { checker } = file;
  for (const flow of flowsOf(file.source)) {
    const value = ts.isSpreadElement(flow) ? flow.expression : flow;
    const whole = checker.getTypeAtLocation(value);
    if (!ts.isCallOrNewExpression(value)) checkNamedFunction(file, value, whole);
    const source = value === flow ? whole : (itemTypeOf(file, whole) ?? whole);
    if (!holdsAny(file, source) || validatedCaseAt(checker, value)) continue;
    const target = checker.getContextualType(flow);
    if (!target || !hasGap(file, source, target, isAny) || isCheckedByCallee(file, value)) continue;
    if (isHarmlessAny(file, value, target)) continue;
    // `order as any` still holds the cases that `order` held.
    if (ts.isAssertionExpression(value) && !isAssertedOver(file, value, target)) continue;
    const given = (whole.getProperty('then') ? 'await ' : '') + briefly(withoutAssertions(value));
    const wanted = value === flow ? target : (checker.getContextualType(flow.parent as ts.Expression) ?? target);
    file.report(value, 'fromAny', describe(file, wanted, given));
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
      !isResultChecked && !someCase(checker, held) && values.find((each) => isAssertedOver(file, each, held));
    if (!value) continue;
    const isTyped = !isAny(checker.getTypeAtLocation(value));
    file.report(value, 'assigned', describe(file, held, briefly(value), isTyped));
  }
  for (const node of nodesOf(source, ts.isBinaryExpression)) {
    if (!hasOperator(node, '=') || !isAny(checker.getTypeAtLocation(node.left))) continue;
    const held = typeBehind(file, node.left);
    if (!isAssertedOver(file, node.right, held)) continue;
    file.report(node.right, 'assigned', describe(file, held, briefly(node.right)));
  }
}
