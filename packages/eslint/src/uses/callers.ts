import ts from 'typescript';
import { cached } from '../cache.ts';
import type { Project } from '../rule.ts';
import { type Invocation, keyOf, nodesOf } from '../syntax/nodes.ts';
import { lastNameOf, projectFiles } from '../syntax/origin.ts';

const indexes = new WeakMap<ts.Program, Map<string, Invocation[]>>();

function callsByName(project: Project): Map<string, Invocation[]> {
  return cached(indexes, project.program, () => {
    const index = new Map<string, Invocation[]>();
    for (const call of projectFiles(project).flatMap((source) => nodesOf(source, ts.isCallOrNewExpression))) {
      const name = lastNameOf(call.expression);
      if (!index.get(name)?.push(call)) index.set(name, [call]);
    }
    return index;
  });
}

/** Lists what the project passes for a parameter, in the calls that use its function's own name. */
export function argumentsFor(project: Project, parameter: ts.ParameterDeclaration): ts.Expression[] {
  const owner = parameter.parent;
  const isNamedByParent =
    ts.isArrowFunction(owner) || ts.isFunctionExpression(owner) || ts.isConstructorDeclaration(owner);
  const name = keyOf((isNamedByParent ? owner.parent : owner) as ts.NamedDeclaration);
  if (!name || parameter.dotDotDotToken) return [];
  const position = owner.parameters.filter((each) => each.name.getText() !== 'this').indexOf(parameter);
  return (callsByName(project).get(name) ?? [])
    .filter((call) => project.checker.getResolvedSignature(call)?.declaration === owner)
    .flatMap((call) => call.arguments?.[position] ?? []);
}
