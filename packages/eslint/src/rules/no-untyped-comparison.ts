import ts from 'typescript';
import { defineRule, type LintedFile, type Rule } from '../rule.ts';
import { hasOperator, nodesOf, shortText, withoutAssertions } from '../syntax/nodes.ts';
import { lastNameOf, originOf } from '../syntax/origin.ts';
import { type CaseType, caseAt, isScalar, isUntyped, soleCase, someCase, unionMembers } from '../types/cases.ts';
import { caseOrListOf, itemTypeOf, partsOf } from '../types/contents.ts';
import { comparisonsOf, hiddenComparisonsOf, isCaseOrValue, validatedCaseAt } from '../uses/comparisons.ts';
import { hiddenCaseAt, underlyingTypeOf } from '../uses/hidden-cases.ts';
import { checksPlainValues, LISTING_METHODS } from '../uses/validators.ts';

type File = LintedFile<'compared' | 'either' | 'searched' | 'validated' | 'typeOf'>;

const SEARCHES = ['includes', 'indexOf', 'lastIndexOf', 'has'];
const EQUALITY_TESTS = /^(is|eq|isEqual|isDeepStrictEqual)$/;
const SCALAR_TESTS = /^is(String|Number|Int|Integer|SafeInteger|Finite)$/;
const LIBRARIES_OF_TESTS = /^(built-in|node|lodash.*|class-validator)$/;

function reportPlain(file: File, node: ts.Expression, { name, isPure }: CaseType): void {
  const conversion = `${name}.${isPure ? 'tryFromName' : 'tryFrom'}(${shortText(withoutAssertions(node))})`;
  file.report(node, 'compared', { enum: name, conversion });
}

function reportPossibleCase(file: File, node: ts.Expression, { name }: CaseType): void {
  file.report(node, 'either', { enum: name, value: shortText(node) });
}

function checkOperators(file: File): void {
  const { checker, source } = file;
  for (const { found, caseSide, other, otherType } of comparisonsOf(checker, source)) {
    const isHidden = [caseSide, other].some((side) => isUntyped(checker.getTypeAtLocation(side)));
    const mayBeScalar = isUntyped(otherType) || isScalar(otherType);
    if ((isHidden && mayBeScalar) || isCaseOrValue(checker, otherType)) reportPlain(file, other, found);
  }
  // A `switch` gets one report, however many labels it has.
  for (const [hidden, found] of new Map(hiddenComparisonsOf(file, source).map((each) => [each.hidden, each.found]))) {
    reportPossibleCase(file, hidden, found);
  }
  for (const { left, right } of nodesOf(source, ts.isBinaryExpression).filter((node) =>
    hasOperator(node, '===', '!=='),
  )) {
    const [literal, other] = ts.isLiteralExpression(left) ? [left, right] : [right, left];
    const type = ts.isLiteralExpression(literal) ? checker.getTypeAtLocation(other) : undefined;
    const found = type && isCaseOrValue(checker, type) ? someCase(checker, type) : undefined;
    if (found?.values.map(String).includes((literal as ts.LiteralExpression).text))
      reportPossibleCase(file, other, found);
  }
}

function checkSearch(file: File, collection: ts.Expression, sought: ts.Expression): void {
  const { checker } = file;
  const type = underlyingTypeOf(file, collection);
  const item = itemTypeOf(file, type) ?? partsOf(file, type).find(({ kind }) => kind === 'key')?.type ?? type;
  const isUnchecked = isUntyped(checker.getTypeAtLocation(sought));
  const found = caseAt(checker, withoutAssertions(sought)) ?? validatedCaseAt(checker, sought);
  if (found) {
    const conversion = `${found.name}.${found.isPure ? 'fromName' : 'from'}`;
    if (isUntyped(item) || (isUnchecked && isScalar(item))) {
      file.report(collection, 'searched', { enum: found.name, conversion });
    }
    return;
  }
  const hidden = isScalar(item) && hiddenCaseAt(file, sought);
  if (hidden) reportPossibleCase(file, sought, hidden);
  // The compiler, or `no-unconverted-value`, checks what is sought among cases whose type is not hidden.
  const listed = type !== checker.getTypeAtLocation(collection) && soleCase(checker, item);
  if (listed && (isUnchecked || isScalar(checker.getTypeAtLocation(sought)))) reportPlain(file, sought, listed);
}

function checkScalarTest(file: File, test: ts.Node, tested: ts.Expression): void {
  const type = file.checker.getTypeAtLocation(tested);
  const found = !unionMembers(type).some(isScalar) && someCase(file.checker, type);
  if (found) file.report(test, 'typeOf', { enum: found.name, value: shortText(tested) });
}

function checkCall(file: File, call: ts.CallExpression): void {
  const { checker } = file;
  const {
    expression: callee,
    arguments: [first, second],
  } = call;
  const name = lastNameOf(callee);
  const isFromLibrary = (): boolean => LIBRARIES_OF_TESTS.test(originOf(file, callee).from);
  if (!first) return;
  if (ts.isPropertyAccessExpression(callee) && SEARCHES.includes(name)) {
    checkSearch(file, callee.expression, first);
  } else if (LISTING_METHODS.test(name) && checksPlainValues(originOf(file, callee))) {
    const listed = ts.isSpreadElement(first) ? first.expression : first;
    const found = caseOrListOf(file, checker.getTypeAtLocation(listed))?.found;
    if (found) file.report(listed, 'validated', { callee: name, enum: found.name });
  } else if (SCALAR_TESTS.test(name) && isFromLibrary()) {
    checkScalarTest(file, call, first);
  } else if (second && EQUALITY_TESTS.test(name) && isFromLibrary()) {
    const [side, other] = caseAt(checker, first) ? [first, second] : [second, first];
    const found = caseAt(checker, side);
    const type = checker.getTypeAtLocation(other);
    if (found && (isUntyped(type) || isScalar(type))) reportPlain(file, other, found);
  }
}

function checkTypeOf(file: File, test: ts.TypeOfExpression): void {
  const { parent } = test;
  const others = ts.isSwitchStatement(parent)
    ? parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression)
    : hasOperator(parent, '===', '!==', '==', '!=')
      ? [parent.left, parent.right]
      : [];
  if (others.some((other) => ts.isStringLiteralLike(other) && /^(string|number)$/.test(other.text))) {
    checkScalarTest(file, test, test.expression);
  }
}

export const noUntypedComparison: Rule = defineRule({
  description: 'Disallow comparing a case with something that may be a plain value',
  messages: {
    compared: 'This may be a plain value, which never equals a case of {{enum}}. Compare `{{conversion}}`.',
    either:
      'This may be a case, which never equals its plain value. Compare `{{enum}}.tryFrom({{value}})` with the case.',
    searched:
      'This collection may hold plain values, which never equal a case of {{enum}}. Convert its items with `{{conversion}}` first.',
    validated:
      '`{{callee}}` compares plain input with these cases, so it never matches. Pass their values, as in `{{enum}}.values()`.',
    typeOf: 'A case is an object, so this test for a string or a number always fails. Write `{{enum}}.is({{value}})`.',
  },
  check(file: File) {
    checkOperators(file);
    for (const call of nodesOf(file.source, ts.isCallExpression)) checkCall(file, call);
    for (const test of nodesOf(file.source, ts.isTypeOfExpression)) checkTypeOf(file, test);
  },
});
