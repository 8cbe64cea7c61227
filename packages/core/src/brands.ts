// Registered symbols, so that the ESM and the CommonJS build recognise each other's objects.

/** On an enum or a view: its table. */
export const TABLE: unique symbol = Symbol.for('enumkit.table');
/** On a case: its enum. */
export const OWNER: unique symbol = Symbol.for('enumkit.owner');
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** Reads a property of anything at all. A revoked proxy or a throwing getter reads as `undefined`. */
export function peek(target: unknown, key: PropertyKey): unknown {
  try {
    return (target as Record<PropertyKey, unknown> | null | undefined)?.[key];
  } catch {
    return undefined;
  }
}
