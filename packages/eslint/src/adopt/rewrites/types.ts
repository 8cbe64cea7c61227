import ts from 'typescript';
import { nodesOf } from '../../syntax/nodes.ts';
import { symbolOf } from '../../syntax/origin.ts';
import { asCase, enumAt } from '../../types/cases.ts';
import { type Rewrite, type Rewriter, rewrite } from '../rewrite.ts';

/** Which type argument of a built-in type is a key. */
const KEY_ARGUMENTS: ReadonlyMap<string, number> = new Map([
  ['Record', 0],
  ['Pick', 1],
  ['Omit', 1],
  ['Lowercase', 0],
  ['Uppercase', 0],
  ['Capitalize', 0],
]);

/** Tells whether a type is in a position that accepts only strings and numbers. */
function isKey(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isUnionTypeNode(parent) || ts.isParenthesizedTypeNode(parent)) return isKey(parent);
  if (ts.isTypeParameterDeclaration(parent)) return ts.isMappedTypeNode(parent.parent);
  if (ts.isIndexedAccessTypeNode(parent)) return parent.indexType === node;
  if (!ts.isTypeReferenceNode(parent)) return ts.isTemplateLiteralTypeSpan(parent);
  return parent.typeArguments?.[KEY_ARGUMENTS.get(parent.typeName.getText()) ?? -1] === node;
}

function rewriteKey(file: Rewriter, node: ts.TypeReferenceNode): Rewrite[] {
  const { checker, imports } = file;
  const type = isKey(node) ? checker.getTypeFromTypeNode(node) : undefined;
  const found = type && !type.isTypeParameter() ? asCase(checker, type) : undefined;
  if (!found?.valueType) return [];
  const isClass = symbolOf(checker, node.typeName) === found.enumClass;
  const name = isClass ? node.typeName.getText() : imports.enumName(found, node, true);
  return name ? [rewrite(node, `${imports.name('ValueOf', 'enumkit', true)}<typeof ${name}>`)] : [];
}

function rewriteKeyOf(file: Rewriter, node: ts.TypeOperatorNode): Rewrite[] {
  const query = ts.isParenthesizedTypeNode(node.type) ? node.type.type : node.type;
  const isEnum = ts.isTypeQueryNode(query) && enumAt(file.checker, query);
  if (node.operator !== ts.SyntaxKind.KeyOfKeyword || !isEnum) return [];
  const { parent } = node;
  const indexed = ts.isIndexedAccessTypeNode(parent) && parent.objectType.getText().replace(/[()]/g, '');
  if (indexed === query.getText()) return [rewrite(parent, query.exprName.getText())];
  return [rewrite(node, `${file.imports.name('NameOf', 'enumkit', true)}<${query.getText()}>`)];
}

/** Rewrites the types that use the enum as a union of strings or numbers, or as an object of its members. */
export function rewriteTypes(file: Rewriter): Rewrite[] {
  return [
    ...nodesOf(file.source, ts.isTypeReferenceNode).flatMap((node) => rewriteKey(file, node)),
    ...nodesOf(file.source, ts.isTypeOperatorNode).flatMap((node) => rewriteKeyOf(file, node)),
  ];
}
