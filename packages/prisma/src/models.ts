import type { EnumField } from './field.ts';
import type { Schema, SchemaField, SchemaModel } from './schema.ts';

/** What converting the arguments and rows of one model takes. */
export interface Model {
  readonly name: string;
  readonly keys: SchemaModel['keys'];
  readonly fields: ReadonlyMap<string, SchemaField>;
  readonly enumFields: ReadonlyMap<string, EnumField>;
  readonly relations: ReadonlyMap<string, Model>;
}

/** Returns every model, by name: one without a listed field may still lead to one. */
export function linkModels(schema: Schema, listed: readonly EnumField[]): ReadonlyMap<string, Model> {
  const models = new Map(
    Array.from(schema.models, ([name, { fields, keys }]) => [
      name,
      { name, keys, fields, enumFields: new Map<string, EnumField>(), relations: new Map<string, Model>() },
    ]),
  );
  for (const field of listed) models.get(field.model.name)?.enumFields.set(field.name, field);
  for (const { fields, relations } of models.values()) {
    for (const { name, type } of fields.values()) {
      const target = models.get(type);
      if (target) relations.set(name, target);
    }
  }
  return models;
}
