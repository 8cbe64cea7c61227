import { constantsOf } from './constants.ts';
import * as FUNCTIONS from './functions.ts';
import { linkCopied, linkFields } from './links.ts';
import {
  addUnexplained,
  addUse,
  type Callee,
  choose,
  explain,
  isPosition,
  mayBeArgument,
  type Trace,
} from './trace.ts';
import { compareValues, compareWithConstants, kindOfOrdering, type Operand } from './trace-comparison.ts';
import { type Call, type Cast, withoutBrackets } from './tree.ts';
import {
  collected,
  concatenationOf,
  counterpartsAsText,
  madeFrom,
  NUMBER,
  oneCollected,
  passedOn,
  UNKNOWN,
  type Value,
  valueOfColumn,
  withCarried,
} from './value.ts';

/** Notes what a function does with its arguments, and gives its value. */
export function traceCall(trace: Trace, call: Call, args: readonly Operand[]): Value {
  const values = args.map(([, value]) => value);
  const [first = UNKNOWN, ...rest] = values;
  const name = call.isBuiltIn ? (call.path[0] as string) : '';
  const carries = values.flatMap((value) => value.carries);

  if (FUNCTIONS.INDIFFERENT.has(name) || name === 'exists')
    return /^(count|exists|isnull)$/.test(name) ? NUMBER : UNKNOWN;
  if (FUNCTIONS.COUNTING.has(name)) {
    for (const carried of carries) if (carried.column.shape !== 'single') addUse(trace, 'counts', carried, call);
    return NUMBER;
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
    linkFields(trace, { ...first, carries: [] }, args[1][1]);
    return withCarried(first, { isChosen: true });
  }
  if (name === 'array_agg') return collected(first);
  if (name === 'unnest' && rest.length === 0)
    return oneCollected(first) ?? withCarried({ ...first, constants: [] }, { isElement: true });
  if (FUNCTIONS.ORDERING.has(name) || FUNCTIONS.ENUM_ORDER.has(name)) {
    const constants = values.flatMap((value) => value.constants);
    for (const carried of carries) addUse(trace, kindOfOrdering(carried), carried, call, { constants });
    if (FUNCTIONS.ENUM_ORDER.has(name) && carries.length === 0) traceOrderOfType(trace, call);
    return choose(trace, values);
  }
  if (name === 'concat') return concatenationOf(values);
  if (name === 'pg_notify') explain(trace, first.constants);
  if (FUNCTIONS.TAKING_KEYS.has(name))
    explain(
      trace,
      values.flatMap(({ constants }, at) => (at % 2 === 0 ? constants : [])),
    );
  const takesPosition = FUNCTIONS.NUMERIC.has(name) && carries.some((carried) => isPosition(carried));
  if (!takesPosition && presents(name, values))
    return { ...madeFrom(values), counterparts: rest.length === 0 ? counterpartsAsText(values) : [] };

  const callee = trace.calleeNamed(call.path);
  if (callee) traceArguments(trace, call, callee, values);
  if (callee?.isFollowed && carries.length > 0) return madeFrom(values);

  const routine = trace.written(call.path);
  for (const [parameter, value] of takesPosition ? [] : values.entries())
    linkCopied(trace, value, { kind: 'routine', routine, parameter, asText: FUNCTIONS.takesText(name, parameter) });
  // FIELD compares all of its arguments as numbers if any is one.
  for (const other of name === 'field' ? rest : []) linkFields(trace, first, other);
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
  if (callee?.result) return passedOn(callee.result, `call ${call.start}`);
  return FUNCTIONS.GIVING_NUMBERS.has(name) ? NUMBER : { ...UNKNOWN, counterparts: [{ kind: 'routine', routine }] };
}

function presents(name: string, values: readonly Value[]): boolean {
  const [, sought] = values;
  if (FUNCTIONS.TRIMMING.has(name)) return sought === undefined;
  if (FUNCTIONS.EDITING_DOCUMENTS.has(name))
    return values.every(({ carries }) => carries.every(({ column }) => column.shape === 'single'));
  if (!FUNCTIONS.REPLACING.has(name)) return FUNCTIONS.PRESENTING.has(name);
  const [constant, ...others] = sought?.isOpen === false ? sought.constants.flatMap(({ labels }) => labels) : [];
  return constant !== undefined && others.length === 0 && /^[-_. ]+$/.test(constant);
}

/** `enum_range(NULL::state)` shows the order of the labels without naming a column. */
function traceOrderOfType(trace: Trace, call: Call): void {
  const [type] = call.args.map(withoutBrackets).flatMap((argument) => (argument.type === 'cast' ? [argument.to] : []));
  const isWholeList = call.path[0] === 'enum_range' && call.args.length === 1;
  for (const column of trace.columnsOfType(type ?? [])) {
    for (const carried of valueOfColumn(column, '', false).carries)
      addUse(trace, 'orders', carried, call, { operator: 'order by', isSort: isWholeList });
  }
}

/** In `has_role('admin')`, the label meets its column only inside the routine. */
function traceArguments(trace: Trace, call: Call, { reaches }: Callee, values: readonly Value[]): void {
  // A number is far likelier a key, and a parsed constant of the enum type follows its label.
  const constants = values
    .flatMap((value) => value.constants)
    .filter(({ form, isTyped }) => form !== 'number' && !(isTyped && trace.isParsed));
  for (const column of reaches) {
    addUnexplained(trace, column, call, constants);
    if (values.some(mayBeArgument)) trace.reached.add(column);
  }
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
  const isNumber = FUNCTIONS.NUMBER_TYPES.has(first ?? '');
  const recast = [...(operand.recast ?? [])];
  const carries = operand.carries.flatMap((carried) => {
    const { enumType } = carried.column;
    if (first === enumType?.schema && second === enumType?.name && first !== undefined) return carried;
    if (isNumber && isPosition(carried)) addUse(trace, 'position', carried, cast);
    else if (first === undefined || isNumber || FUNCTIONS.TEXT_TYPES.has(first)) {
      return { ...carried, asText: true, isExact: carried.isExact && !cast.to.includes('(') };
    } else {
      addUse(trace, 'unknown', carried, cast, { asText: true });
      if (carried.isExact) recast.push({ ...carried, asText: true });
    }
    return [];
  });
  const counterparts = [...counterpartsAsText([operand]), ...(isNumber ? (NUMBER.counterparts ?? []) : [])];
  const isOpen = operand.isOpen || carries.length < operand.carries.length;
  return { ...operand, carries, constants, counterparts, recast, isOpen };
}
