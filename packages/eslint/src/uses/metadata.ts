import ts from 'typescript';
import { cached } from '../cache.ts';
import type { Project } from '../rule.ts';
import { nodesOf, withoutAssertions } from '../syntax/nodes.ts';
import { lastNameOf, originOf, projectFiles, symbolOf } from '../syntax/origin.ts';
import { holdsCase } from '../types/contents.ts';

interface Entry {
  readonly key: unknown;
  readonly value: ts.Expression;
}

const WRITERS = /\b(Set|define)Metadata\b/;

function keyAt(checker: ts.TypeChecker, node: ts.Expression): unknown {
  const type = checker.getTypeAtLocation(node);
  return type.isStringLiteral() ? type.value : symbolOf(checker, node);
}

export function readsMetadata(project: Project, call: ts.Node): boolean {
  if (!ts.isCallExpression(call)) return false;
  const callee = call.expression;
  const name = lastNameOf(callee);
  if (!/^get(All(AndMerge|AndOverride)?|(Own)?Metadata)?$/.test(name)) return false;
  const owner = originOf(project, callee).declaration?.parent;
  return name.endsWith('Metadata') || (!!owner && ts.isClassDeclaration(owner) && owner.name?.text === 'Reflector');
}

const entries = new WeakMap<ts.Program, Entry[]>();

/** For a call such as `reflector.get(ROLES, handler)`, lists the types of what the project stores under that key. */
export function metadataReadBy(project: Project, call: ts.Node): ts.Type[] {
  const { checker } = project;
  if (!ts.isCallExpression(call) || !call.arguments[0] || !readsMetadata(project, call)) return [];
  const wanted = keyAt(checker, call.arguments[0]);
  const all = cached(entries, project.program, () =>
    projectFiles(project)
      .filter(({ text }) => WRITERS.test(text))
      .flatMap((source) => nodesOf(source, ts.isCallExpression))
      .filter(({ expression }) => WRITERS.test(lastNameOf(expression)))
      .flatMap(({ arguments: [key, value] }) => (key && value ? { key: keyAt(checker, key), value } : [])),
  );
  return all
    .filter(({ key }) => key !== undefined && key === wanted)
    .map(({ value }) => checker.getTypeAtLocation(withoutAssertions(value)));
}

/** Tells whether a call reads metadata under whose key the project stores cases, and nothing else. */
export function readsStoredCases(project: Project, call: ts.Node): boolean {
  const stored = metadataReadBy(project, call);
  return stored.length > 0 && stored.every((type) => holdsCase(project, type));
}
