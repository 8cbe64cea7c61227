import { respell } from '../../respelling.ts';
import { type Edit, findKeyword, isSameName, isSyntax, spanOf, splitList, textOf } from '../../sql/syntax.ts';
import { type Token, tokenize } from '../../sql/tokens.ts';
import type { Change } from './change.ts';
import { type Action, isAsPlanned, isDefinedAs } from './guards.ts';
import { quote } from './quote.ts';
import { objectsOf, type Schema, type SchemaObject } from './schema.ts';
import { literalAs } from './stored-values.ts';
import type { TableDefinition } from './table-definition.ts';

export type Move = Pick<Change, 'column' | 'moves'>;

function respellAll(sql: string, isView: boolean, changes: readonly Move[]): string {
  return changes.reduce((text, { column: { found, target }, moves }) => {
    if (target.isSet || moves.size === 0) return text;
    const { table, column, kind } = found;
    const write = (label: string): string => literalAs(target.element, label);
    const compared = { database: 'main', table, column, isInteger: kind === 'integer', moves, write };
    return respell(text, isView, { ...compared, dialect: 'sqlite' }, 'replace');
  }, sql);
}

/** A CHECK or a generated column of the table, with the labels that its rows will hold. */
export function respeltExpression(
  table: TableDefinition,
  expression: readonly Token[],
  changes: readonly Move[],
): string {
  if (expression.length === 0) return '';
  const own = changes.filter(({ column }) => column.found.tableDefinition.sql === table.sql);
  return respellAll(textOf(table.sql, expression), false, own);
}

/** The table's CHECKs, but for those that only list the labels of a changing column. */
export function otherChecks(
  table: TableDefinition,
  changes: readonly Pick<Move, 'column'>[],
): TableDefinition['checks'] {
  const own = changes.flatMap(({ column: { found } }) => (found.tableDefinition.sql === table.sql ? found.checks : []));
  return table.checks.filter(({ span }) => !own.some(({ definition }) => definition.span.start === span.start));
}

export function respellingEdits(table: TableDefinition, changes: readonly Move[]): Edit[] {
  const expressions = [
    ...otherChecks(table, changes).map(({ expression }) => expression),
    ...table.columns.flatMap(({ generated }) => (generated ? [generated] : [])),
  ];
  return expressions.flatMap((expression) => {
    const text = respeltExpression(table, expression, changes);
    return text === textOf(table.sql, expression) ? [] : [{ ...spanOf(expression), text }];
  });
}

/** An index or a view, with the labels that the rows will hold. A trigger is a program, and stays as it is. */
export function respeltSql({ type, table, sql }: SchemaObject, changes: readonly Move[]): string {
  if (type === 'trigger') return sql;
  if (type === 'index')
    return respellAll(
      sql,
      false,
      changes.filter(({ column }) => isSameName(column.found.table, table)),
    );
  const respelt = respellAll(sql, true, changes);
  return unnamedColumns(respelt) === unnamedColumns(sql) ? respelt : sql;
}

/** A view's column without a name goes by its expression, so respelling that would rename it. */
function unnamedColumns(sql: string): string {
  const tokens = tokenize('sqlite', sql);
  if (isSyntax(tokens[(findKeyword(tokens, 'as')[0] ?? 0) - 1], ')')) return '';
  const [[select = 0], [from]] = [findKeyword(tokens, 'select'), findKeyword(tokens, 'from')];
  const isNamed = (column: readonly Token[]): boolean =>
    ['word', 'name'].includes(column.at(-1)?.kind ?? 'word') && !isSyntax(column.at(-1), 'end', 'null');
  return splitList(tokens.slice(select + 1, from))
    .flatMap((column) => (isNamed(column) ? [] : textOf(sql, column)))
    .join();
}

export function objectsToRespell({ objects }: Schema, changes: readonly Move[]): SchemaObject[] {
  return objects.filter((object) => respeltSql(object, changes) !== object.sql);
}

/** Runs `work` without the indexes that are to be respelt, and then defines those and the views anew. */
export function aroundRespelling(
  schema: Schema,
  changes: readonly Move[],
  isForward: boolean,
  work: (rest: Schema) => Action[],
): Action[] {
  const objects = objectsToRespell(schema, changes);
  const textsOf = (object: SchemaObject): [from: string, to: string] =>
    isForward ? [object.sql, respeltSql(object, changes)] : [respeltSql(object, changes), object.sql];
  const indexes = objects.filter(({ type }) => type === 'index');
  const isAnalysed = ({ table }: SchemaObject): boolean => schema.analysed.some((name) => isSameName(name, table));
  return [
    ...objects.map((object) => isDefinedAs({ ...object, sql: textsOf(object)[0] })),
    ...indexes.map(({ name }) => `DROP INDEX ${quote(name)}`),
    ...work({ ...schema, objects: schema.objects.filter((object) => !indexes.includes(object)) }),
    ...objects.flatMap((object): Action[] => {
      const [name, [, sql]] = [quote(object.name), textsOf(object)];
      if (object.type === 'index') return [sql, ...(isAnalysed(object) ? [`ANALYZE ${name}`] : [])];
      // A view takes its INSTEAD OF triggers with it.
      const triggers = objectsOf(schema, object.name, 'trigger');
      return [isAsPlanned(object.name, triggers), `DROP VIEW ${name}`, sql, ...triggers.map((trigger) => trigger.sql)];
    }),
  ];
}
