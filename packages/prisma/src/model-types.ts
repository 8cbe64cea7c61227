// What the other types need to know about a model. The compiler caches the type of a property, but works out `keyof`
// again each time, at a cost that grows with the field map. So each list of names is a property here.
import type { TypeName } from './field-types.ts';

/** What Prisma's types call a model's payload. */
export interface Payload {
  readonly name: string;
  readonly scalars: object;
  readonly objects: object;
  readonly composites: object;
}

/** The models of Prisma's type map. */
export type PrismaModels = Record<
  string,
  { readonly payload: Payload; readonly fields: object; readonly operations: object }
>;

export interface AnyModel {
  readonly payload: Payload;
  readonly scalarName: PropertyKey;
  readonly listedName: PropertyKey;
  readonly relationName: PropertyKey;
  /** The entry of the field map for each listed field. */
  readonly entries: Record<PropertyKey, unknown>;
  /** The model at the other end of each relation. */
  readonly targets: Record<PropertyKey, AnyModel>;
}

/** The model with this name, under the field map. */
export interface Model<Models extends PrismaModels, Fields, Name extends string> {
  readonly payload: Models[Name]['payload'];
  readonly scalarName: keyof Models[Name]['payload']['scalars'];
  readonly listedName: ListedName<keyof Models[Name]['fields'], Models[Name]['fields'], Name, Keys<Fields>>;
  readonly relationName: keyof Models[Name]['payload']['objects'];
  readonly entries: Entries<Models[Name]['fields'], Name, Fields>;
  readonly targets: Targets<Models[Name]['payload']['objects'], Models, Fields>;
}

/** The keys of the field map. */
export interface Keys<Fields> {
  readonly all: keyof Fields;
  readonly ofEnums: Exclude<keyof Fields, `${string}.${string}`>;
}

/** Without the key of a Prisma enum in the map, the types of the fields are never worked out. */
export type ListedName<
  Field,
  References,
  Name extends string,
  Listed extends Record<'all' | 'ofEnums', unknown>,
> = Field extends keyof References & string
  ? `${Name}.${Field}` extends Listed['all']
    ? Field
    : [Listed['ofEnums']] extends [never]
      ? never
      : TypeName<References[Field]> extends Listed['ofEnums']
        ? Field
        : never
  : never;

export type Entries<References, Name extends string, Fields> = {
  [Field in keyof References]: `${Name}.${Field & string}` extends infer Key extends Keys<Fields>['all']
    ? Fields[Key]
    : Fields[TypeName<References[Field]> & keyof Fields];
};

export type Targets<Relations, Models extends PrismaModels, Fields> = {
  [K in keyof Relations]: Model<Models, Fields, TargetName<Relations[K]>>;
};

export type TargetName<Relation> = Relation extends readonly { readonly name: string }[]
  ? Relation[number]['name']
  : Relation extends { readonly name: string }
    ? Relation['name']
    : never;
