import ts from 'typescript';
import { defineRule, type Rule } from '../rule.ts';
import { briefly, hasOperator, nodesOf, withoutAssertions } from '../syntax/nodes.ts';
import { caseAt, isScalar, isUntyped, someCase, unionMembers } from '../types/cases.ts';
import { itemTypeOf } from '../types/contents.ts';

import { comparisonsOf, isCaseOrValue, validatedCaseAt } from '../uses/comparisons.ts';

const SEARCHES = ['includes', 'indexOf', 'lastIndexOf', 'has'];

export const noUntypedComparison: Rule = defineRule({
  description: 'Disallow comparing a case with something that may be a plain value',
  messages: {
    compared: 'This may be a plain value, which never equals a case of {{enum}}. Compare `{{conversion}}`.',
    either:
      'This may be a case, which never equals its plain value. Compare `{{enum}}.tryFrom({{value}})` with the case.',
    searched:
      'This collection may hold plain values, which never equal a case of {{enum}}. Convert its items with `{{conversion}}` first.',
    typeOf: 'A case is an object, so it does not pass for a string or a number. Write `{{enum}}.is({{value}})`.',
  },
  check(file) {
    const { checker, source } = file;
    for (const { found, caseSide, other, otherType } of comparisonsOf(checker, source)) {
      const isHidden = [caseSide, other].some((side) => isUntyped(checker.getTypeAtLocation(side)));
      const mayBeScalar = isUntyped(otherType) || isScalar(otherType);
      if (!(isHidden && mayBeScalar) && !isCaseOrValue(checker, otherType)) continue;
      const lookup = found.isPure ? 'tryFromName' : 'tryFrom';
      const conversion = `${found.name}.${lookup}(${briefly(withoutAssertions(other))})`;
      file.report(other, 'compared', { enum: found.name, conversion });
    }

    for (const { left, right } of nodesOf(source, ts.isBinaryExpression).filter((node) =>
      hasOperator(node, '===', '!=='),
    )) {
      const [literal, other] = ts.isLiteralExpression(left) ? [left, right] : [right, left];
      const type = ts.isLiteralExpression(literal) ? checker.getTypeAtLocation(other) : undefined;
      const found = type && isCaseOrValue(checker, type) ? someCase(checker, type) : undefined;
      if (found?.values.map(String).includes((literal as ts.LiteralExpression).text)) {
        file.report(other, 'either', { enum: found.name, value: briefly(other) });
      }
    }

    for (const { expression: callee, arguments: given } of nodesOf(source, ts.isCallExpression)) {
      if (!ts.isPropertyAccessExpression(callee) || !SEARCHES.includes(callee.name.text) || !given[0]) continue;
      const found = caseAt(checker, withoutAssertions(given[0])) ?? validatedCaseAt(checker, given[0]);
      if (!found) continue;
      const collection = checker.getTypeAtLocation(callee.expression);
      const item = itemTypeOf(file, collection) ?? collection;
      const isHidden = isUntyped(checker.getTypeAtLocation(given[0])) && isScalar(item);
      if (!isUntyped(item) && !isHidden) continue;
      const conversion = `${found.name}.${found.isPure ? 'fromName' : 'from'}`;
      file.report(callee.expression, 'searched', { enum: found.name, conversion });
    }

    for (const test of nodesOf(source, ts.isTypeOfExpression)) {
      const { parent, expression } = test;
      if (!hasOperator(parent, '===', '!==', '==', '!=')) continue;
      const other = parent.left === test ? parent.right : parent.left;
      if (!ts.isStringLiteralLike(other) || !/^(string|number)$/.test(other.text)) continue;
      const type = checker.getTypeAtLocation(expression);
      const found = !unionMembers(type).some(isScalar) && someCase(checker, type);
      if (found) file.report(parent, 'typeOf', { enum: found.name, value: briefly(expression) });
    }
  },
});
