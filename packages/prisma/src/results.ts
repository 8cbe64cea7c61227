import { type Entries, isEntries } from './entries.ts';
import type { Model } from './models.ts';

/** These give counts, which may stand under a listed field's name. */
const COUNTING: ReadonlySet<string> = new Set(['count', 'createMany', 'updateMany', 'deleteMany']);

/** Converts in place: Prisma made the result for this call alone. */
export function readResult(model: Model, operation: string, result: unknown): unknown {
  if (!COUNTING.has(operation)) readRows(model, result);
  return result;
}

function readRows(model: Model, given: unknown): void {
  const rows = (Array.isArray(given) ? given : [given]) as Entries[];
  const [first] = rows;
  if (!isEntries(first)) return;
  // All rows of a list have the same fields, so the first tells what there is to do.
  for (const key of Object.keys(first)) {
    const read = model.enumFields.get(key)?.whole.read;
    // Unlike these two, `_count`, `_avg` and `_sum` hold numbers.
    const target = key === '_min' || key === '_max' ? model : model.relations.get(key);
    if (read) for (const row of rows) row[key] = read(row[key]);
    else if (target) for (const row of rows) readRows(target, row[key]);
  }
}
