import ts from 'typescript';
import { cached } from '../cache.ts';
import type { Project } from '../rule.ts';
import { hasOperator, nodesOf, withoutAssertions } from '../syntax/nodes.ts';
import { lastNameOf, projectFiles } from '../syntax/origin.ts';
import { nonNullishMembers } from '../types/cases.ts';
import { holdsCase, partsWithCases } from '../types/contents.ts';
import { baseOf } from '../types/declarations.ts';

/** A property that the project puts on its requests, such as `user`. */
interface Attachment {
  readonly name: string;
  readonly type: ts.Type;
}

const REQUEST = /^req(uest)?$/;
const ATTACHES = /\breq(uest)?\b|\bPassportStrategy\b|\bgetRequest\b/;

/** Recognises the method that Passport calls with a token's payload, and whose result becomes `request.user`. */
export function isStrategyValidator(method: ts.MethodDeclaration): boolean {
  const base = method.name.getText() === 'validate' ? baseOf(method.parent) : undefined;
  return !!base && ts.isCallExpression(base) && lastNameOf(base.expression) === 'PassportStrategy';
}

export function isRequest(given: ts.Expression): boolean {
  const node = withoutAssertions(given);
  return ts.isCallExpression(node) ? lastNameOf(node.expression) === 'getRequest' : REQUEST.test(lastNameOf(node));
}

function attachmentsIn({ checker }: Project, source: ts.SourceFile): Attachment[] {
  const assigned = nodesOf(source, ts.isBinaryExpression).flatMap((node) => {
    const { left, right } = node;
    if (!hasOperator(node, '=', '??=') || !(ts.isPropertyAccessExpression(left) || ts.isElementAccessExpression(left)))
      return [];
    const key = ts.isPropertyAccessExpression(left) ? left.name : left.argumentExpression;
    if (!isRequest(left.expression)) return [];
    return { name: (key as ts.Identifier).text, type: checker.getTypeAtLocation(withoutAssertions(right)) };
  });
  const validated = nodesOf(source, ts.isMethodDeclaration)
    .filter(isStrategyValidator)
    .flatMap((method) => checker.getSignatureFromDeclaration(method)?.getReturnType() ?? [])
    .map((type) => ({ name: 'user', type: checker.getAwaitedType(type) ?? type }));
  return [...assigned, ...validated];
}

const attachments = new WeakMap<ts.Program, Attachment[]>();

/** Lists the types of the values that the project assigns to one property of its requests. */
export function attachedTypes(project: Project, property: string): ts.Type[] {
  const all = cached(attachments, project.program, () =>
    projectFiles(project)
      .filter(({ text }) => ATTACHES.test(text))
      .flatMap((source) => attachmentsIn(project, source)),
  );
  return all
    .filter(({ name, type }) => name === property && nonNullishMembers(type).length > 0)
    .map(({ type }) => type);
}

/** Tells whether the project assigns cases to every property in which this request type has some. */
export function assignsCasesToRequest(project: Project, request: ts.Type): boolean {
  return partsWithCases(project, request).every(({ property }) => {
    const types = property ? attachedTypes(project, property.name) : [];
    return types.length > 0 && types.every((type) => holdsCase(project, type));
  });
}
