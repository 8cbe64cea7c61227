import { copyLoadedColumn, setLoadedFields } from '../internals/loaded.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import { type ExistingColumn, quoteQualified } from './existing.ts';
import type { MysqlChecks } from './mysql-loaded-checks.ts';
import { definitionOf, type MysqlTables, modifySql } from './mysql-tables.ts';

/**
 * Appends labels to each ENUM or SET that needs no other change, which the server does at once. TypeORM would drop the
 * column's composite indexes first, and build them again.
 */
export async function appendLabels(
  columns: readonly ExistingColumn[],
  tables: MysqlTables,
  checks: MysqlChecks,
  run: SchemaRun,
): Promise<void> {
  for (const column of columns) {
    const { name, entity, metadata, found, layout } = column;
    const [labels, present] = [(metadata.enum ?? []) as string[], found.enum ?? []];
    const isAppend = labels.length > present.length && present.every((label, index) => labels[index] === label);
    // The two ends of a foreign key change together, which TypeORM arranges.
    const isRelated = column.isForeignKey || columns.some((other) => other !== column && other.layout === layout);
    const ownCheck = checks.get(entity)?.find(({ inside }) => inside?.metadata === metadata);
    const losesCheck = ownCheck && !entity.checks.some((check) => check.name === ownCheck.name);
    if (!isAppend || isRelated || losesCheck || found.name !== name.column) continue;
    if (run.differs(copyLoadedColumn(found, { enum: labels }), metadata)) continue;

    const definition = definitionOf(column, tables);
    if (!definition) continue;
    // A label with a quote or a backslash has been refused.
    const added = labels.slice(present.length).map((label) => `,'${label}'`);
    const alter = `ALTER TABLE ${quoteQualified('mysql', name.schema, name.table)} `;
    const type = `${definition.type.slice(0, -1)}${added.join('')})`;
    await run.execute([alter + modifySql({ ...definition, type })], [alter + modifySql(definition)]);
    setLoadedFields(found, { enum: labels });
  }
}
