import ts from 'typescript';
import { callTaking, hasOperator, nodesOf, withoutAssertions } from '../syntax/nodes.ts';
import { lastNameOf } from '../syntax/origin.ts';
import { type CaseType, caseAt, isScalar, propertyType, soleCase, someCase, unionMembers } from '../types/cases.ts';

/** A case that is compared with something else. */
export interface Comparison {
  readonly found: CaseType;
  readonly caseSide: ts.Expression;
  readonly other: ts.Expression;
  /** Without regard to assertions. */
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

/** Recognises a type such as `Status | string`, in which one value may come either as its case or as it is. */
export function isCaseOrValue(checker: ts.TypeChecker, type: ts.Type): boolean {
  const values = someCase(checker, type)?.valueType;
  const scalars = unionMembers(type).filter(isScalar);
  return (
    !!values && unionMembers(values).some((value) => scalars.some((each) => checker.isTypeAssignableTo(value, each)))
  );
}

/** Lists the comparisons by identity that have a case on just one side, and such subjects and labels of a `switch`. */
export function comparisonsOf(checker: ts.TypeChecker, source: ts.SourceFile): Comparison[] {
  const pairs = nodesOf(source, ts.isBinaryExpression)
    .filter((node) => hasOperator(node, '===', '!=='))
    .map(({ left, right }) => [left, right] as const);
  const labels = nodesOf(source, ts.isCaseClause).map(
    ({ expression, parent }) => [parent.parent.expression, expression] as const,
  );
  const reported = new Set<ts.Node>();
  return [...pairs, ...labels].flatMap(([left, right]) => {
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
