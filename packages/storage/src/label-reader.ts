// A driver makes a new string for every value, and a `Map` would hash all of its characters. This table reads three
// of them and compares one label, which takes less than half the time. The `kysely` benchmark depends on it.

const SLOTS_PER_LABEL = 16;
const MAX_LABELS = 512;
const MULTIPLIERS = Array.from({ length: 16 }, (_, index) => Math.imul(0x9e3779b1, 2 * index + 1));

const slotOf = (text: string, multiplier: number, shift: number): number => {
  const { length } = text;
  const sample = text.charCodeAt(0) + (text.charCodeAt(length >> 1) << 7) + (text.charCodeAt(length - 1) << 14);
  return Math.imul(sample + (length << 21), multiplier) >>> shift;
};

/** Makes a function that gives the case of a label. Anything else goes to `otherwise`, which must know the labels too. */
export function createLabelReader<C, Other>(
  cases: ReadonlyMap<string, C>,
  otherwise: (stored: unknown) => Other,
): (stored: unknown) => C | Other {
  if (cases.size > MAX_LABELS) return otherwise;
  const shift = Math.clz32(cases.size * SLOTS_PER_LABEL - 1);
  const slots = (multiplier: number): number[] => Array.from(cases.keys(), (label) => slotOf(label, multiplier, shift));
  const spread = (multiplier: number): number => new Set(slots(multiplier)).size;
  const multiplier = MULTIPLIERS.find((each) => spread(each) === cases.size) ?? (MULTIPLIERS[0] as number);

  // A free slot repeats the first label. Whichever label a slot holds, the comparison decides.
  const [[firstLabel, firstCase] = []] = cases;
  const labels: unknown[] = Array.from({ length: 2 ** (32 - shift) }, () => firstLabel);
  const found: unknown[] = labels.map(() => firstCase);
  for (const [label, member] of cases) {
    labels[slotOf(label, multiplier, shift)] = label;
    found[slotOf(label, multiplier, shift)] = member;
  }
  return (stored) => {
    if (typeof stored !== 'string' || stored.length === 0) return otherwise(stored);
    const slot = slotOf(stored, multiplier, shift);
    return labels[slot] === stored ? (found[slot] as C) : otherwise(stored);
  };
}
