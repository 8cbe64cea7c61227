import ts from 'typescript';
import type { Project } from '../rule.ts';
import { hasDescendant, keyOf, nodesOf, withoutAssertions } from '../syntax/nodes.ts';
import { initializerOf, lastNameOf, symbolOf } from '../syntax/origin.ts';
import { isUntyped, nonNullishMembers, propertyType } from '../types/cases.ts';
import type { Decorator } from './decorators.ts';
import { branchesOf, returnedBy } from './flows.ts';
import { attachedTypes, isRequest } from './requests.ts';

const MAX_STEPS = 8;

/** One of the values that a parameter decorator may return. */
export interface Returned {
  readonly node: ts.Expression;
  readonly type: ts.Type;
}

/** Finds the function that a decorator of the project passes to Nest's `createParamDecorator`. */
function factoryOf({ checker }: Project, { declaration, from }: Decorator): ts.FunctionLikeDeclaration | undefined {
  if (from !== 'project' || !declaration) return undefined;
  const call = nodesOf(declaration.getSourceFile(), ts.isCallExpression).find(
    ({ expression, pos, end }) =>
      pos >= declaration.pos && end <= declaration.end && lastNameOf(expression) === 'createParamDecorator',
  );
  const factory =
    call?.arguments[0] && checker.getTypeAtLocation(call.arguments[0]).getCallSignatures()[0]?.declaration;
  return factory && 'body' in factory ? (factory as ts.FunctionLikeDeclaration) : undefined;
}

/** Lists the types that an expression may have, looking behind `any` as far as what the project puts on requests. */
function typesOf(project: Project, given: ts.Expression, key: string | undefined, steps = 0): ts.Type[] {
  const { checker } = project;
  const node = withoutAssertions(given);
  const type = checker.getTypeAtLocation(node);
  const follow = (next: ts.Expression): ts.Type[] => typesOf(project, next, key, steps + 1);
  const read = (owner: ts.Expression, name: string | undefined): ts.Type[] => {
    if (name === undefined) return [type];
    const types = isRequest(owner)
      ? attachedTypes(project, name)
      : follow(owner).map((each) => propertyType(checker, each.getNonNullableType(), name) ?? type);
    return types.length ? types : [type];
  };
  if (steps > MAX_STEPS) return [type];
  // The compiler gives `user[key]` the types of all the properties, but the decorator's argument picks one.
  if (ts.isElementAccessExpression(node) && !ts.isLiteralExpression(node.argumentExpression)) {
    return read(node.expression, key);
  }
  // Passport types `request.user` as an empty interface.
  const isEmpty = nonNullishMembers(type).every((each) => each.isClassOrInterface() && !each.getProperties().length);
  if (!isUntyped(type) && !isEmpty) return [type];
  if (ts.isNonNullExpression(node) || ts.isAwaitExpression(node)) return follow(node.expression);
  if (ts.isPropertyAccessExpression(node)) return read(node.expression, node.name.text);
  if (ts.isElementAccessExpression(node)) return read(node.expression, keyOf({ name: node.argumentExpression }));
  const declaration = ts.isIdentifier(node) ? symbolOf(checker, node)?.valueDeclaration : undefined;
  if (declaration && ts.isBindingElement(declaration)) {
    const { initializer } = declaration.parent.parent;
    return initializer ? read(initializer, keyOf({ name: declaration.propertyName ?? declaration.name })) : [type];
  }
  const value = initializerOf(checker, node);
  return value ? branchesOf(value).flatMap(follow) : [type];
}

/** Lists what a parameter decorator of the project returns. Empty if it cannot be followed, or is given a pipe. */
export function valuesFrom(project: Project, decorator: Decorator): Returned[] {
  const { checker } = project;
  const factory = factoryOf(project, decorator);
  const given = decorator.call.arguments.map((argument) => checker.getTypeAtLocation(argument));
  const isPipe = (type: ts.Type): boolean => !!(type.getProperty('transform') || type.getConstructSignatures().length);
  if (!factory || given.some(isPipe)) return [];

  const key = given[0]?.isStringLiteral() ? given[0].value : undefined;
  const data = factory.parameters[0]?.name.getText();
  const isKeyed = (node: ts.Node): boolean =>
    hasDescendant(
      node,
      (each) => ts.isElementAccessExpression(each) && withoutAssertions(each.argumentExpression).getText() === data,
    );
  // In `data ? user[data] : user`, the decorator's argument decides which branch runs.
  const all = returnedBy(factory);
  const taken = all.filter((node) => isKeyed(node) === given.length > 0);
  if (given.length && key === undefined && taken.length) return [];
  return (taken.length ? taken : all).flatMap((node) =>
    typesOf(project, node, key).map((type) => ({ node, type: checker.getAwaitedType(type) ?? type })),
  );
}
