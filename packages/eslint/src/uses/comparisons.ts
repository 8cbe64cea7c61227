import ts from 'typescript';
import type { Project } from '../rule.ts';
import { callTaking, hasOperator, nodesOf, scalarAt, withoutAssertions } from '../syntax/nodes.ts';
import { lastNameOf } from '../syntax/origin.ts';
import { type CaseType, caseAt, isScalar, propertyType, soleCase, someCase, unionMembers } from '../types/cases.ts';
import { hiddenCaseAt } from './hidden-cases.ts';

/** A case that is compared with something else. */
export interface Comparison {
  readonly found: CaseType;
  readonly caseSide: ts.Expression;
  readonly other: ts.Expression;
  /** The type of `other` without its assertions. */
  readonly otherType: ts.Type;
}

/**
 * Recognises `dto.status` in `@ValidateIf((dto) => …)`. The callback's parameter is typed `any`, but it is the instance
 * of the class around it, whose fields are converted by then.
 */
export function validatedCaseAt(checker: ts.TypeChecker, node: ts.Expression): CaseType | undefined {
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  const callback = ts.findAncestor(node, ts.isArrowFunction);
  const call = callback && callTaking(callback);
  if (!call || lastNameOf(call.expression) !== 'ValidateIf') return undefined;
  const owner = ts.findAncestor(call, ts.isClassDeclaration);
  const isInstance = callback.parameters[0]?.name.getText() === node.expression.text;
  const field =
    owner && isInstance ? propertyType(checker, checker.getTypeAtLocation(owner), node.name.text) : undefined;
  return field && soleCase(checker, field);
}

/** Recognises a type such as `Status | string`, in which one value may be either a case or a plain value. */
export function isCaseOrValue(checker: ts.TypeChecker, type: ts.Type): boolean {
  const values = someCase(checker, type)?.valueType;
  const scalars = unionMembers(type).filter(isScalar);
  return (
    !!values && unionMembers(values).some((value) => scalars.some((each) => checker.isTypeAssignableTo(value, each)))
  );
}

/** Lists the two sides of each comparison by identity, and the subject of a `switch` with each of its labels. */
function pairsOf(source: ts.SourceFile): (readonly [ts.Expression, ts.Expression])[] {
  const operands = nodesOf(source, ts.isBinaryExpression)
    .filter((node) => hasOperator(node, '===', '!=='))
    .map(({ left, right }) => [left, right] as const);
  const labels = nodesOf(source, ts.isCaseClause).map(
    ({ expression, parent }) => [parent.parent.expression, expression] as const,
  );
  return [...operands, ...labels];
}

/** An `any` that may be a case, and the literal with a case's value that it is compared with. */
export interface HiddenComparison {
  readonly found: CaseType;
  readonly hidden: ts.Expression;
  readonly literal: ts.Expression;
}

export function hiddenComparisonsOf(project: Project, source: ts.SourceFile): HiddenComparison[] {
  return pairsOf(source).flatMap(([left, right]) => {
    const [hidden, literal] = scalarAt(left) === undefined ? [left, right] : [right, left];
    const value = scalarAt(literal);
    if (value === undefined || validatedCaseAt(project.checker, hidden)) return [];
    const found = hiddenCaseAt(project, hidden);
    return found?.values.includes(value) ? { found, hidden, literal } : [];
  });
}

/** Lists the comparisons by identity that have a case on just one side, and such subjects and labels of a `switch`. */
export function comparisonsOf(checker: ts.TypeChecker, source: ts.SourceFile): Comparison[] {
  const reported = new Set<ts.Node>();
  return pairsOf(source).flatMap(([left, right]) => {
    const [leftCase, rightCase] = [left, right]
      .map(withoutAssertions)
      .map((side) => caseAt(checker, side) ?? validatedCaseAt(checker, side));
    const found = leftCase ?? rightCase;
    const [caseSide, other] = leftCase ? [left, right] : [right, left];
    if (!found || (leftCase && rightCase) || reported.has(other)) return [];
    reported.add(other);
    return { found, caseSide, other, otherType: checker.getTypeAtLocation(withoutAssertions(other)) };
  });
}
