import ts from 'typescript';
import type { LintedFile } from '../rule.ts';
import { asOperand, type Edit, insert, isPlainName, literal, parenthesizedIfNeeded, replace } from '../syntax/edits.ts';
import { isReference, scalarAt, withoutParentheses } from '../syntax/nodes.ts';
import { initializerOf } from '../syntax/origin.ts';
import { type CaseType, caseNameAt, unionMembers } from '../types/cases.ts';
import { valuesByName } from '../types/declarations.ts';
import type { Imports } from './imports.ts';

/** The file that is being fixed. */
export interface Rewriter extends LintedFile {
  readonly imports: Imports;
}

/** Edits that make one use of an enum do what it did with a TypeScript enum. They are applied together or not at all. */
export interface Rewrite {
  readonly node: ts.Node;
  readonly edits: readonly Edit[];
}

export function rewrite(node: ts.Node, text: string): Rewrite {
  return { node, edits: [replace(node, text)] };
}

type Nullability = 'never' | 'undefined' | 'null';

/** A lookup can miss, and a field marked `!` can be left out or hold `NULL`, whatever their types say. */
function undeclaredNullabilityOf(checker: ts.TypeChecker, given: ts.Expression): Nullability {
  const node = withoutParentheses(initializerOf(checker, given) ?? given);
  if (ts.isElementAccessExpression(node)) return caseNameAt(checker, node) ? 'never' : 'undefined';
  if (!ts.isPropertyAccessExpression(node)) return 'never';
  const owner = checker.getApparentType(checker.getTypeAtLocation(node.expression));
  const property = owner.getProperty(node.name.text);
  if (!property) return owner.getStringIndexType() ? 'undefined' : 'never';
  const field = property.valueDeclaration;
  if (!field || !ts.isPropertyDeclaration(field) || !field.exclamationToken) return 'never';
  return /@IsOptional\b|\bnullable:\s*true/.test(field.getText()) ? 'null' : 'undefined';
}

/** Tells which of `null` and `undefined` an expression may be. Without `strictNullChecks`, types do not show them. */
export function nullabilityOf({ program, checker }: Rewriter, node: ts.Expression): Nullability {
  if (caseNameAt(checker, node)) return 'never';
  const { strict = Number.parseInt(ts.versionMajorMinor, 10) >= 6, strictNullChecks = strict } =
    program.getCompilerOptions();
  const has = (flag: ts.TypeFlags): boolean =>
    unionMembers(checker.getTypeAtLocation(node)).some(({ flags }) => flags & flag);
  if (!strictNullChecks || has(ts.TypeFlags.Null)) return 'null';
  return has(ts.TypeFlags.Undefined) ? 'undefined' : undeclaredNullabilityOf(checker, node);
}

/** Puts text after an expression by insertions alone, so that other rewrites inside it do not conflict. */
export function append(node: ts.Expression, text: string): Rewrite {
  if (ts.isShorthandPropertyAssignment(node.parent))
    return rewrite(node, `${node.getText()}: ${node.getText()}${text}`);
  if (asOperand(node) === node.getText()) return { node, edits: [insert(node.end, text)] };
  return { node, edits: [insert(node.getStart(), '('), insert(node.end, `)${text}`)] };
}

/** Reads a case's value, where it does not matter that `null` becomes `undefined`. */
export function toValueLoosely(file: Rewriter, node: ts.Expression): Rewrite {
  return append(node, nullabilityOf(file, node) === 'never' ? '.value' : '?.value');
}

/** Reads a case's value, and keeps `null` and `undefined` as they are. */
export function toValue(file: Rewriter, node: ts.Expression): Rewrite | undefined {
  if (nullabilityOf(file, node) !== 'null') return toValueLoosely(file, node);
  const text = withoutParentheses(node).getText();
  if (!isReference(withoutParentheses(node))) return undefined;
  const key = ts.isShorthandPropertyAssignment(node.parent) ? `${text}: ` : '';
  return rewrite(node, key + parenthesizedIfNeeded(node, `${text} && ${text}.value`));
}

/** Writes `Status.Paid` for the literal `'paid'`, if that is the value of a case and the file can name the enum. */
export function caseFor(file: Rewriter, found: CaseType, node: ts.Node): string | undefined {
  const scalar = scalarAt(node);
  const name = [...valuesByName(file, found)].find(([, value]) => value === scalar)?.[0];
  const owner = name !== undefined && file.imports.enumName(found, node);
  if (!owner) return undefined;
  return isPlainName(name) ? `${owner}.${name}` : `${owner}[${literal(file.source, name)}]`;
}
