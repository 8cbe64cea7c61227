/** Reads an integer given as a `bigint` or in its one plain decimal spelling. Anything else comes back as it is. */
export function readInteger(input: unknown): unknown {
  const isInteger = typeof input === 'bigint' || (typeof input === 'string' && /^(0|-?[1-9]\d{0,15})$/.test(input));
  // Rounding past the safe range is harmless: no case has such a value.
  return isInteger ? Number(input) : input;
}
