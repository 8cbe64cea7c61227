// The private members of a client that this folder uses, and the check that they are there.
import { EnumDefinitionError } from '@enumkit/core';

export interface BatchTransaction {
  readonly kind: 'batch';
  readonly index: number;
  /** Resolves once every request of the batch waits for it. Each must do so exactly once. */
  readonly lock: PromiseLike<void>;
  readonly isolationLevel?: string;
  readonly maxWait?: number;
  readonly timeout?: number;
}

export interface InteractiveTransaction {
  readonly kind: 'itx';
}

export interface RequestParams {
  readonly model?: string | undefined;
  readonly action: string;
  readonly args: unknown;
  readonly dataPath: readonly string[];
  readonly clientMethod: string;
  readonly callsite?: unknown;
  readonly transaction?: BatchTransaction | InteractiveTransaction | undefined;
}

export type QueryCallback = (params: { args: unknown; __internalParams?: RequestParams }) => unknown;

export interface ExtensionList {
  append(extension: unknown): ExtensionList;
  getAllQueryCallbacks(model: string, operation: string): QueryCallback[];
  getAllComputedFields(model: string): Record<string, { name: string; needs: readonly string[] }> | undefined;
}

export interface AdapterFactory {
  readonly options?: { readonly schema?: string };
  connect(): Promise<{ getConnectionInfo?(): { schemaName?: string } }>;
}

export interface Client {
  /** The client itself, without the models and the extensions. */
  readonly _originalClient: Client;
  readonly _extensions: ExtensionList;
  readonly _engineConfig: {
    readonly inlineSchema: string;
    readonly adapter?: AdapterFactory;
    readonly transactionOptions: { readonly maxWait: number; readonly timeout: number };
  };
  readonly _globalOmit: Record<string, Record<string, unknown> | undefined> | undefined;
  readonly _engine: {
    transaction(action: 'start' | 'commit' | 'rollback', headers: object, input: object): Promise<object>;
  };
  readonly _requestHandler: { readonly dataloader: { request(request: object): Promise<unknown> } };
  _executeRequest(params: RequestParams): Promise<unknown>;
  $queryRawInternal(transaction: InteractiveTransaction | undefined, method: string, args: unknown[]): Promise<unknown>;
  $extends(extension: unknown): Client;
}

export function refuseVersion(missing: string): never {
  throw new EnumDefinitionError(`This Prisma client has no ${missing}. enumkit/prisma supports Prisma 7, from 7.0.1.`);
}

/** What only a request can show, such as its `dataPath`, is checked where it is used. */
export function checkClient(candidate: unknown): Client {
  const client = candidate as Partial<Client> | null | undefined;
  if (typeof client?.$extends !== 'function') {
    throw new EnumDefinitionError(
      "withEnums takes an instance of PrismaClient: not its class, nor a transaction's client.",
    );
  }
  const extensions = client._extensions as (ExtensionList & { getAllBatchQueryCallbacks?: unknown }) | undefined;
  const needs = {
    '_engineConfig.inlineSchema': client._engineConfig?.inlineSchema,
    '_engineConfig.transactionOptions': client._engineConfig?.transactionOptions,
    _executeRequest: client._executeRequest,
    '_extensions.append': extensions?.append,
    '_extensions.getAllQueryCallbacks': extensions?.getAllQueryCallbacks,
    '_extensions.getAllComputedFields': extensions?.getAllComputedFields,
    '_extensions.getAllBatchQueryCallbacks': extensions?.getAllBatchQueryCallbacks,
    _originalClient: client._originalClient?.$extends,
    _globalOmit: '_globalOmit' in (client._originalClient ?? {}),
    _appliedParent: (client as { _appliedParent?: unknown })._appliedParent,
    '_engine.transaction': client._engine?.transaction,
    '_requestHandler.dataloader.request': client._requestHandler?.dataloader?.request,
    $queryRawInternal: client.$queryRawInternal,
  };
  for (const [name, found] of Object.entries(needs)) if (!found) refuseVersion(name);
  return client as Client;
}
