import type ts from 'typescript';
import type { Project } from '../../rule.ts';
import { callAround, withoutAssertions } from '../../syntax/nodes.ts';
import { originOf } from '../../syntax/origin.ts';
import { mayBeUnconverted } from '../../types/mismatches.ts';

/** These return an entity that still holds what it was given. TypeORM's other methods convert or throw. */
const TYPEORM_COPIERS = ['create', 'merge', 'preload', 'save'];

/** Matches code that accepts only real cases. */
export const TESTS_FOR_CASE: RegExp = /\.is\b|\bisCase\b|\binstanceof\b/;

export function isUnconverted(project: Project, value: ts.Expression, target: ts.Type): boolean {
  const source = project.checker.getTypeAtLocation(withoutAssertions(value));
  return mayBeUnconverted(project, source, target);
}

export function isCheckedByCallee(project: Project, value: ts.Expression): boolean {
  const call = callAround(value);
  if (!call) return false;
  const { from, name } = originOf(project, call.expression);
  if (from === 'typeorm') return !TYPEORM_COPIERS.includes(name);
  return from === 'enumkit' && ['revive', 'encode', 'spellings'].includes(name);
}
