import { isMysql, quote } from '../fixture.ts';
import { asText, type Column, constantOf, type Label } from './column.ts';

/** A test of the column, in which `%c` stands for it. */
export type Condition = string;

/** The ways to test the column, by family, against two of its labels. */
export function conditionsOn(column: Column, one: Label, other: Label): Record<string, Condition[]> {
  const { dialect, storage } = column;
  if (storage === 'digits') return conditionsOn({ ...column, storage: 'text' }, String(one), String(other));
  const [a, b] = [quote(dialect, one), quote(dialect, other)];
  const [onlyA, both] = [constantOf(column, [one]), constantOf(column, [one, other])];
  const text = storage === 'text' || isMysql(dialect) ? '%c' : asText(dialect, '%c');
  const isPostgres = dialect === 'postgres';
  const nulls = ['%c IS NULL', '%c IS NOT NULL'];

  const equality = [
    `%c = ${a}`,
    `${a} = %c`,
    `%c <> ${a}`,
    `%c IN (${a}, ${b})`,
    `%c NOT IN (${a}, ${b})`,
    `NOT (%c = ${a} OR %c = ${b})`,
    `%c ${isMysql(dialect) ? '<=>' : 'IS NOT DISTINCT FROM'} ${a}`,
    `CASE %c WHEN ${a} THEN 1 WHEN ${b} THEN 2 ELSE 0 END = 1`,
    `CASE WHEN %c = ${a} THEN 0 WHEN %c IN (${a}, ${b}) THEN 1 END = 1`,
  ];
  const order = [`%c <= ${a}`, `%c > ${a}`, `${a} > %c`, `%c BETWEEN ${a} AND ${b}`, `%c NOT BETWEEN ${a} AND ${b}`];
  const wrapped = [
    `coalesce(%c, ${a}) = ${a}`,
    `coalesce(%c, ${b}) <> ${a}`,
    `nullif(%c, ${a}) IS NULL`,
    `${dialect === 'sqlite' ? 'max' : 'greatest'}(%c, ${a}) = ${a}`,
    `CASE WHEN %c IS NULL THEN ${b} ELSE %c END = ${a}`,
    `(%c, 1) = (${a}, 1)`,
  ];

  switch (storage) {
    case 'native':
    case 'text':
      return {
        equality: [...equality, `${text} = ${a}`, ...nulls],
        membership: equality,
        order: [
          ...order,
          `${text} < 'i'`,
          ...(isMysql(dialect) && storage === 'native' ? ['%c + 0 > 2', '%c = 2'] : []),
        ],
        pattern: [
          `${text} LIKE 'held%'`,
          `${text} NOT LIKE '%e_t'`,
          `${text} LIKE ${a}`,
          `${text} ${isPostgres ? "~ '^[hs]'" : isMysql(dialect) ? "REGEXP '^[hs]'" : "GLOB '[hs]*'"}`,
        ],
        function: [
          ...wrapped,
          `upper(${text}) = ${a.toUpperCase()}`,
          `length(${text}) = 4`,
          `substr(${text}, 1, 1) = 'h'`,
          `replace(${text}, '_a', '') = 'held'`,
        ],
      };
    case 'integer':
      return {
        equality: [...equality, `%c = '${a}'`, ...nulls],
        membership: equality,
        order,
        function: [...wrapped, `abs(%c) = ${a}`, '%c % 2 = 0', '%c + 1 > 3', `${asText(dialect, '%c')} = '${a}'`],
        bits: ['(%c & 2) <> 0', ...(isPostgres ? [] : ['%c', 'NOT %c'])],
      };
    case 'bitmask':
      return {
        equality: [`%c = ${onlyA}`, `%c <> ${both}`, `%c IN (${onlyA}, ${both})`, '%c = 0', '%c <> 0', ...nulls],
        order: [`%c >= ${onlyA}`, '%c > 0'],
        bits: [`(%c & ${a}) <> 0`, `(%c & ${both}) = ${both}`, `(%c | ${a}) = %c`, '(%c >> 1) % 2 = 1'],
      };
    case 'json':
      return {
        equality: [`%c = ${onlyA}`, "%c <> '[]'", ...nulls],
        pattern: [`${text} LIKE '%"${one}"%'`, `${text} LIKE '%held%'`],
        json: isPostgres
          ? [`%c @> ${onlyA}`, `NOT %c @> ${both}`, `%c ? ${a}`, `%c ->> 0 = ${a}`, 'jsonb_array_length(%c) > 1']
          : isMysql(dialect)
            ? [`json_contains(%c, ${onlyA})`, `json_search(%c, 'one', ${a}) IS NULL`, 'json_length(%c) > 1']
            : [`instr(%c, '"${one}"') > 0`, `%c ->> 0 = ${a}`, 'json_array_length(%c) > 1'],
      };
    case 'set':
      return {
        equality: [`%c = ${onlyA}`, `%c <> ${both}`, "%c <> ''", ...nulls],
        pattern: [`%c LIKE '%${one}%'`],
        function: [`find_in_set(${a}, %c) > 0`, `find_in_set(${a}, %c) = 1`],
        bits: ['(%c & 2) <> 0', '%c + 0 > 4'],
      };
    default:
      return {
        equality: [`%c = ${onlyA}`, `%c[1] = ${a}`, "%c <> '{}'", ...nulls],
        membership: [`${a} = ANY (%c)`, `${a} <> ALL (%c)`, `%c @> ${both}`, `%c && ${both}`, `%c <@ ${both}`],
        order: [`${a} < ANY (%c)`],
        function: ['cardinality(%c) > 1', `array_position(%c, ${a}) IS NULL`, `${text} LIKE '%held%'`],
      };
  }
}
