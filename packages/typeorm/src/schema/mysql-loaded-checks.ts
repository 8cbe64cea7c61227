import { type CheckDefinition, type ColumnDefinition, isSyntax, type Token, tokenize } from '@enumkit/sql';
import { isEnumkitCheck, quoteName, retiringCheckName } from '@enumkit/storage';
import { checkAllowing, type TableEnumColumn } from '../columns.ts';
import type { EntityMetadata } from '../internals/metadata.ts';
import type { FoundCheck } from './existing.ts';
import { type MysqlTables, modifySql } from './mysql-tables.ts';

/** One of enumkit's CHECKs, with the clauses of `ALTER TABLE` that make and remove it. */
export interface MysqlCheck extends FoundCheck {
  readonly add: string;
  readonly drop: string;
  /**
   * The column in whose definition it stands. That is where migrate puts one on MariaDB, to avoid copying the table.
   */
  readonly inside?: TableEnumColumn;
}

export type MysqlChecks = ReadonlyMap<EntityMetadata, readonly MysqlCheck[]>;

export function readMysqlChecks(columns: readonly TableEnumColumn[], tables: MysqlTables): MysqlChecks {
  return new Map(
    Array.from(tables, ([entity, table]) => {
      const own = new Map(columns.filter((column) => column.entity === entity).map((each) => [each.name.column, each]));
      const inColumns = table?.columns.flatMap(
        (definition) => readInColumn(definition, own.get(definition.name)) ?? [],
      );
      const named = table?.checks.filter(({ name }) => isEnumkitCheck(name)).map(readNamed);
      return [entity, [...(inColumns ?? []), ...(named ?? [])]];
    }),
  );
}

function readNamed({ name, expression, enforced }: CheckDefinition): MysqlCheck {
  const constraint = `CONSTRAINT ${quoteName('mysql', name)}`;
  const add = `ADD ${constraint} CHECK (${expression})${enforced ? '' : ' NOT ENFORCED'}`;
  return { name, expression, labels: labelsIn(tokenize('mysql', expression)), add, drop: `DROP ${constraint}` };
}

/** Such a CHECK has no name, so its name is derived from its list. */
function readInColumn(definition: ColumnDefinition, inside: TableEnumColumn | undefined): MysqlCheck | undefined {
  const { check: expression = '' } = definition;
  const tokens = tokenize('mysql', expression);
  if (!inside || !isList(tokens)) return undefined;
  const { name: place, layout } = inside;
  const labels = labelsIn(tokens);
  const name = tokens.some((token) => isSyntax(token, 'find_in_set', 'not', '<>'))
    ? retiringCheckName(place.table, place.column, labels)
    : checkAllowing(place, layout, layout.kind === 'integer' ? labels.map(Number) : labels).name;
  const drop = modifySql({ ...definition, check: undefined });
  return { name, expression, labels, inside, add: modifySql(definition), drop };
}

/** A list of text, of a SET's members or of integers. MariaDB prints a list of one as a comparison. */
function isList([first, second, ...rest]: readonly Token[]): boolean {
  if (first?.kind !== 'name')
    return isSyntax(first, 'find_in_set') || (isSyntax(first, 'cast') && isSyntax(rest[0], 'convert'));
  return (
    isSyntax(second, 'in', '=') && rest.every((token) => token.kind === 'number' || isSyntax(token, '(', '-', ',', ')'))
  );
}

/** The strings of an expression or, where it has none, its integers. MySQL prints -2 as `-(2)`. */
function labelsIn(tokens: readonly Token[]): string[] {
  const strings = tokens.filter(({ kind }) => kind === 'string').map(({ text }) => text);
  if (strings.length > 0) return strings;
  return tokens
    .filter((token) => !isSyntax(token, '('))
    .flatMap(({ kind, text }, at, all) => (kind === 'number' ? (isSyntax(all[at - 1], '-') ? `-${text}` : text) : []));
}
