import type { MysqlColumn } from '../catalogue.ts';
import type { Guard } from './guards.ts';
import { hasFourByteCharacter, listSql, nameSql, stringSql } from './quote.ts';
import type { Shape } from './shape.ts';

/**
 * A column that follows its table's collation may have another one where a migration file runs. That matters only for
 * labels that its character set would turn into `?`, or that one collation tells apart and another does not.
 */
export function collationSuits(found: MysqlColumn, before: Shape, after: Shape): Guard | undefined {
  if (!after.labels || found.charset === 'binary') return undefined;
  const { schema, table, column, collation } = found;
  const labels = new Set([...(before.labels ?? []), ...after.labels]);
  const tests: string[] = [];
  const charsets = charsetsFor([...labels].join(''));
  if (charsets) tests.push(`SUBSTRING_INDEX(name, '_', 1) IN (${listSql([found.charset, ...charsets])})`);
  if (new Set(Array.from(labels, plainSpellingOf)).size < labels.size) {
    tests.push(
      `RIGHT(name, 3) ${collation.endsWith('_ci') ? '=' : '<>'} '_ci'`,
      `LOCATE('_as_ci', name) ${collation.endsWith('_as_ci') ? '>' : '='} 0`,
    );
  }
  if (tests.length === 0) return undefined;
  const isTable = `table_schema = ${schema === undefined ? 'DATABASE()' : stringSql(schema)} AND table_name = ${stringSql(table)}`;
  // An integer column has no collation, and gets the table's.
  const actual =
    `SELECT COALESCE(collation_name, (SELECT table_collation FROM information_schema.tables WHERE ${isTable})) AS name ` +
    `FROM information_schema.columns WHERE ${isTable} AND column_name = ${stringSql(column)}`;
  return {
    failsWhen: `NOT EXISTS (SELECT 1 FROM (${actual}) AS actual WHERE ${tests.join(' AND ')})`,
    problem: `the labels of ${nameSql(table)}.${nameSql(column)} need a collation like ${collation}`,
  };
}

/** Those that are known to take this text as it is written, or `undefined` where all do. */
function charsetsFor(text: string): string[] | undefined {
  // Such a label may be written in hex, which is read in the column's character set.
  if (hasFourByteCharacter(text)) return [];
  if (/[^\0-\x7f\xa0-\xff]/.test(text)) return ['utf8mb4', 'utf8mb3'];
  return /[^\0-\x7f]/.test(text) ? ['utf8mb4', 'utf8mb3', 'latin1'] : undefined;
}

function plainSpellingOf(label: string): string {
  return label.normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase();
}
