// A field may be named like an operator (`data`, `set`, `some`), so a key means nothing without its level. Each
// function here stands for one level.
import { isEntries, mapEntries } from './entries.ts';
import type { Model } from './models.ts';
import { writeAssignment, writeFilter } from './operands.ts';

/**
 * Converts the arguments of an operation. Those of a selected relation, and the envelopes of nested writes such as
 * `{ where, create }`, use the same keys.
 */
export function writeArguments(model: Model, args: unknown): unknown {
  return mapEntries(args, (key, value) => {
    switch (key) {
      case 'where':
      case 'cursor':
      case 'having':
        return writeWhere(model, value);
      case 'data':
      case 'create':
      case 'update':
        return writeData(model, value);
      case 'select':
      case 'include':
        return writeSelection(model, value);
      default:
        return value;
    }
  });
}

function writeSelection(model: Model, selection: unknown): unknown {
  return mapEntries(selection, (key, value) => {
    const target = key === '_count' ? model : model.relations.get(key);
    return target ? writeArguments(target, value) : value;
  });
}

function writeWhere(model: Model, where: unknown): unknown {
  return mapEntries(where, (key, value) => {
    const field = model.enumFields.get(key);
    if (field) return writeFilter(field, value);
    const target = model.relations.get(key);
    if (target) return writeRelationFilter(target, value, model.fields.get(key)?.isList);
    // What is no field is AND, OR, NOT or a compound key: more fields of the same model.
    return model.fields.has(key) ? value : writeWhere(model, value);
  });
}

function writeRelationFilter(target: Model, filter: unknown, isList: boolean | undefined): unknown {
  const hasOperators = isList || isEnvelope(target, filter, ['is', 'isNot']);
  return hasOperators ? mapEntries(filter, (_, where) => writeWhere(target, where)) : writeWhere(target, filter);
}

function writeData(model: Model, data: unknown): unknown {
  return mapEntries(data, (key, value) => {
    const field = model.enumFields.get(key);
    if (field) return writeAssignment(field, value);
    const target = model.relations.get(key);
    return target ? writeNested(target, value, model.fields.get(key)?.isList) : value;
  });
}

function writeNested(target: Model, operations: unknown, isList: boolean | undefined): unknown {
  return mapEntries(operations, (operation, value) => {
    switch (operation) {
      case 'create':
        return writeData(target, value);
      case 'update':
        return isList || isEnvelope(target, value, ['where', 'data'])
          ? writeArguments(target, value)
          : writeData(target, value);
      case 'connectOrCreate':
      case 'createMany':
      case 'updateMany':
      case 'upsert':
        return writeArguments(target, value);
      default:
        return writeWhere(target, value);
    }
  });
}

/**
 * A to-one relation takes its fields bare or in an envelope: `update: { status }` or `update: { data: { status } }`.
 * Where the model has a field named like the envelope's key, Prisma takes the envelope if its content fits the model.
 */
function isEnvelope(model: Model, value: unknown, keys: readonly string[]): boolean {
  if (!isEntries(value)) return false;
  const fitsModel = (content: unknown): boolean =>
    isEntries(content) &&
    !Array.isArray(content) &&
    Object.keys(content).every((key) => model.fields.has(key) || ['AND', 'OR', 'NOT'].includes(key));
  return Object.entries(value).every(
    ([key, content]) => content === undefined || (keys.includes(key) && (!model.fields.has(key) || fitsModel(content))),
  );
}
