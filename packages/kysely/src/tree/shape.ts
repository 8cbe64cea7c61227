import { type Column, storeAlike } from './catalogue.ts';
import { fold } from './names.ts';

/** What an expression gives, as far as enums are concerned. */
export type Shape =
  | { readonly kind: 'plain'; readonly unlisted?: string }
  | { readonly kind: 'literal'; readonly value: unknown }
  | ColumnShape
  | { readonly kind: 'object'; readonly row: Row }
  | { readonly kind: 'list'; readonly item: Shape }
  | { readonly kind: 'unclear'; readonly reason: string };

interface ColumnShape {
  readonly kind: 'column';
  readonly column: Column;
  /** It is a case that the query itself selects, so it has one spelling. */
  readonly isConstant?: boolean;
  /** It is a constant that can still be written as the place where it goes requires. */
  readonly isFree?: boolean;
}

export interface Output {
  readonly name: string;
  readonly shape: Shape;
  /** It comes from a `*`, so its position is unknown, and the table may lack it. */
  readonly isImplied?: boolean;
}

/** The columns of a table or of a query's result. */
export interface Row {
  readonly outputs: readonly Output[];
  /** It may have columns beyond these, as every real table has. */
  readonly isOpen: boolean;
}

export const PLAIN: Shape = { kind: 'plain' };
export const UNKNOWN_ROW: Row = { outputs: [], isOpen: true };

export function unclear(reason: string): Shape {
  return { kind: 'unclear', reason };
}

/** A row as it is seen from outside its query, where its constants have been written. */
export function fixed(row: Row): Row {
  const fix = (output: Output): Output =>
    output.shape.kind === 'column' ? { ...output, shape: { ...output.shape, isFree: false } } : output;
  return row.outputs.some(({ shape }) => 'isFree' in shape) ? { ...row, outputs: row.outputs.map(fix) } : row;
}

export function hasEnums(shape: Shape): boolean {
  if (shape.kind === 'object') return shape.row.outputs.some((output) => hasEnums(output.shape));
  if (shape.kind === 'list') return hasEnums(shape.item);
  return shape.kind === 'column' || shape.kind === 'unclear';
}

/** The last output of exactly this name or, if there is none, the last whose name folds to the same. */
export function outputNamed({ outputs }: Row, name: string): Output | undefined {
  const wanted = fold(name);
  let similar: Output | undefined;
  for (let index = outputs.length - 1; index >= 0; index--) {
    const output = outputs[index] as Output;
    if (output.name === name) return output;
    if (!similar && fold(output.name) === wanted) similar = output;
  }
  return similar;
}

/** Equal for shapes whose values are read alike. */
export function signatureOf(shape: Shape): string {
  if (!hasEnums(shape)) return '';
  if (shape.kind === 'list') return `[${signatureOf(shape.item)}]`;
  if (shape.kind !== 'object') return shape.kind === 'column' ? shape.column.key : '?';
  return `{${shape.row.outputs.map(({ name, shape }) => `${JSON.stringify(name)}:${signatureOf(shape)}`)}}`;
}

/** The shape of a value that comes from either of two expressions, as in a union, a CASE or a COALESCE. */
export function either(one: Shape, other: Shape): Shape {
  if (!hasEnums(one) && !hasEnums(other)) return isNull(one) ? other : isNull(other) ? one : PLAIN;
  if (one.kind === 'unclear' || other.kind === 'unclear') return one.kind === 'unclear' ? one : other;
  if (one.kind === 'object' && other.kind === 'object')
    return { kind: 'object', row: eitherByName(one.row, other.row) };
  if (one.kind === 'list' && other.kind === 'list') return { kind: 'list', item: either(one.item, other.item) };
  if (covers(one, other) && !(one.kind === 'column' && one.isFree && covers(other, one))) return one;
  if (covers(other, one)) return other;
  return unclear(
    `it mixes ${describe(one)} with ${describe(other)}. Select them apart, list both in the column map with the same enum, or cast the column to get its stored value.`,
  );
}

function isNull(shape: Shape): boolean {
  return shape.kind === 'literal' && shape.value === null;
}

/** Whether the reader of `wide` is also right for every value of `narrow`. */
function covers(wide: Shape, narrow: Shape): boolean {
  if (isNull(narrow)) return true;
  if (wide.kind === 'object' || wide.kind === 'list') {
    return narrow.kind === 'literal' && (narrow.value === '[]' || narrow.value === '{}');
  }
  if (wide.kind !== 'column') return false;
  const { column } = wide;
  if (narrow.kind === 'literal') return column.holds !== 'case' || column.codec.values.includes(narrow.value as string);
  if (narrow.kind !== 'column') return false;
  // A constant is written as the other side stores it.
  if (narrow.isFree) return narrow.column.owner === column.owner && column.holds === 'case';
  if (wide.isFree || (wide.isConstant && !narrow.isConstant) || !storeAlike(column, narrow.column)) return false;
  const { enum: enumeration, onUnknown } = narrow.column.declaration;
  const fallsBackAlike = narrow.isConstant || onUnknown === column.declaration.onUnknown;
  return fallsBackAlike && enumeration.cases().every(column.declaration.enum.is);
}

function describe(shape: Shape): string {
  if (shape.kind === 'column') return shape.column.key;
  return (shape.kind === 'plain' && shape.unlisted) || (hasEnums(shape) ? 'JSON that holds cases' : 'another value');
}

/** The columns of a union. They pair by position, which a `*` hides, so then by name. */
export function eitherRow(first: Row, other: Row): Row {
  if (first.isOpen || other.isOpen) return eitherByName(first, other);
  const outputs = first.outputs.map(({ name, shape }, index) => ({
    name,
    shape: either(shape, other.outputs[index]?.shape ?? PLAIN),
  }));
  return { outputs, isOpen: false };
}

function eitherByName(first: Row, other: Row): Row {
  const pair = (output: Output, row: Row): Output => ({
    ...output,
    shape: either(output.shape, outputNamed(row, output.name)?.shape ?? PLAIN),
  });
  const rest = other.outputs.filter(({ name }) => !outputNamed(first, name));
  return {
    outputs: [
      ...first.outputs.map((output) => pair(output, other)),
      ...rest.map((output) => ({ ...pair(output, first), isImplied: true })),
    ],
    isOpen: first.isOpen || other.isOpen,
  };
}
