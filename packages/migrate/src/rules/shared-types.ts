import type { ColumnDecision, TypeDecision } from '../model/decision.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { showLabel } from '../wording.ts';
import { refuse } from './refusals.ts';

/** A label of a shared type goes one way for all of its columns, and a type's name must be free for an enum. */
export function judgeSharedTypes({ phase, columns, types }: Work): Finding[] {
  if (phase === 'expand') return [];
  const byKey = new Map(columns.map((column) => [column.key, column]));
  return types.flatMap((type) => {
    const holders = type.holders.flatMap((key) => byKey.get(key) ?? []);
    return type.found && !type.found.labels ? nameTaken(type, holders) : conflictsAmong(holders);
  });
}

function nameTaken({ name }: TypeDecision, [first]: readonly ColumnDecision[]): Finding[] {
  if (!first) return [];
  const object = `type ${name.schema}.${name.name}`;
  const message = `Cannot create the enum type of ${first.key}: ${object} exists, and is not an enum.`;
  const fix = 'Give the column another enumName.';
  return [refuse({ code: 'conflicting-declarations', column: first.key, message, fix, object })];
}

function conflictsAmong(holders: readonly ColumnDecision[]): Finding[] {
  // For each label, the first column that reads it as each value.
  const readings = new Map<string, Map<string, string>>();
  const note = (label: string, value: string, key: string): void => {
    const values = readings.get(label) ?? new Map<string, string>();
    if (!values.has(value)) readings.set(label, values.set(value, key));
  };
  const movesOf = ({ moves, renames }: ColumnDecision): [string, string][] => [...moves, ...renames];
  for (const column of holders.length > 1 ? holders : []) {
    const values = new Set(column.target.values);
    for (const value of values) note(value, value, column.key);
    for (const [alias] of movesOf(column)) {
      const value = column.target.aliases.get(alias) as string;
      if (!values.has(alias)) note(alias, value, column.key);
    }
  }
  return [...readings].flatMap(([label, values]) => {
    const [column, other] = [...values].sort(([one]) => (one === label ? 1 : -1)).map(([, key]) => key);
    if (column === undefined || other === undefined) return [];
    const message = `${column} and ${other} share a type, but their enums read ${showLabel(label)} differently.`;
    const fix = "Declare both with the same enum, or give one of them another enumName or storage 'text'.";
    return refuse({ code: 'conflicting-declarations', column, message, fix, label });
  });
}
