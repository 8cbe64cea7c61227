// Counts the rows that a unique index, a CHECK or a foreign key would refuse once the aliases have moved.

import { applyEdits, findClosing, findKeyword, isSyntax, splitList, textOf, tokenize } from '@enumkit/sql';
import { groupBy } from '../../../group-by.ts';
import { identityOf } from '../../../model/catalogue.ts';
import type { Moves } from '../../../model/change.ts';
import { changesType } from '../../../model/decision.ts';
import type { ColumnRows, ObjectCount } from '../../../model/facts.ts';
import {
  around,
  type CatalogueObject,
  type ColumnChange,
  type PostgresForeignKey,
  type PostgresSurvey,
} from '../catalogue.ts';
import { replacedChecks } from '../write/checks.ts';
import { moveConstants } from '../write/constants.ts';
import { isRetyped, readRetyped, takesNewType } from '../write/conversion.ts';
import { editedTexts } from '../write/edits.ts';
import { literal, name } from '../write/quote.ts';
import { holdsAlias, movedText, movedValue } from '../write/values.ts';
import type { Connection } from './connection.ts';
import { readByColumn } from './tables.ts';

interface Condition {
  readonly keys: readonly string[];
  /** An index's predicate, or the CHECK itself. */
  readonly condition: string | null;
}

interface Constraint extends Condition {
  readonly kind: 'unique' | 'check';
  readonly object: string;
  readonly name: string;
  readonly tableId: number;
  /** With `ONLY` where it does not reach the table's children. */
  readonly table: string;
  readonly columns: string[];
  readonly nullsAreEqual: boolean;
  readonly isValidated: boolean;
}

type Conflicts = Pick<ColumnRows, 'collisions' | 'rejections' | 'orphans'>;

/** Reads the catalogue once for all columns, and gives a function that counts for one. */
export async function prepareConflicts(
  connection: Connection,
  survey: PostgresSurvey,
): Promise<(column: ColumnChange) => Promise<Conflicts>> {
  const moving = survey.columns.filter(({ moves }) => moves.size > 0);
  const constraints = await readByColumn<Constraint>(connection, moving, CONSTRAINTS);
  const unvalidated = await readByColumn<Unvalidated>(connection, moving, UNVALIDATED);
  // These are replaced and validated by their own columns' steps.
  const replaced = new Set(
    survey.columns.flatMap((it) => (it.narrows ? replacedChecks(it).map(({ name }) => name) : [])),
  );
  const texts = editedTexts(survey, true);
  const retyped = readRetyped(survey);
  const identities = new Set(moving.map(({ found }) => identityOf(found)));
  const changing = survey.columns.filter((it) => it.moves.size + it.renames.size > 0 || isRetyped(it));
  const inTable = groupBy(
    changing.flatMap((column) => around(survey, column).tables.map(({ id }) => ({ id, column }))),
    ({ id }) => id,
  );
  const count = async (object: string, select: string): Promise<ObjectCount[]> => {
    const [{ rows } = { rows: 0 }] = await connection.readRows<{ rows: number }>(select);
    return [{ object, rows }];
  };

  return async (column) => {
    const { objects, foreignKeys } = around(survey, column);
    const objectNamed = new Map(objects.map((it) => [it.object, it]));
    const lists = new Set(replacedChecks(column).map((check) => check.name));
    const found = { unique: [] as ObjectCount[], check: [] as ObjectCount[], orphans: [] as ObjectCount[] };
    for (const constraint of constraints.get(column.key) ?? []) {
      if (lists.has(constraint.name) || (changesType(column) && !constraint.isValidated)) continue;
      const object = objectNamed.get(constraint.object);
      const columns = inTable.get(constraint.tableId)?.map((it) => it.column) ?? [];
      // Text stands in for a new type. What cannot take that is refused for itself.
      if (object && columns.some((it) => isRetyped(it) && !takesNewType(object, retyped.get(object), it))) continue;
      const edited = object && texts.get(object);
      const select = countRefused(constraint, conditionAfter(constraint, columns, object, edited), columns);
      found[constraint.kind].push(...(await count(constraint.object, select)));
    }
    for (const { object, name, table, condition } of changesType(column) ? [] : (unvalidated.get(column.key) ?? [])) {
      if (replaced.has(name)) continue;
      const select = `SELECT count(*) AS "rows" FROM ${table} WHERE (${holdsAlias(column, column.moves)}) AND NOT (${condition})`;
      found.check.push(...(await count(object, select)));
    }
    for (const key of changesType(column) ? [] : foreignKeys) {
      const movesAlone = key.isOutgoing && !key.through && !identities.has(identityOf(key.other));
      if (movesAlone) found.orphans.push(...(await count(key.object, countOrphans(column, key))));
    }
    return { collisions: found.unique, rejections: found.check, orphans: found.orphans };
  };
}

const COLUMNS =
  'ARRAY(SELECT attname FROM pg_attribute a WHERE a.attrelid = t.oid AND a.attnum > 0 AND NOT attisdropped)';

const CONSTRAINTS = `
  SELECT key, 'unique' AS kind, 'index ' || indexrelid::regclass AS object, '' AS name, t.oid::bigint AS "tableId",
    CASE t.relkind WHEN 'p' THEN '' ELSE 'ONLY ' END || t.oid::regclass AS "table", ${COLUMNS} AS columns,
    ARRAY(SELECT pg_get_indexdef(indexrelid, place, false) || coalesce(' COLLATE ' || co.oid::regcollation, '')
      FROM generate_series(1, indnkeyatts) place LEFT JOIN pg_collation co ON co.oid = indcollation[place - 1] AND NOT collisdeterministic
      ORDER BY place) AS keys,
    indnullsnotdistinct AS "nullsAreEqual", pg_get_expr(indpred, indrelid) AS condition, true AS "isValidated"
  FROM member JOIN pg_index ON indrelid = attrelid JOIN pg_class t ON t.oid = indrelid
  WHERE indisunique AND indexrelid NOT IN (SELECT inhrelid FROM pg_inherits)
    AND (attnum = ANY (indkey) OR EXISTS (SELECT FROM pg_depend
      WHERE classid = 'pg_class'::regclass AND (objid, refobjid, refobjsubid) = (indexrelid, indrelid, attnum)))
  UNION ALL
  SELECT key, 'check', format('constraint %I on %s', conname, conrelid::regclass), conname, t.oid::bigint,
    CASE WHEN connoinherit THEN 'ONLY ' ELSE '' END || t.oid::regclass, ${COLUMNS}, '{}', false,
    pg_get_expr(conbin, conrelid), convalidated
  FROM member JOIN pg_constraint k ON conrelid = attrelid AND attnum = ANY (conkey) JOIN pg_class t ON t.oid = conrelid
  WHERE contype = 'c' AND conislocal AND to_jsonb(k) ->> 'conenforced' IS DISTINCT FROM 'false'`;

type Unvalidated = Pick<Constraint, 'object' | 'name' | 'table' | 'condition'>;

/** An updated row must meet every CHECK, also one on other columns that older rows were let off. Postgres 18 has such a NOT NULL too. */
const UNVALIDATED = `
  SELECT key, format('constraint %I on %s', conname, conrelid::regclass) AS object, conname AS name,
    CASE WHEN connoinherit THEN 'ONLY ' ELSE '' END || conrelid::regclass AS "table",
    coalesce(pg_get_expr(conbin, conrelid),
      (SELECT format('%I IS NOT NULL', a.attname) FROM pg_attribute a WHERE a.attrelid = conrelid AND a.attnum = conkey[1])) AS condition
  FROM member JOIN pg_constraint k ON conrelid = attrelid
  WHERE contype IN ('c', 'n') AND NOT convalidated AND conislocal AND (attnum = ANY (conkey)) IS NOT TRUE
    AND to_jsonb(k) ->> 'conenforced' IS DISTINCT FROM 'false'`;

function countRefused(
  constraint: Constraint,
  { keys, condition }: Condition,
  columns: readonly ColumnChange[],
): string {
  const after = rowsAfter(constraint.table, constraint.columns, columns);
  if (constraint.kind === 'check') return `SELECT count(*) AS "rows" FROM ${after} WHERE NOT (${condition})`;
  const counted = [condition ?? 'true', ...(constraint.nullsAreEqual ? [] : keys.map((key) => `(${key}) IS NOT NULL`))];
  return `SELECT coalesce(sum(n), 0) AS "rows" FROM (SELECT count(*) AS n FROM ${after} WHERE ${counted.join(' AND ')}
    GROUP BY ${keys.map((key) => `(${key})`).join(', ')} HAVING count(*) > 1) duplicates`;
}

function countOrphans(column: ColumnChange, { childTable, parentTable, pairs }: PostgresForeignKey): string {
  const children = pairs.map(([child]) => child);
  const moved = rowsAfter(`${childTable} WHERE ${holdsAlias(column, column.moves)}`, children, [column]);
  const matches = pairs.map(([child, parent]) => `parent.${name(parent)} = after.${name(child)}`);
  return `SELECT count(*) AS "rows" FROM ${moved}
    WHERE after IS NOT NULL AND NOT EXISTS (SELECT FROM ${parentTable} parent WHERE ${matches.join(' AND ')})`;
}

/** A subquery for the rows as they will be. */
function rowsAfter(source: string, names: readonly string[], columns: readonly ColumnChange[]): string {
  const byName = new Map(columns.map((column) => [column.found.column, column]));
  const fields = names.map((it) => {
    const column = byName.get(it);
    return column ? `${valueAfter(column)} AS ${name(it)}` : name(it);
  });
  return `(SELECT ${fields.join(', ')} FROM ${source}) after`;
}

function valueAfter(column: ColumnChange): string {
  const { found, target } = column;
  if (isRetyped(column)) {
    const text = movedText(column, column.moves);
    return target.element === 'integer' ? `(${text})::bigint${found.array ? '[]' : ''}` : text;
  }
  const moves = withinType(column);
  if (moves.size === 0) return name(found.column);
  return `(CASE WHEN ${holdsAlias(column, moves)} THEN ${movedValue(column, moves)} ELSE ${name(found.column)} END)${found.collateClause}`;
}

/** From each value that the column's type still lacks to the first of its aliases, which stands in for it. */
function standInsOf({ found, moves, renames }: ColumnChange): Moves {
  const labels = new Set(found.labels);
  const lacking = found.labels ? [...renames, ...moves].filter(([, value]) => !labels.has(value)) : [];
  return new Map(lacking.toReversed().map(([alias, value]) => [value, alias]));
}

/** The same merges among the labels that the type has today. */
function withinType(column: ColumnChange): Moves {
  const standIns = standInsOf(column);
  const moves = [...column.moves].map(([alias, value]) => [alias, standIns.get(value) ?? value] as const);
  return new Map(moves.filter(([from, to]) => from !== to));
}

/** The constraint as it will be, for the rows of `rowsAfter`. */
function conditionAfter(
  constraint: Constraint,
  columns: readonly ColumnChange[],
  object: CatalogueObject | undefined,
  edited: string | undefined,
): Condition {
  const kept = columns.filter((column) => !isRetyped(column));
  const { keys, condition } =
    object && edited ? conditionIn(withStandIns(edited, object.definition, kept), constraint) : constraint;
  const follow = (text: string): string =>
    kept.reduce((sql, it) => (it.to?.isRebuilt ? moveConstants(sql, it.to.name, withinType(it)) : sql), text);
  return { keys: keys.map(follow), condition: condition && follow(condition) };
}

/** Takes back the values that an edit has written and that a type still lacks. */
function withStandIns(edited: string, original: string, columns: readonly ColumnChange[]): string {
  const stringsIn = (sql: string): ReturnType<typeof tokenize> =>
    tokenize('postgres', sql).filter(({ kind }) => kind === 'string');
  const standIns = new Map(columns.flatMap((column) => [...standInsOf(column)]));
  for (const { text } of stringsIn(original)) standIns.delete(text);
  const edits = stringsIn(edited).flatMap(({ text, start, end }) => {
    const standIn = standIns.get(text);
    return standIn === undefined ? [] : [{ start, end, text: literal(standIn) }];
  });
  return applyEdits(edited, edits);
}

/** Takes apart `ADD CONSTRAINT … CHECK (condition)` or `CREATE INDEX … (keys) WHERE condition`. */
function conditionIn(statement: string, { kind, keys }: Constraint): Condition {
  const tokens = tokenize('postgres', statement);
  const open = tokens.findIndex((token) => isSyntax(token, '('));
  const inBrackets = tokens.slice(open + 1, findClosing(tokens, open));
  if (kind === 'check') return { keys: [], condition: textOf(statement, inBrackets) };
  const [where] = findKeyword(tokens, 'where');
  return {
    // A key that is more than a column ends with its brackets. An operator class or an order may follow.
    keys: splitList(inBrackets).map((key, index) => {
      const first = key.findIndex((token) => isSyntax(token, '('));
      return first < 0 ? (keys[index] as string) : textOf(statement, key.slice(0, findClosing(key, first) + 1));
    }),
    condition: where === undefined ? null : textOf(statement, tokens.slice(where + 1)),
  };
}
