import { isSyntax } from '@enumkit/sql';
import type { Dialect } from '@enumkit/storage';
import type { SqlForm } from '../model/dependent.ts';
import { Cursor, type CursorOptions } from './cursor.ts';
import { readExpression, readName, readNext, readSortKeys, seesQuery } from './parse-expression.ts';
import { readQuery } from './parse-query.ts';
import { type Assignment, asCondition, type Expression } from './tree.ts';

export interface Parsed {
  /** One for the forms `expression` and `query`. */
  readonly expressions: readonly Expression[];
  /** Those of them that follow RETURN in a routine. */
  readonly returned: readonly Expression[];
  /** A view names its columns in a list before its query. */
  readonly renamesColumns: boolean;
}

/** Words after which a routine's next statement starts. */
const BEFORE_A_STATEMENT = /^(;|begin|then|else|loop|do|repeat|declare|set|atomic)$/;

const BEFORE_A_TEST = /^(if|elseif|elsif|when|while|until)$/;

/** Words before a bracket that holds no expressions. */
const BEFORE_OPTIONS = /^(include|references|set)$/;

/** Never throws: what it cannot make out comes back as `unread`. */
export function parse(dialect: Dialect, sql: string, form: SqlForm, isString?: CursorOptions['isString']): Parsed {
  const cursor = new Cursor(dialect, sql, { readQuery, isString });
  if (form === 'query') return readView(cursor);
  const expressions = { expression: readWhole, clauses: readClauses, program: readProgram }[form](cursor);
  const starts = new Set(
    cursor.tokens.flatMap((token, at, tokens) =>
      isSyntax(tokens[at - 1], 'return') ||
      (isSyntax(tokens[at - 2], 'return') && isSyntax(tokens[at - 1], 'next', 'query'))
        ? token.start
        : [],
    ),
  );
  return { expressions, returned: expressions.filter(({ start }) => starts.has(start)), renamesColumns: false };
}

export function parseExpression(dialect: Dialect, sql: string): Expression {
  return readExpression(new Cursor(dialect, sql, { readQuery }));
}

function readWhole(cursor: Cursor): Expression[] {
  return [readExpression(cursor)];
}

function readView(cursor: Cursor): Parsed {
  let renamesColumns = false;
  if (cursor.sees('create') || cursor.sees('alter')) {
    while (!cursor.isDone && !cursor.take('as')) {
      renamesColumns ||= cursor.sees('(') && cursor.spelling(-1) !== 'with';
      cursor.skip();
    }
  }
  return { expressions: [readStatement(cursor)], returned: [], renamesColumns };
}

function readStatement(cursor: Cursor): Expression {
  const from = cursor.at;
  const query = cursor.until(
    () => cursor.sees(';') || cursor.sees('loop'),
    () => readQuery(cursor),
  );
  return { type: 'query', query, ...cursor.spanFrom(from) };
}

function readClauses(cursor: Cursor): Expression[] {
  const expressions: Expression[] = [];
  while (!cursor.isDone) {
    if (cursor.take('where') || cursor.take('when')) {
      if (!cursor.isDone) expressions.push(asCondition(readNext(cursor)));
    } else if (cursor.sees('(') && !BEFORE_OPTIONS.test(cursor.spelling(-1))) {
      // A key of an index is followed by its direction, its operator class or its operator, as one of ORDER BY is.
      const isKeyList = !/^(check|using)$/.test(cursor.spelling(-1));
      expressions.push(...(isKeyList ? cursor.inBrackets(() => readKeys(cursor)) : [asCondition(readNext(cursor))]));
    } else cursor.skip();
  }
  return expressions;
}

function readKeys(cursor: Cursor): Expression[] {
  // MySQL indexes a prefix as `s(2)`, which reads as a call.
  return readSortKeys(cursor).map((key): Expression => {
    const isPrefix = key.type === 'call' && !key.isBuiltIn && key.args[0]?.type === 'literal';
    return isPrefix ? { type: 'name', path: key.path, start: key.start, end: key.end } : key;
  });
}

function readProgram(cursor: Cursor): Expression[] {
  const expressions: Expression[] = [];
  /** The subjects of the CASE statements that are open here. */
  const subjects: (Expression | undefined)[] = [];
  const cursors = new Map<string, Expression>();
  // CREATE TRIGGER and CREATE RULE name their event, which is no statement.
  if (cursor.sees('create')) while (!cursor.isDone && !/^(when|where|begin|do)$/.test(cursor.spelling())) cursor.skip();
  while (!cursor.isDone) {
    const from = cursor.at;
    // One SET may make several assignments.
    const goesOn = expressions.at(-1)?.type === 'assignment' && cursor.take(',');
    const startsStatement = from === 0 || goesOn || BEFORE_A_STATEMENT.test(cursor.spelling(-1));
    const assignment = startsStatement ? readAssignment(cursor) : undefined;
    if (assignment) expressions.push(assignment);
    else if (goesOn) continue;
    else if (startsStatement && cursor.take('fetch')) expressions.push(...readFetch(cursor, cursors));
    else if (seesQuery(cursor) || (startsStatement && cursor.sees('perform'))) {
      const isCursor = cursor.spelling(-2) === 'cursor' && cursor.spelling(-1) === 'for';
      const name = isCursor ? cursor.tokens[from - 3]?.text.toLowerCase() : undefined;
      const statement = readStatement(cursor);
      expressions.push(statement);
      if (name !== undefined) cursors.set(name, statement);
    } else if (cursor.take('end', 'case')) subjects.pop();
    else if (cursor.sees('if') || (cursor.sees('(') && /^(also|instead|do)$/.test(cursor.spelling(-1)))) cursor.at++;
    else if (subjects.at(-1) && cursor.take('when')) {
      const labels = cursor.until(
        () => cursor.sees('then'),
        () => readSortKeys(cursor),
      );
      const span = cursor.spanFrom(from);
      const operands = [subjects.at(-1) as Expression, { type: 'list', items: labels, ...span } as const];
      expressions.push({ type: 'operation', operator: 'in', operands, ...span });
    } else {
      const isCase = cursor.sees('case');
      const isTest = BEFORE_A_TEST.test(cursor.spelling(-1));
      const expression = readNext(cursor);
      if (!isCase || expression.type !== 'unread') expressions.push(isTest ? asCondition(expression) : expression);
      else subjects.push(cursor.isDone || cursor.sees('when') ? undefined : readNext(cursor));
    }
  }
  return expressions;
}

/** `FETCH c INTO x` is read as the cursor's query with that INTO. */
function readFetch(cursor: Cursor, cursors: ReadonlyMap<string, Expression>): Expression[] {
  cursor.take('next');
  cursor.take('from');
  const declared = cursors.get(cursor.takeName()?.toLowerCase() ?? '');
  if (declared?.type !== 'query' || !cursor.take('into')) return [];
  const into = cursor.until(
    () => cursor.sees(';'),
    () => cursor.eachPart(() => readName(cursor) ?? []).flat(),
  );
  const branches = declared.query.branches.map((branch) => ({ ...branch, into }));
  return [{ ...declared, query: { ...declared.query, branches } }];
}

/** `x := …`, `SET x = …`, and a declaration with a first value. */
function readAssignment(cursor: Cursor): Assignment | undefined {
  const from = cursor.at;
  const target = BEFORE_A_STATEMENT.test(cursor.spelling()) || seesQuery(cursor) ? undefined : readName(cursor);
  const isType = (): boolean => cursor.token()?.kind === 'word' && !/^(default|if|then|set)$/.test(cursor.spelling());
  const mayDeclare = target?.path.length === 1 && !/^(if|while|case|return|for|raise|end)$/i.test(target.path[0] ?? '');
  const afterTarget = cursor.at;
  while (mayDeclare && (isType() || cursor.sees('.') || cursor.sees('%') || cursor.sees('('))) cursor.skip();
  const assigns = cursor.take(':', '=') || cursor.take('default') || (cursor.at === afterTarget && cursor.take('='));
  if (!target || !assigns || cursor.isDone) {
    cursor.at = from;
    return undefined;
  }
  return { type: 'assignment', target, value: readNext(cursor), ...cursor.spanFrom(from) };
}
