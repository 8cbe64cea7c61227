// The types of the field map, and what an entry of it makes of a field.
import type { AnyCase, AnyEnum, CaseOf, EnumLike, EnumSet } from '@enumkit/core';
import type { SetStorage, Storage, StorageOptions } from '@enumkit/storage';
import type { CallbackOf, ExtendableClient, TypeMapOf } from './client-types.ts';

/** What Prisma's types call a model's payload. */
export interface Payload {
  readonly name: string;
  readonly scalars: object;
  readonly objects: object;
  readonly composites: object;
}

/** The payload at the other end of a relation. */
export type Target<Relation> = Relation extends readonly (infer Item)[] ? Item : NonNullable<Relation>;

/** Every `'Model.field'` of these models. */
export type FieldKey<Models> = {
  [M in keyof Models & string]: Models[M] extends { payload: { scalars: infer Scalars } }
    ? `${M}.${keyof Scalars & string}`
    : never;
}[keyof Models & string];

/** An enum or a view, alone or with options. */
export type FieldEntry = EnumLike | ({ readonly enum: EnumLike } & StorageOptions<AnyCase, Exclude<Storage, 'set'>>);

/**
 * Says which enum each field holds, by the names of the Prisma schema. Use it with `satisfies`, for a map that stands
 * apart from the call.
 *
 * @example
 * const fields = { 'Order.status': OrderStatus } satisfies FieldMap<PrismaClient>;
 */
export type FieldMap<Client extends ExtendableClient> = {
  readonly [K in FieldKey<TypeMapOf<Client>['model']>]?: FieldEntry;
};

/** Refuses a key that names no field, and a fallback from another enum. */
export type CheckedFields<Client extends ExtendableClient, Fields> = {
  readonly [K in keyof Fields]: K extends keyof FieldMap<Client>
    ? Fields[K] extends { readonly onUnknown: unknown }
      ? StorageOptions<CaseIn<Fields[K]>>
      : unknown
    : [CallbackOf<Client>] extends [never]
      ? 'The client has its own copy of @prisma/client/runtime/client: point to it in the paths of tsconfig.json'
      : `${K & string} is no field of the Prisma schema`;
};

/** The type of the cases of an entry. */
export type CaseIn<Entry> = Entry extends AnyEnum
  ? CaseOf<Entry>
  : Entry extends { readonly enum: infer E extends AnyEnum }
    ? CaseOf<E>
    : never;

/** The storage of an entry that holds a set, or else `undefined`. */
export type SetStorageIn<Entry> = Entry extends { readonly storage: infer S extends SetStorage } ? S : undefined;

/** What a listed field holds in a row, where Prisma's own type is `T`. */
export type FieldValue<T, Entry> = T extends null | undefined
  ? T
  : SetStorageIn<Entry> extends SetStorage
    ? EnumSet<CaseIn<Entry>>
    : T extends readonly unknown[]
      ? CaseIn<Entry>[]
      : CaseIn<Entry>;

/** The key of a model's field in the field map. */
export type KeyOf<P extends Payload, Name> = `${P['name']}.${Name & string}`;
