import ts from 'typescript';
import { insert, literal, parenthesizedIfNeeded, replace } from '../../syntax/edits.ts';
import {
  hasDescendant,
  hasOperator,
  isRead,
  isReference,
  nodesOf,
  scalarAt,
  withoutAssertions,
  withParentheses,
} from '../../syntax/nodes.ts';
import { type CaseType, caseAt, caseNameAt, isScalar, isUntyped, nonNullishMembers } from '../../types/cases.ts';
import { baseOf, classesOf } from '../../types/declarations.ts';
import {
  type Comparison,
  comparisonsOf,
  type HiddenComparison,
  hiddenComparisonsOf,
  isCaseOrValue,
} from '../../uses/comparisons.ts';
import { missingCases } from '../../uses/switches.ts';
import { isCondition, type TruthTest, truthTestsOf } from '../../uses/truth-tests.ts';
import {
  append,
  caseFor,
  nullabilityOf,
  type Rewrite,
  type Rewriter,
  rewrite,
  toValue,
  toValueLoosely,
} from '../rewrite.ts';

function rewriteComparison(file: Rewriter, { found, caseSide, other, otherType }: Comparison): Rewrite | undefined {
  const { checker } = file;
  if (!found.valueType || !(isUntyped(otherType) || isScalar(otherType) || isCaseOrValue(checker, otherType)))
    return undefined;
  const member = caseFor(file, found, withoutAssertions(other));
  if (member) return rewrite(other, member);

  const { parent } = other;
  const labels = ts.isSwitchStatement(parent) ? parent.caseBlock.clauses.filter(ts.isCaseClause) : undefined;
  if (!labels && isScalar(otherType)) {
    const isSubject = ts.isSwitchStatement(caseSide.parent);
    const kinds = new Set(nonNullishMembers(otherType).map(({ flags }) => !!(flags & ts.TypeFlags.StringLike)));
    // `string | number` is what a type may be while another file still waits for its fixes.
    const read = nullabilityOf(file, other) === 'never' || scalarAt(other) !== undefined ? toValueLoosely : toValue;
    if (!isSubject && kinds.size === 1) return read(file, withoutAssertions(caseSide));
  }
  // `tryFrom` takes the plain value and the case alike, but its `null` must not equal the other side.
  const sides = labels?.map(({ expression }) => expression) ?? [caseSide];
  const isSafe = sides.every(
    (side) => caseAt(checker, side)?.enumName === found.enumName && nullabilityOf(file, side) === 'never',
  );
  const name = isSafe && file.imports.enumName(found, other);
  return name
    ? { node: other, edits: [insert(other.getStart(), `${name}.tryFrom(`), insert(other.end, ')')] }
    : undefined;
}

/** `tryFrom` takes the plain value and the case alike, so this is right whichever the `any` holds. */
function rewriteHiddenComparison(
  file: Rewriter,
  { found, hidden, literal: value }: HiddenComparison,
): Rewrite | undefined {
  const name = !ts.isSwitchStatement(hidden.parent) && file.imports.enumName(found, hidden);
  const member = name && caseFor(file, found, value);
  if (!member) return undefined;
  return {
    node: hidden,
    edits: [insert(hidden.getStart(), `${name}.tryFrom(`), insert(hidden.end, ')'), replace(value, member)],
  };
}

/** `==` compares a case by its value already, but the compiler refuses it. */
function rewriteLooseComparison(file: Rewriter, node: ts.BinaryExpression): Rewrite | undefined {
  const { checker } = file;
  const [side, other] = caseAt(checker, node.left) ? [node.left, node.right] : [node.right, node.left];
  const isMixed = caseAt(checker, side)?.valueType && isScalar(checker.getTypeAtLocation(other));
  return isMixed ? toValueLoosely(file, side) : undefined;
}

/** An enum with a body or with properties was written for enumkit, where `if (level)` can only mean "is there one". */
function looksConverted(file: Rewriter, found: CaseType): boolean {
  const declaration = classesOf(file, found)[0]?.valueDeclaration;
  const base = declaration && ts.isClassDeclaration(declaration) && !declaration.members.length && baseOf(declaration);
  const cases = base && ts.isCallExpression(base) && base.arguments[1];
  return !!cases && !hasDescendant(cases, (node) => node !== cases && ts.isObjectLiteralExpression(node));
}

function rewriteTruthTest(file: Rewriter, { node, found }: TruthTest): Rewrite | undefined {
  if (!looksConverted(file, found) || !caseAt(file.checker, node)) return undefined;
  // Code that tests a value often expects it to be missing, whatever its type says.
  if (isCondition(node)) return append(node, '?.value');
  const { parent } = withParentheses(node);
  if (!hasOperator(parent, '||') || !isReference(node) || hasOperator(parent.parent, '||')) return undefined;
  const test = `${node.getText()}?.value`;
  return rewrite(parent, parenthesizedIfNeeded(parent, `${test} ? ${node.getText()} : ${parent.right.getText()}`));
}

/** The compiler knows that a switch over the name is exhaustive, which a function that must return relies on. */
function rewriteSwitch(file: Rewriter, node: ts.SwitchStatement): Rewrite | undefined {
  const { checker } = file;
  const { expression: subject, caseBlock } = node;
  const found = caseAt(checker, subject);
  const labels = caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
  const isComplete = found && missingCases(checker, node, found)?.length === 0 && labels.length === found.names.length;
  if (!isComplete || !ts.isLeftHandSideExpression(subject)) return undefined;

  const fallback = caseBlock.clauses.find(ts.isDefaultClause);
  const proofs = [...nodesOf(file.source, ts.isIdentifier), ...nodesOf(file.source, ts.isPropertyAccessExpression)]
    .filter((each) => fallback && fallback.pos <= each.pos && each.end <= fallback.end)
    .filter((each) => each.getText() === subject.getText() && isRead(each))
    .filter((each) => (checker.getContextualType(each)?.flags ?? 0) & ts.TypeFlags.Never);
  const givesValue = (each: ts.Node): boolean =>
    (ts.isReturnStatement(each) && !!each.expression) || hasOperator(each, '=');
  if (fallback ? !proofs.length : !hasDescendant(caseBlock, givesValue)) return undefined;

  const name = nullabilityOf(file, subject) === 'never' ? '.name' : '?.name';
  const edits = [
    ...[subject, ...proofs].map(({ end }) => insert(end, name)),
    ...labels.map((label) => replace(label, literal(file.source, caseNameAt(checker, label) ?? ''))),
  ];
  return { node: subject, edits };
}

/** Rewrites the comparisons, truth tests and switches that relied on a case being its value. */
export function rewriteConditions(file: Rewriter): Rewrite[] {
  const { checker, source } = file;
  const loose = nodesOf(source, ts.isBinaryExpression).filter((node) => hasOperator(node, '==', '!='));
  return [
    ...comparisonsOf(checker, source).map((comparison) => rewriteComparison(file, comparison)),
    ...hiddenComparisonsOf(file, source).map((comparison) => rewriteHiddenComparison(file, comparison)),
    ...loose.map((node) => rewriteLooseComparison(file, node)),
    ...truthTestsOf(file).map((test) => rewriteTruthTest(file, test)),
    ...nodesOf(source, ts.isSwitchStatement).map((node) => rewriteSwitch(file, node)),
  ].filter((each) => each !== undefined);
}
