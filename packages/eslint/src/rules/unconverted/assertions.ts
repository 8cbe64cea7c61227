import ts from 'typescript';
import type { Project } from '../../rule.ts';
import { nodesOf, shortText, withoutAssertions, withParentheses } from '../../syntax/nodes.ts';
import { isScalar, isUntyped, someCase } from '../../types/cases.ts';
import { caseOrListOf, holdsCase, itemTypeOf } from '../../types/contents.ts';
import { hasMismatch } from '../../types/mismatches.ts';
import { isSchema } from '../../types/schemas.ts';
import { isSafeAny } from '../../uses/safe-any.ts';
import { isCheckedByCallee, isUnconverted, TESTS_FOR_CASE } from './checks.ts';
import { reportHiddenCase } from './hidden-cases.ts';
import { describe, type File } from './messages.ts';
import { checkSchema } from './schemas.ts';

/** `(body as Order).id` and `const { id } = body as Order` never read a field that has cases. */
function readsNoCase(project: Project, assertion: ts.Expression): boolean {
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
    const caseOrList =
      isScalar(itemTypeOf(file, target) ?? target) && caseOrListOf(file, checker.getTypeAtLocation(value));
    if (isSchema(target) && isSchema(checker.getTypeAtLocation(value))) {
      checkSchema(file, assertion, checker.getTypeAtLocation(value), target);
    } else if (caseOrList) {
      const scalar = caseOrList.found.valueType ? 'value' : 'name';
      const operand = ts.isLeftHandSideExpression(value) ? shortText(value) : `(${shortText(value)})`;
      const conversion =
        caseOrList.as === 'one' ? `${operand}.${scalar}` : `Array.from(${shortText(value)}, (each) => each.${scalar})`;
      file.report(assertion, 'assertedToScalar', { conversion });
    } else if (!reportHiddenCase(file, value, [target]) && holdsCase(file, target)) {
      if (!isUnconverted(file, value, target) || isSafeAny(file, value, target)) continue;
      if (isCheckedByCallee(file, assertion) || readsNoCase(file, assertion)) continue;
      const input = { text: shortText(assertion.expression), bare: shortText(value) };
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
    if (isNarrowing || !hasMismatch(file, source, target, mayBeScalar)) continue;
    if (TESTS_FOR_CASE.test(body.getText())) continue;
    file.report(predicate, 'predicate', describe(file, target, { text: shortText(parameter.name) }));
  }
}
