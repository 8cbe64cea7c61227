// The types of the field map, and what an entry of it makes of a field.
import type { AnyCase, AnyEnum, CaseOf, EnumLike, EnumSet, OnUnknown } from '@enumkit/core';
import type { SetStorage, Storage, StorageOptions } from '@enumkit/storage';
import type { CallbackOf, ExtendableClient, TypeMapOf } from './client-types.ts';

/**
 * Every `'Model.field'` of these models. The field references have them without a type to compute, unlike the payload.
 */
export type FieldKey<Models> = {
  [M in keyof Models & string]: `${M}.${keyof ReferencesOf<Models[M]> & string}`;
}[keyof Models & string];

/** The type that the schema gives a field, without `[]`. Only a model's field references have its name. */
export type TypeName<Reference> = WithoutList<Reference['typeName' & keyof Reference]>;

export type WithoutList<Name> = Name extends `${infer Item}[]` ? Item : Name & string;

export type BuiltInType = 'String' | 'Boolean' | 'Int' | 'BigInt' | 'Float' | 'Decimal' | 'DateTime' | 'Json' | 'Bytes';

export type ReferencesOf<Model> = Model['fields' & keyof Model];

/** The name of every Prisma enum that a field of these models has. */
export type EnumKey<Models> = Exclude<
  { [M in keyof Models]: TypeName<ReferencesOf<Models[M]>[keyof ReferencesOf<Models[M]>]> }[keyof Models],
  BuiltInType
>;

/** An enum or a view, alone or with options. */
export type FieldEntry = EnumLike | ({ readonly enum: EnumLike } & StorageOptions<AnyCase, Exclude<Storage, 'set'>>);

/** The entry of a Prisma enum has no storage, because its fields may be lists or not. */
export type EnumEntry =
  EnumLike | { readonly enum: EnumLike; readonly storage?: undefined; readonly onUnknown?: OnUnknown | undefined };

/**
 * Says which enum each field holds, by the names of the Prisma schema. Use it with `satisfies`, for a map that stands
 * apart from the call.
 *
 * @example
 * const fields = { OrderStatus, 'Order.priority': Priority } satisfies FieldMap<PrismaClient>;
 */
export type FieldMap<Client extends ExtendableClient> = {
  readonly [K in
    | FieldKey<TypeMapOf<Client>['model']>
    | EnumKey<TypeMapOf<Client>['model']>]?: K extends `${string}.${string}` ? FieldEntry : EnumEntry;
};

/** Refuses a key that names no field, and a fallback from another enum. */
export type CheckedFields<Client extends ExtendableClient, Fields, Known = keyof FieldMap<Client>> = {
  readonly [K in keyof Fields]: K extends Known
    ? Fields[K] extends { readonly onUnknown: unknown }
      ? StorageOptions<CaseIn<Fields[K]>>
      : unknown
    : [CallbackOf<Client>] extends [never]
      ? 'The client has its own copy of @prisma/client/runtime/client: point to it in the paths of tsconfig.json'
      : `${K & string} is not a field of the Prisma schema, or an enum that a field uses`;
};

/** The type of the cases of an entry. */
export type CaseIn<Entry> = Entry extends AnyEnum
  ? CaseOf<Entry>
  : Entry extends { readonly enum: infer E extends AnyEnum }
    ? CaseOf<E>
    : never;

/** The type of the cases that are read, which is wider where the fallback is a case that the view leaves out. */
export type CaseRead<Entry> = Entry extends { readonly onUnknown: infer Fallback }
  ? Wider<CaseIn<Entry>, Extract<Fallback extends (...args: never[]) => infer Result ? Result : Fallback, AnyCase>>
  : CaseIn<Entry>;

/** A plain union would mean the same, but editors would show both types. */
export type Wider<A, B> = [B] extends [A] ? A : [A] extends [B] ? B : A | B;

/** The storage of an entry that holds a set, or else `undefined`. */
export type SetStorageIn<Entry> = Entry extends { readonly storage: infer S extends SetStorage } ? S : undefined;

/** What a listed field holds in a row, where Prisma's own type is `T`. */
export type FieldValue<T, Entry> = T extends null | undefined
  ? T
  : SetStorageIn<Entry> extends SetStorage
    ? EnumSet<CaseRead<Entry>>
    : T extends readonly unknown[]
      ? CaseRead<Entry>[]
      : CaseRead<Entry>;
