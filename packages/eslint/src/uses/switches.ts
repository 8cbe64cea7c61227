import ts from 'typescript';
import { hasOperator, withoutParentheses } from '../syntax/nodes.ts';
import { type CaseType, caseNameAt } from '../types/cases.ts';

function exits(statement: ts.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return exits(statement.statements.at(-1));
  return ts.isReturnStatement(statement) || ts.isThrowStatement(statement) || ts.isBreakOrContinueStatement(statement);
}

/** Lists the cases that an earlier `if (subject === Status.Paid) return` has dealt with. */
function handledBefore(checker: ts.TypeChecker, node: ts.SwitchStatement): (string | undefined)[] {
  const namesIn = (given: ts.Expression): (string | undefined)[] => {
    const test = withoutParentheses(given);
    if (hasOperator(test, '||')) return [...namesIn(test.left), ...namesIn(test.right)];
    const isAboutSubject = hasOperator(test, '===') && test.left.getText() === node.expression.getText();
    return isAboutSubject ? [caseNameAt(checker, test.right)] : [];
  };
  return [...(ts.isBlock(node.parent) ? node.parent.statements : [])]
    .filter(ts.isIfStatement)
    .filter((earlier) => earlier.end <= node.pos && exits(earlier.thenStatement))
    .flatMap(({ expression }) => namesIn(expression));
}

/** Lists the cases without a label, or returns `undefined` where a label is a variable and could be any case. */
export function missingCases(checker: ts.TypeChecker, node: ts.SwitchStatement, found: CaseType): string[] | undefined {
  const labels = node.caseBlock.clauses
    .filter(ts.isCaseClause)
    .filter(({ expression }) => !/^(null|undefined)$/.test(expression.getText()))
    .map(({ expression }) => caseNameAt(checker, expression));
  if (labels.includes(undefined)) return undefined;
  const handled = [...labels, ...handledBefore(checker, node)];
  return found.names.filter((name) => !handled.includes(name));
}
