// A key must be written as the row that it stands for is stored. Otherwise a foreign key would find no row, and an
// upsert would add a second one. The row is read first, because on MySQL a subquery in the write would lock gaps.

import { type AnyCase, isCase, type Scalar } from '@enumkit/core';
import { Bound } from '../bound.ts';
import { isOneOf } from '../conditions/cases.ts';
import type { Bind } from '../conditions/operand.ts';
import { type ColumnMetadata, referenceOf, uniqueKeysOf } from '../internals/metadata.ts';
import { type EnumColumnMetadata, isEnumColumn } from './catalogue.ts';
import { quoteColumn, quoteTable, type Read } from './reading.ts';
import type { Span, Statement } from './statement.ts';
import { nameOf } from './tokens.ts';

/** Columns of the written row, each with the column in which a stored row has the same value. */
export type Key = ReadonlyMap<ColumnMetadata, ColumnMetadata>;

/** A case in a key, to be bound as the stored row spells it, or else as its value. */
export class KeyedCase extends Bound<AnyCase> {
  /** The column to read. */
  readonly source: EnumColumnMetadata;
  /** For each key, what a stored row has in its columns. */
  readonly rows: readonly ReadonlyMap<ColumnMetadata, unknown>[];

  constructor(source: EnumColumnMetadata, member: AnyCase, rows: KeyedCase['rows']) {
    super(source.transformer, member, source.transformer.spellingsOf(member)[0]);
    this.source = source;
    this.rows = rows;
  }
}

/** SQLite takes 500 in one UNION. */
const LOOKUPS_PER_QUERY = 200;

/** For a foreign key, only the referenced row matters: it also fixes the spelling in this row's own keys. */
export function keysOf(
  column: ColumnMetadata,
  entities: readonly ColumnMetadata['entityMetadata'][],
  statement?: Statement,
): Key[] {
  const reference = referenceOf(column);
  if (reference) return [reference];
  const { columns } = column.entityMetadata;
  const conflict = statement ? conflictTarget(statement) : [];
  const keys = [
    ...[column.entityMetadata, ...entities].flatMap(uniqueKeysOf),
    columns.filter(({ databaseName }) => conflict.includes(databaseName)),
  ].filter((key) => key.some(({ databaseName }) => databaseName === column.databaseName));
  const byName = new Map(keys.map((key) => [JSON.stringify(key.map(({ databaseName }) => databaseName).sort()), key]));
  return Array.from(byName.values(), (key) => new Map(key.map((each) => [each, each])));
}

/** An upsert may name a unique index that the entity does not declare. */
function conflictTarget(statement: Statement): (string | undefined)[] {
  const opening = statement.tokens.findLastIndex(({ key }) => key === 'CONFLICT') + 1;
  if (opening === 0 || statement.keyAt(opening) !== '(') return [];
  return statement.itemsIn(opening).map(([first]) => nameOf(statement.at(first)));
}

/** Returns `undefined` where the row has no complete key, as when the server generates a part of it. */
export function keyOf(
  column: ColumnMetadata,
  member: AnyCase,
  keys: readonly Key[],
  row: ReadonlyMap<string, Span>,
  statement: Statement,
): KeyedCase | undefined {
  const written = ({ databaseName }: ColumnMetadata): unknown => {
    const [first = -1, last] = row.get(databaseName) ?? [];
    return first === last ? statement.values.get(first) : undefined;
  };
  const rows = keys
    .map((key) => new Map(Array.from(key, ([own, stored]) => [stored, written(own)])))
    .filter((values) => Array.from(values.values()).every((value) => value !== undefined && value !== null));
  const [, source] = [...(keys[0] ?? [])].find(([own]) => own.databaseName === column.databaseName) ?? [];
  return source && isEnumColumn(source) && rows.length > 0 ? new KeyedCase(source, member, rows) : undefined;
}

/** Returns the spelling to write for each. Where rows have both, that is the value. */
export async function readStoredKeys(keys: readonly KeyedCase[], read: Read): Promise<Map<KeyedCase, Scalar>> {
  const spellings = new Map<KeyedCase, Scalar>();
  for (const source of new Set(keys.map((key) => key.source))) {
    const groups = groupAlike(keys.filter((key) => key.source === source));
    for (let start = 0; start < groups.length; start += LOOKUPS_PER_QUERY) {
      const batch = groups.slice(start, start + LOOKUPS_PER_QUERY);
      const found = await read<{ lookup: unknown; spelling: unknown }>((bind) =>
        batch.map(([key], index) => selectSpelling(key as KeyedCase, index, bind)).join(' UNION '),
      );
      for (const [index, group] of batch.entries()) {
        const stored = found.filter(({ lookup }) => Number(lookup) === index).map(({ spelling }) => String(spelling));
        for (const key of group) {
          const spelling = key.column.spellingsOf(key.value).find((each) => stored.includes(String(each)));
          spellings.set(key, spelling ?? key.stored);
        }
      }
    }
  }
  return spellings;
}

/** The rows of a bulk insert often point at the same few keys. */
function groupAlike(keys: readonly KeyedCase[]): KeyedCase[][] {
  const groups = new Map<string, KeyedCase[]>();
  const identify = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);
  for (const key of keys) {
    const identity = JSON.stringify(
      key.rows.map((row) => Array.from(row, ([{ databaseName }, value]) => [databaseName, value])),
      identify,
    );
    const group = groups.get(identity) ?? [];
    group.push(key);
    groups.set(identity, group);
  }
  return [...groups.values()];
}

function selectSpelling({ source, rows }: KeyedCase, index: number, bind: Bind): string {
  const { dialect } = source.transformer.layout;
  const equals = (column: ColumnMetadata, given: unknown): string => {
    const [sql, value] = [quoteColumn(dialect, column), given instanceof Bound ? given.value : given];
    const isAliased = isEnumColumn(column) && isCase(value) && column.transformer.isAliased(value);
    return isAliased ? isOneOf({ column: column.transformer, sql, bind }, [value]) : `${sql} = ${bind(given)}`;
  };
  const conditions = rows.map((row) => Array.from(row, ([column, value]) => equals(column, value)).join(' AND '));
  return (
    `SELECT ${index} AS lookup, ${quoteColumn(dialect, source)} AS spelling ` +
    `FROM ${quoteTable(dialect, source.entityMetadata)} WHERE ${conditions.join(' OR ')}`
  );
}
