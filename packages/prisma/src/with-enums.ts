import { EnumDefinitionError } from '@enumkit/core';
import type { ColumnMap } from '@enumkit/storage';
import { createSender, type Sender } from './aliases/send.ts';
import { type Visitor, walkArguments } from './arguments.ts';
import type { EnumClient, ExtendableClient } from './client-types.ts';
import { type EnumField, refuseField } from './field.ts';
import { findWarnings, readFieldMap } from './field-map.ts';
import type { CheckedFields, FieldMap } from './field-types.ts';
import { findComputedFrom, type Interceptor, intercept, schemaTextOf } from './internals/client.ts';
import { refuseVersion } from './internals/members.ts';
import { explainMissingLabel } from './missing-label.ts';
import { linkModels, type Model } from './models.ts';
import { writeAssignment, writeFilter } from './operands.ts';
import { createRawBinder } from './raw-parameters.ts';
import { readResult } from './results.ts';
import { readSchema } from './schema.ts';

/** On a client: its column map. Registered, so that the ESM and the CommonJS build read each other's. */
const COLUMNS = Symbol.for('enumkit.prisma.columns');

const WRITING: Visitor = { filter: writeFilter, assignment: writeAssignment };

/**
 * Returns a client whose listed fields take and give cases, in its types too. The given client stays as it is, and the
 * two share their connections. Throws `EnumDefinitionError` where the list and the schema disagree. A key is
 * `Model.field`, or a Prisma enum, which covers each field of that type.
 *
 * @example
 * const db = withEnums(new PrismaClient({ adapter }), { OrderStatus, 'Order.priority': Priority });
 * const order = await db.order.create({ data: { status: OrderStatus.Paid } });
 * order.status === OrderStatus.Paid; // true
 */
export function withEnums<Client extends ExtendableClient, const Fields extends FieldMap<Client>>(
  client: Client,
  fields: Fields & NoInfer<CheckedFields<Client, Fields>>,
): EnumClient<Client, Fields>;
export function withEnums(client: unknown, fields: object): unknown {
  const schema = readSchema(schemaTextOf(client));
  if (columnsOf(client)) {
    throw new EnumDefinitionError('This client comes from withEnums already. List all fields in one call.');
  }
  const listed = readFieldMap(schema, fields);
  for (const field of listed) refuseEarlierResultExtension(client, field);
  for (const { code, message } of findWarnings(schema, listed)) warnOnce(code, message);
  // A view has no column of its own to migrate.
  const columns = listed.filter(({ model }) => !model.isView).map(({ column, declaration }) => [column, declaration]);
  const interceptor = {
    models: [...schema.models.keys()],
    operate: converting(linkModels(schema, listed), createSender(client, schema, listed)),
    bind: createRawBinder(listed),
  };
  return intercept(client, interceptor, { [COLUMNS]: Object.freeze(Object.fromEntries(columns)) });
}

/**
 * Returns the column map of a client from {@link withEnums}, for `enumkit/migrate` and the drivers. It does not
 * connect.
 *
 * @example
 * prismaColumns(db); // { 'orders.status': { enum: OrderStatus, storage: 'native', enumName: 'order_status', default:
 * null } }
 */
export function prismaColumns(db: object): ColumnMap {
  const columns = columnsOf(db);
  if (columns) return columns;
  throw new EnumDefinitionError(
    'prismaColumns takes the client that withEnums returns, not the one that it was given.',
  );
}

const warned = new Set<string>();

/** Once, since a program may wrap a client for each tenant or request. */
function warnOnce(code: string, message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message, { code });
  else console.warn(message);
}

function columnsOf(client: unknown): ColumnMap | undefined {
  return (client as { [COLUMNS]?: ColumnMap } | null | undefined)?.[COLUMNS];
}

/** Typed for Prisma's scalar, it would get a case, and `status === 'Paid'` would be false without a word. */
function refuseEarlierResultExtension(client: unknown, { key, model, name }: EnumField): void {
  const computed = findComputedFrom(client, model.name, name);
  if (computed === undefined) return;
  refuseField(
    key,
    `a result extension computes ${computed} from it, and expects a plain value. Add it after withEnums.`,
  );
}

function followRelation(model: Model, relation: string): Model {
  return model.relations.get(relation) ?? refuseVersion('dataPath that names relations');
}

function converting(models: ReadonlyMap<string, Model>, send: Sender): Interceptor['operate'] {
  return async (request, channel) => {
    const { operation, args, relations } = request;
    const model = models.get(request.model) ?? refuseVersion(`model ${request.model} in _engineConfig.inlineSchema`);
    const last = relations.reduce(followRelation, model);
    const written = walkArguments(WRITING, model, operation, args);
    const result = await send(model, request, written, channel).catch((error) => {
      throw explainMissingLabel(model, args, error);
    });
    return readResult(last, operation, result);
  };
}
