import ts from 'typescript';
import { cached } from '../cache.ts';
import type { Project } from '../rule.ts';
import { callTaking, hasDescendant, hasOperator, keyOf, withoutAssertions } from '../syntax/nodes.ts';
import { initializerOf, lastNameOf, projectFiles, symbolOf } from '../syntax/origin.ts';
import { type CaseType, isUntyped, nonNullishMembers, propertyType, soleCase } from '../types/cases.ts';
import { holdsCase, itemTypeOf } from '../types/contents.ts';
import { argumentsFor } from './callers.ts';
import { decoratorsOf } from './decorators.ts';
import { branchesOf, returnedBy } from './flows.ts';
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

const traced = new WeakMap<ts.TypeChecker, Map<ts.Node, ts.Type[]>>();

/** Lists the types that reach a parameter, a variable or a function's result. Each is traced once. */
function typesReaching(project: Project, declaration: ts.Node): ts.Type[] {
  const known = cached(traced, project.checker, () => new Map<ts.Node, ts.Type[]>());
  const earlier = known.get(declaration);
  if (earlier) return earlier;
  // This ends the search in a recursive function.
  known.set(declaration, []);
  const types = [...new Set(trace(project, declaration))];
  known.set(declaration, types);
  return types;
}

function propertyTypes({ checker }: Project, owners: readonly ts.Type[], name: string | undefined): ts.Type[] {
  return owners.flatMap(nonNullishMembers).flatMap((owner) => (name && propertyType(checker, owner, name)) || []);
}

function itemTypes(project: Project, list: ts.Expression): ts.Type[] {
  return underlyingTypesOf(project, list).flatMap((type) => itemTypeOf(project, type) ?? []);
}

function trace(project: Project, declaration: ts.Node): ts.Type[] {
  const typesOf = (value: ts.Expression): ts.Type[] => underlyingTypesOf(project, value);
  if (ts.isParameter(declaration)) {
    const decorated = decoratorsOf(project, declaration).flatMap((decorator) => valuesFrom(project, decorator));
    const types = [...decorated.map(({ type }) => type), ...argumentsFor(project, declaration).flatMap(typesOf)];
    return types.filter((type) => !(soleCase(project.checker, type) && isTypeTested(declaration)));
  }
  if (
    ts.isBindingElement(declaration) &&
    ts.isObjectBindingPattern(declaration.parent) &&
    !declaration.dotDotDotToken
  ) {
    const name = keyOf({ name: declaration.propertyName ?? declaration.name });
    return propertyTypes(project, typesReaching(project, declaration.parent.parent), name);
  }
  if (ts.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    if (ts.isForOfStatement(loop)) return itemTypes(project, loop.expression);
    // A `let` may have been assigned something else since.
    return declaration.parent.flags & ts.NodeFlags.Const ? branchesOf(declaration.initializer).flatMap(typesOf) : [];
  }
  const results = 'body' in declaration ? returnedBy(declaration as ts.FunctionLikeDeclaration).flatMap(typesOf) : [];
  // If only some of a function's results hold cases, its caller may know which one it gets.
  return results.flatMap(nonNullishMembers).every((type) => holdsCase(project, type)) ? results : [];
}

/** Follows an expression to where its value came from, and lists the types that it had there. */
function originalTypesOf(project: Project, given: ts.Expression): ts.Type[] {
  const { checker } = project;
  const node = withoutAssertions(given);
  if (ts.isPropertyAccessExpression(node)) {
    const declared = checker.getTypeAtLocation(withoutAssertions(node.expression));
    return propertyTypes(project, [...originalTypesOf(project, node.expression), declared], node.name.text);
  }
  if (ts.isElementAccessExpression(node)) return itemTypes(project, node.expression);
  if (ts.isAwaitExpression(node) || ts.isNonNullExpression(node)) {
    return originalTypesOf(project, node.expression).map((type) => checker.getAwaitedType(type) ?? type);
  }
  const declaration = ts.isCallExpression(node)
    ? checker.getResolvedSignature(node)?.declaration
    : ts.isIdentifier(node) && symbolOf(checker, node)?.valueDeclaration;
  return declaration ? typesReaching(project, declaration) : [];
}

/** Lists the types with cases that a value had before it was typed as `any` or the like, or else its own type. */
export function underlyingTypesOf(project: Project, given: ts.Expression): ts.Type[] {
  const type = project.checker.getTypeAtLocation(withoutAssertions(given));
  const original = hidesContents(project, type) ? originalTypesOf(project, given) : [];
  const withCases = original.filter((each) => holdsCase(project, each));
  return withCases.length ? withCases : [original.find((each) => !isUntyped(each)) ?? type];
}

/** Returns the first of `underlyingTypesOf`. */
export function underlyingTypeOf(project: Project, given: ts.Expression): ts.Type {
  return underlyingTypesOf(project, given)[0] as ts.Type;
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
