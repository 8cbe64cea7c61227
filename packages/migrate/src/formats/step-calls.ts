// The body of a migration that is a program: a call of `runStep` for each step, which each format defines for its tool.

import type { Step } from '../model/step.ts';
import { oneLine, stringLiteral } from './source-text.ts';

export type Language = 'typescript' | 'esm' | 'commonjs';

export const STEP_TYPE = '{ transaction: boolean; setup?: string[]; sql: string[]; cleanup?: string[] }';

/** Gives the lines of `up` and `down`, and the constants that they share. `runner` is the first argument of each call. */
export function renderSteps(steps: readonly Step[], runner: string): Record<'up' | 'down' | 'constants', string[]> {
  const sessions = [...new Set(steps.map(sessionOf))].filter((session) => session !== '');
  return {
    up: steps.flatMap((step) => callFor(step, sessions, runner)),
    down: reversal(steps, sessions, runner),
    constants: sessions.map((session, at) => `const session${at + 1} = {\n${session}\n};\n`),
  };
}

/** An unused parameter would not compile under noUnusedParameters. */
export function runsSteps(body: readonly string[]): boolean {
  return body.some((line) => line.startsWith('await runStep('));
}

function reversal(steps: readonly Step[], sessions: readonly string[], runner: string): string[] {
  const reasons = steps.flatMap(({ reverse }) => ('impossible' in reverse ? [reverse.impossible] : []));
  if (reasons.length > 0) {
    return [
      `throw new Error(${stringLiteral(`This migration cannot be reverted. ${[...new Set(reasons)].join(' ')}`)});`,
    ];
  }
  return steps.toReversed().flatMap((step) => {
    const sql = 'sql' in step.reverse ? step.reverse.sql : [];
    if (sql.length === 0) return [];
    return callFor({ ...step, sql, description: `Undo: ${step.description}`, warnings: [] }, sessions, runner);
  });
}

function callFor(step: Step, sessions: readonly string[], runner: string): string[] {
  const session = sessions.indexOf(sessionOf(step)) + 1;
  return [
    ...[step.description, ...step.warnings].map((comment) => `// ${oneLine(comment)}`),
    `await runStep(${runner}, {`,
    ...(session > 0 ? [`  ...session${session},`] : []),
    `  transaction: ${step.transaction},`,
    ...listOf('sql', step.sql),
    '});',
  ];
}

/** The properties for what surrounds a step. On MySQL they are long and alike, and would bury the SQL under review. */
function sessionOf({ setup = [], cleanup = [] }: Step): string {
  return [...listOf('setup', setup), ...listOf('cleanup', cleanup)].join('\n');
}

function listOf(key: string, statements: readonly string[]): string[] {
  if (statements.length === 0) return [];
  return [`  ${key}: [`, ...statements.map((each) => `    ${stringLiteral(each)},`), '  ],'];
}
