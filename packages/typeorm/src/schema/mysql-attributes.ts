// MySQL changes a column only by redefining all of it, and TypeORM writes only what an entity can declare.

import { type ColumnDefinition, flagsOf } from '@enumkit/sql';
import { copyLoadedColumn } from '../internals/loaded.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import { renameIn, type Token, tokenize } from '../statements/tokens.ts';
import type { ExistingColumn } from './existing.ts';
import type { MysqlChecks } from './mysql-loaded-checks.ts';
import { definitionOf, type MysqlTables } from './mysql-tables.ts';

interface Attributes {
  /** The character set and the collation, which go straight after the type. */
  readonly encoding: string;
  /** Such as `INVISIBLE`, `COLUMN_FORMAT` and `WITHOUT SYSTEM VERSIONING`. */
  readonly flags: string;
  /** On MariaDB, the CHECK in the column's definition. */
  readonly check: string;
}

/** Puts back, in each definition that TypeORM writes for an existing enum column, what it has left out. */
export function keepAttributes(
  columns: readonly ExistingColumn[],
  tables: MysqlTables,
  checks: MysqlChecks,
  run: SchemaRun,
): void {
  const attributes = new Map(
    columns.map((column) => [column, { ...readAttributes(definitionOf(column, tables)), former: column.found.name }]),
  );
  run.redefineColumns((entity, definition, write) => {
    const column = columns.find(
      (each) => each.entity === entity && [each.name.column, attributes.get(each)?.former].includes(definition.name),
    );
    const kept = column && attributes.get(column);
    if (!column || !kept) return write(definition);
    const { metadata } = column;
    // A JSON column has an encoding of its own, which cannot be stated.
    const isDecided = metadata.charset || metadata.collation || definition.type === 'json';
    const plain = isDecided ? definition : copyLoadedColumn(definition, { charset: undefined, collation: undefined });
    const sql = afterType(write(plain), isDecided ? '' : kept.encoding);
    // One of enumkit's own that is not wanted has been dropped by then.
    const own = checks.get(column.entity)?.find(({ inside }) => inside?.metadata === metadata);
    const isDropped = own && !column.entity.checks.some(({ name }) => name === own.name);
    const isRenamedOwn = kept.former !== column.name.column && /cast\(convert\(/.test(kept.check);
    const check = isDropped || isRenamedOwn ? '' : renameIn(kept.check, 'mysql', kept.former, column.name.column);
    return sql + kept.flags + check;
  });
}

function readAttributes(definition: ColumnDefinition | undefined): Attributes {
  if (!definition) return { encoding: '', flags: '', check: '' };
  const { collation, check } = definition;
  return { encoding: collation, flags: flagsOf(definition), check: check === undefined ? '' : ` CHECK (${check})` };
}

/** The definition may start with the column's name. */
function afterType(definition: string, addition: string): string {
  const tokens = tokenize(definition, 'mysql', 'positional');
  const type = tokens.findIndex(({ kind }) => kind === 'word');
  const end = (tokens[type + 1]?.key === '(' ? (tokens[type + 1] as Token).partner : type) + 1;
  return textOf(tokens.slice(0, end)) + addition + textOf(tokens.slice(end));
}

function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ gap, text }) => gap + text).join('');
}
