import ts from 'typescript';
import { defineRule, type Rule } from '../rule.ts';
import { nodesOf, shortText } from '../syntax/nodes.ts';
import { caseAt } from '../types/cases.ts';
import { missingCases } from '../uses/switches.ts';

const SHOWN_CASES = 8;

export const exhaustiveSwitch: Rule = defineRule({
  description: 'Require a switch over a case to have a label for every case, or a default',
  messages: {
    missing: 'This switch misses {{cases}}. Add the labels or a `default`, or write `{{subject}}.match({ … })`.',
  },
  check(file) {
    for (const node of nodesOf(file.source, ts.isSwitchStatement)) {
      const found = node.caseBlock.clauses.some(ts.isDefaultClause) ? undefined : caseAt(file.checker, node.expression);
      const missing = found && missingCases(file.checker, node, found);
      if (!found || !missing?.length) continue;
      const shown = missing.slice(0, SHOWN_CASES).map((name) => `${found.name}.${name}`);
      const more = missing.length > SHOWN_CASES ? ` and ${missing.length - SHOWN_CASES} more` : '';
      file.report(node.expression, 'missing', { cases: shown.join(', ') + more, subject: shortText(node.expression) });
    }
  },
});
