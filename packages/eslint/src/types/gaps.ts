import type ts from 'typescript';
import type { Project } from '../rule.ts';
import { asCase, presentMembers, propertyType } from './cases.ts';
import { holdsCase, MAX_DEPTH, type Part, partsOf } from './contents.ts';

function counterpartOf(project: Project, source: ts.Type, wanted: Part, position: number): ts.Type | undefined {
  const named = wanted.property && propertyType(project.checker, source, wanted.property.name);
  if (named) return named;
  const kind = wanted.kind === 'property' ? 'entry' : wanted.kind;
  const alike = partsOf(project, source).filter((part) => part.kind === kind);
  return (alike[position] ?? alike[0])?.type;
}

/**
 * Walks two types side by side, and tells whether `target` has a case where `source` has something that proves
 * nothing, such as `any`.
 */
export function hasGap(
  project: Project,
  source: ts.Type,
  target: ts.Type,
  provesNothing: (source: ts.Type, target: ts.Type) => boolean,
): boolean {
  const { checker } = project;
  const compared = new Map<ts.Type, Set<ts.Type>>();
  const compare = (from: ts.Type, to: ts.Type, depth: number): boolean => {
    if (from === to || depth > MAX_DEPTH || compared.get(from)?.has(to) || !holdsCase(project, to)) return false;
    compared.set(from, (compared.get(from) ?? new Set()).add(to));
    return presentMembers(from).some((given) => {
      if (presentMembers(to).includes(given)) return false;
      if (provesNothing(given, to)) return true;
      if (asCase(checker, given)) return false;
      return presentMembers(to).some(
        (wanted) =>
          !asCase(checker, wanted) &&
          partsOf(project, wanted).some((part, position) => {
            // An async function may return either a value or a promise of it.
            const counterpart = counterpartOf(project, given, part, position) ?? (part.kind === 'awaited' && given);
            return counterpart && compare(counterpart, part.type, depth + 1);
          }),
      );
    });
  };
  return compare(source, target, 0);
}
