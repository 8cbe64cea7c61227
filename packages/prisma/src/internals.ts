// The one file that touches Prisma's private API.
//
// A query extension would be the public way in, but once a client has any extension, Prisma visits every row of every
// result in search of computed fields, which costs far more than converting it. It also hands extensions a deep copy
// of the arguments, in which a case is no case. So the client is derived as `$extends` derives one, with no extension
// added, and converts in the step that runs a request: below all extensions, whenever they were added.
import { EnumDefinitionError, EnumSet, isCase } from '@enumkit/core';

/** One operation on a model, as it leaves the last query extension. */
export interface ModelRequest {
  readonly model: string;
  readonly operation: string;
  readonly args: unknown;
  /** The relations that a fluent call follows: its result holds the rows of the last one. */
  readonly relations: readonly string[];
}

export interface Interceptor {
  /** `run` sends the request with these arguments. */
  operate(request: ModelRequest, run: (args: unknown) => Promise<unknown>): Promise<unknown>;
  /** Gives what to send for a parameter of a raw query. */
  bind(parameter: unknown): unknown;
}

interface RequestParams {
  readonly model?: string;
  readonly action: string;
  readonly args: unknown;
  readonly dataPath: readonly string[];
}

interface Sql {
  readonly strings?: readonly string[];
  readonly values: readonly unknown[];
  readonly constructor: new (strings: readonly string[], values: readonly unknown[]) => Sql;
}

type QueryCallback = (params: { args: unknown; __internalParams?: RequestParams }) => unknown;

interface ExtensionList {
  append(extension: unknown): ExtensionList;
  getAllQueryCallbacks(model: string, operation: string): QueryCallback[];
  getAllComputedFields(model: string): Record<string, { name: string; needs: readonly string[] }> | undefined;
}

interface Client {
  readonly _originalClient: Client;
  readonly _extensions: ExtensionList;
  readonly _engineConfig: { readonly inlineSchema: string };
  _executeRequest(params: RequestParams): Promise<unknown>;
  $extends(extension: unknown): Client;
}

/** Gives the text of all schema files. Throws unless the client has all that this file needs. */
export function schemaTextOf(candidate: unknown): string {
  const client = candidate as Partial<Client> | null | undefined;
  if (typeof client?.$extends !== 'function') {
    throw new EnumDefinitionError(
      "withEnums takes an instance of PrismaClient: not its class, nor a transaction's client.",
    );
  }
  const needs = {
    '_engineConfig.inlineSchema': client._engineConfig?.inlineSchema,
    _executeRequest: client._executeRequest,
    '_extensions.append': client._extensions?.append,
    '_extensions.getAllQueryCallbacks': client._extensions?.getAllQueryCallbacks,
    '_extensions.getAllComputedFields': client._extensions?.getAllComputedFields,
    _originalClient: client._originalClient?.$extends,
  };
  for (const [name, found] of Object.entries(needs)) {
    if (found) continue;
    throw new EnumDefinitionError(`This Prisma client has no ${name}. enumkit/prisma supports Prisma 7, from 7.0.1.`);
  }
  return (client as Client)._engineConfig.inlineSchema;
}

/** Names a field that one of the client's result extensions computes from this one. */
export function findComputedFrom(client: unknown, model: string, field: string): string | undefined {
  const computed = (client as Client)._extensions.getAllComputedFields(model) ?? {};
  return Object.values(computed).find(({ needs }) => needs.includes(field))?.name;
}

/**
 * Derives a client whose requests pass through `interceptor`, and which has the `members`. So do the clients
 * that its `$extends` and `$transaction` make. The given client stays as it is.
 */
export function intercept(given: unknown, interceptor: Interceptor, members: Record<symbol, unknown>): unknown {
  const { _originalClient, _executeRequest, _extensions } = given as Client;

  const overrides: Pick<Client, '_executeRequest' | '$extends'> = {
    async _executeRequest(params) {
      const { model, action: operation, args, dataPath } = params;
      const run = (args: unknown): Promise<unknown> => _executeRequest.call(this, { ...params, args });
      if (!model) return run(bindRawArguments(args, interceptor.bind));
      // The path alternates: 'select', a relation, 'select', a relation.
      const relations = dataPath.filter((_, index) => index % 2 === 1);
      return interceptor.operate({ model, operation, args, relations }, run);
    },
    $extends(this: Client, extension) {
      return typeof extension === 'function' ? extension(this) : derive(this, this._extensions.append(extension));
    },
  };

  function derive(parent: unknown, extensions: ExtensionList): Client {
    const source = { _originalClient, _extensions: { append: () => keepingCases(extensions) } };
    const client = _originalClient.$extends.call(source, {});
    const added: Record<PropertyKey, unknown> = { ...overrides, ...members, _appliedParent: parent };
    for (const key of Reflect.ownKeys(added)) {
      Object.defineProperty(client, key, { value: added[key], configurable: true, writable: true });
    }
    return client;
  }

  return derive(given, _extensions);
}

/** The unsafe methods give `[text, ...parameters]`, and the tagged ones an `Sql`. TypedSQL takes only scalars. */
function bindRawArguments(args: unknown, bind: Interceptor['bind']): unknown {
  if (Array.isArray(args)) return args.map(bind);
  const { strings, values, constructor: Sql } = args as Sql;
  return strings ? new Sql(strings, values.map(bind)) : args;
}

/** Makes each query extension receive the cases and sets themselves, in place of Prisma's copies. */
function keepingCases(extensions: ExtensionList): ExtensionList {
  const keep =
    (callback: QueryCallback): QueryCallback =>
    (params) =>
      callback({ ...params, args: restoreCases(params.args, params.__internalParams?.args) });
  return Object.assign(Object.create(extensions), {
    getAllQueryCallbacks: (model: string, operation: string) =>
      extensions.getAllQueryCallbacks(model, operation).map(keep),
  });
}

/** Goes by position, never by looks, so data that merely resembles a case stays data. */
function restoreCases(copy: unknown, original: unknown): unknown {
  if (copy === original || !copy || !original || typeof copy !== 'object') return copy;
  if (isCase(original) || original instanceof EnumSet) return original;
  if (!Array.isArray(copy) && Object.getPrototypeOf(copy) !== Object.prototype) return copy;
  const entries = copy as Record<string, unknown>;
  for (const key of Object.keys(entries)) {
    entries[key] = restoreCases(entries[key], (original as Record<string, unknown>)[key]);
  }
  return copy;
}

/** Tells `Prisma.skip`, `Prisma.DbNull` and its kin, and field references from values. */
export function isPrismaMarker(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const { ifUndefined, _getName, _toGraphQLInputType } = value as Record<string, unknown>;
  return typeof (ifUndefined ?? _getName ?? _toGraphQLInputType) === 'function';
}

/** Recognises Prisma's refusal of a stored label that the Prisma enum lacks. Only its message has the facts. */
export function missingLabelOf(error: unknown): { label: string; enumName: string } | undefined {
  const match = error instanceof Error && /^Value '([\s\S]*)' not found in enum '([^']+)'$/m.exec(error.message);
  return match ? { label: match[1] as string, enumName: match[2] as string } : undefined;
}
