import type { Batches } from '../../../model/step.ts';
import { type Relation, type SchemaObject, triggersOf } from '../catalogue.ts';
import type { ListCheck } from './checks.ts';
import { type Action, isAsPlanned } from './guards.ts';
import { quote } from './quote.ts';

export interface Alteration {
  readonly table: string;
  readonly drop: readonly ListCheck[];
  readonly update: Batches | undefined;
  readonly add: readonly ListCheck[];
}

/** Changes a table in place, which needs SQLite 3.53 and CHECKs that have names. */
export function alterTable({ table, drop, update, add }: Alteration, relation: Relation): Action[] {
  const triggers = triggersOf(relation);
  return [
    ...drop.map(({ name }) => `ALTER TABLE ${quote(table)} DROP CONSTRAINT ${quote(name)}`),
    ...(update ? [isAsPlanned(table, triggers), ...withoutTriggers(triggers, updateStatement(update))] : []),
    ...add.map(({ found, name, expression }) => {
      // Unlike a write, ADD CONSTRAINT fails on a row for which the expression is NULL.
      const orNull = found.definition.notNull ? '' : ` OR ${quote(found.column)} IS NULL`;
      return `ALTER TABLE ${quote(table)} ADD CONSTRAINT ${quote(name)} CHECK (${expression}${orNull})`;
    }),
  ];
}

/** OR ABORT overrules an ON CONFLICT clause, which would delete a colliding row. */
export function updateStatement({ table, set, where }: Batches): string {
  return `UPDATE OR ABORT ${table} SET ${set} WHERE ${where}`;
}

/** A new spelling is no change of the row, so it must not touch a timestamp or write an audit line. */
export function withoutTriggers(triggers: readonly Pick<SchemaObject, 'name' | 'sql'>[], update: string): string[] {
  return [...triggers.map(({ name }) => `DROP TRIGGER ${quote(name)}`), update, ...triggers.map(({ sql }) => sql)];
}
