import { type Cell, convertRows, type Reader } from '@enumkit/storage/drivers';
import type { Catalogue } from './catalogue.ts';
import type { Result } from './driver.ts';
import { changedMember, wrapParser } from './internals.ts';

/** From this row on, converting inside pg's parsers is worth the cost of wrapping them. */
const LARGE_RESULT = 50;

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
  /** The cells of the current result that its parsers do not convert. */
  #cells: readonly Cell[] = [];
  #rowCount = 0;

  /** With `canLookUpLater`, it skips a result with a field that the catalogue does not know yet. */
  constructor(catalogue: Catalogue, canLookUpLater: boolean) {
    this.#catalogue = catalogue;
    this.#canLookUpLater = canLookUpLater;
  }

  convert(row: unknown, result: Result | undefined): void {
    if (this.failure) return;
    try {
      if (!result || result !== this.#result) this.#start(row, result);
      if (!this.#cells.length) return;
      convertRows([row], this.#cells);
      if (++this.#rowCount === LARGE_RESULT && result) this.#convertInParsers(result);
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

  /** That saves reading and writing each value a second time. A cell is dropped only once its parser has run. */
  #convertInParsers(result: Result): void {
    for (const cell of this.#cells) {
      const { read, tryFrom } = cell.reader as Reader;
      const { key } = cell;
      const index = typeof key === 'number' ? key : result.fields.findLastIndex(({ name }) => name === key);
      let hasRun = false;
      wrapParser(result, index, (parse) => (text) => {
        if (!hasRun) this.#cells = this.#cells.filter((other) => other !== cell);
        hasRun = true;
        const stored = parse(text);
        try {
          return tryFrom?.(stored) ?? (this.failure ? stored : read(stored));
        } catch (error) {
          this.failure = error as Error;
          return stored;
        }
      });
    }
  }

  /** Each statement in the text has its own result. */
  #start(row: unknown, result: Result | undefined): void {
    this.#cells = [];
    this.#rowCount = 0;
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
