// Sends a request, and the reads that it depends on, in the request's own transaction and below all extensions.
import { runInBatch } from './batch.ts';
import { type Client, type InteractiveTransaction, type RequestParams, refuseVersion } from './members.ts';

export interface Channel {
  /** Whether the request is part of `$transaction([…])`. */
  readonly inBatch: boolean;
  /** Sends the request with these arguments. */
  send(args: unknown): Promise<unknown>;
  /** For a request that has to read first. In `$transaction([…])`, `work` starts when the request's turn has come. */
  withSession(work: (session: Session) => Promise<unknown>): Promise<unknown>;
}

export interface Session {
  /** The same for all requests that see the same rows: those of one transaction, or those outside any. */
  readonly scope: object;
  readonly inTransaction: boolean;
  send(args: unknown): Promise<unknown>;
  /** Takes and gives Prisma's own scalars. */
  read(model: string, operation: 'findMany' | 'groupBy', args: object): Promise<Record<string, unknown>[]>;
  readRaw(sql: string, parameters?: readonly unknown[]): Promise<Record<string, unknown>[]>;
}

type Rows = Promise<Record<string, unknown>[]>;

export function openChannel(
  original: Client,
  params: RequestParams,
  execute: (params: RequestParams) => Promise<unknown>,
): Channel {
  const { clientMethod, callsite } = params;
  const sessionIn = (transaction: InteractiveTransaction | undefined): Session => ({
    scope: transaction ?? original,
    inTransaction: transaction !== undefined,
    send: (args) => execute({ ...params, args, transaction }),
    read: (model, action, args) =>
      original._executeRequest({
        model,
        action,
        // Prisma's public `groupBy` derives this from `by`.
        args: action === 'groupBy' ? { ...args, select: selectionOf((args as { by: string[] }).by) } : args,
        dataPath: [],
        clientMethod,
        callsite,
        transaction,
      }) as Rows,
    readRaw: (sql, parameters = []) =>
      original.$queryRawInternal(transaction, '$queryRawUnsafe', [sql, ...parameters]) as Rows,
  });
  return {
    inBatch: params.transaction?.kind === 'batch',
    send: (args) => execute({ ...params, args }),
    withSession(work) {
      const { transaction } = params;
      if (!transaction || transaction.kind === 'itx') return work(sessionIn(transaction));
      if (transaction.kind !== 'batch' || transaction.lock === undefined) refuseVersion('known kind of transaction');
      return runInBatch(original, transaction, (interactive) => work(sessionIn(interactive)));
    },
  };
}

function selectionOf(fields: readonly string[]): Record<string, true> {
  return Object.fromEntries(fields.map((field) => [field, true]));
}

/**
 * The Postgres schema of a model without `@@schema`, which Prisma takes from the driver adapter. Without an adapter, as
 * under Accelerate, the search path decides.
 */
export async function defaultSchemaOf(client: unknown): Promise<string | undefined> {
  const { adapter } = (client as Client)._engineConfig;
  if (!adapter) return undefined;
  if ('options' in adapter) return adapter.options?.schema ?? 'public';
  // Adapters open no connection before their first query. Disposing of this one could close a pool that they share.
  return (await adapter.connect()).getConnectionInfo?.().schemaName ?? 'public';
}
