import type { TypeName } from '../model/catalogue.ts';
import type { ColumnId } from '../model/change.ts';
import type { Constant, RelationName, Span } from '../model/dependent.ts';
import type { Counterpart } from '../model/link.ts';

/** A column whose uses are looked for. */
export interface TrackedColumn {
  readonly key: ColumnId;
  readonly name: string;
  /** Its table, and the partitions and children that have it too. */
  readonly tables: readonly RelationName[];
  /** `packed` is a MySQL SET, a bitmask or a JSON array. */
  readonly shape: 'single' | 'array' | 'packed';
  /** Beside a number it stands for a position, as a MySQL ENUM does. */
  readonly hasPositions: boolean;
  readonly ignoresCase?: boolean | undefined;
  readonly enumType?: TypeName | undefined;
  /** Every label that it has or gets. */
  readonly labels: readonly string[];
}

/** A tracked column's label, on its way through an expression. */
export interface Carried {
  readonly column: TrackedColumn;
  /** It is still the label itself, and not text that was made from it. */
  readonly isExact: boolean;
  /** It has left the column's own type. */
  readonly asText: boolean;
  readonly isCertain: boolean;
  /** It has been through something like COALESCE, CASE, UNION or a subquery, which in MySQL may turn an ENUM into text. */
  readonly isChosen?: boolean | undefined;
  /** It is one element of an array. */
  readonly isElement?: boolean | undefined;
  /** It is an array of labels from several rows, as `array_agg` gives. */
  readonly isCollected?: boolean | undefined;
}

/** An expression's text, cut where it reads a tracked column. `origin` tells one row's column from another's. */
export interface Template {
  readonly pieces: readonly string[];
  /** Absent for an expression of constants alone. */
  readonly origin: string | undefined;
}

/** A constant that may be an expression's result. */
export interface ResultConstant extends Constant {
  /** It is cast straight to a type of the user's, such as an enum type. */
  readonly isTyped?: boolean | undefined;
}

/** What is known of an expression's result. */
export interface Value {
  readonly carries: readonly Carried[];
  readonly constants: readonly ResultConstant[];
  /** It may also be something else, such as another column. */
  readonly isOpen: boolean;
  /** It comes from a column that is not tracked, and not from a variable, which could hold a label. */
  readonly isOtherColumn?: boolean | undefined;
  /** What else it may be, as far as the SQL names that. */
  readonly counterparts?: readonly Counterpart[] | undefined;
  /** The labels that were cast to another of the user's types. They are followed only to where they are stored. */
  readonly recast?: readonly Carried[] | undefined;
  /** For text that is put together: each way in which it may be, as its parts. One that is not known is `undefined`. */
  readonly concatenations?: readonly (readonly (string | undefined)[])[] | undefined;
  /** For a list, a row or a subquery of several columns: the value of each item. */
  readonly items?: readonly Value[] | undefined;
  /** Present where it reads nothing but constants and one tracked column of one row. */
  readonly template?: Template | undefined;
}

export const UNKNOWN: Value = { carries: [], constants: [], isOpen: true };

export const OTHER_COLUMN: Value = { ...UNKNOWN, isOtherColumn: true };

export const NUMBER: Value = { ...UNKNOWN, counterparts: [{ kind: 'number' }] };

/** The counterparts of these values, once text has been made of them. */
export function counterpartsAsText(values: readonly Value[]): Counterpart[] {
  return (eitherOf(values).counterparts ?? []).flatMap((it) => (it.kind === 'number' ? [] : { ...it, asText: true }));
}

export function valueOfColumn(column: TrackedColumn, origin: string, isCertain = true): Value {
  const carries = [{ column, isExact: true, asText: false, isCertain }];
  return { carries, constants: [], isOpen: false, template: { pieces: ['', ''], origin } };
}

export function withCarried(value: Value, change: Partial<Carried>): Value {
  return { ...value, carries: value.carries.map((carried) => ({ ...carried, ...change })) };
}

/** A variable that is chosen from itself again and again would double its alternatives each time. */
const MAX_ALTERNATIVES = 100;

/** The value of something that gives any one of these, as COALESCE and UNION do. */
export function eitherOf(values: readonly Value[]): Value {
  const isOpen = values.some((value) => value.isOpen);
  const byColumn = new Map<ColumnId, Carried>();
  for (const carried of values.flatMap(({ carries }) => carries)) {
    const earlier = byColumn.get(carried.column.key) ?? carried;
    byColumn.set(carried.column.key, {
      ...carried,
      isExact: carried.isExact && earlier.isExact,
      isCollected: carried.isCollected && earlier.isCollected,
      isChosen: carried.isChosen || earlier.isChosen,
      asText: carried.asText || earlier.asText,
      isCertain: carried.isCertain && earlier.isCertain && !isOpen,
    });
  }
  const constants = values.flatMap((value) => value.constants);
  const concatenations = values.flatMap((value) => value.concatenations ?? []).slice(0, MAX_ALTERNATIVES);
  const counterparts = [...new Set(values.flatMap((value) => value.counterparts ?? []))].slice(0, MAX_ALTERNATIVES);
  const recast = [...new Set(values.flatMap((value) => value.recast ?? []))];
  return { carries: [...byColumn.values()], constants, isOpen, concatenations, counterparts, recast };
}

/** The value of something that makes text or a document from these. */
export function madeFrom(values: readonly Value[]): Value {
  return withCarried(rowFrom(values), { asText: true });
}

/** The value of a row or an array of these, in which each keeps its type. */
export function rowFrom(values: readonly Value[]): Value {
  const { carries } = eitherOf(values.map((value) => ({ ...value, isOpen: false })));
  return withCarried({ carries, constants: [], isOpen: true }, { isExact: false, isCollected: false });
}

/** The value of `array_agg`. */
export function collected(value: Value): Value {
  const areLabels = value.carries.every(({ isExact, column }) => isExact && column.shape === 'single');
  return areLabels ? withCarried(rowFrom([value]), { isCollected: true }) : madeFrom([value]);
}

/** One of the labels that `array_agg` has collected, or nothing for any other value. */
export function oneCollected(value: Value): Value | undefined {
  const isCollected = value.carries.length > 0 && value.carries.every((carried) => carried.isCollected);
  return isCollected ? withCarried({ ...value, isOpen: false }, { isExact: true, isCollected: false }) : undefined;
}

/** The value of `a || b` and of `concat(a, b)`. */
export function concatenationOf(values: readonly Value[]): Value {
  const parts = values.flatMap(({ constants, isOpen, concatenations = [] }): readonly (string | undefined)[] => {
    if (constants.length === 1 && !isOpen) return constants[0]?.labels ?? [];
    return concatenations.length === 1 ? (concatenations[0] ?? []).slice(0, MAX_ALTERNATIVES) : [undefined];
  });
  return { ...madeFrom(values), concatenations: parts.some(Boolean) ? [parts] : [] };
}

/** Tells whether these parts could spell the label. */
export function maySpell(parts: readonly (string | undefined)[], label: string): boolean {
  const runs = [''];
  for (const part of parts) runs.push(part === undefined ? '' : `${runs.pop()}${part}`);
  const [first = '', ...later] = runs;
  const last = later.pop();
  if (last === undefined) return label === first;
  let at = first.length;
  for (const run of later) at = label.includes(run, at) ? label.indexOf(run, at) + run.length : label.length + 1;
  return label.startsWith(first) && label.endsWith(last) && at + last.length <= label.length;
}

/** The same value as a query or a variable passes it on: under another name, and from a row of its own. */
export function passedOn(value: Value, origin: string): Value {
  const [carried, ...others] = value.carries;
  if (!carried) return { ...value, template: undefined };
  const isLabel = carried.isExact && others.length === 0 && !carried.isElement;
  const template = value.template ?? (isLabel ? { pieces: ['', ''], origin: carried.column.key } : undefined);
  if (!template) return value;
  const pieces = template.pieces.map((piece, at, all) => {
    const isBare = all.length === 2 && all.join('') === '';
    return isBare ? piece : `${at === 0 ? '(' : ''}${piece}${at === all.length - 1 ? ')' : ''}`;
  });
  return { ...value, template: { pieces, origin: `${origin}/${template.origin}` } };
}

/** The template of an expression, from those of its parts in the order in which they stand. */
export function templateOf(sql: string, whole: Span, parts: readonly (readonly [Span, Value])[]): Template | undefined {
  const pieces = [''];
  const append = (text: string): void => {
    pieces[pieces.length - 1] += text;
  };
  let origin: string | undefined;
  let from = whole.start;
  for (const [{ start, end }, { template }] of parts) {
    if (!template || start < from) return undefined;
    origin ??= template.origin;
    if (template.origin !== undefined && template.origin !== origin) return undefined;
    const [first = '', ...rest] = template.pieces;
    append(sql.slice(from, start) + first);
    for (const piece of rest) pieces.push(piece);
    from = end;
  }
  append(sql.slice(from, whole.end));
  return { pieces, origin };
}
