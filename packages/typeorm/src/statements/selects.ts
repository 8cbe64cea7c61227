// Reads the lists of each SELECT in a statement: what it gives, groups by and sorts by.

import type { Span, Statement } from './statement.ts';
import { nameOf } from './tokens.ts';

export interface Output {
  readonly span: Span;
  readonly alias: string | undefined;
}

export interface Select {
  /** The bracket that it stands in, or -1. */
  readonly parent: number;
  /** The name that it has as a table of an outer query. */
  readonly alias: string | undefined;
  readonly outputs: readonly Output[];
  /** What tells its rows apart under `DISTINCT` or `DISTINCT ON`. */
  readonly distinct: readonly Span[];
  readonly groups: readonly Span[];
  /** The items of a GROUP BY that also gives subtotals, in place of `groups`. */
  readonly rollups: readonly Span[];
  /** Without their directions. */
  readonly orders: readonly Span[];
  /** Everything that the server works out from the groups. */
  readonly afterGrouping: readonly Span[];
}

const SECTIONS = new Set('FROM WHERE HAVING WINDOW LIMIT OFFSET FETCH FOR LOCK'.split(' '));
const ROLLUPS = new Set(['ROLLUP', 'CUBE', 'SETS']);
const ENDS = new Set(['UNION', 'INTERSECT', 'EXCEPT', ')', ';']);
const DIRECTIONS = new Set(['ASC', 'DESC', 'NULLS', 'FIRST', 'LAST']);

export function readSelects(statement: Statement): Select[] {
  return statement.tokens.flatMap(({ key }, index) => (key === 'SELECT' ? readSelect(statement, index) : []));
}

function readSelect(statement: Statement, keyword: number): Select {
  const { parent } = statement.at(keyword);
  const isDistinct = statement.keyAt(keyword + 1) === 'DISTINCT';
  const on = isDistinct && statement.keyAt(keyword + 2) === 'ON' ? keyword + 3 : undefined;
  const sections = readSections(statement, on ? pastBrackets(statement, on) : keyword + (isDistinct ? 2 : 1));
  const itemsOf = (section: string): Span[] => sections.get(section) ?? [];
  const bare = (span: Span): Span => withoutBrackets(statement, span);

  const outputs = itemsOf('SELECT').map((item) => readOutput(statement, item));
  const groups = itemsOf('GROUP').map(bare);
  const hasSubtotals = groups.some(([first, last]) =>
    statement.tokens.slice(first, last + 1).some(({ key }) => ROLLUPS.has(key)),
  );
  // After a UNION, the order is that of all its parts.
  const isLaterPart = keyword > parent + 1 && statement.keyAt(keyword - 1) !== ')';
  const afterBracket = parent < 0 ? -1 : pastBrackets(statement, parent);
  return {
    parent,
    alias: nameOf(statement.tokens[afterBracket + Number(statement.keyAt(afterBracket) === 'AS')]),
    outputs,
    distinct: on ? statement.itemsIn(on).map(bare) : isDistinct ? outputs.map(({ span }) => span) : [],
    groups: hasSubtotals ? [] : groups,
    rollups: hasSubtotals ? groups : [],
    orders: isLaterPart ? [] : itemsOf('ORDER').map((item) => bare(withoutDirection(statement, item))),
    afterGrouping: [...outputs.map(({ span }) => span), ...['HAVING', 'WINDOW', 'ORDER'].flatMap(itemsOf)],
  };
}

/** The comma-separated items of each section, by its keyword. */
function readSections(statement: Statement, start: number): Map<string, Span[]> {
  const sections = new Map<string, Span[]>();
  let [section, first] = ['SELECT', start];
  for (let index = start; ; index = pastBrackets(statement, index)) {
    const key = statement.keyAt(index);
    const isEnd = index >= statement.tokens.length || ENDS.has(key);
    const isList = statement.keyAt(index + 1) === 'BY';
    const isSection = isList || (SECTIONS.has(key) && statement.keyAt(index - 1) !== 'DISTINCT');
    if (!isEnd && !isSection && key !== ',') continue;
    if (!sections.has(section)) sections.set(section, []);
    if (first < index) sections.get(section)?.push([first, index - 1]);
    if (isEnd) return sections;
    if (isSection) section = key;
    first = index + (isList ? 2 : 1);
  }
}

function pastBrackets(statement: Statement, index: number): number {
  return Math.max(index, statement.tokens[index]?.partner ?? index) + 1;
}

function readOutput(statement: Statement, [first, last]: Span): Output {
  const before = statement.keyAt(last - 1);
  const isNamed = last > first && (before === 'AS' || before === ')' || statement.pathOf([first, last - 1]));
  const alias = isNamed && before !== '.' ? nameOf(statement.at(last)) : undefined;
  const end = alias === undefined ? last : last - (before === 'AS' ? 2 : 1);
  return { span: withoutBrackets(statement, [first, end]), alias };
}

function withoutDirection(statement: Statement, [first, last]: Span): Span {
  return last > first && DIRECTIONS.has(statement.keyAt(last))
    ? withoutDirection(statement, [first, last - 1])
    : [first, last];
}

export function withoutBrackets(statement: Statement, [first, last]: Span): Span {
  return statement.keyAt(first) === '(' && statement.at(first).partner === last
    ? withoutBrackets(statement, [first + 1, last - 1])
    : [first, last];
}
