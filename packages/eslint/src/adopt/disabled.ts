import type ts from 'typescript';
import type { LintedFile } from '../rule.ts';

const DIRECTIVE = /^\s*eslint-(disable-next-line|disable-line|disable|enable)(?:\s+([\s\S]*?))?(?:\s--[\s\S]*)?\s*$/;

/** Tells whether a comment turns a rule off at a node. ESLint does so for a report, but not for a part of a fix. */
export function isDisabled({ source, comments }: LintedFile, rule: string, node: ts.Node): boolean {
  const lineOf = (position: number): number => source.getLineAndCharacterOfPosition(position).line;
  const line = lineOf(node.getStart());
  let isOff = false;
  for (const { value, range } of comments()) {
    const [, action, rules] = DIRECTIVE.exec(value) ?? [];
    if (!action || (rules && !rules.startsWith('--') && !rules.includes(rule))) continue;
    if (action.endsWith('line') && lineOf(range[1]) + Number(action.includes('next')) === line) return true;
    if (!action.endsWith('line') && range[1] <= node.getStart()) isOff = action === 'disable';
  }
  return isOff;
}
