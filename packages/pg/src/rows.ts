import { type Cell, convertRows } from '@enumkit/storage/drivers';
import type { Catalogue } from './catalogue.ts';
import type { Result } from './driver.ts';
import { changedMember } from './internals.ts';

/**
 * Converts one statement's rows as pg's `row` event announces them. That is faster than a second pass, because each row
 * is still in the processor's cache, and its strings are dropped before the garbage collector has to copy them.
 */
export class RowConverter {
  /** The first error. It is kept here, because throwing it inside the event would end the process. */
  failure: Error | undefined;
  readonly #catalogue: Catalogue;
  readonly #canLookUpLater: boolean;
  readonly #converted: Result[] = [];
  #result: Result | undefined;
  #cells: readonly Cell[] = [];

  /** With `canLookUpLater`, it skips a result with a field that the catalogue does not know yet. */
  constructor(catalogue: Catalogue, canLookUpLater: boolean) {
    this.#catalogue = catalogue;
    this.#canLookUpLater = canLookUpLater;
  }

  convert(row: unknown, result: Result | undefined): void {
    if (this.failure) return;
    try {
      if (!result || result !== this.#result) this.#start(row, result);
      convertRows([row], this.#cells);
    } catch (error) {
      this.failure = error as Error;
    }
  }

  hasConverted(result: Result): boolean {
    return this.#converted.includes(result);
  }

  /** Filters out the results that have no rows, or whose rows were converted as they arrived. */
  remaining(results: Result | Result[]): Result[] {
    return (Array.isArray(results) ? results : [results]).filter(
      (result) => result.rows.length && !this.hasConverted(result),
    );
  }

  /** Each statement in the text has its own result. */
  #start(row: unknown, result: Result | undefined): void {
    this.#cells = [];
    if (!result?.fields) {
      if (this.#canLookUpLater) return;
      throw changedMember("the arguments of the 'row' event");
    }
    this.#result = result;
    const cells = this.#canLookUpLater
      ? this.#catalogue.knownCellsOf(result.fields, Array.isArray(row))
      : this.#catalogue.cellsOf(result.fields, Array.isArray(row));
    if (!cells) return;
    this.#cells = cells;
    this.#converted.push(result);
  }
}

/** Converts complete results in place. */
export function convertResults(catalogue: Catalogue, results: readonly Result[]): void {
  for (const { fields, rows } of results) convertRows(rows, catalogue.cellsOf(fields, Array.isArray(rows[0])));
}
