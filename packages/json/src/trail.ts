import { EnumJsonError, type JsonPath } from './errors.ts';

/** Far above real documents, and far below what overflows the stack, here or in `JSON.stringify`. */
export const MAX_DEPTH = 1000;

/** Knows where a walk through a document stands, and stops one that would not end. */
export class Trail {
  readonly #keys: (string | number)[] = [];
  /** Absent for what `JSON.parse` has just made, which can have no cycle. */
  readonly #ancestors: object[] | undefined;
  #depth = 0;

  constructor({ mayCycle }: { readonly mayCycle: boolean }) {
    this.#ancestors = mayCycle ? [] : undefined;
  }

  get path(): JsonPath {
    return this.#keys.slice(0, this.#depth);
  }

  /** Steps into an object or an array. */
  enter(container: object): void {
    if (this.#depth === MAX_DEPTH) {
      throw new EnumJsonError('too-deep', this.path, `The document is nested more than ${MAX_DEPTH} levels deep`);
    }
    // Documents are shallow, so searching a list is quicker than hashing each object into a `Set`.
    if (this.#ancestors?.includes(container)) {
      throw new EnumJsonError('cycle', this.path, 'An object contains itself', 'JSON cannot hold a cycle.');
    }
    this.#ancestors?.push(container);
    this.#depth++;
  }

  /** Moves to a member of the container that was entered last. */
  at(key: string | number): void {
    this.#keys[this.#depth - 1] = key;
  }

  leave(container: object): void {
    if (this.#ancestors?.at(-1) === container) this.#ancestors.pop();
    this.#depth--;
  }
}
