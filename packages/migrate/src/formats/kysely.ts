import type { Dialect } from '@enumkit/storage';
import type { Migration } from './migration.ts';
import { type Language, renderSteps, runsSteps, STEP_TYPE } from './step-calls.ts';

/** A module for Kysely's `Migrator`, with or without `disableTransactions`. */
export function renderKysely({ dialect, steps }: Migration, language: Language): string {
  const typed = (annotation: string): string => (language === 'typescript' ? annotation : '');
  const { up, down, constants } = renderSteps(steps, 'db');
  const exported = (direction: string, body: readonly string[]): string[] => {
    const parameter = runsSteps(body) ? `db${typed(': Kysely<unknown>')}` : '';
    const head = `async function ${direction}(${parameter})${typed(': Promise<void>')} {`;
    const lines = body.map((line) => `  ${line}`);
    return language === 'commonjs'
      ? [`exports.${direction} = ${head}`, ...lines, '};', '']
      : [`export ${head}`, ...lines, '}', ''];
  };
  return [
    `// Written by enumkit for ${dialect}.`,
    language === 'commonjs'
      ? "const { sql: sqlTag } = require('kysely');"
      : `import { ${typed('type Kysely, ')}sql as sqlTag } from 'kysely';`,
    '',
    ...exported('up', up),
    ...exported('down', down),
    ...constants,
    stepRunner(dialect, typed),
  ].join('\n');
}

/** The advisory lock by which Kysely's migrators take turns on Postgres. */
const MIGRATION_LOCK = '3853314791062309107';

/** It is written into the file, so that an old migration never depends on a later enumkit. */
function stepRunner(dialect: Dialect, typed: (annotation: string) => string): string {
  const { before, after } = surroundings(dialect, typed);
  const begin = { postgres: 'BEGIN ISOLATION LEVEL READ COMMITTED', sqlite: 'BEGIN IMMEDIATE' }[dialect as string];
  const lines = (list: readonly string[], indent: string): string => list.map((line) => `\n${indent}${line}`).join('');
  const cleanup = 'for (const statement of cleanup) await run(statement);';
  const finish =
    after.length > 0 ? ['try {', `  ${cleanup}`, '} finally {', ...after.map((line) => `  ${line}`), '}'] : [cleanup];
  return `async function runStep(
  db${typed(': Kysely<unknown>')},
  { transaction, setup = [], sql, cleanup = [] }${typed(`: ${STEP_TYPE}`)},
)${typed(': Promise<void>')} {
  const run = (statement${typed(': string')}) => sqlTag.raw(statement).execute(db.withoutPlugins());${lines(before, '  ')}
  try {
    for (const statement of setup) await run(statement);
    if (transaction) await run('${begin ?? 'BEGIN'}');
    for (const statement of sql) await run(statement);
    if (transaction) await run('COMMIT');
  } catch (error) {
    // The server may have rolled back already.
    if (transaction) await run('ROLLBACK').catch(() => {});
    throw error;
  } finally {${lines(finish, '    ')}
  }
}
`;
}

/** The Migrator has a transaction only on Postgres. */
function surroundings(dialect: Dialect, typed: (annotation: string) => string): Record<'before' | 'after', string[]> {
  if (dialect === 'sqlite') {
    // A step's cleanup turns them on, which is wrong for a connection that had them off.
    return {
      before: [`const [pragma] = (await run('PRAGMA foreign_keys')).rows${typed(' as { foreign_keys: number }[]')};`],
      after: ["await run('PRAGMA foreign_keys = ' + pragma?.foreign_keys);"],
    };
  }
  if (dialect !== 'postgres') return { before: [], after: [] };
  return {
    before: [
      "// A step must commit before the next starts, so the Migrator's transaction is committed and begun again after.",
      "// Meanwhile the session holds the Migrator's lock, which Kysely 0.28 would give up with the transaction.",
      'if (db.isTransaction) {',
      `  await run('SELECT pg_advisory_lock(${MIGRATION_LOCK})');`,
      "  await run('COMMIT');",
      '}',
    ],
    after: [
      'if (db.isTransaction) {',
      "  await run('BEGIN');",
      `  await run('SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})');`,
      `  await run('SELECT pg_advisory_unlock(${MIGRATION_LOCK})');`,
      '}',
    ],
  };
}
