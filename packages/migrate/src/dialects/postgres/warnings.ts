import { showLabel } from '../../wording.ts';
import type { Survey } from './survey.ts';

export function warnOfFunctions({ functions }: Survey, labels: Iterable<string>): string[] {
  return [...new Set(labels)].flatMap((label) =>
    (functions.get(label) ?? []).map(
      (it) => `The body of function ${it} names ${showLabel(label)}, and is not changed.`,
    ),
  );
}

export const SNAPSHOT_WARNING =
  'A REPEATABLE READ or SERIALIZABLE transaction that began earlier, and has not read the table yet, sees it empty.';

export const RECONNECT_WARNING =
  'Open connections fail on prepared statements and PL/pgSQL that use the old type, and parsers keyed by its OID ' +
  'stop matching: reconnect them afterwards.';
