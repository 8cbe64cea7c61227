import type { Cursor } from './cursor.ts';
import { BINDING, type Operator, operatorAt } from './operators.ts';
import type { Arm, Call, Cast, Expression, Name } from './tree.ts';

/** Words that start no expression. */
const RESERVED = new Set([
  ...'select from where group having order limit union intersect except join on using as into set values'.split(' '),
  ...'when then else end and or in is between check elsif elseif while until return returns loop do'.split(' '),
]);

/** Words that separate or qualify a function's arguments, as in `trim(BOTH FROM x)`. */
const ARGUMENT_WORDS = new Set('distinct all both leading trailing from for in separator placing variadic'.split(' '));

/** Words that go on the name of a type, as in `timestamp with time zone`. */
const TYPE_WORDS = new Set('varying precision with without time zone'.split(' '));

/** Tells whether a SELECT or a statement like it starts here. `replace(…)` and `values(…)` are functions too. */
export function seesQuery(cursor: Cursor): boolean {
  const word = cursor.spelling();
  if (word === 'insert' || word === 'replace') return cursor.spelling(1) !== '(';
  return /^(select|with|values|update|delete|table)$/.test(word);
}

/** Reads all that is left as one expression. */
export function readExpression(cursor: Cursor): Expression {
  const from = cursor.at;
  const parts = readLoosely(cursor);
  const [first] = parts;
  return first && parts.length === 1 ? first : { type: 'unread', parts, ...cursor.spanFrom(from) };
}

/** Reads all that is left, as whatever expressions can be made out in it. */
export function readLoosely(cursor: Cursor, passedOver?: ReadonlySet<string>): Expression[] {
  const parts: Expression[] = [];
  while (!cursor.isDone) {
    if (passedOver?.has(cursor.spelling())) cursor.at++;
    else parts.push(readNext(cursor));
  }
  return parts;
}

/** Reads the longest expression that starts here. Where none does, it takes one token, so that it always moves on. */
export function readNext(cursor: Cursor): Expression {
  const from = cursor.at;
  const expression = readOperation(cursor, 0);
  if (expression) return expression;
  cursor.at = from;
  // A column may be named like a keyword, or lie too deep to be read, and must not go unnoticed.
  const name = readName(cursor);
  if (!name) cursor.at++;
  return { type: 'unread', parts: name ? [name] : [], ...cursor.spanFrom(from) };
}

function readOperation(cursor: Cursor, weakest: number): Expression | undefined {
  if (cursor.isTooDeep) return undefined;
  const from = cursor.at;
  let left = cursor.deeper(() => readOperand(cursor));
  for (let chained = 0; left && chained < MAX_CHAINED; ) {
    const operator = operatorAt(cursor);
    if (!operator || operator.binding <= weakest) break;
    const before = cursor.at;
    cursor.at += operator.length;
    const right = readRight(cursor, operator);
    if (!right) {
      cursor.at = before;
      break;
    }
    const { text, operands } = right;
    const joins = (text === 'and' || text === 'or') && left.type === 'operation' && left.operator === text;
    const earlier: readonly Expression[] = joins && left.type === 'operation' ? left.operands : [left];
    left = { type: 'operation', operator: text, operands: [...earlier, ...operands], ...cursor.spanFrom(from) };
    if (!joins) chained++;
  }
  return left;
}

/** Each operator of a chain such as `a || b || c` makes the tree one level deeper. */
const MAX_CHAINED = 250;

function readRight(cursor: Cursor, { text, binding }: Operator): { text: string; operands: Expression[] } | undefined {
  if (text === 'is null' || text === 'is not null') return { text, operands: [] };
  const quantifier = cursor.spelling(1) === '(' && /^(any|some|all)$/.exec(cursor.spelling())?.[0];
  if (quantifier) cursor.at++;
  const first = readOperation(cursor, binding);
  if (!first) return undefined;
  if (quantifier) return { text: `${text} ${quantifier === 'all' ? 'all' : 'any'}`, operands: [first] };
  if (!text.endsWith('between')) return { text, operands: [first] };
  const second = cursor.take('and') ? readOperation(cursor, binding) : undefined;
  return second && { text, operands: [first, second] };
}

function readOperand(cursor: Cursor): Expression | undefined {
  const from = cursor.at;
  const prefix = cursor.spelling();
  if (/^(not|[-+~!])$/.test(prefix) || (prefix === 'binary' && cursor.dialect !== 'postgres')) {
    cursor.at++;
    const operand = readOperation(cursor, prefix === 'not' ? BINDING.and : BINDING.sign);
    if (!operand) return undefined;
    const span = cursor.spanFrom(from);
    if (prefix === 'binary') return { type: 'cast', operand, to: ['binary'], isArray: false, ...span };
    // MySQL prints -2 as -(2).
    const inner = operand.type === 'group' ? operand.operand : operand;
    if (prefix === '-' && inner.type === 'literal' && inner.isNumber && !inner.text.startsWith('-')) {
      return { type: 'literal', text: `-${inner.text}`, isNumber: true, ...span };
    }
    return { type: 'operation', operator: prefix, operands: [operand], ...span };
  }
  let operand = readPrimary(cursor);
  for (let suffixes = 0; operand && suffixes < MAX_CHAINED; suffixes++) {
    if (cursor.take('::')) operand = { type: 'cast', operand, ...readType(cursor), ...cursor.spanFrom(from) };
    else if (cursor.take('collate')) {
      readName(cursor);
      operand = { type: 'cast', operand, to: [], isArray: false, ...cursor.spanFrom(from) };
    } else if (cursor.sees('[')) {
      const index = cursor.inBrackets(() => readExpression(cursor));
      operand = { type: 'operation', operator: '[]', operands: [operand, index], ...cursor.spanFrom(from) };
    } else if (cursor.sees('.') && cursor.token(1)) {
      cursor.at += 2;
      operand = { type: 'operation', operator: '.', operands: [operand], ...cursor.spanFrom(from) };
    } else break;
  }
  return operand;
}

function readType(cursor: Cursor): Pick<Cast, 'to' | 'isArray' | 'length'> {
  const to = [...(readName(cursor)?.path ?? [])];
  let isArray = false;
  let length: number | undefined;
  while (TYPE_WORDS.has(cursor.spelling()) || cursor.sees('(') || cursor.sees('[')) {
    isArray ||= cursor.sees('[');
    // A length may cut the text short, so it makes this no plain cast.
    if (cursor.sees('(')) {
      to.push('(');
      length = Number(cursor.token(1)?.text);
    }
    cursor.skip();
  }
  return { to, isArray, length };
}

function readPrimary(cursor: Cursor): Expression | undefined {
  const from = cursor.at;
  const token = cursor.token();
  const word = cursor.spelling();
  if (token?.kind === 'string' || token?.kind === 'number') {
    cursor.at++;
    return { type: 'literal', text: token.text, isNumber: token.kind === 'number', ...cursor.spanFrom(from) };
  }
  if (word === '(' || word === '[') return readBrackets(cursor, from, word === '[');
  if (word === 'case') return readCase(cursor);
  if (/^(null|true|false)$/.test(word)) {
    cursor.at++;
    return { type: 'keyword', text: word, ...cursor.spanFrom(from) };
  }
  if ((word === 'array' || word === 'row') && /^[([]$/.test(cursor.spelling(1))) {
    cursor.at++;
    return readBrackets(cursor, from, true);
  }
  if (word === 'interval' && cursor.spelling(1) !== '(' && cursor.take('interval')) {
    const amount = readOperation(cursor, BINDING.comparison);
    if (!amount) cursor.at = from;
    else if (cursor.dialect !== 'postgres') cursor.takeName();
    if (amount) return { type: 'operation', operator: word, operands: [amount], ...cursor.spanFrom(from) };
  }
  if (RESERVED.has(word)) return undefined;
  const name = readName(cursor);
  if (!name || !cursor.sees('(')) return name;
  return readCall(cursor, name, from, token?.kind === 'word' && name.path.length === 1);
}

export function readName(cursor: Cursor): Name | undefined {
  const from = cursor.at;
  const sigil = cursor.dialect !== 'postgres' && cursor.take('@') ? '@' : '';
  const first = cursor.take('*') ? '*' : cursor.takeName();
  if (first === undefined) {
    cursor.at = from;
    return undefined;
  }
  const path = [sigil + first];
  while (cursor.take('.')) path.push(cursor.take('*') ? '*' : (cursor.takeName() ?? ''));
  return { type: 'name', path, ...cursor.spanFrom(from) };
}

function readBrackets(cursor: Cursor, from: number, isList: boolean): Expression {
  const content = cursor.inBrackets(() =>
    holdsQuery(cursor) ? cursor.readQuery(cursor) : cursor.eachPart(() => readExpression(cursor)),
  );
  const span = cursor.spanFrom(from);
  if (!Array.isArray(content)) return { type: 'query', query: content, ...span };
  const [operand] = content;
  if (operand && content.length === 1 && !isList) return { type: 'group', operand, ...span };
  return { type: 'list', items: content, ...span };
}

/** Also where the first branch of a UNION has brackets of its own. */
function holdsQuery(cursor: Cursor): boolean {
  if (!cursor.sees('(')) return seesQuery(cursor);
  const from = cursor.at;
  cursor.skip();
  const goesOn = /^(union|intersect|except|order|limit)$/.test(cursor.spelling());
  cursor.at = from;
  return goesOn;
}

/** Fails on the CASE statement of a routine, whose arms hold statements. */
function readCase(cursor: Cursor): Expression | undefined {
  const from = cursor.at++;
  const subject = cursor.sees('when') ? undefined : readOperation(cursor, 0);
  const arms: Arm[] = [];
  for (let start = cursor.at; cursor.take('when'); start = cursor.at) {
    const when = readOperation(cursor, 0);
    const result = cursor.take('then') ? readOperation(cursor, 0) : undefined;
    if (!when || !result) return undefined;
    arms.push({ when, result, ...cursor.spanFrom(start) });
  }
  const otherwise = cursor.take('else') ? readOperation(cursor, 0) : undefined;
  return cursor.take('end') ? { type: 'case', subject, arms, otherwise, ...cursor.spanFrom(from) } : undefined;
}

function readCall(cursor: Cursor, name: Name, from: number, isBuiltIn: boolean): Cast | Call {
  const path = isBuiltIn ? name.path.map((part) => part.toLowerCase()) : name.path;
  if (isBuiltIn && (path[0] === 'cast' || (path[0] === 'convert' && cursor.dialect !== 'postgres'))) {
    const cast = cursor.inBrackets(() => readCast(cursor));
    return { type: 'cast', ...cast, ...cursor.spanFrom(from) };
  }
  const orderBy: Expression[] = [];
  const conditions: Expression[] = [];
  const readList = (): Expression[] => {
    if (seesQuery(cursor)) {
      const start = cursor.at;
      return [{ type: 'query', query: cursor.readQuery(cursor), ...cursor.spanFrom(start) }];
    }
    const list = cursor.until(
      () => cursor.sees('order', 'by'),
      () => cursor.eachPart(() => readLoosely(cursor, ARGUMENT_WORDS)).flat(),
    );
    if (cursor.take('order', 'by')) orderBy.push(...readSortKeys(cursor));
    return list;
  };
  // The IN of `position('se' IN status)` separates two arguments, and is no comparison.
  const readAroundIn = (): Expression[] => {
    const sought = cursor.until(() => cursor.sees('in'), readList);
    return cursor.take('in') ? [...sought, ...readList()] : sought;
  };
  const args = cursor.inBrackets(isBuiltIn && path[0] === 'position' ? readAroundIn : readList);
  let hasWindow = false;
  while (cursor.take('filter') || cursor.take('within', 'group') || cursor.take('over')) {
    hasWindow ||= cursor.spelling(-1) === 'over';
    if (!cursor.sees('(')) cursor.takeName();
    else {
      const inner = cursor.inBrackets(() => {
        if (!cursor.take('where')) cursor.take('partition', 'by');
        return readList();
      });
      conditions.push(...inner);
    }
  }
  return { type: 'call', path, isBuiltIn, args, orderBy, hasWindow, conditions, ...cursor.spanFrom(from) };
}

function readCast(cursor: Cursor): Pick<Cast, 'operand' | 'to' | 'isArray' | 'length'> {
  const operand = cursor.until(
    () => /^(as|using|,)$/.test(cursor.spelling()),
    () => readExpression(cursor),
  );
  if (cursor.take('using')) return { operand, to: ['char'], isArray: false };
  cursor.skip();
  const { to, ...rest } = readType(cursor);
  return { operand, to: to.map((word) => word.toLowerCase()), ...rest };
}

/** The keys of an ORDER BY. What follows a key is a direction or a frame, and names no column. */
export function readSortKeys(cursor: Cursor): Expression[] {
  return cursor.eachPart(() => (cursor.isDone ? [] : readNext(cursor))).flat();
}
