import { isNameOf, isSyntax } from '../../sql/syntax.ts';
import type { MysqlColumn } from './column.ts';
import type { Connection } from './connection.ts';
import { printColumn, readConstant } from './definition.ts';
import { stringSql } from './quote.ts';
import { tokensOf } from './tokens.ts';

/** An object whose SQL may speak of the column. The server tracks none of them by label. */
export interface Dependent {
  /** Such as `view open_orders`. */
  readonly object: string;
  readonly kind: 'check' | 'expression' | 'partitioning' | 'view' | 'program';
  readonly sql: string;
  /** It is part of the table, or a view that reads the column through no other view. */
  readonly isDirect: boolean;
  /** Present where it has a name by which it could be defined anew. */
  readonly handle?: Handle | undefined;
}

export interface Handle extends Relation {
  readonly type: 'view' | 'check' | 'index';
  /** That of a CHECK or an index. */
  readonly table: string;
}

interface Relation {
  readonly database: string;
  readonly name: string;
}

const USERS = "NOT IN ('sys', 'mysql', 'information_schema', 'performance_schema')";

/** Those in the table's own definition. */
export function dependentsInTable(found: MysqlColumn): Dependent[] {
  const { columns, checks, indexes, partitioning } = found.owner.definition;
  const namesColumn = ({ sql }: Dependent): boolean => tokensOf(sql).some((token) => isNameOf(token, found.column));
  const isReplaceable = (name: string): boolean => found.constraints.some((own) => !own.inline && own.name === name);
  const others = columns.filter(({ name }) => name !== found.column);
  const dependent = (kind: Dependent['kind'], object: string, sql = '', handle?: Handle): Dependent => ({
    kind,
    object,
    sql,
    isDirect: kind !== 'partitioning',
    handle,
  });
  const place = { database: found.owner.database, table: found.table };
  const { default: ownDefault, beforeDefault, check } = found.definition;
  const ownExpression = found.generated ? beforeDefault : readConstant(ownDefault) === undefined && ownDefault;
  return [
    ...[
      ...checks
        .filter(({ name, enforced }) => enforced && !isReplaceable(name))
        .map(({ name, expression }) =>
          dependent('check', `CHECK ${name}`, expression, { ...place, type: 'check', name }),
        ),
      dependent('check', `the CHECK of column ${found.column}`, check),
      ...others.map((other) => dependent('check', `the CHECK of column ${other.name}`, other.check)),
      ...others.map((other) =>
        dependent(
          'expression',
          `column ${other.name}`,
          printColumn({ ...other, type: '', afterDefault: '', check: '' }),
        ),
      ),
      ...indexes.map(({ name, sql }) =>
        dependent('expression', `index ${name}`, sql.replace(/ COMMENT '.*/s, ''), { ...place, type: 'index', name }),
      ),
      dependent('partitioning', `the partitioning of ${found.table}`, partitioning),
    ].filter(namesColumn),
    ...(ownExpression ? [dependent('expression', `the expression of column ${found.column}`, ownExpression)] : []),
  ];
}

/** Views over the column, views over those, and the triggers, routines and events that use any, in every database. */
export async function readDependents(connection: Connection, found: MysqlColumn): Promise<Dependent[]> {
  const table = { database: found.owner.database, name: found.table };
  const titleOf = (type: string, database: string, name: string): string =>
    `${type} ${database === connection.database ? '' : `${database}.`}${name}`;
  const views: (Relation & { readonly sql: string })[] = [];
  const relations = [table];
  for (const relation of relations) {
    const rows = await connection.rows<[string, string, string]>(
      `SELECT table_schema, table_name, view_definition FROM information_schema.views
       WHERE table_schema ${USERS} AND ${mentions('view_definition', [relation])} ORDER BY 1, 2`,
    );
    for (const [database, name, sql] of rows) {
      const isKnown = relations.some((known) => known.database === database && known.name === name);
      const hasColumn = relation !== table || tokensOf(sql).some((token) => isNameOf(token, found.column));
      if (isKnown || !hasColumn || !uses(sql, database, relation)) continue;
      relations.push({ database, name });
      views.push({ database, name, sql });
    }
  }
  const dependents = views.map(
    ({ database, name, sql }): Dependent => ({
      kind: 'view',
      object: titleOf('view', database, name),
      sql,
      isDirect: !views.some((view) => uses(sql, database, view)),
      handle: { type: 'view', database, name, table: name },
    }),
  );

  const isOnTable = `trigger_schema = ${stringSql(table.database)} AND event_object_table = ${stringSql(table.name)}`;
  const queries = [
    `'trigger', trigger_schema, trigger_name, COALESCE(action_statement, ''), ${isOnTable} FROM information_schema.triggers
     WHERE trigger_schema ${USERS} AND (${isOnTable} OR ${mentions('action_statement', relations)})`,
    `LOWER(routine_type), routine_schema, routine_name, routine_definition, 0 FROM information_schema.routines
     WHERE routine_schema ${USERS} AND ${mentions('routine_definition', relations)}`,
    `'event', event_schema, event_name, event_definition, 0 FROM information_schema.events
     WHERE ${mentions('event_definition', relations)}`,
  ];
  for (const query of queries) {
    const programs = await connection.rows<[string, string, string, string, string]>(`SELECT ${query} ORDER BY 2, 3`);
    for (const [type, database, name, body, isOwn] of programs) {
      // A body is kept as it was written, and a quote in a # comment would swallow what follows.
      const sql = body.replace(/('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`)|(?:#|-- )[^\n]*|\/\*.*?\*\//gs, '$1');
      if (isOwn !== '1' && !relations.some((relation) => uses(sql, database, relation))) continue;
      dependents.push({ kind: 'program', isDirect: false, object: titleOf(type, database, name), sql });
    }
  }
  return dependents;
}

export async function readUpdateTriggers(connection: Connection, { owner, table }: MysqlColumn): Promise<string[]> {
  const rows = await connection.rows(
    `SELECT trigger_name FROM information_schema.triggers WHERE event_object_schema = ${stringSql(owner.database)}
       AND event_object_table = ${stringSql(table)} AND event_manipulation = 'UPDATE' ORDER BY 1`,
  );
  return rows.flat();
}

function mentions(definition: string, relations: readonly Relation[]): string {
  const tests = relations.map(({ name }) => `LOCATE(${stringSql(name.split('`')[0] as string)}, ${definition}) > 0`);
  return `(${tests.join(' OR ')})`;
}

/** `home` is the database that an unqualified name in the SQL refers to. */
function uses(sql: string, home: string, { database, name }: Relation): boolean {
  return tokensOf(sql).some((token, at, tokens) => {
    if (!isNameOf(token, name)) return false;
    return isSyntax(tokens[at - 1], '.') ? isNameOf(tokens[at - 2], database) : home === database;
  });
}
