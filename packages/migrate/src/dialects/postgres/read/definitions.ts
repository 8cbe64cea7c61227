// Puts what the catalogue has into the form that the shared reader of SQL takes.

import { changeOf } from '../../../model/change.ts';
import type { DependentKind, SqlForm } from '../../../model/dependent.ts';
import { unpack } from '../../../model/target.ts';
import { elementsOf } from '../../../sql/constants.ts';
import { readLabelCheck } from '../../../sql/label-check.ts';
import type { CatalogueObject, ColumnChange, ObjectKind, PostgresDefinition } from '../catalogue.ts';
import { evaluate } from './answers.ts';
import type { Connection } from './connection.ts';

const FORMS: Readonly<Record<ObjectKind, readonly [DependentKind, SqlForm] | undefined>> = {
  view: ['view', 'query'],
  'materialized view': ['view', 'query'],
  index: ['index', 'clauses'],
  constraint: ['index', 'clauses'],
  statistics: ['index', 'clauses'],
  check: ['check', 'clauses'],
  policy: ['policy', 'clauses'],
  trigger: ['trigger', 'clauses'],
  rule: ['trigger', 'program'],
  default: ['default', 'expression'],
  'generated column': ['generated column', 'expression'],
  'partition key': ['partitioning', 'clauses'],
  other: ['other', 'expression'],
  'foreign key': undefined,
};

/** Definitions are printed under this search path, so every other name has its schema. */
const HOME = { schema: 'pg_catalog' };

/** `readsSnapshot` is for one that reads a materialized view: its rows do not move, so no edit can follow them. */
export function definitionOf(source: CatalogueObject, readsSnapshot: boolean): PostgresDefinition[] {
  const { object, kind, table, name, columns, problem } = source;
  const sql = source.expression ?? source.definition;
  const forms = FORMS[kind];
  if (!forms || !table || sql === '') return [];
  const relation = { schema: table.schema, name: table.name };
  const isView = forms[0] === 'view';
  return [
    {
      id: object,
      kind: forms[0],
      form: forms[1],
      sql,
      // A view is edited by CREATE OR REPLACE, which keeps what recreating it would lose.
      editable: !readsSnapshot && (kind === 'view' ? !source.isOfExtension : problem === null),
      editRewrites: kind === 'index' || kind === 'constraint',
      table: isView ? undefined : relation,
      view: isView ? { ...relation, columns } : undefined,
      fills: kind === 'default' || kind === 'generated column' ? (name ?? undefined) : undefined,
      home: HOME,
      isParsed: true,
      source,
    },
  ];
}

/** The CHECKs of the column's domain, and its default where that applies. Other tables may have the domain too. */
export async function definitionsOfDomain(connection: Connection, column: ColumnChange): Promise<PostgresDefinition[]> {
  const { key, found } = column;
  const base = { form: 'expression', editable: false, home: HOME, isParsed: true } as const;
  const parameters = [{ name: 'value', column: key }];
  const checks = (found.userChecks ?? []).flatMap(({ object, sql, subject, isDependent }): PostgresDefinition[] => {
    // Of a plain list on text, it is enough to know which values it refuses.
    if (!subject || (!isDependent && readLabelCheck('postgres', sql, subject)?.forbids === false)) return [];
    return [{ ...base, id: object, kind: 'check', sql, parameters }];
  });
  if (found.domainDefault === null || found.default !== null || changeOf(column, 'set-default')) return checks;
  const fallback: PostgresDefinition = {
    ...base,
    id: `default of domain ${found.type}`,
    kind: 'default',
    sql: found.domainDefault,
    table: { schema: found.schema, name: found.table },
    fills: found.column,
    gives: await labelsGivenBy(connection, column, found.domainDefault),
  };
  return [...checks, fallback];
}

/** What a default's expression gives today. */
export async function labelsGivenBy(
  connection: Connection,
  { found, target }: ColumnChange,
  expression: string,
): Promise<string[] | undefined> {
  const [text] = (await evaluate(connection, found, [expression])) ?? [];
  if (text === undefined || text === null) return text === null ? [] : undefined;
  return target.isEncoded ? unpack(target.storage, text) : found.array ? elementsOf(text) : [text];
}
