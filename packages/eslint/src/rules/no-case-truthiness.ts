import ts from 'typescript';
import { defineRule, type Rule } from '../rule.ts';
import { nodesOf, shortText } from '../syntax/nodes.ts';
import { type CaseType, isNumeric } from '../types/cases.ts';
import { caseOrListOf } from '../types/contents.ts';
import { hasFalsyValue, truthTestsOf } from '../uses/truth-tests.ts';

export const noCaseTruthiness: Rule = defineRule({
  description: 'Disallow using a case as a condition if its value may be 0 or the empty string',
  messages: {
    tested:
      'A case is always truthy, even the case of {{enum}} whose value is {{falsy}}. Write `{{value}}?.value` to test the value, or `{{value}} != null` to test that there is a case.',
  },
  check(file) {
    const { checker, source } = file;
    const report = (node: ts.Node, found: CaseType, value: string): void =>
      file.report(node, 'tested', { enum: found.name, falsy: isNumeric(found) ? '0' : "''", value });

    for (const { node, found } of truthTestsOf(file)) report(node, found, shortText(node));

    for (const { expression: callee, arguments: given } of nodesOf(source, ts.isCallExpression)) {
      const [test] = given;
      if (!test || !ts.isIdentifier(test) || test.text !== 'Boolean' || !ts.isPropertyAccessExpression(callee))
        continue;
      const found = caseOrListOf(file, checker.getTypeAtLocation(callee.expression))?.found;
      if (found && hasFalsyValue(found)) report(test, found, '(each) => each');
    }
  },
});
