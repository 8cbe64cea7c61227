import ts from 'typescript';
import { defineRule, type Rule } from '../rule.ts';
import { nodesOf, shortText } from '../syntax/nodes.ts';
import { lastNameOf, originOf } from '../syntax/origin.ts';
import { someCase } from '../types/cases.ts';
import { holdsCase } from '../types/contents.ts';
import { adviseConversion } from '../types/conversions.ts';

/** These use the structured clone algorithm, which makes a plain object of a case at any depth. */
const CLONERS = ['structuredClone', 'postMessage', 'serialize'];
/** These keep a case that lies inside an object, but turn one that is passed directly into a plain object. */
const COPIERS = ['clone', 'cloneDeep', 'assign'];

export const noCaseCopy: Rule = defineRule({
  description: 'Disallow copying a case',
  messages: {
    copied:
      'A copy of a case is not equal to any case of {{enum}}, and has no methods. Use the case itself, or name the fields that you want, as in `{ value: {{value}}.value }`.',
    cloned:
      '`{{callee}}` turns each case into a plain object, which is not equal to the case. Copy with a spread, or send JSON text and convert it. {{advice}}',
  },
  check(file) {
    const { checker, source } = file;
    const checkCopy = (node: ts.Node, copied: ts.Node = node): void => {
      const found = someCase(checker, checker.getTypeAtLocation(copied));
      if (found) file.report(node, 'copied', { enum: found.name, value: copied === node ? shortText(node) : '…' });
    };

    for (const { expression } of nodesOf(source, ts.isSpreadAssignment)) checkCopy(expression);
    for (const pattern of nodesOf(source, ts.isObjectBindingPattern)) {
      const rest = pattern.elements.find(({ dotDotDotToken }) => dotDotDotToken);
      if (rest) checkCopy(rest, pattern);
    }

    for (const { expression: callee, arguments: given } of nodesOf(source, ts.isCallExpression)) {
      const name = lastNameOf(callee);
      if (!given[0] || !(CLONERS.includes(name) || COPIERS.includes(name))) continue;
      const { from } = originOf(file, callee);
      if (!/^(built-in|node|lodash.*)$/.test(from)) continue;
      const type = checker.getTypeAtLocation(given[0]);
      if (COPIERS.includes(name)) {
        for (const argument of given) checkCopy(argument);
      } else if (holdsCase(file, type)) {
        file.report(given[0], 'cloned', {
          callee: name,
          advice: adviseConversion(file, type, { text: 'JSON.parse(text)' }),
        });
      }
    }
  },
});
