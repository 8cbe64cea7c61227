import { type AnyCase, encode, enumOf, spellings } from '@enumkit/core';
import { createCodec, type DeclaredColumn, isSetStorage, splitPostgresArray } from '@enumkit/storage';
import type { Read, Reader } from '@enumkit/storage/drivers';
import type { TypeLayer } from './inspect.ts';

export interface TypedColumn {
  readonly column: DeclaredColumn;
  readonly layers: readonly TypeLayer[];
}

export function isArrayColumn({ layers }: TypedColumn): boolean {
  return layers.some(({ kind }) => kind === 'array');
}

/** Reads the values that come straight from this column. */
export function readerOfColumn(typed: TypedColumn): Reader {
  const { column } = typed;
  if (isSetStorage(column.storage)) return { read: createCodec(column.key, column).read };
  const { read } = createCodec(column.key, { ...column, array: false });
  return isArrayColumn(typed) ? readerOfArrays(read) : { read, tryFrom: column.enum.tryFrom };
}

/** Returns readers, by type OID, for any value of the columns' enum types or of their array types. */
export function readersOfTypes(columns: readonly TypedColumn[]): Map<number, Reader | undefined> {
  const readers = new Map<number, Reader | undefined>();
  for (const { layers } of columns) {
    const type = layers.at(-1);
    if (type?.kind !== 'enum') continue;
    if (!readers.has(type.oid)) {
      const users = columns.filter((other) => other.layers.at(-1)?.oid === type.oid);
      readers.set(type.oid, readerOfType(users.map(({ column }) => column)));
    }
    const reader = readers.get(type.oid);
    // Postgres reports a domain as its base type, but an array of the domain under an OID of its own.
    for (const { kind, arrayOid } of layers)
      if (kind !== 'array') readers.set(arrayOid, reader && readerOfArrays(reader.read));
  }
  return readers;
}

/** Returns `undefined` if the columns of one type disagree on what a label means. */
function readerOfType(columns: readonly DeclaredColumn[]): Reader | undefined {
  const widest = columns.find((candidate) => columns.every((other) => covers(candidate, other)));
  const base = widest ?? (columns[0] as DeclaredColumn);
  const onUnknown = columns.every((other) => other.onUnknown === base.onUnknown) ? base.onUnknown : undefined;
  const { read } = createCodec(columns.map(({ key }) => key).join(' or '), { enum: base.enum, onUnknown });
  if (widest) return { read, tryFrom: widest.enum.tryFrom };
  const cases = casesByLabel(columns);
  return cases && { read: (stored) => cases.get(stored) ?? read(stored) };
}

function covers({ enum: wide }: DeclaredColumn, { enum: narrow }: DeclaredColumn): boolean {
  return narrow.cases().every((member) => wide.tryFrom(encode(narrow, member)) === member);
}

/** Joins views of one enum, such as `active(E)` and `except(E, 'Free')`, unless a label has two meanings. */
function casesByLabel(columns: readonly DeclaredColumn[]): Map<unknown, AnyCase> | undefined {
  const cases = new Map<unknown, AnyCase>();
  for (const { enum: view } of columns) {
    for (const member of view.cases()) {
      for (const label of spellings(view, member).map(String)) {
        if ((cases.get(label) ?? member) !== member) return undefined;
        cases.set(label, member);
      }
    }
  }
  return new Set(Array.from(cases.values(), enumOf)).size === 1 ? cases : undefined;
}

/** Reads any depth, because `array_agg` of an array column has two dimensions. */
function readerOfArrays(read: Read): Reader {
  const readNested: Read = (stored) => (Array.isArray(stored) ? stored.map(readNested) : read(stored));
  return { read: (stored) => readNested(splitPostgresArray(stored)) };
}
