// An extended Prisma client gets all of its types from one type map. `withEnums` rewrites that map.
import type {
  DynamicClientExtensionThis,
  ExtendsHook,
  ITXClientDenyList,
  TypeMapCbDef,
} from '@prisma/client/runtime/client';
import type { Arguments } from './argument-types.ts';
import type { FieldValue } from './field-types.ts';
import type { AnyModel, Model, PrismaModels } from './model-types.ts';

/** A generated client, with or without extensions. */
export interface ExtendableClient {
  readonly $extends: { readonly extArgs: object };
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
 * const ship = (tx: EnumTransactionClient<typeof db>) =>
 *   tx.order.updateMany({ data: { status: OrderStatus.Shipped } });
 * await db.$transaction(ship);
 */
export type EnumTransactionClient<Db extends ExtendableClient> = Omit<Db, ITXClientDenyList>;

/**
 * Part of {@link EnumClient}, exported so that declaration files can name it. It carries the cases through `$extends`.
 */
export interface EnumTypeMapCallback<Callback extends TypeMapCbDef, Fields> extends TypeMapCbDef {
  returns: EnumTypeMap<Callback, this['params']['extArgs'], Fields>;
}

/** Part of {@link EnumClient}, exported so that declaration files can name it. */
export interface EnumTypeMap<Callback extends TypeMapCbDef, Extensions, Fields> {
  globalOmitOptions: Called<Callback, Extensions>['globalOmitOptions'];
  meta: Called<Callback, Extensions>['meta'];
  other: Called<Callback, Extensions>['other'];
  model: EnumModels<Called<Callback, Extensions>['model'], Extensions, Fields>;
}

export type EnumModels<Models extends PrismaModels, Extensions, Fields> = {
  [Name in keyof Models]: EnumModel<Models[Name], Extensions, Model<Models, Fields, Name & string>>;
};

export interface EnumModel<Original extends PrismaModels[string], Extensions, M extends AnyModel> {
  payload: EnumPayload<M, Extensions>;
  fields: Original['fields'];
  operations: { [O in keyof Original['operations']]: EnumOperation<Original['operations'][O], O, M> };
}

export interface EnumOperation<Operation, Name, M extends AnyModel> {
  args: Arguments<Operation['args' & keyof Operation], M>;
  result: Name extends 'count' | 'createMany' | 'updateMany' | 'deleteMany'
    ? Operation['result' & keyof Operation]
    : Rows<Operation['result' & keyof Operation], M>;
}

/** The fields that a result extension computes, which keep its type. */
export type Computed<Extensions, Name extends string> = Extensions extends {
  result: { [_ in Uncapitalize<Name>]: infer Fields };
}
  ? keyof Fields
  : never;

export interface EnumPayload<M extends AnyModel, Extensions> {
  name: M['payload']['name'];
  scalars: EnumScalars<
    M['payload']['scalars'],
    Exclude<M['listedName'], Computed<Extensions, M['payload']['name']>>,
    M['entries']
  >;
  objects: EnumRelations<M['payload']['objects'], M, Extensions>;
  composites: M['payload']['composites'];
}

export type EnumScalars<Scalars, Listed, Entries extends AnyModel['entries']> = {
  [K in keyof Scalars]: K extends Listed ? FieldValue<Scalars[K], Entries[K]> : Scalars[K];
};

export type EnumRelations<Relations, M extends AnyModel, Extensions> = {
  [K in keyof Relations]: EnumRelation<Relations[K], EnumPayload<M['targets'][K], Extensions>>;
};

export type EnumRelation<T, Target> = T extends null ? T : T extends readonly unknown[] ? Target[] : Target;

/** The rows as a query extension gets them from `query`. */
export type Rows<T, M extends AnyModel> = T extends readonly unknown[]
  ? Rows<T[number], M>[]
  : T extends object
    ? {
        [K in keyof T]: K extends M['listedName']
          ? FieldValue<T[K], M['entries'][K]>
          : K extends M['relationName']
            ? Rows<T[K], M['targets'][K]>
            : K extends '_min' | '_max'
              ? Rows<T[K], M>
              : T[K];
      }
    : T;
