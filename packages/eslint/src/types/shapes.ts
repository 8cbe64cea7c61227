import type ts from 'typescript';
import type { Project } from '../rule.ts';
import { asCase, asEnum, isUntyped, literalsOf, nonNullishMembers, propertyType } from './cases.ts';
import { caseOrListOf, holdsCase, itemTypeOf, MAX_DEPTH, partsOf, unsupportedContainerOf } from './contents.ts';

/** Tells whether `revive`, with a shape of this type, would leave a plain value where `held` has a case. */
export function shapeMissesCase(project: Project, rootShape: ts.Type, rootHeld: ts.Type): boolean {
  const { checker } = project;
  const compared = new Map<ts.Type, Set<ts.Type>>();
  const misses = (shape: ts.Type | undefined, held: ts.Type, depth: number): boolean => {
    if (depth > MAX_DEPTH || !holdsCase(project, held)) return false;
    if (!shape) return true;
    // A shape that is typed as `Shape`, or chosen at run time, does not show which enums it lists.
    if (isUntyped(shape) || shape.isUnion() || compared.get(shape)?.has(held)) return false;
    compared.set(shape, (compared.get(shape) ?? new Set()).add(held));

    const [marker] = literalsOf(propertyType(checker, shape, '~kind'));
    const inner = propertyType(checker, shape, '~inner');
    if (marker === 'maybe') return misses(inner, held, depth);
    const named = asEnum(checker, shape);
    return nonNullishMembers(held).some((member) => {
      const found = asCase(checker, member);
      if (found) return !named || (!!named.enumName && !!found.enumName && named.enumName !== found.enumName);
      if (!holdsCase(project, member)) return false;
      if (unsupportedContainerOf(project, member)) return true;
      if (named || (marker === 'set') !== (caseOrListOf(project, member)?.as === 'set')) return true;
      return partsOf(project, member).some(({ kind, type, property }) => {
        if (marker) return misses(inner, type, depth + 1);
        const part = property
          ? (propertyType(checker, shape, property.name) ?? shape.getStringIndexType())
          : kind === 'item'
            ? itemTypeOf(project, shape)
            : undefined;
        return misses(part, type, depth + 1);
      });
    });
  };
  return misses(rootShape, rootHeld, 0);
}
