// SQL about a column's stored values, for each way of holding labels.

import type { Moves } from '../../../model/change.ts';
import { bitsOf, isIntegerText, maskOf, pack } from '../../../model/target.ts';
import type { ColumnChange, PostgresColumn } from '../catalogue.ts';
import { arrayLiteral, literal, literals, name, typeName } from './quote.ts';

/** Makes the value before it compare byte for byte, where the column's collation would take `M` for `m`. */
export function exactly({ ignoresCase }: PostgresColumn): string {
  return ignoresCase ? ' COLLATE "C"' : '';
}

function bitMovesOf(moves: Moves): [bigint, bigint][] {
  return [...moves].flatMap(([alias, value]) => bitsOf([alias]).map((bit): [bigint, bigint] => [bit, BigInt(value)]));
}

/** True for the rows that hold an alias. */
export function holdsAlias({ found, target }: ColumnChange, moves: Moves): string {
  const column = name(found.column);
  if (target.storage === 'bitmask') return `${column} & ${maskOf(moves.keys())} <> 0`;
  if (target.storage === 'json') {
    const spellings = [...moves.keys()].flatMap((alias) =>
      target.element === 'integer' ? [Number(alias), alias] : alias,
    );
    return `${column}::jsonb @> ANY (ARRAY[${literals(spellings.map((it) => JSON.stringify([it])))}]::jsonb[])`;
  }
  if (found.array) return `${column}${exactly(found)} && ${arrayLiteral(moves.keys())}`;
  return `${column}${found.isDomain ? '::text' : ''}${exactly(found)} IN (${literals(moves.keys())})`;
}

/** The column with each alias replaced, as `text` or `text[]`. */
export function movedText({ found, target }: ColumnChange, moves: Moves): string {
  const column = `${name(found.column)}::text${found.array ? '[]' : ''}${exactly(found)}`;
  if (moves.size === 0) return column;
  if (!found.array) {
    const arms = [...moves].map(([alias, value]) => `WHEN ${literal(alias)} THEN ${literal(value)}`);
    return `CASE ${column} ${arms.join(' ')} ELSE ${column} END`;
  }
  // USING allows no subquery. So in a set, an alias is removed where the row has another spelling of its case.
  // Any other row lacks the value, so removing that does nothing, whereas removing NULL would take NULL elements out.
  const spellings = new Map<string, string[]>();
  let moved = column;
  let replaced = column;
  for (const [alias, value] of moves) {
    const earlier = spellings.get(value) ?? [value];
    const repeat = `CASE WHEN ${column} && ${arrayLiteral(earlier)} THEN ${literal(alias)} ELSE ${literal(value)} END`;
    moved = `array_replace(array_remove(${moved}, ${repeat}), ${literal(alias)}, ${literal(value)})`;
    replaced = `array_replace(${replaced}, ${literal(alias)}, ${literal(value)})`;
    spellings.set(value, [...earlier, alias]);
  }
  // Nothing can be removed from an array of more dimensions, so that keeps its repeats.
  return target.isSet
    ? `CASE WHEN array_ndims(${name(found.column)}) > 1 THEN ${replaced} ELSE ${moved} END`
    : replaced;
}

/** For a row that holds an alias: the column with each replaced, in the type that it has. */
export function movedValue(change: ColumnChange, moves: Moves): string {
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
    return value !== undefined && others.length === 0 && !found.array
      ? literal(value) + cast
      : `(${movedText(change, moves)})${cast}`;
  }
  const arms = [...moves].map(([alias, value]) => {
    return `WHEN ${literal(alias)} THEN ${literal(target.element === 'integer' ? value : JSON.stringify(value))}::jsonb`;
  });
  const members = `SELECT CASE m.member #>> '{}' ${arms.join(' ')} ELSE m.member END AS member, min(m.place) AS place FROM jsonb_array_elements(${column}::jsonb) WITH ORDINALITY m(member, place) GROUP BY 1`;
  return `(SELECT jsonb_agg(member ORDER BY place) FROM (${members}) members)${cast || '::text'}`;
}

/** One label, or the members of an array or a set, as a literal without a cast. */
export function literalOf(
  { found, target }: Pick<ColumnChange, 'found' | 'target'>,
  members: readonly string[],
): string {
  const unique = target.isSet ? [...new Set(members)] : members;
  if (target.storage === 'bitmask') return pack(target, unique);
  if (target.storage === 'json') return literal(pack(target, unique));
  if (found.array) return arrayLiteral(unique);
  const [label] = unique;
  if (label === undefined) return 'NULL';
  return target.element === 'integer' && isIntegerText(label) ? label : literal(label);
}

/** The type that a rewrite gives the column. They are the same as the TypeORM adapter chooses. */
export function typeAfter({ found, to, target, keeps }: ColumnChange): string {
  const isSmall = keeps.every((label) => Number(label) >= -(2 ** 31) && Number(label) < 2 ** 31);
  const element = to ? typeName(to.name) : target.element === 'text' ? 'varchar' : isSmall ? 'integer' : 'bigint';
  return found.array ? `${element}[]` : element;
}
