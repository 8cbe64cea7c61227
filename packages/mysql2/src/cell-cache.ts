import type { Cell } from '@enumkit/storage/drivers';
import type { Field, RowShape } from './driver.ts';
import type { Session } from './inspect.ts';
import { copyRawNames, hashRawNames, hasRawNames } from './internals.ts';

const MAX_ENTRIES = 1000;

interface Entry extends Session {
  readonly rawNames: readonly Uint8Array[];
  readonly rowsAsArray: RowShape['rowsAsArray'];
  readonly nestTables: RowShape['nestTables'];
  readonly cells: readonly Cell[];
}

/** Remembers the cells of recent results. Without it, decoding the fields' names is half of the adapter's cost per query. */
export class CellCache {
  readonly #entries = new Map<number, Entry>();

  get(fields: readonly Field[], shape: RowShape, session: Session): readonly Cell[] | undefined {
    const entry = this.#entries.get(hashRawNames(fields));
    const isSame =
      entry !== undefined &&
      entry.rowsAsArray === shape.rowsAsArray &&
      entry.nestTables === shape.nestTables &&
      entry.database === session.database &&
      entry.ignoresTableCase === session.ignoresTableCase &&
      hasRawNames(fields, entry.rawNames);
    return isSame ? entry.cells : undefined;
  }

  set(fields: readonly Field[], { rowsAsArray, nestTables }: RowShape, session: Session, cells: readonly Cell[]): void {
    const rawNames = copyRawNames(fields);
    if (!rawNames) return;
    if (this.#entries.size === MAX_ENTRIES) this.#entries.clear();
    this.#entries.set(hashRawNames(fields), { ...session, rawNames, rowsAsArray, nestTables, cells });
  }
}
