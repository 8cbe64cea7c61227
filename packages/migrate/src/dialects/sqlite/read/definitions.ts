import { findClosing, findKeyword, isSyntax, spanOf, splitList, type Token, textOf, tokenize } from '@enumkit/sql';
import { changeOf } from '../../../model/change.ts';
import { unpack } from '../../../model/target.ts';
import { parse } from '../../../sql/parse.ts';
import { type Column, objectIdOf, type Relation, type SchemaObject, type SqliteDefinition } from '../catalogue.ts';
import { standardExpression, standardIndex } from '../standard-sql.ts';
import { type Database, trySelect } from './connection.ts';

const HOME = { schema: undefined };

/** SQLite records no dependencies, so any view or trigger may use any column. */
export function readViewsAndTriggers(database: Database, objects: readonly SchemaObject[]): SqliteDefinition[] {
  return objects.flatMap((source): SqliteDefinition[] => {
    const { type, name, table, sql } = source;
    const common = { id: `${type} ${name}`, sql, source, home: HOME };
    if (type === 'index') return [];
    if (type === 'trigger')
      return [{ ...common, kind: type, form: 'program', editable: false, table: { name: table } }];
    const columns = trySelect<{ name: string }>(database, 'SELECT name FROM pragma_table_info(?)', name);
    const view = { name, columns: columns?.map((column) => column.name) ?? columnsAsWritten(sql) };
    return [{ ...common, kind: type, form: 'query', editable: true, view }];
  });
}

/** For a view that this connection cannot compile, though the application's may. */
function columnsAsWritten(sql: string): string[] {
  const tokens = tokenize('sqlite', sql);
  const head = tokens.slice(0, findKeyword(tokens, 'as')[0]);
  const open = head.findIndex((token) => isSyntax(token, '('));
  if (open >= 0) return splitList(head.slice(open + 1, findClosing(head, open))).map(([name]) => name?.text ?? '');
  const [statement] = parse('sqlite', sql, 'query').expressions;
  const items = statement?.type === 'query' ? (statement.query.branches[0]?.items ?? []) : [];
  return items.map(
    ({ alias, value }) =>
      alias ?? (value.type === 'name' ? (value.path.at(-1) as string) : sql.slice(value.start, value.end)),
  );
}

/** The indexes, CHECKs, generated columns and computed defaults of the one table that has these columns. */
export function readTableParts(
  database: Database,
  columns: readonly [Column, ...Column[]],
  { objects }: Relation,
): SqliteDefinition[] {
  const { table: name, tableDefinition } = columns[0].found;
  const common = { table: { name }, home: HOME, editable: true };
  const part = (expression: readonly Token[]) =>
    ({
      ...common,
      form: 'expression',
      sql: standardExpression(tableDefinition, expression),
      source: spanOf(expression),
      editRewrites: true,
    }) as const;
  const lists = new Set(columns.flatMap(({ found }) => found.checks.map(({ definition }) => definition)));
  const indexes = objects.filter(({ type }) => type === 'index');
  return [
    ...indexes.map((source): SqliteDefinition => {
      const sql = standardIndex(tableDefinition, source.sql);
      return { ...common, id: `index ${source.name}`, kind: 'index', form: 'clauses', sql, source };
    }),
    ...tableDefinition.checks
      .filter((check) => !lists.has(check))
      .map((check): SqliteDefinition => ({ ...part(check.expression), id: objectIdOf(check), kind: 'check' })),
    ...tableDefinition.generated.map(({ name: fills, generated = [] }): SqliteDefinition => {
      return { ...part(generated), id: `generated column ${fills}`, kind: 'generated column', fills };
    }),
    ...columns.flatMap(({ found, target, changes }): SqliteDefinition[] => {
      const term = found.definition.default;
      // One that a declared default replaces has no more say.
      if (!term || found.defaultLabels !== undefined || changeOf({ changes }, 'set-default')) return [];
      const sql = textOf(tableDefinition.sql, term);
      const text = trySelect<{ text: string | null }>(database, `SELECT CAST(${sql} AS TEXT) AS text`)?.[0]?.text;
      const gives = typeof text !== 'string' ? undefined : target.isEncoded ? unpack(target.storage, text) : [text];
      return [{ ...part(term), id: 'its default', kind: 'default', fills: found.column, gives, editable: false }];
    }),
  ];
}
