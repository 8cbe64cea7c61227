import type { Constant, Probe, Span, Use } from '../model/dependent.ts';
import type { Link, WrittenName } from '../model/link.ts';
import type { Relation, Scope } from './scope.ts';
import type { Query } from './tree.ts';
import { type Carried, eitherOf, type TrackedColumn, type Value, withCarried } from './value.ts';

/** A use while its definition is being read: the expressions around it are found later. */
export type OpenUse = { -readonly [Key in keyof Use]: Use[Key] } & { probes: Probe[] };

/** The results of a query, in order. After a `*`, places are no longer known. */
export interface Results {
  readonly columns: readonly { readonly name: string | undefined; readonly value: Value }[];
  readonly hasStar: boolean;
}

/** What a call of a user's routine may do with the tracked columns. */
export interface Callee {
  /** It takes a column's type, and its body is judged for what it does with that. */
  readonly isFollowed: boolean;
  /** The columns that it may compare with an argument, or store one in. */
  readonly reaches: readonly TrackedColumn[];
  /** Present where it returns a column's label. */
  readonly result: Value | undefined;
}

/** All that following the tracked columns through one definition needs, and has found. */
export interface Trace {
  readonly sql: string;
  readonly isProgram: boolean;
  readonly isParsed: boolean;
  /** That of the routine, or of the definition's table. */
  readonly schema: string | undefined;
  readonly uses: OpenUse[];
  readonly links: Link[];
  /** The columns that are compared with a value from outside, such as a parameter, or that get one. */
  readonly reached: Set<TrackedColumn>;
  /** Where constants start that belong to a use, or plainly to another column. */
  readonly explained: Set<number>;
  /** A routine's variables and parameters, by their folded names. */
  readonly variables: Map<string, Value>;
  /** Writes a column's or an alias's name as the server compares it. */
  fold(name: string): string;
  relationNamed(path: readonly string[]): Relation;
  /** The tracked columns that a routine's record variable could have under this name. */
  candidatesFor(name: string): readonly TrackedColumn[];
  mayBeVariable(name: string): boolean;
  isNumberVariable(name: string): boolean;
  /** A table's or a routine's name, with the place where the server would look for it. */
  written(path: readonly string[]): WrittenName;
  columnsOfType(path: readonly string[]): readonly TrackedColumn[];
  calleeNamed(path: readonly string[]): Callee | undefined;
  /** It is handed in because expressions and queries contain each other. */
  traceQuery(trace: Trace, query: Query, scope: Scope): Results;
}

export type UseDetails = Partial<
  Pick<
    Use,
    | 'constants'
    | 'comparison'
    | 'operator'
    | 'isSort'
    | 'isUnexplained'
    | 'isJoin'
    | 'isMadeText'
    | 'partner'
    | 'asText'
  >
>;

export function addUse(trace: Trace, kind: Use['kind'], carried: Carried, span: Span, details: UseDetails = {}): void {
  const constants = (details.constants ?? []).map(({ start, end, labels, form }) => ({ start, end, labels, form }));
  explain(trace, constants);
  const isCut = (kind === 'equals' || kind === 'writes') && details.constants?.some((each) => mayBeCut(each, carried));
  trace.uses.push({
    kind,
    column: carried.column.key,
    span: { start: span.start, end: span.end },
    asText: carried.asText,
    isCertain: carried.isCertain,
    ...details,
    ...(isCut && { kind: 'unknown', comparison: undefined }),
    constants,
    labels: constants.flatMap(({ labels }) => labels),
    probes: [],
  });
}

/** In `CAST('sent' AS char(4))`, a longer label could not take the place of the constant. */
function mayBeCut({ form, labels, maxLength }: Constant, { column }: Carried): boolean {
  if (maxLength === undefined || form === 'number') return false;
  return [labels, column.labels].some((texts) => texts.some((text) => text.length > maxLength));
}

/** Notes constants that could reach the column by a way that is not followed. */
export function addUnexplained(trace: Trace, column: TrackedColumn, span: Span, constants: readonly Constant[]): void {
  if (constants.length === 0) return;
  const carried = { column, isExact: false, asText: true, isCertain: false };
  addUse(trace, 'unknown', carried, span, { constants, isUnexplained: true });
}

/** Tells whether a routine's caller could have given this value. */
export function mayBeArgument({ isOpen, isOtherColumn }: Value): boolean {
  return isOpen && !isOtherColumn;
}

/** The sorts among the uses from `firstUse` on decide which row or element is taken. */
export function pickFromSorted(trace: Trace, firstUse: number): void {
  for (const use of trace.uses.slice(firstUse)) use.isSort &&= false;
}

export function explain(trace: Trace, constants: readonly Constant[]): void {
  for (const { start } of constants) trace.explained.add(start);
}

/** Tells whether the server would take it for a position here. */
export function isPosition({ column, isExact, asText }: Carried, constants?: readonly Constant[]): boolean {
  return column.hasPositions && isExact && !asText && (constants?.some(({ form }) => form === 'number') ?? true);
}

/** Notes that these constants end up where the column's labels are. */
export function addWrites(trace: Trace, carried: Carried, { constants }: Value): void {
  for (const constant of constants) {
    const kind = isPosition(carried, [constant]) ? 'position' : 'writes';
    addUse(trace, kind, carried, constant, { constants: [constant], asText: !constant.isTyped });
  }
}

/** As `eitherOf`. A constant that stands in for the column, as in `coalesce(status, 'new')`, must follow its labels. */
export function choose(trace: Trace, values: readonly Value[]): Value {
  const value = eitherOf(values);
  if (value.carries.length === 0) return value;
  for (const carried of value.carries) addWrites(trace, carried, value);
  return withCarried({ ...value, constants: [] }, { isChosen: true });
}
