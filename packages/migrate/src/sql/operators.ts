import type { Cursor } from './cursor.ts';

/** How tightly an operator binds. The servers differ a little, but print brackets wherever that would matter. */
export const BINDING: Readonly<
  Record<'or' | 'and' | 'not' | 'comparison' | 'other' | 'sum' | 'product' | 'sign', number>
> = {
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  other: 5,
  sum: 6,
  product: 7,
  sign: 8,
};

export interface Operator {
  readonly text: string;
  readonly binding: number;
  /** How many tokens spell it. */
  readonly length: number;
}

const NEGATABLE = ['in', 'between', 'like', 'ilike', 'glob', 'regexp', 'rlike', 'match', 'similar to'];

/** The longest spelling of each comes first. */
const WORDS: readonly (readonly [spelling: string, binding: number])[] = [
  ['or', BINDING.or],
  ['xor', BINDING.or],
  ['and', BINDING.and],
  ...[
    ...['is not distinct from', 'is distinct from', 'is not null', 'is null', 'is not', 'is', 'isnull', 'notnull'],
    ...['not null', 'member of', 'sounds like', ...NEGATABLE.flatMap((word) => [`not ${word}`, word])],
  ].map((spelling) => [spelling, BINDING.comparison] as const),
  ['escape', BINDING.other],
  ['at time zone', BINDING.other],
  ['div', BINDING.product],
  ['mod', BINDING.product],
];

const SYMBOLS: Readonly<Record<string, number>> = {
  ...Object.fromEntries(['=', '==', '<>', '!=', '<', '<=', '>', '>=', '<=>'].map((text) => [text, BINDING.comparison])),
  ...Object.fromEntries(['+', '-'].map((text) => [text, BINDING.sum])),
  ...Object.fromEntries(['*', '/', '%', '^'].map((text) => [text, BINDING.product])),
};

const SAME_AS: Readonly<Record<string, string>> = {
  '==': '=',
  '!=': '<>',
  '<=>': 'is not distinct from',
  isnull: 'is null',
  notnull: 'is not null',
  'not null': 'is not null',
};

const OPERATOR_CHARACTERS = /^[-+*/<>=~!@#%^&|?]+$/;

/** The operator that stands between two operands here, if any. It does not move the cursor. */
export function operatorAt(cursor: Cursor): Operator | undefined {
  if (cursor.token()?.kind === 'word') {
    const first = cursor.spelling();
    const found = WORDS.find(([spelling]) => spelling.startsWith(first) && cursor.sees(...spelling.split(' ')));
    return found && { text: SAME_AS[found[0]] ?? found[0], binding: found[1], length: found[0].split(' ').length };
  }
  let text = '';
  let length = 0;
  while (OPERATOR_CHARACTERS.test(cursor.spelling(length))) {
    const next = cursor.spelling(length);
    const touches = cursor.token(length - 1)?.end === cursor.token(length)?.start;
    // In `a=-1` and `a=@b`, the second symbol belongs to the operand.
    const startsOperand = next === '-' || next === '+' || (next === '@' && cursor.dialect !== 'postgres');
    if (length > 0 ? !touches || startsOperand : next === '@' && startsOperand) break;
    text += next;
    length++;
  }
  if (length === 0) return undefined;
  if (text === '&&' && cursor.dialect !== 'postgres') return { text: 'and', binding: BINDING.and, length };
  return { text: SAME_AS[text] ?? text, binding: SYMBOLS[text] ?? BINDING.other, length };
}
