import type { Constant } from '../model/dependent.ts';
import type { Counterpart } from '../model/link.ts';
import { constantsOf } from './constants.ts';
import { COLLECTING, CONSTANT_MAKING, OVER_ROWS, PICKING, TRIGGER_VARIABLES } from './functions.ts';
import { linkCopied, linkFilled } from './links.ts';
import { type BoundSource, bareColumn, bareSources, columnOf, rowOf, type Scope, sourceNamed } from './scope.ts';
import {
  addUnexplained,
  addUse,
  addWrites,
  choose,
  explain,
  isPosition,
  mayBeArgument,
  type OpenUse,
  pickFromSorted,
  type Trace,
} from './trace.ts';
import { testForTruth, traceCall, traceCast } from './trace-call.ts';
import { compareValues, compareWithConstants, type Operand, traceComparison } from './trace-comparison.ts';
import type { Arm, Assignment, Call, Case, Expression, Name, Operation } from './tree.ts';
import {
  concatenationOf,
  eitherOf,
  madeFrom,
  maySpell,
  NUMBER,
  OTHER_COLUMN,
  oneCollected,
  passedOn,
  rowFrom,
  type TrackedColumn,
  templateOf,
  UNKNOWN,
  type Value,
  valueOfColumn,
  withCarried,
} from './value.ts';

const ARITHMETIC = /^([-+*/%^&|~]|<<|>>|div|mod)$/;
/** The tests that are no comparison. MySQL's truth values are the numbers 0 and 1. */
const TESTS = /^(not|!|xor|is (not )?null|member of|(not |sounds )?(like|regexp|rlike))$/;
const TAKES_A_PART = /^(\[\]|->>?|#>>?)$/;

/** Notes each use of a tracked column in the expression, and gives what is known of its result. */
export function traceExpression(trace: Trace, expression: Expression, scope: Scope): Value {
  if (expression.type === 'name') return resolve(trace, expression, scope) ?? untracked(trace, expression, scope);
  const firstUse = trace.uses.length;
  const operands: Operand[] = [];
  const operand = (part: Expression): Operand => {
    operands.push([part, traceExpression(trace, part, scope)]);
    return operands.at(-1) as Operand;
  };
  const value = traceParts(trace, expression, scope, operand);
  const made = templateOf(trace.sql, expression, operands);
  const template = made && canBeAsked(expression, made.origin !== undefined) ? made : undefined;
  // Brackets and casts give what they hold, so asking again would tell nothing.
  const isNew = expression.type !== 'group' && (expression.type !== 'cast' || trace.uses.length > firstUse);
  if (template?.origin !== undefined && isNew) addProbe(trace.uses.slice(firstUse), template.pieces);
  // The label that a function returns can be asked about as the column itself can.
  const isReturned = expression.type === 'call' && trace.calleeNamed(expression.path)?.result !== undefined;
  return { ...value, template: template ?? (isReturned ? value.template : undefined) };
}

function addProbe(uses: readonly OpenUse[], pieces: readonly string[]): void {
  const probe = { pieces };
  for (const { probes } of uses) probes.unshift(probe);
}

function canBeAsked(expression: Expression, readsColumn: boolean): boolean {
  if (expression.type === 'query' || expression.type === 'unread' || expression.type === 'assignment') return false;
  if (expression.type === 'list') return !readsColumn;
  if (expression.type !== 'call') return true;
  const name = expression.isBuiltIn ? (expression.path[0] as string) : '';
  const isOverRows = OVER_ROWS.has(name) || expression.orderBy.length + expression.conditions.length > 0;
  return !isOverRows && (readsColumn || CONSTANT_MAKING.has(name));
}

function traceParts(
  trace: Trace,
  expression: Exclude<Expression, Name>,
  scope: Scope,
  operand: (part: Expression) => Operand,
): Value {
  switch (expression.type) {
    case 'literal':
    case 'keyword': {
      const isTruth = expression.type === 'keyword' && expression.text !== 'null';
      return { ...(isTruth && NUMBER), carries: [], constants: constantsOf(expression) ?? [], isOpen: false };
    }
    case 'group':
      return operand(expression.operand)[1];
    case 'cast':
      return traceCast(trace, expression, operand(expression.operand)[1]);
    case 'list': {
      const items = expression.items.map((item) => operand(item)[1]);
      return { ...(items.some(({ carries }) => carries.length > 0) ? rowFrom(items) : eitherOf(items)), items };
    }
    case 'operation':
      return traceOperation(trace, expression, operand);
    case 'case':
      return traceCase(trace, expression, operand);
    case 'call':
      return traceCall(trace, expression, traceOperandsOfCall(trace, expression, scope, operand));
    case 'query': {
      const values = trace.traceQuery(trace, expression.query, scope).columns.map(({ value }) => value);
      if (values.length === 1) return withCarried(values[0] as Value, { isChosen: true });
      return { ...madeFrom(values), items: values };
    }
    case 'assignment':
      traceAssignment(trace, expression, scope);
      return UNKNOWN;
    case 'unread':
      traceUnread(trace, expression, operand);
      return UNKNOWN;
  }
}

function traceOperandsOfCall(
  trace: Trace,
  call: Call,
  scope: Scope,
  operand: (part: Expression) => Operand,
): Operand[] {
  const name = call.isBuiltIn ? (call.path[0] as string) : '';
  const onlySorts = COLLECTING.has(name) && !call.hasWindow;
  for (const condition of call.conditions) traceExpression(trace, condition, scope);
  for (const key of call.orderBy) addSortKey(trace, key, traceExpression(trace, key, scope), onlySorts);
  const firstUse = trace.uses.length;
  const args = call.args.map(operand);
  if (PICKING.has(name)) pickFromSorted(trace, firstUse);
  return args;
}

function resolve(trace: Trace, { path }: Name, scope: Scope): Value | undefined {
  const [name = '', qualifier] = path.map(trace.fold).reverse();
  if (qualifier === undefined) {
    const row = sourceNamed(scope, name);
    return bareColumn(scope, name) ?? variableNamed(trace, name) ?? (row && rowOf(row));
  }
  const source = sourceNamed(scope, qualifier);
  if (source) return name === '*' ? rowOf(source) : columnOf(source, name);
  // A record variable may hold a row of any table.
  const candidates = trace.candidatesFor(name).map((column) => valueOfColumn(column, qualifier, false));
  const value = candidates.length > 1 ? eitherOf(candidates) : candidates[0];
  // A function that serves the triggers of several tables is also read for each tracked one of them.
  if (!value || qualifier === 'new' || qualifier === 'old') return value;
  return { ...value, counterparts: [{ kind: 'column', tables: [], column: path.join('.') }] };
}

function variableNamed(trace: Trace, name: string): Value | undefined {
  const value = trace.variables.get(name);
  return trace.isNumberVariable(name) ? { ...(value ?? UNKNOWN), counterparts: NUMBER.counterparts } : value;
}

/** The value of a name that is neither a tracked column nor a variable that has been given one. */
function untracked(trace: Trace, name: Name, scope: Scope): Value {
  const counterparts = [counterpartOf(trace, name, scope) ?? []].flat();
  return { ...(isOtherColumn(trace, name, scope) ? OTHER_COLUMN : UNKNOWN), counterparts };
}

/** The column, the record's field or the session's variable that a name stands for. */
function counterpartOf(trace: Trace, { path }: Name, scope: Scope): Counterpart | undefined {
  const [column = '', qualifier] = path.map(trace.fold).reverse();
  // The caller sets such a variable, to a value of any type.
  if (column.startsWith('@')) return { kind: 'column', tables: [], column };
  const sources = qualifier === undefined ? bareSources(scope) : [sourceNamed(scope, qualifier) ?? []].flat();
  if (column === '*' || (qualifier === undefined && (sources.length === 0 || trace.mayBeVariable(column))))
    return undefined;
  const tables = sources.flatMap(({ table }) => table ?? []);
  return { kind: 'column', tables, column: tables.length > 0 ? column : path.join('.') };
}

/** Of a name that is no tracked column: tells whether it is surely a table's column, and not a variable. */
function isOtherColumn(trace: Trace, { path }: Name, scope: Scope): boolean {
  const [name = '', qualifier] = path.map(trace.fold).reverse();
  if (qualifier !== undefined) return sourceNamed(scope, qualifier)?.table !== undefined;
  const sources = bareSources(scope);
  return sources.length > 0 && sources.every(({ table }) => table) && !trace.mayBeVariable(name);
}

function isNoLabel([expression, { isOtherColumn }]: Operand): boolean {
  return isOtherColumn === true || (expression.type === 'name' && TRIGGER_VARIABLES.has(expression.path.join('.')));
}

/** As `to_jsonb(orders) - 'secret'` does. */
function leavesOutAField([document = UNKNOWN, key = UNKNOWN]: readonly Value[]): boolean {
  const isField = ({ form, labels }: Constant): boolean =>
    form !== 'number' && !document.carries.some(({ column }) => labels.some((label) => column.labels.includes(label)));
  return (
    !key.isOpen &&
    key.constants.length > 0 &&
    key.constants.every(isField) &&
    document.carries.every(({ isExact }) => !isExact)
  );
}

function traceOperation(trace: Trace, operation: Operation, operand: (part: Expression) => Operand): Value {
  const { operator } = operation;
  if (operator === 'and' || operator === 'or') return traceTerms(trace, operation, operand);
  const firstUse = trace.uses.length;
  const operands = operation.operands.map(operand);
  const values = operands.map(([, value]) => value);
  const [first = UNKNOWN] = values;
  const constants = values.flatMap((value) => value.constants);
  const carries = values.flatMap((value) => value.carries);
  const isAboutOthers = carries.length === 0 && operands.some(isNoLabel);
  if (isAboutOthers) explain(trace, constants);
  if (operator === '||') return concatenationOf(values);
  if (TAKES_A_PART.test(operator)) {
    pickFromSorted(trace, firstUse);
    if (isAboutOthers && first.isOtherColumn) return OTHER_COLUMN;
  }
  if (operator === '-' && leavesOutAField(values)) return madeFrom(values);
  // A slice, as in `[1:2]`, is not read.
  const element = operator === '[]' && operation.operands[1]?.type !== 'unread' ? oneCollected(first) : undefined;
  if (element) return element;
  if (operator === '[]' && first.carries.every(({ column }) => column.shape === 'array')) {
    return withCarried({ ...first, constants: [] }, { isElement: true });
  }
  if (traceComparison(trace, operation, operands)) return NUMBER;
  if (operator === 'not' || operator === '!') testForTruth(trace, operation, first);
  else if (operator !== 'is null' && operator !== 'is not null') {
    const takesNumber = ARITHMETIC.test(operator) || operator === 'interval';
    for (const carried of carries)
      addUse(trace, takesNumber && isPosition(carried) ? 'position' : 'unknown', carried, operation, { constants });
  }
  if (!ARITHMETIC.test(operator)) return TESTS.test(operator) ? NUMBER : UNKNOWN;
  // A routine may combine a mask from constants, and store that.
  return carries.length === 0 && operator === '|' ? eitherOf(values) : NUMBER;
}

/** In `a OR s = 'x' OR s = 'y'`, the terms that read one column can be asked about together. */
function traceTerms(trace: Trace, { operator, operands }: Operation, operand: (part: Expression) => Operand): Value {
  const byOrigin = new Map<string, { uses: OpenUse[]; terms: (readonly string[])[] }>();
  for (const term of operands) {
    const firstUse = trace.uses.length;
    const [, value] = operand(term);
    testForTruth(trace, term, value);
    const { origin, pieces = [] } = value.template ?? {};
    if (origin === undefined) continue;
    const group = byOrigin.get(origin) ?? { uses: [], terms: [] };
    group.uses.push(...trace.uses.slice(firstUse));
    group.terms.push(pieces);
    byOrigin.set(origin, group);
  }
  for (const { uses, terms } of byOrigin.values()) {
    if (terms.length === 1 || terms.length === operands.length) continue;
    const pieces = terms.reduce((all, [first, ...rest]) => [
      ...all.slice(0, -1),
      `${all.at(-1)} ${operator} ${first}`,
      ...rest,
    ]);
    addProbe(uses, pieces);
  }
  return NUMBER;
}

function traceCase(trace: Trace, { subject, arms, otherwise }: Case, operand: (part: Expression) => Operand): Value {
  const tested = subject && operand(subject);
  const compared = tested?.[1];
  const results: Value[] = [];
  const withUses = new Set<Arm>();
  for (const arm of arms) {
    const firstUse = trace.uses.length;
    const when = operand(arm.when);
    if (tested && isNoLabel(tested)) explain(trace, when[1].constants);
    if (!compared) testForTruth(trace, arm.when, when[1]);
    else if (!constantsOf(arm.when)) {
      compareValues(trace, arm, compared, when);
      compareValues(trace, arm, when[1], [subject as Expression, compared]);
    }
    results.push(operand(arm.result)[1]);
    if (trace.uses.length > firstUse) withUses.add(arm);
  }
  if (otherwise) results.push(operand(otherwise)[1]);
  if (compared) traceArms(trace, compared, arms, results, withUses);
  return choose(trace, results);
}

/** Neighbouring arms with one result are one comparison, as an IN would be. */
function traceArms(
  trace: Trace,
  compared: Value,
  arms: readonly Arm[],
  results: readonly Value[],
  withUses: ReadonlySet<Arm>,
): void {
  const resultOf = (arm: Arm | undefined): string | undefined =>
    arm && constantsOf(arm.when) && trace.sql.slice(arm.result.start, arm.result.end);
  // A result that has to be edited itself cannot be copied to a second arm.
  const canCopy = !results.some(({ carries }) => carries.length > 0);
  let run: Arm[] = [];
  for (const [at, arm] of arms.entries()) {
    const result = resultOf(arm);
    if (result === undefined) continue;
    run.push(arm);
    if (resultOf(arms[at + 1]) === result) continue;
    const span = { start: (run[0] as Arm).start, end: arm.end };
    const constants = run.flatMap(({ when }) => constantsOf(when) ?? []);
    const hasUses = run.some((each) => withUses.has(each));
    const isPlain = !hasUses && (canCopy || results[at]?.constants.length === 0);
    compareWithConstants(trace, span, compared, constants, isPlain ? { form: 'arms', result } : undefined);
    run = [];
  }
}

function traceUnread(
  trace: Trace,
  unread: Expression & { type: 'unread' },
  operand: (part: Expression) => Operand,
): void {
  const firstUse = trace.uses.length;
  const values = unread.parts.map((part) => operand(part)[1]);
  // What was not read may bind more tightly than a comparison that it touches.
  const starts = new Set(unread.parts.slice(1).map(({ start }) => start));
  const ends = new Set(unread.parts.slice(0, -1).map(({ end }) => end));
  for (const use of trace.uses.slice(firstUse)) {
    if (use.kind === 'equals' && (starts.has(use.span.start) || ends.has(use.span.end))) {
      Object.assign(use, { kind: 'unknown', comparison: undefined });
    }
  }
  const constants = values.flatMap((value) => value.constants);
  for (const carried of values.flatMap(({ carries }) => carries)) {
    addUse(trace, 'unknown', carried, unread, { constants, asText: true });
  }
}

export function addSortKey(trace: Trace, key: Expression, { carries }: Value, isSort: boolean): void {
  const details = { operator: 'order by', isSort };
  for (const carried of carries) {
    addUse(trace, 'orders', carried, key, details);
    if (carried.isChosen && carried.column.hasPositions && !carried.asText)
      addUse(trace, 'orders', carried, key, { ...details, asText: true });
  }
}

function traceAssignment(trace: Trace, { target, value: source }: Assignment, scope: Scope): void {
  const firstUse = trace.uses.length;
  const value = traceExpression(trace, source, scope);
  const [name = '', qualifier] = target.path.map(trace.fold).reverse();
  const row = qualifier === undefined ? undefined : sourceNamed(scope, qualifier);
  const field = qualifier === undefined ? undefined : resolve(trace, target, scope);
  if (row?.table) storeIn(trace, [row], name, value, firstUse);
  else if (field) {
    linkFilled(trace, field, value);
    store(trace, field, value, firstUse);
  } else assignVariable(trace, target, value);
}

export function assignVariable(trace: Trace, { path }: Name, value: Value): void {
  const name = trace.fold(path.at(-1) as string);
  if (trace.isNumberVariable(name)) linkCopied(trace, value, { kind: 'number' });
  const earlier = trace.variables.get(name);
  const all = earlier ? choose(trace, [earlier, value]) : value;
  trace.variables.set(name, withCarried(passedOn(all, name), { isCertain: false }));
}

/** As {@link store}, for the column of this name in whichever of the tables has it. */
export function storeIn(
  trace: Trace,
  targets: readonly BoundSource[],
  column: string,
  value: Value,
  firstUse?: number,
): void {
  linkCopied(trace, value, { kind: 'column', tables: targets.flatMap(({ table }) => table ?? []), column });
  const [own] = targets.flatMap((each) => columnOf(each, column) ?? []);
  if (own) linkFilled(trace, own, value);
  store(trace, own ?? null, value, firstUse);
}

/** Notes that the value is stored in a column. The uses from `firstUse` on are those that made it. */
export function store(trace: Trace, column: Value | null, value: Value, firstUse = trace.uses.length): void {
  if (!column) explain(trace, value.constants);
  for (const carried of column?.carries ?? []) {
    // A result that goes back into the column, as that of `flags | 1` does, is meant to differ with the row.
    for (const use of trace.uses.slice(firstUse)) {
      if (use.kind === 'unknown' && use.column === carried.column.key && carried.column.shape !== 'single')
        use.probes = [];
    }
    addWrites(trace, carried, value);
    if (mayBeArgument(value)) trace.reached.add(carried.column);
    // The server is asked what a default gives.
    if (trace.isProgram) addConcatenations(trace, carried.column, value);
  }
}

/** `'held_' || reason` may be any label that starts so. */
function addConcatenations(trace: Trace, column: TrackedColumn, { concatenations = [] }: Value): void {
  const labels = column.labels.filter((label) => concatenations.some((parts) => maySpell(parts, label)));
  const span = { start: trace.sql.length, end: trace.sql.length };
  if (labels.length > 0) addUnexplained(trace, column, span, [{ ...span, labels, form: 'string' }]);
}
