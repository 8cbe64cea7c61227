import ts from 'typescript';
import type { Project } from '../rule.ts';
import { optionOf, withoutAssertions } from '../syntax/nodes.ts';
import { initializerOf, packageOf, symbolOf } from '../syntax/origin.ts';
import { asEnum, isUntyped, propertyType } from '../types/cases.ts';
import { holdsCase } from '../types/contents.ts';
import { mayBeUnconverted } from '../types/mismatches.ts';

/** Tells whether this code, or code of the project that it refers to, uses an enum or a value that holds cases. */
function usesCases(project: Project, node: ts.Node, seen = new Set<ts.Node>()): boolean {
  const { checker } = project;
  if (ts.isTypeNode(node) || seen.has(node)) return false;
  seen.add(node);
  if (ts.isIdentifier(node) || ts.isCallExpression(node)) {
    const type = checker.getTypeAtLocation(node);
    if (asEnum(checker, type) || holdsCase(project, type)) return true;
  }
  const declaration = ts.isIdentifier(node) && symbolOf(checker, node)?.valueDeclaration;
  if (declaration && packageOf(project, declaration) === 'project' && usesCases(project, declaration, seen))
    return true;
  return !!ts.forEachChild(node, (child) => usesCases(project, child, seen));
}

/** Follows constants to the expression that they were given, whose type an annotation may have widened. */
function definitionOf(checker: ts.TypeChecker, given: ts.Expression, steps = 0): ts.Expression {
  const inner = withoutAssertions(given);
  const node = ts.isSatisfiesExpression(inner) ? inner.expression : inner;
  const value = steps < 8 && initializerOf(checker, node);
  return value ? definitionOf(checker, value, steps + 1) : node;
}

/** Tells whether a function that reads a column returns the cases that `held` has. `origin` is where it comes from. */
function returnsCases(project: Project, read: ts.Type | undefined, origin: ts.Expression, held: ts.Type): boolean {
  const signature = read?.getCallSignatures()[0];
  if (signature && !isUntyped(signature.getReturnType())) {
    return !mayBeUnconverted(project, signature.getReturnType(), held);
  }
  // The parameter is `any`, and so is `value && Status.from(value)`. So this reads the code instead of its type.
  const declaration = signature?.declaration;
  if (!declaration || !('body' in declaration && declaration.body)) return usesCases(project, origin);
  const factoryArguments = ts.isCallOrNewExpression(origin) ? (origin.arguments ?? []) : [];
  return [declaration.body, ...factoryArguments].some((node) => usesCases(project, node));
}

/** Tells whether a column's options have a TypeORM transformer whose `from` returns the cases that `held` has. */
export function hasConvertingTransformer(project: Project, options: ts.Expression, held: ts.Type): boolean {
  const { checker } = project;
  const written = optionOf(definitionOf(checker, options), 'transformer');
  const transformer = written ? definitionOf(checker, written) : options;
  const type = written
    ? checker.getTypeAtLocation(transformer)
    : propertyType(checker, checker.getTypeAtLocation(options), 'transformer');
  if (!type) return false;
  if (!ts.isArrayLiteralExpression(transformer)) {
    return returnsCases(project, propertyType(checker, type, 'from'), transformer, held);
  }
  return transformer.elements
    .map((element) => definitionOf(checker, element))
    .some((each) => returnsCases(project, propertyType(checker, checker.getTypeAtLocation(each), 'from'), each, held));
}

/** The same for the `get` option of Mongoose and Sequelize. */
export function hasConvertingGetter(project: Project, options: ts.Expression, held: ts.Type): boolean {
  const getter = propertyType(project.checker, project.checker.getTypeAtLocation(options), 'get');
  return !!getter && returnsCases(project, getter, options, held);
}
