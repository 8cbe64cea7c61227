import ts from 'typescript';
import type { Project } from '../../rule.ts';
import { callAround, withoutAssertions } from '../../syntax/nodes.ts';
import { originOf } from '../../syntax/origin.ts';
import { isScalar, isUntyped, unionMembers } from '../../types/cases.ts';
import { hasGap } from '../../types/gaps.ts';

/** These hand back an entity that still holds what it was given. TypeORM's other methods convert or throw. */
const TYPEORM_COPIERS = ['create', 'merge', 'preload', 'save'];

/** What an assertion may start from, while the value is still a scalar or of unknown shape. */
function provesNothing({ checker }: Project, source: ts.Type, target: ts.Type): boolean {
  if (isUntyped(source) || source.flags & ts.TypeFlags.NonPrimitive) return true;
  if (isScalar(source)) return !unionMembers(target).some(isScalar);
  const isEmpty = source.flags & ts.TypeFlags.Object && !source.getProperties().length;
  const isLiteral = (source.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral;
  return !!isEmpty && !isLiteral && !checker.getIndexInfosOfType(source).length;
}

export function isAssertedOver(project: Project, value: ts.Expression, target: ts.Type): boolean {
  const source = project.checker.getTypeAtLocation(withoutAssertions(value));
  return hasGap(project, source, target, (from, to) => provesNothing(project, from, to));
}

export function isCheckedByCallee(project: Project, value: ts.Expression): boolean {
  const call = callAround(value);
  if (!call) return false;
  const { from, name } = originOf(project, call.expression);
  if (from === 'typeorm') return !TYPEORM_COPIERS.includes(name);
  return from === 'enumkit' && ['revive', 'encode', 'spellings'].includes(name);
}
