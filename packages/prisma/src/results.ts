import { type Entries, isEntries } from './entries.ts';
import type { Model } from './models.ts';

/** These give counts, which may stand under a listed field's name. */
const COUNTING: ReadonlySet<string> = new Set(['count', 'createMany', 'updateMany', 'deleteMany']);

/** Converts in place: Prisma made the result for this call alone. */
export function readResult(model: Model, operation: string, result: unknown): unknown {
  if (!COUNTING.has(operation)) readerOf(model)(result);
  return result;
}

/** Converts the value of one field of a row. */
interface Step {
  readonly key: string;
  readonly read: (value: unknown) => unknown;
}

/** Converts a row, or a list of rows, at one place in a result. All rows there have the same fields as the first. */
function readerOf(model: Model): Step['read'] {
  let steps: Step[] | undefined;
  function readRow(row: unknown): void {
    if (!isEntries(row)) return;
    steps ??= stepsFor(model, row);
    for (const { key, read } of steps) row[key] = read(row[key]);
  }
  return (rows) => {
    if (Array.isArray(rows)) rows.forEach(readRow);
    else readRow(rows);
    return rows;
  };
}

function stepsFor(model: Model, row: Entries): Step[] {
  const steps: Step[] = [];
  for (const key of Object.keys(row)) {
    // Unlike these two, `_count`, `_avg` and `_sum` hold numbers.
    const target = key === '_min' || key === '_max' ? model : model.relations.get(key);
    const read = target ? readerOf(target) : model.enumFields.get(key)?.whole.read;
    if (read) steps.push({ key, read });
  }
  return steps;
}
