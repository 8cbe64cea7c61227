import ts from 'typescript';
import { cached } from '../cache.ts';
import type { Project } from '../rule.ts';
import { packageOf } from '../syntax/origin.ts';
import { asCase, type CaseType, nonNullishMembers, soleCase } from './cases.ts';

/** A value inside another: a property, an item of a collection, what a promise gives, or a value of a record. */
export interface Part {
  readonly kind: 'property' | 'item' | 'awaited' | 'entry' | 'key';
  readonly type: ts.Type;
  readonly property?: ts.Symbol;
}

const LISTS =
  /^(Readonly)?(Array|Set)$|^EnumSet$|^(Async)?(Iterable|IterableIterator|Generator)$|^(Array|Map|Set)Iterator$/;
const PROMISES = /^(Prisma)?Promise(Like)?$|^Observable$/;
/** A type such as `Tree<T> = { next: Tree<T[]> }` expands forever. */
export const MAX_DEPTH = 12;
const MAX_TYPES = 2000;

function objectFlagsOf(type: ts.Type): number {
  return type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
}

export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  return objectFlagsOf(type) & ts.ObjectFlags.Reference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

/** Returns the symbol of a class or an interface that the project did not write. */
function librarySymbolOf(project: Project, type: ts.Type): ts.Symbol | undefined {
  const symbol = type.getSymbol();
  const declaration = symbol?.declarations?.[0];
  if (!declaration || !(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return undefined;
  return packageOf(project, declaration) === 'project' ? undefined : symbol;
}

function partsOfCollection(project: Project, type: ts.Type): Part[] | undefined {
  const { checker } = project;
  const [first, second] = typeArgumentsOf(checker, type);
  if (!first) return undefined;
  if (checker.isTupleType(type)) return typeArgumentsOf(checker, type).map((item) => ({ kind: 'item', type: item }));
  const name = librarySymbolOf(project, type)?.name ?? '';
  if (LISTS.test(name)) return [{ kind: 'item', type: first }];
  if (PROMISES.test(name)) return [{ kind: 'awaited', type: first }];
  if (!/^(Readonly)?Map$/.test(name) || !second) return undefined;
  return [
    { kind: 'key', type: first },
    { kind: 'entry', type: second },
  ];
}

function isData({ flags, valueDeclaration }: ts.Symbol): boolean {
  const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return !(flags & ts.SymbolFlags.Method) && !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

const parts = new WeakMap<ts.Type, Part[]>();

/** Lists the data in a value. Functions, private fields and a library's classes, such as a repository, have none. */
export function partsOf(project: Project, type: ts.Type): readonly Part[] {
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
  return cached(parts, type, () => {
    const { checker } = project;
    if (type.isIntersection()) return type.types.flatMap((member) => partsOf(project, member));
    const collection = partsOfCollection(project, type);
    if (collection) return collection;
    const isOpaque = (librarySymbolOf(project, type)?.flags ?? 0) & ts.SymbolFlags.Class;
    if (isOpaque || type.getCallSignatures().length || type.getConstructSignatures().length) return [];
    if (type.getProperty('tryFromName')) return [];
    return [
      ...type
        .getProperties()
        .filter(isData)
        .map((property): Part => ({ kind: 'property', type: checker.getTypeOfSymbol(property), property })),
      ...checker.getIndexInfosOfType(type).map((index): Part => ({ kind: 'entry', type: index.type })),
    ];
  });
}

/** Makes a test of whether a type, or any data inside it, matches. Each type is searched once. */
function searchFor(
  matches: (project: Project, type: ts.Type) => boolean,
): (project: Project, type: ts.Type) => boolean {
  const known = new WeakMap<ts.Type, boolean>();
  return (project, root) => {
    const seen = new Set<ts.Type>();
    let isComplete = true;
    const search = (type: ts.Type, depth: number): boolean => {
      const answer = known.get(type);
      if (answer !== undefined || seen.has(type)) return !!answer;
      if (depth > MAX_DEPTH || seen.size > MAX_TYPES) {
        isComplete = false;
        return false;
      }
      seen.add(type);
      const inner = (each: ts.Type): boolean => search(each, depth + 1);
      const inParts = (): boolean => {
        if (type.isUnionOrIntersection()) return type.types.some((member) => search(member, depth));
        // A library's interface can hold the project's types only through its type arguments.
        if (librarySymbolOf(project, type)) {
          if (!typeArgumentsOf(project.checker, type).some(inner)) return false;
        }
        return partsOf(project, type).some((part) => inner(part.type));
      };
      const isFound = matches(project, type) || (!asCase(project.checker, type) && inParts());
      if (isFound) known.set(type, true);
      return isFound;
    };
    if (search(root, 0)) return true;
    // A type in a cycle can be cached as empty only after the whole search has ended without a match.
    // A search that fails may still have had a match, in a type argument that no property uses.
    const isEmpty = isComplete && ![...seen].some((type) => known.get(type));
    for (const type of isEmpty ? seen : [root]) known.set(type, false);
    return false;
  };
}

export const holdsCase: (project: Project, type: ts.Type) => boolean = searchFor(
  ({ checker }, type) => !!asCase(checker, type),
);

export const holdsAny: (project: Project, type: ts.Type) => boolean = searchFor(
  (_, type) => !!(type.flags & ts.TypeFlags.Any),
);

/** Lists the parts of a value, or of any member of a union, that hold cases. */
export function partsWithCases(project: Project, type: ts.Type): Part[] {
  return nonNullishMembers(type)
    .flatMap((member) => partsOf(project, member))
    .filter((part) => holdsCase(project, part.type));
}

/** Returns the type of the items of an array or a set. */
export function itemTypeOf(project: Project, type: ts.Type): ts.Type | undefined {
  const [only, ...others] = nonNullishMembers(type);
  return only && !others.length ? partsOf(project, only).find(({ kind }) => kind === 'item')?.type : undefined;
}

/** A type that is one case, a list of cases or an `EnumSet`. */
export interface CaseOrList {
  readonly found: CaseType;
  readonly as: 'one' | 'list' | 'set';
}

export function caseOrListOf(project: Project, type: ts.Type): CaseOrList | undefined {
  const item = itemTypeOf(project, type);
  const found = soleCase(project.checker, item ?? type);
  if (!found) return undefined;
  return { found, as: !item ? 'one' : nonNullishMembers(type)[0]?.getSymbol()?.name === 'EnumSet' ? 'set' : 'list' };
}

/** Describes a container that JSON lacks and `revive` therefore cannot build, as in "a Map". */
export function unsupportedContainerOf(project: Project, type: ts.Type): string | undefined {
  const { checker } = project;
  if (checker.isTupleType(type)) {
    const items = typeArgumentsOf(checker, type).map((item) => item.getNonNullableType());
    return new Set(items).size > 1 ? 'a tuple of mixed types' : undefined;
  }
  const name = partsOfCollection(project, type) && type.getSymbol()?.name.replace(/^Readonly/, '');
  return name && name !== 'Array' && name !== 'EnumSet' ? `${/^[AEIOU]/.test(name) ? 'an' : 'a'} ${name}` : undefined;
}
