import type { MysqlColumn } from '../catalogue.ts';
import { zonedColumnsOf } from '../time-zones.ts';
import { hasFourByteCharacter, nameSql, stringSql, tableSql } from './quote.ts';
import { type Shape, typeSql } from './shape.ts';

/** Something that must not be so when a step runs. */
export interface Guard {
  readonly failsWhen: string;
  readonly problem: string;
}

/** Starts the message of a guard that fails. */
export const GUARD_PREFIX = 'enumkit: ';

/**
 * Fails with the first guard's problem that is so. Outside a stored program nothing can raise an error on a condition,
 * but the complaint about a bad `sql_mode` repeats the text, up to its first comma.
 */
export function guardSql(guards: readonly Guard[]): string[] {
  return guards.length === 0 ? [] : [findProblemSql(guards), RAISE_PROBLEM];
}

/** For where something has to be done between finding a problem and failing with it. */
export function findProblemSql(guards: readonly Guard[]): string {
  const arms = guards.map(({ failsWhen, problem }) => `WHEN ${failsWhen} THEN ${stringSql(GUARD_PREFIX + problem)}`);
  // Unlike SET, a SELECT takes no lock on the rows that it reads.
  return `SELECT CASE ${arms.join(' ')} END INTO @enumkit_problem`;
}

export const RAISE_PROBLEM = 'SET SESSION sql_mode = COALESCE(@enumkit_problem, @@sql_mode)';

/** Runs a statement only if `findProblemSql` found a problem, or only if it found none. */
export function dependingOnProblem(runsIf: 'found' | 'none', statement: string): string[] {
  return [
    `SET @enumkit_sql = IF(@enumkit_problem IS ${runsIf === 'found' ? 'NOT ' : ''}NULL, ${stringSql(statement)}, 'DO 0')`,
    'PREPARE enumkit_statement FROM @enumkit_sql',
    'EXECUTE enumkit_statement',
    'DEALLOCATE PREPARE enumkit_statement',
  ];
}

/** For a file that was planned elsewhere, and reaches a step that locks its table. Only MariaDB has this table. */
export const IS_NOT_GALERA: Guard = {
  failsWhen:
    "EXISTS (SELECT 1 FROM information_schema.global_variables WHERE variable_name = 'WSREP_ON' AND variable_value = 'ON')",
  problem: 'this step needs LOCK TABLES and the other nodes of a Galera cluster ignore it',
};

export function keepsGeneratedValues(found: MysqlColumn): Guard[] {
  return zonedColumnsOf(found.owner).map(({ name, differs }) => ({
    failsWhen: `EXISTS (SELECT 1 FROM ${tableSql(found)} WHERE ${differs})`,
    problem: `${nameSql(found.table)}.${nameSql(name)} was computed in another time zone than this session has`,
  }));
}

export function noRowMeets(found: MysqlColumn, condition: string): Guard {
  return {
    failsWhen: `EXISTS (SELECT 1 FROM ${tableSql(found)} WHERE ${condition})`,
    problem: `rows of ${nameSql(found.table)}.${nameSql(found.column)} hold a label that this step does not keep`,
  };
}

/**
 * A MODIFY defines the whole column anew, so it would undo whatever changed since the plan was made.
 * The default is compared only where no step moves it, since each server prints one in its own way.
 */
export function columnIsStill(found: MysqlColumn, shape: Shape, keepsDefault: boolean): Guard {
  const { schema, table, column, catalogue, definition } = found;
  const database = schema === undefined ? 'DATABASE()' : stringSql(schema);
  const isTable = `table_schema = ${database} AND table_name = ${stringSql(table)}`;
  const type = typeSql(shape, stringSql);
  // Servers differ in whether they print a 4-byte character, so both sides go without.
  const isType = hasFourByteCharacter(type)
    ? `CONVERT(column_type USING utf8mb3) = ${stringSql(type.replace(/[\u{10000}-\u{10ffff}]/gu, '?'))}`
    : `column_type = ${stringSql(type)}`;
  const isComputed = catalogue.extra.includes('DEFAULT_GENERATED');
  const tableCollation = `(SELECT table_collation FROM information_schema.tables WHERE ${isTable})`;
  const collation = definition.collation ? stringSql(found.collation) : tableCollation;
  const tests = [
    `column_name = ${stringSql(column)}`,
    shape.kind === 'integer'
      ? `data_type = ${stringSql(type.replace(/\W.*/, ''))}`
      : found.charset !== 'binary' && isType,
    `is_nullable = '${found.nullable ? 'YES' : 'NO'}'`,
    keepsDefault &&
      !isComputed &&
      (catalogue.default === null ? 'column_default IS NULL' : `column_default = ${stringSql(catalogue.default)}`),
    `column_comment = ${stringSql(catalogue.comment)}`,
    `extra ${catalogue.extra.includes('INVISIBLE') ? '' : 'NOT '}LIKE '%INVISIBLE%'`,
    (shape.kind === 'text' || shape.labels) && found.charset !== 'binary' && `collation_name = ${collation}`,
  ];
  return {
    failsWhen: `NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE ${[isTable, ...tests].filter(Boolean).join(' AND ')})`,
    problem: `${nameSql(table)}.${nameSql(column)} is not defined as it was when this step was planned`,
  };
}
