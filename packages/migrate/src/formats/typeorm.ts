import type { Dialect } from '@enumkit/storage';
import type { Migration } from './migration.ts';
import { type Language, renderSteps, runsSteps, STEP_TYPE } from './step-calls.ts';

/** A migration class for TypeORM's runner, in any of its transaction modes. `name` must end in a timestamp. */
export function renderTypeorm({ dialect, steps }: Migration, name: string, language: Language): string {
  const typed = (annotation: string): string => (language === 'typescript' ? annotation : '');
  const method = (direction: string, body: readonly string[]): string[] => {
    const parameter = runsSteps(body) ? `queryRunner${typed(': QueryRunner')}` : '';
    const head = `  async ${direction}(${parameter})${typed(': Promise<void>')} {`;
    return ['', head, ...body.map((line) => `    ${line}`), '  }'];
  };
  const { up, down, constants } = renderSteps(steps, 'queryRunner');
  return [
    `// Written by enumkit for ${dialect}.`,
    ...(language === 'typescript' ? ["import type { MigrationInterface, QueryRunner } from 'typeorm';"] : []),
    '',
    `${language === 'commonjs' ? `exports.${name} =` : 'export'} class ${name}${typed(' implements MigrationInterface')} {`,
    `  name = '${name}';`,
    ...method('up', up),
    ...method('down', down),
    language === 'commonjs' ? '};' : '}',
    '',
    ...constants,
    stepRunner(dialect, typed),
  ].join('\n');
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
  return `// A step must commit before the next starts, so TypeORM's own transaction is committed first and begun again after.
async function runStep(
  queryRunner${typed(': QueryRunner')},
  { transaction, setup = [], sql, cleanup = [] }${typed(`: ${STEP_TYPE}`)},
)${typed(': Promise<void>')} {
  const wasInTransaction = queryRunner.isTransactionActive;
  if (wasInTransaction) await queryRunner.commitTransaction();${rememberPragma}
  try {
    for (const statement of setup) await queryRunner.query(statement);
    if (transaction) await queryRunner.startTransaction(${dialect === 'postgres' ? "'READ COMMITTED'" : ''});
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
