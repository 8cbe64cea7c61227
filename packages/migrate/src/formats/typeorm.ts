import type { Dialect } from '@enumkit/storage';
import type { Step } from '../model/step.ts';
import type { Migration } from './migration.ts';
import { oneLine, stringLiteral } from './source-text.ts';

export type Language = 'typescript' | 'esm' | 'commonjs';

const CALL = 'await runStep(queryRunner, {';

/** A migration class for TypeORM's runner, in any of its transaction modes. `name` must end in a timestamp. */
export function renderTypeorm({ dialect, steps }: Migration, name: string, language: Language): string {
  const typed = (annotation: string): string => (language === 'typescript' ? annotation : '');
  const method = (direction: string, body: readonly string[]): string[] => {
    // An unused parameter would not compile under noUnusedParameters.
    const parameter = body.includes(CALL) ? `queryRunner${typed(': QueryRunner')}` : '';
    const head = `  async ${direction}(${parameter})${typed(': Promise<void>')} {`;
    return ['', head, ...body.map((line) => `    ${line}`), '  }'];
  };
  const sessions = [...new Set(steps.map(sessionOf))].filter((session) => session !== '');
  const up = steps.flatMap((step) => callFor(step, sessions));
  return [
    `// Written by enumkit for ${dialect}.`,
    ...(language === 'typescript' ? ["import type { MigrationInterface, QueryRunner } from 'typeorm';"] : []),
    '',
    `${language === 'commonjs' ? `exports.${name} =` : 'export'} class ${name}${typed(' implements MigrationInterface')} {`,
    `  name = '${name}';`,
    ...method('up', up),
    ...method('down', reversal(steps, sessions)),
    language === 'commonjs' ? '};' : '}',
    '',
    ...sessions.map((session, at) => `const session${at + 1} = {\n${session}\n};\n`),
    stepRunner(dialect, typed),
  ].join('\n');
}

function reversal(steps: readonly Step[], sessions: readonly string[]): string[] {
  const reasons = steps.flatMap(({ reverse }) => ('impossible' in reverse ? [reverse.impossible] : []));
  if (reasons.length > 0) {
    return [
      `throw new Error(${stringLiteral(`This migration cannot be reverted. ${[...new Set(reasons)].join(' ')}`)});`,
    ];
  }
  return steps.toReversed().flatMap((step) => {
    const sql = 'sql' in step.reverse ? step.reverse.sql : [];
    if (sql.length === 0) return [];
    return callFor({ ...step, sql, description: `Undo: ${step.description}`, warnings: [] }, sessions);
  });
}

function callFor(step: Step, sessions: readonly string[]): string[] {
  const session = sessions.indexOf(sessionOf(step)) + 1;
  return [
    ...[step.description, ...step.warnings].map((comment) => `// ${oneLine(comment)}`),
    CALL,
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

/**
 * It is written into the file, so that an old migration never depends on a later enumkit. `transaction = false` is no
 * way out of TypeORM's transaction: the default mode refuses it, and reverting ignores it.
 */
function stepRunner(dialect: Dialect, typed: (annotation: string) => string): string {
  const isSqlite = dialect === 'sqlite';
  // TypeORM turns them off for the whole run; left on, the next migration's DROP TABLE would cascade.
  const rememberPragma = isSqlite
    ? "\n  const [{ foreign_keys }] = await queryRunner.query('PRAGMA foreign_keys');"
    : '';
  const restorePragma = isSqlite ? "\n    await queryRunner.query('PRAGMA foreign_keys = ' + foreign_keys);" : '';
  const stepType = '{ transaction: boolean; setup?: string[]; sql: string[]; cleanup?: string[] }';
  return `// A step must commit before the next starts, so TypeORM's own transaction is committed first and begun again after.
async function runStep(
  queryRunner${typed(': QueryRunner')},
  { transaction, setup = [], sql, cleanup = [] }${typed(`: ${stepType}`)},
)${typed(': Promise<void>')} {
  const wasInTransaction = queryRunner.isTransactionActive;
  if (wasInTransaction) await queryRunner.commitTransaction();${rememberPragma}
  try {
    for (const statement of setup) await queryRunner.query(statement);
    if (transaction) await queryRunner.startTransaction();
    for (const statement of sql) await queryRunner.query(statement);
    if (transaction) await queryRunner.commitTransaction();
  } catch (error) {
    if (queryRunner.isTransactionActive) await queryRunner.rollbackTransaction();
    throw error;
  } finally {
    for (const statement of cleanup) await queryRunner.query(statement);${restorePragma}
    if (wasInTransaction) await queryRunner.startTransaction();
  }
}
`;
}
