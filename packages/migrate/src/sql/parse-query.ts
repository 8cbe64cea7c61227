import type { Cursor } from './cursor.ts';
import { readExpression, readLoosely, readName, readNext, readSortKeys, seesQuery } from './parse-expression.ts';
import {
  type Assignment,
  asCondition,
  type Expression,
  type Item,
  type Name,
  type Query,
  type Select,
  type Source,
} from './tree.ts';

const SET_OPERATOR = /^(union|intersect|except)$/;
const CLAUSE = /^(from|into|where|having|window|set|returning|limit|offset|fetch)$/;
const JOIN_WORD = /^(join|straight_join|natural|inner|cross|left|right|full|outer|lateral|only)$/;
const MODIFIER = /^(all|distinct|distinctrow|straight_join|sql_\w+|(high|low)_priority|delayed|quick|ignore|strict)$/;

/** What the clauses of one SELECT or statement add up to. */
interface Clauses {
  items: Item[];
  sources: Source[];
  conditions: Expression[];
  into: Name[];
  assignments: Assignment[];
  insert?: Select['insert'];
  orderBy: Expression[];
  sortingKeys: number;
}

/** Reads all that is left as a SELECT, VALUES, INSERT, UPDATE or DELETE. */
export function readQuery(cursor: Cursor): Query {
  const named = cursor.take('with') ? readNamedQueries(cursor) : [];
  const branches: Clauses[] = [];
  let comparesBranches = false;
  // The rows of an INSERT may be a UNION themselves.
  const isInsert = /^(insert|replace)$/.test(cursor.spelling());
  while (!cursor.isDone) {
    const read = (): Clauses[] => readBranches(cursor);
    for (const branch of cursor.until(() => !isInsert && SET_OPERATOR.test(cursor.spelling()), read)) {
      branches.push(branch);
    }
    comparesBranches ||= cursor.sees('intersect') || cursor.sees('except');
    cursor.skip();
    if (!cursor.take('all')) cursor.take('distinct');
  }
  return {
    named,
    branches,
    comparesBranches,
    orderBy: branches.flatMap(({ orderBy }) => orderBy),
    sortingKeys: branches.reduce((least, { sortingKeys }) => Math.min(least, sortingKeys), Infinity),
  };
}

function readNamedQueries(cursor: Cursor): Query['named'] {
  const named: Query['named'][number][] = [];
  cursor.take('recursive');
  do {
    const name = cursor.takeName() ?? '';
    const columns = readNames(cursor);
    while (/^(as|not|materialized)$/.test(cursor.spelling())) cursor.skip();
    if (!cursor.sees('(') || cursor.isTooDeep) break;
    named.push({ name, columns, query: cursor.inBrackets(() => readQuery(cursor)) });
  } while (cursor.take(','));
  return named;
}

function readNames(cursor: Cursor): string[] | undefined {
  return cursor.sees('(') ? cursor.inBrackets(() => cursor.eachPart(() => cursor.takeName() ?? '')) : undefined;
}

function noClauses(): Clauses {
  return { items: [], sources: [], conditions: [], into: [], assignments: [], orderBy: [], sortingKeys: Infinity };
}

/** One SELECT or statement, or a branch for each row of a VALUES. */
function readBranches(cursor: Cursor): Clauses[] {
  const clauses = noClauses();
  if (cursor.isTooDeep) return [{ ...clauses, conditions: [readExpression(cursor)] }];
  if (cursor.take('values') || cursor.take('value')) {
    return cursor.eachPart(() => {
      const row = readExpression(cursor);
      const values = row.type === 'list' ? row.items : [row];
      return { ...noClauses(), items: values.map((value) => ({ value, alias: undefined })) };
    });
  }
  const from = cursor.at;
  const selectAll = (): number =>
    clauses.items.push({ value: { type: 'name', path: ['*'], ...cursor.spanFrom(from) }, alias: undefined });
  if (cursor.take('select') || cursor.take('perform')) readSelectList(cursor, clauses);
  else if (cursor.take('insert') || cursor.take('replace')) readInsert(cursor, clauses);
  else {
    // UPDATE and DELETE have no result, while TABLE and a query in brackets give all that their source has.
    const hasResult = !cursor.take('update') && !cursor.take('delete');
    cursor.take('table');
    skipModifiers(cursor);
    if (hasResult) selectAll();
    inClause(cursor, () => readSources(cursor, clauses));
  }
  while (!cursor.isDone) readClause(cursor, clauses);
  return [clauses];
}

function skipModifiers(cursor: Cursor): void {
  while (MODIFIER.test(cursor.spelling())) cursor.skip();
  // SQLite's UPDATE OR IGNORE and the like.
  if (cursor.take('or')) cursor.skip();
}

function seesClause(cursor: Cursor): boolean {
  if (cursor.sees('from')) return cursor.spelling(-1) !== 'distinct';
  return CLAUSE.test(cursor.spelling()) || cursor.spelling(1) === 'by' || seesUpsert(cursor);
}

function seesUpsert(cursor: Cursor): boolean {
  return cursor.sees('on', 'conflict') || cursor.sees('on', 'duplicate');
}

function inClause<Result>(cursor: Cursor, read: () => Result): Result {
  return cursor.until(() => seesClause(cursor), read);
}

function readSelectList(cursor: Cursor, clauses: Clauses): void {
  if (cursor.take('distinct', 'on')) {
    const keys = cursor.sees('(') ? cursor.inBrackets(() => readSortKeys(cursor)) : [];
    clauses.conditions.push(...keys);
    clauses.sortingKeys = keys.length;
  }
  skipModifiers(cursor);
  clauses.items = inClause(cursor, () => cursor.eachPart(() => readItem(cursor)));
}

function readItem(cursor: Cursor): Item {
  const from = cursor.at;
  const value = cursor.isDone ? undefined : readNext(cursor);
  cursor.take('as');
  const alias = cursor.token()?.kind === 'string' ? cursor.tokens[cursor.at++]?.text : cursor.takeName();
  if (value && cursor.isDone) return { value, alias };
  // Reading it again from its start would take exponential time in nested queries.
  const parts = [...(value ? [value] : []), ...readLoosely(cursor)];
  const last = parts.at(-1);
  const name = last?.type === 'name' && last !== value ? last.path.at(-1) : undefined;
  return { value: { type: 'unread', parts, ...cursor.spanFrom(from) }, alias: name };
}

function readInsert(cursor: Cursor, clauses: Clauses): void {
  skipModifiers(cursor);
  cursor.take('into');
  const table = readName(cursor);
  const alias = cursor.take('as') ? cursor.takeName() : undefined;
  if (table) clauses.sources.push({ ...table, from: table, alias, columns: undefined, using: undefined });
  const columns = /^(select|with|\()$/.test(cursor.spelling(1)) ? undefined : readNames(cursor);
  if (cursor.take('overriding')) cursor.at = Math.min(cursor.at + 2, cursor.end);
  if (cursor.sees('set')) return;
  const rows = cursor.until(
    () => seesUpsert(cursor) || cursor.sees('returning'),
    () => readQuery(cursor),
  );
  clauses.insert = { columns, rows };
}

function readClause(cursor: Cursor, clauses: Clauses): void {
  const setsColumns = cursor.take('on', 'duplicate', 'key', 'update') || cursor.take('set');
  const word = setsColumns ? 'set' : cursor.spelling();
  if (!setsColumns) cursor.skip();
  cursor.take('by');
  if (/^(limit|offset|fetch)$/.test(word)) clauses.sortingKeys = 0;
  inClause(cursor, () => {
    if (word === 'from') readSources(cursor, clauses);
    else if (word === 'set') cursor.eachPart(() => readSetClause(cursor, clauses));
    else if (word === 'order') clauses.orderBy.push(...readSortKeys(cursor));
    else if (word === 'returning') clauses.items = cursor.eachPart(() => readItem(cursor));
    else if (word === 'into') {
      skipModifiers(cursor);
      clauses.into = cursor.eachPart(() => readName(cursor) ?? []).flat();
    } else if (word === 'window') cursor.eachPart(() => readWindow(cursor, clauses));
    else if (word === 'where' || word === 'having') clauses.conditions.push(readCondition(cursor));
    else if (word === 'group') clauses.conditions.push(...cursor.eachPart(() => readLastOfClause(cursor)));
    // The target of ON CONFLICT names a key.
    else if (word !== 'on') clauses.conditions.push(...cursor.eachPart(() => readExpression(cursor)));
  });
}

function readCondition(cursor: Cursor): Expression {
  return asCondition(readLastOfClause(cursor));
}

/** Without what may follow a clause, such as FOR UPDATE, WITH ROLLUP and WITH CHECK OPTION. */
function readLastOfClause(cursor: Cursor): Expression {
  const isOver = (): boolean =>
    (cursor.sees('for') && /^(update|share|no|key)$/.test(cursor.spelling(1))) ||
    (cursor.sees('with') && /^(check|local|cascaded|rollup)$/.test(cursor.spelling(1)));
  return cursor.until(isOver, () => readExpression(cursor));
}

/** A named window is read as a call that has it. */
function readWindow(cursor: Cursor, clauses: Clauses): void {
  const from = cursor.at;
  while (!cursor.isDone && !cursor.sees('(')) cursor.skip();
  if (cursor.isDone) return;
  const [conditions, orderBy] = cursor.inBrackets(() => {
    cursor.take('partition', 'by');
    const keys = inClause(cursor, () => readSortKeys(cursor));
    return [keys, cursor.take('order', 'by') ? readSortKeys(cursor) : []];
  });
  const call = { path: ['row_number'], isBuiltIn: true, args: [], orderBy, hasWindow: true, conditions };
  clauses.conditions.push({ type: 'call', ...call, ...cursor.spanFrom(from) });
}

function readSetClause(cursor: Cursor, clauses: Clauses): void {
  const from = cursor.at;
  const target = readName(cursor);
  if (target && cursor.take('=')) {
    const value = readExpression(cursor);
    clauses.assignments.push({ type: 'assignment', target, value, ...cursor.spanFrom(from) });
  } else {
    cursor.at = from;
    clauses.conditions.push(readExpression(cursor));
  }
}

function seesJoin(cursor: Cursor): boolean {
  const isFunction = /^(left|right)$/.test(cursor.spelling()) && cursor.spelling(1) === '(';
  return cursor.sees(',') || (JOIN_WORD.test(cursor.spelling()) && !isFunction);
}

function readSources(cursor: Cursor, clauses: Clauses): void {
  let isNatural = false;
  while (!cursor.isDone) {
    const last = clauses.sources.at(-1);
    if (seesJoin(cursor)) {
      isNatural ||= cursor.sees('natural');
      cursor.skip();
    } else if (cursor.take('on')) {
      const isOver = (): boolean => seesJoin(cursor) || cursor.sees('on');
      clauses.conditions.push(cursor.until(isOver, () => readCondition(cursor)));
    } else if (cursor.take('using')) {
      // Without a bracket, this is DELETE's list of further tables.
      const using = readNames(cursor);
      if (using && last) clauses.sources[clauses.sources.length - 1] = { ...last, using };
    } else if (cursor.sees('(') && !cursor.isTooDeep && !bracketHoldsQuery(cursor)) {
      cursor.inBrackets(() => readSources(cursor, clauses));
    } else {
      clauses.sources.push({ ...readSource(cursor), using: isNatural ? 'natural' : undefined });
      isNatural = false;
    }
  }
}

/** Tells a subquery from a join in brackets, which may itself start with a subquery. */
function bracketHoldsQuery(cursor: Cursor): boolean {
  const from = cursor.at;
  const holdsQuery = cursor.inBrackets(() => {
    if (!cursor.sees('(')) return seesQuery(cursor);
    cursor.skip();
    return SET_OPERATOR.test(cursor.spelling());
  });
  cursor.at = from;
  return holdsQuery;
}

function readSource(cursor: Cursor): Omit<Source, 'using'> {
  const start = cursor.at;
  const from = (cursor.token()?.kind === 'string' && readName(cursor)) || readNext(cursor);
  cursor.take('with', 'ordinality');
  const hasAlias = cursor.take('as') || !(seesJoin(cursor) || /^(on|using|with|for)$/.test(cursor.spelling()));
  const alias = hasAlias ? cursor.takeName() : undefined;
  const columns = alias === undefined ? undefined : readNames(cursor);
  return { from, alias, columns, ...cursor.spanFrom(start) };
}
