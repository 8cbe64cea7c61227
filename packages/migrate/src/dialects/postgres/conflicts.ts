import type { ColumnChange, Moves } from './changes.ts';
import type { Connection } from './connection.ts';
import { convertDefinition, survivesConversion } from './conversion.ts';
import { moveLiterals } from './definitions.ts';
import { treeOf } from './dependents.ts';
import { literal, name } from './quote.ts';
import { holdsAlias, movedText, movedValue } from './rows.ts';

/** Rows that would break a unique index or a CHECK once their aliases have moved. */
export interface Conflict {
  readonly kind: 'unique' | 'check';
  readonly object: string;
  readonly rows: number;
}

interface Rule {
  readonly kind: Conflict['kind'];
  readonly object: string;
  readonly name: string;
  /** With `ONLY` where the rule does not reach the table's children. */
  readonly table: string;
  readonly columns: string[];
  readonly keys: string[];
  readonly nullsAreEqual: boolean;
  /** An index's predicate, or the CHECK itself. */
  readonly condition: string | null;
}

export async function findConflicts(connection: Connection, change: ColumnChange): Promise<Conflict[]> {
  const { found } = change;
  const moves = change.converts ? change.moves : withinType(change);
  if (moves.size === 0) return [];
  const relation = `CASE t.relkind WHEN 'p' THEN '' ELSE 'ONLY ' END || t.oid::regclass AS "table",
    ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped) AS columns`;
  const column = `JOIN pg_attribute a ON attrelid = t.oid AND attname = ${literal(found.column)}`;
  const rules = await connection.readCatalogue<Rule>(`
    SELECT 'unique' AS kind, 'index ' || indexrelid::regclass AS object, '' AS name, ${relation},
      ARRAY(SELECT pg_get_indexdef(indexrelid, place, false) FROM generate_series(1, indnkeyatts) place) AS keys,
      indnullsnotdistinct AS "nullsAreEqual", pg_get_expr(indpred, indrelid) AS condition
    FROM pg_index JOIN pg_class t ON t.oid = indrelid ${column}
    WHERE indisunique AND indrelid IN ${treeOf(found.tableId)} AND indexrelid NOT IN (SELECT inhrelid FROM pg_inherits)
      AND (attnum = ANY (indkey) OR (indexrelid, indrelid, attnum) IN (
        SELECT objid, refobjid, refobjsubid FROM pg_depend WHERE classid = 'pg_class'::regclass))
    UNION ALL
    SELECT 'check', format('constraint %I on %s', conname, conrelid::regclass), conname, ${relation}, '{}', false,
      pg_get_expr(conbin, conrelid)
    FROM pg_constraint JOIN pg_class t ON t.oid = conrelid ${column}
    WHERE contype = 'c' AND conrelid IN ${treeOf(found.tableId)} AND attnum = ANY (conkey)
      AND (convalidated OR ${!change.isRewritten})`);

  const respell = (definition: string): string => {
    if (change.converts) return convertDefinition({ kind: 'check', definition }, change);
    return found.enumType && change.isRewritten ? moveLiterals(definition, found.enumType, moves) : definition;
  };
  // The new type may not exist yet, so text stands in for it. What cannot take that is refused for itself.
  const needsOldType = (definition: string): boolean =>
    change.converts && !survivesConversion({ kind: 'check', definition }, change);
  const moved = change.converts
    ? movedText(change, moves)
    : `CASE WHEN ${holdsAlias(change)} THEN ${movedValue(change, moves)} ELSE ${name(found.column)} END`;
  const conflicts: Conflict[] = [];
  for (const { kind, object, table, columns, keys, nullsAreEqual, condition, ...rule } of rules) {
    if (found.checks.some((check) => check.name === rule.name) || [condition ?? '', ...keys].some(needsOldType))
      continue;
    const fields = columns.map((it) => (it === found.column ? `${moved} AS ${name(it)}` : name(it)));
    const after = `(SELECT ${fields.join(', ')} FROM ${table}) after`;
    const respelled = keys.map(respell);
    const counted = [
      respell(condition ?? 'true'),
      ...(nullsAreEqual ? [] : respelled.map((key) => `(${key}) IS NOT NULL`)),
    ];
    const [{ rows } = { rows: 0 }] = await connection.readRows<{ rows: number }>(
      kind === 'check'
        ? `SELECT count(*) AS "rows" FROM ${after} WHERE NOT (${counted[0]})`
        : `SELECT coalesce(sum(n), 0) AS "rows" FROM (SELECT count(*) AS n FROM ${after} WHERE ${counted.join(' AND ')}
           GROUP BY ROW(${respelled.join(', ')}) HAVING count(*) > 1) duplicates`,
    );
    if (rows > 0) conflicts.push({ kind, object, rows });
  }
  return conflicts;
}

/** The same merges among the labels that the type has now: the first alias stands in for a value still to be added. */
function withinType({ found: { labels }, renames, ...change }: ColumnChange): Moves {
  if (!labels) return change.moves;
  const moves = new Map([...renames, ...change.moves]);
  const standIn = (value: string): string =>
    labels.includes(value) ? value : ([...moves].find(([, other]) => other === value)?.[0] as string);
  return new Map(
    [...moves].map(([alias, value]) => [alias, standIn(value)] as const).filter(([from, to]) => from !== to),
  );
}
