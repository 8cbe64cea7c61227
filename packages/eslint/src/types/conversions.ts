import type ts from 'typescript';
import type { Project } from '../rule.ts';
import { isPlainName } from '../syntax/edits.ts';
import { type CaseType, presentMembers, someCase } from './cases.ts';
import { holdingOf, holdsCase, partsOf } from './contents.ts';

const SHOWN_DEPTH = 4;
const SHOWN_FIELDS = 6;

/** Names the enum as an adapter takes it: a pure one needs a view. */
export function backedName({ name, isPure }: CaseType): string {
  return isPure ? `byName(${name})` : name;
}

/** Writes the shape that `revive` takes for a type that holds cases. A large or recursive one ends in `…`. */
export function shapeOf(project: Project, type: ts.Type, outer: readonly ts.Type[] = []): string {
  const found = someCase(project.checker, type);
  if (found) return backedName(found);
  const holding = holdingOf(project, type);
  if (holding?.as === 'set') return `setOf(${backedName(holding.found)})`;
  const holder = presentMembers(type).find((member) => holdsCase(project, member));
  if (!holder || outer.includes(holder) || outer.length > SHOWN_DEPTH) return '…';

  const inner = (part: ts.Type): string => shapeOf(project, part, [...outer, holder]);
  const parts = partsOf(project, holder).filter((part) => holdsCase(project, part.type));
  const [first] = parts;
  if (!first) return '…';
  if (first.kind === 'awaited') return inner(first.type);
  if (first.kind === 'entry') return `recordOf(${inner(first.type)})`;
  if (first.kind !== 'property') return `[${inner(first.type)}]`;
  const fields = parts.slice(0, SHOWN_FIELDS).map(({ property, type: field }) => {
    const name = property?.name ?? '…';
    return `${isPlainName(name) ? name : JSON.stringify(name)}: ${inner(field)}`;
  });
  return `{ ${fields.join(', ')}${parts.length > SHOWN_FIELDS ? ', …' : ''} }`;
}

/** Writes the call that makes a value of this type from what came from outside. */
export function conversionTo(project: Project, type: ts.Type, value: string): string {
  const found = someCase(project.checker, project.checker.getAwaitedType(type) ?? type);
  if (found) return `${found.name}.${found.isPure ? 'fromName' : 'from'}(${value})`;
  return `revive(${value}, ${shapeOf(project, type)})`;
}
