import type { Dialect } from '@enumkit/storage';
import type { Step } from '../model/step.ts';
import type { Migration } from './migration.ts';
import { oneLine } from './source-text.ts';

/** A script that does the same whether it is sent whole, as Prisma may send it, or a statement at a time. */
export function renderSql({ dialect, phase, steps }: Migration): string {
  const blocks = [
    [
      `-- Written by enumkit for ${dialect}: ${phase === 'expand' ? 'an expansion' : 'a contraction'}.`,
      '-- It commits by itself. Run it outside a transaction, and stop at the first error.',
    ],
    ...steps.map((step) => [
      ...[step.description, ...step.warnings].map((line) => `-- ${oneLine(line)}`),
      ...terminate(statementsOf(dialect, step)),
    ]),
  ];
  return blocks.map((lines) => `${lines.join('\n')}\n`).join('\n');
}

function statementsOf(dialect: Dialect, { setup = [], sql, transaction, cleanup = [] }: Step): string[] {
  const committed = (statements: readonly string[]): string[] => [
    dialect === 'sqlite' ? 'BEGIN IMMEDIATE' : 'BEGIN',
    ...statements,
    'COMMIT',
  ];
  // After a failure an open transaction would swallow what the runner then records. The setup turns autocommit on.
  const commitsItself = (dialect === 'mysql' || dialect === 'mariadb') && sql.length === 1;
  if (transaction && !commitsItself) return [...setup, ...committed(sql), ...cleanup];
  // Postgres makes one transaction of a script that is sent whole, in which a new label could not be used.
  return [...setup, ...(dialect === 'postgres' ? sql.flatMap((statement) => committed([statement])) : sql), ...cleanup];
}

export function terminate(statements: readonly string[]): string[] {
  // A definition from the catalogue may end in a comment, which would swallow the semicolon.
  return statements.map((statement) => `${statement}${/--.*$/.test(statement) ? '\n' : ''};`);
}
