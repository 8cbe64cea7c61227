import { constantsOf } from './constants.ts';
import * as FUNCTIONS from './functions.ts';
import { addUse, choose, isPosition, type Trace } from './trace.ts';
import { compareValues, compareWithConstants, type Operand } from './trace-comparison.ts';
import type { Call, Cast } from './tree.ts';
import { madeFrom, UNKNOWN, type Value, withCarried } from './value.ts';

/** Notes what a function does with its arguments, and gives its value. */
export function traceCall(trace: Trace, call: Call, args: readonly Operand[]): Value {
  const values = args.map(([, value]) => value);
  const [first = UNKNOWN, ...rest] = values;
  const name = call.isBuiltIn ? (call.path[0] as string) : '';
  const carries = values.flatMap((value) => value.carries);

  if (FUNCTIONS.INDIFFERENT.has(name) || name === 'exists') return UNKNOWN;
  if (FUNCTIONS.COUNTING.has(name)) {
    for (const carried of carries) if (carried.column.shape !== 'single') addUse(trace, 'counts', carried, call);
    return UNKNOWN;
  }
  if (FUNCTIONS.CHOOSING.has(name))
    return choose(trace, /^(lag|lead|nth_value)$/.test(name) ? [first, ...rest.slice(1)] : values);
  if ((name === 'if' || name === 'iif') && rest.length > 0) {
    testForTruth(trace, call, first);
    return choose(trace, rest);
  }
  if (name === 'nullif' && args[1]) {
    const constants = constantsOf(args[1][0]);
    if (constants) compareWithConstants(trace, call, first, constants, undefined);
    else compareValues(trace, call, first, args[1]);
    for (const carried of args[1][1].carries) addUse(trace, 'unknown', carried, call);
    return first;
  }
  if (name === 'unnest' && rest.length === 0) return withCarried({ ...first, constants: [] }, { isElement: true });
  if (FUNCTIONS.ORDERING.has(name) || FUNCTIONS.ENUM_ORDER.has(name)) {
    const constants = values.flatMap((value) => value.constants);
    for (const carried of carries) addUse(trace, carried.isExact ? 'orders' : 'unknown', carried, call, { constants });
    return choose(trace, values);
  }
  const presents = FUNCTIONS.PRESENTING.has(name) || (FUNCTIONS.TRIMMING.has(name) && rest.length === 0);
  if (presents || trace.isFollowed(call.path)) return madeFrom(values);

  const constants = values.flatMap((value) => value.constants);
  for (const carried of carries) {
    // A stored function may take its argument as an integer.
    const mayCount = FUNCTIONS.NUMERIC.has(name) || (!call.isBuiltIn && !trace.isProgram);
    const kind = mayCount && isPosition(carried) ? 'position' : 'unknown';
    addUse(trace, kind, carried, call, {
      constants,
      asText: carried.asText || (kind === 'unknown' && !call.isBuiltIn),
    });
  }
  return UNKNOWN;
}

/** A number is true unless it is 0, and so is text that starts with one. */
export function testForTruth(trace: Trace, span: Call | Operand[0], { carries }: Value): void {
  for (const carried of carries) if (carried.isExact) addUse(trace, 'unknown', carried, span);
}

export function traceCast(trace: Trace, cast: Cast, operand: Value): Value {
  const [first, second] = cast.to;
  const isOwnType = cast.to.length === 2 && second !== '(';
  const constants = (constantsOf(cast) ?? operand.constants).map((constant) => {
    const inner = operand.constants.find(({ start }) => start === constant.start);
    return { ...constant, isTyped: inner?.isTyped ?? isOwnType };
  });
  const carries = operand.carries.flatMap((carried) => {
    const { enumType } = carried.column;
    if (first === enumType?.schema && second === enumType?.name && first !== undefined) return carried;
    const isNumber = FUNCTIONS.NUMBER_TYPES.has(first ?? '');
    if (isNumber && isPosition(carried)) addUse(trace, 'position', carried, cast);
    else if (first === undefined || isNumber || FUNCTIONS.TEXT_TYPES.has(first)) {
      return { ...carried, asText: true, isExact: carried.isExact && !cast.to.includes('(') };
    } else addUse(trace, 'unknown', carried, cast, { asText: true });
    return [];
  });
  return { carries, constants, isOpen: operand.isOpen || carries.length < operand.carries.length };
}
