import ts from 'typescript';
import { nodesOf } from './nodes.ts';

/** Replaces a range of a file's text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

export function insert(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

/** Removes a node, the comma after it, and the blank space after those. Comments stay. */
export function remove(node: ts.Node): Edit {
  const { text } = node.getSourceFile();
  const after = /\s*,?\s*/y;
  after.lastIndex = node.end;
  after.test(text);
  return { start: node.getStart(), end: after.lastIndex, text: '' };
}

/** Returns the text of a node after edits inside it. */
function edited(node: ts.Node, edits: readonly Edit[]): string {
  const { text } = node.getSourceFile();
  let result = '';
  let position = node.getStart();
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, node.end);
}

/** Returns the text of a list in braces with some items removed and others put first, laid out as it was. */
export function editedList(
  list: ts.ObjectLiteralExpression | ts.NamedImports,
  { removed = [], added = [], edits = [] }: { removed?: readonly ts.Node[]; added?: string[]; edits?: Edit[] },
): string {
  const items: ts.NodeArray<ts.Node> = ts.isNamedImports(list) ? list.elements : list.properties;
  const original = list.getText();
  const opening = /^\{(\s*)/.exec(original)?.[1] ?? '';
  const closing = original.slice(original.slice(0, -1).trimEnd().length, -1);
  const kept = edited(list, [...removed.map(remove), ...edits])
    .slice(1, -1)
    .trim();
  const inside = [...added.map((item) => `${item},`), kept].filter(Boolean).join(opening || ' ');
  if (!inside) return '{}';
  if (!items.length && !kept) return `{ ${added.join(', ')} }`;
  return `{${opening}${items.hasTrailingComma ? inside : inside.replace(/,$/, '')}${closing}}`;
}

/** Writes a string or a number as a literal, with the quotes that the file uses. */
export function literal(source: ts.SourceFile, value: string | number): string {
  const json = JSON.stringify(value);
  if (typeof value === 'number' || nodesOf(source, ts.isStringLiteral)[0]?.getText().startsWith('"')) return json;
  return `'${json.slice(1, -1).replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found)}'`;
}

export function isPlainName(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

/** Returns an expression's text, in parentheses if it needs them before a `.`. */
export function asOperand(node: ts.Expression): string {
  return ts.isLeftHandSideExpression(node) ? node.getText() : `(${node.getText()})`;
}

/** Puts parentheses around the text that replaces a node, unless its place takes an expression of any precedence. */
export function parenthesizedIfNeeded(node: ts.Node, text: string): string {
  const { parent } = node;
  const isOperand =
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken) ||
    (ts.isConditionalExpression(parent) && parent.condition === node) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ((ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) && parent.expression === node);
  return isOperand ? `(${text})` : text;
}

export function newlineOf(source: ts.SourceFile): string {
  return source.text.includes('\r\n') ? '\r\n' : '\n';
}

/** Returns what separates a node from a sibling put before it: a new line if the node starts its own. */
export function separatorBefore(node: ts.Node): string {
  const source = node.getSourceFile();
  const indent = source.text.slice(source.text.lastIndexOf('\n', node.getStart()) + 1, node.getStart());
  return indent.trim() ? ' ' : newlineOf(source) + indent;
}
