import ts from 'typescript';
import type { Project } from '../rule.ts';
import { asCase, type CaseType, isScalar, isUntyped, nonNullishMembers, propertyType, unionMembers } from './cases.ts';
import { holdsCase, MAX_DEPTH, type Part, partsOf } from './contents.ts';

const MAX_VISITS = 100;

function counterpartOf(project: Project, source: ts.Type, wanted: Part, position: number): ts.Type | undefined {
  const named = wanted.property && propertyType(project.checker, source, wanted.property.name);
  if (named) return named;
  const kind = wanted.kind === 'property' ? 'entry' : wanted.kind;
  const alike = partsOf(project, source).filter((part) => part.kind === kind);
  return (alike[position] ?? alike[0])?.type;
}

/**
 * Walks two types side by side, and tells whether `target` has a case where `source` has a type for which
 * `isSuspect` is true, such as `any`.
 */
export function hasMismatch(
  project: Project,
  source: ts.Type,
  target: ts.Type,
  isSuspect: (source: ts.Type, target: ts.Type) => boolean,
): boolean {
  const { checker } = project;
  const compared = new Map<ts.Type, Set<ts.Type>>();
  const compare = (from: ts.Type, to: ts.Type, depth: number): boolean => {
    if (from === to || depth > MAX_DEPTH || compared.get(from)?.has(to) || !holdsCase(project, to)) return false;
    compared.set(from, (compared.get(from) ?? new Set()).add(to));
    return nonNullishMembers(from).some((given) => {
      if (nonNullishMembers(to).includes(given)) return false;
      if (isSuspect(given, to)) return true;
      if (asCase(checker, given)) return false;
      return nonNullishMembers(to).some(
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

/** Tells whether a type says too little to rule out a plain value: it is untyped, a scalar, or has no known fields. */
function isVague({ checker }: Project, source: ts.Type, target: ts.Type): boolean {
  if (isUntyped(source) || source.flags & ts.TypeFlags.NonPrimitive) return true;
  if (isScalar(source)) return !unionMembers(target).some(isScalar);
  const isEmpty = source.flags & ts.TypeFlags.Object && !source.getProperties().length;
  const isLiteral = (source.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral;
  return !!isEmpty && !isLiteral && !checker.getIndexInfosOfType(source).length;
}

/** Tells whether a value of the type `source` may have a plain value where `target` has a case. */
export function mayBeUnconverted(project: Project, source: ts.Type, target: ts.Type): boolean {
  return hasMismatch(project, source, target, (from, to) => isVague(project, from, to));
}

/** A case in a place that is typed as a string or a number. */
export interface MisplacedCase {
  readonly found: CaseType;
  /** Such as `.role.id`, or empty for the value itself. */
  readonly path: string;
}

/** The opposite of `mayBeUnconverted`: finds a case in `actual` where all the `expected` types want a plain value. */
export function findMisplacedCase(
  project: Project,
  actual: ts.Type,
  expected: readonly ts.Type[],
  seen: Set<ts.Type> = new Set(),
): MisplacedCase | undefined {
  const { checker } = project;
  const wanted = expected.flatMap((type) => nonNullishMembers(checker.getBaseConstraintOfType(type) ?? type));
  if (!wanted.length || wanted.some(isUntyped) || !holdsCase(project, actual)) return undefined;
  for (const given of nonNullishMembers(actual)) {
    if (wanted.some((type) => checker.isTypeAssignableTo(given, type))) continue;
    const found = asCase(checker, given);
    if (found && wanted.some(isScalar) && !wanted.some((type) => asCase(checker, type))) return { found, path: '' };
    if (found || seen.has(given) || seen.size > MAX_VISITS) continue;
    seen.add(given);
    for (const [position, part] of partsOf(project, given).entries()) {
      const counterparts = wanted.flatMap((type) => counterpartOf(project, type, part, position) ?? []);
      const inner = findMisplacedCase(project, part.type, counterparts, seen);
      if (inner) return { ...inner, path: (part.property ? `.${part.property.name}` : '[…]') + inner.path };
    }
  }
  return undefined;
}
