import { attempt, convertRows } from '@enumkit/storage/drivers';
import type { Catalogue } from './catalogue.ts';
import type { Field, Result, Send } from './driver.ts';
import { type Inspection, inspect } from './inspect.ts';

export type Next = (error?: Error) => void;

const IN_FAILED_TRANSACTION = '25P02';

/** Brings the catalogue up to date before a statement, and checks the map unless that has been done. */
export function lookUpBefore(send: Send, catalogue: Catalogue, next: Next): void {
  lookUp(send, catalogue, [], next, (inspection) => {
    if (inspection && !catalogue.isVerified) catalogue.verify(inspection);
  });
}

/** Converts results in place, after a look-up if they have a field that is new to the catalogue. */
export function convertResults(send: Send, catalogue: Catalogue, results: readonly Result[], next: Next): void {
  const filled = results.filter(({ rows }) => rows.length);
  const convert = (): void => {
    for (const { fields, rows } of filled) convertRows(rows, catalogue.cellsOf(fields, Array.isArray(rows[0])));
  };
  const unknown: Field[] = [];
  const error = attempt(() => {
    for (const { fields } of filled) unknown.push(...fields.filter((field) => !catalogue.knows(field)));
    if (!unknown.length) convert();
  });
  if (unknown.length) lookUp(send, catalogue, unknown, next, convert);
  else next(error);
}

function lookUp(
  send: Send,
  catalogue: Catalogue,
  fields: readonly Field[],
  next: Next,
  use: (inspection?: Inspection) => void,
): void {
  inspect(send, catalogue.columns, fields, (outcome) => {
    if (isInspection(outcome)) {
      catalogue.learn(outcome, fields);
      next(attempt(() => use(outcome)));
    } else {
      // A failed transaction is the user's to hear of, from their own statement.
      next((outcome as { code?: string }).code === IN_FAILED_TRANSACTION ? attempt(use) : outcome);
    }
  });
}

/** Not `instanceof Error`, which fails for errors from another realm, as under Jest. */
function isInspection(outcome: Inspection | Error): outcome is Inspection {
  return 'searchPath' in outcome;
}
