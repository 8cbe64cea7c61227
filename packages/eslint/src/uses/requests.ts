import ts from 'typescript';
import { remember } from '../remember.ts';
import type { Project } from '../rule.ts';
import { hasOperator, nodesOf, withoutAssertions } from '../syntax/nodes.ts';
import { lastNameOf, projectFiles } from '../syntax/origin.ts';
import { presentMembers } from '../types/cases.ts';
import { caseHoldersIn, holdsCase } from '../types/contents.ts';
import { baseOf } from '../types/declarations.ts';

/** A property that the project puts on its requests, such as `user`. */
interface Attachment {
  readonly name: string;
  readonly type: ts.Type;
}

const REQUEST = /^req(uest)?$/;
const ATTACHES = /\breq(uest)?\b|\bPassportStrategy\b/;

/** Recognises the method that Passport calls with a token's payload, and whose result becomes `request.user`. */
export function isStrategyValidator(method: ts.MethodDeclaration): boolean {
  const base = method.name.getText() === 'validate' ? baseOf(method.parent) : undefined;
  return !!base && ts.isCallExpression(base) && lastNameOf(base.expression) === 'PassportStrategy';
}

function attachmentsIn({ checker }: Project, source: ts.SourceFile): Attachment[] {
  const assigned = nodesOf(source, ts.isBinaryExpression).flatMap((node) => {
    const { left, right } = node;
    if (!hasOperator(node, '=', '??=') || !(ts.isPropertyAccessExpression(left) || ts.isElementAccessExpression(left)))
      return [];
    const key = ts.isPropertyAccessExpression(left) ? left.name : left.argumentExpression;
    if (!REQUEST.test(lastNameOf(withoutAssertions(left.expression)))) return [];
    return { name: (key as ts.Identifier).text, type: checker.getTypeAtLocation(withoutAssertions(right)) };
  });
  const validated = nodesOf(source, ts.isMethodDeclaration)
    .filter(isStrategyValidator)
    .flatMap((method) => checker.getSignatureFromDeclaration(method)?.getReturnType() ?? [])
    .map((type) => ({ name: 'user', type: checker.getAwaitedType(type) ?? type }));
  return [...assigned, ...validated];
}

const attachments = new WeakMap<ts.Program, Attachment[]>();

/** Tells whether the project itself fills, with cases, each property in which this type of a request has some. */
export function fillsRequest(project: Project, request: ts.Type): boolean {
  const all = remember(attachments, project.program, () =>
    projectFiles(project)
      .filter(({ text }) => ATTACHES.test(text))
      .flatMap((source) => attachmentsIn(project, source)),
  );
  return caseHoldersIn(project, request).every(({ property }) => {
    const given = all.filter(({ name, type }) => name === property?.name && presentMembers(type).length > 0);
    return given.length > 0 && given.every(({ type }) => holdsCase(project, type));
  });
}
