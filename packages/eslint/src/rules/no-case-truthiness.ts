import ts from 'typescript';
import { defineRule, type Rule } from '../rule.ts';
import { briefly, nodesOf } from '../syntax/nodes.ts';
import { type CaseType, isNumeric } from '../types/cases.ts';
import { holdingOf } from '../types/contents.ts';
import { hasFalsyValue, truthTestsOf } from '../uses/truth-tests.ts';

export const noCaseTruthiness: Rule = defineRule({
  description: 'Disallow testing the truth of a case whose value may be 0 or the empty string',
  messages: {
    tested:
      'A case is always truthy, also the one of {{enum}} whose value is {{falsy}}. Write `{{value}}?.value` to test the value, or `{{value}} != null` to test that there is a case.',
  },
  check(file) {
    const { checker, source } = file;
    const report = (node: ts.Node, found: CaseType, value: string): void =>
      file.report(node, 'tested', { enum: found.name, falsy: isNumeric(found) ? '0' : "''", value });

    for (const { node, found } of truthTestsOf(file)) report(node, found, briefly(node));

    for (const { expression: callee, arguments: given } of nodesOf(source, ts.isCallExpression)) {
      const [test] = given;
      if (!test || !ts.isIdentifier(test) || test.text !== 'Boolean' || !ts.isPropertyAccessExpression(callee))
        continue;
      const found = holdingOf(file, checker.getTypeAtLocation(callee.expression))?.found;
      if (found && hasFalsyValue(found)) report(test, found, '(each) => each');
    }
  },
});
