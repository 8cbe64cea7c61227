import { attempt, type Cell, convertRows } from '@enumkit/storage/drivers';
import type { Catalogue } from './catalogue.ts';
import type { Command, Field, Fields, OnResult } from './driver.ts';
import type { Session } from './inspect.ts';
import { changedMember, rowShapeOf, wrapCallback } from './internals.ts';

/** How far the rows of one result have been converted. */
interface Progress {
  readonly cells: readonly Cell[];
  count: number;
}

/** Converts one statement's rows on their way to its callback or, without one, to its listeners and its stream. */
export class RowConverter {
  readonly #command: Command;
  readonly #catalogue: Catalogue;
  readonly #session: Session;
  #progress: Map<readonly unknown[], Progress> | undefined;
  #failure: Error | undefined;

  constructor(command: Command, catalogue: Catalogue, session: Session) {
    this.#command = command;
    this.#catalogue = catalogue;
    this.#session = session;
    if (!wrapCallback(command, (callback) => this.#convertingFor(callback))) this.#convertEvents();
  }

  /**
   * Converts the new rows of a result that is still arriving. That is faster than a second pass, because they are still
   * in the processor's cache, and their strings are dropped before the garbage collector has to copy them.
   */
  catchUp(rows: readonly unknown[], fields: readonly Field[]): void {
    this.#failure ??= attempt(() => {
      this.#progress ??= new Map();
      const progress = this.#progress.get(rows) ?? { cells: this.#cellsOf(fields, rows[0]), count: 0 };
      this.#progress.set(rows, progress);
      if (progress.cells.length) convertRows(rows.slice(progress.count), progress.cells);
      progress.count = rows.length;
    });
  }

  #convertingFor(callback: OnResult): OnResult {
    return (error, rows, fields) => {
      if (error) return callback(error, rows, fields);
      const failure = this.#failure ?? attempt(() => this.#convertResults(rows, fields));
      return failure ? callback(failure) : callback(error, rows, fields);
    };
  }

  #convertResults(results: unknown, fields: Fields | undefined): void {
    if (!Array.isArray(results)) return;
    if (!fields) throw changedMember("the arguments of a query's callback");
    const isSingle = fields[0] !== undefined && !Array.isArray(fields[0]);
    if (isSingle) this.#convertResult(results, fields as Field[]);
    else for (const [index, each] of fields.entries()) if (each) this.#convertResult(results[index], each as Field[]);
  }

  #convertResult(rows: readonly unknown[], fields: readonly Field[]): void {
    const progress = this.#progress?.get(rows);
    if (progress) convertRows(rows.slice(progress.count), progress.cells);
    else if (rows.length) convertRows(rows, this.#cellsOf(fields, rows[0]));
  }

  #convertEvents(): void {
    const emit = this.#command.emit.bind(this.#command);
    let hasFieldsEvent = false;
    let fields: readonly Field[] | undefined;
    let cells: readonly Cell[] | undefined;
    this.#command.emit = (event, ...args) => {
      if (event === 'fields') [hasFieldsEvent, fields, cells] = [true, args[0], undefined];
      if (event !== 'result') return emit(event, ...args);
      // After a failure the remaining rows are read and dropped, which leaves the connection usable.
      if (this.#failure) return false;
      try {
        if (!hasFieldsEvent) throw changedMember("the 'fields' event");
        cells ??= fields ? this.#cellsOf(fields, args[0]) : [];
        convertRows([args[0]], cells);
      } catch (failure) {
        this.#failure = failure as Error;
        return emit('error', failure);
      }
      return emit(event, ...args);
    };
  }

  /** Throws unless the first row has each value where its cell says. */
  #cellsOf(fields: readonly Field[], firstRow: unknown): readonly Cell[] {
    const cells = this.#catalogue.cellsOf(fields, rowShapeOf(this.#command), this.#session);
    for (const { group, key } of cells) {
      const holder = group === undefined ? firstRow : (firstRow as Record<string, unknown>)[group];
      if (!(key in Object(holder))) throw changedMember('the shape of a row');
    }
    return cells;
  }
}
