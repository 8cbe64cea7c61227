// A driver makes a new string for every value, and a `Map` would hash all of its characters. This table reads three
// of them and compares one label, which takes less than half the time. The `kysely` benchmark depends on it.

const SLOTS_PER_LABEL = 16;
const MAX_SLOTS = 1 << 16;
const MULTIPLIERS = Array.from({ length: 16 }, (_, index) => Math.imul(0x9e3779b1, 2 * index + 1));

function slotOf(text: string, multiplier: number, shift: number): number {
  const { length } = text;
  const sample = text.charCodeAt(0) + (text.charCodeAt(length >> 1) << 7) + (text.charCodeAt(length - 1) << 14);
  return Math.imul(sample + (length << 21), multiplier) >>> shift;
}

/** Makes a function that gives the case of a label. Anything else goes to `otherwise`, which must know the labels too. */
export function createLabelReader<C, Other>(
  cases: ReadonlyMap<string, C>,
  otherwise: (stored: unknown) => Other,
): (stored: unknown) => C | Other {
  const shift = Math.clz32(Math.min(cases.size * SLOTS_PER_LABEL, MAX_SLOTS) - 1);
  const slots = (multiplier: number): number[] => Array.from(cases.keys(), (label) => slotOf(label, multiplier, shift));
  const spread = (multiplier: number): number => new Set(slots(multiplier)).size;
  const multiplier = MULTIPLIERS.find((each) => spread(each) === cases.size) ?? (MULTIPLIERS[0] as number);

  // A slot holds a position in the two lists. Whichever label it leads to, the comparison decides.
  const labels = [...cases.keys()];
  const found = [...cases.values()];
  const positions = new Uint32Array(2 ** (32 - shift));
  for (const [position, slot] of slots(multiplier).entries()) positions[slot] = position;
  return (stored) => {
    if (typeof stored !== 'string' || stored === '') return otherwise(stored);
    const position = positions[slotOf(stored, multiplier, shift)] as number;
    return labels[position] === stored ? (found[position] as C) : otherwise(stored);
  };
}
