import { EnumValueError } from '@enumkit/core';
import { type Entries, isEntries } from './entries.ts';
import type { EnumField } from './field.ts';
import { missingLabelOf } from './internals/values.ts';
import type { Model } from './models.ts';

/**
 * Prisma fails a whole query over a stored label that its enum lacks, and names no column. This gives the error that
 * any other unknown value gets. Where the query reads several columns of that enum, it names them all.
 */
export function explainMissingLabel(model: Model, args: unknown, error: unknown): unknown {
  const missing = missingLabelOf(error);
  if (!missing) return error;
  const candidates = [...new Set(fieldsRead(model, args, missing.enumName))];
  const [first] = candidates;
  if (!first || candidates.includes(undefined)) return error;
  const column = candidates.map((field) => field?.column).join(' or ');
  const explained = new EnumValueError(first.declaration.enum, missing.label, { column });
  const advice = `. Aliases and onUnknown apply only to members of the Prisma enum ${missing.enumName}.`;
  return Object.assign(explained, { message: explained.message.slice(0, 498 - advice.length) + advice, cause: error });
}

/** The fields of this type that the query may read; `undefined` for one that is not listed. */
function* fieldsRead(model: Model, args: unknown, type: string): Generator<EnumField | undefined> {
  const { select, include, omit } = (isEntries(args) ? args : {}) as Record<string, Entries | undefined>;
  for (const { name, type: fieldType } of model.fields.values()) {
    const chosen = (select ?? include)?.[name];
    const target = model.relations.get(name);
    if (target && chosen) yield* fieldsRead(target, chosen, type);
    if (fieldType === type && (select ? chosen : !omit?.[name])) yield model.enumFields.get(name);
  }
}
