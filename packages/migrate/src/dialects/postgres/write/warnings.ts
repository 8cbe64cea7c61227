import { changeOf } from '../../../model/change.ts';
import { showLabel } from '../../../wording.ts';
import type { ColumnChange, PostgresWork } from '../catalogue.ts';

/** The labels that the column accepted, and does not afterwards. */
export function labelsLostBy(column: ColumnChange): string[] {
  const dropped = [changeOf(column, 'drop-labels'), changeOf(column, 'retire-labels')].flatMap(
    (it) => it?.labels ?? [],
  );
  return [...new Set([...column.moves.keys(), ...column.renames.keys(), ...dropped])];
}

export function warnOfFunctions({ surroundings }: PostgresWork, labels: Iterable<string>): string[] {
  return [...new Set(labels)].flatMap((label) =>
    (surroundings.functions.get(label) ?? []).map(
      (it) => `The body of ${it} names ${showLabel(label)}, and is not changed.`,
    ),
  );
}

export const SNAPSHOT_WARNING =
  'A REPEATABLE READ or SERIALIZABLE transaction that began earlier, and has not read the table yet, sees it empty.';

export const RECONNECT_WARNING =
  'Open connections fail on prepared statements and PL/pgSQL that use the old type, and parsers keyed by its OID ' +
  'stop matching: reconnect them afterwards.';
