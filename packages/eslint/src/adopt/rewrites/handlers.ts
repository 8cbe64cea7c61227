import ts from 'typescript';
import { replace } from '../../syntax/edits.ts';
import { nodesOf } from '../../syntax/nodes.ts';
import { asCase, caseAt, soleCase } from '../../types/cases.ts';
import { decoratorsOf } from '../../uses/decorators.ts';
import { append, type Rewrite, type Rewriter, toValueLoosely } from '../rewrite.ts';

const ROUTES = ['Get', 'Post', 'Put', 'Patch', 'Delete', 'All'];

function rewriteHandler(file: Rewriter, method: ts.MethodDeclaration): Rewrite[] {
  const { checker, source, imports } = file;
  if (!decoratorsOf(file, method).some(({ name, from }) => from === '@nestjs/common' && ROUTES.includes(name)))
    return [];
  const caseBehind = (type: ts.Type | undefined): unknown => {
    const awaited = type && checker.getAwaitedType(type);
    return awaited && soleCase(checker, awaited)?.valueType;
  };
  if (!caseBehind(checker.getSignatureFromDeclaration(method)?.getReturnType())) return [];

  const results = nodesOf(source, ts.isReturnStatement)
    .filter((statement) => ts.findAncestor(statement, ts.isFunctionLike) === method)
    .flatMap(({ expression }) => (expression && caseBehind(checker.getTypeAtLocation(expression)) ? expression : []))
    .map((node) => (caseAt(checker, node) ? toValueLoosely(file, node) : append(node, '.then((each) => each?.value)')));
  const annotations = nodesOf(source, ts.isTypeReferenceNode)
    .filter((node) => ts.findAncestor(node, (outer) => outer === method.type))
    .filter((node) => asCase(checker, checker.getTypeFromTypeNode(node)))
    .map((node) => replace(node, `${imports.name('ValueOf', 'enumkit', true)}<typeof ${node.getText()}>`));
  return results.length
    ? [{ node: method.name, edits: [...results.flatMap(({ edits }) => edits), ...annotations] }]
    : [];
}

/** Nest sends a string as text and an object as JSON, so a handler that returns a bare case would add quotes. */
export function rewriteHandlers(file: Rewriter): Rewrite[] {
  return nodesOf(file.source, ts.isMethodDeclaration).flatMap((method) => rewriteHandler(file, method));
}
