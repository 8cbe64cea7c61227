// A list or a set is compared whole, so equality has to name each way in which the same cases may be stored.

/** Past this many, the query would be too long to be worth sending. */
const MAX_VARIANTS = 256;

/** The spellings of each element. */
type Choices = readonly (readonly unknown[])[];

/** Each list with one spelling in each position, or `undefined` if there are too many. */
export function listVariants(choices: Choices): unknown[][] | undefined {
  return grow<readonly unknown[], unknown[]>(choices, [[]], (list, spellings) =>
    spellings.map((spelling) => [...list, spelling]),
  );
}

/**
 * Each array that reads as the same set. Two cases that were merged into one may both be there, and each stands
 * where its own case was declared, so the spellings of an element may have any position.
 */
export function setVariants(
  choices: Choices,
  isFixed: (spellings: readonly unknown[]) => boolean,
): unknown[][] | undefined {
  const moving = choices.filter((spellings) => !isFixed(spellings));
  if (moving.some(hasTooManySubsets)) return undefined;
  return grow(moving, [choices.filter(isFixed).flat()], (list, spellings) =>
    collect(subsetsOf(spellings), (subset) => grow(subset, [list], insertAnywhere)),
  );
}

/** Each mask that reads as the same set. An alias that is not a single bit cannot be in a mask. */
export function maskVariants(choices: Choices): number[] | undefined {
  const bits = choices.map((spellings) => (spellings as number[]).filter(isBit));
  if (bits.some(hasTooManySubsets)) return undefined;
  const sum = (mask: number, bit: number): number => mask + bit;
  return grow(bits, [0], (mask, spellings) => subsetsOf(spellings).map((subset) => subset.reduce(sum, mask)));
}

/** Replaces each variant by its extensions, step by step. */
function grow<Step, Variant>(
  steps: readonly Step[],
  start: Variant[],
  extend: (variant: Variant, step: Step) => Variant[] | undefined,
): Variant[] | undefined {
  return steps.reduce<Variant[] | undefined>(
    (variants, step) => variants && collect(variants, (variant) => extend(variant, step)),
    start,
  );
}

/** A `flatMap` that gives up at the limit. */
function collect<Item, Variant>(
  items: readonly Item[],
  expand: (item: Item) => Variant[] | undefined,
): Variant[] | undefined {
  const variants: Variant[] = [];
  for (const item of items) {
    const added = expand(item);
    if (!added || variants.length + added.length > MAX_VARIANTS) return undefined;
    variants.push(...added);
  }
  return variants;
}

function hasTooManySubsets(items: readonly unknown[]): boolean {
  return 2 ** items.length > MAX_VARIANTS;
}

function insertAnywhere(list: unknown[], item: unknown): unknown[][] {
  return Array.from({ length: list.length + 1 }, (_, index) => [...list.slice(0, index), item, ...list.slice(index)]);
}

/** The empty subset is left out. */
function subsetsOf<Item>(items: readonly Item[]): Item[][] {
  const subsets: Item[][] = [[]];
  for (const item of items) subsets.push(...subsets.map((subset) => [...subset, item]));
  return subsets.slice(1);
}

function isBit(value: number): boolean {
  return value > 0 && (BigInt(value) & (BigInt(value) - 1n)) === 0n;
}
