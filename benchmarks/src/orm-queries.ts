import { compare, type Pair } from './measure.ts';

const QUERIES = 10_000;
const QUERIES_PER_TURN = 100;
const WARM_UP_QUERIES = 1500;

/** Sends one query. `index` counts the queries of its side, so that both sides ask for the same rows. */
type Query = (index: number) => Promise<unknown>;

/** Compares 10,000 queries a side, sent one after another. Short turns keep the machine's drift out of the ratio. */
export async function compareQueries(
  pair: Pick<Pair, 'work' | 'against' | 'target'>,
  ours: Query,
  theirs: Query,
): Promise<void> {
  const senderOf = (query: Query): ((count: number) => Promise<void>) => {
    let index = 0;
    return async (count) => {
      for (const end = index + count; index < end; index++) await query(index);
    };
  };
  const [sendOurs, sendTheirs] = [senderOf(ours), senderOf(theirs)];
  await sendOurs(WARM_UP_QUERIES);
  await sendTheirs(WARM_UP_QUERIES);
  await compare({
    ...pair,
    ours: { run: () => sendOurs(QUERIES_PER_TURN) },
    theirs: { run: () => sendTheirs(QUERIES_PER_TURN) },
    rounds: QUERIES / QUERIES_PER_TURN,
    turnMs: 0,
  });
}
