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
  readonly _tracingHelper?: object;
  readonly _requestHandler: { readonly dataloader: { request(request: object): Promise<unknown> } };
  _executeRequest(params: RequestParams): Promise<unknown>;
  $queryRawInternal(transaction: InteractiveTransaction | undefined, method: string, args: unknown[]): Promise<unknown>;
  $extends(extension: unknown): Client;
}

export const SUPPORTED_VERSIONS = 'enumkit/prisma supports Prisma 7, from 7.0.1.';

export function refuseVersion(missing: string): never {
  throw new EnumDefinitionError(`This Prisma client has no ${missing}. ${SUPPORTED_VERSIONS}`);
}

const MEMBER_TYPES = {
  '_engineConfig.inlineSchema': 'string',
  '_engineConfig.transactionOptions.maxWait': 'number',
  '_engineConfig.transactionOptions.timeout': 'number',
  _executeRequest: 'function',
  '_extensions.append': 'function',
  '_extensions.getAllQueryCallbacks': 'function',
  '_extensions.getAllComputedFields': 'function',
  '_extensions.getAllBatchQueryCallbacks': 'function',
  '_originalClient.$extends': 'function',
  _appliedParent: 'object',
  '_engine.transaction': 'function',
  '_requestHandler.dataloader.request': 'function',
  $queryRawInternal: 'function',
};

/** What only a request can show, such as its `dataPath`, is checked where it is used. */
export function checkClient(candidate: unknown): Client {
  const client = candidate as Client;
  if (typeof client?.$extends !== 'function') {
    throw new EnumDefinitionError(
      "withEnums takes an instance of PrismaClient: not its class, nor a transaction's client.",
    );
  }
  for (const [path, type] of Object.entries(MEMBER_TYPES)) requireMember(client, path.split('.'), type);
  if (!('_globalOmit' in client._originalClient)) refuseVersion('_globalOmit');
  return client;
}

function requireMember(client: Client, path: readonly string[], type: string): void {
  let holder: unknown = client;
  for (const [index, name] of path.entries()) {
    holder = (holder as Record<string, unknown>)[name];
    const expected = index < path.length - 1 ? 'object' : type;
    if (holder === null || typeof holder !== expected) refuseVersion(path.slice(0, index + 1).join('.'));
  }
}
