// Defines objects anew, so that they follow the rows.

import { groupBy } from '../../../group-by.ts';
import { changesType } from '../../../model/decision.ts';
import type { Step } from '../../../model/step.ts';
import {
  around,
  type CatalogueObject,
  inCreationOrder,
  type PendingCheck,
  type PostgresSurvey,
  type PostgresWork,
} from '../catalogue.ts';
import { PENDING_MARK, setComment } from './checks.ts';
import { convertDefinition, readRetyped } from './conversion.ts';
import { name } from './quote.ts';

export type PostgresEdit = PostgresWork['edits'][number] & { readonly source: CatalogueObject };

/**
 * The edits that this phase makes. One that only takes out an alias is not worth an index's rebuild, and online it
 * would come before the rows have moved.
 */
export function editsToMake(survey: PostgresSurvey): PostgresEdit[] {
  const rewritten = new Set(survey.columns.filter(changesType).flatMap((it) => around(survey, it).objects));
  return survey.edits.flatMap((edit) => {
    const { source, editRewrites } = edit.definition;
    if (!source) return [];
    const isWorthIt = edit.isNeeded || (survey.phase === 'contract' && (!editRewrites || rewritten.has(source)));
    return isWorthIt ? [{ ...edit, source }] : [];
  });
}

/**
 * From each object whose SQL changes to its new `expression`, or else its new `definition`. The constants that follow a
 * rename or a rebuild are still as they were. `asText` is as in `convertDefinition`.
 */
export function editedTexts(survey: PostgresSurvey, asText = false): Map<CatalogueObject, string> {
  const texts = new Map(
    editsToMake(survey).map((it) => [it.source, survey.phase === 'contract' ? it.replaced : it.widened]),
  );
  for (const [object, retyped] of readRetyped(survey)) texts.set(object, convertDefinition(retyped, asText));
  return texts;
}

/** The statement that creates the object, with `text` from `editedTexts`. */
export function statementWith({ definition, expression }: CatalogueObject, text: string | undefined): string {
  if (text === undefined) return definition;
  return expression === null ? text : definition.slice(0, -expression.length) + text;
}

/** For each object, those that are dropped with it, itself included: the copies of an index or a trigger in partitions. */
export function familiesIn({ surroundings }: PostgresWork): (object: CatalogueObject) => readonly CatalogueObject[] {
  const all = inCreationOrder([...surroundings.columns.values()].flatMap(({ objects }) => objects));
  const families = groupBy(all, ({ family }) => family);
  return (object) => (object.family === null ? undefined : families.get(object.family)) ?? [object];
}

/** Each row that is written must meet these, so they cannot stay as they were while rows move. */
export function constrainsRows({ kind }: CatalogueObject): boolean {
  return kind === 'check' || kind === 'index' || kind === 'constraint';
}

/** A view is replaced where it stands, and so keeps its grants and what is built on it. */
export function dropForEdit(objects: readonly CatalogueObject[]): string[] {
  return objects.toReversed().flatMap(({ kind, drop }) => (kind === 'view' ? [] : (drop ?? [])));
}

/** With `defersValidation`, a CHECK tests the older rows in a step of its own, which blocks nobody. */
export function createForEdit(object: CatalogueObject, statement: string, defersValidation: boolean): string[] {
  if (object.kind === 'view') return [`CREATE OR REPLACE${statement.slice('CREATE'.length)}`];
  const [pending] = defersValidation ? pendingCheckOf(object, '') : [];
  if (!pending) return [statement || [], object.restore].flat();
  return [`${statement} NOT VALID`, setComment(pending.table, pending.name, (pending.comment ?? '') + PENDING_MARK)];
}

export function pendingCheckOf({ isValidated, table, name, comment }: CatalogueObject, column: string): PendingCheck[] {
  return isValidated && table && name !== null ? [{ column, table: table.sql, name, comment }] : [];
}

export function validateCheck({ column, table, comment, ...check }: PendingCheck): Step {
  return {
    description: `Validate constraint ${check.name} on ${table}`,
    columns: [column],
    sql: [`ALTER TABLE ${table} VALIDATE CONSTRAINT ${name(check.name)}`, setComment(table, check.name, comment)],
    transaction: true,
    cost: 'scan',
    locks: 'nothing',
    reverse: { sql: [] },
    warnings: [],
  };
}
