import ts from 'typescript';
import { defineRule, type LintedFile, type Project, type Rule } from '../rule.ts';
import { briefly, callAround, callTaking, nodesOf, withoutAssertions, withParentheses } from '../syntax/nodes.ts';
import { lastNameOf, originOf, packageOf } from '../syntax/origin.ts';
import { isAny, isScalar, isUntyped, soleCase, someCase, unionMembers } from '../types/cases.ts';
import { holdingOf, holdsAny, holdsCase, itemTypeOf } from '../types/contents.ts';
import { conversionTo } from '../types/conversions.ts';
import { hasGap } from '../types/gaps.ts';
import { calleeOf, claimedBy } from '../uses/claims.ts';
import { validatedCaseAt } from '../uses/comparisons.ts';
import { flowsOf } from '../uses/flows.ts';

type File = LintedFile<'fromAny' | 'asserted' | 'disguised' | 'claimed' | 'parameter' | 'predicate'>;

/** These hand back an entity that still holds what it was given. TypeORM's other methods convert or throw. */
const TYPEORM_COPIERS = ['create', 'merge', 'preload', 'save'];

function describe(project: Project, type: ts.Type, value: string): Record<string, string> {
  const awaited = project.checker.getAwaitedType(type) ?? type;
  const name = soleCase(project.checker, awaited)?.name ?? project.checker.typeToString(awaited.getNonNullableType());
  return { type: name.length > 60 ? `${name.slice(0, 59)}…` : name, conversion: conversionTo(project, type, value) };
}

/** What an assertion may start from, while the value is still a scalar or of unknown shape. */
function provesNothing({ checker }: Project, source: ts.Type, target: ts.Type): boolean {
  if (isUntyped(source) || source.flags & ts.TypeFlags.NonPrimitive) return true;
  if (isScalar(source)) return !unionMembers(target).some(isScalar);
  const isEmpty = source.flags & ts.TypeFlags.Object && !source.getProperties().length;
  const isLiteral = (source.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral;
  return !!isEmpty && !isLiteral && !checker.getIndexInfosOfType(source).length;
}

function isAssertedOver(project: Project, value: ts.Expression, target: ts.Type): boolean {
  const source = project.checker.getTypeAtLocation(withoutAssertions(value));
  return hasGap(project, source, target, (from, to) => provesNothing(project, from, to));
}

function isCheckedByCallee(project: Project, value: ts.Expression): boolean {
  const call = callAround(value);
  if (!call) return false;
  const { from, name } = originOf(project, call.expression);
  if (from === 'typeorm') return !TYPEORM_COPIERS.includes(name);
  return from === 'enumkit' && ['revive', 'encode', 'spellings'].includes(name);
}

/** `new Map()` and `new Array(3)` are typed as holding `any`, and hold nothing. */
function isNewAndEmpty({ checker }: Project, value: ts.Expression): boolean {
  if (!ts.isCallOrNewExpression(value) || !/^(Array|(Weak)?(Map|Set))$/.test(value.expression.getText())) return false;
  return (value.arguments ?? []).every((size) => isScalar(checker.getTypeAtLocation(size)));
}

function checkFlows(file: File): void {
  const { checker } = file;
  for (const flow of flowsOf(file.source)) {
    const value = ts.isSpreadElement(flow) ? flow.expression : flow;
    const whole = checker.getTypeAtLocation(value);
    const source = value === flow ? whole : (itemTypeOf(file, whole) ?? whole);
    if (!holdsAny(file, source) || isNewAndEmpty(file, value) || validatedCaseAt(checker, value)) continue;
    const target = checker.getContextualType(flow);
    if (!target || !hasGap(file, source, target, isAny) || isCheckedByCallee(file, value)) continue;
    // `order as any` still holds the cases that `order` held.
    if (ts.isAssertionExpression(value) && !isAssertedOver(file, value, target)) continue;
    const given = (whole.getProperty('then') ? 'await ' : '') + briefly(withoutAssertions(value));
    const wanted = value === flow ? target : (checker.getContextualType(flow.parent as ts.Expression) ?? target);
    file.report(value, 'fromAny', describe(file, wanted, given));
  }
}

/** `(body as Order).id` and `const { id } = body as Order` never see the cases that they claim. */
function takesNoCase(project: Project, assertion: ts.Expression): boolean {
  const { parent } = withParentheses(assertion);
  const pattern = ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name) ? parent.name : undefined;
  const taken: readonly ts.Node[] | undefined = ts.isPropertyAccessExpression(parent) ? [parent] : pattern?.elements;
  const isPlainData = (type: ts.Type): boolean => !holdsCase(project, type) && !type.getCallSignatures().length;
  const isCase = someCase(project.checker, project.checker.getTypeAtLocation(assertion));
  return !isCase && !!taken?.every((node) => isPlainData(project.checker.getTypeAtLocation(node)));
}

function checkAssertions(file: File): void {
  const { checker } = file;
  for (const assertion of nodesOf(file.source, ts.isAssertionExpression)) {
    if (ts.isConstTypeReference(assertion.type)) continue;
    const target = checker.getTypeFromTypeNode(assertion.type);
    const value = withoutAssertions(assertion);
    if (holdsCase(file, target)) {
      if (isAssertedOver(file, value, target) && !isCheckedByCallee(file, assertion) && !takesNoCase(file, assertion)) {
        file.report(assertion, 'asserted', describe(file, target, briefly(value)));
      }
    } else if (isScalar(itemTypeOf(file, target) ?? target)) {
      const holding = holdingOf(file, checker.getTypeAtLocation(value));
      const scalar = holding?.found.valueType ? 'value' : 'name';
      const conversion = holding?.as === 'one' ? `.${scalar}` : `.map((each) => each.${scalar})`;
      if (holding) file.report(assertion, 'disguised', { conversion: briefly(value) + conversion });
    }
  }
}

function checkCalls(file: File, allow: readonly string[]): void {
  const calls = [...nodesOf(file.source, ts.isCallExpression), ...nodesOf(file.source, ts.isTaggedTemplateExpression)];
  for (const call of calls) {
    const claimed = claimedBy(file, call);
    const callee = calleeOf(call);
    if (!claimed || allow.some((name) => `.${callee.getText()}`.endsWith(`.${name}`))) continue;
    const node = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    file.report(node, 'claimed', { callee: lastNameOf(callee) || 'This call', ...describe(file, claimed, 'result') });
  }
}

function checkCallbacks(file: File): void {
  const { checker, source } = file;
  for (const callback of [...nodesOf(source, ts.isArrowFunction), ...nodesOf(source, ts.isFunctionExpression)]) {
    for (const [position, parameter] of callback.parameters.entries()) {
      const declared = parameter.type && checker.getTypeFromTypeNode(parameter.type);
      if (!declared || !holdsCase(file, declared)) continue;
      const call = callTaking(withParentheses(callback));

      const signature = checker.getContextualType(callback)?.getNonNullableType().getCallSignatures()[0];
      // These libraries pass the project's own values: the instance to validate, or the property to store.
      if (signature?.declaration && /^(class-validator|typeorm)$/.test(packageOf(file, signature.declaration)))
        continue;
      const passed = signature?.getTypeParameterAtPosition(position);
      const isUnchecked = passed
        ? hasGap(file, passed, declared, isAny)
        : call && isAny(checker.getTypeAtLocation(call.expression));
      if (isUnchecked) file.report(parameter, 'parameter', describe(file, declared, briefly(parameter.name)));
    }
  }
}

function checkPredicates(file: File): void {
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

export const noUnconvertedValue: Rule = defineRule({
  description: 'Disallow giving a type that holds cases to a value that nothing has converted',
  messages: {
    fromAny:
      'This `any` is used as `{{type}}`, but it may hold a plain value where a case belongs. Write `{{conversion}}`.',
    asserted: 'An assertion to `{{type}}` does not turn a plain value into a case. Write `{{conversion}}`.',
    disguised: 'An assertion does not turn a case into its value. Write `{{conversion}}`.',
    claimed:
      '`{{callee}}` only claims to give `{{type}}`: nothing turns its plain values into cases. Leave the cases out of the type argument, and write `{{conversion}}`.',
    parameter:
      'This parameter is given `any`, which may hold a plain value where `{{type}}` has a case. Type it as `unknown`, and write `{{conversion}}`.',
    predicate:
      'A type guard does not turn a plain value into `{{type}}`. Write `{{conversion}}`, or test with the enum’s `is`.',
  },
  options: { allow: { type: 'array', items: { type: 'string' } } },
  check(file: File, { allow = [] }: { allow?: string[] }) {
    checkFlows(file);
    checkAssertions(file);
    checkCalls(file, allow);
    checkCallbacks(file);
    checkPredicates(file);
  },
});
