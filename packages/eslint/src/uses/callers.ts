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

/** Lists a function's declaration, and those of the interfaces and base classes that it implements as a method. */
function declarationsOf({ checker }: Project, owner: ts.SignatureDeclaration, name: string): ts.Node[] {
  const clauses = ts.isClassLike(owner.parent) ? (owner.parent.heritageClauses ?? []) : [];
  const bases = clauses.flatMap(({ types }) => types).map((base) => checker.getTypeAtLocation(base));
  return [owner, ...bases.flatMap((base) => base.getProperty(name)?.declarations ?? [])];
}

/** Lists what the project passes for a parameter, in the calls that use its function's own name. */
export function argumentsFor(project: Project, parameter: ts.ParameterDeclaration): ts.Expression[] {
  const owner = parameter.parent;
  const isNamedByParent =
    ts.isArrowFunction(owner) || ts.isFunctionExpression(owner) || ts.isConstructorDeclaration(owner);
  const name = keyOf((isNamedByParent ? owner.parent : owner) as ts.NamedDeclaration);
  if (!name || parameter.dotDotDotToken) return [];
  const position = owner.parameters.filter((each) => each.name.getText() !== 'this').indexOf(parameter);
  const declarations = new Set<ts.Node | undefined>(declarationsOf(project, owner, name));
  return (callsByName(project).get(name) ?? [])
    .filter((call) => declarations.has(project.checker.getResolvedSignature(call)?.declaration))
    .flatMap((call) => call.arguments?.[position] ?? []);
}
