// A field may be named like an operator (`data`, `set`, `some`), so a key means nothing without its level. Each
// function here stands for one level.
import { type Entries, isEntries, isGiven, mapEntries } from './entries.ts';
import type { EnumField } from './field.ts';
import { FIELD_LISTS, refuseUnknown } from './internals/vocabulary.ts';
import type { Model } from './models.ts';

/** A `'unique'` where names one row by a key, and may add conditions. A `'cursor'` has only values. */
export type WhereKind = 'filter' | 'unique' | 'cursor';

/** The stored rows that a write is about. */
export interface Rows {
  readonly model: Model;
  /** As the visitor gave it. */
  readonly where: unknown;
  /** For a nested write, unless the parent is being created. */
  readonly parent: Rows | undefined;
}

/** The position of an arguments object, such as `{ where, data }`, in a query. */
interface Place {
  readonly kind: WhereKind;
  /** The relations that lead to its rows in the result. */
  readonly path?: readonly string[];
  readonly parent?: Rows | undefined;
  /** Its `data` describes new rows. */
  readonly creates?: boolean;
}

/** Returns what to send in place of each part of the arguments. A part is visited after those inside it. */
export interface Visitor {
  /** What a `where`, a `cursor` or a `having` says of a listed field. */
  filter?(field: EnumField, filter: unknown): unknown;
  /** What a `data` says of a listed field. */
  assignment?(field: EnumField, assigned: unknown): unknown;
  where?(model: Model, where: Entries, kind: WhereKind): Entries;
  /** The data of new rows: one, or a list. An upsert has a `where`. */
  created?(model: Model, data: unknown, around: Omit<Rows, 'model'>): unknown;
  updated?(rows: Rows, data: unknown): unknown;
  /** The arguments of a selected relation. `path` has the relations that lead to its rows. */
  selected?(model: Model, args: Entries, path: readonly string[]): Entries;
}

export const LOGICAL_OPERATORS: readonly string[] = ['AND', 'OR', 'NOT'];

const BY_KEY: ReadonlySet<string> = new Set(['findUnique', 'findUniqueOrThrow', 'update', 'delete', 'upsert']);

/** Converts the arguments of an operation, which are themselves never changed. */
export function walkArguments(visitor: Visitor, model: Model, operation: string, args: unknown): unknown {
  const kind = BY_KEY.has(operation) ? 'unique' : 'filter';
  return walkEnvelope(visitor, model, args, { kind, creates: operation.startsWith('create') });
}

/** An operation, a selected relation and a nested write such as `{ where, create }` all use the same keys. */
function walkEnvelope(visitor: Visitor, model: Model, args: unknown, place: Place): unknown {
  if (Array.isArray(args)) return args.map((item) => walkEnvelope(visitor, model, item, place));
  if (!isEntries(args)) return args;
  const { kind, path = [], parent, creates } = place;
  const rows: Rows = { model, where: walkWhere(visitor, model, args.where, kind), parent };
  return mapEntries(args, (key, value) => {
    switch (key) {
      case 'where':
        return rows.where;
      case 'cursor':
        return walkWhere(visitor, model, value, 'cursor');
      case 'having':
        return walkWhere(visitor, model, value, 'filter');
      case 'data':
        return (creates ? walkCreated : walkUpdated)(visitor, rows, value);
      case 'create':
        return walkCreated(visitor, rows, value);
      case 'update':
        return walkUpdated(visitor, rows, value);
      case 'select':
      case 'include':
        return walkSelection(visitor, model, value, path);
      default:
        // A plain option, such as `take`, can hold neither a case nor the name of a field to return.
        return !isEntries(value) || FIELD_LISTS.has(key) || !isGiven(value)
          ? value
          : refuseUnknown('argument', key, `a query on ${model.name}`);
    }
  });
}

function walkSelection(visitor: Visitor, model: Model, selection: unknown, path: readonly string[]): unknown {
  return mapEntries(selection, (key, value) => {
    const target = key === '_count' ? model : model.relations.get(key);
    if (!target || !isEntries(value)) return value;
    const inner = [...path, key];
    const args = walkEnvelope(visitor, target, value, { kind: 'filter', path: inner }) as Entries;
    return visitor.selected?.(target, args, inner) ?? args;
  });
}

/** Without a `kind`, it is the inside of a compound key, which the visitor gets with the `where` around it. */
function walkWhere(visitor: Visitor, model: Model, where: unknown, kind: WhereKind | undefined): unknown {
  if (Array.isArray(where)) return where.map((item) => walkWhere(visitor, model, item, kind));
  const walked = mapEntries(where, (key, value) => {
    const field = model.enumFields.get(key);
    if (field) return visitor.filter ? visitor.filter(field, value) : value;
    const target = model.relations.get(key);
    if (target) return walkRelationFilter(visitor, target, value, model.fields.get(key)?.isList);
    if (model.fields.has(key)) return value;
    // Any other key is AND, OR, NOT or a compound key, which holds more fields of the same model.
    return walkWhere(visitor, model, value, LOGICAL_OPERATORS.includes(key) ? 'filter' : undefined);
  });
  return visitor.where && kind && isEntries(walked) ? visitor.where(model, walked, kind) : walked;
}

function walkRelationFilter(visitor: Visitor, target: Model, filter: unknown, isList: boolean | undefined): unknown {
  const walk = (where: unknown): unknown => walkWhere(visitor, target, where, 'filter');
  const hasOperators = isList || isEnvelope(target, filter, ['is', 'isNot']);
  return hasOperators ? mapEntries(filter, (_, where) => walk(where)) : walk(filter);
}

function walkCreated(visitor: Visitor, rows: Rows, data: unknown): unknown {
  const walked = walkData(visitor, rows.model, data, undefined);
  return visitor.created ? visitor.created(rows.model, walked, rows) : walked;
}

function walkUpdated(visitor: Visitor, rows: Rows, data: unknown): unknown {
  const walked = walkData(visitor, rows.model, data, rows);
  return visitor.updated ? visitor.updated(rows, walked) : walked;
}

function walkData(visitor: Visitor, model: Model, data: unknown, rows: Rows | undefined): unknown {
  return mapEntries(data, (key, value) => {
    const field = model.enumFields.get(key);
    if (field) return visitor.assignment ? visitor.assignment(field, value) : value;
    const target = model.relations.get(key);
    return target ? walkNested(visitor, target, value, model.fields.get(key)?.isList, rows) : value;
  });
}

function walkNested(
  visitor: Visitor,
  target: Model,
  operations: unknown,
  isList: boolean | undefined,
  parent: Rows | undefined,
): unknown {
  // A list needs a key to tell its rows apart. The one row of a to-one relation takes a plain filter.
  const rowKind = isList ? 'unique' : 'filter';
  const related: Rows = { model: target, where: undefined, parent };
  return mapEntries(operations, (operation, value) => {
    switch (operation) {
      case 'create':
        return walkCreated(visitor, related, value);
      case 'createMany':
        return walkEnvelope(visitor, target, value, { kind: 'filter', parent, creates: true });
      case 'update':
        return isList || isEnvelope(target, value, ['where', 'data'])
          ? walkEnvelope(visitor, target, value, { kind: rowKind, parent })
          : walkUpdated(visitor, related, value);
      case 'upsert':
        return walkEnvelope(visitor, target, value, { kind: rowKind, parent });
      case 'connectOrCreate':
        return walkEnvelope(visitor, target, value, { kind: 'unique', parent });
      case 'updateMany':
        return walkEnvelope(visitor, target, value, { kind: 'filter', parent });
      case 'connect':
        return walkWhere(visitor, target, value, 'unique');
      case 'deleteMany':
        return walkWhere(visitor, target, value, 'filter');
      case 'set':
      case 'disconnect':
      case 'delete':
        return walkWhere(visitor, target, value, rowKind);
      default:
        return isGiven(value) ? refuseUnknown('argument', operation, `a nested write of ${target.name}`) : value;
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
    Object.keys(content).every((key) => model.fields.has(key) || LOGICAL_OPERATORS.includes(key));
  return Object.entries(value).every(
    ([key, content]) => content === undefined || (keys.includes(key) && (!model.fields.has(key) || fitsModel(content))),
  );
}
