import ts from 'typescript';
import { cached } from '../cache.ts';
import { withoutParentheses } from '../syntax/nodes.ts';

export type Scalar = string | number;

/** Describes a type whose values are cases of an enum. */
export interface CaseType {
  /** What the code calls the enum. */
  readonly name: string;
  /** Absent for a case of any enum, such as `AnyCase`. */
  readonly enumName: string | undefined;
  /** Absent where the type is that of the class's base, as for `Status.Paid`. `classesOf` finds those too. */
  readonly enumClass: ts.Symbol | undefined;
  /** The names that the case may have: fewer than the enum's for a subset. */
  readonly names: readonly string[];
  readonly isPure: boolean;
  /** Absent for a pure enum, and for a type that has only what all cases have, such as `Sibling`. */
  readonly valueType: ts.Type | undefined;
  readonly values: readonly Scalar[];
}

export function unionMembers(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function nonNullishMembers(type: ts.Type): readonly ts.Type[] {
  const nullish = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
  return unionMembers(type).filter(({ flags }) => !(flags & nullish));
}

export function isAny(type: ts.Type): boolean {
  // A type that fails to resolve is also flagged as `any`. The compiler already reports those.
  return !!(type.flags & ts.TypeFlags.Any) && (type as { intrinsicName?: string }).intrinsicName !== 'error';
}

export function isUntyped(type: ts.Type): boolean {
  return isAny(type) || !!(type.flags & ts.TypeFlags.Unknown);
}

/** Tells whether a type is a string or a number, where it is not `null` or `undefined`. */
export function isScalar(type: ts.Type): boolean {
  const members = nonNullishMembers(type);
  const flags = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike;
  const isOne = (member: ts.Type): boolean =>
    member.isIntersection() ? member.types.some(isOne) : !!(member.flags & flags);
  return members.length > 0 && members.every(isOne);
}

export function propertyType(checker: ts.TypeChecker, type: ts.Type, name: string): ts.Type | undefined {
  const property = type.getProperty(name);
  return property && checker.getTypeOfSymbol(property);
}

export function literalsOf(type: ts.Type | undefined): Scalar[] {
  return (type ? unionMembers(type) : []).flatMap((member) =>
    member.isStringLiteral() || member.isNumberLiteral() ? [member.value] : [],
  );
}

function classOf(type: ts.Type): ts.Symbol | undefined {
  const parts = type.isIntersection() ? type.types : [type];
  return parts.map((part) => part.getSymbol()).find((symbol) => symbol && symbol.flags & ts.SymbolFlags.Class);
}

const caseTypes = new WeakMap<ts.Type, CaseType | undefined>();

/** Recognises a case by its members, so it does not matter where the type came from. A union is not one. */
export function asCase(checker: ts.TypeChecker, given: ts.Type): CaseType | undefined {
  if (!(given.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.TypeParameter))) return undefined;
  return cached(caseTypes, given, () => {
    const type = given.isTypeParameter() ? checker.getBaseConstraintOfType(given) : given;
    if (!type || !['enumName', 'ordinal', 'name'].every((member) => type.getProperty(member))) return undefined;
    const enumName = literalsOf(propertyType(checker, type, 'enumName'))[0] as string | undefined;
    const enumClass = classOf(type);
    const valueType = propertyType(checker, type, 'value');
    return {
      name: (enumClass?.name === 'default' ? undefined : enumClass?.name) ?? enumName ?? 'TheEnum',
      enumName,
      enumClass,
      names: literalsOf(propertyType(checker, type, 'name')) as string[],
      isPure: !valueType && !!type.getProperty('toJSON'),
      valueType,
      values: literalsOf(valueType),
    };
  });
}

/** Finds a case among the members of a union. */
export function someCase(checker: ts.TypeChecker, type: ts.Type): CaseType | undefined {
  return unionMembers(type)
    .map((member) => asCase(checker, member))
    .find(Boolean);
}

/** Recognises a type that is a case of one enum, where it is not `null` or `undefined`. */
export function soleCase(checker: ts.TypeChecker, type: ts.Type): CaseType | undefined {
  const [first, ...others] = nonNullishMembers(type).map((member) => asCase(checker, member));
  if (!first || others.some((other) => !other || other.enumName !== first.enumName)) return undefined;
  if (!others.length) return first;
  return { ...first, names: [...new Set([first, ...others].flatMap((each) => each?.names ?? []))] };
}

export function caseAt(checker: ts.TypeChecker, node: ts.Node): CaseType | undefined {
  return soleCase(checker, checker.getTypeAtLocation(node));
}

/** Recognises an enum or a view itself, and describes its cases. */
export function asEnum(checker: ts.TypeChecker, type: ts.Type): CaseType | undefined {
  if (!type.getProperty('tryFromName') || !type.getProperty('cases')) return undefined;
  const made = type.getConstructSignatures()[0] ?? propertyType(checker, type, 'fromName')?.getCallSignatures()[0];
  return made && asCase(checker, made.getReturnType());
}

export function enumAt(checker: ts.TypeChecker, node: ts.Node): CaseType | undefined {
  return asEnum(checker, checker.getTypeAtLocation(node));
}

/** Returns `Paid` for `Status.Paid` and for `Status['Paid']`. A constant of the class is not a case's name. */
export function caseNameAt(checker: ts.TypeChecker, given: ts.Expression): string | undefined {
  const node = withoutParentheses(given);
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return undefined;
  const key = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  const isWritten = ts.isPropertyAccessExpression(node) || ts.isStringLiteralLike(key);
  const name = isWritten ? (key as ts.Identifier).text : undefined;
  return name !== undefined && enumAt(checker, node.expression)?.names.includes(name) ? name : undefined;
}

export function isNumeric({ values }: CaseType): boolean {
  return typeof values[0] === 'number';
}
