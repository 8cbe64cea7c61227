import { Bench } from 'tinybench';

/** One side of a pair. */
export interface Side {
  /** One batch of work, of a tenth of a millisecond or more. Return something that depends on all of it. */
  run(): unknown;
  /** Runs untimed before every batch, for fresh inputs or a fresh table. */
  prepare?(): unknown;
}

export interface Pair {
  readonly work: string;
  readonly against: string;
  /** The highest ratio that counts as met. */
  readonly target?: number;
  readonly ours: Side;
  readonly theirs: Side;
  /** How often the two sides take turns. */
  readonly rounds?: number;
  /** The least time of one turn. With 0, a turn is one batch and nothing warms up: for work that takes seconds. */
  readonly turnMs?: number;
}

export interface Result {
  readonly work: string;
  readonly against: string;
  readonly value: number;
  /** `×` unless given. */
  readonly unit?: string;
  readonly target?: number | undefined;
  /** The lower and upper quartiles, where `value` is the median of several rounds. */
  readonly quartiles?: readonly [number, number];
  readonly detail?: string;
}

/** Keeps results alive, so that the optimiser cannot drop the work. */
export const sink: { last?: unknown } = {};

function quantile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * fraction)] as number;
}

async function timeTurn(side: Side, turnMs: number): Promise<number> {
  const bench = new Bench({ time: turnMs, iterations: 1, warmup: false, throws: true });
  const batch = (): unknown => {
    sink.last = side.run();
    return sink.last;
  };
  bench.add('batch', batch, { async: true, beforeEach: async () => void (await side.prepare?.()) });
  const result = (await bench.run())[0]?.result;
  if (result?.state !== 'completed') throw new Error('The batch did not complete.');
  // The mean, so that each side pays for the garbage that it makes.
  return result.latency.mean;
}

/** Times both sides in turns, each going first every other round, and reports the median of the rounds' ratios. */
export async function compare({
  work,
  against,
  target,
  ours,
  theirs,
  rounds = 21,
  turnMs = 30,
}: Pair): Promise<number> {
  const times = new Map<Side, number[]>([
    [ours, []],
    [theirs, []],
  ]);
  const warmUpRounds = turnMs ? 4 : 0;
  for (let round = -warmUpRounds; round < rounds; round++) {
    for (const side of round % 2 ? [ours, theirs] : [theirs, ours]) {
      const time = await timeTurn(side, turnMs);
      if (round >= 0) times.get(side)?.push(time);
    }
  }
  const [ourTimes = [], theirTimes = []] = times.values();
  return reportRounds({ work, against, target }, ourTimes, theirTimes);
}

/** Reports the median of the rounds' ratios with its quartiles, and returns it. */
export function reportRounds(
  row: Pick<Result, 'work' | 'against' | 'target' | 'detail'>,
  ourTimes: readonly number[],
  theirTimes: readonly number[],
  unit = 'ms',
): number {
  const ratios = ourTimes.map((time, round) => time / (theirTimes[round] as number));
  const value = quantile(ratios, 0.5);
  const quartiles = [quantile(ratios, 0.25), quantile(ratios, 0.75)] as const;
  const batch = (values: readonly number[]): string => `${Number(quantile(values, 0.5).toPrecision(3))}`;
  report({ detail: `${batch(ourTimes)} ÷ ${batch(theirTimes)} ${unit}`, ...row, value, quartiles });
  return value;
}

/** Prints one row of the results table. For figures that are not a pair of times, such as sizes. */
export function report({ work, against, value, unit = '×', target, quartiles, detail = '' }: Result): void {
  const goal =
    target === undefined ? '' : `${target}${unit} ${Number(value.toFixed(2)) <= target ? 'met' : '**missed**'}`;
  const spread = quartiles ? ` (${quartiles.map((quartile) => quartile.toFixed(2)).join('–')})` : '';
  console.log(`| ${work} | ${against} | ${value.toFixed(2)}${unit}${spread} | ${goal} | ${detail} |`);
}

/** Gives the bytes of heap that the result of `make` keeps alive. */
export async function retainedBytes(make: () => unknown): Promise<number> {
  const heapAfterCollecting = (): number => {
    if (!globalThis.gc) throw new Error('Run with node --expose-gc, as npm run bench does.');
    globalThis.gc();
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  sink.last = undefined;
  const before = heapAfterCollecting();
  sink.last = await make();
  return heapAfterCollecting() - before;
}
