// An extended Prisma client gets all of its types from one type map. `withEnums` rewrites that map.
import type {
  DynamicClientExtensionThis,
  ExtendsHook,
  ITXClientDenyList,
  TypeMapCbDef,
} from '@prisma/client/runtime/client';
import type { Arguments, Related } from './argument-types.ts';
import type { ByField, FieldValue, KeyOf, Payload } from './field-types.ts';

/** A generated client, with or without extensions. */
export interface ExtendableClient {
  readonly $extends: { readonly extArgs: object };
}

export interface ModelShape {
  readonly payload: Payload;
  readonly fields: unknown;
  readonly operations: object;
}

export type ExtensionsOf<Client extends ExtendableClient> = Client['$extends']['extArgs'];

export type CallbackOf<Client extends ExtendableClient> =
  Client['$extends'] extends ExtendsHook<'extends', infer Callback, infer _Extensions, infer _TypeMap>
    ? Callback
    : never;

/**
 * The type map under these extensions. By index, because `infer` would make the compiler compare two type maps, which
 * overflows its stack on a long chain of relations.
 */
export type Called<Callback extends TypeMapCbDef, Extensions> = (Callback & {
  params: { extArgs: Extensions };
})['returns'];

export type TypeMapOf<Client extends ExtendableClient> = Called<CallbackOf<Client>, ExtensionsOf<Client>>;

/**
 * What `withEnums` returns. `typeof db` is the usual way to name it.
 *
 * @example
 * type Db = EnumClient<PrismaClient, { 'Order.status': typeof OrderStatus }>;
 */
export type EnumClient<Client extends ExtendableClient, Fields> = DynamicClientExtensionThis<
  EnumTypeMap<CallbackOf<Client>, ExtensionsOf<Client>, Fields>,
  EnumTypeMapCallback<CallbackOf<Client>, Fields>,
  ExtensionsOf<Client>
>;

/**
 * The client that a `$transaction` callback of `Db` gets, in place of `Prisma.TransactionClient`. `Db` itself fits too.
 *
 * @example
 * const ship = (tx: EnumTransactionClient<typeof db>) => tx.order.updateMany({ data: { status: OrderStatus.Shipped } });
 * await db.$transaction(ship);
 */
export type EnumTransactionClient<Db extends ExtendableClient> = Omit<Db, ITXClientDenyList>;

/** Part of {@link EnumClient}, exported so that declaration files can name it. It carries the cases through `$extends`. */
export interface EnumTypeMapCallback<Callback extends TypeMapCbDef, Fields> extends TypeMapCbDef {
  returns: EnumTypeMap<Callback, this['params']['extArgs'], Fields>;
}

/** Part of {@link EnumClient}, exported so that declaration files can name it. */
export interface EnumTypeMap<Callback extends TypeMapCbDef, Extensions, Fields> {
  globalOmitOptions: Called<Callback, Extensions>['globalOmitOptions'];
  meta: Called<Callback, Extensions>['meta'];
  other: Called<Callback, Extensions>['other'];
  model: EnumModels<
    Called<Callback, Extensions>['model'],
    Extensions,
    ByField<Called<Callback, Extensions>['model'], Fields>
  >;
}

export type EnumModels<Models, Extensions, F> = {
  [M in keyof Models]: Models[M] extends infer Model extends ModelShape ? EnumModel<Model, Extensions, F> : never;
};

export interface EnumModel<Model extends ModelShape, Extensions, F> {
  payload: EnumPayload<Model['payload'], Extensions, F>;
  fields: Model['fields'];
  operations: { [O in keyof Model['operations']]: EnumOperation<Model['operations'][O], O, Model['payload'], F> };
}

export interface EnumOperation<Operation, Name, P extends Payload, F> {
  args: Arguments<Operation['args' & keyof Operation], P, F>;
  result: Name extends 'count' | 'createMany' | 'updateMany' | 'deleteMany'
    ? Operation['result' & keyof Operation]
    : Rows<Operation['result' & keyof Operation], P, F>;
}

/** The fields that a result extension computes, which keep its type. */
export type Computed<Extensions, P extends Payload> = Extensions extends {
  result: { [_ in Uncapitalize<P['name']>]: infer Fields };
}
  ? keyof Fields
  : never;

export interface EnumPayload<P extends Payload, Extensions, F> {
  name: P['name'];
  scalars: EnumScalars<P['scalars'], P, Computed<Extensions, P>, F>;
  objects: EnumRelations<P['objects'], Extensions, F>;
  composites: P['composites'];
}

export type EnumScalars<Scalars, P extends Payload, Kept, F> = {
  [K in keyof Scalars]: KeyOf<P, Exclude<K, Kept>> extends infer Key extends keyof F
    ? [Key] extends [never]
      ? Scalars[K]
      : FieldValue<Scalars[K], F[Key]>
    : Scalars[K];
};

export type EnumRelations<Relations, Extensions, F> = {
  [K in keyof Relations]: EnumRelation<Relations[K], Extensions, F>;
};

export type EnumRelation<T, Extensions, F> = T extends readonly (infer Item extends Payload)[]
  ? EnumPayload<Item, Extensions, F>[]
  : T extends Payload
    ? EnumPayload<T, Extensions, F>
    : T;

/** The rows as a query extension gets them from `query`. */
export type Rows<T, P extends Payload, F> = T extends readonly (infer Row)[]
  ? Rows<Row, P, F>[]
  : T extends object
    ? {
        [K in keyof T]: KeyOf<P, K> extends keyof F
          ? FieldValue<T[K], F[KeyOf<P, K>]>
          : K extends keyof P['objects']
            ? Rows<T[K], Related<P, K>, F>
            : K extends '_min' | '_max'
              ? Rows<T[K], P, F>
              : T[K];
      }
    : T;
