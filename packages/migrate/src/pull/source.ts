import type { Scalar } from '@enumkit/core';
import { formatColumnKey } from '@enumkit/storage';
import { acceptedBy } from '../decide/compare.ts';
import { stringLiteral } from '../formats/source-text.ts';
import type { FoundColumn } from '../model/catalogue.ts';
import { nameCases, nameClasses } from './names.ts';

export interface PulledEnum {
  readonly name: string;
  readonly values: readonly Scalar[];
  /** Keys of the column map. */
  readonly columns: readonly string[];
}

export interface Pulled {
  /** An ES module. */
  readonly source: string;
  readonly enums: readonly PulledEnum[];
  /** A sentence for each column that is left out. */
  readonly notes: readonly string[];
}

interface Group {
  readonly hint: string;
  readonly values: readonly Scalar[];
  readonly columns: FoundColumn[];
}

/** Writes an enum class for each type or list of labels, and the column map. Does no I/O. */
export function writeSource(found: readonly FoundColumn[], language: 'typescript' | 'javascript'): Pulled {
  const notes: string[] = [];
  const groups = new Map<string, Group>();
  for (const column of found) {
    // A label that an online contraction has retired is still in the type, and makes no case.
    const labels = acceptedBy(column) ?? [];
    const values = column.kind === 'integer' ? labels.map(Number) : labels;
    if (values.length === 0 || values.some((value) => typeof value === 'number' && !Number.isSafeInteger(value))) {
      const reason = values.length === 0 ? 'it accepts no label' : 'one of its values is no safe integer';
      notes.push(`${formatColumnKey(column)} is left out: ${reason}.`);
      continue;
    }
    // Equal labels alone do not make one enum: `yes` and `no` can answer any question.
    const identity = JSON.stringify([column.enumType ?? column.column, values]);
    const hint = column.enumType?.name.replace(/_enum$/, '') ?? `${column.table} ${column.column}`;
    const group = groups.get(identity) ?? { hint, values, columns: [] };
    group.columns.push(column);
    groups.set(identity, group);
  }

  const names = nameClasses(Array.from(groups.values(), ({ hint }) => hint));
  const named = Array.from(groups.values(), (group, index) => ({ ...group, name: names[index] as string }));
  const blocks = [
    ...(named.length > 0 ? ["import { BackedEnum } from 'enumkit';"] : []),
    ...named.map(({ name, values }) => writeClass(name, values)),
    [
      'export const columns = {',
      ...named.flatMap(({ name, columns }) => columns.map((column) => writeEntry(name, column))),
      language === 'typescript' ? '} as const;' : '};',
    ].join('\n'),
  ];
  const enums = named.map(({ name, values, columns }) => ({ name, values, columns: columns.map(formatColumnKey) }));
  return { source: `${blocks.join('\n\n')}\n`, enums, notes };
}

function writeClass(name: string, values: readonly Scalar[]): string {
  const names = nameCases(values);
  const cases = values.map(
    (value, at) => `  ${names[at]}: ${typeof value === 'string' ? stringLiteral(value) : value},`,
  );
  return [`export class ${name} extends BackedEnum('${name}', {`, ...cases, '}) {}'].join('\n');
}

function writeEntry(name: string, column: FoundColumn): string {
  const literal = stringLiteral(formatColumnKey(column));
  const key = literal.startsWith('`') ? `[${literal}]` : literal;
  if (column.kind === 'set') return `  ${key}: { enum: ${name}, storage: 'set' },`;
  return `  ${key}: ${column.array ? `{ enum: ${name}, array: true }` : name},`;
}
