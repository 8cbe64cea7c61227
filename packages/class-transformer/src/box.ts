import { Exclude, Expose, Type } from 'class-transformer';

const KEY = 'enumkit box';

/**
 * Carries an object past class-transformer, which copies every object before a transform sees it, and would call
 * `new` on an enum. Named as a field's type, it is built in place of that copy, and keeps the original.
 */
class Box {
  #original: object | undefined;

  static fill(box: unknown, original: object): void {
    if (box instanceof Box) box.#original = original;
  }

  get original(): object | undefined {
    return this.#original;
  }
}

let isRegistered = false;

/** Gives the type to name for a field. It is registered at first use, when `reflect-metadata` has been loaded. */
export function boxType(): new () => object {
  if (!isRegistered) {
    Exclude()(Box);
    Expose()(Box.prototype, KEY);
    // The type function is the one hook that sees both objects, and that `exposeDefaultValues` does not skip.
    Type((visit) => {
      if (visit) Box.fill(visit.newObject, visit.object);
      return Boolean;
    })(Box.prototype, KEY);
    isRegistered = true;
  }
  return Box;
}

/**
 * Puts the originals back into a field's value. `uncopied` is the field in the source object, which serves under
 * `ignoreDecorators`: boxes stay empty then, but no field is renamed either.
 */
export function unbox(copied: unknown, uncopied: unknown): unknown {
  if (typeof copied !== 'object') return copied;
  if (copied instanceof Box) return copied.original ?? uncopied;
  if (Array.isArray(copied)) {
    const items = uncopied instanceof Set ? [...uncopied] : uncopied;
    return copied.map((item, index) => unbox(item, Array.isArray(items) ? items[index] : undefined));
  }
  if (copied instanceof Map) {
    const read = (key: string): unknown => (uncopied instanceof Map ? uncopied.get(key) : Object(uncopied)[key]);
    return new Map(Array.from(copied, ([key, item]) => [key, unbox(item, read(key))]));
  }
  return copied;
}
