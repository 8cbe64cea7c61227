// `$transaction([…])` compiles all its queries before it runs the first, so none can depend on a read. Where one has
// to, the batch runs here as Prisma itself would run it, query by query in one transaction, with that one made in its
// turn. This holds whichever client opened the batch, and whichever clients its other queries come from.
import { type BatchTransaction, type Client, type InteractiveTransaction, refuseVersion } from './members.ts';

type Work = (transaction: InteractiveTransaction) => Promise<unknown>;

/** What Prisma queues for a query of a batch. Ours have `work` in place of a compiled query. */
interface Queued {
  readonly transaction: BatchTransaction;
  readonly work?: Work;
}

export async function runInBatch(client: Client, transaction: BatchTransaction, work: Work): Promise<unknown> {
  await transaction.lock;
  const { dataloader } = client._requestHandler;
  const takeOver = ({ __internalParams }: { __internalParams?: { requests?: Queued[] } }): Promise<unknown[]> =>
    runInOrder(client, transaction, __internalParams?.requests ?? refuseVersion('requests for batch extensions'));
  // Prisma hands a batch to the extensions of its first request, so an empty request goes before all others.
  const first = {
    transaction: { ...transaction, index: -1 },
    extensions: { getAllBatchQueryCallbacks: () => [takeOver] },
    work: async () => undefined,
  };
  const [, result] = await Promise.all([dataloader.request(first), dataloader.request({ transaction, work })]);
  return result;
}

/** As in Prisma's own answer to a batch, an error stands in the place of its query's result, and ends the list. */
async function runInOrder(client: Client, batch: BatchTransaction, requests: readonly Queued[]): Promise<unknown[]> {
  const { _engine: engine, _requestHandler: handler, _engineConfig: config } = client;
  const {
    isolationLevel,
    maxWait = config.transactionOptions.maxWait,
    timeout = config.transactionOptions.timeout,
  } = batch;
  const started = await engine.transaction('start', {}, { isolationLevel, maxWait, timeout });
  const transaction = { kind: 'itx', ...started } as const;
  const results: unknown[] = [];
  try {
    for (const request of requests) {
      results.push(await (request.work?.(transaction) ?? handler.dataloader.request({ ...request, transaction })));
    }
  } catch (error) {
    // The query's own error says more than that of a transaction which has ended already.
    await engine.transaction('rollback', {}, started).catch(() => undefined);
    return [...results, error instanceof Error ? error : new Error(String(error))];
  }
  await engine.transaction('commit', {}, started);
  return results;
}
