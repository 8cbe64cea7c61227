import type { Cell } from '@enumkit/storage/drivers';
import type { Field } from './driver.ts';

const MAX_ENTRIES = 1000;

interface Entry {
  readonly fields: readonly Field[];
  readonly rowsAreArrays: boolean;
  readonly cells: readonly Cell[];
}

/** Remembers the cells of recent results, because working them out costs more than converting a few rows. */
export class CellCache {
  readonly #entries = new Map<number, Entry>();

  get(fields: readonly Field[], rowsAreArrays: boolean): readonly Cell[] | undefined {
    const entry = this.#entries.get(hashOf(fields));
    return entry?.rowsAreArrays === rowsAreArrays && areSame(entry.fields, fields) ? entry.cells : undefined;
  }

  set(fields: readonly Field[], rowsAreArrays: boolean, cells: readonly Cell[]): void {
    if (this.#entries.size === MAX_ENTRIES) this.clear();
    // The user gets the fields too, and may change them.
    this.#entries.set(hashOf(fields), { fields: fields.map((field) => ({ ...field })), rowsAreArrays, cells });
  }

  clear(): void {
    this.#entries.clear();
  }
}

function hashOf(fields: readonly Field[]): number {
  let hash = 0;
  for (const { tableID, columnID, dataTypeID } of fields)
    hash = (hash * 31 + tableID + columnID + dataTypeID) & 0xffffff;
  return hash;
}

function areSame(cached: readonly Field[], fields: readonly Field[]): boolean {
  if (cached.length !== fields.length) return false;
  for (let index = 0; index < fields.length; index++) {
    const a = cached[index] as Field;
    const b = fields[index] as Field;
    if (a.tableID !== b.tableID || a.columnID !== b.columnID || a.dataTypeID !== b.dataTypeID || a.name !== b.name) {
      return false;
    }
  }
  return true;
}
