import ts from 'typescript';
import type { Project } from '../../rule.ts';
import { briefly, nodesOf, withoutAssertions, withParentheses } from '../../syntax/nodes.ts';
import { isScalar, isUntyped, someCase } from '../../types/cases.ts';
import { holdingOf, holdsCase, itemTypeOf } from '../../types/contents.ts';
import { hasGap } from '../../types/gaps.ts';
import { isSchema } from '../../types/schemas.ts';
import { isHarmlessAny } from '../../uses/harmless-any.ts';
import { isAssertedOver, isCheckedByCallee, TESTS_FOR_CASE } from './evidence.ts';
import { reportHiddenCase } from './hidden-cases.ts';
import { describe, type File } from './messages.ts';
import { checkSchema } from './schemas.ts';

/** `(body as Order).id` and `const { id } = body as Order` never see the cases that they claim. */
function takesNoCase(project: Project, assertion: ts.Expression): boolean {
  const { parent } = withParentheses(assertion);
  const pattern = ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name) ? parent.name : undefined;
  const taken: readonly ts.Node[] | undefined = ts.isPropertyAccessExpression(parent) ? [parent] : pattern?.elements;
  const isPlainData = (type: ts.Type): boolean => !holdsCase(project, type) && !type.getCallSignatures().length;
  const isCase = someCase(project.checker, project.checker.getTypeAtLocation(assertion));
  return !isCase && !!taken?.every((node) => isPlainData(project.checker.getTypeAtLocation(node)));
}

export function checkAssertions(file: File): void {
  const { checker } = file;
  for (const assertion of nodesOf(file.source, ts.isAssertionExpression)) {
    if (ts.isConstTypeReference(assertion.type)) continue;
    const target = checker.getTypeFromTypeNode(assertion.type);
    const value = withoutAssertions(assertion);
    const holding = isScalar(itemTypeOf(file, target) ?? target) && holdingOf(file, checker.getTypeAtLocation(value));
    if (isSchema(target) && isSchema(checker.getTypeAtLocation(value))) {
      checkSchema(file, assertion, checker.getTypeAtLocation(value), target);
    } else if (holding) {
      const scalar = holding.found.valueType ? 'value' : 'name';
      const operand = ts.isLeftHandSideExpression(value) ? briefly(value) : `(${briefly(value)})`;
      const conversion =
        holding.as === 'one' ? `${operand}.${scalar}` : `Array.from(${briefly(value)}, (each) => each.${scalar})`;
      file.report(assertion, 'disguised', { conversion });
    } else if (!reportHiddenCase(file, value, [target]) && holdsCase(file, target)) {
      if (!isAssertedOver(file, value, target) || isHarmlessAny(file, value, target)) continue;
      if (isCheckedByCallee(file, assertion) || takesNoCase(file, assertion)) continue;
      const input = { text: briefly(assertion.expression), bare: briefly(value) };
      file.report(assertion, 'asserted', describe(file, target, input));
    }
  }
}

export function checkPredicates(file: File): void {
  const { checker } = file;
  for (const predicate of nodesOf(file.source, ts.isTypePredicateNode)) {
    const { body, parameters } = predicate.parent as Partial<ts.FunctionDeclaration>;
    const parameter = parameters?.find(({ name }) => name.getText() === predicate.parameterName.getText());
    if (!body || !parameter || !predicate.type) continue;
    const target = checker.getTypeFromTypeNode(predicate.type);
    const source = checker.getTypeAtLocation(parameter);
    const mayBeScalar = (from: ts.Type): boolean => isUntyped(from) || isScalar(from);
    const isNarrowing = someCase(checker, source) && someCase(checker, target);
    if (isNarrowing || !hasGap(file, source, target, mayBeScalar)) continue;
    if (TESTS_FOR_CASE.test(body.getText())) continue;
    file.report(predicate, 'predicate', describe(file, target, { text: briefly(parameter.name) }));
  }
}
