import type { Scalar } from '@enumkit/core';
import { type Dialect, isMysqlFamily, quoteScalar, refuseColumn, type StoredValue } from '@enumkit/storage';

/** What the catalogues of MySQL and MariaDB do not give back as it was written. */
const GARBLED_IN_A_LITERAL = /[\\\p{Cc}\u{10000}-\u{10ffff}]/u;
const GARBLED_IN_AN_EXPRESSION = /[^ -&(-[\]-~]/;

/** Writes a column's default as SQL. TypeORM would neither convert nor escape it. */
export function defaultSql(key: string, dialect: Dialect, type: string, stored: StoredValue): string {
  if (Array.isArray(stored)) return postgresLiteral(`{${stored.map(arrayElement).join(',')}}`);
  if (dialect === 'postgres') return postgresLiteral(String(stored));
  if (!isMysqlFamily(dialect)) return quoteScalar(dialect, stored);
  // Both servers keep the default of a JSON or TEXT column as an expression, and MySQL wants it written as one.
  const isExpression = /json|text/.test(type);
  const garbled = (isExpression ? GARBLED_IN_AN_EXPRESSION : GARBLED_IN_A_LITERAL).exec(String(stored));
  if (garbled) {
    refuseColumn(
      key,
      `the default ${JSON.stringify(stored).slice(0, 80)} has ${JSON.stringify(garbled[0])}, which TypeORM cannot ` +
        `read back from ${dialect}. Give the property an initial value instead.`,
    );
  }
  const literal = `'${String(stored).replaceAll("'", "''")}'`;
  return isExpression && dialect === 'mysql' ? `(${literal})` : literal;
}

/** Uses a lower-case `e`, because TypeORM lower-cases everything outside the quotes before it compares a default. */
export function postgresLiteral(text: string): string {
  return quoteScalar('postgres', text).replace(/^E/, 'e');
}

/** Quotes exactly where Postgres does, so that the default reads back as it was written. */
function arrayElement(element: Scalar | null): string {
  if (element === null) return 'NULL';
  const text = String(element);
  return /^(null)?$|[{},"\\ \t\n\r\v\f]/i.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
}
