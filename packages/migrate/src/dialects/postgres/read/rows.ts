import type { ColumnId } from '../../../model/change.ts';
import { changesType } from '../../../model/decision.ts';
import {
  type ColumnRows,
  type LabelCount,
  MAX_COUNTED_LABELS,
  type RowFacts,
  selectIsLarge,
} from '../../../model/facts.ts';
import { maskOf } from '../../../model/target.ts';
import { isFollowedUp } from '../../../rules/held-aliases.ts';
import { around, type ColumnChange, type PostgresSurvey } from '../catalogue.ts';
import { arrayLiteral, literals, name, tableName } from '../write/quote.ts';
import { exactly } from '../write/values.ts';
import { prepareConflicts } from './conflicts.ts';
import type { Connection } from './connection.ts';

const INSUFFICIENT_PRIVILEGE = '42501';

export async function countRows(connection: Connection, survey: PostgresSurvey): Promise<RowFacts> {
  const facts = new Map<ColumnId, ColumnRows>();
  const countConflicts = await prepareConflicts(connection, survey);
  for (const column of survey.columns) {
    const { key, found, moves, narrows } = column;
    const needsCount = narrows || moves.size > 0 || found.checks.some((check) => !check.validated);
    if (found.isForeign || !needsCount || around(survey, column).unencodable) continue;
    // Elsewhere the plan is the same however many rows hold an alias.
    const { updateObstacles = [], foreignKeys } = around(survey, column);
    const withAliases =
      !changesType(column) && (!isFollowedUp(column, survey) || updateObstacles.length + foreignKeys.length > 0);
    try {
      const counts = await connection.readRows<LabelCount>(countOthers(column, withAliases));
      const mayMoveJointly = survey.phase === 'online' && moves.size > 0 && foreignKeys.length > 0;
      facts.set(key, {
        isLarge: mayMoveJointly && (await connection.readRows(selectIsLarge(tableName(found)))).length > 0,
        unknown: counts.filter(({ label }) => !moves.has(label) && !column.renames.has(label)),
        heldAliases: withAliases ? counts.flatMap(({ label }) => (moves.has(label) ? [label] : [])) : undefined,
        // Also without rows to move: a CHECK or a partial index that names an alias comes to cover the value's rows.
        ...(moves.size > 0 && (await countConflicts(column))),
      });
    } catch (error) {
      if ((error as { code?: string }).code !== INSUFFICIENT_PRIVILEGE) throw error;
      facts.set(key, { unknown: [], denied: (error as Error).message });
    }
  }
  return facts;
}

/** Selects `label` and `rows` for what is no value: aliases first, if asked for, then the commonest unknown labels. */
function countOthers({ found, target, moves, ...change }: ColumnChange, withAliases: boolean): string {
  const keeps = withAliases ? change.keeps : [...change.keeps, ...moves.keys(), ...change.renames.keys()];
  const column = found.ignoresCase ? `(${name(found.column)}${exactly(found)})` : name(found.column);
  const table = tableName(found);
  const limit = (select: string): string =>
    `SELECT * FROM (${select}) counted ORDER BY label = ANY (${arrayLiteral(moves.keys())}) DESC, "rows" DESC, label
     LIMIT ${MAX_COUNTED_LABELS + moves.size}`;
  if (target.storage === 'bitmask') {
    const unknown = `${column}::bigint & ~${maskOf(keeps)}::bigint`;
    return limit(`SELECT (1::bigint << place)::text AS label, sum(n) AS "rows"
      FROM (SELECT ${unknown} AS bits, count(*) AS n FROM ${table} WHERE ${unknown} <> 0 GROUP BY 1) masks,
        generate_series(0, 63) place WHERE (bits >> place) & 1 = 1 GROUP BY 1`);
  }
  if (target.storage === 'json') {
    const members = `SELECT DISTINCT coalesce(member, 'null') FROM jsonb_array_elements_text(
      CASE jsonb_typeof(document) WHEN 'array' THEN document WHEN 'null' THEN '[]' ELSE jsonb_build_array(document::text) END) member`;
    return limit(`SELECT label, sum(n) AS "rows"
      FROM (SELECT ${column}::jsonb AS document, count(*) AS n FROM ${table} WHERE ${column} IS NOT NULL GROUP BY 1) documents,
        LATERAL (${members}) members(label)
      WHERE label NOT IN (${literals(keeps)}) OR jsonb_typeof(document) <> 'array' GROUP BY 1`);
  }
  // No row can be in the way. It still fails where the account may not read them all.
  const kept = new Set(keeps);
  if (!target.hasCheck && found.labels?.every((label) => kept.has(label))) return `SELECT FROM ${table} LIMIT 0`;
  // An enum is compared as itself, which is much quicker than as text, and so only with labels that it has.
  const allowed = arrayLiteral(found.labels ? found.labels.filter((label) => kept.has(label)) : keeps);
  const cast = found.labels && !found.isDomain ? '' : '::text';
  if (!found.array) {
    return limit(`SELECT ${column}::text AS label, count(*) AS "rows" FROM ${table}
      WHERE ${column} IS NOT NULL AND ${column}${cast} <> ALL (${allowed}) GROUP BY ${found.ignoresCase ? 1 : column}`);
  }
  // A CHECK on an array refuses NULL elements; an enum type does not.
  return limit(`SELECT coalesce(element, 'NULL') AS label, sum(n) AS "rows"
    FROM (SELECT ${column} AS list, count(*) AS n FROM ${table} WHERE NOT ${column}${cast && '::text[]'} <@ ${allowed} GROUP BY 1) lists,
      LATERAL (SELECT DISTINCT unnest(list)::text) elements(element)
    WHERE coalesce(element <> ALL (${allowed}), ${target.hasCheck}) GROUP BY 1`);
}
