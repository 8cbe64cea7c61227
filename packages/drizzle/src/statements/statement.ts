// Reads the structure of a statement from its tokens: the brackets, the SELECTs, and the lists in them.

import type { Token } from './tokens.ts';

/** The first and the last token. */
export type Span = readonly [first: number, last: number];

/** A SELECT, or the INSERT, UPDATE or DELETE around one. */
export interface Query {
  /** Where it stands in the query around it. */
  readonly outer: Place | undefined;
  /** The positions of the tokens of its FROM, without what they hold in brackets. */
  readonly from: number[];
  readonly outputs: Span[];
  isDistinct: boolean;
  /** The brackets in which a union would join it to others. */
  readonly unions: readonly Bracket[];
}

export interface Place {
  readonly query: Query;
  /** Such as `select`, `where` or `order`. */
  readonly clause: string;
  readonly isAggregated: boolean;
  /** The function whose brackets it stands in. */
  readonly call: string;
}

/** The items of a GROUP BY, ORDER BY, PARTITION BY or DISTINCT ON, without their directions. */
export interface KeyList {
  readonly kind: string;
  readonly query: Query;
  /** It is the query's own, and not that of a window or an aggregate. */
  readonly isOwn: boolean;
  readonly keys: Span[];
}

interface Bracket {
  /** The bracket around it, if this one is a whole side of a possible union there. */
  readonly sideOf: Bracket | undefined;
  readonly outer: Place | undefined;
  place: Place;
  hasQuery: boolean;
  union?: 'keeps' | 'compares';
  list?: { readonly items: Span[]; first: number } | undefined;
}

export interface Statement {
  readonly tokens: Token[];
  readonly places: readonly Place[];
  /** For each bracket, CASE and END, the position of its counterpart. */
  readonly partners: ReadonlyMap<number, number>;
  readonly keyLists: readonly KeyList[];
}

const AGGREGATE = /^(count|min|max|sum|avg|\w+agg|group_concat|jsonb?_group_\w+|any_value|filter|group)$/;
const CLAUSES = new Set('from where having window limit offset fetch for returning set values'.split(' '));
const SET_OPERATORS = ['union', 'intersect', 'except'];
const DIRECTIONS = ['asc', 'desc', 'nulls', 'first', 'last'];

/** Whether the query is a side of a union, and whether that drops equal rows. */
export function unionOf({ unions }: Query): Bracket['union'] {
  return unions.some(({ union }) => union === 'compares') ? 'compares' : unions.find(({ union }) => union)?.union;
}

function pairBrackets(tokens: readonly Token[]): Map<number, number> {
  const partners = new Map<number, number>();
  const open = { ')': [] as number[], end: [] as number[] };
  for (const [index, { word }] of tokens.entries()) {
    if (word === '(' || word === 'case') open[word === '(' ? ')' : 'end'].push(index);
    const start = word === ')' || word === 'end' ? open[word].pop() : undefined;
    if (start !== undefined) partners.set(start, index).set(index, start);
  }
  return partners;
}

function newQuery(outer: Place | undefined, bracket: Bracket | undefined): Query {
  const unions: Bracket[] = [];
  for (let each = bracket; each; each = each.sideOf) unions.push(each);
  return { outer, from: [], outputs: [], isDistinct: false, unions };
}

export function readStatement(tokens: Token[]): Statement {
  const partners = pairBrackets(tokens);
  const places: Place[] = [];
  const keyLists: KeyList[] = [];
  const wordAt = (index: number): string => tokens[index]?.word ?? '';
  const top: Place = { query: newQuery(undefined, undefined), clause: '', isAggregated: false, call: '' };
  const around: Bracket[] = [];
  let bracket: Bracket = { sideOf: undefined, outer: undefined, place: top, hasQuery: false };

  function endItem(end: number): void {
    const { list } = bracket;
    if (!list) return;
    let [first, last] = [list.first, end - 1];
    while (last > first && DIRECTIONS.includes(wordAt(last))) last--;
    while (wordAt(first) === '(' && partners.get(first) === last) [first, last] = [first + 1, last - 1];
    if (first <= last) list.items.push([first, last]);
    list.first = end + 1;
  }

  function enter(clause: string, index: number, list?: Bracket['list']): void {
    endItem(index);
    bracket.list = list;
    if (bracket.hasQuery || bracket.union) bracket.place = { ...bracket.place, clause };
  }

  function enterKeys(kind: string, index: number, first: number): void {
    const keys: Span[] = [];
    keyLists.push({ kind, query: bracket.place.query, isOwn: bracket.hasQuery, keys });
    enter(kind, index, { items: keys, first });
  }

  function startQuery(index: number): void {
    const query = newQuery(bracket.outer, bracket);
    endItem(index);
    bracket.hasQuery = true;
    bracket.place = { query, clause: wordAt(index), isAggregated: false, call: '' };
    if (wordAt(index) !== 'select') return;
    const isDistinct = wordAt(index + 1) === 'distinct';
    const keysEnd = isDistinct && wordAt(index + 2) === 'on' ? partners.get(index + 3) : undefined;
    query.isDistinct = isDistinct && keysEnd === undefined;
    bracket.list = { items: query.outputs, first: (keysEnd ?? index + Number(isDistinct)) + 1 };
  }

  function open(index: number): void {
    const outer = bracket.place;
    const call = wordAt(index - 1);
    const isWindow = wordAt((partners.get(index) ?? index) + 1) === 'over';
    const isAggregated = outer.isAggregated || (AGGREGATE.test(call) && !isWindow);
    const isSide = ['', '(', ')', 'all', 'distinct', ...SET_OPERATORS].includes(call) && !bracket.hasQuery;
    around.push(bracket);
    const place = { ...outer, isAggregated, call };
    bracket = { sideOf: isSide ? bracket : undefined, outer: place, place, hasQuery: false };
    if (call === 'on' && wordAt(index - 2) === 'distinct') enterKeys('distinct', index, index + 1);
  }

  for (const [index, { word }] of tokens.entries()) {
    const before = wordAt(index - 1);
    if (word === ')' && around.length > 0) {
      endItem(index);
      bracket = around.pop() as Bracket;
    } else if (word === ',') endItem(index);
    else if (word === 'select' || (!bracket.hasQuery && /^(insert|update|delete)$/.test(word))) startQuery(index);
    else if (wordAt(index + 1) === 'by') enterKeys(word, index, index + 2);
    else if (word === 'update' && before === 'key') enter('set', index);
    else if (word === 'conflict' && before === 'on') enter('conflict', index - 1);
    else if (CLAUSES.has(word) && before !== 'distinct') enter(word, index);
    else if (/^(rows|range|groups)$/.test(word) && !bracket.hasQuery) enter(word, index);
    else if (SET_OPERATORS.includes(word)) {
      enter('', index);
      const keepsAll = word === 'union' && wordAt(index + 1) === 'all' && bracket.union !== 'compares';
      bracket.union = keepsAll ? 'keeps' : 'compares';
      bracket.hasQuery = false;
    }
    places.push(bracket.place);
    if (bracket.hasQuery && bracket.place.clause === 'from') bracket.place.query.from.push(index);
    if (word === '(') open(index);
  }
  endItem(tokens.length);
  return { tokens, places, partners, keyLists };
}
