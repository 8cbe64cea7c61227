import type { Scalar } from '@enumkit/core';
import { caseFilter } from '@enumkit/storage/public';
import type { Operand } from './operand.ts';

interface Sql {
  readonly text: string;
}

/** The condition that a bitmask, a JSON array or a MySQL SET holds at least one of these stored values. */
export function holdsAnyOf({ column, sql, bind }: Operand, scalars: readonly Scalar[]): string {
  const textOf = (part: unknown): string => (typeof part === 'object' ? (part as Sql).text : bind(part));
  const tag = (strings: TemplateStringsArray, ...parts: unknown[]): Sql => ({
    text: strings.reduce((text, next, index) => text + textOf(parts[index - 1]) + next),
  });
  // The caller has chosen the spellings already, and may ask for an alias without its value.
  const codec = Object.create(column.codec, { spellings: { value: (scalar: Scalar) => [scalar] } });
  return caseFilter(codec, scalars, { dialect: column.layout.dialect, sql: tag, column: { text: sql } }).text;
}
