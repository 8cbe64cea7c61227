import ts from 'typescript';
import type { Project } from '../../rule.ts';
import { briefly, nodesOf, withoutAssertions, withParentheses } from '../../syntax/nodes.ts';
import { isScalar, isUntyped, someCase } from '../../types/cases.ts';
import { holdingOf, holdsCase, itemTypeOf } from '../../types/contents.ts';
import { hasGap } from '../../types/gaps.ts';
import { isHarmlessAny } from '../../uses/harmless-any.ts';
import { isAssertedOver, isCheckedByCallee } from './evidence.ts';
import { describe, type File } from './messages.ts';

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
    if (holdsCase(file, target)) {
      if (!isAssertedOver(file, value, target) || isHarmlessAny(file, value, target)) continue;
      if (isCheckedByCallee(file, assertion) || takesNoCase(file, assertion)) continue;
      const input = someCase(checker, target) ? value : assertion.expression;
      file.report(assertion, 'asserted', describe(file, target, briefly(input)));
    } else if (isScalar(itemTypeOf(file, target) ?? target)) {
      const holding = holdingOf(file, checker.getTypeAtLocation(value));
      const scalar = holding?.found.valueType ? 'value' : 'name';
      const conversion = holding?.as === 'one' ? `.${scalar}` : `.map((each) => each.${scalar})`;
      if (holding) file.report(assertion, 'disguised', { conversion: briefly(value) + conversion });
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
    if (/\.is\b|\bisCase\(|\binstanceof\b/.test(body.getText())) continue;
    file.report(predicate, 'predicate', describe(file, target, briefly(parameter.name)));
  }
}
