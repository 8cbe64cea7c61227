// This folder is the one place that touches Prisma's private API. `members.ts` lists and checks what it relies on.
//
// A query extension would be the public way in, but once a client has any extension, Prisma visits every row of every
// result in search of computed fields, which costs far more than converting it. It also hands extensions a deep copy
// of the arguments, in which a case is a plain object. So the client is derived as `$extends` derives one, with no
// extension added, and converts in the step that runs a request: below all extensions, whenever they were added.
import { EnumSet, isCase } from '@enumkit/core';
import { type Channel, openChannel } from './channel.ts';
import { type Client, checkClient, type ExtensionList, type QueryCallback, refuseVersion } from './members.ts';
import { checkRoute } from './route.ts';
import { MODEL_OPERATIONS, RAW_OPERATIONS, refuseUnknown } from './vocabulary.ts';

/** One operation on a model, as it leaves the last query extension. */
export interface ModelRequest {
  readonly model: string;
  readonly operation: string;
  readonly args: unknown;
  /** The relations that a fluent call follows: its result holds the rows of the last one. */
  readonly relations: readonly string[];
  /** Whether the client's `omit` option leaves this field out of rows. */
  isOmitted(model: string, field: string): boolean;
  /** Whether a result extension computes another field from this one. */
  isNeeded(model: string, field: string): boolean;
}

export interface Interceptor {
  /** The names of the schema's models. */
  readonly models: readonly string[];
  operate(request: ModelRequest, channel: Channel): Promise<unknown>;
  /** Returns what to send for a parameter of a raw query. */
  bind(parameter: unknown): unknown;
}

interface Sql {
  readonly sql?: string;
  readonly strings?: readonly string[];
  readonly values: readonly unknown[];
  readonly constructor: new (strings: readonly string[], values: readonly unknown[]) => Sql;
}

/** Returns the text of all schema files. Throws unless the client has all that this folder needs. */
export function schemaTextOf(candidate: unknown): string {
  return checkClient(candidate)._engineConfig.inlineSchema;
}

/** Names a field that one of the client's result extensions computes from this one. */
export function findComputedFrom(client: unknown, model: string, field: string): string | undefined {
  const computed = (client as Client)._extensions.getAllComputedFields(model) ?? {};
  const fields = Object.values(computed);
  if (!fields.every(({ name, needs }) => name && Array.isArray(needs)))
    refuseVersion('name and needs in its computed fields');
  return fields.find(({ needs }) => needs.includes(field))?.name;
}

/**
 * Derives a client whose requests pass through `interceptor`, and which has the `members`. So do the clients
 * that its `$extends` and `$transaction` make. The given client stays as it is.
 */
export function intercept(given: unknown, interceptor: Interceptor, members: Record<symbol, unknown>): unknown {
  const { _originalClient, _executeRequest, _extensions } = given as Client;

  const overrides: Pick<Client, '_executeRequest' | '$extends'> = {
    async _executeRequest(this: Client, params) {
      const { model, action: operation, args, dataPath } = params;
      if (!(model ? MODEL_OPERATIONS : RAW_OPERATIONS).has(operation)) {
        refuseUnknown('operation', operation, model ?? 'the client');
      }
      if (!model) return _executeRequest.call(this, { ...params, args: bindRawArguments(args, interceptor.bind) });
      if (!Array.isArray(dataPath)) refuseVersion('dataPath in its requests');
      const request: ModelRequest = {
        model,
        operation,
        args,
        // The path alternates: 'select', a relation, 'select', a relation.
        relations: dataPath.filter((_, index) => index % 2 === 1),
        isOmitted: (name, field) => this._globalOmit?.[name.charAt(0).toLowerCase() + name.slice(1)]?.[field] === true,
        isNeeded: (name, field) => findComputedFrom(this, name, field) !== undefined,
      };
      const channel = openChannel(_originalClient, params, (changed) => _executeRequest.call(this, changed));
      return interceptor.operate(request, channel);
    },
    $extends(this: Client, extension) {
      return typeof extension === 'function' ? extension(this) : derive(this, this._extensions.append(extension));
    },
  };

  function derive(parent: unknown, extensions: ExtensionList): Client {
    const client = withExtensions(_originalClient, keepingCases(extensions));
    const added: Record<PropertyKey, unknown> = { ...overrides, ...members, _appliedParent: parent };
    for (const key of Reflect.ownKeys(added)) {
      Object.defineProperty(client, key, { value: added[key], configurable: true, writable: true });
    }
    return client;
  }

  const client = derive(given, _extensions);
  const [model] = interceptor.models;
  if (model) checkRoute(_originalClient, model, () => withExtensions(_originalClient, _originalClient._extensions));
  return client;
}

/** Derives a client as `$extends` does, with exactly these extensions. */
function withExtensions(original: Client, extensions: ExtensionList): Client {
  const client = original.$extends.call({ _originalClient: original, _extensions: { append: () => extensions } }, {});
  return client._extensions === extensions ? client : refuseVersion('$extends that builds on _extensions');
}

/** The unsafe methods give `[text, ...parameters]`, and the tagged ones an `Sql`. TypedSQL takes only scalars. */
function bindRawArguments(args: unknown, bind: Interceptor['bind']): unknown {
  if (Array.isArray(args)) return args.map(bind);
  const { sql, strings, values, constructor: Sql } = (args ?? {}) as Sql;
  if (!Array.isArray(values) || (!strings && typeof sql !== 'string')) refuseVersion('known form of raw query');
  return strings ? new Sql(strings, values.map(bind)) : args;
}

/** Makes each query extension receive the cases and sets themselves, in place of Prisma's copies. */
function keepingCases(extensions: ExtensionList): ExtensionList {
  const keep =
    (callback: QueryCallback): QueryCallback =>
    (params) => {
      const original = params.__internalParams ?? refuseVersion('__internalParams for query extensions');
      return callback({ ...params, args: restoreCases(params.args, original.args) });
    };
  return Object.assign(Object.create(extensions), {
    getAllQueryCallbacks: (model: string, operation: string) =>
      extensions.getAllQueryCallbacks(model, operation).map(keep),
  });
}

/** Matches by position, not by shape, so data that only resembles a case stays data. */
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
