import type { Dialect } from '@enumkit/storage';
import type { Step } from '../model/step.ts';
import type { Migration } from './migration.ts';
import { oneLine } from './source-text.ts';

/** A script that does the same whether it is sent whole, as Prisma may send it, or a statement at a time. */
export function renderSql({ dialect, phase, steps }: Migration, runner: 'sql' | 'prisma' = 'sql'): string {
  const blocks = [
    [
      `-- Written by enumkit for ${dialect}: ${phase === 'expand' ? 'an expansion' : 'a contraction'}.`,
      '-- It commits by itself. Run it outside a transaction, and stop at the first error.',
    ],
    ...steps.map((step) => [
      ...[step.description, ...step.warnings].map((line) => `-- ${oneLine(line)}`),
      ...terminate(dialect === 'postgres' ? onPostgres(step, runner) : statementsOf(dialect, step)),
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
  return [...setup, ...(transaction && !commitsItself ? committed(sql) : sql), ...cleanup];
}

/** Postgres makes one transaction of a script that is sent whole, in which a new label could not be used. */
function onPostgres({ setup = [], sql, transaction, cleanup = [] }: Step, runner: 'sql' | 'prisma'): string[] {
  const committed = (statements: readonly string[]): string[] => {
    // psql takes a file to be in the database's encoding. Drivers speak UTF-8 already.
    const encoding = statements.some((it) => /\P{ASCII}/u.test(it)) ? ["client_encoding = 'UTF8'"] : [];
    if (runner === 'sql') {
      return [
        'BEGIN ISOLATION LEVEL READ COMMITTED',
        ...encoding.map((it) => `SET LOCAL ${it}`),
        ...statements,
        'COMMIT',
      ];
    }
    // Prisma records a failure on the same connection. After a BEGIN, that would fail in turn and hide the cause. So
    // the step runs in the script's own transaction, which a failure ends, and BEGIN only makes that one fit to commit.
    const settings = ["transaction_isolation = 'read committed'", ...encoding].map((it) => `SET ${it}`);
    return [...settings, ...statements, 'BEGIN', 'COMMIT'];
  };
  const each = (statements: readonly string[]): string[] => statements.flatMap((statement) => committed([statement]));
  return [...setup, ...(transaction ? committed(sql) : each(sql)), ...each(cleanup)];
}

export function terminate(statements: readonly string[]): string[] {
  // A definition from the catalogue may end in a comment, which would swallow the semicolon.
  return statements.map((statement) => `${statement}${/--.*$/.test(statement) ? '\n' : ''};`);
}
