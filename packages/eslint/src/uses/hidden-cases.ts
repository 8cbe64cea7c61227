import ts from 'typescript';
import { remember } from '../remember.ts';
import type { Project } from '../rule.ts';
import { withoutAssertions } from '../syntax/nodes.ts';
import { constantBehind, lastNameOf, projectFiles } from '../syntax/origin.ts';
import { type CaseType, isUntyped, propertyType, soleCase } from '../types/cases.ts';
import { itemTypeOf } from '../types/contents.ts';

/** What is read from one of these has come from outside, and holds plain values. */
const PLAIN_SOURCES = /^(parse|json|body|query|params|headers|data|verify(Async)?|decode|getRaw\w+)$/;
const MAX_STEPS = 8;

/** Gives the type that a value had before an assertion or a constant's annotation made it `any` or `unknown`. */
export function typeBehind(project: Project, given: ts.Expression, steps = 0): ts.Type {
  const { checker } = project;
  const node = withoutAssertions(given);
  const type = checker.getTypeAtLocation(node);
  if (steps > MAX_STEPS || !isUntyped(itemTypeOf(project, type) ?? type.getStringIndexType() ?? type)) return type;
  if (ts.isPropertyAccessExpression(node)) {
    const owner = typeBehind(project, node.expression, steps + 1).getNonNullableType();
    return propertyType(checker, owner, node.name.text) ?? type;
  }
  const value = constantBehind(checker, node);
  return value ? typeBehind(project, value, steps + 1) : type;
}

function comesFromOutside(checker: ts.TypeChecker, given: ts.Expression, steps = 0): boolean {
  const node = withoutAssertions(given);
  if (PLAIN_SOURCES.test(lastNameOf(node))) return true;
  const isChain = ts.isPropertyAccessExpression(node) || ts.isCallExpression(node) || ts.isAwaitExpression(node);
  const next = isChain ? node.expression : constantBehind(checker, node);
  return !!next && steps < MAX_STEPS && comesFromOutside(checker, next, steps + 1);
}

const models = new WeakMap<ts.Program, Map<string, ts.Declaration>>();

/** Finds the class or the interface `User`, or `UserEntity`, for the name `user`. */
function modelNamed(project: Project, name: string): ts.Declaration | undefined {
  const byName = remember(models, project.program, () => {
    const declarations = projectFiles(project)
      .flatMap(({ statements }) => statements)
      .filter((each) => ts.isClassDeclaration(each) || ts.isInterfaceDeclaration(each));
    return new Map(declarations.map((each) => [each.name?.text.toLowerCase() ?? 'default', each]));
  });
  const key = name.toLowerCase();
  return byName.get(key) ?? byName.get(`${key}entity`);
}

/**
 * Recognises a case behind `any`. Where its way there cannot be followed, as for Nest's `request.user.role`, the names
 * decide: the project has a `User` whose `role` is a case.
 */
export function hiddenCaseAt(project: Project, given: ts.Expression): CaseType | undefined {
  const { checker } = project;
  const node = withoutAssertions(given);
  if (!isUntyped(checker.getTypeAtLocation(node))) return undefined;
  const type = typeBehind(project, node);
  if (!isUntyped(type)) return soleCase(checker, type);

  const access = constantBehind(checker, node) ?? node;
  if (!ts.isPropertyAccessExpression(access) || comesFromOutside(checker, access.expression)) return undefined;
  const model = modelNamed(project, lastNameOf(withoutAssertions(access.expression)));
  const field = model && propertyType(checker, checker.getTypeAtLocation(model), access.name.text);
  return field && soleCase(checker, field);
}
