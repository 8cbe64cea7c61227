import { applyEdits, type Edit, isSameName, isSyntax, spanOf } from '../../sql/syntax.ts';
import { checkAllowing } from '../../target.ts';
import type { Change } from './change.ts';
import { type Action, isAsPlanned } from './guards.ts';
import { literal, quote } from './quote.ts';
import { respellingEdits } from './respelt.ts';
import { objectsOf, rowidAliasOf, type Schema } from './schema.ts';
import { readTableDefinition, rowidNameOf, type TableDefinition } from './table-definition.ts';

/** The table's definition after these changes. All else keeps its spelling, which TypeORM reads by pattern. */
export function editDefinition(definition: TableDefinition, changes: readonly Change[]): TableDefinition {
  const edits = [...changes.flatMap(editsFor), ...respellingEdits(definition, changes)];
  return withoutQualifiers(readTableDefinition(applyEdits(definition.sql, edits)));
}

/** A CHECK that says `orders.total` cannot be created in a table that is not yet called `orders`. */
export function withoutQualifiers({ sql, checks }: TableDefinition): TableDefinition {
  const edits = checks.flatMap(({ expression }) =>
    expression.flatMap(({ kind, start }, at) => {
      const dot = expression[at + 1];
      return dot && isSyntax(dot, '.') && kind !== 'number' && expression[at + 2]?.kind !== 'number'
        ? [{ start, end: dot.end, text: '' }]
        : [];
    }),
  );
  return readTableDefinition(applyEdits(sql, edits));
}

function editsFor({ column: { found, target }, labels, converts, newDefault }: Change): Edit[] {
  const { definition, tableDefinition, checks } = found;
  const edits: Edit[] = [];
  if (converts) {
    const type = target.element === 'integer' ? 'integer' : tableDefinition.strict ? 'text' : 'varchar';
    edits.push({ ...definition.type, text: definition.type.start === definition.type.end ? ` ${type}` : type });
  }
  if (newDefault !== undefined && definition.default) {
    const isWrapped = isSyntax(definition.default[0], '(');
    const { start, end } = spanOf(definition.default);
    const space = /\s/.test(tableDefinition.sql.charAt(start - 1)) ? '' : ' ';
    edits.push({ start, end, text: isWrapped ? `(${newDefault})` : space + newDefault });
  }
  if (!labels) return edits;

  const { name, expression } = checkAllowing('sqlite', found, converts ? target.element : found.kind, labels);
  const constraint = `CONSTRAINT ${quote(name)} CHECK (${expression})`;
  const kept = checks.find((check) => !check.definition.inline);
  const { bodyEnd } = tableDefinition;
  return [
    ...edits,
    ...checks.filter((check) => check !== kept).map((check) => ({ ...check.definition.removal, text: '' })),
    kept ? { ...kept.definition.span, text: constraint } : { start: bodyEnd, end: bodyEnd, text: `, ${constraint}` },
  ];
}

export interface Rebuild {
  readonly table: string;
  readonly from: TableDefinition;
  readonly to: TableDefinition;
  /** The expression to copy, for each column whose rows change. */
  readonly moved: ReadonlyMap<string, string>;
}

/** Needs `foreign_keys` off and `legacy_alter_table` on. The old table is never renamed: its children would follow. */
export function rebuildTable({ table, from, to, moved }: Rebuild, schema: Schema): Action[] {
  const name = quote(table);
  const spare = `enumkit_new_${table}`;
  const objects = objectsOf(schema, table);
  const columns = from.columns.filter(({ generated }) => !generated).map((column) => column.name);
  // Full-text indexes and applications refer to rows by their rowid, declared or not.
  const rowid = rowidAliasOf(schema, table) ? undefined : rowidNameOf(from);
  const withRowid = (list: string[]): string => (rowid ? [rowid, ...list] : list).join(', ');
  const copied = columns.map((column) => moved.get(column) ?? quote(column));
  const both = `${literal(table)}, ${literal(spare)}`;
  return [
    isAsPlanned(table, objects, from.sql),
    `CREATE TABLE ${quote(spare)} ${to.sql.slice(to.bodyStart)}`,
    // The mark may be above every id that is left.
    ...(from.autoincrement
      ? [
          `INSERT INTO sqlite_sequence SELECT ${literal(spare)}, seq FROM sqlite_sequence WHERE name = ${literal(table)}`,
        ]
      : []),
    // OR ABORT overrules an ON CONFLICT clause, which would drop a colliding row.
    `INSERT OR ABORT INTO ${quote(spare)} (${withRowid(columns.map(quote))}) SELECT ${withRowid(copied)} FROM ${name}`,
    {
      holds: `(SELECT count(*) FROM ${quote(spare)}) = (SELECT count(*) FROM ${name})`,
      otherwise: `not every row of ${table} was copied`,
    },
    `DROP TABLE ${name}`,
    `ALTER TABLE ${quote(spare)} RENAME TO ${name}`,
    ...objects.map(({ sql }) => sql),
    ...(schema.analysed.some((analysed) => isSameName(analysed, table)) ? [`ANALYZE ${name}`] : []),
    {
      holds: `SELECT count(*) = ${objects.length + 1} FROM sqlite_master WHERE tbl_name COLLATE NOCASE IN (${both}) AND sql IS NOT NULL`,
      otherwise: `not every index and trigger of ${table} was restored`,
    },
  ];
}
