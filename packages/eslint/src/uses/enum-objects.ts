import ts from 'typescript';
import type { Project } from '../rule.ts';
import { callAround, callTaking, hasOperator, keyOf, withAssertions } from '../syntax/nodes.ts';
import { originOf } from '../syntax/origin.ts';

/**
 * The well-known uses of a TypeScript enum as an object. The syntax alone tells them apart, so they read the same
 * before and after the enum is converted.
 */
export type ObjectUse =
  | { readonly kind: 'values' | 'keys' | 'entries' | 'zod' | 'IsEnum' | 'isEnum'; readonly node: ts.CallExpression }
  | { readonly kind: 'ParseEnumPipe'; readonly node: ts.NewExpression }
  | { readonly kind: 'option'; readonly node: ts.Expression; readonly library: string }
  | { readonly kind: 'in'; readonly node: ts.BinaryExpression }
  | { readonly kind: 'for-in'; readonly node: ts.ForInStatement }
  | { readonly kind: 'lookup'; readonly node: ts.ElementAccessExpression };

export function objectUseOf(project: Project, reference: ts.Expression): ObjectUse | undefined {
  const node = withAssertions(reference);
  const { parent } = node;
  if (hasOperator(parent, 'in')) return parent.right === node ? { kind: 'in', node: parent } : undefined;
  if (ts.isForInStatement(parent)) return { kind: 'for-in', node: parent };
  if (ts.isElementAccessExpression(parent) && parent.expression === node) return { kind: 'lookup', node: parent };
  if (ts.isPropertyAssignment(parent) && keyOf(parent) === 'enum') {
    const owner = callAround(node);
    return owner && { kind: 'option', node, library: originOf(project, owner.expression).from };
  }

  const call = callTaking(node);
  if (!call) return undefined;
  const { name, from } = originOf(project, call.expression);
  if (ts.isNewExpression(call)) return name === 'ParseEnumPipe' ? { kind: name, node: call } : undefined;
  if (from === 'zod' && /^(_?enum|nativeEnum)/.test(name)) return { kind: 'zod', node: call };
  if (from === 'class-validator' && (name === 'IsEnum' || name === 'isEnum')) return { kind: name, node: call };
  const isListing = name === 'values' || name === 'keys' || name === 'entries';
  return from === 'built-in' && isListing ? { kind: name, node: call } : undefined;
}

/** Returns `models.Status` when given its `Status`, and any other identifier unchanged. */
export function wholeReference(name: ts.Identifier): ts.Expression {
  return ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
}
