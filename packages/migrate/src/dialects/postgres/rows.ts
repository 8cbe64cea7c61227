// SQL about a column's rows, for each way of holding labels.

import { MAX_COUNTED_LABELS } from '../../refusals.ts';
import { bitsOf } from '../../target.ts';
import type { ColumnChange, Moves } from './changes.ts';
import { arrayLiteral, literal, literals, name, tableName } from './quote.ts';

const maskOf = (labels: Iterable<string>): bigint => bitsOf(labels).reduce((mask, bit) => mask | bit, 0n);

function bitMovesOf(moves: Moves): [bigint, bigint][] {
  return [...moves].flatMap(([alias, value]) => bitsOf([alias]).map((bit): [bigint, bigint] => [bit, BigInt(value)]));
}

/** Selects `label` and `rows` for what is no value: aliases first, if asked for, then the commonest unknown labels. */
export function countOthers({ found, target, moves, ...change }: ColumnChange, withAliases: boolean): string {
  const keeps = withAliases ? change.keeps : [...change.keeps, ...moves.keys(), ...change.renames.keys()];
  const column = name(found.column);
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
  if (!target.hasCheck && found.labels?.every((label) => keeps.includes(label))) return `SELECT FROM ${table} LIMIT 0`;
  // An enum is compared as itself, which is much quicker than as text, and so only with labels that it has.
  const allowed = arrayLiteral(found.labels ? keeps.filter((label) => found.labels?.includes(label)) : keeps);
  const cast = found.labels && !found.isDomain ? '' : '::text';
  if (!found.array) {
    return limit(`SELECT ${column}::text AS label, count(*) AS "rows" FROM ${table}
      WHERE ${column} IS NOT NULL AND ${column}${cast} <> ALL (${allowed}) GROUP BY ${column}`);
  }
  // A CHECK on an array refuses NULL elements; an enum type does not.
  return limit(`SELECT coalesce(element, 'NULL') AS label, sum(n) AS "rows"
    FROM (SELECT ${column} AS list, count(*) AS n FROM ${table} WHERE NOT ${column}${cast && '::text[]'} <@ ${allowed} GROUP BY 1) lists,
      LATERAL (SELECT DISTINCT unnest(list)::text) elements(element)
    WHERE coalesce(element <> ALL (${allowed}), ${target.hasCheck}) GROUP BY 1`);
}

/** True for the rows that hold an alias. */
export function holdsAlias({ found, target, moves }: ColumnChange): string {
  const column = name(found.column);
  if (target.storage === 'bitmask') return `${column} & ${maskOf(moves.keys())} <> 0`;
  if (target.storage === 'json') {
    const spellings = [...moves.keys()].flatMap((alias) =>
      target.element === 'integer' ? [Number(alias), alias] : alias,
    );
    return `${column}::jsonb @> ANY (ARRAY[${literals(spellings.map((it) => JSON.stringify([it])))}]::jsonb[])`;
  }
  if (found.array) return `${column} && ${arrayLiteral(moves.keys())}`;
  return `${column}${found.isDomain ? '::text' : ''} IN (${literals(moves.keys())})`;
}

/** The column with each alias replaced, as `text` or `text[]`. */
export function movedText({ found, target }: ColumnChange, moves: Moves): string {
  const column = `${name(found.column)}::text${found.array ? '[]' : ''}`;
  if (moves.size === 0) return column;
  if (!found.array) {
    const arms = [...moves].map(([alias, value]) => `WHEN ${literal(alias)} THEN ${literal(value)}`);
    return `CASE ${column} ${arms.join(' ')} ELSE ${column} END`;
  }
  // USING allows no subquery. So in a set, an alias is removed where the row has another spelling of its case.
  const spellings = new Map<string, string[]>();
  let moved = column;
  for (const [alias, value] of moves) {
    const earlier = spellings.get(value) ?? [value];
    const repeat = `CASE WHEN ${column} && ${arrayLiteral(earlier)} THEN ${literal(alias)} END`;
    moved = `array_replace(${target.isSet ? `array_remove(${moved}, ${repeat})` : moved}, ${literal(alias)}, ${literal(value)})`;
    spellings.set(value, [...earlier, alias]);
  }
  return moved;
}

/** For a row that holds an alias: the column with each replaced, in the type that it has. */
export function movedValue(change: ColumnChange, moves: Moves = change.moves): string {
  const { found, target } = change;
  const column = name(found.column);
  if (target.storage === 'bitmask') {
    const bits = bitMovesOf(moves).map(
      ([alias, value]) => ` | CASE WHEN ${column} & ${alias} <> 0 THEN ${value} ELSE 0 END`,
    );
    return `(${column} & ~${maskOf(moves.keys())}::bigint)${bits.join('')}`;
  }
  // No cast to a varchar(n), which would cut a label short where an assignment fails.
  const cast = found.kind === 'text' ? '' : `::${found.type}`;
  const [value, ...others] = new Set(moves.values());
  if (target.storage !== 'json') {
    return value !== undefined && others.length === 0 && !found.array && moves.size === change.moves.size
      ? literal(value) + cast
      : `(${movedText(change, moves)})${cast}`;
  }
  const arms = [...moves].map(([alias, value]) => {
    return `WHEN ${literal(alias)} THEN ${literal(target.element === 'integer' ? value : JSON.stringify(value))}::jsonb`;
  });
  const members = `SELECT CASE m.member #>> '{}' ${arms.join(' ')} ELSE m.member END AS member, min(m.place) AS place FROM jsonb_array_elements(${column}::jsonb) WITH ORDINALITY m(member, place) GROUP BY 1`;
  return `(SELECT jsonb_agg(member ORDER BY place) FROM (${members}) members)${cast || '::text'}`;
}

/** The members of a constant default, which for a bitmask or JSON are encoded in one text. */
export function membersOfDefault({ target }: ColumnChange, constant: readonly string[]): string[] {
  const [text] = constant;
  if (text === undefined) return [];
  if (target.storage === 'bitmask') {
    return Array.from({ length: 63 }, (_, place) => 1n << BigInt(place)).flatMap((bit) =>
      BigInt(text) & bit ? String(bit) : [],
    );
  }
  if (target.storage !== 'json') return [...constant];
  try {
    return [JSON.parse(text) ?? []].flat().map(String);
  } catch {
    return [text];
  }
}

/** A default with these members, as a literal without a cast. */
export function defaultOf({ found, target }: ColumnChange, members: readonly string[]): string {
  const unique = target.isSet ? [...new Set(members)] : members;
  if (target.storage === 'bitmask') return String(maskOf(unique));
  if (target.storage === 'json')
    return literal(JSON.stringify(target.element === 'integer' ? unique.map(Number) : unique));
  if (found.array) return arrayLiteral(unique);
  const [label] = unique;
  if (label === undefined) return 'NULL';
  return target.element === 'integer' && /^-?\d+$/.test(label) ? label : literal(label);
}
