import type { Phase } from '../../../model/change.ts';
import type { Step } from '../../../model/step.ts';
import type { EditOf } from '../../../model/work.ts';
import type { Mysql, MysqlDefinition, Redefinition } from '../catalogue.ts';
import { guardSql } from './guards.ts';
import { nameSql, stringSql, tableSql } from './quote.ts';
import { COLLATION, type Settings } from './settings.ts';

/** The step before any row moves, and the one after all have. */
export function editSteps(edit: EditOf<Mysql>, phase: Phase, settings: Settings): { before: Step[]; after: Step[] } {
  const { definition, columns, isNeeded } = edit;
  const { id, kind, sql: original } = definition;
  const { fingerprint } = definition.redefinition as Redefinition;
  const step = (description: string, from: string, to: string, expected: string): Step => ({
    description,
    columns,
    sql: [
      ...guardSql([
        {
          failsWhen: `NOT (${fingerprint.sql} <=> ${expected})`,
          problem: `${id} is not defined as it was when this step was planned`,
        },
      ]),
      ...redefineSql(definition, to),
    ],
    transaction: false,
    ...settings,
    cost: kind === 'view' ? 'instant' : 'rewrite',
    locks: kind === 'view' ? 'nothing' : 'writes',
    reverse: { sql: redefineSql(definition, from) },
    warnings: [],
  });
  const widened = isNeeded ? edit.widened : original;
  // Taking an alias out of a CHECK or an index is not worth another copy of the table. And after an online contraction,
  // MySQL still lets older code write an alias.
  const final = kind === 'view' && phase === 'contract' ? edit.replaced : widened;
  const narrowing = (expected: string): Step[] =>
    final === widened ? [] : [step(`Take the old labels out of ${id}`, widened, final, expected)];
  const asPlanned = stringSql(fingerprint.value);
  if (widened === original) return { before: [], after: narrowing(asPlanned) };

  const widening = step(`Make ${id} take the new labels too`, original, widened, asPlanned);
  // Only the server knows how it will print the widened definition.
  const remembered = `@enumkit_${fingerprint.value.slice(0, 16)}`;
  const after = narrowing(remembered);
  const sql = [...widening.sql, ...after.map(() => `SET ${remembered} = ${fingerprint.sql}`)];
  return { before: [{ ...widening, sql }], after };
}

function redefineSql({ kind, table, view, redefinition }: MysqlDefinition, sql: string): string[] {
  const { name, collation = COLLATION } = redefinition as Redefinition;
  if (!table) {
    const use = (one: string): string => `SET SESSION collation_connection = ${one}`;
    const database = view?.schema === undefined ? 'DATABASE()' : stringSql(view.schema);
    const own = `(SELECT collation_connection FROM information_schema.views WHERE table_schema = ${database} AND table_name = ${stringSql(name)})`;
    // The view keeps the collation that it has where this runs, unless that might not hold its text.
    return [use(/[^\0-\x7f]/.test(sql) ? stringSql(collation) : own), sql, use(stringSql(COLLATION))];
  }
  const clauses =
    kind === 'check'
      ? `DROP CONSTRAINT ${nameSql(name)}, ADD CONSTRAINT ${nameSql(name)} CHECK (${sql})`
      : `DROP INDEX ${nameSql(name)}, ADD ${sql}`;
  return [`ALTER TABLE ${tableSql({ schema: table.schema, table: table.name })} ${clauses}`];
}
