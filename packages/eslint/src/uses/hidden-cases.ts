import ts from 'typescript';
import { cached } from '../cache.ts';
import type { Project } from '../rule.ts';
import { callTaking, hasDescendant, hasOperator, keyOf, withoutAssertions } from '../syntax/nodes.ts';
import { initializerOf, lastNameOf, projectFiles, symbolOf } from '../syntax/origin.ts';
import { type CaseType, isUntyped, nonNullishMembers, propertyType, soleCase } from '../types/cases.ts';
import { holdsCase, itemTypeOf } from '../types/contents.ts';
import { argumentsFor } from './callers.ts';
import { decoratorsOf } from './decorators.ts';
import { valuesFrom } from './parameter-decorators.ts';

/** What is read from one of these has come from outside, and holds plain values. */
const PLAIN_SOURCES = /^(parse|json|body|query|params|headers|data|verify(Async)?|decode|getRaw\w+)$/;
const MAX_STEPS = 8;

/** Recognises the types that accept cases without showing them: `any`, `unknown`, `object`, and collections of those. */
export function hidesContents(project: Project, type: ts.Type): boolean {
  return nonNullishMembers(type).some((member) => {
    const inner = itemTypeOf(project, member) ?? member.getStringIndexType() ?? member;
    return isUntyped(inner) || !!(inner.flags & ts.TypeFlags.NonPrimitive);
  });
}

/** A function that tests the type of its parameter is written to take cases as well as plain values. */
function isTypeTested({ name, parent }: ts.ParameterDeclaration): boolean {
  return hasDescendant(parent, (node) => {
    if (!ts.isIdentifier(node) || node.text !== keyOf({ name })) return false;
    const call = callTaking(node);
    const isGuard = !!call && /^is(Case)?$/.test(lastNameOf(call.expression));
    return isGuard || ts.isTypeOfExpression(node.parent) || hasOperator(node.parent, 'instanceof');
  });
}

const passed = new WeakMap<ts.TypeChecker, Map<ts.ParameterDeclaration, ts.Type | undefined>>();

/** Finds a type with cases among what the parameter's callers, or its decorator, pass to it. */
function typePassedTo(project: Project, parameter: ts.ParameterDeclaration): ts.Type | undefined {
  const known = cached(passed, project.checker, () => new Map());
  if (known.has(parameter)) return known.get(parameter);
  // This ends the search of a recursive function.
  known.set(parameter, undefined);
  const found = [
    ...decoratorsOf(project, parameter).flatMap((decorator) => valuesFrom(project, decorator).map(({ type }) => type)),
    ...argumentsFor(project, parameter).map((argument) => underlyingTypeOf(project, argument)),
  ].find((type) => holdsCase(project, type) && !(soleCase(project.checker, type) && isTypeTested(parameter)));
  known.set(parameter, found);
  return found;
}

function typeGivenTo(project: Project, declaration: ts.Node, steps: number): ts.Type | undefined {
  if (ts.isParameter(declaration)) return typePassedTo(project, declaration);
  if (ts.isBindingElement(declaration) && ts.isObjectBindingPattern(declaration.parent)) {
    const owner = typeGivenTo(project, declaration.parent.parent, steps + 1)?.getNonNullableType();
    const name = keyOf({ name: declaration.propertyName ?? declaration.name });
    return owner && name && !declaration.dotDotDotToken ? propertyType(project.checker, owner, name) : undefined;
  }
  const isConstant = ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  return isConstant && declaration.initializer
    ? underlyingTypeOf(project, declaration.initializer, steps + 1)
    : undefined;
}

/** Follows a name or a chain of properties to where its value came from, and returns the type that it had there. */
function originalTypeOf(project: Project, given: ts.Expression, steps: number): ts.Type | undefined {
  const { checker } = project;
  const node = withoutAssertions(given);
  if (steps > MAX_STEPS) return undefined;
  if (ts.isPropertyAccessExpression(node)) {
    const owner = withoutAssertions(node.expression);
    const type = originalTypeOf(project, owner, steps + 1) ?? checker.getTypeAtLocation(owner);
    return propertyType(checker, type.getNonNullableType(), node.name.text);
  }
  const declaration = ts.isIdentifier(node) ? symbolOf(checker, node)?.valueDeclaration : undefined;
  return declaration && typeGivenTo(project, declaration, steps);
}

/** Returns the type that a value had before an assertion, a constant or a parameter made it `any` or the like. */
export function underlyingTypeOf(project: Project, given: ts.Expression, steps = 0): ts.Type {
  const type = project.checker.getTypeAtLocation(withoutAssertions(given));
  return (hidesContents(project, type) && originalTypeOf(project, given, steps)) || type;
}

function comesFromOutside(checker: ts.TypeChecker, given: ts.Expression, steps = 0): boolean {
  const node = withoutAssertions(given);
  if (PLAIN_SOURCES.test(lastNameOf(node))) return true;
  const isChain = ts.isPropertyAccessExpression(node) || ts.isCallExpression(node) || ts.isAwaitExpression(node);
  const next = isChain ? node.expression : initializerOf(checker, node);
  return !!next && steps < MAX_STEPS && comesFromOutside(checker, next, steps + 1);
}

const models = new WeakMap<ts.Program, Map<string, ts.Declaration>>();

/** Finds the class or the interface `User`, or `UserEntity`, for the name `user`. */
function modelNamed(project: Project, name: string): ts.Declaration | undefined {
  const byName = cached(models, project.program, () => {
    const declarations = projectFiles(project)
      .flatMap(({ statements }) => statements)
      .filter((each) => ts.isClassDeclaration(each) || ts.isInterfaceDeclaration(each));
    return new Map(declarations.map((each) => [each.name?.text.toLowerCase() ?? 'default', each]));
  });
  const key = name.toLowerCase();
  return byName.get(key) ?? byName.get(`${key}entity`);
}

/**
 * Recognises a case behind `any`. If its origin cannot be traced, as for Nest's `request.user.role`, this goes
 * by name: the project has a `User` whose `role` is a case.
 */
export function hiddenCaseAt(project: Project, given: ts.Expression): CaseType | undefined {
  const { checker } = project;
  const node = withoutAssertions(given);
  if (!isUntyped(checker.getTypeAtLocation(node))) return undefined;
  const type = underlyingTypeOf(project, node);
  if (!isUntyped(type)) return soleCase(checker, type);

  const access = initializerOf(checker, node) ?? node;
  if (!ts.isPropertyAccessExpression(access) || comesFromOutside(checker, access.expression)) return undefined;
  const model = modelNamed(project, lastNameOf(withoutAssertions(access.expression)));
  const field = model && propertyType(checker, checker.getTypeAtLocation(model), access.name.text);
  return field && soleCase(checker, field);
}
