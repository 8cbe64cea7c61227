import { attempt } from '@enumkit/storage/drivers';
import type { Catalogue } from './catalogue.ts';
import type { Field, Result, Send } from './driver.ts';
import { type Inspection, inspect } from './inspect.ts';
import { convertResults } from './rows.ts';

type Next = (error?: Error) => void;

const IN_FAILED_TRANSACTION = '25P02';

/** Updates the catalogue before a statement, and checks the column map unless that has been done. */
export function lookUpBefore(send: Send, catalogue: Catalogue, next: Next): void {
  lookUp(send, catalogue, [], next, (inspection) => {
    if (inspection && !catalogue.isVerified) catalogue.verify(inspection);
  });
}

/** Converts results in place, after a look-up if they have a field that is new to the catalogue. */
export function lookUpAndConvert(send: Send, catalogue: Catalogue, results: readonly Result[], next: Next): void {
  const convert = (): void => convertResults(catalogue, results);
  const unknown: Field[] = [];
  const error = attempt(() => {
    for (const { fields } of results) unknown.push(...fields.filter((field) => !catalogue.knows(field)));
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
      // If the transaction has failed, the user should learn that from their own statement.
      next((outcome as { code?: string }).code === IN_FAILED_TRANSACTION ? attempt(use) : outcome);
    }
  });
}

/** Avoids `instanceof Error`, which fails for errors from another realm, as under Jest. */
function isInspection(outcome: Inspection | Error): outcome is Inspection {
  return 'searchPath' in outcome;
}
