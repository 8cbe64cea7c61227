import ts from 'typescript';
import { callTaking, keyOf } from '../syntax/nodes.ts';
import { isUntyped, nonNullishMembers, propertyType } from './cases.ts';

function inAnyOverload(checker: ts.TypeChecker, node: ts.Expression): ts.Type[] {
  const property = node.parent;
  if (ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property)) {
    return inAnyOverload(checker, property.parent)
      .flatMap((owner) => nonNullishMembers(checker.getBaseConstraintOfType(owner) ?? owner))
      .flatMap((owner) => propertyType(checker, owner, keyOf(property) ?? '') ?? []);
  }
  if (ts.isSpreadAssignment(property)) return inAnyOverload(checker, property.parent);
  const call = callTaking(node);
  const position = call?.arguments?.indexOf(node) ?? -1;
  const signatures = call ? checker.getTypeAtLocation(call.expression).getCallSignatures() : [];
  return signatures.flatMap(({ parameters }) => parameters[position] ?? []).map(checker.getTypeOfSymbol);
}

/**
 * Lists the types that a place accepts. Where no overload fits a call, as with TypeORM's `save`, the checker gives the
 * context of just one of them, which may have none for this place.
 */
export function contextOf(checker: ts.TypeChecker, node: ts.Expression): readonly ts.Type[] {
  const context = checker.getContextualType(node);
  return (context ? [context] : inAnyOverload(checker, node)).flatMap(nonNullishMembers);
}

/** The same for an `any`. It fits the first overload whatever it holds, and makes a generic one accept anything. */
export function contextOfUntyped(checker: ts.TypeChecker, node: ts.Expression): readonly ts.Type[] {
  return [...contextOf(checker, node), ...inAnyOverload(checker, node)].filter((type) => !isUntyped(type));
}
